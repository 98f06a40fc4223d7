"""Tables with a header row: a logger's CSV or xlsx, and TMY3."""

import re
from collections.abc import Mapping

import numpy as np

from chtc_harness._files.columns import Columns, find_columns
from chtc_harness._files.table import Table, is_number
from chtc_harness._weather import stamps
from chtc_harness._weather.records import DAY, Records, calendar, location, unmarked, wind_directions, years_covering

FIELDS = {
    "time": (
        "duration",
        "timestamp datetime dateandtime zeit uhrzeit zeitstempel datumzeit localtime timeutc datetimeutc",
    ),
    "date": ("", "datum"),
    "year": ("", "jahr"),
    "month": ("", "monat"),
    "day": ("", "tag"),
    "hour": ("", "stunde"),
    "minute": ("", ""),
    "temp_air": (
        "temperature",
        "temp temperature airtemp airtemperature tair ta t2m drybulb drybulbtemperature tdb tamb "
        "ambienttemperature outdoortemperature outsidetemperature temperatur lufttemperatur aussentemperatur",
    ),
    "wind_speed": ("speed", "wind ws wspd windvelocity u10 ws10m ff windgeschwindigkeit"),
    "wind_direction": ("angle", "wd wdir winddir direction wd10m windrichtung"),
    "dni": ("flux", "directnormal directnormalirradiance directnormalradiation beamnormal"),
    "dhi": (
        "flux",
        "diffuse diffusehorizontal diffusehorizontalirradiance diffusehorizontalradiation diffuseradiation "
        "diffusstrahlung",
    ),
    "ghi": (
        "flux",
        "global globalhorizontal globalhorizontalirradiance globalhorizontalradiation globalradiation "
        "globalirradiance solar solarradiation solarirradiance irradiance globalstrahlung",
    ),
    "temp_sky": ("temperature", "skytemperature skytemp tsky"),
    "infrared": ("flux", "ir longwave lwdown ghiinfrared horizontalinfrared"),
    "temp_dew": ("temperature", "dew dewpoint dewpointtemperature tdew taupunkt"),
    "humidity": ("humidity", "rh rhum relativehumidity relhum luftfeuchte feuchte relativefeuchte"),
    "cloud": ("cover", "cloudcover cloudiness opqcld skycover opaqueskycover bedeckungsgrad"),
    "precipitation": ("depth", "rain rainfall precip lprecipdepth niederschlag"),
}
_CLOCK = ("time", "date", "year", "month", "day", "hour", "minute")
_REMEDY = 'Rename it, or map it in the case, as in [weather_columns] temp_air = "T1 [degC]".'


def is_tmy3(table: Table) -> int | None:
    """The row that describes the station."""
    if table.find(lambda row: any("mm/dd/yyyy" in cell.lower() for cell in row)) is None:
        return None
    return table.find(lambda row: len(row) == 7 and all(map(is_number, row[3:])) and not is_number(row[1]))


def read_tmy3(table: Table, header: int) -> Records:
    records = read_logger(table, {}, {})
    cells = table.rows[header]
    records.location = location(
        table, header, dict(zip(("time_zone", "latitude", "longitude", "elevation"), cells[3:], strict=True))
    )
    records.format, records.station = "TMY3", cells[1].strip()
    return records


def _stamps(columns: Columns) -> list[str]:
    if "date" in columns and "time" in columns:
        dates = (re.sub(r"[ T]00:00(:00)?$", "", date) for date in columns.text("date"))
        return [
            f"{date} {time.replace('1 day, 0:', '24:')}" for date, time in zip(dates, columns.text("time"), strict=True)
        ]
    return columns.text("time" if "time" in columns else "date")


def _clock(
    columns: Columns, site: Mapping[str, float], notes: list[str]
) -> tuple[np.ndarray, tuple[int, ...], dict[str, float]]:
    """Times, year lengths, and the time zone if the file states one."""
    data = columns.data
    if all(name in columns for name in ("month", "day", "hour")):
        seconds = columns.raw("hour") * 3600 + (columns.raw("minute") * 60 if "minute" in columns else 0)
        return *calendar(data, columns.raw("month"), columns.raw("day"), seconds), {}
    if "time" not in columns and "date" not in columns:
        raise columns.error(f"no column holds the time. {_REMEDY}")
    texts, first = _stamps(columns), "date" if "date" in columns else "time"
    if is_number(texts[0]) and not columns.found[first][1]:
        texts = stamps.from_serials(columns.raw(first)) or texts
    if "date" not in columns and is_number(texts[0]) and not re.fullmatch(r"(19|20)\d{8,12}", texts[0]):
        time = columns.converted("time", columns.raw("time"))
        if not (
            np.all(time >= 0) and time.max() <= 30 * 366 * DAY and (time.size < 2 or np.ptp(time) / time.size >= 5)
        ):
            raise data.error(
                0,
                "a time that is a plain number must be seconds from 1 January, or have its unit in "
                "the header, as in time [h]; or write it as 2021-01-31 14:00",
            )
        return time, years_covering(time.max()), {}
    heading = " ".join(columns.header[columns.found[name][0]] for name in ("date", "time") if name in columns).lower()
    order = True if re.search(r"mm.dd.yy", heading) else False if re.search(r"dd.mm.yy", heading) else None
    parts, offsets = stamps.parse(data, texts, order)
    if offsets is None and (stated := re.search(r"(?:utc|gmt)\s*([+-]\d\d?)?(?::(\d\d))?", heading)):
        offsets = np.full(
            len(texts), int(stated[1] or 0) + int(stated[2] or 0) / 60 * (-1 if "-" in (stated[1] or "") else 1)
        )
    zone = {}
    if offsets is not None:
        zone["time_zone"] = site.get("time_zone", float(offsets.min()))
        if np.any(offsets != zone["time_zone"]):
            parts = stamps.shifted(data, parts, zone["time_zone"] - offsets)
            notes.append(f"time: converted to standard time at UTC{zone['time_zone']:+g}")
    rank = parts @ [372 * DAY, 31 * DAY, DAY, 1]
    if len(rank) > 1 and np.all(np.diff(rank) < 0):
        columns.data, parts = data.select(reversed(range(len(rank)))), parts[::-1]
    year, month, day, seconds = parts.T
    return *calendar(columns.data, month, day, seconds, year), zone


def read_logger(table: Table, mapping: Mapping[str, str], site: Mapping[str, float]) -> Records:
    columns = find_columns(table, FIELDS, mapping, _REMEDY)
    for name in ("temp_air", "wind_speed", "wind_direction"):
        if name not in columns:
            raise columns.error(f"no column holds {name}; there are: {', '.join(columns.header)[:300]}. {_REMEDY}")
    notes: list[str] = []
    time, year_days, zone = _clock(columns, site, notes)
    fields = {}
    for name in columns.found.keys() - _CLOCK:
        values = columns.raw(name)
        markers = [-99, -99.9, -999, -999.9, -7999, -9900, -9999, -99999, 9999, 99999]
        markers += [] if FIELDS[name][0] == "flux" else [999.9] if name == "wind_direction" else [999, 999.9]
        markers += (
            [99.9] if name in ("wind_speed", "temp_air", "temp_dew") and np.nanmedian(np.append(values, 0)) < 50 else []
        )
        values = unmarked(values, np.isin(values, markers))
        fields[name] = columns.converted(name, wind_directions(values) if name == "wind_direction" else values)
    return Records("table", columns.data, time, year_days, fields, zone, notes=notes)
