"""What was measured on the surfaces of a case. docs/measurements.md describes the file."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np

from chtc import InputError
from chtc._for_harness import PathLike, fold, unknown
from chtc_harness._case.case import Case
from chtc_harness._case.climate import Climate
from chtc_harness._results.words import listed
from chtc_harness._weather.records import DAY
from chtc_harness._weather.repair import LONGEST_GAP
from chtc_harness._weather.series import Series, read_series


class Field(NamedTuple):
    """A value outside ``low`` to ``high`` is refused, with the ``hint``."""

    kind: str
    low: float
    high: float
    hint: str


_TEMPERATURE = Field("temperature", -90, 150, "°C. If it is in kelvin, put [K] after the heading")
_COMPARED = {"temp_surface": _TEMPERATURE, "q_inside": Field("flux", -900, 900, "W/m². Leave a missing value blank")}
_DRIVING = {
    "irradiance": Field("flux", -50, 2000, "W/m². Leave a missing value blank"),
    "infrared": Field("flux", 40, 900, "W/m². It is all the long-wave that arrives, not the net exchange"),
    "temp_surface_inside": _TEMPERATURE,
}
_FIELDS = _COMPARED | _DRIVING

BySurface = dict[str, dict[str, np.ndarray]]


@dataclass(frozen=True)
class Measurements:
    """``compared[surface][field]`` runs over ``time``, with NaN in its gaps; ``drivers`` over the climate's time."""

    name: str
    time: np.ndarray
    compared: BySurface
    drivers: BySurface
    notes: tuple[str, ...]

    def drive(self, climate: Climate) -> None:
        for surface, series in self.drivers.items():
            climate.drive(surface, **series)


def read_measurements(path: PathLike, case: Case, climate: Climate) -> Measurements:
    columns = {f"{surface.name}.{field}": (surface.name, field) for surface in case.exterior for field in _FIELDS}
    kinds = {column: _FIELDS[field].kind for column, (_, field) in columns.items()}
    series = read_series(path, "the file of measurements", kinds, climate.weather)
    _refuse_misspelt(path, series, case)
    time = _on_the_period(series.time, climate)
    order = np.argsort(time, kind="stable")
    simulated = order[(time[order] >= climate.time[1]) & (time[order] <= climate.time[-1])]
    compared: BySurface = {}
    drivers: BySurface = {}
    notes = [*series.notes, *([f"not used: {listed(series.unused)}"] if series.unused else [])]
    if not any(columns[column][1] in _COMPARED for column in series.values):
        raise InputError(
            f"{path} has nothing to compare: it needs a column NAME.temp_surface or NAME.q_inside, "
            f"where NAME is one of {listed(surface.name for surface in case.exterior)}"
        )
    if not simulated.size:
        raise InputError(
            f"{path} covers {_days(time.min(), time.max())}, but the run {_days(climate.time[0], climate.time[-1])}, "
            "counted from 1 January"
        )
    for column in (column for column in columns if column in series.values):
        surface, field = columns[column]
        values = _checked(series, column, _FIELDS[field])
        if field in _DRIVING:
            _refuse_long_gaps(path, column, time[order], values[order], climate)
            drivers.setdefault(surface, {})[field] = _at_every_step(field, time[order], values[order], climate)
        elif np.isnan(values[simulated]).all():
            raise InputError(f"{path}: {column} has no value within the period of the run")
        else:
            compared.setdefault(surface, {})[field] = values[simulated]
        if missing := np.count_nonzero(np.isnan(values[simulated])):
            notes.append(f"{column}: {missing} missing values {'interpolated' if field in _DRIVING else 'skipped'}")
    if outside := np.count_nonzero((time < climate.time[0]) | (time > climate.time[-1])):
        notes.append(f"{outside} rows lie outside the period of the run, and are skipped")
    notes += _on_use(time[simulated], compared, drivers, climate)
    name = Path(path).name
    return Measurements(
        name=name,
        time=time[simulated],
        compared=compared,
        drivers=drivers,
        notes=tuple(f"{name}: {note}." for note in notes),
    )


def _days(first: float, last: float) -> str:
    return f"days {first // DAY + 1:g} to {max(np.ceil(last / DAY), first // DAY + 1):g}"


def _refuse_misspelt(path: PathLike, series: Series, case: Case) -> None:
    """A column for a surface that is not there would otherwise leave the real one undriven."""
    for heading in series.unused:
        surface, _, rest = heading.rpartition(".")
        if surface and fold(rest.split("[")[0].split("(")[0]) in _FIELDS:
            refusal = unknown("outside surface", surface, [s.name for s in case.exterior])
            raise InputError(f"{path}, column {heading!r}: {refusal}")


def _on_the_period(time: np.ndarray, climate: Climate) -> np.ndarray:
    """Where the period wraps round the end of the weather's year, rows from January belong after those of December."""
    weather = climate.weather
    if climate.time[-1] <= weather.end or time[-1] > weather.end:
        return time
    year = weather.year_days[0] * DAY
    return np.where((time < climate.time[0]) & (time + year <= climate.time[-1]), time + year, time)


def _checked(series: Series, column: str, field: Field) -> np.ndarray:
    values = series.values[column]
    if (wrong := np.flatnonzero((values < field.low) | (values > field.high))).size:
        message = f"{column} is {values[wrong[0]]:g}, outside {field.low:g} to {field.high:g} {field.hint}."
        raise series.table.error(int(wrong[0]), message)
    return values


def _refuse_long_gaps(path: PathLike, column: str, time: np.ndarray, values: np.ndarray, climate: Climate) -> None:
    start, end = climate.time[0], climate.time[-1]
    known = np.concatenate([[start], np.clip(time[~np.isnan(values)], start, end), [end]])
    longest = int(np.argmax(np.diff(known)))
    first, last = known[longest : longest + 2]
    if last - first > LONGEST_GAP or np.isnan(values).all():
        raise InputError(
            f"{path}: {column} drives the surface, but has no value for {(last - first) / 3600:.4g} h in "
            f"{_days(first, last)}, counted from 1 January. Up to {LONGEST_GAP / 3600:g} h are interpolated. "
            "Set a [period] in the case that it covers, or remove the column."
        )


def _at_every_step(field: str, time: np.ndarray, values: np.ndarray, climate: Climate) -> np.ndarray:
    known = ~np.isnan(values)
    stepped = np.interp(climate.time, time[known], values[known])
    return np.maximum(stepped, 0) if field == "irradiance" else stepped  # pyranometers read a little below 0 at night


def _on_use(time: np.ndarray, compared: BySurface, drivers: Mapping[str, Mapping], climate: Climate) -> Iterator[str]:
    for surface, series in drivers.items():
        yield f"{surface} is driven by its measured {listed(series)}"
    first_day = time < climate.time[0] + DAY
    if any(np.isfinite(values[first_day]).any() for series in compared.values() for values in series.values()):
        yield (
            "the run's first day is compared too, though the state it starts from is only estimated; "
            "leave those cells blank to skip it"
        )
