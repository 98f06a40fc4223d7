"""Exterior correlations measured on real buildings."""

from dataclasses import replace

from chtc import air, wind
from chtc._graph import Value, equals, log, maximum, minimum, negate, sqrt, where
from chtc._smoothing import by_side, never_calm
from chtc.correlations._entry import (
    ABOVE_ROOF,
    AT_SURFACE,
    NEAR_FACADE,
    STATION,
    WALLS,
    Wind,
    correlation,
    speeds,
)
from chtc.correlations._evidence import (
    ASSUMED_ROUGHNESS,
    ASSUMED_WIND,
    DEFRAEYE,
    MIRSADEGHI,
    ONE_STOREY,
    SETUP_UNKNOWN,
    SIX_TO_EIGHT_STOREYS,
    UNDOCUMENTED,
    Site,
)
from chtc.correlations._terms import in_quadrature

SIDES = "wind_speed orientation"


def sturrock_normal(V: Value) -> Value:
    return 6 * V + 5.7


STURROCK = {
    "experiment": "full_scale", "faces": "windward", "verdict": SETUP_UNKNOWN,
    "site": Site("a tower 26 m high", rough=False, height=(26, 26)),
}  # fmt: skip


@correlation(
    "Sturrock (1971)", source=f"{MIRSADEGHI}, Eqs. 22 and 23", wind=ABOVE_ROOF, factors="wind_speed shelter",
    programs=("ESP-r",), **STURROCK,
)  # fmt: skip
def sturrock(VR: Value, exposure: Value) -> Value:
    """h = 6.1 VR + 11.4 for severe exposure, else 6 VR + 5.7"""
    return where(equals(exposure, "severe"), 6.1 * VR + 11.4, sturrock_normal(VR))


ASHRAE_LOCAL = Wind(
    "Vloc", "0.3 m from the facade: windward 0.25 U but at least 0.5, leeward 0.05 U + 0.3", wind.ashrae_local_speed
)


@correlation(
    "ASHRAE task group (1975)", source=f"{MIRSADEGHI}, Eqs. 24 to 26", experiment="full_scale", wind=ASHRAE_LOCAL,
    faces=WALLS, factors=SIDES, programs=("ESP-r",), verdict=SIX_TO_EIGHT_STOREYS, recommended_storeys=(6, 8),
    site=Site("six storeys, L-shaped, smooth", rough=False, storeys=(6, 6), height=(18, 18)),
    notes=("The task group gives no range. Ito et al. (1972), whose data it used, measured at 0.5 to 13 m/s above the "
           f"roof and 0.5 to 3.5 m/s near the facade; see {DEFRAEYE}, Table 1.",),
)  # fmt: skip
def ashrae_task_group(Vloc: Value) -> Value:
    """h = 18.6 Vloc^0.605"""
    return 18.6 * Vloc**0.605


NICOL = {
    "experiment": "full_scale", "faces": WALLS, "ranges": (speeds(0, 5),), "verdict": SETUP_UNKNOWN,
    "site": Site("a window in the Canadian Arctic, at night", rough=False),
    "conflicts": (
        f"{DEFRAEYE} print 4.35 V + 7.55; {MIRSADEGHI}, Xue et al. (2022) and ESP-r have 7.55 V + 4.35. The 1977 "
        "paper was not available, so both are here: nicol and nicol_espr.",
        f"{MIRSADEGHI} call the model windward; {DEFRAEYE} list it for both sides, as is done here.",
    ),
}  # fmt: skip


@correlation("Nicol (1977)", source=f"{DEFRAEYE}, Table 1", wind=ABOVE_ROOF, programs=("ESP-r",), **NICOL)
def nicol(VR: Value) -> Value:
    """h = 4.35 VR + 7.55"""
    return 4.35 * VR + 7.55


_SHARPLES = {
    "source": f"{DEFRAEYE}, Table 1", "experiment": "full_scale", "faces": WALLS,
    "site": Site("the edge of the 18th floor of a tower 78 m high", height=(78, 78), width=(20, 36)),
}  # fmt: skip


