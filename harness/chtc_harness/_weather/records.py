"""What a reader hands on, and the calendar that puts its rows on one time axis."""

from dataclasses import dataclass, field

import numpy as np

from chtc_harness._files.table import Table, is_number

DAY = 86_400
MONTH_DAYS = np.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])
LOCATION_LIMITS = {"latitude": (-90, 90), "longitude": (-180, 180), "time_zone": (-12, 14), "elevation": (-500, 9000)}


@dataclass
class Records:
    """Rows as read, in the units of the Python interface, with NaN for every missing-value marker.

    ``time`` is in s from 1 January 00:00 standard time. ``irradiance_offset`` in s runs from a row's time to the
    middle of its irradiance interval; None means half an interval back.
    """

    format: str
    table: Table
    time: np.ndarray
    year_days: tuple[int, ...]
    fields: dict[str, np.ndarray]
    location: dict[str, float] = field(default_factory=dict)
    station: str = ""
    irradiance_offset: float | None = None
    notes: list[str] = field(default_factory=list)


def day_of_year(month: np.ndarray | int, day: np.ndarray | int, leap: np.ndarray | bool) -> np.ndarray:
    """Counted from 0."""
    return np.concatenate([[0], np.cumsum(MONTH_DAYS)])[month - 1] + day - 1 + (leap & (np.asarray(month) > 2))


def calendar(
    table: Table, month: np.ndarray, day: np.ndarray, seconds: np.ndarray, year: np.ndarray | None = None
) -> tuple[np.ndarray, tuple[int, ...]]:
    """Times, and the length of each year. A year is a leap year if it has rows for 29 February.

    Year numbers are ignored, as typical years mix them. Only where the rows do not pass the end of February does
    ``year``, if given, decide.
    """
    valid = np.isin(month, range(1, 13)) & (seconds >= 0) & (seconds <= DAY)
    month = np.where(valid, month, 1).astype(int)
    valid &= (day == np.floor(day)) & (day >= 1) & (day <= MONTH_DAYS[month - 1] + (month == 2))
    if not valid.all():
        raise table.error(int(np.argmin(valid)), "this is not a valid date and time")
    day = day.astype(int)
    which = np.concatenate([[0], np.cumsum(np.diff(month) < -6)])
    leaps = []
    for rows in np.split(np.arange(month.size), np.flatnonzero(np.diff(which)) + 1):
        leap = bool(np.any((month[rows] == 2) & (day[rows] == 29) & (seconds[rows] > 0)))
        if year is not None and not month[rows[0]] <= 2 < month[rows[-1]]:
            number = int(year[rows[0]])
            leap = leap or (number % 4 == 0 and (number % 100 != 0 or number % 400 == 0))
        leaps.append(leap)
    lengths = 365 + np.array(leaps)
    days = (np.cumsum(lengths) - lengths)[which] + day_of_year(month, day, np.array(leaps)[which])
    return days * float(DAY) + seconds, tuple(map(int, lengths))


def years_covering(last_time: float) -> tuple[int, ...]:
    """The length of each year, for rows that have seconds but no dates. Only 366 days in all make a leap year."""
    days = int(np.ceil(last_time / DAY))
    return (366,) if days == 366 else (365,) * (days // 365 + 1)


def unmarked(values: np.ndarray, markers: np.ndarray) -> np.ndarray:
    return np.where(markers, np.nan, values)


def wind_directions(values: np.ndarray) -> np.ndarray:
    """Blank the marker 999, except where an unwrapped direction really passes through it."""
    marked = values == 999
    others = np.flatnonzero(~marked & ~np.isnan(values))
    if others.size and np.abs(values[others]).max() > 720:
        marked &= np.abs(np.interp(np.arange(values.size), others, values[others]) - 999) > 180
    return unmarked(values, marked)


def location(table: Table, row: int, cells: dict[str, str]) -> dict[str, float]:
    found = {name: float(cell.replace(",", ".")) if is_number(cell) else np.nan for name, cell in cells.items()}
    for name, value in found.items():
        low, high = LOCATION_LIMITS[name]
        if not low <= value <= high:
            raise table.error(row, f"the {name} is {cells[name]!r}; it must be between {low} and {high}")
    return found
