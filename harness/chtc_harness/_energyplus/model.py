"""Read an IDF or epJSON file, and write it again with objects added or removed and every other byte as it was."""

import codecs
import json
import re
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

import idfkit
from idfkit.exceptions import IdfKitError, IDFParseError
from idfkit.schema import get_schema

from chtc import InputError
from chtc._for_harness import PathLike, choose
from chtc_harness._files.text import decode, read_bytes

_OLDEST = (9, 1)  # before it, EMS cannot set h between the weather and the heat balance
_COMMENT = re.compile(r"![^\n]*")
# Comments and space, then an object up to its semicolon, then the comment and the line end that follow it.
_IDF_OBJECT = re.compile(r"(?:\s++|![^\n]*+)*+(?P<object>(?:[^;!]++|![^\n]*+)*+;)(?:[ \t]*+![^\r\n]*+)?(?:\r?\n)?")
_OUR_COMMENT = re.compile(r"^!- chtc:.*\n?", re.MULTILINE)
_KEEP_BYTES = "surrogateescape"
_NOT_UTF8 = re.compile("[\udc80-\udcff]")
_SIZED_BY_ENERGYPLUS = ("autocalculate", "autosize")
_FILE_FIELDS = {
    "Schedule:File": "file_name",
    "Schedule:File:Shading": "file_name",
    "ExternalInterface:FunctionalMockupUnitImport": "fmu_file_name",
}


class Statement(NamedTuple):
    """An object as IDF spells it: its type, and the values of its fields in order."""

    kind: str
    values: Sequence[Any]


@dataclass(frozen=True)
class Item:
    """An object of the model. A field that is blank, or that its version lacks, has its default."""

    kind: str
    name: str
    fields: Mapping[str, Any]
    model: "Model"

    def __str__(self) -> str:
        return f'{self.kind} "{self.model.readable(self.name)}"' if self.name else self.kind

    def refusal(self, reason: str) -> InputError:
        return InputError(f"{self.model.path}: {self}: {reason}")

    def text(self, field: str) -> str:
        value = self.fields.get(field)
        if value in (None, ""):
            value = self.model.schema.get_field_default(self.kind, field)
        return "" if value is None else str(value).strip()

    def key(self, field: str) -> str:
        """For comparing names and keywords, whose case EnergyPlus ignores."""
        return self.text(field).lower()

    def choice(self, field: str) -> str:
        """A keyword as EnergyPlus's schema spells it."""
        valid = [word for word in (self.model.schema.get_field_schema(self.kind, field) or {})["enum"] if word]
        try:
            return choose(field, self.text(field), valid)
        except InputError as error:
            raise self.refusal(str(error)) from None

    def number(self, field: str, default: float = 0.0) -> float:
        """``default`` also stands for a value that is left to EnergyPlus."""
        text = self.key(field)
        return default if text in ("", *_SIZED_BY_ENERGYPLUS) else self.as_number(field, text)

    def positive(self, field: str) -> float:
        if self.number(field) <= 0:
            raise self.refusal(f"{field} must be above 0, not {self.text(field)}")
        return self.number(field)

    def as_number(self, field: str, value: Any) -> float:
        try:
            number = float(str(value).lower().replace("d", "e"))  # EnergyPlus takes Fortran's 1d3
        except ValueError:
            number = float("nan")
        if not abs(number) < 1e12:
            raise self.refusal(f"{field} must be a number, not {value!r}")
        return number

    def rows(self) -> list[Mapping[str, Any]]:
        """The repeated fields at its end."""
        rows = self.fields.get(self.model.schema.get_extensible_wrapper_key(self.kind) or "", [])
        if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
            raise self.refusal("its repeated fields must be a list of objects")
        return rows


