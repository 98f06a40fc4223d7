"""The units that headers and FMUs name, and their conversion to those of the Python interface."""

import functools
import math
import re
import unicodedata
from typing import Any

from chtc import InputError
from chtc._for_harness import ZERO_CELSIUS

# For each kind: spellings → (factor, offset) to the first.
_UNITS: dict[str, dict[str, tuple[float, float]]] = {
    "temperature": {
        "degC celsius centigrade": (1, 0),
        "K kelvin": (1, -ZERO_CELSIUS),
        "degF fahrenheit": (5 / 9, -160 / 9),
    },
    "speed": {
        "m/s ms-1 mps ms": (1, 0),
        "km/h kmh kph kmph kmh-1": (1 / 3.6, 0),
        "mph mi/h mp/h": (0.44704, 0),
        "knots kn kt kts knot": (1852 / 3600, 0),
        "ft/s fps": (0.3048, 0),
        "cm/s": (0.01, 0),
    },
    # HOBO writes ø, which is the degree sign of the DOS code page.
    "angle": {"deg ø degN degfromN degfromnorth degtrue": (1, 0), "rad radians radian": (180 / math.pi, 0)},
    "flux": {"W/m2 wm-2 wm2 w/qm": (1, 0), "kW/m2 kwm-2": (1000, 0), "Btu/hft2 btu/h/ft2": (3.154591, 0)},
    "exposure": {
        "J/m2 jm-2": (1, 0),
        "kJ/m2 kjm-2": (1e3, 0),
        "MJ/m2 mjm-2": (1e6, 0),
        "J/cm2 jcm-2": (1e4, 0),
        "Wh/m2 whm-2": (3600, 0),
        "kWh/m2 kwhm-2": (3.6e6, 0),
        "langley langleys ly": (41_840, 0),
    },
    "coefficient": {
        "W/(m2.K) wm-2k-1 w/m2/k w/m2c w/m2/c wm2k w/m2-k w/km2": (1, 0),
        "Btu/(h.ft2.F)": (5.678263, 0),
    },
    "length": {"m": (1, 0), "cm": (0.01, 0), "mm": (0.001, 0), "ft": (0.3048, 0)},
    "humidity": {"% percent pct %rh prozent": (1, 0), "fraction 0-1": (100, 0)},
    "cover": {
        "tenths": (1, 0),
        "oktas okta octas eighths achtel": (1.25, 0),
        "% percent pct": (0.1, 0),
        "fraction 0-1": (10, 0),
    },
    "depth": {"mm l/m2 kg/m2": (1, 0), "cm": (10, 0), "in inch inches": (25.4, 0)},
    "rainfall": {"mm/s": (1, 0), "mm/h mmh-1": (1 / 3600, 0), "in/h": (25.4 / 3600, 0)},
    "duration": {"s": (1, 0), "min minutes": (60, 0), "h": (3600, 0), "d days": (86_400, 0)},
}
_SPELT_OUT = {
    r"\bper\b": "/",
    r"(square|sq\.?) ?(met(er|re)s?|m\b)|met(er|re)s? squared": "m2",
    r"met(er|re)s?": "m",
    r"kilo": "k",
    r"mega": "m",
    r"centi(?=m)": "c",
    r"milli(?=m)": "m",
    r"watts?": "w",
    r"joules?": "j",
    r"miles?": "mi",
    r"feet|foot": "ft",
    r"sec(ond)?s?": "s",
    r"hours?|hrs?\b": "h",
    r"degrees?|°|grad": "deg",
}
_DECIMAL_SCALE = re.compile(r"\s*(?:(0[.,]0*1)|1/(10+)|(tenths of))\s*[*x]?\s*(?=\D)", re.IGNORECASE)
# A file in one of these is decoded as Windows-1252, which garbles its degree signs and squares.
_CODE_PAGES = ("utf-8", "gbk", "shift_jis", "euc_kr", "big5", "cp850", "mac_roman")


def _plain(unit: str) -> str:
    text = unicodedata.normalize("NFKC", re.sub("[º˚\ufffd]", "°", unit)).casefold().replace("−", "-")
    for spelling, symbol in _SPELT_OUT.items():
        text = re.sub(spelling, symbol, text)
    text = re.sub(r"[\s_()^*·⋅.]", "", text)
    return re.sub(r"deg(?=([cfk]|celsius|centigrade|fahrenheit|kelvin)$)", "", text)


def _spellings(unit: str) -> list[str]:
    """The unit as it stands, and as it would in other code pages."""
    if unit.isascii():
        return [unit]
    # Windows-1252 has no character for the byte with which Shift-JIS begins its signs.
    saved = b"\x81".join(part.encode("cp1252", errors="replace") for part in unit.split("\ufffd"))
    return [unit, *(saved.decode(page, errors="replace").replace("\ufffd", "?") for page in _CODE_PAGES)]


def split_scale(unit: str) -> tuple[float, str]:
    """A unit may count tenths or hundredths, as in "0.1 m/s"."""
    found = _DECIMAL_SCALE.match(unit)
    if not found:
        return 1.0, unit
    scale = float(found[1].replace(",", ".")) if found[1] else 1 / int(found[2] or 10)
    return scale, unit[found.end() :]


@functools.cache
def _by_spelling(kind: str) -> dict[str, tuple[float, float]]:
    return {_plain(name): value for names, value in _UNITS[kind].items() for name in names.split()}


@functools.lru_cache(maxsize=4096)
def _meanings(unit: str) -> dict[str, tuple[float, float]]:
    """The conversion for each kind that has a unit of this spelling."""
    scale, bare = split_scale(unit)
    spellings = [_plain(spelling) for spelling in reversed(_spellings(bare))]
    found = {kind: _by_spelling(kind)[text] for kind in _UNITS for text in spellings if text in _by_spelling(kind)}
    return {kind: (factor * scale, offset) for kind, (factor, offset) in found.items()}


def is_unit(text: str, kind: str | None = None) -> bool:
    return kind in _meanings(text) if kind else bool(_meanings(text))


def names(kind: str) -> list[str]:
    """One spelling of each unit. The first is the interface's own."""
    return [spellings.split()[0] for spellings in _UNITS[kind]]


def conversion(unit: str, kind: str) -> tuple[float, float]:
    """Multiply by the first and add the second. No unit means the interface's own."""
    found = _meanings(unit).get(kind) if unit else (1, 0)
    if found is None:
        raise InputError(f"unknown unit {unit!r}; valid: {', '.join(names(kind))}")
    return found


def usual_spelling(unit: str, kind: str) -> str:
    return next(name for name in names(kind) if conversion(name, kind) == conversion(unit, kind))


def convert(value: Any, kind: str, source: str, target: str = "") -> Any:
    (factor, offset), (divisor, shift) = conversion(source, kind), conversion(target, kind)
    return value if (factor, offset) == (divisor, shift) else (value * factor + offset - shift) / divisor