@correlation("Sharples (1984)", wind=STATION, ranges=(speeds(0, 12),), factors=SIDES, **_SHARPLES)
def sharples(U: Value, theta: Value) -> Value:
    """h = 2.9 U + 5.3 windward, 1.5 U + 4.1 leeward"""
    return by_side(theta, 2.9 * U + 5.3, 1.5 * U + 4.1)


def _sharples_wind(wind_speed: Value, theta: Value) -> Value:
    """sharples_local solved for Vloc, at the h of sharples: both were measured at the same point."""
    return maximum((sharples(wind_speed, theta) - 5.1) / 1.7, 0)


@correlation(
    "Sharples (1984), on the local wind",
    wind=Wind("Vloc", "1 m from the facade, as Sharples's two results imply: windward (2.9 U + 0.2)/1.7, leeward "
              "(1.5 U − 1)/1.7; never below 0", _sharples_wind),
    ranges=(speeds(0.5, 20),), factors=SIDES, **_SHARPLES,
    notes=('From the station wind it repeats sharples. Use it with a known local wind, and wind_at "reference".',),
)  # fmt: skip
def sharples_local(Vloc: Value) -> Value:
    """h = 1.7 Vloc + 5.1"""
    return 1.7 * Vloc + 5.1


LOVEDAY_TAKI = {
    "experiment": "full_scale", "faces": WALLS, "programs": ("ESP-r",), "verdict": SIX_TO_EIGHT_STOREYS,
    "site": Site("the 6th floor of eight storeys, 28 m high, smooth; meant for four to eight storeys",
                 rough=False, storeys=(8, 8), height=(28, 28), width=(9, 21)),
}  # fmt: skip


@correlation(
    "Loveday and Taki (1996)", source=f"{MIRSADEGHI}, Table 7", wind=ABOVE_ROOF, ranges=(speeds(0.5, 16),),
    factors=SIDES, recommended_storeys=(6, 8), **LOVEDAY_TAKI,
    notes=("VR was measured 11 m above the roof. On that building, in open terrain, the wind at building_height is "
           "5 % weaker.",),
    conflicts=(f"The range starts at 0.5 m/s in {DEFRAEYE}, as here, and at 0 in {MIRSADEGHI}.",),
)  # fmt: skip
def loveday_taki(VR: Value, theta: Value) -> Value:
    """h = 2.0 VR + 8.91 windward, 1.772 VR + 4.93 leeward"""
    return by_side(theta, 2.0 * VR + 8.91, 1.772 * VR + 4.93)


def _loveday_taki_wind(wind_speed: Value, building_height: Value, terrain: Value, theta: Value) -> Value:
    VR = ABOVE_ROOF.convert(wind_speed, building_height, terrain)
    return wind.loveday_taki_local_speed(VR, theta)


@correlation(
    "Loveday and Taki (1996), on the local wind", source=f"{MIRSADEGHI}, Tables 7 and 8",
    wind=Wind("Vloc", "1 m from the facade: 0.68 VR − 0.5 for θ < 70°, 0.2 VR − 0.1 to 90°, then 0.157 VR − 0.027; "
              "never below 0", _loveday_taki_wind),
    ranges=(speeds(0.5, 9),), factors="wind_speed attack_angle orientation", forced_only=True,
    conflicts=("Xue et al. (2022) call both formulas leeward; the first is windward.",
               f"The range is that of {DEFRAEYE}; {MIRSADEGHI} give 0 to 9.5 m/s."),
    **LOVEDAY_TAKI,
)  # fmt: skip
def loveday_taki_local(Vloc: Value, theta: Value) -> Value:
    """h = 16.15 Vloc^0.397 windward, 16.25 Vloc^0.503 leeward"""
    return by_side(theta, 16.15 * Vloc**0.397, 16.25 * Vloc**0.503)


TWO_THIRDS = Wind("Vloc", "2/3 of the station wind", lambda wind_speed: 2 * wind_speed / 3)
READ_TOO_EARLY = "ESP-r's HTCEXT takes 2/3 of the speed a line before it sets that speed. Here its intent is followed."


