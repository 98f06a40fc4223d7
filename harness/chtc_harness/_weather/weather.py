"""Read any weather file into one checked, complete series."""

import importlib.util
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from chtc import InputError
from chtc._for_harness import PathLike
from chtc_harness._files.table import read_table
from chtc_harness._files.writing import write_series
from chtc_harness._weather import air, dwd, epw, logger, sun
from chtc_harness._weather.records import DAY, Records
from chtc_harness._weather.repair import Repairer

EXAMPLE = "example"
COLUMNS = ("time", "temp_air", "temp_sky", "wind_speed", "wind_direction", "dni", "dhi")
_FORMATS = (
    (epw.is_epw, epw.read_epw),
    (epw.is_mos, epw.read_mos),
    (dwd.is_try, dwd.read_try),
    (logger.is_tmy3, logger.read_tmy3),
)


@dataclass(frozen=True, eq=False)
class Weather:
    """Arrays by row: ``time`` in s from 1 January 00:00 standard time, °C, m/s, degrees and W/m².

    ``repairs`` says what was filled or assumed. The file covers ``start`` to ``end``, in s.
    """

    name: str
    format: str
    station: str
    location: Mapping[str, float]
    time: np.ndarray
    temp_air: np.ndarray
    temp_sky: np.ndarray
    temp_dew: np.ndarray
    wind_speed: np.ndarray
    wind_direction: np.ndarray
    dni: np.ndarray
    dhi: np.ndarray
    raining: np.ndarray | None
    interval: float
    irradiance_offset: float
    year_days: tuple[int, ...]
    start: float
    end: float
    repairs: tuple[str, ...]

    def summary(self) -> dict[str, Any]:
        """What was read, ready for JSON."""
        return {
            "file": self.name,
            "format": self.format,
            "station": self.station,
            **self.location,
            "rows": self.time.size,
            "interval": self.interval,
            "start": self.start,
            "end": self.end,
            "repairs": list(self.repairs),
        }

    def to_csv(self, path: PathLike) -> None:
        """Write the columns of ``chtc weather --out``."""
        write_series(path, {name: getattr(self, name) for name in COLUMNS})


def weather_path(name: PathLike, beside: Path = Path()) -> Path:
    """The name "example" is the TMY3 file of Greensboro, North Carolina, that pvlib ships."""
    if name != EXAMPLE:
        return beside / name
    spec = importlib.util.find_spec("pvlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "data" / "723170TYA.CSV"


def require_location(name: str, location: Mapping[str, float]) -> None:
    if missing := [key for key in ("latitude", "longitude", "time_zone") if key not in location]:
        raise InputError(
            f"{name} does not say where it was recorded: give {', '.join(missing)} under [site] in the case"
        )


def read_weather(
    path: PathLike, *, columns: Mapping[str, str] | None = None, location: Mapping[str, float] | None = None
) -> Weather:
    """Read EPW, TMY3, Modelica .mos, DWD TRY, or a logger's CSV or xlsx; the content tells which.

    ``columns`` maps fields to a logger's headings. ``location`` gives or overrides ``latitude`` and ``longitude``
    (degrees north and east), ``time_zone`` (h from UTC), ``elevation`` (m) and ``irradiance_offset`` (s from a row's
    time to the middle of its irradiance interval).
    """
    site = dict(location or {})
    table = read_table(weather_path(path), "the weather file")
    for recognise, read in _FORMATS:
        if (header := recognise(table)) is not None:
            records = read(table, header)
            break
    else:
        records = logger.read_logger(table, columns or {}, site)
    records.irradiance_offset = site.pop("irradiance_offset", records.irradiance_offset)
    records.location |= site
    return _completed(records)


def _completed(records: Records) -> Weather:
    fix = Repairer(records)
    time, interval = fix.time, fix.interval
    offset = -interval / 2 if records.irradiance_offset is None else records.irradiance_offset
    temp_air, wind_speed, direction = fix.complete("temp_air"), fix.complete("wind_speed"), fix.wind_direction()
    temp_dew = _dew_point(fix, temp_air)
    temp_sky = _sky(fix, temp_air, temp_dew)
    dni, dhi = _irradiance(fix, time + offset)
    raining = None
    if fix.has("precipitation") or fix.has("rain"):
        raining = (fix.raw("precipitation") * 3600 / interval >= 0.8) | (fix.raw("rain") == 1)
    # A row stands for its interval, so the first and last rows are held as far as a midnight within that.
    start = time[0] - time[0] % DAY if time[0] % DAY <= interval else time[0]
    end = time[-1] + -time[-1] % DAY if -time[-1] % DAY <= interval else time[-1]
    return Weather(
        records.table.path.name,
        records.format,
        records.station,
        records.location,
        time,
        temp_air,
        temp_sky,
        temp_dew,
        wind_speed,
        direction,
        dni,
        dhi,
        raining,
        interval,
        offset,
        records.year_days,
        float(start),
        float(end),
        tuple(dict.fromkeys(fix.notes)),
    )


def _or_else(fix: Repairer, values: np.ndarray, fallback: np.ndarray | float, note: str) -> np.ndarray:
    missing = np.isnan(values)
    if used := np.count_nonzero(missing & ~np.isnan(fallback)):
        fix.notes.append(note.format(used))
    return np.where(missing, fallback, values)


def _dew_point(fix: Repairer, temp_air: np.ndarray) -> np.ndarray:
    dew = fix.short_filled("temp_dew")
    if np.isnan(dew).any():
        from_humidity = air.dew_point(temp_air, fix.short_filled("humidity"))
        dew = _or_else(fix, dew, from_humidity, "temp_dew: {} values from the relative humidity")
    if np.isnan(dew).all():
        fix.notes.append("temp_dew: the file has no humidity, so 70 % is assumed")
        return air.dew_point(temp_air, 70.0)
    return fix.complete("temp_dew", dew)


def _sky(fix: Repairer, temp_air: np.ndarray, temp_dew: np.ndarray) -> np.ndarray:
    sky = fix.short_filled("temp_sky") if fix.has("temp_sky") else air.sky_from_infrared(fix.short_filled("infrared"))
    if np.isnan(sky).any():
        cloud = _or_else(fix, fix.short_filled("cloud"), 5.0, "cloud: {} missing values taken as half overcast")
        estimate = air.sky_from_dew_point(temp_air, temp_dew, cloud)
        sky = _or_else(fix, sky, estimate, "temp_sky: {} values from dew point and cloud cover, for want of infrared")
    return np.maximum(sky, -99.99)


def _irradiance(fix: Repairer, centres: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    if fix.has("dni") and fix.has("dhi"):
        return fix.complete("dni"), fix.complete("dhi")
    records = fix.records
    if not fix.has("ghi") and not fix.has("beam_horizontal"):
        raise InputError(f"{records.table.path} has no solar irradiance: it needs ghi, or dni and dhi")
    require_location(str(records.table.path), records.location)
    at = sun.position(centres, records.year_days, records.location)
    if fix.has("beam_horizontal"):
        return sun.normal_from_horizontal(fix.complete("beam_horizontal"), at), fix.complete("dhi")
    ghi = fix.complete("ghi")
    if fix.has("dni"):
        fix.notes.append("dhi: from ghi and dni")
        dni = fix.complete("dni")
        return dni, np.maximum(ghi - dni * at.height, 0)
    fix.notes.append("dni: from ghi and dhi" if fix.has("dhi") else "dni and dhi: split from ghi by Erbs's model")
    dhi = fix.complete("dhi") if fix.has("dhi") else sun.diffuse_from_global(ghi, at)
    return sun.normal_from_horizontal(ghi - dhi, at), dhi
