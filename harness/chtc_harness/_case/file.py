"""Read and check a case file. docs/cases.md describes the format."""

import datetime
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

import chtc
from chtc import Correlation, InputError
from chtc._for_harness import (
    PARAMETERS,
    QUANTITIES,
    CorrelationLike,
    PathLike,
    Quantity,
    choose,
    fold,
    is_file_name,
    write,
)
from chtc_harness._case import materials, placement, weather_keys
from chtc_harness._case.case import Case, Construction, Film, Glazing, Surface, Zone
from chtc_harness._files.section import Section
from chtc_harness._files.text import read_toml
from chtc_harness._weather.records import MONTH_DAYS
from chtc_harness._weather.weather import weather_path

FORMAT_VERSION = 1
MAX_SURFACES, MAX_ZONE_SURFACES, MAX_ZONES = 1000, 200, 30
_STOREY, _LOWEST_STOREY = 3, 2  # m
_LONGEST = 2000  # m; a longer surface was given in millimetres
_CUBE = Path(__file__).with_name("cube.toml")
_OWN = [q.name for q in PARAMETERS if q.name not in ("building_height", "building_volume")]
_TOP_KEYS = (
    "format_version", "weather", "correlation", "add_natural", "step", "rain", "period", "weather_columns", "site",
    "building", "inside", "constructions", "glazings", "zones", "surfaces", "windows",
)  # fmt: skip
_ZONE_KEYS = (
    "name",
    "volume",
    "infiltration",
    "gains",
    "radiant_fraction",
    "temp_heating",
    "temp_cooling",
    "h",
    "correlation",
)
_SURFACE_KEYS = ("name", "construction", "correlation", "zone", "boundary", "adjacent", "sky_view", *_OWN)
_WINDOW_KEYS = (
    "name",
    "surface",
    "glazing",
    "correlation",
    "width",
    "height",
    "centre_height",
    "add_natural",
    "sky_view",
)
T = TypeVar("T")

CaseLike = Case | PathLike | None


def init(path: PathLike = "case.toml") -> Path:
    """Write the built-in cube as a commented case file. An existing file is never replaced."""
    if Path(path).exists():
        raise InputError(f"{path} already exists: choose another name, or remove it")
    return write(path, _CUBE.read_bytes())


def correlation_or_auto(name: CorrelationLike, beside: Path = Path()) -> Correlation | None:
    if isinstance(name, str) and fold(name) == "auto":
        return None
    return chtc.get(beside / name if is_file_name(name) and not isinstance(name, Correlation) else name)


def load_case(path: CaseLike = None) -> Case:
    """Read a case file; without one, the built-in cube."""
    if isinstance(path, Case):
        return path
    file = _CUBE if path is None else Path(path)
    top = Section(read_toml(file, "the case file"), str(file), "", _TOP_KEYS)
    if (version := top.number("format_version", 1, 1e9, default=1)) > FORMAT_VERSION:
        raise top.error(f"format_version is {version:g}, but this chtc reads up to {FORMAT_VERSION}: upgrade chtc")
    site = top.section("site", ["terrain", "exposure", "ground_reflectance", "temp_ground", *weather_keys.SITE_KEYS])
    building = top.section("building", ["height", "volume", "storeys"])
    inside = top.section("inside", ["temp_air", "h", "correlation"])
    period = top.section("period", ["start", "end"])
    height = building.value(replace(QUANTITIES["building_height"], name="height", high=1000), 10.0)
    shared = {q.name: q.default for q in PARAMETERS} | {
        "terrain": site.value(QUANTITIES["terrain"], "open"),
        "exposure": site.value(QUANTITIES["exposure"], "normal"),
        "building_height": height,
        "building_volume": building.value(replace(QUANTITIES["building_volume"], name="volume"), 1000.0),
        "add_natural": top.switch("add_natural"),
    }
    zones = _unique(
        top, "zone", [_zone(s, file.parent) for s in top.sections("zones", "zone", _ZONE_KEYS, MAX_ZONES, [])]
    )
    surfaces = _Surfaces(top, file.parent, shared, zones)
    case = Case(
        name=file.name,
        weather=weather_path(top.text("weather"), file.parent) if "weather" in top else None,
        weather_columns=weather_keys.columns(top),
        location=weather_keys.location(site),
        period=(_date(period, "start"), _date(period, "end")),
        step=top.number("step", 1, 3600, "s", 600.0),
        rain=top.switch("rain"),
        ground_reflectance=site.number("ground_reflectance", 0, 1, default=0.2),
        temp_ground=_temperature(site, "temp_ground", None),
        storeys=round(building.number("storeys", 1, 300, default=_storeys(height))),
        temp_inside=_temperature(inside, "temp_air", 20.0),
        film=_film(inside, file.parent, "constant"),
        surfaces=surfaces.read(),
        zones=tuple(zones.values()),
        files=(file, *(file.parent / name for name in _fitted_files(top.data))),
    )
    return replace(case, notes=(*surfaces.notes, *_doubts(case, building, inside)))


