"""One table of a TOML file, read key by key, with errors that name the place."""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from chtc import InputError
from chtc._for_harness import Quantity, choose, printable

REQUIRED: Any = object()
T = TypeVar("T")


class Section:
    """Keys match in any letter case. With ``keys`` None, the keys are the user's own names."""

    def __init__(self, data: Any, file: str, place: str, keys: Iterable[str] | None) -> None:
        self.file, self.place = file, place
        if not isinstance(data, Mapping):
            raise self.error(f"expected a table of keys and values, not {data!r:.40}")
        self.data: dict[str, Any] = {}
        valid = None if keys is None else list(keys)
        for key, value in data.items():
            name = key if valid is None else self.guard(choose, "key", key, valid)
            if name in self.data:
                raise self.error(f"{name} is given twice")
            self.data[name] = value

    def __contains__(self, key: str) -> bool:
        return key in self.data

    def error(self, message: str) -> InputError:
        return InputError(f"{self.file}{', ' if self.place else ''}{self.place}: {message}")

    def guard(self, function: Callable[..., T], *args: Any) -> T:
        """Call it, adding the place to a refusal."""
        try:
            return function(*args)
        except InputError as error:
            raise self.error(str(error)) from None

    def get(self, key: str, default: Any = REQUIRED) -> Any:
        if key not in self.data and default is REQUIRED:
            raise self.error(f"the key {key} is missing")
        return self.data.get(key, default)

    def text(self, key: str, default: Any = REQUIRED) -> Any:
        value = self.get(key, default)
        if key in self.data and not (
            isinstance(value, str)
            and value.strip()
            and printable(value) == value
            and "\n" not in value
            and len(value) < 1000
        ):
            raise self.error(f"{key} must be one line of text in quotes, not {value!r:.60}")
        return value.strip() if key in self.data else value

    def value(self, quantity: Quantity, default: Any = REQUIRED) -> Any:
        value = self.get(quantity.name, default)
        if quantity.name not in self.data:
            return value
        if isinstance(value, list | dict) or (isinstance(value, float) and math.isnan(value)):
            raise self.error(f"{quantity.name} must be a single value, not {value!r:.40}")
        if isinstance(value, str) and not quantity.choices:
            raise self.error(f"{quantity.name} must be written without quotes, not as {value!r:.40}")
        return self.guard(quantity.check, value)

    def number(self, key: str, low: float, high: float, unit: str = "", default: Any = REQUIRED) -> Any:
        return self.value(Quantity(key, "", None, unit, low, high), default)

    def switch(self, key: str) -> bool:
        return bool(self.value(Quantity(key, "", False), False))

    def section(self, key: str, keys: Iterable[str] | None) -> "Section":
        place = f"{self.place[:-1]}.{key}]" if self.place else f"[{key}]"
        return Section(self.get(key, {}), self.file, place, keys)

    def sections(
        self, key: str, noun: str, keys: Iterable[str], limit: int, default: Any = REQUIRED
    ) -> list["Section"]:
        items = self.get(key, default)
        if not isinstance(items, list) or (not items and default is REQUIRED):
            raise self.error(f"{key} must be a list of one or more tables")
        if len(items) > limit:
            raise self.error(f"there are {len(items)} {key}; the limit is {limit}")

        def label(i: int, item: Any) -> str:
            name = item.get("name") if isinstance(item, Mapping) else None
            return f"{self.place} {noun} {repr(name)[:60] if name else i + 1}".strip()

        return [Section(item, self.file, label(i, item), keys) for i, item in enumerate(items)]
