"""CSV and JSON, with users' text kept as text."""

import csv
import importlib.metadata
import io
import json
import platform
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from chtc._for_harness import PathLike, staged, write


def _cell(value: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    if isinstance(value, float):
        return f"{value:.7g}"
    if isinstance(value, bool):
        return int(value)
    return f"'{value}" if isinstance(value, str) and value.lstrip()[:1] in ("=", "+", "-", "@") else value


def _csv(rows: Iterable[Iterable[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def write_series(path: PathLike, columns: Mapping[str, np.ndarray]) -> None:
    """The first column is time, and is written in full."""
    row = ",".join(["%.12g"] + ["%.7g"] * (len(columns) - 1)) + "\n"
    arrays, target = list(columns.values()), Path(path)
    chunk = max(1, 100_000 // len(arrays))
    with staged(target.parent) as folder, (folder / target.name).open("w", encoding="utf-8", newline="") as file:
        file.write(_csv([columns]))
        for first in range(0, len(arrays[0]), chunk):
            block = np.column_stack([array[first : first + chunk] for array in arrays]) + 0.0
            file.write(row * len(block) % tuple(block.ravel().tolist()))


def write_rows(path: Path, rows: Sequence[Mapping[str, Any]]) -> None:
    write(path, _csv([rows[0], *(row.values() for row in rows)]))


def write_json(path: Path, data: Any) -> None:
    write(path, json.dumps(data, indent=2, allow_nan=False) + "\n")


def versions() -> dict[str, str]:
    packages = ("chtc", "fmpy", "pythonfmu", "rumoca", "casadi", "pvlib", "numpy")
    return {"python": platform.python_version(), **{name: importlib.metadata.version(name) for name in packages}}
