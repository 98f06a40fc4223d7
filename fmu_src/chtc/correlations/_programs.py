"""Exterior correlations as other programs implement them, quirks included."""

import math
from typing import Any

from chtc import wind
from chtc._graph import Value, maximum, minimum, sin, where
from chtc._smoothing import EDGE, by_angle, by_side, just_below
from chtc.correlations import _field, _plates
from chtc.correlations._entry import AT_SURFACE, STATION, WALLS, Wind, correlation, speeds
from chtc.correlations._evidence import FLAT_PLATE, MIRSADEGHI, REFITTED


def _in(program: str, **metadata: Any) -> dict[str, Any]:
    return {**metadata, "group": "program", "programs": (program,)}


_HTCEXT = "ESP-r's subroutine HTCEXT"
_PLATE = {"experiment": "flat_plate", "verdict": FLAT_PLATE}
_ENERGYPLUS = _in("EnergyPlus", source="EnergyPlus 25.2", wind=AT_SURFACE, in_papers=False)
_HORIZONTAL = "A surface with |cos tilt| ≥ 0.98 is always windward; any other, a pitched roof too, goes by θ."
_OLDER = f"{MIRSADEGHI} describe an older release, which kept the published a and b."
_MOWITT_RANGES = (speeds(0, 8.4),)
_RESCALED = "Its constants are MoWiTT's for a Vz of 0.70 U, so MoWiTT's range, up to 12 m/s, ends at a Vz of 8.4 m/s."


def _energyplus_theta(incidence: Value, cos_tilt: Value) -> Value:
    return where(abs(cos_tilt) >= 0.98, 0.0, incidence)


def _energyplus_forced(Vz: Value, incidence: Value, cos_tilt: Value) -> Value:
    theta = _energyplus_theta(incidence, cos_tilt)
    return by_side(theta, *_field.mowitt_sides(Vz, windward=3.26, leeward=3.55))


@correlation(
    "DOE-2 in EnergyPlus", factors=f"{_field.SIDES} slope terrain texture temperature", conflicts=(_OLDER,),
    notes=("EnergyPlus's default.", _HORIZONTAL, _RESCALED), ranges=_MOWITT_RANGES, **_field.DOE2, **_ENERGYPLUS,
)  # fmt: skip
def doe2_energyplus(Vz: Value, incidence: Value, cos_tilt: Value, hn: Value, Rf: Value) -> Value:
    """As doe2, on Vz; (a, b) is (3.26, 0.89) windward, (3.55, 0.617) leeward"""
    forced = _energyplus_forced(Vz, incidence, cos_tilt)
    return _field.doe2_sum(forced, hn, Rf)


@correlation(
    "MoWiTT in EnergyPlus", factors=f"{_field.SIDES} terrain temperature", conflicts=(_OLDER,),
    notes=(_HORIZONTAL, _RESCALED), ranges=_MOWITT_RANGES, verdict=REFITTED, **_field.MOWITT, **_ENERGYPLUS,
)  # fmt: skip
def mowitt_energyplus(Vz: Value, incidence: Value, cos_tilt: Value, dT: Value) -> Value:
    """As mowitt, on Vz; (a, b) is (3.26, 0.89) windward, (3.55, 0.617) leeward"""
    forced = _energyplus_forced(Vz, incidence, cos_tilt)
    return _field.mowitt_sum(forced, dT)


@correlation(
    "TARP in EnergyPlus", **_PLATE, faces=WALLS, factors=_plates.DETAILED,
    notes=(f'Also the "ASHRAE detailed" model of {MIRSADEGHI}.', _HORIZONTAL),
    conflicts=(_plates.WINDWARD_LIMIT,), **_ENERGYPLUS,
)  # fmt: skip
def tarp_energyplus(Vz: Value, incidence: Value, cos_tilt: Value, hn: Value, Rf: Value, P: Value, A: Value) -> Value:
    """h = hn + 2.537 Wf Rf (P Vz / A)^0.5; Wf is 1, or 0.5 for θ > 90°"""
    theta = _energyplus_theta(incidence, cos_tilt)
    Wf = by_side(theta, 1.0, 0.5)
    return hn + _plates.sparrow(Vz, Wf, Rf, P, A)