@correlation(
    "Loveday mixed", source=f"{MIRSADEGHI}, Eq. 33", experiment="unstated", wind=TWO_THIRDS, programs=("ESP-r",),
    verdict=UNDOCUMENTED, forced_only=True, conflicts=(READ_TOO_EARLY,),
    notes=(f"Known only from ESP-r's source; {MIRSADEGHI} found no publication.",),
)  # fmt: skip
def loveday_mixed(Vloc: Value) -> Value:
    """h = 16.7 Vloc^0.5"""
    return 16.7 * Vloc**0.5


def _hagishima_wind(wind_speed: Value, building_height: Value, terrain: Value, theta: Value, roof: Value) -> Value:
    above_roof = ABOVE_ROOF.convert(wind_speed, building_height, terrain)
    return where(roof, above_roof, wind.liu_harris_local_speed(wind_speed, theta))


def _hagishima_local_wind(
    wind_speed: Value, building_height: Value, terrain: Value, theta: Value, roof: Value
) -> Value:
    """On a roof, the turbulent form solved for its speed, at the h of the plain form: both come from one roof."""
    V = _hagishima_wind(wind_speed, building_height, terrain, theta, roof)
    return where(roof, (_hagishima_roof(V) - 6.42) / 3.96, V)


HAGISHIMA = {
    "experiment": "full_scale", "factors": "wind_speed slope", "verdict": ASSUMED_WIND,
    "site": Site("a sheltered two-storey roof, and a 2.4 m cube on a four-storey roof; rough",
                 rough=True, sheltered=True, roofs=True, storeys=(2, 4), height=(9.9, 16.5), width=(15.3, 26.8)),
}  # fmt: skip
HAGISHIMA_RANGES = (
    speeds(0.2, 7.5, "on a roof", lambda roof: roof),
    speeds(0.5, 3, "on a wall", lambda roof: negate(roof)),
)


_BORROWED_FOR_WALLS = (
    "The wall's wind was measured 0.13 m from a cube on a roof, and no relation to the station wind is reported. "
    f"Liu and Harris's is borrowed; {MIRSADEGHI}, section 3.2.1, cite it to show that ESP-r's 2/3 U is too high."
)


def _hagishima_roof(VR: Value) -> Value:
    return 2.28 * VR + 8.18


def _hagishima_wall(V: Value) -> Value:
    return 10.21 * V + 4.47


@correlation(
    "Hagishima and Tanimoto (2003)", source=f"{MIRSADEGHI}, Eqs. 28 and 29",
    wind=Wind("V", "on a roof VR, the undisturbed wind at building_height; on a wall Vloc by Liu and Harris's "
              "relation", _hagishima_wind),
    ranges=HAGISHIMA_RANGES, programs=("ESP-r",),
    notes=("VR was measured 0.6 m above a sheltered roof, so the undisturbed wind probably overstates it.",
           _BORROWED_FOR_WALLS),
    conflicts=(f"{MIRSADEGHI} doubt that it suits leeward walls; {DEFRAEYE} list it for both sides.",),
    **HAGISHIMA,
)  # fmt: skip
def hagishima_tanimoto(V: Value, roof: Value) -> Value:
    """h = 2.28 VR + 8.18 on a roof, 10.21 Vloc + 4.47 on a wall"""
    return where(roof, _hagishima_roof(V), _hagishima_wall(V))


@correlation(
    "Hagishima and Tanimoto (2003), with turbulence", source=f"{DEFRAEYE}, Table 1",
    wind=Wind("Vloc", "0.13 m from the surface: on a roof (2.28 VR + 1.76)/3.96, as the paper's two results for it "
              "imply; on a wall by Liu and Harris's relation", _hagishima_local_wind),
    ranges=(speeds(0.5, 3),), **HAGISHIMA,
    notes=('The converted roof wind already holds the site\'s turbulence: give turbulent_energy with a known local '
           'wind, and wind_at "reference".', _BORROWED_FOR_WALLS),
)  # fmt: skip
def hagishima_tanimoto_turbulent(Vloc: Value, turbulent_energy: Value, roof: Value) -> Value:
    """h = 3.96 s + 6.42 on a roof, 10.21 s + 4.47 on a wall; s = (Vloc² + 2 turbulent_energy)^0.5"""
    s = sqrt(Vloc**2 + 2 * turbulent_energy)
    return where(roof, 3.96 * s + 6.42, _hagishima_wall(s))


