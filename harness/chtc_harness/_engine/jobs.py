"""From a case to jobs: which FMUs, with which parameters and inputs."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from chtc._for_harness import QUANTITIES, ZERO_CELSIUS
from chtc.export._for_harness import (
    HOST,
    SUFFIXES,
    Model,
    cache_entry,
    cells,
    compilers,
    layer_parameters,
    native_fmu,
    python_fmu,
    shared_library,
    wall_model,
)
from chtc_harness._case.case import Case, Construction, Surface
from chtc_harness._case.climate import Climate
from chtc_harness._engine.masters import Job

SERIES = ("T_surface", "h_applied", "q_conv", "q_longwave", "q_solar", "q_inside")
TOTALS = ("E_solar", "E_conv", "E_longwave", "E_inside", "E_stored")
# Newton's method stops at a correction of this times 300 K. It converges quadratically, so far less is left.
_TOLERANCE = 1e-5


def driver() -> Path:
    """The compiled stepping loop."""
    source, tools = Path(__file__).with_name("driver.c").read_text(), compilers(None)
    name = "driver" + SUFFIXES[HOST]

    def make(folder: Path) -> None:
        (folder / name).write_bytes(shared_library(tools, "driver", {"driver.c": source}))

    return cache_entry("driver", [source, tools[0].identity], make) / name


def in_fmu_units(parameters: Mapping[str, Any]) -> dict[str, Any]:
    """Arrays become one entry for each element."""
    flat: dict[str, Any] = {}
    for name, value in parameters.items():
        if isinstance(value, list):
            flat |= {f"{name}[{i + 1}]": item for i, item in enumerate(value)}
        else:
            flat[name] = QUANTITIES[name].to_si(value) if name in QUANTITIES else value
    return flat


def wall_parameters(case: Case, surface: Surface, facade: bool) -> dict[str, Any]:
    """Correlation parameters are in Python's units, the others in the FMU's."""
    construction = surface.construction
    assert isinstance(construction, Construction)
    own = (
        dict(surface.parameters) if facade else {name: surface.parameters[name] for name in ("tilt", "width", "height")}
    )
    if not facade:
        own["longwave"] = not surface.chosen.includes_radiation
    return (
        own
        | layer_parameters(construction.layers)
        | {
            "solar_absorptance": construction.solar_absorptance,
            "emissivity": construction.emissivity,
            "h_inside": case.film.h,
            "T_start": case.temp_inside + ZERO_CELSIUS,
        }
    )


def surface_model(case: Case, surface: Surface, facade: bool, with_values: bool = False) -> Model:
    """Without values, surfaces of the same shape share one build."""
    assert isinstance(surface.construction, Construction)
    layers = surface.construction.layers
    values = wall_parameters(case, surface, facade) if with_values else None
    return wall_model(
        surface.chosen if facade else None, (len(layers), cells(layers)), case.film.correlation, case.rain, values
    )


def weather_inputs(case: Case, climate: Climate) -> dict[str, np.ndarray]:
    inputs = {
        "wind_speed": climate.wind_speed,
        "wind_direction": np.radians(climate.wind_direction),
        "T_air": climate.temp_air + ZERO_CELSIUS,
        "T_sky": climate.temp_sky + ZERO_CELSIUS,
    }
    return inputs | ({"wet": climate.rain[0], "T_wet_bulb": climate.rain[1] + ZERO_CELSIUS} if case.rain else {})


def wall_inputs(case: Case, climate: Climate) -> dict[str, np.ndarray]:
    """What all surfaces without a zone share."""
    return weather_inputs(case, climate) | {"T_inside": np.full(climate.steps + 1, case.temp_inside + ZERO_CELSIUS)}


def surface_jobs(case: Case, climate: Climate, engine: str, compiler: str) -> list[Job]:
    """One for each surface that belongs to no zone."""
    facade = engine == "native"
    shared = wall_inputs(case, climate)
    loop, jobs = driver() if facade else None, []
    for surface in case.surfaces:
        if surface.zone is None:
            wall = native_fmu(surface_model(case, surface, facade), compiler=compiler)
            beam, diffuse, _ = climate.irradiance(surface.parameters)
            partner = None if facade else (python_fmu(surface.chosen).unpacked, in_fmu_units(surface.parameters))
            jobs.append(
                Job(
                    f"the surface {surface.name!r}",
                    wall.unpacked,
                    in_fmu_units(wall_parameters(case, surface, facade)),
                    {**shared, "irradiance": beam + diffuse},
                    case.step,
                    list(SERIES),
                    ["in_range"],
                    list(TOTALS),
                    ["E_stored"],
                    _TOLERANCE,
                    loop,
                    partner,
                )
            )
    return jobs
