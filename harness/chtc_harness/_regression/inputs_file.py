"""The file of ``record --inputs``: a column of time, and the FMU's own input names in its own units."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from chtc import InputError
from chtc._for_harness import unknown
from chtc_harness._engine.simulation import Series
from chtc_harness._engine.variables import declared, element_names, is_clocked
from chtc_harness._files import units
from chtc_harness._files.table import Table, is_number, read_table
from chtc_harness._regression.subject import Subject
from chtc_harness._regression.values import beyond_limits, parse, parse_element

_TIME = "time"
_COMMENT = re.compile(r"#(?![A-Z])")  # but not a spreadsheet's #N/A
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[(.*)\]|\((.*)\))")


def _identify(heading: str, names: list[str]) -> tuple[str | None, str]:
    """The name that a heading spells, and the unit in brackets after it. Letter case counts only where it must."""
    heading = heading.strip().lstrip("# ")
    readings = [(heading, "")]
    if match := _WITH_UNIT.fullmatch(heading):
        readings.append((match[1], (match[2] or match[3] or "").strip()))
    for text, unit in readings:
        alike = [text] if text in names else [name for name in names if name.casefold() == text.casefold()]
        if len(alike) == 1:
            return alike[0], unit
    return None, ""


def _same_unit(a: str, b: str) -> bool:
    kinds = ("temperature", "speed", "angle", "flux", "coefficient", "length", "duration")
    shared = [kind for kind in kinds if units.is_unit(a, kind) and units.is_unit(b, kind)]
    return a == b or any(units.conversion(a, kind) == units.conversion(b, kind) for kind in shared)


def _can_vary(variable: Any) -> bool:
    tunable = variable.causality == "parameter" and variable.variability == "tunable"
    return (variable.causality == "input" or tunable) and not is_clocked(variable)


class _Reader:
    def __init__(self, path: Path, subject: Subject) -> None:
        table = read_table(path, "the inputs file")
        self.variables = {name: variable for name, variable in subject.variables.items() if _can_vary(variable)}
        self.elements = {name: element_names(name, each) for name, each in self.variables.items() if each.shape}
        self.names = [_TIME, *subject.variables, *(name for names in self.elements.values() for name in names)]
        top = table.find(lambda row: any(_identify(cell, [_TIME])[0] for cell in row))
        if top is None:
            raise InputError(f"{path} has no heading {_TIME!r}: it needs that column, in s, and the FMU's input names")
        self.header, self.refusal = table.rows[top], partial(table.error, top)
        self.found: dict[str, tuple[int, str]] = {}
        for index, heading in enumerate(self.header):
            name, unit = _identify(heading, [_TIME])
            name, unit = (name, unit) if name else _identify(heading, self.names)
            if name in self.found:
                raise self.refusal(f"there are two columns for {name}")
            if name:
                self.found[name] = index, unit
        self.data = self._rows_of_data(table.after(top))

    def _rows_of_data(self, table: Table) -> Table:
        """Without comments, and without a row of units, which go to their columns."""
        under_time = table.cells(self.found[_TIME][0])[0]
        if units.is_unit(under_time.strip(" []()"), "duration"):
            for name, (index, unit) in self.found.items():
                self.found[name] = index, re.sub(r"^[\[(](.*)[\])]$", r"\1", table.cells(index)[0].strip()) or unit
            table = table.after(0)
        times = table.cells(self.found[_TIME][0])
        data = table.select(
            row for row, cells in enumerate(table.rows) if is_number(times[row]) or not _COMMENT.match(cells[0])
        )
        if not data.rows:
            raise self.refusal("no rows of data follow")
        for row, cells in enumerate(data.rows):
            if len(cells) > len(self.header):
                raise data.error(row, f"there are {len(cells)} cells under {len(self.header)} headings")
        return data

    def time(self) -> list[float]:
        index, unit = self.found[_TIME]
        if unit and not units.is_unit(unit, "duration"):
            raise self.refusal(f"time must be in s, min or h, not {unit!r}")
        time = units.convert(self.data.numbers(index, _TIME), "duration", unit)
        if (missing := ~np.isfinite(time)).any():
            raise self.data.error(int(missing.argmax()), "the time is missing")
        if (goes_back := np.diff(time) < 0).any():
            row = int(goes_back.argmax()) + 1
            raise self.data.error(row, f"the time goes back from {time[row - 1]:g} s to {time[row]:g} s")
        return list(time.tolist())

    def _cells(self, heading: str, variable: Any, convert: Callable[..., Any]) -> list[Any]:
        index, unit = self.found[heading]
        own = declared(variable, "unit")
        if unit not in ("", "-", "1") and own and not _same_unit(unit, own):
            raise self.refusal(f"{heading} is given in {unit}, but the FMU takes it in {own}")
        known: dict[str, Any] = {}
        cells = [cell.strip() for cell in self.data.cells(index)]
        for row, cell in enumerate(cells):
            if cell not in known:
                try:
                    known[cell] = convert(variable, cell, partial(self.data.number, row=row, name=heading))
                except InputError as error:
                    placed = str(error).startswith(f"{self.data.path}, line")
                    raise (error if placed else self.data.error(row, str(error))) from None
        return [known[cell] for cell in cells]

    def column(self, name: str) -> list[Any] | None:
        """An array stands in one column, or in one for each element."""
        variable, elements = self.variables[name], self.elements.get(name, [])
        given = [element for element in elements if element in self.found]
        if given and (name in self.found or given != elements):
            raise self.refusal(f"{name} needs one column, or one for each of {elements[0]} to {elements[-1]}")
        if given:
            parts = [self._cells(element, variable, parse_element) for element in elements]
            return [list(row) for row in zip(*parts, strict=True)]
        return self._cells(name, variable, parse) if name in self.found else None

    def other_headings(self, driven: list[str]) -> list[str]:
        used = {_TIME, *driven, *(element for name in driven for element in self.elements.get(name, ()))}
        indices = {index for name, (index, _) in self.found.items() if name in used}
        return [heading.strip() for index, heading in enumerate(self.header) if index not in indices]


def read_inputs(path: Path, subject: Subject, already_set: set[str], notes: list[str]) -> Series:
    """A column that the FMU does not know is refused while some input lacks one, as it may be that input misspelt."""
    reader = _Reader(path, subject)
    columns = {name: column for name in reader.variables if (column := reader.column(name)) is not None}
    lacking = [name for name in subject.named("input") if name not in columns.keys() | already_set]
    others = [heading for heading in reader.other_headings(list(columns)) if heading]
    for heading in others:
        if lacking and _identify(heading, reader.names)[0] is None:
            raise reader.refusal(unknown("input", heading, lacking))
    if others:
        notes.append(f"These columns of {path} are not inputs of the FMU, and have no effect: {', '.join(others)}.")
    for name, column in columns.items():
        if complaint := beyond_limits(reader.variables[name], column):
            notes.append(f"In {path}, {complaint}.")
    return Series(reader.time(), columns)
