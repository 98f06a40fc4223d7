"""What is recorded beside each formula, and how a formula gets its arguments."""

import functools
import math
import operator
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from chtc import wind
from chtc._graph import Value, equals, floor, negate, symbol, where
from chtc._quantities import QUANTITIES
from chtc._smoothing import EDGE
from chtc.correlations._evidence import NOT_ASSESSED, UNKNOWN_SITE, Site, Verdict
from chtc.correlations._terms import TERMS, in_quadrature

Formula = Callable[..., Value]

FACTORS = (
    "wind_speed", "attack_angle", "orientation", "slope", "terrain", "shelter", "texture", "temperature", "size",
)  # fmt: skip
"""The nine factors of Mirsadeghi et al. (2013), section 3.1."""
FACES = ("windward", "leeward", "roof")
INSIDE_FACES = ("wall", "floor", "ceiling")
_SPEEDS = ("U", "Vz", "Vf", "VR", "Vloc", "V")


@dataclass(frozen=True)
class Wind:
    """The speed that a correlation was fitted to, and how it follows from the station wind."""

    symbol: str
    description: str
    convert: Formula


STATION = Wind("U", "station wind at 10 m", lambda wind_speed: wind_speed)
AT_SURFACE = Wind(
    "Vz",
    "undisturbed wind at centre_height",
    lambda wind_speed, centre_height, terrain: wind.speed_at_height(wind_speed, centre_height, terrain),
)
FREE_STREAM = Wind("Vf", "free stream, taken as the undisturbed wind at centre_height", AT_SURFACE.convert)
ABOVE_ROOF = Wind(
    "VR",
    "above the roof, taken as the undisturbed wind at building_height",
    lambda wind_speed, building_height, terrain: wind.speed_at_height(wind_speed, building_height, terrain),
)
NEAR_FACADE = Wind(
    "Vloc",
    "near the facade, by Liu and Harris's relation: windward 0.26 U + 0.06, leeward 0.19 U + 0.14",
    wind.liu_harris_local_speed,
)


@dataclass(frozen=True)
class Range:
    """A range of ``value``, which applies only ``when`` that holds. If not ``stated``, its numbers are ours."""

    label: str
    value: Formula
    low: float = -math.inf
    high: float = math.inf
    unit: str = ""
    when: Formula | None = None
    wording: str = ""
    stated: bool = True

    def __str__(self) -> str:
        return f"{self.label}: {self.span}{'' if self.stated else ', a limit set by this library'}"

    @property
    def span(self) -> str:
        if self.wording:
            return self.wording
        unit = self.unit if self.unit in ("", "°") else f" {self.unit}"
        if self.low == -math.inf:
            return f"up to {self.high:g}{unit}"
        return f"from {self.low:g}{unit}" if self.high == math.inf else f"{self.low:g} to {self.high:g}{unit}"


def speeds(low: float, high: float, where: str = "", when: Formula | None = None) -> Range:
    """The range of the reference wind speed."""
    return Range(f"reference wind speed {where}".strip(), lambda V: V, low, high, "m/s", when)


_PLUMB = 10
"""In degrees: a surface this close to vertical or to flat counts as such."""
_NEARLY = 22.5
"""In degrees: a wind this close to a direction that the source tested counts as tested."""


def _not_roof(roof: Value) -> Value:
    return negate(roof)


def _tilts(walls: bool, roofs: bool, any_tilt: bool) -> list[Range]:
    def tilt_range(covered: str, low: float, high: float, when: Formula | None = None) -> Range:
        return Range(f"tilt (the source covers {covered})", lambda tilt: tilt, low, high, "°", when, stated=False)

    if any_tilt:
        return [] if roofs else [tilt_range("walls", 45 + 3 * EDGE, 135)]
    vertical = tilt_range("vertical walls", 90 - _PLUMB, 90 + _PLUMB, _not_roof if roofs else None)
    flat = tilt_range("flat roofs", 0, _PLUMB, (lambda roof: roof) if walls else None)
    return [limit for limit, applies in ((vertical, walls), (flat, roofs)) if applies]


def _without(side: str, low: float, high: float) -> Range:
    return Range(f"angle of incidence (the source has no {side} wall)", lambda theta: theta, low, high, "°", _not_roof)


_SIDES = {"windward": _without("windward", 90 + 3 * EDGE, 180), "leeward": _without("leeward", 0, 90)}
"""For each side, the range of a source that lacks it."""


