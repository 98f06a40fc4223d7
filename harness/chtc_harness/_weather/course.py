"""Compare recorded light with the sun's course: by how much it is late, and whether it fits the other hemisphere."""

from dataclasses import dataclass

import numpy as np

from chtc_harness._weather.records import DAY, HOUR
from chtc_harness._weather.sun import Sun

_RADIANS_PER_HOUR = np.pi / 12
_MOST_DAYS = 48
_FINEST_STEP = 1200
# The fit is in log(light + _TWILIGHT), in W/m². Dawn and dusk then decide, and afternoon clouds hardly do.
_TWILIGHT = 8.0
_DARK, _BRIGHT = 15.0, 40.0
CLEAR_SKY, _CLEAR_SKY_EXPONENT = 1100.0, 1.15
_LOWEST_SUN = 0.05
_COARSE, _FINE = np.arange(-12, 12, 0.5), np.arange(-0.5, 0.51, 0.05)
_DAYS_FOR_STATISTICS = 8


@dataclass(frozen=True)
class Course:
    """The cosine of the zenith angle, ``hours`` after each row, is level + swing cos(hours) + rise sin(hours)."""

    level: np.ndarray
    swing: np.ndarray
    rise: np.ndarray

    @classmethod
    def of(cls, sun: Sun, latitude: float) -> "Course":
        zenith, azimuth, place = np.radians(sun.zenith), np.radians(sun.azimuth), np.radians(latitude)
        up, north, east = np.cos(zenith), np.sin(zenith) * np.cos(azimuth), np.sin(zenith) * np.sin(azimuth)
        sine_of_declination = up * np.sin(place) + north * np.cos(place)
        level = sine_of_declination * np.sin(place)
        return cls(level=level, swing=up - level, rise=east * np.cos(place))

    def mirrored(self) -> "Course":
        """At the latitude of the other sign."""
        return Course(-self.level, self.swing, self.rise)

    def rows(self, rows: np.ndarray) -> "Course":
        return Course(self.level[rows], self.swing[rows], self.rise[rows])

    def height(self, hours: np.ndarray | float) -> np.ndarray:
        angle = hours * _RADIANS_PER_HOUR
        return np.maximum(self.level + self.swing * np.cos(angle) + self.rise * np.sin(angle), 0)

    def highest(self, hours: float) -> np.ndarray:
        """Within that many hours of each row; negative if the sun stays below the horizon."""
        from_noon = np.maximum(np.abs(np.arctan2(self.rise, self.swing)) - hours * _RADIANS_PER_HOUR, 0)
        return self.level + np.hypot(self.swing, self.rise) * np.cos(from_noon)


@dataclass(frozen=True)
class Timing:
    """The light is ``late`` by that many hours; 0 unless that is clear. ``seasonal`` hours more in summer."""

    late: float = 0.0
    mirrored: bool = False
    seasonal: float = 0.0


def _clearly_better(misfit: np.ndarray, than: np.ndarray, times: float) -> bool:
    """By day. A few days must fit that many ``times`` better, as clouds can deceive; many, consistently better."""
    gain = than - misfit
    if gain.size < _DAYS_FOR_STATISTICS:
        return bool(than.sum() > times * misfit.sum())
    return bool(gain.mean() > 4 * gain.std() / np.sqrt(gain.size) and than.sum() > 1.1 * misfit.sum())


class _Sample:
    """Some days of the record that have a dawn and a dusk. The light on the horizontal is level + beam × height."""

    def __init__(self, time: np.ndarray, interval: float, course: Course, level: np.ndarray, beam: np.ndarray) -> None:
        rows = np.flatnonzero(~np.isnan(level + beam))[:: max(int(_FINEST_STEP // interval), 1)]
        light = (level + beam)[rows]
        # Days are divided in the middle of the dark, wherever the clock puts that.
        phase = np.angle(np.sum(np.minimum(light, _BRIGHT) * np.exp(2j * np.pi * time[rows] / DAY))) / (2 * np.pi)
        day = np.floor(time[rows] / DAY - phase + 0.5)
        _, first, count = np.unique(day, return_index=True, return_counts=True)
        last = first + count - 1
        lit = np.maximum.reduceat(light, first) > _BRIGHT if rows.size else first > 0
        whole = np.flatnonzero(lit & (light[first] < _DARK) & (light[last] < _DARK))
        chosen = whole[:: -(-whole.size // _MOST_DAYS) or 1]
        rows = rows[np.isin(day, day[first[chosen]])]
        self.counts, self.firsts = count[chosen], np.cumsum(count[chosen]) - count[chosen]
        self.course, self.level, self.beam = course.rows(rows), level[rows], beam[rows]
        self.interval = interval / HOUR

    def misfit(self, course: Course, late: np.ndarray, parts: int = 3) -> np.ndarray:
        """For each shift and day: the squared error of a clear sky that is scaled to that day's light."""
        within = self.interval * ((np.arange(parts) + 0.5) / parts - 0.5)
        height = np.mean([course.height(hours - late[:, None]) for hours in within], axis=0)
        light = self.level + self.beam * np.maximum(height, _LOWEST_SUN)
        clear = CLEAR_SKY * height**_CLEAR_SKY_EXPONENT
        sums = [np.add.reduceat(values, self.firsts, axis=1) for values in (light, clear)]
        clearness = np.repeat(np.minimum(sums[0] / (sums[1] + 1), 1), self.counts, axis=1)
        error = np.log((light + _TWILIGHT) / (clearness * clear + _TWILIGHT))
        return np.add.reduceat(error**2, self.firsts, axis=1)


def timing(time: np.ndarray, interval: float, course: Course, level: np.ndarray, beam: np.ndarray) -> Timing:
    """``level`` is the global irradiance, with no ``beam``; or the diffuse, with the direct normal."""
    sample = _Sample(time, interval, course, level, beam)
    if not sample.counts.size:
        return Timing()
    course = sample.course
    coarse = sample.misfit(course, _COARSE, parts=1)
    shifts = _COARSE[np.argmin(coarse.sum(axis=1))] + _FINE
    fine = sample.misfit(course, shifts)
    best = int(np.argmin(fine.sum(axis=1)))
    late, misfit = float(shifts[best]), fine[best]
    other = sample.misfit(course.mirrored(), shifts[best : best + 1])[0]
    mirrored = _clearly_better(other, misfit, times=6)
    if mirrored:
        course, misfit = course.mirrored(), other
    as_given = sample.misfit(course, np.zeros(1))[0]
    return Timing(late if _clearly_better(misfit, as_given, times=3) else 0.0, mirrored, _seasonal(sample, coarse))


def _seasonal(sample: _Sample, coarse: np.ndarray) -> float:
    summer = sample.course.level[sample.firsts] > 0
    if min(summer.sum(), (~summer).sum()) < _DAYS_FOR_STATISTICS:
        return 0.0
    in_summer, in_winter = (np.median(_COARSE[np.argmin(coarse[:, days], axis=0)]) for days in (summer, ~summer))
    return float(in_summer - in_winter)
