"""The further runs that a comparison with measurements needs, and its rankings."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from chtc_harness._case.case import Case, Construction, Surface
from chtc_harness._results.measurements import Measurements
from chtc_harness._results.ranking import ABSORPTANCE_CHANGES, Ranking, rank
from chtc_harness._results.study import Summary


def _variant_name(correlation: str, change: str) -> str:
    return f"{correlation} with a {change} absorptance"


def _varied(case: Case, measurements: Measurements) -> set[str]:
    """The surfaces that were measured and are opaque."""
    return {
        s.name for s in case.exterior if s.name in measurements.compared and isinstance(s.construction, Construction)
    }


def absorptance_variants(name: str, case: Case, measurements: Measurements) -> Iterator[tuple[str, Case]]:
    """The case with a lower and a higher absorptance where it was measured, and without what cannot affect that."""
    varied = _varied(case, measurements)
    needs_zones = any(surface.zone for surface in case.surfaces if surface.name in varied)
    needed = [surface for surface in case.surfaces if surface.name in varied or (surface.zone and needs_zones)]

    def changed(surface: Surface, amount: float) -> Surface:
        if surface.name not in varied:
            return surface
        assert isinstance(surface.construction, Construction)
        absorptance = min(max(surface.construction.solar_absorptance + amount, 0.0), 1.0)
        return replace(surface, construction=replace(surface.construction, solar_absorptance=absorptance))

    for change, amount in ABSORPTANCE_CHANGES.items() if varied else ():
        surfaces = tuple(changed(surface, amount) for surface in needed)
        yield _variant_name(name, change), replace(case, surfaces=surfaces, zones=case.zones if needs_zones else ())


def rankings(names: list[str], results: Mapping[str, Summary], case: Case, measurements: Measurements) -> list[Ranking]:
    """``names`` are the correlations that ran. ``results`` holds their runs, and those of their variants."""

    def errors(runs: Mapping[str, str], surface: str, quantity: str) -> dict[str, Any]:
        return {name: results[run]["measured"][surface][quantity] for name, run in runs.items() if run in results}

    found = []
    for surface, series in measurements.compared.items():
        for quantity in series:
            ranking = rank(surface, quantity, errors({name: name for name in names}, surface, quantity))
            for name, statistics in ranking.errors.items():
                statistics["add_natural"] = results[name]["surfaces"][surface]["add_natural"]
            for change in ABSORPTANCE_CHANGES if surface in _varied(case, measurements) else ():
                if variants := errors({name: _variant_name(name, change) for name in names}, surface, quantity):
                    ranking.by_absorptance[change] = rank(surface, quantity, variants)
            found.append(ranking)
    return found
