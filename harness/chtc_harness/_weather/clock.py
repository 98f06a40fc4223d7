"""From a table's columns of dates and times to one axis, in local standard time."""

import re
from calendar import isleap
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from chtc_harness._files import units
from chtc_harness._files.columns import Columns
from chtc_harness._files.table import is_number
from chtc_harness._weather import stamps, summer
from chtc_harness._weather.fields import CLOCK
from chtc_harness._weather.records import DAY, HOUR, calendar, years_covering
from chtc_harness._weather.stamps import Stamps
from chtc_harness._weather.zones import Zone, zone_in

_LONGEST = 30 * 366 * DAY
_UNIX_2100 = 4_102_444_800
_COMPACT_STAMP = re.compile(r"(19|20)\d\d(0[1-9]|1[0-2])[0-3]\d(\d\d){1,3}")
_SHORTEST_STEP = 5
_LAST_HHMM = 2400


@dataclass(frozen=True)
class Axis:
    """As in ``Records``. ``time_zone`` is that of the axis, where the stamps' own is known."""

    time: np.ndarray
    year_days: tuple[int, ...]
    dated: bool = True
    first_year: int | None = None
    time_zone: float | None = None
    utc_offset: float | None = None


class _Reader:
    """Remembers the fields that it has read, since a table may give the time in several ways."""

    def __init__(self, columns: Columns, clock: str) -> None:
        self.columns, self.clock = columns, clock
        self.used: list[str] = []

    def has(self, *names: str) -> bool:
        return all(name in self.columns for name in names)

    def text(self, name: str) -> list[str]:
        self.used.append(name)
        return self.columns.text(name)

    def numbers(self, name: str) -> np.ndarray:
        self.used.append(name)
        values = self.columns.data.numbers(self.columns.found[name].index, name)
        if not np.isfinite(values).all():
            raise self.columns.data.error(int(np.argmin(np.isfinite(values))), f"the {name} is missing")
        return values

    def first(self, name: str) -> str:
        return self.columns.data.select([0]).cells(self.columns.found[name].index)[0].strip()

    def is_dated(self, name: str) -> bool:
        first = self.first(name)
        return bool(_COMPACT_STAMP.fullmatch(first)) if is_number(first) else stamps.has_date(first)

    def is_time_of_day(self, name: str) -> bool:
        return not is_number(self.first(name)) or self.numbers(name).max() <= _LAST_HHMM

    @property
    def remarks(self) -> str:
        """What the mapping and the headings say of the fields that were read."""
        found = [self.columns.found[name] for name in self.used]
        return " ".join([*(column.unit for column in found), *(column.heading for column in found)])

    def time_of_day(self, name: str) -> tuple[np.ndarray, np.ndarray | None]:
        """Seconds, and any UTC offsets, from 14:30, 1430, 14.5, 14 beside 30, or a spreadsheet's share of the day."""
        texts = [text.replace("1 day, 0:", "24:") for text in self.text(name)]
        distinct = set(texts)
        if not all(map(is_number, distinct)):
            return stamps.times_of_day(self.columns.data, texts)
        values = self.numbers(name)
        decimals = {re.sub(r"^\d+[.,]?", "", text) for text in distinct}
        dotted = all(re.fullmatch(r"[0-5]\d", digits) for digits in decimals) and decimals != {"00", "50"}
        if name == "time" and (dotted or values.max() > _LAST_HHMM):
            return stamps.times_of_day(self.columns.data, [text.zfill(4 if dotted else 6) for text in texts])
        if values.max() > 24 and not (values % 1).any() and (values % 100 < 60).all():
            return values // 100 * HOUR + values % 100 * 60, None
        if name == "time" and values.max() <= 1 and (values % 1).any():
            return np.round(values * DAY), None
        return np.round(values * HOUR + (self.numbers("minute") * 60 if self.has("minute") else 0)), None

    def from_parts(self, clock: str) -> Stamps:
        """A column each for the year, the month and the day, or for the day of the year."""
        year = self.numbers("year") if self.has("year") and is_number(self.first("year")) else None
        year = year if year is not None and np.all((year > 1800) & (year < 3000)) else None
        if self.has("month", "day"):
            return Stamps(year, self.numbers("month"), self.numbers("day"), *self.time_of_day(clock))
        days = self.numbers("day_of_year" if self.has("day_of_year") else "day")
        if (wrong := (days < 1) | (days > 366) | (days % 1 > 0)).any():
            raise self.columns.data.error(int(np.argmax(wrong)), "this is not a day of the year")
        since_1970 = year - 1970 if year is not None else np.full(days.size, 2 if days.max() == 366 else 1)
        new_year = since_1970.astype(int).astype("datetime64[Y]").astype("datetime64[D]").astype(int)
        dates = stamps.from_unix((new_year + days - 1) * DAY)
        return Stamps(year, dates.month, dates.day, *self.time_of_day(clock))

    def from_dates(self, name: str) -> Stamps:
        """Dates that lack a time take it from another column."""
        dates = stamps.from_serials(self.numbers(name)) if is_number(self.first(name)) else None
        dates = dates or stamps.parse(self.columns.data, self.text(name), f"{self.clock} {self.remarks}")
        clock = next((other for other in ("time", "hour") if other != name and self.has(other)), None)
        if clock and not dates.seconds.any():
            dates.seconds, offsets = self.time_of_day(clock)
            dates.offsets = dates.offsets if offsets is None else offsets
        return dates

    def from_number(self, name: str) -> Stamps | np.ndarray:
        """Unix time, a spreadsheet's days, or else seconds from 1 January."""
        values, column = self.numbers(name), self.columns.found[name]
        unit = column.unit if units.is_unit(column.unit, "duration") else "h" if name == "hour" else ""
        if not unit and column.scale is None and (serials := stamps.from_serials(values)):
            return serials
        time = units.convert(values * (column.scale or 1), "duration", unit)
        time = time / 1000 if time.min() > _UNIX_2100 else time
        named_unix = re.search("unix|epoch", self.remarks, re.IGNORECASE)
        if (named_unix or time.min() > _LONGEST) and np.abs(time).max() < _UNIX_2100:
            return replace(stamps.from_unix(time), offsets=np.zeros(time.size))
        if time.min() < 0 or time.max() > _LONGEST or (time.size > 1 and np.ptp(time) / time.size < _SHORTEST_STEP):
            raise self.columns.data.error(
                0,
                "a time that is a plain number must be Unix time, or seconds from 1 January, or have its unit in "
                "the header, as in time [h]; or write it as 2021-01-31 14:00",
            )
        return time

    def read(self) -> Stamps | np.ndarray:
        has = self.has
        if has("month", "day", "hour"):
            return self.from_parts("hour")
        if has("time") and self.is_dated("time"):
            return self.from_dates("time")
        if has("date"):
            return self.from_dates("date")
        clock = "time" if has("time") else "hour"
        has_days = has("month", "day") or has("day_of_year") or (has("year", "day") and self.numbers("day").max() > 31)
        if has(clock) and has_days and self.is_time_of_day(clock):
            return self.from_parts(clock)
        if has("time"):
            return self.from_number("time") if is_number(self.first("time")) else self.from_dates("time")
        if has("hour") and self.numbers("hour").max() > 24:
            return self.from_number("hour")
        raise self.columns.missing("time", "the month" if has("day", "hour") else "the time")


