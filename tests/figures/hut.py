"""A massless hut on two days of changing air and wind. At each instant it is a network of resistances."""

import numpy as np
import pytest

from figures.scenes import (
    DAY,
    HOUR,
    KWH,
    STEP,
    air_heat_capacity,
    at,
    massless,
    surface,
    write_case,
    write_weather,
    zone,
)

HOURS = np.arange(1, 49)
# The air is coldest in a calm, hours before a gale, so that the two zones peak at different hours.
TEMP_AIR = np.interp(HOURS, [1, 4, 15, 24, 27, 32, 39, 48], [8, 2, 31, 8, -4, -2, 26, 9]).round(2)
WIND = np.interp(HOURS, [1, 8, 13, 24, 27, 32, 39, 48], [2, 1, 19, 2, 0.6, 17, 5, 3]).round(2)
TEMP_DEW = TEMP_AIR - np.interp(HOURS, [1, 15, 24, 39, 48], [3, 0.1, 6, 0.1, 2]).round(2)
TIME = np.arange(STEP, 2 * DAY + 1, STEP)

ELEVATION = 2000
TEMP_ROOM, TEMP_STORE, TEMP_GROUND = 18, 12, 7
H_INSIDE, GAINS, AIR_CHANGES = 5, 150, 1.5
# Azimuth, area and resistance. The wind comes from the south.
WALLS = {"south": (180, 24, 0.5), "north": (0, 6, 1.5)}
FLOOR_AREA, FLOOR_RESISTANCE = 10, 2

# From Mirsadeghi et al. (2013): h from the wind, the side and ΔT; and the strongest wind that the source covers.
CORRELATIONS = {
    "liu_harris": (lambda u, windward, dt: 1.53 * u + 1.43 if windward else 0.90 * u + 3.28, 16),
    "mowitt": (
        lambda u, windward, dt: np.hypot(0.84 * np.cbrt(abs(dt)), 2.38 * u**0.89 if windward else 2.86 * u**0.617),
        12,
    ),
    "constant": (lambda u, windward, dt: np.full_like(u, 25), None),
}


def write(folder, with_zones):
    write_weather(
        folder / "weather.epw", 2, site=(50, 0, 0, ELEVATION), temp_air=TEMP_AIR, temp_dew=TEMP_DEW, wind_speed=WIND
    )
    keys = {
        "correlation": "liu_harris",
        "building": {"height": 3},
        "constructions": {name: massless(resistance) for name, (_, _, resistance) in WALLS.items()},
    }
    walls = [surface(name, name, area / 3, 3, azimuth=azimuth) for name, (azimuth, area, _) in WALLS.items()]
    if not with_zones:
        return write_case(folder, **keys, surfaces=walls, inside={"temp_air": TEMP_ROOM, "h": H_INSIDE})
    keys["constructions"]["floor"] = massless(FLOOR_RESISTANCE)
    floor = surface("floor", "floor", FLOOR_AREA / 2, 2, 180, zone="store", boundary="ground")
    return write_case(
        folder,
        **keys,
        site={"temp_ground": TEMP_GROUND},
        surfaces=[*(wall | {"zone": "room"} for wall in walls), floor],
        zones=[
            zone("room", TEMP_ROOM, h=H_INSIDE, gains=GAINS, radiant_fraction=0),
            zone("store", TEMP_STORE, h=H_INSIDE, infiltration=AIR_CHANGES),
        ],
    )


def wall_series(name, correlation, time=TIME):
    azimuth, _, resistance = WALLS[name]
    formula, strongest = CORRELATIONS[correlation]
    air, wind, difference = at(time, TEMP_AIR), at(time, WIND), 0 * time
    for _ in range(30):
        h = formula(wind, azimuth == 180, difference)
        outwards = (TEMP_ROOM - air) / (1 / H_INSIDE + resistance + 1 / h)
        difference = outwards / h
    return {
        "temp_surface": air + difference,
        "h": h,
        "q_conv": outwards,
        "q_longwave": 0 * h,
        "q_solar": 0 * h,
        "q_inside": -outwards,
        "in_range": wind <= (strongest or np.inf),
    }


def wall_figures(name, correlation):
    series = wall_series(name, correlation)
    temp, h, inwards = series["temp_surface"], series["h"], series["q_inside"]
    return {
        "temp_surface_min": temp.min(),
        "temp_surface_max": temp.max(),
        "h_min": h.min(),
        "h_mean": h.mean(),
        "h_max": h.max(),
        "heat_loss_kwh_m2": -inwards[inwards < 0].sum() * STEP / KWH,
        "heat_gain_kwh_m2": inwards[inwards > 0].sum() * STEP / KWH,
        "hours_below_dew_point": np.mean(temp < at(TIME, TEMP_DEW)) * 48,
        "share_out_of_range": np.mean(~series["in_range"]),
    }


def close_to(expected, key):
    """The inner faces still exchange a little radiation, which the network leaves out."""
    return pytest.approx(expected, abs=0.005) if key.startswith("temp_") else pytest.approx(expected, rel=2e-3)


def assert_figures(found, expected):
    assert {key: found[key] for key in expected} == {key: close_to(value, key) for key, value in expected.items()}


def loads(correlation):
    """Heating and cooling in W for each minute, of each zone and of both."""
    minutes = np.arange(30, 2 * DAY, 60)
    walls = sum(area * wall_series(name, correlation, minutes)["q_inside"] for name, (_, area, _) in WALLS.items())
    leak = 100 * AIR_CHANGES / HOUR * air_heat_capacity(ELEVATION) * (at(minutes, TEMP_AIR) - TEMP_STORE)
    floor = FLOOR_AREA * (TEMP_GROUND - TEMP_STORE) / (FLOOR_RESISTANCE + 1 / H_INSIDE)
    found = {
        name: {"heating": np.maximum(-gained, 0), "cooling": np.maximum(gained, 0)}
        for name, gained in {"room": walls + GAINS, "store": leak + floor}.items()
    }
    return found | {"building": {load: found["room"][load] + found["store"][load] for load in ("heating", "cooling")}}


def load_figures(name, correlation):
    found = {}
    for load, power in loads(correlation)[name].items():
        found[f"{load}_kwh"] = power.sum() * 60 / KWH
        found[f"peak_{load}_kw"] = power.reshape(-1, 60).mean(axis=1).max() / 1000
    return found
