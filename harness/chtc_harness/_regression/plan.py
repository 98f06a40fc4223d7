"""What to drive an FMU through: a sweep or a weather file. Values are in the units of chtc's own FMUs."""

import itertools
from collections.abc import Mapping
from typing import Any

import numpy as np

from chtc import InputError, wind
from chtc._for_harness import QUANTITIES, ZERO_CELSIUS, PathLike, unknown
from chtc_harness._regression.subject import Subject
from chtc_harness._weather.weather import read_weather

# Every band edge in the catalogue. Each is bracketed, not hit: on the edge itself, correct programs differ by rounding.
ANGLE_EDGES = (10, 11.25, 15, 22.5, 33.75, 45, 56.25, 67.5, 70, 75, 78.75, 90, 100, 105, 112.5, 135, 157.5, 165)
SPEED_EDGES = (1, 2, 4.88, 5)
_VARIATIONS: tuple[dict[str, Any], ...] = (
    {"wind_at": "reference"},
    {"tilt": 0.0, "centre_height": 10.0},
    {"tilt": 180.0},
    {"tilt": 30.0, "azimuth": 250.0, "roughness": "very_smooth", "terrain": "city", "exposure": "sheltered"},
    {"azimuth": 40.0, "width": 3.0, "height": 2.0, "centre_height": 20.0, "facade_width": 35.0, "building_height": 28.0,
     "building_volume": 9000.0, "roughness": "very_rough", "terrain": "urban", "exposure": "severe"},
    {"smooth": True},
)  # fmt: skip
_DRIVEN = ("wind_speed", "wind_direction", "T_surface", "T_air", "T_sky", "irradiance", "h")


def _sweep() -> np.ndarray:
    """Rows of wind speed, angle of incidence and ΔT, shuffled so that any stretch of them is varied."""
    at_station = [edge / wind.speed_at_height(1.0, 5.0) for edge in SPEED_EDGES[2:]]
    speeds = [
        0,
        0.02,
        0.4,
        3,
        8,
        14,
        25,
        *(edge + side for edge in (*SPEED_EDGES, *at_station) for side in (-0.01, 0.01)),
    ]
    angles = [sign * (edge + side) for edge in ANGLE_EDGES for side in (-0.01, 0.01) for sign in (1, -1)]
    rows = [
        *itertools.product(speeds, (0, 60, 180), (-10, -0.5, 0, 0.5, 20)),
        *itertools.product((1.5, 6), angles, (8,)),
    ]
    return np.array(rows)[np.argsort(np.arange(len(rows)) * 0.6180339887 % 1)]


def _rows(columns: Mapping[str, np.ndarray], inputs: list[str]) -> list[list[float]]:
    return np.column_stack([columns[name] for name in inputs]).round(10).tolist()


def _columns(
    speed: Any, direction: Any, delta_t: Any, temp_air: Any, temp_sky: Any, irradiance: Any
) -> dict[str, np.ndarray]:
    values = (
        speed,
        np.radians(direction % 360),
        temp_air + delta_t + ZERO_CELSIUS,
        temp_air + ZERO_CELSIUS,
        temp_sky + ZERO_CELSIUS,
        irradiance,
        4 + 4 * speed,
    )
    return dict(zip(_DRIVEN, np.broadcast_arrays(*values), strict=True))


def standard_parameters(subject: Subject, given: Mapping[str, Any] | None) -> tuple[dict[str, Any], dict[str, Any]]:
    """What to set in the FMU, and every standard parameter as far as it is known: both in FMU units."""
    to_set, known = {}, subject.starts()
    for name, value in (given or {}).items():
        if name in QUANTITIES and name not in subject.named("input"):
            known[name] = value = QUANTITIES[name].to_si(QUANTITIES[name].check(value))
            if subject.accepts(name, value):
                to_set[name] = value
        elif name in subject.named("parameter"):
            to_set[name] = value
        else:
            raise InputError(f"{subject.path}: {unknown('parameter', name, subject.named('parameter'))}")
    return to_set, known


def make_plan(subject: Subject, given: Mapping[str, Any] | None, weather: PathLike | None) -> dict[str, Any]:
    """The sweep is repeated, thinned, for each variation of parameters that the FMU has and the user left open."""
    inputs = [name for name in _DRIVEN if name in subject.named("input")]
    if not inputs:
        raise InputError(
            f"{subject.path} has none of the inputs {', '.join(_DRIVEN[:4])}. Its inputs are: "
            f"{', '.join(subject.named('input')) or 'none'}. Map them, as in --map wind_speed=ITS_NAME"
        )
    fixed, known = standard_parameters(subject, given)
    if weather is not None:
        w = read_weather(weather)
        sun = w.dhi + 0.5 * w.dni
        columns = _columns(w.wind_speed, w.wind_direction, 0.03 * sun - 3, w.temp_air, w.temp_sky, sun)
        return {
            "step": w.interval,
            "inputs": inputs,
            "scenarios": [{"parameters": fixed, "rows": _rows(columns, inputs)}],
        }
    sweep, scenarios = _sweep(), []
    for variation in ({}, *_VARIATIONS):
        changes = {
            name: QUANTITIES[name].to_si(value) for name, value in variation.items() if name not in (given or {})
        }
        changes = {name: value for name, value in changes.items() if subject.accepts(name, value)}
        if changes or not variation:
            speed, angle, delta_t = sweep[:: 1 if variation in ({}, _VARIATIONS[0]) else 4].T
            azimuth = np.degrees({"azimuth": np.pi, **known, **changes}["azimuth"])
            columns = _columns(speed, azimuth + angle, delta_t, 10.0, -5.0, 30 * np.maximum(delta_t, 0))
            scenarios.append({"parameters": fixed | changes, "rows": _rows(columns, inputs)})
    return {"step": 600.0, "inputs": inputs, "scenarios": scenarios}