def _in_order(columns: Columns, found: Stamps) -> Stamps:
    """Some loggers write the newest row first."""
    year = 0 if found.year is None else found.year
    rank = ((year * 12 + found.month) * 31 + found.day) * DAY + found.seconds
    if np.count_nonzero(np.diff(rank) < 0) * 2 < rank.size:
        return found
    columns.data = columns.data.select(reversed(range(rank.size)))
    return replace(found, **{name: values[::-1] for name, values in vars(found).items() if values is not None})


def _shifted(axis: Axis, hours: np.ndarray) -> Axis:
    """Along the axis, not through a calendar: that would give a typical year a 29 February."""
    time, year_days, year = axis.time + hours * HOUR, axis.year_days, axis.first_year

    def length(years_on: int) -> int:
        return 365 + (year is not None and isleap(year + years_on))

    if time[-1] > sum(year_days) * DAY:
        year_days += (length(len(year_days)),)
    if time[0] < 0:
        return replace(
            axis, time=time + length(-1) * DAY, year_days=(length(-1), *year_days), first_year=year and year - 1
        )
    if time[0] >= year_days[0] * DAY and year_days[1:]:
        return replace(axis, time=time - year_days[0] * DAY, year_days=year_days[1:], first_year=year and year + 1)
    return replace(axis, time=time, year_days=year_days)


def _without_summer_time(columns: Columns, axis: Axis, years: np.ndarray) -> Axis:
    changes = summer.changes(axis.time, axis.year_days, years)
    ahead = summer.hours_ahead(axis.time, changes)
    if not ahead.any():
        return axis
    lines = " and ".join(str(columns.data.lines[row]) for row in changes)
    columns.notes.append(
        f"time: the clock changes to or from summer time on line {lines}, so {ahead.sum():g} rows were put back 1 h "
        "to standard time. If an hour is simply missing there, add a row for it"
    )
    return _shifted(axis, -ahead)


def read_axis(columns: Columns, site: Mapping[str, Any], stated: Zone | None, local: float | None) -> Axis:
    """``stated`` is the zone that the file gives for its stamps, and ``local`` that of its place.

    The axis is in the site's zone, or else in the place's, or else in the stamps' own.
    """
    reader = _Reader(columns, site.get("clock", ""))
    found = reader.read()
    for name in CLOCK.keys() - reader.used:
        columns.found.pop(name, None)
    if isinstance(found, np.ndarray):
        if reader.clock:
            columns.notes.append("site: clock has no effect, as the times are not dates")
        return Axis(found, years_covering(found.max()), dated=False)
    found = _in_order(columns, found)
    # Files with a column for the month are typical years as a rule, whose year numbers say nothing of leap days.
    time, year_days = calendar(
        columns.data, found.month, found.day, found.seconds, None if "month" in columns else found.year
    )
    real_years = found.year is not None and np.count_nonzero(np.diff(found.year)) < len(year_days)
    axis = Axis(time, year_days, first_year=int(found.year[0]) if real_years and found.year is not None else None)
    given = zone_in(reader.clock)
    zone = next((zone for zone in (given, zone_in(reader.remarks), stated) if zone is not None), None)
    if found.offsets is not None and given is None:
        offsets, own = found.offsets, float(found.offsets.min())
    elif zone is None or isinstance(zone, float):
        if zone != 0 and real_years and found.year is not None and found.year.min() > 0:
            axis = _without_summer_time(columns, axis, found.year)
        if zone is None:
            return axis
        offsets, own = np.full(time.size, zone), zone
    else:
        offsets, own = summer.civil_offsets(columns.data, found, zone)
    target = site.get("time_zone", own if local is None else local)
    if np.any(offsets != target):
        source = " and ".join(f"UTC{offset:+g}" for offset in np.unique(offsets)[:3])
        columns.notes.append(f"time: converted to standard time at UTC{target:+g}, from {source}")
        axis = _shifted(axis, target - offsets)
    return replace(axis, time_zone=target, utc_offset=own)
