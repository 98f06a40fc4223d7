"""Values that are each possible, but together are no weather."""

import numpy as np

from chtc import InputError
from chtc_harness._weather import air
from chtc_harness._weather.records import DAY
from chtc_harness._weather.repair import Repairer, are_stray, likely_unit, unit_key

_HEAT_RECORD = 57
_HOTTEST_DAY = 50
# The mean wind in m/s that is implausible over at least that many days.
_WINDIEST = {0: 20, 3: 15, 30: 10}
_HURRICANE = 40
_LONGEST_CALM = 3
_DRIEST = 3
_DEW_TOLERANCE = 2
_ODD_SHARE = 0.05
_FULL_TURN = {"rad": 6.3, "10 deg": 36}
_DAYS_TO_TURN = 3


def _days(fix: Repairer) -> float:
    return float(fix.time[-1] - fix.time[0] + fix.interval) / DAY


def check_temperature(fix: Repairer, temp_air: np.ndarray) -> None:
    """Refused where the unit was only assumed: stating it confirms the values."""
    too_hot = temp_air > _HEAT_RECORD
    if np.median(temp_air) > _HOTTEST_DAY or (too_hot.any() and not are_stray(too_hot, np.ones_like(too_hot))):
        fault = f"it reaches {temp_air.max():g} °C, which is implausible{likely_unit('temp_air', temp_air)}"
        if fix.records.columns.get("temp_air", {}).get("unit_assumed"):
            raise InputError(f"{fix.records.table.path}, line {fix.line(int(np.argmax(temp_air)))}: temp_air: {fault}")
        fix.notes.append(f"temp_air: {fault}")


def check_wind(fix: Repairer, speed: np.ndarray, direction: np.ndarray) -> None:
    if speed.mean() > min(limit for days, limit in _WINDIEST.items() if _days(fix) >= days):
        fix.notes.append(
            f"wind_speed: a mean of {speed.mean():.1f} m/s is implausible. If it is in km/h, knots or tenths, say so, "
            f"as in {unit_key('wind_speed', 'km/h')}"
        )
    elif speed.max() > _HURRICANE:
        line = fix.line(int(np.argmax(speed)))
        fix.notes.append(f"wind_speed: {speed.max():g} m/s on line {line} is implausible outside a hurricane")
    first, end = max(fix.gaps(speed == 0), key=lambda run: run[1] - run[0], default=(0, 0))
    if (days := (end - first) * fix.interval / DAY) > _LONGEST_CALM:
        fix.notes.append(
            f"wind_speed: it is 0 for {days:.0f} days from line {fix.line(first)}, which is implausible. "
            "If the anemometer failed, mark those rows as missing"
        )
    unit = next((unit for unit, turn in _FULL_TURN.items() if turn / 2 < direction.max() <= turn), None)
    if unit and _days(fix) >= _DAYS_TO_TURN and np.ptp(direction) > _FULL_TURN[unit] / 2:
        fix.notes.append(
            f"wind_direction: it is never above {direction.max():.3g}°, which is implausible. If it is not in degrees, "
            f"say so, as in {unit_key('wind_direction', unit)}"
        )


def humidity_in_percent(fix: Repairer) -> None:
    """Air is never drier than 1 % throughout, so such a column holds fractions."""
    if fix.has("humidity") and np.nanmax(fix.records.fields["humidity"]) <= 1.1:
        fix.records.fields["humidity"] = fix.records.fields["humidity"] * 100
        fix.notes.append("humidity: it is never above 1.1, so it is read as a fraction, not as %")
        if fix.records.columns.get("humidity", {}).get("unit_assumed"):
            fix.records.columns["humidity"]["unit"] = "fraction"


def check_humidity(fix: Repairer, temp_air: np.ndarray, temp_dew: np.ndarray) -> None:
    humidity = fix.possible("humidity")
    known = ~np.isnan(humidity)
    if np.mean(temp_dew > temp_air + _DEW_TOLERANCE) > _ODD_SHARE:
        excess = np.max(temp_dew - temp_air)
        fix.notes.append(f"temp_dew: it is up to {excess:.1f} K above temp_air, which is implausible; check its unit")
    elif np.median(temp_dew - air.dew_point(temp_air, _DRIEST)) < 0:
        fix.notes.append(f"humidity: it is mostly under {_DRIEST} %, which is implausible; check its column and unit")
    elif known.any():
        apart = np.median(np.abs(air.dew_point(temp_air, humidity) - temp_dew)[known])
        if apart > _DEW_TOLERANCE:
            fix.notes.append(f"humidity: it disagrees with temp_dew by {apart:.1f} K of dew point. temp_dew is used")