def tested_directions(first: float, step: float) -> Range:
    """For a source whose wind came only at θ = first, first + step and so on, in degrees."""

    def to_nearest(incidence: Value) -> Value:
        return abs(incidence - first - step * floor((incidence - first) / step + 0.5))

    angles = ", ".join(f"{first + n * step:g}°" for n in range(int((180 - first) // step) + 1))
    label = f"angle between the wind and the nearest that the source tested (θ = {angles})"
    return Range(label, to_nearest, high=_NEARLY, unit="°", stated=False)


def trace(formula: Formula, reference: Wind | None = None) -> Value:
    """Call a formula with symbols for whatever it names."""

    def argument(name: str) -> Value:
        if name in QUANTITIES:
            return symbol(name)
        if name in _SPEEDS and reference:
            return where(equals(symbol("wind_at"), "reference"), symbol("wind_speed"), trace(reference.convert))
        return trace(TERMS[name])

    code = getattr(formula, "__wrapped__", formula).__code__
    return formula(*map(argument, code.co_varnames[: code.co_argcount]))


@dataclass(frozen=True)
class Entry:
    """A formula and its metadata. ``Correlation`` documents the fields."""

    name: str
    as_published: Formula
    title: str
    equation: str
    source: str
    experiment: str
    group: str
    wind: Wind | None = None
    faces: tuple[str, ...] = FACES
    ranges: tuple[Range, ...] = ()
    factors: tuple[str, ...] = ("wind_speed",)
    programs: tuple[str, ...] = ()
    site: Site = UNKNOWN_SITE
    verdict: Verdict = NOT_ASSESSED
    recommended_storeys: tuple[int, int] | None = None
    error_bands: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    conflicts: tuple[str, ...] = ()
    forced_only: bool = False
    includes_radiation: bool = False
    in_papers: bool = True

    @property
    def interior(self) -> bool:
        return not set(self.faces).isdisjoint(INSIDE_FACES)

    @property
    def formula(self) -> Formula:
        """h as every form computes it: the published formula, with ``add_natural`` where that applies."""

        def with_natural(add_natural: Value, hn: Value) -> Value:
            forced = self.trace(self.as_published)
            return where(add_natural, in_quadrature(forced, hn), forced)

        return with_natural if self.forced_only else self.as_published

    def trace(self, formula: Formula) -> Value:
        return trace(formula, self.wind)

    def limits(self) -> list[Range]:
        """The entry's ranges, and the faces that the source covers expressed as ranges."""
        return [*self.tilts(), *self._missing_sides(), *self.ranges]

    @property
    def _limited_by_faces(self) -> bool:
        """An interior entry covers every face, and a fitted one has its faces among its ranges."""
        return not self.interior and self.group != "fitted"

    def tilts(self) -> list[Range]:
        """The tilts that the source covers, unless it covers all."""
        walls, roofs = any(side in self.faces for side in _SIDES), "roof" in self.faces
        return _tilts(walls, roofs, self.site.any_tilt) if self._limited_by_faces else []

    def _missing_sides(self) -> list[Range]:
        missing = [limit for side, limit in _SIDES.items() if side not in self.faces]
        return missing if self._limited_by_faces and len(missing) == 1 else []

    def holds(self, limit: Range) -> Value:
        """The graph of one range check."""
        value, inside = self.trace(limit.value), True
        if limit.low > -math.inf:
            inside = inside & (value >= limit.low - EDGE * max(1, 1e-3 * abs(limit.low)))
        if limit.high < math.inf:
            inside = inside & (value <= limit.high + EDGE * max(1, 1e-3 * abs(limit.high)))
        return inside if limit.when is None else negate(self.trace(limit.when)) | inside

    def in_range(self) -> Value:
        """The graph of all range checks together."""
        return functools.reduce(operator.and_, map(self.holds, self.limits()), True)


ENTRIES: dict[str, Entry] = {}


def correlation(title: str, **metadata: Any) -> Callable[[Formula], Formula]:
    """Enter a formula in the catalogue. Its docstring is the equation as the docs print it."""

    def register(formula: Formula) -> Formula:
        fields = {"group": "published", **metadata}
        for key in ("faces", "factors"):
            if key in fields:
                fields[key] = tuple(fields[key].split())
        equation = " ".join((formula.__doc__ or "").split())
        ENTRIES[formula.__name__] = Entry(formula.__name__, formula, title, equation, **fields)
        return formula

    return register


WALLS = "windward leeward"
