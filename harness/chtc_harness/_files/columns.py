"""Find named columns in a table whose header is spelt freely."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from chtc import InputError
from chtc._for_harness import choose
from chtc_harness._files import units
from chtc_harness._files.table import Table, is_number

Fields = Mapping[str, tuple[str, str]]
"""Field → (kind of unit or "", its other names)."""


def _squash(name: str) -> str:
    plain = unicodedata.normalize("NFKD", name.casefold())
    return re.sub(r"[^a-z0-9]", "", plain)


def _readings(heading: str, kind: str) -> list[tuple[str, str]]:
    """The ways to read a heading as (name, unit): in brackets, as a last word, or with none."""
    heading = " ".join(unicodedata.normalize("NFKC", heading.replace("º", "°")).lstrip("# ").split())
    if bracketed := re.fullmatch(r"(.+?)\s*[\[({](.*)[\])}]", heading):
        return [(bracketed[1], bracketed[2].strip())]
    splits = [(heading[: match.start()], heading[match.end() :]) for match in re.finditer(r"( in |[\s_/,]+)", heading)]
    return [(heading, ""), *((name, unit) for name, unit in splits if kind and units.is_unit(unit, kind))]


@dataclass
class Columns:
    """``found`` gives the index and the unit of each field."""

    data: Table
    fields: Fields
    header: list[str]
    header_line: int
    found: dict[str, tuple[int, str]]

    def __contains__(self, field: str) -> bool:
        return field in self.found

    def text(self, field: str) -> list[str]:
        return [cell.strip() for cell in self.data.cells(self.found[field][0])]

    def raw(self, field: str) -> np.ndarray:
        return self.data.numbers(self.found[field][0], field)

    def converted(self, field: str, values: np.ndarray) -> np.ndarray:
        index, unit = self.found[field]
        try:
            return units.convert(values, self.fields[field][0], unit)
        except InputError as error:
            raise self.error(f"the column {self.header[index]!r} has an {error}") from None

    def error(self, message: str) -> InputError:
        return InputError(f"{self.data.path}, line {self.header_line}: {message}")


def _matches(row: list[str], fields: Fields, mapping: Mapping[str, str]) -> dict[str, list[tuple[int, str]]]:
    found: dict[str, list[tuple[int, str]]] = {}
    for field, (kind, others) in fields.items():
        names = {_squash(field), *others.split()}
        for index, heading in enumerate(row[:500]):
            readings = _readings(heading, kind)
            if field in mapping:
                wanted = _readings(mapping[field], kind)[0]
                exact = _squash(heading) == _squash(mapping[field])
                hits = [(name, unit) for name, unit in readings if _squash(name) == _squash(wanted[0]) or exact]
                hits = [(name, wanted[1] or unit) for name, unit in (hits[-1:] if exact else hits)]
            elif any(_squash(heading) == _squash(taken) for taken in mapping.values()):
                hits = []
            else:
                hits = [(name, unit) for name, unit in readings if _squash(name) in names]
            if hits:
                found.setdefault(field, []).append((index, hits[0][1]))
    return found


def find_columns(table: Table, fields: Fields, mapping: Mapping[str, str] | None = None, remedy: str = "") -> Columns:
    """The header is the row near the top that names the most fields. A row of units may follow it."""
    mapping = {choose("column", field, fields): heading for field, heading in (mapping or {}).items()}
    candidates = {i: _matches(row, fields, mapping) for i, row in enumerate(table.rows[:60]) if not is_number(row[-1])}
    at = max(candidates, key=lambda i: len(candidates[i]), default=None)
    if at is None or not candidates[at]:
        raise table.error(0, f"no header names any of the columns {', '.join(fields)}. {remedy}".strip())
    header, matches = table.rows[at], candidates[at]
    for field, heading in mapping.items():
        if field not in matches:
            raise table.error(at, f"no column is headed {heading!r}; there are: {', '.join(header)}")
    for field, hits in matches.items():
        if len(hits) > 1:
            raise table.error(
                at, f"both {header[hits[0][0]]!r} and {header[hits[1][0]]!r} could be {field}. {remedy}".strip()
            )
    found = {field: hits[0] for field, hits in matches.items()}
    first = at
    while (
        first + 1 < len(table.rows)
        and first < at + 3
        and not any(re.search(r"^\W?\d", c.strip()) for c in table.rows[first + 1])
    ):
        first += 1
        cells = [cell.strip() for cell in table.rows[first]]
        if any(units.is_unit(cell.strip("[]()")) for cell in cells):
            below = {
                field: cells[index].strip("[]") if index < len(cells) else "" for field, (index, _) in found.items()
            }
            found = {field: (index, unit or below[field].strip("-")) for field, (index, unit) in found.items()}
    data = table.after(first)
    data = data.select(i for i, row in enumerate(data.rows) if row != header and not row[0].lstrip().startswith("#"))
    if not data.rows:
        raise table.error(at, "no rows of data follow")
    for i, row in enumerate(data.rows):
        if len(row) > len(header):
            raise data.error(
                i,
                f"the row has {len(row)} cells but the header {len(header)}; "
                "decimal commas need semicolons between the cells",
            )
    return Columns(data, fields, header, table.lines[at], found)
