"""The outcome of a run: series, and their summary."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from chtc import SimulationError
from chtc._for_harness import ZERO_CELSIUS
from chtc_harness._case.case import Case, Surface
from chtc_harness._case.climate import Climate
from chtc_harness._engine.building import ZONE_TOTALS
from chtc_harness._engine.jobs import SERIES, TOTALS
from chtc_harness._engine.masters import Outcome

FORMAT_VERSION = 1
BALANCE_LIMIT = 1e-3
_KWH = 3.6e6


@dataclass
class Run:
    """``surfaces[name][column]`` and ``zones[name][column]`` are arrays over ``time``, as in the CSV files."""

    time: np.ndarray
    surfaces: dict[str, dict[str, np.ndarray]]
    zones: dict[str, dict[str, np.ndarray]]
    summary: dict[str, Any]
    _case: Case
    _climate: Climate


def _residual(label: str, gained: list[float], exchanged: float) -> float:
    """What the terms of a balance leave over, as a share of the heat exchanged."""
    residual = abs(sum(gained)) / max(exchanged, 1.0)
    if not residual <= BALANCE_LIMIT:
        raise SimulationError(f"the energy balance of {label} is off by {residual:.2%} of the heat exchanged")
    return residual


def _surface(
    surface: Surface, outcome: Outcome, suffix: str, climate: Climate
) -> tuple[dict[str, np.ndarray], dict[str, Any]]:
    names = ("temp_surface", "h", *SERIES[2:], "in_range")
    series = {name: outcome.series[source + suffix] for name, source in zip(names, (*SERIES, "in_range"), strict=True)}
    series["temp_surface"] -= ZERO_CELSIUS
    solar, conv, longwave, inside, stored = (outcome.totals[name + suffix] for name in TOTALS)
    step, temp, flux = climate.step, series["temp_surface"], series["q_inside"]
    exchanged = step * sum(np.abs(series[name]).sum() for name in SERIES[2:]) / 2
    return series, {
        "correlation": surface.chosen.name,
        "construction": surface.construction.name,
        "area": surface.area,
        "temp_surface_min": float(temp.min()),
        "temp_surface_max": float(temp.max()),
        "h_min": float(series["h"].min()),
        "h_mean": float(series["h"].mean()),
        "h_max": float(series["h"].max()),
        "heat_loss_kwh_m2": float(-np.minimum(flux, 0).sum() * step / _KWH) + 0.0,
        "heat_gain_kwh_m2": float(np.maximum(flux, 0).sum() * step / _KWH),
        "hours_below_dew_point": np.count_nonzero(temp < climate.temp_dew[1:]) * step / 3600,
        "share_out_of_range": 1 - np.count_nonzero(series["in_range"]) / temp.size,
        "energy_kwh_m2": {name[2:]: outcome.totals[name + suffix] / _KWH for name in TOTALS},
        "energy_balance_residual": _residual(
            repr(surface.name), [solar, -conv, -longwave, -inside, -stored], exchanged
        ),
        "warm_up_days": outcome.warm_up_days,
    }


def _loads(heating: np.ndarray, cooling: np.ndarray, step: float) -> dict[str, float]:
    """Peaks are means over clock hours."""
    totals, peaks = {}, {}
    for name, power in (("heating", heating), ("cooling", cooling)):
        energy = np.concatenate([[0], np.cumsum(power) * step])
        hours = np.arange(0, power.size * step + 1, min(3600, power.size * step))
        hourly = np.diff(np.interp(hours, step * np.arange(energy.size), energy)) / hours[1]
        totals[f"{name}_kwh"], peaks[f"peak_{name}_kw"] = float(energy[-1] / _KWH), float(hourly.max() / 1000)
    return totals | dict(reversed(peaks.items()))


def _zone(name: str, outcome: Outcome, suffix: str, step: float) -> tuple[dict[str, np.ndarray], dict[str, Any]]:
    series = {"temp_air": outcome.series["T_zone" + suffix] - ZERO_CELSIUS}
    for load in ("heating", "cooling"):
        energy = outcome.series[f"E_{load}{suffix}"]
        series[load] = np.maximum(np.diff(energy, prepend=energy[-1] - outcome.totals[f"E_{load}{suffix}"]), 0) / step
    heating, cooling, other, faces, stored = (outcome.totals[total + suffix] for total in ZONE_TOTALS)
    terms = [heating, -cooling, other, faces, -stored]
    return series, {
        **_loads(series["heating"], series["cooling"], step),
        "temp_air_min": float(series["temp_air"].min()),
        "temp_air_max": float(series["temp_air"].max()),
        "energy_balance_residual": _residual(f"the zone {name!r}", terms, max(sum(map(abs, terms)) / 2, 1e4)),
    }


def collect(case: Case, climate: Climate, outcomes: list[Outcome], inputs: dict[str, Any], notes: list[str]) -> Run:
    """``outcomes`` are those of the surfaces without a zone, in order, and then that of the zones."""
    summary: dict[str, Any] = {"format_version": FORMAT_VERSION, "inputs": inputs, "notes": notes, "surfaces": {}}
    result, alone = Run(climate.time[1:], {}, {}, summary, case, climate), iter(outcomes)
    for i, surface in enumerate(case.surfaces):
        if surface.boundary == "outside":
            source = (outcomes[-1], f"_{i}") if surface.zone else (next(alone), "")
            result.surfaces[surface.name], summary["surfaces"][surface.name] = _surface(surface, *source, climate)
    if case.zones:
        summary["zones"] = {}
        for z, zone in enumerate(case.zones):
            result.zones[zone.name], summary["zones"][zone.name] = _zone(zone.name, outcomes[-1], f"_z{z}", case.step)
        heating, cooling = (
            np.sum([series[load] for series in result.zones.values()], axis=0) for load in ("heating", "cooling")
        )
        summary["building"] = _loads(heating, cooling, case.step)
    return result
