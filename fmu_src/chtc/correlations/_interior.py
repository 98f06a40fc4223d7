"""Natural convection at room surfaces. Tilt is that of the normal into the room: a floor is 0°, a ceiling 180°."""

from chtc import air
from chtc._graph import Value, negate, where
from chtc._smoothing import by_value
from chtc.correlations._entry import Range, correlation
from chtc.correlations._evidence import MIRSADEGHI, Site

_INTERIOR = {"group": "interior", "faces": "wall floor ceiling"}
_BANDS = "Within 45° of horizontal a surface is a floor or a ceiling. D = 4A/P."


def _grashof(temp_surface: Value, temp_air: Value, D: Value) -> Value:
    return air.grashof(temp_surface, temp_air, D)


@correlation(
    "Awbi (1998)",
    source="Awbi (1998), Table 2",
    experiment="chamber",
    factors="slope temperature size",
    ranges=(
        Range("ΔT (only heated surfaces were measured)", lambda dT: dT, 5, 35, "K"),
        Range("Grashof number of a wall", _grashof, 9e8, 6e10, when=lambda roof, soffit: negate(roof | soffit)),
        Range("Grashof number of a floor", _grashof, 9e8, 7e10, when=lambda roof: roof),
        Range("Grashof number of a ceiling", _grashof, 9e8, 1e11, when=lambda soffit: soffit),
    ),
    programs=("ESP-r", "EnergyPlus"),
    site=Site("test chambers 1 m and 2.8 m across"),
    error_bands=(
        "The measured h is good to ±0.4 W/m²K on a wall, ±0.6 on a floor and ±0.1 on a ceiling; see "
        "Awbi (1998), section 4.1.",
    ),
    notes=(_BANDS, "A cold surface takes the formula of its mirror image, and is flagged."),
    conflicts=("In the paper's own chamber its Nusselt form for a ceiling gives a fifth less than this form.",),
    **_INTERIOR,
)
def awbi(dT: Value, D: Value, roof: Value, soffit: Value, lifting: Value) -> Value:
    """Wall: h = 1.823 |ΔT|^0.293 / D^0.121. Warm floor or cold ceiling: 2.175 |ΔT|^0.308 / D^0.076.
    Warm ceiling or cold floor: 0.704 |ΔT|^0.133 / D^0.601"""
    wall = 1.823 * abs(dT) ** 0.293 / D**0.121
    unstable = 2.175 * abs(dT) ** 0.308 / D**0.076
    stable = 0.704 * abs(dT) ** 0.133 / D**0.601
    return where(roof | soffit, where(lifting, unstable, stable), wall)


@correlation(
    "Walton (1983)", source=f"{MIRSADEGHI}, Eqs. 16 and 17", experiment="flat_plate", factors="slope temperature",
    programs=("TARP", "EnergyPlus"), **_INTERIOR,
)  # fmt: skip
def walton(hn: Value) -> Value:
    """h = hn = 9.482 |ΔT|^(1/3) / (7.238 − |cos tilt|) when buoyancy lifts air off the surface,
    else 1.810 |ΔT|^(1/3) / (1.382 + |cos tilt|)"""
    return hn


@correlation(
    "Alamdari and Hammond (1983)", source="ESP-r and EnergyPlus", experiment="flat_plate",
    factors="slope temperature size", programs=("ESP-r", "EnergyPlus"), in_papers=False, notes=(_BANDS,),
    conflicts=("EnergyPlus drops the sixth power of the second coefficient, so its results differ.",), **_INTERIOR,
)  # fmt: skip
def alamdari_hammond(dT: Value, D: Value, height: Value, roof: Value, soffit: Value, lifting: Value) -> Value:
    """Wall: h = ((1.5 (|ΔT|/height)^(1/4))^6 + (1.23 |ΔT|^(1/3))^6)^(1/6). Warm floor or cold ceiling: the same with
    1.4, D and 1.63. Warm ceiling or cold floor: 0.6 (|ΔT|/D²)^(1/5)"""
    horizontal = roof | soffit
    laminar = where(horizontal, 1.4 / D**0.25, 1.5 / height**0.25) * abs(dT) ** 0.25
    turbulent = where(horizontal, 1.63, 1.23) * abs(dT) ** (1 / 3)
    stable = 0.6 * abs(dT) ** 0.2 / D**0.4
    return where(horizontal & negate(lifting), stable, (laminar**6 + turbulent**6) ** (1 / 6))


@correlation(
    "ISO 6946, inside", source="ISO 6946, as other programs quote it", experiment="unstated",
    factors="slope temperature", in_papers=False,
    notes=("Within 45° of horizontal a surface is a floor or a ceiling. At ΔT = 0 it counts as warm.",), **_INTERIOR,
)  # fmt: skip
def iso6946_inside(dT: Value, roof: Value, soffit: Value) -> Value:
    """h = 2.5 on walls, 5.0 for heat flow up, 0.7 for heat flow down"""
    return where(roof | soffit, by_value(dT, 0, where(roof, 0.7, 5.0), where(roof, 5.0, 0.7)), 2.5)
