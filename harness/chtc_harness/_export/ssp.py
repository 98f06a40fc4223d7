"""A coupled case as an SSP 1.0 archive: a weather FMU, and a correlation and a wall for each surface."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement

from chtc import InputError
from chtc._for_harness import CorrelationLike, PathLike, identifier, printable, write
from chtc.export._for_harness import correlation_model, native_fmu, series_fmu, to_text, zipped
from chtc_harness._advice.auto import prepare
from chtc_harness._case.file import CaseLike
from chtc_harness._engine.jobs import SERIES, surface_model, wall_inputs

_NAMESPACES = {
    "xmlns:ssd": "http://ssp-standard.org/SSP1/SystemStructureDescription",
    "xmlns:ssc": "http://ssp-standard.org/SSP1/SystemStructureCommon",
    "xmlns:osp": "http://opensimulationplatform.com/SSP/OSPAnnotations",
}
_MAX_VALUES = 5_000_000


def _component(elements: Element, name: str, description: str, inputs: Sequence[str], outputs: Sequence[str]) -> None:
    component = SubElement(
        elements,
        "ssd:Component",
        name=name,
        description=printable(description),
        source=f"resources/{name}.fmu",
        type="application/x-fmu-sharedlibrary",
        implementation="CoSimulation",
    )
    connectors = SubElement(component, "ssd:Connectors")
    for kind, names in (("input", inputs), ("output", outputs)):
        for connector in names:
            element = SubElement(connectors, "ssd:Connector", name=connector, kind=kind)
            SubElement(element, "ssc:Boolean" if connector == "in_range" else "ssc:Real")


def write_ssp(
    case: CaseLike = None,
    out: PathLike = "case.ssp",
    *,
    weather: PathLike | None = None,
    correlation: CorrelationLike | None = None,
    platforms: Sequence[str] | None = None,
) -> Path:
    """Write a self-contained SSP archive of native FMUs. Its time is in s from the start of the case's period."""
    loaded, climate, _ = prepare(case, weather, correlation)
    if loaded.zones:
        raise InputError(
            f"{loaded.name} has zones, which are solved as one model: there is no coupled system to export"
        )
    shared = wall_inputs(loaded, climate)
    if (len(shared) + len(loaded.surfaces)) * climate.steps > _MAX_VALUES:
        raise InputError(f"the weather FMU would hold over {_MAX_VALUES:,} values: lengthen step, or choose a [period]")
    units = {"wind_speed": "m/s", "wind_direction": "rad", "wet": "1"}
    played = {name: (units.get(name, "K"), values) for name, values in shared.items()}
    root = Element(
        "ssd:SystemStructureDescription", _NAMESPACES, version="1.0", name=identifier(Path(loaded.name).stem)
    )
    system = SubElement(root, "ssd:System", name="building")
    elements, connections = SubElement(system, "ssd:Elements"), SubElement(system, "ssd:Connections")
    files: dict[str, str | bytes] = {}
    names = [identifier(surface.name) for surface in loaded.surfaces]
    if len({name.lower() for name in names}) < len(names):
        names = [f"{name}_{i + 1}" for i, name in enumerate(names)]
    for surface, name in zip(loaded.surfaces, names, strict=True):
        beam, diffuse, _ = climate.irradiance(surface.parameters)
        played[f"irradiance_{name}"] = "W/m2", beam + diffuse
        film, wall = f"{name}_correlation", f"{name}_wall"
        wiring = {
            film: {key: ("weather", key) for key in ("wind_speed", "wind_direction", "T_air")}
            | {"T_surface": (wall, "T_surface")},
            wall: {key: ("weather", key) for key in shared if not key.startswith("wind_")}
            | {"irradiance": ("weather", f"irradiance_{name}"), "h": (film, "h")},
        }
        # Values go into the FMUs as start values, because not every runner applies parameter bindings.
        models = {
            film: correlation_model(surface.chosen, surface.parameters),
            wall: surface_model(loaded, surface, False, True),
        }
        for part, outputs in ((film, ("h", "in_range")), (wall, SERIES)):
            model = replace(models[part], name=part, options={"zero_means_unset": 1})
            files[f"resources/{part}.fmu"] = native_fmu(model, platforms).fmu.read_bytes()
            _component(elements, part, surface.name, list(wiring[part]), outputs)
            for connector, (source, output) in wiring[part].items():
                SubElement(
                    connections,
                    "ssd:Connection",
                    startElement=source,
                    startConnector=output,
                    endElement=part,
                    endConnector=connector,
                )
    _component(elements, "weather", climate.weather.name, (), list(played))
    files["resources/weather.fmu"] = series_fmu("weather", climate.weather.name, loaded.step, played, platforms)
    experiment = SubElement(root, "ssd:DefaultExperiment", startTime="0", stopTime=repr(climate.steps * loaded.step))
    annotation = SubElement(
        SubElement(experiment, "ssd:Annotations"), "ssc:Annotation", type="com.opensimulationplatform"
    )
    SubElement(SubElement(annotation, "osp:Algorithm"), "osp:FixedStepAlgorithm", baseStepSize=repr(loaded.step))
    return write(out, zipped({**files, "SystemStructure.ssd": to_text(root)}))