@correlation(
    "Zhang et al. (2004)", source=f"{DEFRAEYE}, Table 1", experiment="full_scale", wind=NEAR_FACADE, faces=WALLS,
    ranges=(speeds(1, 7),), site=Site("a 3 m cube", storeys=(1, 1), height=(3, 3), width=(3, 3)),
    notes=("Vloc is held at the parabola's peak, 43.5 m/s.",
           "Its wind was measured 0.2 m from the wall, and no relation to the station wind is reported. Liu and "
           "Harris's is borrowed, as it too comes from a small one-storey building."),
)  # fmt: skip
def zhang(Vloc: Value) -> Value:
    """h = −0.0203 Vloc² + 1.766 Vloc + 12.263"""
    held = minimum(Vloc, 1.766 / (2 * 0.0203))
    return -0.0203 * held**2 + 1.766 * held + 12.263


def mowitt_sides(V: Value, windward: float = 2.38, leeward: float = 2.86) -> tuple[Value, Value]:
    """The forced part, windward and leeward."""
    return windward * V**0.89, leeward * V**0.617


def mowitt_sum(forced: Value, dT: Value) -> Value:
    natural = 0.84 * abs(dT) ** (1 / 3)
    return in_quadrature(forced, natural)


def doe2_sum(forced: Value, hn: Value, Rf: Value) -> Value:
    return hn + Rf * (in_quadrature(forced, hn) - hn)


_TEST_ROOMS = Site("windows of a one-storey test facility", rough=False, storeys=(1, 1))
MOWITT = {"experiment": "full_scale", "faces": WALLS, "site": _TEST_ROOMS}
DOE2 = {**MOWITT, "site": replace(_TEST_ROOMS, any_tilt=True), "verdict": ASSUMED_ROUGHNESS}  # its hn knows the tilt
_MOWITT_A_B = "a is 2.38 ± 0.036 windward and 2.86 ± 0.098 leeward; b is 0.89 ± 0.009 and 0.617 ± 0.017"


@correlation(
    "MoWiTT (Yazdanian and Klems 1994)", source=f"{MIRSADEGHI}, Eq. 30 and Table 9", wind=STATION,
    factors=f"{SIDES} temperature", programs=("ESP-r", "EnergyPlus"),
    verdict=ONE_STOREY, recommended_storeys=(1, 1), notes=("For smooth surfaces.",), ranges=(speeds(0, 12),), **MOWITT,
    error_bands=(f"{_MOWITT_A_B}; the natural constant is 0.84 ± 0.015; see {MIRSADEGHI}, Table 9.",),
)  # fmt: skip
def mowitt(U: Value, theta: Value, dT: Value) -> Value:
    """h = ((0.84 |ΔT|^(1/3))² + (a U^b)²)^0.5; (a, b) is (2.38, 0.89) windward, (2.86, 0.617) leeward"""
    forced = by_side(theta, *mowitt_sides(U))
    return mowitt_sum(forced, dT)


@correlation(
    "DOE-2 (1994)", source=f"{MIRSADEGHI}, Eqs. 31 and 32", wind=STATION, factors=f"{SIDES} slope texture temperature",
    programs=("DOE-2", "EnergyPlus"), ranges=(speeds(0, 12),),
    error_bands=(f"{_MOWITT_A_B}; see {MIRSADEGHI}, Table 9. None is known for Rf.",),
    notes=("For low-rise buildings. It takes its forced part, and so its range, from MoWiTT.",), **DOE2,
)  # fmt: skip
def doe2(U: Value, theta: Value, hn: Value, Rf: Value) -> Value:
    """h = hn + Rf ((hn² + (a U^b)²)^0.5 − hn), with a and b as in mowitt"""
    forced = by_side(theta, *mowitt_sides(U))
    return doe2_sum(forced, hn, Rf)


