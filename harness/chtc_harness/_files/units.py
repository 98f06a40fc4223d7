"""The units that headers and FMUs name, and their conversion to those of the Python interface."""

import math
import re
from typing import Any

from chtc import InputError
from chtc._for_harness import ZERO_CELSIUS

# For each kind: spellings → (factor, offset) to the first.
_UNITS: dict[str, dict[str, tuple[float, float]]] = {
    "temperature": {
        "degC c celsius gradc": (1, 0),
        "K kelvin": (1, -ZERO_CELSIUS),
        "degF f fahrenheit": (5 / 9, -160 / 9),
    },
    "speed": {
        "m/s ms-1 mps m/sec ms": (1, 0),
        "km/h kmh kph kmh-1": (1 / 3.6, 0),
        "mph mi/h": (0.44704, 0),
        "knots kn kt kts knot": (1852 / 3600, 0),
        "ft/s fps": (0.3048, 0),
    },
    "angle": {"deg degrees degree grad degn": (1, 0), "rad radians radian": (180 / math.pi, 0)},
    "flux": {"W/m2 wm-2 wm2": (1, 0), "kW/m2 kwm-2": (1000, 0), "Btu/hft2": (3.154591, 0)},
    "coefficient": {"W/(m2.K) wm-2k-1 w/m2/k w/m2c wm2k": (1, 0), "Btu/(h.ft2.F)": (5.678263, 0)},
    "length": {"m metres meters": (1, 0), "cm": (0.01, 0), "mm": (0.001, 0), "ft feet": (0.3048, 0)},
    "humidity": {"% percent pct %rh prozent": (1, 0), "fraction 0-1": (100, 0)},
    "cover": {
        "tenths": (1, 0),
        "oktas okta eighths achtel": (1.25, 0),
        "% percent pct": (0.1, 0),
        "fraction 0-1": (10, 0),
    },
    "depth": {"mm": (1, 0), "cm": (10, 0), "in inch inches": (25.4, 0)},
    "duration": {"s sec seconds": (1, 0), "min minutes": (60, 0), "h hr hours": (3600, 0)},
}


def _plain(unit: str) -> str:
    text = unit.casefold().replace("²", "2").replace("⁻", "-").replace("−", "-").replace("¹", "1").replace("℃", "c")
    text = re.sub(r"[\s_()^*·.]", "", text)
    return re.sub(r"^(°|º|\ufffd|â°|deg(rees?)?)(?=[cfk]$)", "", "deg" if text in ("°", "º", "â°") else text).replace(
        "â", ""
    )


def _conversion(unit: str, kind: str) -> tuple[float, float] | None:
    return next((value for names, value in _UNITS[kind].items() if _plain(unit) in map(_plain, names.split())), None)


def is_unit(text: str, kind: str | None = None) -> bool:
    return any(_conversion(text, each) for each in ([kind] if kind else _UNITS))


def conversion(unit: str, kind: str) -> tuple[float, float]:
    """Multiply by the first and add the second. No unit means the interface's own."""
    found = _conversion(unit, kind) if unit else (1, 0)
    if found is None:
        raise InputError(f"unknown unit {unit!r}; valid: {', '.join(names.split()[0] for names in _UNITS[kind])}")
    return found


def convert(value: Any, kind: str, source: str, target: str = "") -> Any:
    (factor, offset), (divisor, shift) = conversion(source, kind), conversion(target, kind)
    return value if (factor, offset) == (divisor, shift) else (value * factor + offset - shift) / divisor