@correlation(
    "NBS polynomial in EnergyPlus (SimpleCombined)", **_PLATE, ranges=_plates.NBS_RANGES,
    factors="wind_speed terrain texture", includes_radiation=True, notes=_plates.NBS_NOTES,
    **_in("EnergyPlus", source=f"{MIRSADEGHI}, section 2.6.1", wind=AT_SURFACE),
)  # fmt: skip
def nbs_polynomial_energyplus(Vz: Value, roughness: Value) -> Value:
    """As nbs_polynomial, on Vz"""
    return _plates.nbs_polynomial(Vz, roughness)


@correlation("McAdams in EnergyPlus", **_PLATE, factors="wind_speed terrain", **_ENERGYPLUS)
def mcadams_energyplus(Vz: Value) -> Value:
    """h = 5.8 + 3.8 Vz"""
    return 5.8 + 3.8 * Vz


def _espr_horizontal(tilt: Value) -> Value:
    """Roofs and soffits alike. Exactly 45° and 135° are walls."""
    return abs(tilt - 90) > 45 + EDGE


def _espr_wind(wind_speed: Value, incidence: Value, tilt: Value) -> Value:
    head_on = maximum(minimum(0.5 * wind_speed, 0.5), 0.25 * wind_speed)
    glancing = wind_speed * abs(sin(incidence * (math.pi / 180)))
    on_wall = by_angle(incidence, {just_below(10): head_on, 90: glancing, 180: 0.25 * glancing})
    return where(_espr_horizontal(tilt), wind_speed, on_wall)


@correlation(
    "McAdams in ESP-r", source=f"{_HTCEXT}; {MIRSADEGHI}, Eqs. 3 and 5 to 8", **_PLATE,
    wind=Wind("Vloc", "U if less than 45° from horizontal; else for θ < 10° min(0.5 U, 0.5) up to U = 2, then "
              "0.25 U; to 90° U sin θ; leeward 0.25 U sin θ", _espr_wind),
    factors="wind_speed attack_angle orientation slope", notes=("ESP-r's default.",),
    conflicts=(f"{MIRSADEGHI} put θ = 10° itself in the first band, and call a tilt of exactly 45° horizontal. "
               "ESP-r's source, which is followed here, does neither.",),
    **_in("ESP-r"),
)  # fmt: skip
def mcadams_espr(Vloc: Value) -> Value:
    """h = 3 Vloc + 2.8"""
    return 3 * Vloc + 2.8


_MCADAMS = {**_PLATE, "ranges": (speeds(0, 30.48),)}


@correlation("McAdams in IES", source=f"{MIRSADEGHI}, section 2.1.2", wind=STATION, **_in("IES", **_MCADAMS))
def mcadams_ies(U: Value) -> Value:
    """As mcadams for a smooth surface, on U"""
    return _plates.mcadams(U, rough=False)


@correlation(
    "McAdams in IDA", source=f"{MIRSADEGHI}, section 2.1.3", wind=_field.ASHRAE_LOCAL, factors=_field.SIDES,
    notes=("A roof takes the windward Vloc.",), **_in("IDA", **_MCADAMS),
)  # fmt: skip
def mcadams_ida(Vloc: Value) -> Value:
    """As mcadams for a rough surface, on the ASHRAE task group's Vloc"""
    return _plates.mcadams(Vloc, rough=True)


@correlation(
    "CIBS in ESP-r", source=f"{MIRSADEGHI}, Eq. 12", wind=_field.TWO_THIRDS, conflicts=(_field.READ_TOO_EARLY,),
    **_in("ESP-r", **_PLATE),
)  # fmt: skip
def cibs_espr(Vloc: Value) -> Value:
    """h = 4.1 (2U/3) + 5.8"""
    return _plates.cibs(Vloc)


@correlation("CIBS in TAS", source=f"{MIRSADEGHI}, section 2.2.2", **_PLATE, wind=STATION, **_in("TAS"))
def cibs_tas(U: Value) -> Value:
    """h = 4.1 U + 5.8"""
    return _plates.cibs(U)


