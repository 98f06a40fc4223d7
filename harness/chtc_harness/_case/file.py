"""Read and check a case file. docs/cases.md describes the format."""

import datetime
import re
from collections.abc import Mapping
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
from chtc.export._for_harness import Layer, cells
from chtc_harness._case import weather_keys
from chtc_harness._case.case import Case, Construction, Film, Glazing, Surface, Zone
from chtc_harness._files.section import Section
from chtc_harness._files.text import read_toml
from chtc_harness._weather.records import MONTH_DAYS
from chtc_harness._weather.weather import weather_path

FORMAT_VERSION = 1
MAX_SURFACES, MAX_ZONE_SURFACES, MAX_ZONES, MAX_LAYERS, MAX_CELLS = 1000, 200, 30, 50, 1000
_CUBE = Path(__file__).with_name("cube.toml")
_OWN = [q.name for q in PARAMETERS if q.name not in ("building_height", "building_volume")]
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
    keys = "format_version weather correlation step rain period weather_columns site building inside constructions "
    top = Section(read_toml(file, "the case file"), str(file), "", (keys + "glazings zones surfaces windows").split())
    if (version := top.number("format_version", 1, 1e9, default=1)) > FORMAT_VERSION:
        raise top.error(f"format_version is {version:g}, but this chtc reads up to {FORMAT_VERSION}: upgrade chtc")
    site = top.section("site", ["terrain", "exposure", "ground_reflectance", "temp_ground", *weather_keys.SITE_KEYS])
    building = top.section("building", ["height", "volume", "storeys"])
    inside = top.section("inside", ["temp_air", "h", "correlation"])
    period = top.section("period", ["start", "end"])
    shared = {q.name: q.default for q in PARAMETERS} | {
        "terrain": site.value(QUANTITIES["terrain"], "open"),
        "exposure": site.value(QUANTITIES["exposure"], "normal"),
        "building_height": building.value(replace(QUANTITIES["building_height"], name="height", high=1000), 10.0),
        "building_volume": building.value(replace(QUANTITIES["building_volume"], name="volume"), 1000.0),
    }
    zone_keys = "name volume infiltration gains radiant_fraction temp_heating temp_cooling h correlation"
    zones = _unique(
        top, "zone", [_zone(s, file.parent) for s in top.sections("zones", "zone", zone_keys.split(), MAX_ZONES, [])]
    )
    return Case(
        name=file.name,
        weather=weather_path(top.text("weather"), file.parent) if "weather" in top else None,
        weather_columns=weather_keys.columns(top),
        location=weather_keys.location(site),
        period=(_date(period, "start"), _date(period, "end")),
        step=top.number("step", 1, 3600, "s", 600.0),
        rain=top.switch("rain"),
        ground_reflectance=site.number("ground_reflectance", 0, 1, default=0.2),
        temp_ground=_temperature(site, "temp_ground", None),
        storeys=round(
            building.number(
                "storeys",
                1,
                300,
                default=max(1, shared["building_height"] // 3 if shared["building_height"] > 6 else 1),
            )
        ),
        temp_inside=_temperature(inside, "temp_air", 20.0),
        film=_film(inside, file.parent, "constant"),
        surfaces=_surfaces(top, file.parent, shared, zones),
        zones=tuple(zones.values()),
    )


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


def _layer(section: Section) -> Layer:
    if "resistance" in section:
        if len(section.data) > 1:
            raise section.error("an air gap has only a resistance; a solid layer has none")
        return Layer(resistance=section.number("resistance", 1e-6, 1000, "m2.K/W"))
    limits = {
        "thickness": (1e-6, 1e4, "m"),
        "conductivity": (1e-4, 1e4, "W/(m.K)"),
        "density": (0.01, 30_000, "kg/m3"),
        "specific_heat": (1e-3, 1e6, "J/(kg.K)"),
    }
    for key in limits:
        if isinstance(value := section.get(key), int | float) and value <= 0:
            raise section.error(f"{key} must be positive, not {value:g}")
    layer = Layer(*(section.number(key, *limit) for key, limit in limits.items()))
    doubt = None
    if layer.thickness >= (0.1 if layer.conductivity > 10 else 1):
        doubt = f"a thickness of {layer.thickness:g} m looks like millimetres: write {layer.thickness / 1000:g}"
    elif layer.specific_heat < 10:
        doubt = f"a specific_heat of {layer.specific_heat:g} looks like kJ/(kg K): write {layer.specific_heat * 1000:g}"
    if layer.thickness > 100 or (doubt and not section.switch("confirmed")):
        raise section.error(f"{doubt}" + (", or add confirmed = true to the layer" if layer.thickness <= 100 else ""))
    return layer


def _construction(group: Section, name: str) -> Construction:
    section = group.section(
        name, ["layers", "solar_absorptance", "emissivity", "roughness", "inside_absorptance", "inside_emissivity"]
    )
    keys = ["thickness", "conductivity", "density", "specific_heat", "resistance", "confirmed"]
    layers = tuple(map(_layer, section.sections("layers", "layer", keys, MAX_LAYERS)))
    if not 0 < (count := cells(layers)) <= MAX_CELLS:
        raise section.error(
            f"the layers need {count} cells; the limit is {MAX_CELLS}"
            if count
            else "a construction needs at least one solid layer"
        )
    return Construction(
        name,
        layers,
        section.number("solar_absorptance", 0, 1, default=0.6),
        section.number("emissivity", 0, 1, default=0.9),
        section.value(QUANTITIES["roughness"], "medium_rough"),
        section.number("inside_absorptance", 0.01, 1, default=0.6),
        section.number("inside_emissivity", 0.01, 1, default=0.9),
    )


def _glazing(group: Section, name: str) -> Glazing:
    section = group.section(name, ["u_value", "shgc", "transmittance", "panes", "emissivity"])
    shgc = section.number("shgc", 0, 1)
    return Glazing(
        name,
        section.number("u_value", 0.1, 5.85, "W/(m2.K)"),
        shgc,
        section.number("transmittance", 0, shgc, default=0.9 * shgc),
        round(section.number("panes", 1, 5, default=2)),
        section.number("emissivity", 0.01, 1, default=0.84),
    )


def _zone(section: Section, folder: Path) -> Zone:
    zone = Zone(
        section.text("name"),
        section.number("volume", 0.01, 1e8, "m3"),
        section.number("infiltration", 0, 100, "1/h", 0.5),
        section.number("gains", 0, 1e9, "W", 0.0),
        section.number("radiant_fraction", 0, 1, default=0.6),
        _temperature(section, "temp_heating", 20.0),
        _temperature(section, "temp_cooling", 27.0),
        _film(section, folder, "walton"),
    )
    if zone.temp_heating > zone.temp_cooling:
        raise section.error("temp_heating is above temp_cooling")
    return zone


def _parameters(section: Section, inherited: Mapping[str, Any]) -> dict[str, Any]:
    values = {**inherited, **{name: section.value(QUANTITIES[name]) for name in _OWN if name in section}}
    for name in ("width", "height", "centre_height"):
        if values[name] > 2000:
            raise section.error(f"a {name} of {values[name]:g} m looks like millimetres: write {values[name] / 1000:g}")
    return values


def _surfaces(top: Section, folder: Path, shared: Mapping[str, Any], zones: Mapping[str, Zone]) -> tuple[Surface, ...]:
    group, panes = top.section("constructions", None), top.section("glazings", None)
    constructions = {name: _construction(group, name) for name in group.data}
    glazings = {name: _glazing(panes, name) for name in panes.data}

    def correlation(section: Section, default: Correlation | None) -> Correlation | None:
        return (
            section.guard(correlation_or_auto, section.text("correlation"), folder)
            if "correlation" in section
            else default
        )

    usual, opaque = correlation(top, chtc.get("doe2_energyplus")), []
    keys = ["name", "construction", "correlation", "zone", "boundary", "adjacent", *_OWN]
    for section in top.sections("surfaces", "surface", keys, MAX_SURFACES):
        name, construction = section.text("name"), _lookup(section, "construction", "construction", constructions)
        values = _parameters(section, {**shared, "roughness": construction.roughness})
        values["facade_width"] = values["facade_width" if "facade_width" in section else "width"]
        zone, adjacent = (
            _lookup(section, key, "zone", zones).name if key in section else None for key in ("zone", "adjacent")
        )
        boundary = section.value(Quantity("boundary", "", choices=("outside", "ground", "adiabatic")), "outside")
        if adjacent and "boundary" in section:
            raise section.error("give boundary or adjacent, not both")
        if zone is None and (adjacent or boundary != "outside"):
            raise section.error("a surface that does not face outside needs a zone")
        area = values["width"] * values["height"]
        opaque.append(
            Surface(
                name,
                construction,
                correlation(section, usual),
                values,
                area,
                zone,
                "zone" if adjacent else boundary,
                adjacent,
            )
        )
    surfaces, windows = _unique(top, "surface", opaque), []
    keys = ["name", "surface", "glazing", "correlation", "width", "height", "centre_height"]
    for section in top.sections("windows", "window", keys, MAX_ZONE_SURFACES, []):
        parent = _lookup(section, "surface", "surface", surfaces)
        if parent.zone is None or parent.boundary != "outside":
            raise section.error(f"the surface {parent.name!r} must face outside and belong to a zone")
        values = _parameters(section, {**parent.parameters, "roughness": "very_smooth"})
        area = section.get("width") * section.get("height")
        if area >= parent.area:
            raise section.error(f"the windows leave no area of the surface {parent.name!r}")
        surfaces[parent.name] = replace(parent, area=parent.area - area)
        glazing = _lookup(section, "glazing", "glazing", glazings)
        windows.append(
            Surface(section.text("name"), glazing, correlation(section, parent.correlation), values, area, parent.zone)
        )
    every = tuple(_unique(top, "surface", [*surfaces.values(), *windows]).values())
    if (count := sum(surface.zone is not None for surface in every)) > MAX_ZONE_SURFACES:
        raise top.error(f"the zones have {count} surfaces; the limit is {MAX_ZONE_SURFACES}")
    for name in zones:
        if not any(name in (surface.zone, surface.adjacent) for surface in every):
            raise top.error(f"the zone {name!r} has no surfaces")
    if all(surface.boundary != "outside" for surface in every):
        raise top.error("no surface faces outside")
    return every
