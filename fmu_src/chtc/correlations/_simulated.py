"""Exterior correlations fitted to CFD."""

import math
from collections.abc import Iterable
from dataclasses import replace

from chtc import nusselt
from chtc._graph import Value, clamp, minimum, where
from chtc._smoothing import EDGE, by_angle, by_side
from chtc.correlations._entry import ABOVE_ROOF, STATION, WALLS, Range, correlation, speeds, tested_directions
from chtc.correlations._evidence import DEFRAEYE, Site

_CFD = {"experiment": "cfd", "wind": STATION, "forced_only": True}


def _isolated(description: str, height: tuple[float, float], width: tuple[float, float]) -> Site:
    """All the simulated buildings were smooth, and stood alone."""
    return Site(description, rough=False, sheltered=False, height=height, width=width)


_HEAD_ON = tested_directions(first=0, step=180)
_CUBE = _isolated("an isolated 10 m cube", height=(10, 10), width=(10, 10))
_BLOCK = _isolated("an isolated building, 6 by 8 m and 2.7 m high", height=(2.7, 2.7), width=(6, 8))


def _defraeye_leeward(U: Value) -> Value:
    return 2.27 * U**0.83


@correlation(
    "Defraeye, Blocken and Carmeliet (2011)", source=f"{DEFRAEYE}, Eq. 7", faces=WALLS,
    ranges=(speeds(0.15, 7.5), _HEAD_ON), factors="wind_speed orientation",
    site=replace(_CUBE, description=f"{_CUBE.description}, wind normal to a face"),
    error_bands=(f"Over a facade, the local h differs from this mean by about 25 %; see {DEFRAEYE}, section 3.4.1.",
                 f"The windward formula is within 3 % of its simulations; see {DEFRAEYE}, Table 5."),
    **_CFD,
)  # fmt: skip
def defraeye(U: Value, theta: Value) -> Value:
    """h = 5.01 U^0.85 windward, 2.27 U^0.83 leeward"""
    return by_side(theta, 5.01 * U**0.85, _defraeye_leeward(U))


@correlation(
    "Defraeye, Blocken and Carmeliet (2010)", source=f"{DEFRAEYE}, Table 3", faces="windward",
    ranges=(speeds(0.05, 5), _HEAD_ON), site=_CUBE, **_CFD,
)  # fmt: skip
def defraeye_2010(U: Value) -> Value:
    """h = 5.15 U^0.82"""
    return 5.15 * U**0.82


def _emmel_wall(U: Value, theta: Value) -> Value:
    bands = {22.5: (5.15, 0.81), 67.5: (3.34, 0.84), 112.5: (4.78, 0.71), 157.5: (4.05, 0.77), 180: (3.54, 0.76)}
    return by_angle(theta, {edge: a * U**b for edge, (a, b) in bands.items()})


_EMMEL_SPEEDS = speeds(1, 15)


@correlation(
    "Emmel, Abadie and Mendes (2007)", source=f"EnergyPlus; the first band is in {DEFRAEYE}, Table 3",
    factors="wind_speed attack_angle orientation slope", programs=("EnergyPlus",), in_papers=False,
    notes=("For a roof, azimuth is the normal of its long side.",), site=replace(_BLOCK, roofs=True),
    ranges=(_EMMEL_SPEEDS,), **_CFD,
)  # fmt: skip
def emmel(U: Value, incidence: Value, roof: Value) -> Value:
    """h = a U^b, by θ up to 22.5, 67.5, 112.5, 157.5 and 180°. Wall: (5.15, 0.81), (3.34, 0.84), (4.78, 0.71),
    (4.05, 0.77), (3.54, 0.76). Roof: (5.11, 0.78), (4.60, 0.79), (3.67, 0.85), (4.60, 0.79), (5.11, 0.78)"""
    normal, oblique, along = 5.11 * U**0.78, 4.60 * U**0.79, 3.67 * U**0.85
    on_roof = by_angle(incidence, {22.5: normal, 67.5: oblique, 112.5: along, 157.5: oblique, 180: normal})
    on_wall = _emmel_wall(U, incidence)
    return where(roof, on_roof, on_wall)


