"""The numbers that instruments and archives write where they have no value."""

import numpy as np

_FILL_VALUE = 1e20
_MARKERS = (
    *(sign * size for size in (6999, 7999, 8888, 9999, 9999.9, 9999.99, 32767, 99999, 999999) for sign in (1, -1)),
    *(-999, -999.9, -999.99, -9900, -9990, -32768, 65535),
)
# These can also be values: 99 % humidity, or 999 W/m².
_SMALL = (99, 99.9, 99.99)
_LARGE = (999, 999.9, 999.99)
_NEGATIVE = (-99, -99.9, -99.99)
_SKY_OBSCURED, _VARIABLE_WIND = 9, 990
_RARELY_NEAR_100 = ("temperature", "speed", "depth")
_FAR = 1.25
_HALF_TURN = 180


def turns_smoothly(angles: np.ndarray, doubted: np.ndarray) -> np.ndarray:
    """Whether each angle, in degrees, continues from its neighbours that are not doubted."""
    others = np.flatnonzero(~doubted & ~np.isnan(angles))
    if not others.size:
        return np.zeros(angles.size, dtype=bool)
    return np.abs(np.interp(np.arange(angles.size), others, angles[others]) - angles) <= _HALF_TURN


def is_marker(values: np.ndarray, kind: str, impossible: np.ndarray | bool = False) -> np.ndarray:
    """``values`` are as written. One that could be real is a marker if it is impossible, or far from all the others."""
    certain = np.isin(values, _MARKERS) | (np.abs(values) >= _FILL_VALUE)
    suspect = np.isin(values, (*_SMALL, *_LARGE, *_NEGATIVE))
    others = values[~certain & ~suspect & ~np.isnan(values)]
    below = np.isin(values, _NEGATIVE) & (values < _FAR * others.min(initial=0))
    if kind == "angle":
        # A direction that is unwrapped really passes through 999 and 9999.
        large = certain | np.isin(values, (_VARIABLE_WIND, *_LARGE))
        return below | (large & ~turns_smoothly(values, large))
    rare = _SMALL + _LARGE if kind in _RARELY_NEAR_100 else _LARGE
    above = np.isin(values, rare) & (values > _FAR * others.max(initial=0))
    coded = suspect | (values == _VARIABLE_WIND) | ((kind == "cover") & (values == _SKY_OBSCURED))
    return certain | below | above | (coded & impossible)
