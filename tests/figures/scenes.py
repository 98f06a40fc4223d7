"""Cases and weather so plain that their results can be worked out by hand, and the physics to do that with.

Nothing here, or in the tests beside it, takes an expected value from chtc.
"""

import json
from datetime import date, timedelta

import numpy as np
import pandas as pd
from pvlib.atmosphere import alt2pres

import chtc_harness

SIGMA = 5.670374419e-8
KELVIN = 273.15
HOUR, DAY, KWH = 3600, 86_400, 3.6e6
STEP = 600
# The columns of an EPW file, and what they hold unless a test says otherwise.
_COLUMNS = {
    "temp_air": (6, 10), "temp_dew": (7, -30), "infrared": (12, 300), "ghi": (13, 0), "dni": (14, 0), "dhi": (15, 0),
    "wind_direction": (20, 180), "wind_speed": (21, 3), "cloud_total": (22, 5), "cloud": (23, 5), "rain_mm": (33, 0),
}  # fmt: skip
_ROW = "2021,1,1,1,60,?,0,0,999,101325,0,0,0,0,0,0,0,0,0,0,0,0,0,0,20,7777,9,999999999,10,0.1,0,88,0.2,0,1"


def write_weather(path, days=1, first=date(2021, 1, 1), site=(50, 0, 0, 0), **fields):
    """An EPW file. Each field is a number, or one for each hour. ``site``: latitude, longitude, zone, elevation."""
    lines = [f"LOCATION,Test,-,-,test,0,{','.join(map(str, site))}", "DESIGN CONDITIONS,0", "TYPICAL/EXTREME PERIODS,0"]
    lines += ["GROUND TEMPERATURES,0", "HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0", "COMMENTS 1,", "COMMENTS 2,"]
    last = first + timedelta(days - 1)
    lines += [f"DATA PERIODS,1,1,Data,Sunday,{first.month}/{first.day},{last.month}/{last.day}"]
    assert fields.keys() <= _COLUMNS.keys()
    for i in range(24 * days):
        day, row = first + timedelta(i // 24), _ROW.split(",")
        row[1:4] = day.month, day.day, i % 24 + 1
        for name, (column, usual) in _COLUMNS.items():
            row[column] = np.broadcast_to(fields.get(name, usual), 24 * days)[i]
        lines.append(",".join(map(str, row)))
    path.write_text("\n".join(lines) + "\n")
    return path


def at(time, hourly):
    """The value ``time`` s into the file. A row holds at the end of its hour, and values between rows are linear."""
    return np.interp(time, HOUR * np.arange(1, len(hourly) + 1), hourly)


def _toml(value):
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key} = {_toml(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_toml, value))}]" if isinstance(value, list) else json.dumps(value)


def write_case(folder, **keys):
    text = "".join(f"{key} = {_toml(value)}\n" for key, value in {"weather": "weather.epw", **keys}.items())
    (folder / "case.toml").write_text(text)
    return folder / "case.toml"


def massless(resistance, **keys):
    """A construction that follows the weather within a second, and exchanges next to no radiation unless told to."""
    layer = {"thickness": 0.04, "conductivity": 0.04 / resistance, "density": 0.1, "specific_heat": 100}
    return {"layers": [layer], "emissivity": 0, "solar_absorptance": 0, "inside_emissivity": 0.01, **keys}


def surface(name, construction, width=2, height=2, tilt=90, **keys):
    sizes = {"width": width, "height": height, "tilt": tilt, "centre_height": 2}
    return {"name": name, "construction": construction, **sizes, **keys}


def zone(name, temp=20, **keys):
    """Held at one temperature, and airtight unless told otherwise."""
    return {"name": name, "volume": 100, "temp_heating": temp, "temp_cooling": temp, "infiltration": 0, **keys}


class Files:
    """Run a case, and read what a user would."""

    def __init__(self, case, engine="native"):
        out = case.parent / engine
        chtc_harness.run(case, engine=engine, out=out, jobs=1)
        self.summary = json.loads((out / "summary.json").read_bytes())
        self.surfaces = pd.read_csv(out / "surfaces.csv")
        self.loads = pd.read_csv(out / "loads.csv") if "zones" in self.summary else None


def air_heat_capacity(elevation=0):
    """J/(m³ K), of dry air at 20 °C as an ideal gas, in the standard atmosphere."""
    return 1006 * alt2pres(elevation) / (287.05 * 293.15)