_LIU_HARRIS = {
    "source": f"{MIRSADEGHI}, Tables 10 and 11", "experiment": "full_scale", "faces": WALLS, "factors": SIDES,
    "programs": ("ESP-r",), "verdict": ONE_STOREY,
    "site": Site("one storey, 5.6 m high, sheltered, smooth",
                 rough=False, sheltered=True, storeys=(1, 1), height=(5.6, 5.6), width=(8.5, 8.5)),
}  # fmt: skip


@correlation(
    "Liu and Harris (2007)", wind=STATION, ranges=(speeds(0, 16),), recommended_storeys=(1, 1),
    notes=(f"Of its three forms, {MIRSADEGHI} advise this one.",), **_LIU_HARRIS,
)  # fmt: skip
def liu_harris(U: Value, theta: Value) -> Value:
    """h = 1.53 U + 1.43 windward, 0.90 U + 3.28 leeward"""
    return by_side(theta, 1.53 * U + 1.43, 0.90 * U + 3.28)


@correlation(
    "Liu and Harris (2007), on the roof-level wind",
    wind=Wind("VR", "1 m above the roof: windward 0.55 U + 0.67, leeward 0.43 U + 0.24", wind.liu_harris_roof_speed),
    ranges=(speeds(0, 9),), notes=("A model for walls, despite its name.",),
    conflicts=(f"The leeward intercept is 2.64 in {MIRSADEGHI} and ESP-r, as here, and 2.66 in {DEFRAEYE}.",),
    **_LIU_HARRIS,
)  # fmt: skip
def liu_harris_roof(VR: Value, theta: Value) -> Value:
    """h = 2.08 VR + 2.97 windward, 1.57 VR + 2.64 leeward"""
    return by_side(theta, 2.08 * VR + 2.97, 1.57 * VR + 2.64)


@correlation(
    "Liu and Harris (2007), on the local wind", wind=NEAR_FACADE, ranges=(speeds(0, 3),),
    conflicts=(f"The range ends at 3 m/s in {MIRSADEGHI}, as here, and at 3.5 in {DEFRAEYE}.",), **_LIU_HARRIS,
)  # fmt: skip
def liu_harris_local(Vloc: Value, theta: Value) -> Value:
    """h = 6.31 Vloc + 3.32 windward, 5.03 Vloc + 3.19 leeward"""
    return by_side(theta, 6.31 * Vloc + 3.32, 5.03 * Vloc + 3.19)


@correlation(
    "Clear, Gartland and Winkelmann (2003)", source="EnergyPlus, and other programs' accounts of the paper",
    experiment="full_scale", wind=AT_SURFACE, faces="roof",
    factors="wind_speed terrain texture temperature size", programs=("EnergyPlus",),
    site=Site("two flat commercial roofs", roofs=True), in_papers=False,
    notes=("Air properties are taken at the film temperature.",
           "The paper is reported to use laminar forced convection on a cold roof below Re = 5e5. That is left "
           "out: the forced part is always turbulent."),
    conflicts=("EnergyPlus's version mixes kinematic viscosity with density, so its results differ.",),
)  # fmt: skip
def clear_roof(
    Vz: Value, temp_surface: Value, temp_air: Value, dT: Value, film: Value, k_air: Value, Rf: Value, A: Value, P: Value
) -> Value:
    """h = η (k/Ln) Nu + (k/x) Rf 0.0296 Re^0.8 Pr^(1/3). Nu is 0.15 Ra^(1/3) on a warm roof and 0.27 Ra^(1/4) on a
    cold one; Ln = A/P, x = √A/2, η = s/(1 + s), s = ln(1 + Gr/Re²); Ra and Gr on Ln, Re on x"""
    Ln, x = A / P, sqrt(A) / 2
    Gr, Re = air.grashof(temp_surface, temp_air, Ln), air.reynolds(never_calm(Vz), x, film)
    Ra = Gr * air.PRANDTL
    natural = k_air / Ln * where(dT > 0, 0.15 * Ra ** (1 / 3), 0.27 * Ra**0.25)
    s = log(1 + Gr / maximum(Re**2, 1e-100))
    eta = where(Re > 0, s / (1 + s), 1.0)
    return eta * natural + k_air / x * Rf * 0.0296 * Re**0.8 * air.PRANDTL ** (1 / 3)
