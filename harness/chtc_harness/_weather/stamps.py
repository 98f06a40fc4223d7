"""Dates and times as loggers and spreadsheets write them."""

import datetime as dt
import re

import numpy as np

from chtc_harness._files.table import Table

_MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
_STAMP = re.compile(
    r"(?:(\d{4})(\d\d)(\d\d)|(\d{1,4})([-/. ])\s?(\d{1,2})[-/. ]\s?(\d{1,4}))"
    r"(?:[T\s,:_]*(\d{1,2})(?:[:.]?(\d\d)(?::?(\d\d(?:[.,]\d+)?))?)?\s*([ap]\.?m\.?)?)?"
    r"\s*(Z|UTC|GMT|[+-]\d\d(?::?\d\d)?)?",
    re.IGNORECASE,
)


def _with_month_numbers(text: str) -> str:
    """Turn "5 Jan 2021" and "Jan 5, 2021" into year, month, day."""
    found = re.match(
        r"(\d{1,2})[-. ]+([a-z]{3})[a-z]*[-., ]+(\d{2,4})|([a-z]{3})[a-z.]* (\d{1,2}),? (\d{4})", text, re.I
    )
    if not found or (name := (found[2] or found[4]).lower()) not in _MONTHS:
        return text
    year = found[3] or found[6]
    year = year if len(year) == 4 else "20" + year
    return f"{year}-{_MONTHS.index(name) + 1}-{found[1] or found[5]}{text[found.end() :]}"


def parse(table: Table, stamps: list[str], month_first: bool | None) -> tuple[np.ndarray, np.ndarray | None]:
    """Rows of (year, month, day, seconds), and each row's UTC offset in hours if the stamps have one."""
    parts, offsets, unordered, dotted = np.zeros((len(stamps), 4)), np.full(len(stamps), np.nan), [], False
    for row, text in enumerate(stamps):
        found = _STAMP.fullmatch(_with_month_numbers(text.strip()))
        if not found:
            raise table.error(row, f"{text[:40]!r} is not a date and time; write it as 2021-01-31 14:00")
        a, b, c = map(int, found.group(1, 2, 3) if found[1] else found.group(4, 6, 7))
        hour = int(found[8] or 0)
        if found[11]:
            hour = hour % 12 + 12 * (found[11][0] in "pP")
        seconds = hour * 3600 + int(found[9] or 0) * 60 + round(float((found[10] or "0").replace(",", ".")))
        if a < 1000:
            a, c = c + 2000 * (c < 100), a
            unordered.append(row)
            dotted = found[5] == "."
        parts[row] = a, b, c, seconds
        if zone := found[12]:
            digits = zone[1:].replace(":", "") if zone[0] in "+-" else "0"
            offsets[row] = (int(digits[:2]) + int(digits[2:] or 0) / 60) * (-1 if zone[0] == "-" else 1)
    if unordered:
        second, first = parts[unordered, 1], parts[unordered, 2]
        if month_first is None:
            month_first = _month_comes_first(table, unordered[0], stamps, first, second, dotted)
        if month_first:
            parts[unordered, 1], parts[unordered, 2] = first, second
    if np.isnan(offsets).all():
        return parts, None
    if np.isnan(offsets).any():
        raise table.error(int(np.argmax(np.isnan(offsets))), "this time has no UTC offset, but others have")
    return parts, offsets


def _month_comes_first(
    table: Table, row: int, stamps: list[str], first: np.ndarray, second: np.ndarray, dotted: bool
) -> bool:
    """The day is the number above 12, or else the one that changes from day to day."""
    if (first.max() > 12) != (second.max() > 12):
        return bool(second.max() > 12)
    if dotted or (first == second).all():
        return False
    changes = np.count_nonzero(np.diff(first)), np.count_nonzero(np.diff(second))
    if changes[0] == changes[1]:
        raise table.error(row, f"{stamps[row]!r} could be day/month or month/day: write dates as 2021-01-31")
    return bool(changes[0] < changes[1])


def shifted(table: Table, parts: np.ndarray, hours: np.ndarray) -> np.ndarray:
    """The same instants on a clock that is ``hours`` ahead."""
    moved = parts.copy()
    for row in np.flatnonzero(hours):
        year, month, day, seconds = map(int, parts[row])
        try:
            at = dt.datetime(year, month, day) + dt.timedelta(seconds=seconds, hours=hours[row])
        except (ValueError, OverflowError):
            raise table.error(int(row), "this is not a valid date and time") from None
        moved[row] = at.year, at.month, at.day, at.hour * 3600 + at.minute * 60 + at.second
    return moved


def from_serials(days: np.ndarray) -> list[str] | None:
    """Stamps, if the numbers are a spreadsheet's days since 1899: as seconds they would be absurdly close."""
    if days.size < 2 or not np.all((days > 10_000) & (days < 80_000)) or np.abs(np.diff(days)).min() > 0.26:
        return None
    return [str(dt.datetime(1899, 12, 30) + dt.timedelta(seconds=round(day * 86_400))) for day in days.tolist()]