def _fitted_files(data: Any) -> Iterator[str]:
    if isinstance(data, dict | list):
        for item in data.values() if isinstance(data, dict) else data:
            yield from _fitted_files(item)
    elif is_file_name(data):
        yield data.strip()


def _storeys(height: float) -> float:
    return height // _STOREY if height > 2 * _STOREY else 1


def _doubts(case: Case, building: Section, inside: Section) -> Iterator[str]:
    yield from placement.low_roofs(case.surfaces)
    height, volume = (case.surfaces[0].parameters[key] for key in ("building_height", "building_volume"))
    if "storeys" in building and case.storeys > 1 and height / case.storeys < _LOWEST_STOREY:
        yield f"[building]: {case.storeys} storeys do not fit into a height of {height:g} m."
    if "volume" in building and (rooms := sum(zone.volume for zone in case.zones)) > 1.1 * volume:
        yield f"[building]: the zones have {rooms:g} m³, more than the building's volume of {volume:g} m³."
    if case.temp_ground is not None and all(surface.boundary != "ground" for surface in case.surfaces):
        yield "[site]: temp_ground has no effect, as no surface is on the ground."
    if inside.data and all(surface.zone for surface in case.surfaces):
        yield "[inside] has no effect, as every surface belongs to a zone."


def _temperature(section: Section, key: str, default: float | None) -> Any:
    return section.number(key, -90, 100, "degC", default)


def _date(section: Section, key: str) -> tuple[int, int] | None:
    if key not in section:
        return None
    value = section.get(key)
    if isinstance(value, datetime.date):
        raise section.error(f'{key} takes no year: write "{value:%m-%d}"')
    found = re.fullmatch(r"(\d\d?)-(\d\d?)", section.text(key))
    month, day = map(int, found.groups()) if found else (0, 0)
    if not (1 <= month <= 12 and 1 <= day <= MONTH_DAYS[month - 1] + (month == 2)):
        raise section.error(f'{key} must be a month and a day, such as "06-21", not {value!r}')
    return month, day


def _unique(top: Section, noun: str, items: list[Any]) -> dict[str, Any]:
    seen = set()
    for item in items:
        if fold(item.name) in seen:
            raise top.error(f"two {noun}s are named {item.name!r}")
        seen.add(fold(item.name))
    return {item.name: item for item in items}


def _lookup(section: Section, key: str, noun: str, items: Mapping[str, T]) -> T:
    return items[section.guard(choose, noun, section.text(key), items)]


def _film(section: Section, folder: Path, default: str) -> Film:
    if "h" in section and "correlation" in section:
        raise section.error("give h or correlation, not both")
    name = "constant" if "h" in section else section.text("correlation", default)
    correlation = section.guard(correlation_or_auto, name, folder)
    if correlation is None or (correlation.kind != "interior" and correlation.name != "constant"):
        raise section.error(
            f"{name!r} is not an interior correlation. Valid: {', '.join(chtc.names(kind='interior'))}."
        )
    return Film(correlation, section.number("h", 0.01, 10_000, "W/(m2.K)", 8.0))


def _zone(section: Section, folder: Path) -> Zone:
    zone = Zone(
        name=section.text("name"),
        volume=section.number("volume", 0.01, 1e8, "m3"),
        infiltration=section.number("infiltration", 0, 100, "1/h", 0.5),
        gains=section.number("gains", 0, 1e9, "W", 0.0),
        radiant_fraction=section.number("radiant_fraction", 0, 1, default=0.6),
        temp_heating=_temperature(section, "temp_heating", 20.0),
        temp_cooling=_temperature(section, "temp_cooling", 27.0),
        film=_film(section, folder, "walton"),
    )
    if zone.temp_heating > zone.temp_cooling:
        raise section.error("temp_heating is above temp_cooling")
    return zone


