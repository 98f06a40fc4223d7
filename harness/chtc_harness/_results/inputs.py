"""The inputs of a comparison, as the user gave them."""

import os
from collections.abc import Iterable, Sequence
from typing import Any


def as_list(value: Any) -> list[Any]:
    """One item or several. None, or nothing at all, stands for the default."""
    if isinstance(value, str | os.PathLike) or not isinstance(value, Iterable):
        return [value]
    return list(value) or [None]


def labels(names: Sequence[str], paths: Sequence[Any]) -> list[str]:
    """File names, or whole paths where names repeat."""
    return [
        str(path) if names.count(name) > 1 and isinstance(path, str | os.PathLike) else name
        for name, path in zip(names, paths, strict=True)
    ]
