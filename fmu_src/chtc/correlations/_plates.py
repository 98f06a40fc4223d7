"""Exterior correlations from flat plates in wind tunnels, and the design rules derived from them."""

from chtc import wind
from chtc._graph import Value, maximum, minimum, pick, sqrt, where
from chtc._quantities import ROUGHNESS
from chtc._smoothing import by_angle, by_value
from chtc.correlations._entry import (
    AT_SURFACE,
    FREE_STREAM,
    STATION,
    WALLS,
    Range,
    Wind,
    correlation,
    speeds,
)
from chtc.correlations._evidence import DEFRAEYE, FLAT_PLATE, MIRSADEGHI, UNDOCUMENTED, Site


@correlation(
    "Jürges (1924)", source=f"{DEFRAEYE}, Eq. 3", experiment="flat_plate", wind=FREE_STREAM,
    site=Site("a vertical copper plate, 0.5 m square", any_tilt=True),
)  # fmt: skip
def jurges(Vf: Value) -> Value:
    """h = 4.0 Vf + 5.6 below 5 m/s, else 7.1 Vf^0.78"""
    return by_value(Vf, 5, 4.0 * Vf + 5.6, 7.1 * Vf**0.78)


@correlation(
    "McAdams (1954)", source=f"{MIRSADEGHI}, Eq. 2 and Table 2", experiment="flat_plate", wind=FREE_STREAM,
    ranges=(speeds(0, 30.48),), factors="wind_speed texture", programs=("ESP-r", "IES", "IDA", "EnergyPlus"),
    site=Site("Jürges's copper plate", any_tilt=True), verdict=FLAT_PLATE,
    notes=("The three roughest classes count as rough. Each program changes this model: see its variants.",),
)  # fmt: skip
def mcadams(Vf: Value, rough: Value) -> Value:
    """h = 5.678 (m + n (Vf/0.3048)^p). Below 4.88 m/s (m, n, p) is (0.99, 0.21, 1) if smooth and (1.09, 0.23, 1)
    if rough; above, (0, 0.50, 0.78) and (0, 0.53, 0.78)"""
    feet_per_second = Vf / 0.3048
    slow = where(rough, 1.09, 0.99) + where(rough, 0.23, 0.21) * feet_per_second
    fast = where(rough, 0.53, 0.50) * feet_per_second**0.78
    return 5.678 * by_value(Vf, 4.88, slow, fast)


@correlation(
    "CIBS Guide (1979)", source=f"{MIRSADEGHI}, Eqs. 9 to 11", experiment="flat_plate",
    wind=Wind("Vloc", "1, 3 or 9 m/s by exposure on a roof, and 2/3 of that on a wall",
              lambda exposure, roof: wind.cibs_roof_speed(exposure) * where(roof, 1, 2 / 3)),
    factors="wind_speed shelter", programs=("ESP-r", "TAS"), verdict=FLAT_PLATE,
    notes=('A design rule: it ignores the actual wind unless wind_at is "reference".',),
)  # fmt: skip
def cibs(Vloc: Value) -> Value:
    """h = 4.1 Vloc + 5.8"""
    return 4.1 * Vloc + 5.8


def sparrow(V: Value, Wf: Value, Rf: Value, P: Value, A: Value) -> Value:
    """The forced part of BLAST and TARP (Eq. 14)."""
    return 2.537 * Wf * Rf * sqrt(P / A) * V**0.5


DETAILED = "wind_speed orientation slope terrain texture temperature size"
_ROOF_NOTE = "The source does not say how to treat a roof: it is taken as windward, and flagged."
WINDWARD_LIMIT = (
    "The windward limit is 100° in BLAST, Modelica Buildings and IDEAS, and 90° in today's EnergyPlus and ESP-r."
)
_SIGN_RULE = (
    f"{MIRSADEGHI} pick the natural part by the sign of ΔT alone, which holds only for a surface that faces up. "
    "Here the larger form applies whenever buoyancy lifts air off the surface."
)


@correlation(
    "BLAST (1981)", source=f"{MIRSADEGHI}, Eqs. 13 to 17", experiment="flat_plate",
    wind=Wind("V", "U (centre_height/9.14)^(1/gamma)",
              lambda wind_speed, centre_height, gamma: wind.blast_speed(wind_speed, centre_height, gamma)),
    faces=WALLS, factors=DETAILED, programs=("BLAST", "EnergyPlus"), notes=(_ROOF_NOTE,),
    verdict=FLAT_PLATE, conflicts=(WINDWARD_LIMIT, _SIGN_RULE),
)  # fmt: skip
def blast(V: Value, theta: Value, hn: Value, Rf: Value, P: Value, A: Value) -> Value:
    """h = hn + 2.537 Wf Rf (P V / A)^0.5; Wf is 1, or 0.5 for θ > 100°"""
    Wf = by_angle(theta, {100: 1.0, 180: 0.5})
    return hn + sparrow(V, Wf, Rf, P, A)