@correlation(
    "Sturrock in ESP-r", source=_HTCEXT, wind=STATION, in_papers=False, **_in("ESP-r", **_field.STURROCK),
    conflicts=(f"{MIRSADEGHI} report that ESP-r uses the exposed form, 6.1 U + 11.4; its source has this one.",),
)  # fmt: skip
def sturrock_espr(U: Value) -> Value:
    """h = 6 U + 5.7"""
    return _field.sturrock_normal(U)


@correlation("Nicol in ESP-r", source=f"{MIRSADEGHI}, Eq. 27", wind=STATION, **_in("ESP-r", **_field.NICOL))
def nicol_espr(U: Value) -> Value:
    """h = 7.55 U + 4.35"""
    return 7.55 * U + 4.35


_LOVEDAY_TAKI = _in(
    "ESP-r", source=f"{_HTCEXT}; {MIRSADEGHI}, section 2.11.1", factors=_field.SIDES, **_field.LOVEDAY_TAKI
)
_FLAT_ROOF = (
    f"ESP-r takes every surface by its azimuth, which by {MIRSADEGHI} is north for a flat roof. Here a roof of tilt 0° "
    "is always windward, as it faces no direction. For ESP-r's flat roof give tilt 0.1° and azimuth 0°."
)


def _espr_theta(incidence: Value, tilt: Value) -> Value:
    return where(tilt <= EDGE, 0.0, incidence)


@correlation(
    "Loveday and Taki in ESP-r", wind=STATION, ranges=(speeds(0.5, 16),), **_LOVEDAY_TAKI,
    conflicts=(_FLAT_ROOF, "ESP-r rounds the leeward slope, 1.772, to 1.77."),
)  # fmt: skip
def loveday_taki_espr(U: Value, incidence: Value, tilt: Value) -> Value:
    """As loveday_taki, with VR = U"""
    theta = _espr_theta(incidence, tilt)
    return _field.loveday_taki(U, theta)


def _espr_loveday_wind(wind_speed: Value, incidence: Value, tilt: Value) -> Value:
    windward, leeward = (wind.loveday_taki_local_speed(wind_speed, angle) for angle in (0.0, 180.0))
    return by_side(_espr_theta(incidence, tilt), windward, leeward)


@correlation(
    "Loveday and Taki in ESP-r, on the local wind",
    wind=Wind("Vloc", "windward 0.68 U − 0.5, leeward 0.157 U − 0.027; never below 0", _espr_loveday_wind),
    ranges=(speeds(0.5, 9),), forced_only=True, **_LOVEDAY_TAKI,
    conflicts=(_FLAT_ROOF, "Where Vloc is 0, ESP-r takes 0.001 m/s, so its h is 1.04 windward and 0.50 leeward."),
)  # fmt: skip
def loveday_taki_local_espr(Vloc: Value, incidence: Value, tilt: Value) -> Value:
    """As loveday_taki_local, with VR = U and without the band from 70 to 90°"""
    theta = _espr_theta(incidence, tilt)
    return _field.loveday_taki_local(Vloc, theta)


def _espr_hagishima_wind(wind_speed: Value, tilt: Value) -> Value:
    return where(_espr_horizontal(tilt), wind_speed, _field.TWO_THIRDS.convert(wind_speed))


@correlation(
    "Hagishima and Tanimoto in ESP-r", source=f"{_HTCEXT}; {MIRSADEGHI}, section 2.12.1",
    wind=Wind("V", "U if less than 45° from horizontal, else 2/3 U", _espr_hagishima_wind),
    ranges=_field.HAGISHIMA_RANGES, **_in("ESP-r", **_field.HAGISHIMA),
)  # fmt: skip
def hagishima_tanimoto_espr(V: Value, tilt: Value) -> Value:
    """h = 2.28 U + 8.18 on a roof or soffit less than 45° from horizontal, else 10.21 (2U/3) + 4.47"""
    return _field.hagishima_tanimoto(V, roof=_espr_horizontal(tilt))
