"""Wind-tunnel cubes, scaled to a building through their Nusselt forms in ``chtc.nusselt``."""

from typing import Any

from chtc import air, nusselt
from chtc._graph import Value, maximum, where
from chtc._smoothing import by_angle, by_side, never_calm
from chtc.correlations._entry import FREE_STREAM, Formula, Range, correlation, tested_directions
from chtc.correlations._evidence import DEFRAEYE, Site

_HEAD_ON, _DIAGONAL = tested_directions(first=0, step=90), tested_directions(first=45, step=90)
_FACES = "wind_speed attack_angle orientation slope size"
_BANDS = "Faces by θ: front to 45°, side to 135°, then rear; a roof is the top."


def _cube(low: float, high: float, *notes: str, extra: tuple[Range, ...] = ()) -> dict[str, Any]:
    reynolds = Range(
        "Reynolds number", lambda V, building_height, film: air.reynolds(V, building_height, film), low, high
    )
    scale = "The length is building_height, with air at the film temperature. Real buildings are far beyond the range."
    return {
        "source": f"{DEFRAEYE}, Table 2",
        "experiment": "scale_model",
        "group": "cube",
        "wind": FREE_STREAM,
        "ranges": (reynolds, *extra),
        "site": Site("a cube in a wind tunnel"),
        "notes": (scale, *notes),
    }


def _four_faces(form: Formula, Vf: Value, theta: Value, roof: Value, L: Value, film: Value) -> Value:
    Re = air.reynolds(never_calm(Vf), L, film)
    wall = by_angle(theta, {45: form(Re, "front"), 135: form(Re, "side"), 180: form(Re, "rear")})
    Nu = where(roof, form(Re, "top"), wall)
    return Nu * air.conductivity(film) / L


@correlation("Sturrock (1971), cube", faces="windward", **_cube(4.7e4, 15.7e4, "Given as h, so it does not scale."))
def sturrock_cube(Vf: Value) -> Value:
    """h = 5.7 Vf + 23"""
    return nusselt._sturrock_h(Vf)


@correlation(
    "Chyu and Natarajan (1991)", factors=_FACES, forced_only=True, **_cube(3.1e4, 11e4, _BANDS, extra=(_HEAD_ON,))
)
def chyu_natarajan(Vf: Value, theta: Value, roof: Value, building_height: Value, film: Value) -> Value:
    """Nu = a Re^b (Pr/1.87)^(1/3): front (0.868, 0.538), side (0.278, 0.652), rear (0.196, 0.661),
    top (0.247, 0.657)"""
    return _four_faces(nusselt.chyu_natarajan, Vf, theta, roof, building_height, film)


@correlation("Wang and Chiou (2006)", factors=_FACES, forced_only=True, **_cube(8e2, 5e3, _BANDS, extra=(_HEAD_ON,)))
def wang_chiou(Vf: Value, theta: Value, roof: Value, building_height: Value, film: Value) -> Value:
    """Nu = a Re^b (Pr/1.87)^(1/3): front (0.961, 0.529), side (0.102, 0.663), rear (0.223, 0.637),
    top (0.305, 0.639)"""
    return _four_faces(nusselt.wang_chiou, Vf, theta, roof, building_height, film)


@correlation(
    "Nakamura et al. (2001)", factors=_FACES, forced_only=True, **_cube(4.2e3, 33e3, _BANDS, extra=(_HEAD_ON,))
)
def nakamura(Vf: Value, theta: Value, roof: Value, building_height: Value, film: Value) -> Value:
    """Nu = a Re^b: front (0.71, 0.52), side (0.12, 0.70), rear (0.11, 0.67), top (0.071, 0.74)"""
    return _four_faces(nusselt.nakamura, Vf, theta, roof, building_height, film)


@correlation(
    "Nakamura et al. (2003), cube at 45°", factors="wind_speed orientation slope size", forced_only=True,
    **_cube(4.2e3, 33e3, "Windward walls are the front, leeward walls the rear, and a roof is the top.",
            extra=(_DIAGONAL,)),
)  # fmt: skip
def nakamura_45(Vf: Value, theta: Value, roof: Value, building_height: Value, film: Value, k_air: Value) -> Value:
    """Nu = a Re^b: front (0.52, 0.55), rear (0.11, 0.67), top (0.029, 0.84)"""
    Re = air.reynolds(never_calm(Vf), building_height, film)
    wall = by_side(theta, nusselt.nakamura_45(Re, "front"), nusselt.nakamura_45(Re, "rear"))
    Nu = where(roof, nusselt.nakamura_45(Re, "top"), wall)
    return Nu * k_air / building_height


@correlation(
    "Quintela and Viegas (1995)",
    factors="wind_speed temperature size",
    **_cube(
        5.2e3,
        37e3,
        "A mean over the cube. It is infinite at ΔT = 0, so |ΔT| is held at 0.1 K or more, and flagged.",
        extra=(Range("|ΔT|", lambda dT: abs(dT), low=0.1, unit="K", stated=False), _HEAD_ON),
    ),
)
def quintela_viegas(Vf: Value, dT: Value, building_height: Value, film: Value, k_air: Value) -> Value:
    """Nu = 0.32 Gr^0.27 (1 + 1.15 Re/√Gr)"""
    half = maximum(abs(dT), 0.1) / 2
    Re, Gr = air.reynolds(Vf, building_height, film), air.grashof(film + half, film - half, building_height)
    return nusselt.quintela_viegas(Re, Gr) * k_air / building_height