@correlation(
    "Emmel, Abadie and Mendes (2007), long wall", source=f"{DEFRAEYE}, Table 3", faces="windward",
    site=_BLOCK, ranges=(_EMMEL_SPEEDS, _HEAD_ON), **_CFD,
)  # fmt: skip
def emmel_long_wall(U: Value) -> Value:
    """h = 4.84 U^0.82"""
    return 4.84 * U**0.82


@correlation(
    "Blocken et al. (2009)", source=f"EnergyPlus; the first band is in {DEFRAEYE}, Table 3", faces="windward",
    ranges=(speeds(1, 4),), factors="wind_speed attack_angle", programs=("EnergyPlus",),
    site=_CUBE, in_papers=False, notes=("A leeward wall falls back to emmel.",), **_CFD,
)  # fmt: skip
def blocken(U: Value, theta: Value) -> Value:
    """h = a U^b, by θ up to 11.25, 33.75, 56.25 and 90°: (4.6, 0.89), (5.0, 0.80), (4.6, 0.84), (4.5, 0.81)"""
    windward = by_angle(theta, {11.25: 4.6 * U**0.89, 33.75: 5.0 * U**0.80, 56.25: 4.6 * U**0.84, 90: 4.5 * U**0.81})
    leeward = _emmel_wall(U, theta)
    return by_side(theta, windward, leeward)


# Table 3 of Montazeri and Blocken, in its order: the powers of (W, H, θ), and the coefficient.
MONTAZERI = {
    (0, 0, 0): 6.584,
    (1, 0, 0): -8.761e-2, (2, 0, 0): 1.009e-3, (3, 0, 0): -5.668e-6, (4, 0, 0): 1.166e-8,
    (0, 1, 0): 3.769e-2, (0, 2, 0): -4.649e-4, (0, 3, 0): 3.214e-6, (0, 4, 0): -8.676e-9,
    (0, 0, 1): -5.991e-2, (0, 0, 2): 1.506e-3, (0, 0, 3): -1.305e-5, (0, 0, 4): -1.865e-8,
    (1, 1, 0): 3.968e-4, (1, 2, 0): -3.683e-6, (1, 3, 0): 1.281e-8,
    (1, 0, 1): 1.593e-3, (1, 0, 2): -3.984e-5, (1, 0, 3): 3.559e-7,
    (2, 1, 0): -3.737e-6, (2, 2, 0): 3.657e-8, (2, 3, 0): -1.296e-10,
    (2, 0, 1): -1.390e-5, (2, 0, 2): 3.473e-7, (2, 0, 3): -3.092e-9,
    (3, 1, 0): 1.224e-8, (3, 2, 0): -1.235e-10, (3, 3, 0): 4.433e-13,
    (3, 0, 1): 4.544e-8, (3, 0, 2): -1.133e-9, (3, 0, 3): 1.002e-11,
    (0, 1, 1): 6.239e-4, (0, 1, 2): -2.694e-5, (0, 1, 3): 2.006e-7,
    (0, 2, 1): -6.178e-6, (0, 2, 2): 2.428e-7, (0, 2, 3): -1.828e-9,
    (0, 3, 1): 2.047e-8, (0, 3, 2): -8.424e-10, (0, 3, 3): 6.410e-12,
}  # fmt: skip


def polynomial(terms: Iterable[tuple[tuple[int, ...], float]], *variables: Value) -> Value:
    """Σ a x^i y^j ..., nested by Horner's rule with the last variable outermost."""
    if not variables:
        return sum(a for _, a in terms)
    by_power: dict[int, list[tuple[tuple[int, ...], float]]] = {}
    for powers, a in terms:
        by_power.setdefault(powers[-1], []).append((powers[:-1], a))
    total = polynomial(by_power[max(by_power)], *variables[:-1])
    for exponent in reversed(range(max(by_power))):
        total = total * variables[-1]
        if exponent in by_power:
            total = total + polynomial(by_power[exponent], *variables[:-1])
    return total


