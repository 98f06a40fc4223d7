"""EnergyPlus weather files, and the Modelica tables that are converted from them."""

import re

import numpy as np

from chtc_harness._files.table import Table, is_number
from chtc_harness._weather.records import DAY, Records, calendar, location, unmarked, wind_directions, years_covering

# Column, and the value from which on it means "missing".
_COLUMNS = {
    "temp_air": (6, 99.9), "temp_dew": (7, 99.9), "humidity": (8, 999), "infrared": (12, 9999), "ghi": (13, 9999),
    "dni": (14, 9999), "dhi": (15, 9999), "wind_speed": (21, 999), "cloud_total": (22, 99), "cloud": (23, 99),
    "precipitation": (33, 999),
}  # fmt: skip
_FEWEST_COLUMNS = 22


def _fields(data: Table, shift: int) -> dict[str, np.ndarray]:
    """``shift`` is how many columns further left everything stands than in an EPW file."""
    for i, row in enumerate(data.rows):
        if len(row) < _FEWEST_COLUMNS - shift:
            raise data.error(i, f"the row has {len(row)} fields; at least {_FEWEST_COLUMNS - shift} are needed")
        if len(row) > 35 - shift:
            raise data.error(i, f"the row has {len(row)} fields; at most {35 - shift} are possible")
    fields = {}
    for name, (column, marker) in _COLUMNS.items():
        values = data.numbers(column - shift, name)
        fields[name] = unmarked(values, (values >= marker) & ((marker != 99.9) | (values < 150) | (values >= 999)))
    fields["wind_direction"] = wind_directions(data.numbers(20 - shift, "wind_direction"))
    # As in EnergyPlus: where the weather was observed, any of its first three codes below 9 is rain.
    observed = [cell.strip() == "0" for cell in data.cells(26 - shift)]
    codes = [cell.strip(" '").zfill(9)[:3] for cell in data.cells(27 - shift)]
    fields["rain"] = np.where(observed, np.array(codes) != "999", np.nan)
    cloud, total = fields["cloud"], fields.pop("cloud_total")
    fields["cloud"] = np.where(np.isnan(cloud), total, cloud)
    return fields


def _site(table: Table, row: int, cells: list[str]) -> tuple[dict[str, float], str]:
    if len(cells) < 10:
        raise table.error(row, "LOCATION needs ten fields, ending in latitude, longitude, time zone and elevation")
    names = ("latitude", "longitude", "time_zone", "elevation")
    return location(table, row, dict(zip(names, cells[-4:], strict=True))), cells[1].strip()


def is_epw(table: Table) -> int | None:
    return table.find(lambda row: row[0].strip().upper() == "LOCATION" and len(row) > 5)


def read_epw(table: Table, header: int) -> Records:
    first = table.find(lambda row: len(row) > 4 and all(map(is_number, row[:4])))
    if first is None or first < header:
        raise table.error(header, "no rows of data follow")
    data = table.after(first - 1)
    month, day, hour, minute = (data.numbers(i, name) for i, name in enumerate(("month", "day", "hour", "minute"), 1))
    # Rows are labelled by the end of their interval. Whether its minutes run 30, 60 or 0, 30 or 30, 0 varies.
    same_hour = np.concatenate([[False], (np.diff(hour) == 0) & (np.diff(day) == 0)])
    if same_hour.mean() < 0.25:
        seconds = hour * 3600
    else:
        spacing = np.diff(np.unique(np.concatenate([minute % 60, [60]]))).min()
        counts_starts = np.mean(minute[~same_hour] == 0) > 0.5
        seconds = (hour - 1) * 3600 + 60 * (minute + spacing if counts_starts else np.where(minute == 0, 60, minute))
    records = Records(
        "EPW", data, *calendar(data, month, day, seconds), _fields(data, 0), *_site(table, header, table.rows[header])
    )
    comments = " ".join(",".join(row) for row in table.rows[header:first])
    if stated := re.search(r"Irradiance Time Offset \(h\):\s*(-?\d+[.,]?\d*)", comments, re.IGNORECASE):
        # PVGIS counts it from the row's hour read as UTC, whatever time zone the file names.
        records.irradiance_offset = 3600 * (float(stated[1].replace(",", ".")) + records.location["time_zone"])
        records.notes.append(f"irradiance: timed by the file's own offset of {stated[1]} h from UTC")
    return records


def is_mos(table: Table) -> int | None:
    return table.find(lambda row: re.match(r"(double|float)\s+\w+\s*\(", " ".join(row).strip(), re.IGNORECASE))


def read_mos(table: Table, header: int) -> Records:
    data = table.after(header)
    data = data.select(i for i, row in enumerate(data.rows) if not row[0].lstrip().startswith("#"))
    if len(data.rows) < 2:
        raise table.error(header, "no rows of data follow")
    # The usual converter repeats the first hour at time 0, and drops the last hour of the year.
    converted = data.number(data.rows[0][0], 0, "time") == 0 and data.rows[0][1:] == data.rows[1][1:]
    data = data.after(0) if converted else data
    time = data.numbers(0, "time")
    if np.isnan(time).any() or time.min() < 0 or time.max() > 1000 * 366 * DAY:
        raise data.error(
            int(np.argmax(np.isnan(time) | (time < 0) | (time > 1000 * 366 * DAY))), "this is not a valid time"
        )
    records = Records("Modelica table", data, time, years_covering(time[-1]), _fields(data, 5))
    site = table.find(lambda row: row[0].strip().upper().startswith("#LOCATION"))
    if site is not None:
        cells = (
            table.rows[site]
            if table.delimiter in ",;" and len(table.rows[site]) > 1
            else " ".join(table.rows[site]).split(",")
        )
        records.location, records.station = _site(table, site, cells)
    return records
