"""The forms that can be fitted, as formulas over stored coefficients. Fitting and evaluation both use these."""

from collections.abc import Callable, Mapping
from typing import Any

from chtc import nusselt
from chtc._graph import Value, clamp, exp, maximum
from chtc.correlations._simulated import polynomial

Model = Mapping[str, Any]
"""The coefficients of one face, with the range of each variable in its data under "ranges"."""
Variables = Mapping[str, Value]

UNITS = {
    "wind_speed": "m/s", "incidence": "°", "facade_width": "m", "building_height": "m", "delta_t": "K",
    "abs_delta_t": "K", "diameter": "m", "reynolds": "", "grashof": "",
}  # fmt: skip


def derived(given: Variables, length: float | None) -> dict[str, Value]:
    """Add the variables that follow from the others. ``length`` stands in for a missing building_height."""
    found = dict(given)
    if "delta_t" in found:
        found["abs_delta_t"] = abs(found["delta_t"])
        found["length"] = found.get("building_height", 1.0) if length is None else length
        speed = found.get("wind_speed", 0.0)
        found["reynolds"], found["grashof"], found["conductivity"] = nusselt._xue_numbers(
            speed, found["delta_t"], found["length"]
        )
    return found


def held(model: Model, x: Variables, name: str) -> Value:
    return clamp(x[name], *model["ranges"][name])


def scaled(model: Model, x: Variables) -> list[Value]:
    """Each variable from −1 to 1 over its data, and held there beyond."""
    spans = [model["ranges"][name] for name in model["variables"]]
    return [
        (held(model, x, name) - (a + b) / 2) / ((b - a) / 2)
        for name, (a, b) in zip(model["variables"], spans, strict=True)
    ]


def _power(model: Model, x: Variables) -> Value:
    """h = a U^b"""
    return model["a"] * x["wind_speed"] ** float(model["b"])


def _linear(model: Model, x: Variables) -> Value:
    """h = intercept + slope U"""
    return maximum(model["intercept"] + model["slope"] * x["wind_speed"], 0)


def _polynomial(model: Model, x: Variables) -> Value:
    """h = U^n times a polynomial in facade_width, building_height and θ"""
    terms = zip((tuple(map(int, powers)) for powers in model["powers"]), model["coefficients"], strict=True)
    return x["wind_speed"] ** float(model["n"]) * maximum(polynomial(list(terms), *scaled(model, x)), 0)


def _rsm(model: Model, x: Variables) -> Value:
    """ln Nu = c0 + c1 ln Re + c2 ln Gr + c3 (ln Re)² + c4 ln Re ln Gr, on building_height"""
    Nu = nusselt._response_surface(model["coefficients"], held(model, x, "reynolds"), held(model, x, "grashof"))
    return Nu * x["conductivity"] / x["length"]


def _svr(model: Model, x: Variables) -> Value:
    """ln h by support vector regression with a radial kernel"""
    inputs, total = scaled(model, x), model["intercept"]
    for weight, vector in zip(model["weights"], model["vectors"], strict=True):
        distance = sum((value - centre) ** 2 for value, centre in zip(inputs, vector, strict=True))
        total = total + weight * exp(-model["gamma"] * distance)
    return exp(model["mean"] + model["scale"] * total)


def _natural(model: Model, x: Variables) -> Value:
    """h = c |ΔT|^n / D^m"""
    return (
        model["c"] * x["abs_delta_t"] ** float(model["n"]) / (x["diameter"] ** float(model["m"]) if model["m"] else 1)
    )


def vanishes_in_calm_air(form: str, model: Model) -> bool:
    """The other forms in the wind speed hold it within their data."""
    return form in ("power", "polynomial") or (form == "linear" and model["intercept"] <= 0)


FORMS: dict[str, Callable[[Model, Variables], Value]] = {
    "power": _power, "linear": _linear, "polynomial": _polynomial, "rsm": _rsm, "svr": _svr, "natural": _natural,
}  # fmt: skip
