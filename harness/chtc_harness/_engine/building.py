"""Wire the library's components into one Modelica model for a case's zones. There is no physics here.

Components are numbered, never named after the user's text: surface i has the outputs ``T_surface_i`` and so on.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from chtc import air
from chtc._for_harness import ZERO_CELSIUS
from chtc.export._for_harness import Code, Model, block_name, cells, choice, layer_parameters, modifiers, native_fmu
from chtc_harness._case.case import Case, Glazing, Surface, Zone
from chtc_harness._case.climate import Climate
from chtc_harness._engine.jobs import SERIES, TOTALS, driver, weather_inputs
from chtc_harness._engine.masters import Job

ZONE_SERIES = ("T_zone", "E_heating", "E_cooling")
ZONE_TOTALS = ("E_heating", "E_cooling", "E_other", "E_faces", "E_air")


@dataclass
class _Face:
    """One side of a surface, seen from a zone. ``tilt`` is that of its normal into the room."""

    port: str
    surface: Surface
    tilt: float
    emissivity: float
    absorptance: Any
    transmittance: Any


class _Wiring:
    def __init__(self, case: Case, climate: Climate) -> None:
        self.case, self.climate = case, climate
        self.inputs = weather_inputs(case, climate)
        self.declarations: list[str] = []
        self.equations: list[str] = []
        self.faces: dict[str, list[_Face]] = {zone.name: [] for zone in case.zones}
        self.windows: dict[str, list[str]] = {zone.name: [] for zone in case.zones}
        self.stores: list[str] = []

    def add(self, kind: str, name: str, **values: Any) -> None:
        self.declarations.append(f"CHTC.{kind} {name}{modifiers(values)};")

    def connect(self, a: str, b: str) -> None:
        self.equations.append(f"connect({a}, {b});")

    def output(self, name: str, value: str, kind: str = "Real") -> None:
        self.declarations.append(f"output {kind} {name};")
        self.equations.append(f"{name} = {value};")

    def integral(self, name: str, rate: str) -> None:
        self.declarations.append(f"output Real {name}(start=0, fixed=true, nominal=1e9);")
        self.equations.append(f"der({name}) = {rate};")

    def feed(self, name: str, values: np.ndarray, target: str) -> None:
        self.inputs[name] = values
        self.connect(name, target)

    def surface(self, i: int, surface: Surface) -> None:
        assert surface.zone
        body, made, tilt = f"body{i}", surface.construction, surface.parameters["tilt"]
        if isinstance(made, Glazing):
            self.add(
                "Components.Glazing",
                body,
                area=surface.area,
                u_value=made.u_value,
                shgc=made.shgc,
                transmittance=made.transmittance,
                panes=made.panes,
            )
            for name, values in zip(
                ("beam", "diffuse", "cos_incidence"), self.climate.irradiance(surface.parameters), strict=True
            ):
                self.feed(f"{name}_{i}", values, f"{body}.{name}")
            optics = made.emissivity, Code(f"{body}.absorptance"), Code(f"{body}.transmittance_diffuse")
            self.windows[surface.zone].append(body)
            self.output(f"E_stored_{i}", "0")
        else:
            self.add(
                "Components.Wall",
                body,
                area=surface.area,
                nLayers=len(made.layers),
                cells=cells(made.layers),
                **layer_parameters(made.layers),
            )
            optics = made.inside_emissivity, made.inside_absorptance, 0.0  # type: ignore[assignment]
            self.output(f"E_stored_{i}", f"{body}.E_stored")
        self.stores.append(f"E_stored_{i}")
        self.faces[surface.zone].append(_Face(f"{body}.inside", surface, 180 - tilt, *optics))
        if surface.adjacent:
            self.faces[surface.adjacent].append(_Face(f"{body}.outside", surface, tilt, *optics))
        elif surface.boundary == "ground":
            ground = self.climate.weather.temp_air.mean() if self.case.temp_ground is None else self.case.temp_ground
            self.add("Sources.PrescribedTemperature", f"ground{i}")
            self.feed(f"T_ground_{i}", np.full(self.climate.steps + 1, ground + ZERO_CELSIUS), f"ground{i}.T")
            self.connect(f"ground{i}.port", f"{body}.outside")
        elif surface.boundary == "outside":
            self.exterior(i, surface)

    def exterior(self, i: int, surface: Surface) -> None:
        body, face, film, made = f"body{i}", f"face{i}", f"correlation{i}", surface.construction
        self.add(f"Blocks.{block_name(surface.chosen)}", film, **surface.parameters)
        self.add(
            "Components.ExteriorSurface",
            face,
            area=surface.area,
            tilt=surface.parameters["tilt"],
            rain=self.case.rain,
            emissivity=made.emissivity,
            solar_absorptance=0.0 if isinstance(made, Glazing) else made.solar_absorptance,
            longwave=not surface.chosen.includes_radiation,
        )
        for name in ("wind_speed", "wind_direction", "T_air"):
            self.connect(name, f"{film}.{name}")
        for name in ("T_air", "T_sky", *(("wet", "T_wet_bulb") if self.case.rain else ())):
            self.connect(name, f"{face}.{name}")
        self.connect(f"{film}.h", f"{face}.h")
        self.connect(f"{face}.T_surface", f"{film}.T_surface")
        self.connect(f"{face}.port", f"{body}.outside")
        beam, diffuse, _ = self.climate.irradiance(surface.parameters)
        self.feed(f"irradiance_{i}", beam + diffuse, f"{face}.irradiance")
        values = {name: f"{face}.{name}" for name in SERIES} | {"q_inside": f"-{body}.inside.Q_flow/{body}.area"}
        if isinstance(made, Glazing):
            values["q_solar"] = f"{body}.q_solar"
        for name, value in values.items():
            self.output(f"{name}_{i}", value)
            if name.startswith("q_"):
                self.integral(f"E_{name[2:]}_{i}", value)
        self.output(f"in_range_{i}", f"{film}.in_range", "Boolean")

    def zone(self, z: int, zone: Zone) -> None:
        room, faces = f"zone{z}", self.faces[zone.name]
        self.add(
            "Components.Zone",
            room,
            nSurfaces=len(faces),
            area=[f.surface.area for f in faces],
            emissivity=[f.emissivity for f in faces],
            absorptance=[f.absorptance for f in faces],
            transmittance=[f.transmittance for f in faces],
            sunlit=[float(f.tilt <= 45) for f in faces],
            volume=zone.volume,
            air_density=air.density(20.0, self.climate.pressure),
            infiltration=zone.infiltration / 3600,
            gains=zone.gains,
            radiant_fraction=zone.radiant_fraction,
            T_heating=zone.temp_heating + ZERO_CELSIUS,
            T_cooling=zone.temp_cooling + ZERO_CELSIUS,
        )
        self.connect("T_air", f"{room}.T_outside")
        for k, face in enumerate(faces, 1):
            film, size = f"film{z}_{k}", face.surface.parameters
            self.add(
                "Components.InteriorConvection",
                film,
                correlation=choice(zone.film.correlation, "Interior"),
                h_constant=zone.film.h,
                area=face.surface.area,
                tilt=face.tilt,
                width=size["width"],
                height=size["height"],
            )
            self.connect(face.port, f"{film}.solid")
            self.connect(face.port, f"{room}.surface[{k}]")
            self.connect(f"{film}.fluid", f"{room}.air")
        for light in ("beam", "diffuse"):
            self.equations.append(
                f"{room}.{light} = {' + '.join(f'{w}.{light}_in' for w in self.windows[zone.name]) or 0};"
            )
        for name, source in {"T_zone": "T", "E_air": "E_stored", **{name: name for name in ZONE_TOTALS[:3]}}.items():
            self.output(f"{name}_z{z}", f"{room}.{source}")
        self.integral(f"E_faces_z{z}", "-" + " - ".join(f"{face.port}.Q_flow" for face in faces))


def building_job(case: Case, climate: Climate, compiler: str) -> Job:
    wiring = _Wiring(case, climate)
    members = {i: surface for i, surface in enumerate(case.surfaces) if surface.zone}
    for i, surface in members.items():
        wiring.surface(i, surface)
    for z, zone in enumerate(case.zones):
        wiring.zone(z, zone)
    inputs = [
        f"CHTC.Interfaces.TemperatureInput {name};"
        if name.startswith("T_")
        else f"CHTC.Interfaces.RealInput {name}(start=0);"
        for name in wiring.inputs
    ]
    body = "\n".join([*inputs, *wiring.declarations, "equation", *wiring.equations])
    outside = [i for i, surface in members.items() if surface.boundary == "outside"]
    used = tuple([members[i].chosen for i in outside] + [zone.film.correlation for zone in case.zones])
    fmu = native_fmu(Model("building", "Zones", body, correlations=used, tangent=False), compiler=compiler).unpacked

    def names(of_surfaces: tuple[str, ...], of_zones: tuple[str, ...] = ()) -> list[str]:
        return [f"{name}_{i}" for i in outside for name in of_surfaces] + [
            f"{name}_z{z}" for z in range(len(case.zones)) for name in of_zones
        ]

    # The thermostats are stiff: a small error in the air temperature is a large one in their power.
    return Job(
        "the zones",
        fmu,
        {},
        wiring.inputs,
        case.step,
        names(SERIES, ZONE_SERIES),
        names(("in_range",)),
        names(TOTALS, ZONE_TOTALS),
        wiring.stores,
        1e-8,
        driver(),
    )
