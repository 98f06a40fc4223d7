"""Direct and diffuse irradiance from whatever a file holds, checked against the sun and against each other."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from chtc import InputError
from chtc_harness._weather import sun
from chtc_harness._weather.causes import Place, timing_fault
from chtc_harness._weather.course import CLEAR_SKY, Course, Timing, timing
from chtc_harness._weather.fields import LIGHT
from chtc_harness._weather.records import DAY, HOUR
from chtc_harness._weather.repair import Repairer, are_stray, unit_key
from chtc_harness._weather.site import LOCATION, require_location

# More than twilight or an instrument's offset gives, in W/m².
_LIT = 50
# The World Meteorological Organization's threshold.
_SUNSHINE = 120
# A smaller error of the clock is reported, and a greater one refused.
_NIGHT_AFTER_HOURS = 2
_LOW_SUN = 0.1
_AGREEING, _DISAGREEING = 0.06, 0.15
_PAIRS = (
    ("dni", "dhi"), ("ghi", "dni"), ("ghi", "dhi"), ("beam_horizontal", "dhi"), ("beam_horizontal", "ghi"), ("ghi",),
)  # fmt: skip
# Even under cloud, the brightest row in that many days gets this share of what a clear sky gives.
_DIMMEST = {1: 0.01, 30: 0.35}


@dataclass
class _Sky:
    fix: Repairer
    place: Place

    @functools.cached_property
    def sun(self) -> sun.Sun:
        require_location(str(self.fix.records.table.path), self.place.location)
        return sun.position(self.fix.time + self.place.offset, self.fix.records.year_days, self.place.location)

    @functools.cached_property
    def course(self) -> Course:
        return Course.of(self.sun, self.place.location["latitude"])

    @functools.cached_property
    def timing(self) -> Timing:
        ghi, dni, dhi, beam = (
            np.maximum(self.fix.possible(name), 0) for name in ("ghi", "dni", "dhi", "beam_horizontal")
        )
        none = np.zeros(ghi.size)
        choices = ((ghi, none), (dhi, dni), (dhi + beam, none))
        level, normal = max(choices, key=lambda pair: np.count_nonzero(pair[0] + pair[1] > _LIT) > 0)
        return timing(self.fix.time, self.fix.interval, self.course, level, normal)


def _sun_at_night(sky: _Sky, light: Mapping[str, np.ndarray], odd: np.ndarray) -> InputError:
    fix, first = sky.fix, int(np.argmax(odd))
    name = max(light, key=lambda name: light[name][first])
    cause = timing_fault(sky.timing, sky.place, fix.interval) or sky.place.what_to_check()
    return InputError(
        f"{fix.records.table.path}, line {fix.line(first)}: sun at night: {name} is {light[name][first]:.0f} W/m² "
        f"with the sun far below the horizon, and {odd.sum() - 1} more rows are like it. "
        f"{cause[0].upper()}{cause[1:]}. To run it as it is, set [site] sun_at_night = true."
    )


def _check_night(sky: _Sky, light: dict[str, np.ndarray]) -> None:
    """Sunshine is refused, weaker light noted, and a stray value set to 0."""
    fix = sky.fix
    night = sky.course.highest(_NIGHT_AFTER_HOURS + fix.interval / HOUR / 2) < 0
    lit = np.any([values > _LIT for values in light.values()], axis=0)
    odd = lit & night
    # Real sunshine has diffuse light with it. A direct beam alone is a converter's slip, and says nothing of the clock.
    diffuse = np.any([values > 0 for name, values in light.items() if name != "dni"], axis=0)
    shining = night & diffuse & np.any([values > _SUNSHINE for values in light.values()], axis=0)
    if sky.place.sun_at_night:
        kept = f"irradiance: {odd.sum()} rows have sun at night, and are kept as sun_at_night confirms"
        fix.notes.append(kept if odd.any() else "site: sun_at_night has no effect, as the nights are dark")
    elif not odd.any():
        return
    elif abs(sky.timing.late) > _NIGHT_AFTER_HOURS or not are_stray(shining, lit):
        raise _sun_at_night(sky, light, odd)
    elif not are_stray(odd, lit):
        fix.notes.append(
            f"irradiance: {odd.sum()} rows have light at night, from line {fix.line(int(np.argmax(odd)))}. "
            "It reaches no surface, as the sun is below the horizon"
        )
    else:
        for name, values in light.items():
            if (stray := night & (values > _LIT)).any():
                fix.note_impossible(name, values, stray, "at night")
                values[stray] = 0


def _components(sky: _Sky, light: Mapping[str, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """Direct normal and diffuse, from one of ``_PAIRS``."""
    if "dni" in light:
        dni = light["dni"]
        return dni, light["dhi"] if "dhi" in light else np.maximum(light["ghi"] - dni * sky.sun.height, 0)
    if "dhi" in light:
        dhi = light["dhi"]
    elif "beam_horizontal" in light:
        dhi = np.maximum(light["ghi"] - light["beam_horizontal"], 0)
    else:
        dhi = sun.diffuse_from_global(light["ghi"], sky.sun)
    beam = light["beam_horizontal"] if "beam_horizontal" in light else light["ghi"] - dhi
    return sun.normal_from_horizontal(beam, sky.sun), dhi


def _derivation(given: tuple[str, ...]) -> str:
    derived = " and ".join(name for name in ("dni", "dhi") if name not in given)
    return f"{derived}: " + ("split from ghi by Erbs's model" if given == ("ghi",) else f"from {' and '.join(given)}")


def _fill_zeros(sky: _Sky, ghi: np.ndarray, light: dict[str, np.ndarray]) -> None:
    """Converters write 0 for a component that they lack. That shows on days whose global irradiance it leaves short."""
    day = ((sky.fix.time - sky.fix.time[0] // DAY * DAY) // DAY).astype(int)

    def on_its_day(rows: np.ndarray) -> np.ndarray:
        return np.bincount(day, rows)[day] > 0

    short = on_its_day(ghi - light["dni"] * sky.sun.height - light["dhi"] > np.maximum(_LIT, _DISAGREEING * ghi))
    dark = {name: ~on_its_day(values > 0) for name, values in light.items()}
    for kept in ((), ("dni",), ("dhi",)):
        rows = (ghi > 0) & np.all([dark[name] != (name in kept) for name in light], axis=0)
        if (rows & short).any():
            throughout = not any(values.any() for name, values in light.items() if name not in kept)
            rows &= short | throughout
            derived = _components(sky, {"ghi": np.nan_to_num(ghi), **{name: light[name] for name in kept}})
            light["dni"], light["dhi"] = np.where(rows, derived, [light["dni"], light["dhi"]])
            sky.fix.notes.append(f"{_derivation(('ghi', *kept))}, in {rows.sum()} rows where the file has only zeros")


def _make_agree(sky: _Sky, ghi: np.ndarray, light: dict[str, np.ndarray]) -> None:
    """Global = direct × cos(zenith) + diffuse, by the sun that fits the light: a wrong clock has its own note."""
    height = (sky.course.mirrored() if sky.timing.mirrored else sky.course).height(-sky.timing.late)
    rows, dni, dhi = (height > _LOW_SUN) & ~np.isnan(ghi), light["dni"], light["dhi"]
    if not np.any(ghi[rows] > _LIT):
        return

    def error(total: np.ndarray) -> float:
        return float(np.abs(total - ghi)[rows].sum() / ghi[rows].sum())

    as_given = min(error(dni * height + dhi), error(dni * sky.sun.height + dhi))
    if as_given > 2 * _AGREEING and error(dni + dhi) < _AGREEING / 3:
        light["dni"] = sun.normal_from_horizontal(dni, sky.sun)
        sky.fix.notes.append(
            "dni: it adds up with dhi to ghi, so it is on the horizontal, and was turned to the normal"
        )
    elif as_given > _DISAGREEING and error(dhi * height + dni) < _AGREEING:
        light["dni"], light["dhi"] = dhi, dni
        sky.fix.notes.append("dni and dhi: exchanged, since only then do they add up to ghi")
    elif as_given > _DISAGREEING:
        sky.fix.notes.append(
            f"irradiance: global, direct and diffuse disagree: dni × cos(zenith) + dhi is {as_given:.0%} off ghi. "
            "dni and dhi are used; check their columns and units"
        )


def _check_part(sky: _Sky, light: Mapping[str, np.ndarray]) -> None:
    """Two of the three can disagree only by a part that is greater than the whole."""
    name = next(name for name in light if name != "ghi")
    part = light[name] * (sky.course.height(-sky.timing.late) if name == "dni" else 1)
    if np.maximum(part - light["ghi"], 0).sum() > _DISAGREEING * light["ghi"].sum() + _LIT:
        sky.fix.notes.append(f"irradiance: {name} and ghi disagree, as {name} alone gives more than ghi")


def _check_strength(sky: _Sky, total: np.ndarray, name: str) -> None:
    high = sky.sun.height > 3 * _LOW_SUN
    days = np.unique(sky.fix.time[high] // DAY).size
    least = max((share for span, share in _DIMMEST.items() if days >= span), default=0)
    if least and np.max(total[high] / (CLEAR_SKY * sky.sun.height[high])) < least:
        remedy = f": check its unit, as in {unit_key(name, 'kW/m2')}" if total.any() else ""
        sky.fix.notes.append(f"irradiance: it is never above {total.max():.3g} W/m², too little for daylight{remedy}")


def irradiance(fix: Repairer, place: Place) -> tuple[np.ndarray, np.ndarray]:
    """Direct normal and diffuse, in W/m². Without the location they can only be taken as they are."""
    given = next((pair for pair in _PAIRS if all(map(fix.has, pair))), None)
    if given is None:
        has = "".join(f" beside {name}" for name in LIGHT if fix.has(name))
        raise InputError(f"{fix.records.table.path} has no solar irradiance{has}: it needs ghi, or dni and dhi")
    sky, light = _Sky(fix, place), {name: fix.complete(name) for name in given}
    if given == ("dni", "dhi") and not place.location.keys() >= set(LOCATION[:3]):
        return light["dni"], light["dhi"]
    _check_night(sky, light)
    if fault := timing_fault(sky.timing, place, fix.interval):
        fix.notes.append(f"irradiance: {fault}")
    if given == ("dni", "dhi"):
        _fill_zeros(sky, fix.possible("ghi"), light)
        _make_agree(sky, fix.possible("ghi"), light)
    elif "ghi" in given:
        fix.notes.append(_derivation(given))
        if given != ("ghi",):
            _check_part(sky, light)
    dni, dhi = _components(sky, light)
    _check_strength(sky, dni * sky.sun.height + dhi, given[0])
    return dni, dhi