class Model:
    """The text of a model, and its objects. Get one from ``read_model``."""

    def __init__(self, path: Path, text: str, encoding: str) -> None:
        self.path, self.text, self.encoding = path, text, encoding

    def statements(self) -> Iterator[Statement]:
        """The objects as they are written, with no check. Of an epJSON object, the name and the other fields follow."""
        raise NotImplementedError

    def without(self, unwanted: Callable[[Statement], bool]) -> "Model":
        raise NotImplementedError

    def with_added(self, added: Iterable[Statement | str]) -> "Model":
        """Strings are comments, which epJSON cannot hold."""
        raise NotImplementedError

    def _parse(self, copy: Path) -> Any:
        raise NotImplementedError

    def _version_text(self) -> str:
        raise NotImplementedError

    @property
    def content(self) -> bytes:
        return self.text.encode(self.encoding, _KEEP_BYTES)

    def readable(self, name: str) -> str:
        """A name for people to read. In the model it keeps its bytes, whatever their code page."""
        return name if name.isascii() else decode(name.encode(self.encoding, errors="replace"), self.path)

    @cached_property
    def version(self) -> tuple[int, int]:
        found = re.match(r"(\d{1,3})\.(\d{1,3})", self._version_text())
        if not found:
            raise InputError(f"{self.path} has no Version object such as 25.2, so its fields cannot be told apart")
        return int(found[1]), int(found[2])

    @cached_property
    def schema(self) -> Any:
        closest = idfkit.find_closest_version((*self.version, 0))
        if closest is None or self.version < _OLDEST:
            raise InputError(
                f"{self.path} is for EnergyPlus {dotted(self.version)}, and chtc needs a release from "
                f"{dotted(_OLDEST)} on. Update the model with EnergyPlus's IDFVersionUpdater"
            )
        return get_schema(closest)

    @cached_property
    def _items(self) -> Mapping[str, list[Item]]:
        with tempfile.TemporaryDirectory() as folder:  # idfkit reads only files
            copy = Path(folder) / "model"
            copy.write_bytes(self.content)
            try:
                document = self._parse(copy)
            except IDFParseError as error:
                fault = error.diagnostics[0]
                place = " ".join(
                    filter(None, [fault.obj_type, fault.obj_name and f'"{self.readable(fault.obj_name)}"'])
                )
                raise InputError(f"{self.path}, line {fault.line}: {place}: {fault.message}") from None
            except IdfKitError as error:
                raise InputError(f"{self.path}: {str(error).splitlines()[0]}") from None
        items = defaultdict(list)
        for found in document.all_objects:
            items[found.obj_type].append(Item(found.obj_type, found.name, found.data, self))
        return items

    def all(self, *kinds: str) -> list[Item]:
        return [item for kind in kinds for item in self._items.get(kind, [])]

    def kinds(self, *beginnings: str) -> list[str]:
        """The types of the model's objects that begin in one of these ways."""
        return [kind for kind in self._items if kind.startswith(beginnings)]

    def one(self, kind: str) -> Item:
        """An object of which there is at most one. If there is none, all its fields have their defaults."""
        return next(iter(self.all(kind)), Item(kind, "", {}, self))

    def by_name(self, *kinds: str) -> dict[str, Item]:
        return {item.name.lower(): item for item in self.all(*kinds)}

    def relative_files(self) -> list[str]:
        """The other files that the model needs, and that EnergyPlus looks for beside it."""
        return [name for name in self.files() if not PureWindowsPath(name).anchor]

    def files(self) -> list[str]:
        names = [item.text(field) for kind, field in _FILE_FIELDS.items() for item in self.all(kind)]
        names += [f"{item.text('python_module_name')}.py" for item in self.all("PythonPlugin:Instance")]
        return [self.readable(name).replace("\\", "/") for name in dict.fromkeys(names) if name]


class _Idf(Model):
    @cached_property
    def _written(self) -> list[tuple[Statement, int, int]]:
        """Each object, and where its text begins and ends. idfkit keeps this only for one object to a line."""
        found, position = [], 0
        while match := _IDF_OBJECT.match(self.text, position):
            kind, *values = (part.strip() for part in _COMMENT.sub("", match["object"])[:-1].split(","))
            if kind.startswith("#"):
                raise self._fault(
                    match.start("object"), "it holds EP-Macro commands. Give the file that EPMacro writes"
                )
            found.append((Statement(kind, values), match.start("object"), match.end()))
            position = match.end()
        if rest := re.search(r"^[ \t]*[^\s!\x1a]", self.text[position:], re.MULTILINE):
            raise self._fault(position + rest.end(), "this is not an EnergyPlus object, or it lacks its semicolon")
        return found

    def _fault(self, position: int, reason: str) -> InputError:
        line = self.text.count("\n", 0, position) + 1
        return InputError(f"{self.path}, line {line}: {reason}")

    def statements(self) -> Iterator[Statement]:
        return (statement for statement, _, _ in self._written)

    def without(self, unwanted: Callable[[Statement], bool]) -> Model:
        kept, position = [], 0
        for statement, start, end in self._written:
            if unwanted(statement):
                kept.append(self.text[position:start])
                position = end
        text = _OUR_COMMENT.sub("", "".join(kept) + self.text[position:])
        return self if text == self.text else _Idf(self.path, text, self.encoding)

    def with_added(self, added: Iterable[Statement | str]) -> Model:
        lines = [] if self.text.endswith("\n") else [""]
        for entry in added:
            if isinstance(entry, str):
                lines.append(f"!- chtc: {' '.join(entry.split())}")
            else:
                one_to_a_line = len(entry.values) > 4
                fields = [entry.kind, *map(str, entry.values)]
                lines.append((",\n  " if one_to_a_line else ", ").join(fields) + ";")
        addition = "\n".join([*lines, ""])
        line_end = "\r\n" if "\r\n" in self.text else "\n"
        return _Idf(self.path, self.text.rstrip("\x1a") + addition.replace("\n", line_end), self.encoding)

    def _parse(self, copy: Path) -> Any:
        return idfkit.parse_idf(copy, schema=self.schema, version=self.schema.version, encoding=self.encoding)

    def _version_text(self) -> str:
        return next((values[0] for kind, values in self.statements() if kind.lower() == "version" and values), "")


