"""Terms that formulas ask for by name. Each may itself ask for inputs, parameters and other terms."""

import math

from chtc import air, wind
from chtc._graph import Value, cos, equals, pick, sqrt, where
from chtc._quantities import ROUGHNESS
from chtc._smoothing import EDGE


def dT(temp_surface: Value, temp_air: Value) -> Value:
    return temp_surface - temp_air


def film(temp_surface: Value, temp_air: Value) -> Value:
    return (temp_surface + temp_air) / 2


def k_air(film: Value) -> Value:
    return air.conductivity(film)


def A(width: Value, height: Value) -> Value:
    return width * height


def P(width: Value, height: Value) -> Value:
    return 2 * (width + height)


def D(A: Value, P: Value) -> Value:
    """Hydraulic diameter."""
    return 4 * A / P


def Rf(roughness: Value) -> Value:
    """Roughness multiplier (Mirsadeghi et al. 2013, Table 3)."""
    return pick(roughness, dict(zip(ROUGHNESS, (2.17, 1.67, 1.52, 1.13, 1.11, 1.00), strict=True)))


def rough(roughness: Value) -> Value:
    """For sources that know only rough and smooth."""
    return equals(roughness, "very_rough") | equals(roughness, "rough") | equals(roughness, "medium_rough")


def roof(tilt: Value) -> Value:
    """Faces up, within 45°. Indoors that is a floor."""
    return tilt <= 45 + EDGE


def soffit(tilt: Value) -> Value:
    """Faces down, within 45°. Indoors that is a ceiling."""
    return tilt >= 135 - EDGE


def cos_tilt(tilt: Value) -> Value:
    return cos(tilt * (math.pi / 180))


def lifting(dT: Value, cos_tilt: Value) -> Value:
    """Buoyancy lifts air off the surface: it is warm and faces up, or cold and faces down.

    A wall counts as facing up, however its cosine is rounded.
    """
    return dT * (cos_tilt + EDGE) > 0


def theta(incidence: Value, roof: Value) -> Value:
    """The angle of incidence, except that a roof is always windward."""
    return where(roof, 0.0, incidence)


def incidence(wind_direction: Value, azimuth: Value) -> Value:
    return wind.incidence(wind_direction, azimuth)


def hn(dT: Value, cos_tilt: Value, lifting: Value) -> Value:
    """Walton's natural convection (Mirsadeghi et al. 2013, Eqs. 16 and 17)."""
    return where(lifting, 9.482 / (7.238 - abs(cos_tilt)), 1.810 / (1.382 + abs(cos_tilt))) * abs(dT) ** (1 / 3)


def in_quadrature(forced: Value, natural: Value) -> Value:
    """Mixed convection. It is no term: formulas call it."""
    return sqrt(natural**2 + forced**2)


TERMS = {
    term.__name__: term
    for term in (dT, film, k_air, A, P, D, Rf, rough, roof, soffit, cos_tilt, lifting, theta, incidence, hn)
}
