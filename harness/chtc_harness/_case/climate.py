"""A case's weather at every step of its period."""

import functools
from collections.abc import Mapping
from typing import Any

import numpy as np

from chtc import InputError
from chtc_harness._case.case import Case
from chtc_harness._weather import air, sun
from chtc_harness._weather.records import DAY, day_of_year
from chtc_harness._weather.weather import Weather, require_location

MAX_STEPS = 6_000_000
MAX_SURFACE_STEPS = 60_000_000


def _span(case: Case, weather: Weather) -> tuple[float, float]:
    """From the first occurrence of the period's start in the file to the next one of its end."""
    firsts = np.cumsum((0, *weather.year_days[:-1]))

    def midnights(date: tuple[int, int]) -> np.ndarray:
        leap = np.array(weather.year_days) == 366
        return ((firsts + day_of_year(*date, leap)) * float(DAY))[leap | (date != (2, 29))]

    start, end = weather.start, weather.end
    if first := case.period[0]:
        start = max(start, next((t for t in midnights(first) if t + DAY > start), np.inf))
    if last := case.period[1]:
        end = next((t + DAY for t in midnights(last) if t + DAY > start), np.inf)
    if start >= weather.end or end >= weather.end + DAY:
        raise InputError(
            f"{case.name}, [period]: {weather.name} covers only days {weather.start // DAY + 1:g} to "
            f"{np.ceil(weather.end / DAY):g}, counted from 1 January"
        )
    return start, min(end, weather.end)


class Climate:
    """Arrays with one more element than there are steps: the first is the start. Units as in ``Weather``."""

    def __init__(self, case: Case, weather: Weather) -> None:
        start, end = _span(case, weather)
        self.step, self.steps = case.step, int((end - start) / case.step + 1e-9)
        if self.steps < 1:
            raise InputError(f"{weather.name} is shorter than one step of {case.step:g} s")
        if self.steps > MAX_STEPS or self.steps * len(case.surfaces) > MAX_SURFACE_STEPS:
            raise InputError(
                f"{case.name} asks for {self.steps:,} steps on {len(case.surfaces)} surfaces; "
                f"the limits are {MAX_STEPS:,} steps and {MAX_SURFACE_STEPS:,} steps times surfaces. "
                "Lengthen step, or choose a [period]."
            )
        if case.rain and weather.raining is None:
            raise InputError(f"{case.name} sets rain = true, but {weather.name} does not record rain")
        require_location(weather.name, weather.location)
        self.weather, self.albedo = weather, case.ground_reflectance
        self.time = time = start + case.step * np.arange(self.steps + 1)
        self.temp_air, self.temp_sky, self.temp_dew, self.wind_speed = (
            np.interp(time, weather.time, values)
            for values in (weather.temp_air, weather.temp_sky, weather.temp_dew, weather.wind_speed)
        )
        self.wind_direction = np.interp(time, weather.time, np.unwrap(weather.wind_direction, period=360))
        self.dni, self.dhi = (
            np.interp(time, weather.time + weather.irradiance_offset, x) for x in (weather.dni, weather.dhi)
        )
        self.pressure = 101_325 * (1 - 2.25577e-5 * weather.location.get("elevation", 0)) ** 5.2559
        self._on_plane = functools.lru_cache(maxsize=16)(self._irradiance)

    @functools.cached_property
    def sun(self) -> sun.Sun:
        return sun.position(self.time, self.weather.year_days, self.weather.location)

    @functools.cached_property
    def rain(self) -> tuple[np.ndarray, np.ndarray]:
        """1 where it rains during the step that ends here, and the wet-bulb temperature."""
        assert self.weather.raining is not None
        row = np.minimum(np.searchsorted(self.weather.time, self.time - self.step / 2), self.weather.time.size - 1)
        return self.weather.raining[row].astype(float), air.wet_bulb(self.temp_air, self.temp_dew, self.pressure)

    def _irradiance(self, tilt: float, azimuth: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return sun.on_surface(self.sun, self.dni, self.dhi, tilt, azimuth, self.albedo)

    def irradiance(self, parameters: Mapping[str, Any]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Beam, diffuse, and the cosine of the angle of incidence, for a surface's tilt and azimuth."""
        return self._on_plane(parameters["tilt"], parameters["azimuth"])
