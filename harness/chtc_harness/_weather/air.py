"""Humidity and the sky. Temperatures are in °C."""

import numpy as np

from chtc._for_harness import ZERO_CELSIUS

_SIGMA = 5.670374419e-8
_A, _B = 17.62, 243.12  # Magnus's formula over water


def _vapour_pressure(dew_point: np.ndarray) -> np.ndarray:
    return 611.2 * np.exp(_A * dew_point / (_B + dew_point))


def dew_point(temp_air: np.ndarray, humidity: np.ndarray | float) -> np.ndarray:
    """From the relative humidity in %."""
    x = np.log(np.clip(humidity, 0.1, 100) / 100) + _A * temp_air / (_B + temp_air)
    return _B * x / (_A - x)


def wet_bulb(temp_air: np.ndarray, temp_dew: np.ndarray, pressure: float) -> np.ndarray:
    """By the psychrometer equation; pressure in Pa."""
    vapour, constant = _vapour_pressure(np.minimum(temp_dew, temp_air)), 6.53e-4 * pressure
    wet = temp_air.copy()
    for _ in range(10):
        saturated = _vapour_pressure(wet)
        wet -= (saturated - constant * (temp_air - wet) - vapour) / (saturated * _A * _B / (_B + wet) ** 2 + constant)
    return wet


def sky_from_infrared(infrared: np.ndarray) -> np.ndarray:
    return (infrared / _SIGMA) ** 0.25 - ZERO_CELSIUS


def sky_from_dew_point(temp_air: np.ndarray, temp_dew: np.ndarray, cloud: np.ndarray) -> np.ndarray:
    """Clark and Allen's emissivity with Walton's cloud factor, as in EnergyPlus. Opaque cloud is in tenths."""
    clear = 0.787 + 0.764 * np.log((np.minimum(temp_dew, temp_air) + ZERO_CELSIUS) / 273)
    emissivity = clear * (1 + 0.0224 * cloud - 0.0035 * cloud**2 + 0.00028 * cloud**3)
    return emissivity**0.25 * (temp_air + ZERO_CELSIUS) - ZERO_CELSIUS
