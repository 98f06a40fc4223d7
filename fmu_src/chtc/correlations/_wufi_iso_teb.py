"""Exterior forms from neighbouring fields: moisture in walls (WUFI), windows (ISO 15099) and urban climate (TEB)."""

import math

from chtc._graph import Value, where
from chtc._smoothing import EDGE, by_side
from chtc.correlations import _field, _plates
from chtc.correlations._entry import ABOVE_ROOF, STATION, WALLS, Wind, correlation

_ISO_15099 = {"source": "EnergyPlus's ISO 15099 module", "experiment": "unstated", "in_papers": False}


@correlation(
    "ISO 15099, for rating windows", wind=STATION, programs=("EnergyPlus",), **_ISO_15099,
    notes=("The same formula as iso6946. The station wind is used as it is.",),
)  # fmt: skip
def iso15099(U: Value) -> Value:
    """h = 4 + 4 U"""
    return _plates.iso6946(U)


@correlation(
    "ISO 15099, Kimura's form for windows in buildings", wind=_field.ASHRAE_LOCAL, faces=WALLS, factors=_field.SIDES,
    conflicts=("Up to U = 2 m/s the source code takes a windward Vloc of 0.5 U, so that its h drops from 12.3 to 8.5 "
               "there. Here it is 0.5 m/s, as in the relation of the ASHRAE task group (1975) that it otherwise "
               "repeats.",),
    **_ISO_15099,
)  # fmt: skip
def iso15099_kimura(Vloc: Value) -> Value:
    """h = 4.7 + 7.6 Vloc"""
    return 4.7 + 7.6 * Vloc


@correlation(
    "WUFI's wind-dependent coefficient", source="WUFI's online help", experiment="unstated", group="program",
    wind=STATION, factors=_field.SIDES, programs=("WUFI",), in_papers=False,
    notes=("Convection alone. WUFI's combined coefficient is 6.5 W/m²K higher, for long-wave radiation.",
           "A surface tilted 10° or less is always windward; any other, a pitched roof too, goes by θ."),
)  # fmt: skip
def wufi(U: Value, incidence: Value, tilt: Value) -> Value:
    """h = 4.5 + 1.6 U windward, 4.5 + 0.33 U leeward"""
    theta = where(tilt <= 10 + EDGE, 0.0, incidence)
    return by_side(theta, 4.5 + 1.6 * U, 4.5 + 0.33 * U)


_CANYON_SHARE = 2 / math.pi * math.exp(-1 / 4)
"""Canyon wind over roof-level wind. TEB has (2/π) exp(−r/4) for a street whose height over width, r, is 1 or more."""


def _canyon_wind(wind_speed: Value, building_height: Value, terrain: Value) -> Value:
    return _CANYON_SHARE * ABOVE_ROOF.convert(wind_speed, building_height, terrain)


_TEB = {
    "source": "TEB 4.1.2", "experiment": "unstated", "group": "program", "faces": WALLS, "programs": ("TEB",),
    "in_papers": False,
    "wind": Wind("Vloc", f"in the street canyon: {_CANYON_SHARE:.3f} of the undisturbed wind at building_height",
                 _canyon_wind),
    "notes": ("For the walls of a street, in the urban climate model of Masson (2000). The air is that of the street.",
              "The conversion is TEB's for a street as wide as it is high. For another, give its wind, and wind_at "
              '"reference".'),
}  # fmt: skip


@correlation("TEB's walls, option ROW30", factors="wind_speed terrain", **_TEB)
def teb(Vloc: Value) -> Value:
    """h = 11.8 + 4.2 Vloc"""
    return 11.8 + 4.2 * Vloc


@correlation(
    "TEB's walls, option DOE-2", factors="wind_speed slope terrain texture temperature", **_TEB,
    conflicts=("TEB's walls are vertical, and it rounds their hn to 1.31 |ΔT|^(1/3).",),
)  # fmt: skip
def teb_doe2(Vloc: Value, hn: Value, Rf: Value) -> Value:
    """The mean of doe2's windward and leeward h, on Vloc"""
    windward, leeward = _field.mowitt_sides(Vloc)
    return (_field.doe2_sum(windward, hn, Rf) + _field.doe2_sum(leeward, hn, Rf)) / 2
