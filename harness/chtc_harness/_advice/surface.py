"""The advice for one surface, from plain data: its parameters, the number of storeys, and the wind if it is known."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

import chtc
from chtc._for_harness import PARAMETERS
from chtc_harness._advice.cautions import cautions
from chtc_harness._advice.options import (
    MIRSADEGHI,
    NEAREST,
    RECOMMENDED,
    Option,
    Setting,
    options_for,
    reliable_models,
)


class Wind(NamedTuple):
    """The station's wind over the period, in m/s and degrees."""

    speed: np.ndarray
    direction: np.ndarray


_ANY_WIND = Wind(speed=np.repeat([1.0, 3.0, 6.0], 12), direction=np.tile(np.arange(5.0, 360, 30), 3))


@dataclass(frozen=True)
class Candidate:
    """``verdict`` is "recommended" (by Mirsadeghi et al., 2013), "fits", or "nearest" (it does not fit; nothing does).

    ``reasons`` says why it is offered, then how its range covers the weather, then what speaks against it.
    ``share_in_range`` is None without weather. Unless ``range_stated``, it tells only of the faces that are covered.
    """

    correlation: str
    verdict: str
    share_in_range: float | None
    reasons: tuple[str, ...]
    range_stated: bool
    add_natural: bool
    reliability: str
    reliability_reason: str
    error_bands: tuple[str, ...]


@dataclass(frozen=True)
class Advice:
    """The candidates for one surface, best first, and the ``credible`` set that a comparison leads with."""

    surface: str
    fits: bool
    summary: str
    candidates: tuple[Candidate, ...]
    credible: tuple[str, ...]

    @property
    def advised(self) -> list[str]:
        return [c.correlation for c in self.candidates if c.verdict != NEAREST]


class AdviceList(list[Advice]):
    """The advice for each outside surface. ``notes`` tells what was assumed or repaired in the input."""

    def __init__(self, advice: Iterable[Advice] = (), notes: Iterable[str] = ()) -> None:
        super().__init__(advice)
        self.notes = list(notes)


def typical_arguments(parameters: Mapping[str, Any], wind: Wind | None) -> dict[str, Any]:
    """Arguments for a correlation before any surface temperature is known."""
    speed, direction = wind or _ANY_WIND
    return {**parameters, "wind_speed": speed, "wind_direction": direction, "temp_surface": 15, "temp_air": 10}


def advise_surface(name: str, parameters: Mapping[str, Any], storeys: int, wind: Wind | None = None) -> Advice:
    """``parameters`` are those of a correlation, in m and degrees; any that are left out take their defaults."""
    setting = Setting({q.name: q.default for q in PARAMETERS} | dict(parameters), storeys)
    ranked = sorted((_assess(option, setting, wind) for option in options_for(setting)), key=lambda pair: pair[0])
    candidates = tuple(candidate for _, candidate in ranked)
    advised = [c.correlation for c in candidates if c.verdict != NEAREST]
    return Advice(
        surface=name,
        fits=bool(advised),
        summary=_summary(setting, candidates[0].verdict),
        candidates=candidates,
        credible=tuple(sorted({*advised, *_trusted(setting)})),
    )


def _trusted(setting: Setting) -> list[str]:
    """What belongs to the credible set whether or not it is advised. Programs' variants would only repeat these."""
    if setting.roof:
        return [name for name in chtc.names(group="published") if chtc.get(name).fitted_on_roofs]
    return reliable_models(setting.storeys) or reliable_models()


def range_remark(shares: Iterable[float | None], range_stated: bool) -> str:
    """How a range covers the weather on one or more surfaces."""
    known = sorted(share for share in shares if share is not None)
    if not range_stated:
        return "its range is not stated" + (", and its source has no such surface" if known and not known[-1] else "")
    if not known:
        return "its range was not checked, for want of weather"
    span = " to ".join(dict.fromkeys((f"{known[0]:.0%}", f"{known[-1]:.0%}")))
    return f"{span} of this weather is inside its range"


def _assess(option: Option, setting: Setting, wind: Wind | None) -> tuple[tuple[int, float], Candidate]:
    """The candidate, after the key that it is ranked by."""
    correlation = chtc.get(option.correlation)
    share = float(np.mean(correlation.in_range(**typical_arguments(setting.parameters, wind))))
    reported_share = share if wind else None
    against = cautions(correlation, setting)
    candidate = Candidate(
        correlation=option.correlation,
        verdict=option.verdict,
        share_in_range=reported_share,
        reasons=(option.reason, range_remark([reported_share], correlation.range_stated), *(c.text for c in against)),
        range_stated=correlation.range_stated,
        add_natural=correlation.forced_only,
        reliability=correlation.reliability,
        reliability_reason=correlation.reliability_reason,
        error_bands=correlation.error_bands,
    )
    if option.verdict == RECOMMENDED:
        tier = 0
    elif option.correlation == "montazeri" and share >= 0.5:  # the only one to know the building's size
        tier = 1
    else:
        tier = 2
    return (tier, sum(caution.penalty for caution in against) - share), candidate


def _summary(setting: Setting, best_verdict: str) -> str:
    described = f"a {setting.kind} of a {setting.storeys}-storey building in {setting.parameters['terrain']} terrain"
    if best_verdict == NEAREST:
        return f"Nothing fits {described}. These come nearest; run `chtc compare` to see how much it matters."
    if best_verdict == RECOMMENDED:
        return f"{MIRSADEGHI} have a recommendation for {described}."
    gap = "no model for roofs" if setting.roof else "models only for one storey and for six to eight"
    return f"{MIRSADEGHI} recommend {gap}. These fit {described}."
