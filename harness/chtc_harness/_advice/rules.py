"""Which correlations suit a surface, and why. The rules come from the papers; docs/choosing.md sets them out."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

import chtc
from chtc._for_harness import PathLike, is_roof, is_rough
from chtc_harness._case.case import Case, Surface
from chtc_harness._case.climate import Climate
from chtc_harness._case.file import CaseLike, load_case
from chtc_harness._case.weather_keys import load_weather

RECOMMENDED, FITS, NEAREST = "recommended", "fits", "nearest"
_NOT_FOR_ROOFS = "The review found no model for roofs that it could recommend."


@dataclass(frozen=True)
class Candidate:
    """``verdict`` is "recommended" (by the review), "fits", or "nearest" (it does not fit; nothing does)."""

    correlation: str
    verdict: str
    share_in_range: float
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class Advice:
    """The candidates for one surface, best first."""

    surface: str
    fits: bool
    summary: str
    candidates: tuple[Candidate, ...]

    @property
    def advised(self) -> list[str]:
        return [c.correlation for c in self.candidates if c.verdict != NEAREST]


def _wall_options(storeys: int, p: Any, isolated: bool) -> Iterator[tuple[str, str, str]]:
    H, W = p["building_height"], p["facade_width"]
    one = ("liu_harris", "mowitt") if p["exposure"] == "sheltered" else ("mowitt", "liu_harris")
    if storeys == 1:
        yield from ((name, RECOMMENDED, "the review recommends it for one storey") for name in one)
    if 6 <= storeys <= 8:
        for name in ("ashrae_task_group", "loveday_taki"):
            yield name, RECOMMENDED, f"the review recommends it for six to eight storeys; this building has {storeys}"
    if storeys in (4, 5):
        yield "loveday_taki", FITS, f"its authors recommend it for four to eight storeys; this building has {storeys}"
    if isolated and min(H, W) >= 10 and max(H, W) <= 150:
        yield (
            "montazeri",
            FITS,
            f"it covers windward facades of isolated buildings of this size, {W:g} m wide and {H:g} m high",
        )
    if isolated and min(H, W) >= 7 and max(H, W) <= 15:
        yield "defraeye", FITS, "the building is isolated and close to its 10 m cube"
    if isolated and storeys == 1 and W <= 15:
        yield "emmel", FITS, "the building is isolated and close to its one-storey block"
    if storeys <= 3:
        yield "doe2", FITS, "it is meant for low-rise buildings, though the review doubts its roughness multipliers"
    if 50 <= H <= 120:
        yield "sharples", FITS, "it was measured on a 78 m tower, though at a single point near the top edge"


def _roof_options(storeys: int, p: Any, isolated: bool) -> Iterator[tuple[str, str, str]]:
    if p["tilt"] <= 10 and storeys <= 4:
        yield "clear_roof", FITS, "it was measured on flat roofs of low buildings"
        if not isolated:
            yield "hagishima_tanimoto", FITS, "it was measured on a sheltered two-storey roof"
        if isolated and storeys == 1:
            yield "emmel", FITS, "it includes the flat roof of an isolated one-storey block"


def _nearest(storeys: int, roof: bool) -> Iterator[tuple[str, str, str]]:
    if roof:
        yield from (
            (name, NEAREST, "it is one of the few measured on a roof, a low and flat one")
            for name in ("clear_roof", "hagishima_tanimoto")
        )
    elif storeys <= 3:
        yield from ((name, NEAREST, "the review recommends it for one storey") for name in ("mowitt", "liu_harris"))
    else:
        yield from (
            (name, NEAREST, "the review recommends it for six to eight storeys")
            for name in ("ashrae_task_group", "loveday_taki")
        )


def _caveats(c: chtc.Correlation, p: Any) -> Iterator[str]:
    """Each counts against a candidate among equals."""
    if c.reference_wind != "U":
        yield f"it was fitted to {c.reference_wind}, so the station wind must be converted"
    if is_rough(p["roughness"]) and "texture" not in c.factors and "rough" not in c.building:
        yield f"it comes from smooth surfaces, and this one is {p['roughness']}"
    if ("sheltered" in c.building) != (p["exposure"] == "sheltered"):
        yield (
            "its site was sheltered, and this one is not"
            if "sheltered" in c.building
            else "it does not account for this site's shelter"
        )
    if c.experiment == "cfd":
        yield "it is forced convection only, so h is zero in calm air"


def advise_surface(case: Case, surface: Surface, climate: Climate) -> Advice:
    p, weather = surface.parameters, climate.weather
    roof, isolated = (
        bool(is_roof(p["tilt"])),
        p["terrain"] in ("water", "open", "rural") and p["exposure"] != "sheltered",
    )
    rules: Callable[..., Iterator[tuple[str, str, str]]] = _roof_options if roof else _wall_options
    options = [] if p["tilt"] > 135 else list(rules(case.storeys, p, isolated))
    within = (weather.time >= climate.time[0] - weather.interval) & (
        weather.time <= climate.time[-1] + weather.interval
    )
    ranked = []
    for name, verdict, reason in options or _nearest(case.storeys, roof):
        c = chtc.get(name)
        inside = c.in_range(
            wind_speed=weather.wind_speed[within],
            wind_direction=weather.wind_direction[within],
            temp_surface=20,
            temp_air=10,
            **p,
        )
        share, caveats = float(np.mean(inside)), list(_caveats(c, p))
        leeward = ["leeward it falls back to defraeye"] if name == "montazeri" else []
        reasons = (reason, f"{share:.0%} of this weather is inside its range", *leeward, *caveats)
        # Montazeri and Blocken's is the only one to know the building's size: it leads where it applies half the time.
        tier = 0 if verdict == RECOMMENDED else 1 if name == "montazeri" and share >= 0.5 else 2
        ranked.append(((tier, 0.1 * len(caveats) - share), Candidate(name, verdict, share, reasons)))
    candidates = tuple(candidate for _, candidate in sorted(ranked, key=lambda pair: pair[0]))
    kind = "roof" if roof else "wall" if p["tilt"] <= 135 else "soffit"
    described = f"a {kind} of a {case.storeys}-storey building in {p['terrain']} terrain"
    if not options:
        summary = f"Nothing fits {described}. These come nearest; run `chtc compare` to see how much it matters."
    elif candidates[0].verdict == RECOMMENDED:
        summary = f"The review has a recommendation for {described}."
    else:
        gap = _NOT_FOR_ROOFS if roof else "The review recommends models only for one storey and for six to eight."
        summary = f"{gap} These fit {described}."
    return Advice(surface.name, bool(options), summary, candidates)


def advise_on(case: Case, climate: Climate) -> list[Advice]:
    return [advise_surface(case, surface, climate) for surface in case.exterior]


def advise(case: CaseLike = None, *, weather: PathLike | None = None) -> list[Advice]:
    """Rank the correlations for each outside surface of a case."""
    loaded = load_case(case)
    return advise_on(loaded, Climate(loaded, load_weather(loaded, weather)))
