"""Why light may be out of step with the sun, and the key that would mend it."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from chtc_harness._weather.course import Timing
from chtc_harness._weather.records import HOUR

# Half an hour, less the error of its estimate.
_WORTH_A_NOTE = 0.37
_TOLERANCE = 0.3
_DEGREES_PER_HOUR = 15
_FURTHEST_FROM_MERIDIAN = 2.7
_MOST_CAUSES = 3


def _wrapped(hours: float) -> float:
    return (hours + 12) % 24 - 12


def _ahead_of_sun(location: Mapping[str, float]) -> float:
    return _wrapped(location["time_zone"] - location["longitude"] / _DEGREES_PER_HOUR)


@dataclass(frozen=True)
class Place:
    """``location`` is in use, and ``stated`` the file's own. Offsets are as in ``Records``."""

    location: Mapping[str, float]
    stated: Mapping[str, float]
    offset: float
    utc_offset: float | None
    sun_at_night: bool

    def what_to_check(self) -> str:
        values = ", ".join(f"{key} {self.location[key]:g}" for key in ("latitude", "longitude", "time_zone"))
        return f"check the dates, the clock, and under [site] {values}; north and east are positive"

    def clock_key(self, hours: float) -> str:
        """For stamps that are that far ahead of what was assumed."""
        if self.utc_offset is None:
            return f"[site] time_zone = {_wrapped(self.location['time_zone'] + hours - 2) + 2:g}"
        return f'[site] clock = "UTC{_wrapped(self.utc_offset + hours - 2) + 2:+g}"'


def _causes(late: float, place: Place, interval: float) -> Iterator[tuple[float, str]]:
    """The likeliest first, each with the hours by which it would make the light late."""
    location, hours = place.location, round(late)
    zone = location["time_zone"] if place.utc_offset is None else place.utc_offset
    own = {**location, **place.stated}
    if own != location:
        yield _ahead_of_sun(own) - _ahead_of_sun(location), "[site] is not where this file was recorded: leave it out"
    mirrored = {**location, "longitude": -location["longitude"]}
    if abs(_ahead_of_sun(mirrored)) < min(_FURTHEST_FROM_MERIDIAN, abs(_ahead_of_sun(location)) + 1):
        key = f"[site] longitude = {mirrored['longitude']:g}"
        yield _ahead_of_sun(mirrored) - _ahead_of_sun(location), f"the longitude's sign is wrong (east is +): {key}"
    for share, meaning in ((0.5, "holds the light at its own time"), (1, "begins its interval")):
        offset = (share - 0.5) * interval
        yield (place.offset - offset) / HOUR, f"each row {meaning}: [site] irradiance_offset = {offset:g}"
    yield (
        (place.offset + interval / 2) / HOUR,
        f"each row ends its interval: [site] irradiance_offset = {-interval / 2:g}",
    )
    named = {
        1: "the time zone is wrong, or the clock is on summer time",
        -2 * zone: "the time zone's sign is wrong",
        -zone: "the clock is on UTC",
    }
    for shift in {hours, -2 * zone, -zone}:
        yield shift, f"{named.get(shift, 'the time zone is wrong')}: {place.clock_key(shift)}"


def timing_fault(timing: Timing, place: Place, interval: float) -> str:
    """What is wrong, its likely cause and the remedy; or nothing."""
    faults, late = [], timing.late
    if timing.mirrored:
        key = f"[site] latitude = {-place.location['latitude']:g}"
        faults.append(f"the days are as long as in the other hemisphere, so the latitude's sign is wrong: {key}")
    if timing.seasonal >= 1:
        faults.append(
            "the light is 1 h later in summer than in winter, so the clock follows summer time: write the rows in "
            'standard time, or name the zone, as in [site] clock = "Europe/Berlin"'
        )
    elif abs(late) >= _WORTH_A_NOTE:
        causes = _causes(late, place, interval)
        likely = [text for hours, text in causes if hours and abs(_wrapped(hours - late)) <= _TOLERANCE]
        otherwise = f"[site] irradiance_offset = {round(place.offset - late * HOUR, -2):g} would move the light alone"
        advice = (
            f"Probably {'; or '.join(likely[:_MOST_CAUSES])}" if likely else f"{otherwise}, but {place.what_to_check()}"
        )
        faults.append(
            f"the light is {abs(round(late, 1)):g} h {'late' if late > 0 else 'early'} against the sun. {advice}"
        )
    return "; and ".join(faults)
