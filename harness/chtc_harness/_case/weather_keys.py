"""The keys of a case that say how to read its weather, and the reading of it."""

from typing import Any

from chtc import InputError
from chtc._for_harness import PathLike
from chtc_harness._case.case import Case
from chtc_harness._files.section import Section
from chtc_harness._weather.logger import FIELDS
from chtc_harness._weather.records import DAY, LOCATION_LIMITS
from chtc_harness._weather.weather import Weather, read_weather

_LIMITS = {**LOCATION_LIMITS, "irradiance_offset": (-DAY, DAY)}
SITE_KEYS = tuple(_LIMITS)


def location(site: Section) -> dict[str, Any]:
    return {key: site.number(key, *limits) for key, limits in _LIMITS.items() if key in site}


def columns(top: Section) -> dict[str, Any]:
    section = top.section("weather_columns", FIELDS)
    return {field: section.text(field) for field in section.data}


def load_weather(case: Case, path: PathLike | None = None) -> Weather:
    """The case's weather, or another file read with the case's site and columns."""
    file = path if path is not None else case.weather
    if file is None:
        raise InputError(f"{case.name}: the key weather is missing. Name a file there, or give --weather.")
    return read_weather(file, columns=case.weather_columns, location=case.location)
