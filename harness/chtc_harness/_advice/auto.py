"""Make a case ready to run: load it and its climate, and settle every correlation that is "auto"."""

from dataclasses import replace

import chtc
from chtc import Correlation
from chtc._for_harness import CorrelationLike, PathLike
from chtc_harness._advice.cases import wind_of
from chtc_harness._advice.surface import advise_surface
from chtc_harness._case.case import Case, Surface
from chtc_harness._case.climate import Climate
from chtc_harness._case.file import CaseLike, correlation_or_auto, load_case
from chtc_harness._case.weather_keys import load_weather


def prepare(
    case: CaseLike, weather: PathLike | None, correlation: CorrelationLike | None
) -> tuple[Case, Climate, list[str]]:
    """The case with every correlation settled, its climate, and notes on both."""
    loaded = load_case(case)
    if correlation is not None:
        loaded = loaded.with_correlation(correlation_or_auto(correlation))
    climate = Climate(loaded, load_weather(loaded, weather))
    loaded, notes = resolve_auto(loaded, climate)
    return loaded, climate, notes


def as_advised(surface: Surface, correlation: Correlation) -> Surface:
    """The surface under this correlation, with ``add_natural`` where h would vanish in calm air."""
    if correlation.forced_only:
        surface = replace(surface, parameters={**surface.parameters, "add_natural": True})
    return replace(surface, correlation=correlation)


def resolve_auto(case: Case, climate: Climate) -> tuple[Case, list[str]]:
    """Give each surface whose correlation is "auto" its first choice, and say so."""
    surfaces, notes = [], []
    for surface in case.surfaces:
        if surface.correlation is None and surface.boundary == "outside":
            advice = advise_surface(surface.name, surface.parameters, case.storeys, wind_of(climate))
            first = advice.candidates[0]
            surface = as_advised(surface, chtc.get(first.correlation))
            natural = " with add_natural" if first.add_natural and surface.parameters["add_natural"] else ""
            caution = "" if advice.fits else " as the nearest, since nothing fits"
            notes.append(f"{surface.name}: auto chose {first.correlation}{natural}{caution}; {first.reasons[0]}.")
        surfaces.append(surface)
    return replace(case, surfaces=tuple(surfaces)), notes