def _parameters(section: Section, inherited: Mapping[str, Any]) -> dict[str, Any]:
    values = {**inherited, **{name: section.value(QUANTITIES[name]) for name in _OWN if name in section}}
    for name in ("width", "height", "centre_height"):
        if values[name] > _LONGEST:
            raise section.error(f"a {name} of {values[name]:g} m looks like millimetres: write {values[name] / 1000:g}")
    return values


class _Surfaces:
    """Reads the surfaces, and then the windows, each of which takes its area out of one."""

    def __init__(self, top: Section, folder: Path, shared: Mapping[str, Any], zones: Mapping[str, Zone]) -> None:
        self.top, self.folder, self.shared, self.zones = top, folder, shared, zones
        self.notes: list[str] = []

    def read(self) -> tuple[Surface, ...]:
        top = self.top
        group, panes = top.section("constructions", None), top.section("glazings", None)
        constructions = {name: materials.construction(group, name) for name in group.data}
        glazings = {name: materials.glazing(panes, name) for name in panes.data}
        usual = self.correlation(top, chtc.get("doe2_energyplus"))
        sections = top.sections("surfaces", "surface", _SURFACE_KEYS, MAX_SURFACES)
        opaque = _unique(top, "surface", [self.opaque(section, constructions, usual) for section in sections])
        sections = top.sections("windows", "window", _WINDOW_KEYS, MAX_ZONE_SURFACES, [])
        windows = [self.window(section, glazings, opaque) for section in sections]
        every = tuple(_unique(top, "surface", [*opaque.values(), *windows]).values())
        if (count := sum(surface.zone is not None for surface in every)) > MAX_ZONE_SURFACES:
            raise top.error(f"the zones have {count} surfaces; the limit is {MAX_ZONE_SURFACES}")
        for name in self.zones:
            if not any(name in (surface.zone, surface.adjacent) for surface in every):
                raise top.error(f"the zone {name!r} has no surfaces")
        if all(surface.boundary != "outside" for surface in every):
            raise top.error("no surface faces outside")
        return every

    def correlation(self, section: Section, default: Correlation | None) -> Correlation | None:
        if "correlation" not in section:
            return default
        return section.guard(correlation_or_auto, section.text("correlation"), self.folder)

    def opaque(self, section: Section, constructions: Mapping[str, Construction], usual: Correlation | None) -> Surface:
        name, construction = section.text("name"), _lookup(section, "construction", "construction", constructions)
        values = _parameters(section, {**self.shared, "roughness": construction.roughness})
        if "facade_width" not in section:
            values["facade_width"] = values["width"]
        zone, adjacent = (
            _lookup(section, key, "zone", self.zones).name if key in section else None for key in ("zone", "adjacent")
        )
        boundary = section.value(Quantity("boundary", "", choices=("outside", "ground", "adiabatic")), "outside")
        if adjacent and "boundary" in section:
            raise section.error("give boundary or adjacent, not both")
        if zone is None and (adjacent or boundary != "outside"):
            raise section.error("a surface that does not face outside needs a zone")
        surface = Surface(
            name=name,
            construction=construction,
            correlation=self.correlation(section, usual),
            parameters=placement.placed(values, section, boundary),
            area=values["width"] * values["height"],
            zone=zone,
            boundary="zone" if adjacent else boundary,
            adjacent=adjacent,
            sky_view=section.number("sky_view", 0, 1, default=None),
            add_natural_given="add_natural" in section or "add_natural" in self.top,
        )
        self.notes += [f"{name}: {doubt}." for doubt in placement.doubts(surface, section)]
        return surface

    def window(self, section: Section, glazings: Mapping[str, Glazing], opaque: dict[str, Surface]) -> Surface:
        parent = _lookup(section, "surface", "surface", opaque)
        if parent.zone is None or parent.boundary != "outside":
            raise section.error(f"the surface {parent.name!r} must face outside and belong to a zone")
        values = _parameters(section, {**parent.parameters, "roughness": "very_smooth"})
        area = section.get("width") * section.get("height")
        if area >= parent.area:
            raise section.error(f"the windows leave no area of the surface {parent.name!r}")
        opaque[parent.name] = replace(parent, area=parent.area - area)
        return Surface(
            name=section.text("name"),
            construction=_lookup(section, "glazing", "glazing", glazings),
            correlation=self.correlation(section, parent.correlation),
            parameters=values,
            area=area,
            zone=parent.zone,
            sky_view=section.number("sky_view", 0, 1, default=parent.sky_view),
            add_natural_given="add_natural" in section or parent.add_natural_given,
        )