@correlation(
    "TARP (1983)", source=f"{MIRSADEGHI}, Eq. 19 and Table 5", experiment="flat_plate",
    wind=Wind("V", "U β (centre_height/10)^α, with α and β by terrain",
              lambda wind_speed, centre_height, terrain: wind.tarp_speed(wind_speed, centre_height, terrain)),
    faces=WALLS, factors=DETAILED, programs=("TARP", "EnergyPlus"), notes=(_ROOF_NOTE,),
    verdict=FLAT_PLATE, conflicts=(WINDWARD_LIMIT, _SIGN_RULE),
)  # fmt: skip
def tarp(V: Value, theta: Value, hn: Value, Rf: Value, P: Value, A: Value) -> Value:
    """As blast, on TARP's wind profile"""
    return blast(V, theta, hn, Rf, P, A)


def _nbs_coefficients(roughness: Value) -> list[Value]:
    table = (
        (11.58, 12.49, 10.79, 8.23, 10.22, 8.23),
        (5.894, 4.065, 4.192, 4.0, 3.1, 3.33),
        (0.0, 0.028, 0.0, -0.057, 0.0, -0.036),
    )
    return [pick(roughness, dict(zip(ROUGHNESS, row, strict=True))) for row in table]


def _nbs_peak(roughness: Value) -> Value:
    """The speed at which the parabola turns down; out of reach if it never does."""
    _, E, F = _nbs_coefficients(roughness)
    return E / (2 * maximum(-F, 1e-9))


NBS_RANGES = (
    Range("wind speed as a share of the parabola's peak", lambda V, roughness: V / _nbs_peak(roughness), high=1,
          stated=False),
)  # fmt: skip
NBS_NOTES = (
    "Includes long-wave radiation: a simulation must leave its own long-wave term out.",
    "For medium_smooth and very_smooth the speed is held at the parabola's peak, 35 and 46 m/s.",
)


@correlation(
    "NBS polynomial (1976)", source=f"{MIRSADEGHI}, Eq. 20 and Table 6", experiment="flat_plate", wind=STATION,
    ranges=NBS_RANGES, factors="wind_speed texture", programs=("NBSLD", "EnergyPlus"), includes_radiation=True,
    site=Site("samples 0.3 m square in parallel flow", any_tilt=True), verdict=FLAT_PLATE, notes=NBS_NOTES,
)  # fmt: skip
def nbs_polynomial(U: Value, roughness: Value) -> Value:
    """h = D + E U + F U², with D, E and F by roughness"""
    D, E, F = _nbs_coefficients(roughness)
    held = minimum(U, _nbs_peak(roughness))
    return D + E * held + F * held**2


@correlation(
    "Jayamaha et al. (1996)", source=f"{MIRSADEGHI}, Eq. 21; {DEFRAEYE}, Table 1", experiment="flat_plate",
    wind=STATION, faces=WALLS, ranges=(speeds(0, 4),), programs=("ESP-r",),
    site=Site("a free-standing wall, 1.8 by 1.2 m, outdoors", rough=False), verdict=FLAT_PLATE,
    conflicts=(f"{MIRSADEGHI} find the wind speed undefined; {DEFRAEYE} place it above the wall. "
               "The station wind is used, as in ESP-r.",),
)  # fmt: skip
def jayamaha(U: Value) -> Value:
    """h = 1.444 U + 4.955"""
    return 1.444 * U + 4.955


@correlation(
    "ISO 6946",
    source=f'{MIRSADEGHI}, Eq. 34, as the "British standard"',
    experiment="unstated",
    wind=STATION,
    programs=("ESP-r",),
    verdict=UNDOCUMENTED,
    notes=("The standard means the speed over the surface; the station wind is used, as in ESP-r.",),
)
def iso6946(U: Value) -> Value:
    """h = 4 U + 4"""
    return 4 * U + 4


@correlation(
    "Nusselt and Jürges (1922)", source="EnergyPlus", experiment="flat_plate", wind=AT_SURFACE,
    factors="wind_speed terrain", programs=("EnergyPlus",), in_papers=False,
)  # fmt: skip
def nusselt_jurges(Vz: Value) -> Value:
    """h = 5.8 + 3.94 Vz"""
    return 5.8 + 3.94 * Vz


@correlation(
    "Mitchell (1976)", source="EnergyPlus", experiment="unstated", wind=AT_SURFACE,
    factors="wind_speed terrain size", programs=("EnergyPlus",), forced_only=True, in_papers=False,
)  # fmt: skip
def mitchell(Vz: Value, building_volume: Value) -> Value:
    """h = 8.6 Vz^0.6 / L^0.4, with L the cube root of building_volume"""
    L = building_volume ** (1 / 3)
    return 8.6 * Vz**0.6 / L**0.4


@correlation(
    "A fixed value", source=f"{MIRSADEGHI}, section 2.18", experiment="unstated", factors="",
    programs=("TRNSYS", "SUNREL", "ESP-r", "IES", "EnergyPlus"),
    notes=("Taken as convection alone: a simulation adds long-wave exchange to it.",),
)  # fmt: skip
def constant(h_constant: Value) -> Value:
    """h = h_constant"""
    return h_constant