class _EpJson(Model):
    @cached_property
    def _data(self) -> dict[str, dict[str, dict[str, Any]]]:
        try:
            data = json.loads(self.text)
        except (ValueError, RecursionError) as error:
            raise InputError(f"{self.path} is not valid JSON: {error}") from None
        if not isinstance(data, dict) or not all(
            isinstance(group, dict) and all(isinstance(fields, dict) for fields in group.values())
            for group in data.values()
        ):
            raise InputError(f"{self.path} is not an epJSON model: it must hold objects by type and name")
        return data

    def _as_statement(self, kind: str, name: str, fields: Mapping[str, Any]) -> Statement:
        if kind not in self.schema:
            raise InputError(f"{self.path}: EnergyPlus {dotted(self.version)} has no object type {kind!r}")
        named = {**fields, "name": name}
        values = [named.get(field, "") for field in self.schema.get_all_field_names(kind)]
        rows = fields.get(self.schema.get_extensible_wrapper_key(kind))
        repeated = (
            [value for row in rows if isinstance(row, dict) for value in row.values()] if type(rows) is list else []
        )
        return Statement(kind, [str(value) for value in values + repeated])

    def statements(self) -> Iterator[Statement]:
        return (self._as_statement(kind, *entry) for kind, group in self._data.items() for entry in group.items())

    def without(self, unwanted: Callable[[Statement], bool]) -> Model:
        data = {
            kind: {
                name: fields for name, fields in group.items() if not unwanted(self._as_statement(kind, name, fields))
            }
            for kind, group in self._data.items()
        }
        return self if data == self._data else self._holding({kind: group for kind, group in data.items() if group})

    def with_added(self, added: Iterable[Statement | str]) -> Model:
        data = {kind: dict(group) for kind, group in self._data.items()}
        for kind, values in (entry for entry in added if not isinstance(entry, str)):
            names, group = self.schema.get_all_field_names(kind), data.setdefault(kind, {})
            fields = {name: value for name, value in zip(names, values, strict=False) if value != ""}
            if repeated := values[len(names) :]:
                (inner,) = self.schema.get_extensible_field_names(kind)
                fields[self.schema.get_extensible_wrapper_key(kind)] = [{inner: value} for value in repeated]
            group[fields.pop("name", f"chtc {kind} {len(group) + 1}")] = fields
        return self._holding(data)

    def _holding(self, data: Mapping[str, Any]) -> Model:
        return _EpJson(self.path, json.dumps(data, indent=4, ensure_ascii=False) + "\n", "utf-8")

    def _parse(self, copy: Path) -> Any:
        return idfkit.parse_epjson(copy, schema=self.schema, version=self.schema.version)

    def _version_text(self) -> str:
        return next((str(fields.get("version_identifier")) for fields in self._data.get("Version", {}).values()), "")


def dotted(version: tuple[int, int]) -> str:
    return "{}.{}".format(*version)


def read_model(file: PathLike) -> Model:
    path = Path(file)
    form = {".idf": _Idf, ".epjson": _EpJson}.get(path.suffix.lower())
    if form is None:
        raise InputError(f"{path}: the name of an EnergyPlus model must end in .idf or .epJSON")
    data = read_bytes(path, "the model")
    if form is _EpJson or b"\0" in data or b"\n" not in data:  # UTF-16 and the old Mac's line ends defeat EnergyPlus
        return form(path, decode(data, path), "utf-8")
    # Every byte is kept. Comments are often in an old code page, even where the names are in UTF-8.
    in_utf8 = not _NOT_UTF8.search(_COMMENT.sub("", data.decode(errors=_KEEP_BYTES)))
    encoding = "utf-8" if in_utf8 else "latin-1"
    return form(path, data.removeprefix(codecs.BOM_UTF8).decode(encoding, _KEEP_BYTES), encoding)