@correlation(
    "Montazeri and Blocken (2018)", source="Montazeri and Blocken (2018), Table 3", faces="windward",
    ranges=(speeds(1, math.inf),
            Range("facade_width", lambda facade_width: facade_width, 10, 80, "m"),
            Range("building_height", lambda building_height: building_height, 10, 80, "m"),
            Range("angle of incidence", lambda theta: theta, 0, 78.75, "°", lambda theta: theta <= 90 + EDGE)),
    factors="wind_speed attack_angle size",
    site=_isolated("isolated buildings, 10 to 80 m high and wide", height=(10, 80), width=(10, 80)),
    error_bands=("It is within 4 % of further simulations on average, and 7 % at most; see "
                 "Montazeri and Blocken (2018), section 4.3.",),
    notes=("From 80 to 150 m the paper fits its own extrapolations, not simulations: such sizes are computed, and "
           "flagged. Beyond that the polynomial is nonsense, so W, H and θ are clamped.",
           "A leeward wall falls back to defraeye.",
           "The simulations ran at 1 to 4 m/s; the paper finds h/U^0.84 independent of speed, and means it for "
           "stronger wind too. Weaker wind is flagged, as the simulations leave buoyancy out."),
    **_CFD,
)  # fmt: skip
def montazeri(U: Value, theta: Value, facade_width: Value, building_height: Value) -> Value:
    """h = U^0.84 Σ a W^i H^j θ^k, 40 terms, with W = facade_width, H = building_height and θ in degrees"""
    W, H, angle = clamp(facade_width, 10, 150), clamp(building_height, 10, 150), minimum(theta, 78.75)
    shape = polynomial(MONTAZERI.items(), W, H, angle)
    return by_side(theta, U**0.84 * shape, _defraeye_leeward(U))


_XUE_RE, _XUE_GR = (2.5e3, 1e5), (1e6, 6e8)


@correlation(
    "Xue et al. (2022)",
    source="Xue et al. (2022), Tables 4 and 5",
    experiment="scale_model",
    wind=ABOVE_ROOF,
    ranges=(
        Range("Reynolds number", lambda V, building_height: nusselt._xue_numbers(V, 0, building_height)[0], *_XUE_RE),
        Range("Grashof number", lambda dT, building_height: nusselt._xue_numbers(0, dT, building_height)[1], *_XUE_GR),
    ),
    factors="wind_speed attack_angle orientation slope temperature size",
    site=Site("CFD of a 0.2 m cube"),
    notes=(
        "Re and Gr are clamped to the range of the paper's cases and flagged. A real building is always outside "
        "it: unclamped, the lee formula would give about 1,000 W/m²K at 10 m/s.",
        "Faces by θ: windward to 15°, oblique windward to 75°, side to 105°, lee 1 to 135°, lee 2 to 165°, then "
        "lee; a roof is the top. Only a picture in the paper tells lee 1 from lee 2: their order is a choice.",
        "Air has fixed properties, ν = 1.5e-5 m²/s, which reproduce the paper's Table 8. The paper's 4.84 % error "
        "is in ln Nu, not in h. Its support vector model cannot be rebuilt, as the data is unpublished.",
    ),
)
def xue(VR: Value, dT: Value, theta: Value, roof: Value, building_height: Value) -> Value:
    """ln Nu = c0 + c1 ln Re + c2 ln Gr + c3 (ln Re)² + c4 ln Re ln Gr, on building_height"""
    reynolds, grashof, k = nusselt._xue_numbers(VR, dT, building_height)
    Re, Gr = clamp(reynolds, *_XUE_RE), clamp(grashof, *_XUE_GR)
    faces = {
        15: "windward",
        75: "oblique_windward",
        105: "side",
        135: "oblique_lee_1",
        165: "oblique_lee_2",
        180: "lee",
    }
    wall = by_angle(theta, {edge: nusselt.xue(Re, Gr, face) for edge, face in faces.items()})
    Nu = where(roof, nusselt.xue(Re, Gr, "top"), wall)
    return Nu * k / building_height
