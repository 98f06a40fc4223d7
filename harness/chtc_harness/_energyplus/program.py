"""The EMS objects that set h on a model's faces, and how to take them out again."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import chtc
from chtc import Correlation, InputError
from chtc._for_harness import ZERO_CELSIUS, Value, maximum, substitute, symbol, symbols_of, where
from chtc.export._for_harness import Erl, on_surface
from chtc_harness._energyplus.building import Building
from chtc_harness._energyplus.faces import ACTUATED, combines_radiation
from chtc_harness._energyplus.geometry import Surface
from chtc_harness._energyplus.model import Model, Statement, dotted

_PREFIX = "chtc_"
_EMS = "EnergyManagementSystem:"
_OWN_ALGORITHM = "SurfaceProperty:ConvectionCoefficients"
# The only point at which the weather is this step's and the heat balance is still to come.
_CALLING_POINT = "BeginZoneTimestepBeforeInitHeatBalance"
# An algorithm for one surface switches EnergyPlus's radiation on or off. That object has no name, so the name of the
# surface's actuator says that it is ours.
_ALGORITHMS = {False: "DOE-2", True: "SimpleCombined"}
_SWITCHED = "_switched"
_OLDEST_TO_SWITCH_OFF = (23, 2)  # before it, SimpleCombined on one surface is a fatal error
_OUR_NAME = re.compile(
    rf"{_PREFIX}(h|wind_speed|wind_direction|temp_\w+|calm|k\d+|(h_)?(out|in)side_\d+({_SWITCHED})?)", re.I
)
_TEMP_SURFACE = symbol("temp_surface")
_ROUNDING = 1e-11  # K: temperatures that differ by less are equal but for rounding
_STEFAN_BOLTZMANN = 5.6697e-8  # W/(m² K⁴), as EnergyPlus has it


@dataclass(frozen=True)
class Choice:
    """A correlation, and those of its parameters that no model supplies."""

    correlation: Correlation
    parameters: Mapping[str, Any] = field(default_factory=dict)


def for_side(correlation: Correlation, side: str) -> Correlation:
    kind = "exterior" if side == "outside" else "interior"
    if correlation.kind != kind and correlation.name != "constant":
        raise InputError(
            f"{correlation.name} is an {correlation.kind} correlation, so it cannot go on {side} faces. "
            f"`chtc list --kind {kind}` shows those that can"
        )
    return correlation


def without_program(model: Model) -> Model:
    """The model as it was before chtc wrote into it, even if another program has since sorted its objects."""

    def is_ems(statement: Statement) -> bool:
        named = statement.kind.lower().startswith(_EMS.lower()) and len(statement.values) > 0
        return named and bool(_OUR_NAME.fullmatch(statement.values[0]))

    switched = {
        s.values[1].lower() for s in model.statements() if is_ems(s) and s.values[0].lower().endswith(_SWITCHED)
    }
    switches = {(name, "outside", algorithm.lower()) for name in switched for algorithm in _ALGORITHMS.values()}

    def is_ours(statement: Statement) -> bool:
        if statement.kind.lower() == _OWN_ALGORITHM.lower():
            return tuple(value.lower() for value in statement.values if value) in switches
        return is_ems(statement)

    return model.without(is_ours)


def with_program(building: Building, outside: Mapping[Surface, Choice], inside: Mapping[Surface, Choice]) -> Model:
    return building.model.with_added(_Writer(building).objects(outside, inside))


class _Face(NamedTuple):
    """``h`` is a graph in which ``_TEMP_SURFACE`` stands for the face's temperature."""

    surface: Surface
    side: str
    correlation: Correlation
    parameters: Mapping[str, Any]
    h: Value
    switches_radiation: bool = False


class _Writer:
    def __init__(self, building: Building) -> None:
        self.building, self.model = building, building.model
        self.sensors: dict[str, Statement] = {}
        self.wind_speed = self.sensor("wind_speed", "Environment", "Site Wind Speed")  # a surface's own is a step late
        self.wind_direction = self.sensor("wind_direction", "Environment", "Site Wind Direction")
        self.temp_air = self.sensor("temp_air", "Environment", "Site Outdoor Air Drybulb Temperature")
        self.calm = symbol(f"{_PREFIX}calm")  # not the number 0, which would be put into branches that are not taken
        self.erl = Erl(_PREFIX, common=[*self.sensors, *self.calm.symbols])
        self.zone_numbers = {zone.name: number for number, zone in enumerate(self.model.all("Zone"), 1)}
        self.programs: list[str] = []
        self.symbols_read: set[str] = set()
        self.last_alike: dict[Value, tuple[Value, Value]] = {}

    def sensor(self, name: str, key: str, variable: str) -> Value:
        self.sensors[_PREFIX + name] = Statement(f"{_EMS}Sensor", [_PREFIX + name, key, variable])
        return symbol(_PREFIX + name)

    def objects(self, outside: Mapping[Surface, Choice], inside: Mapping[Surface, Choice]) -> Iterator[Statement | str]:
        yield f"Convection coefficients, written by chtc {chtc.__version__}. A second pass replaces what follows."
        for number, (surface, choice) in enumerate(outside.items(), 1):
            yield from self.objects_of(self.outside_face(surface, choice), f"outside_{number}")
        for number, (surface, choice) in enumerate(inside.items(), 1):
            yield from self.objects_of(self.inside_face(surface, choice), f"inside_{number}")
        yield "What the programs read, the values that they share, and their order."
        yield from (sensor for name, sensor in self.sensors.items() if name in self.symbols_read)
        yield Statement(f"{_EMS}GlobalVariable", [*self.calm.symbols, *self.erl.variables])
        yield Statement(f"{_EMS}ProgramCallingManager", [f"{_PREFIX}h", _CALLING_POINT, *self.programs])

    def outside_face(self, surface: Surface, choice: Choice) -> _Face:
        correlation, site = choice.correlation, self.building.site
        imitates_energyplus = correlation.group == "program" and "EnergyPlus" in correlation.programs
        parameters = self.building.outside(surface, sized_as_energyplus=imitates_energyplus) | dict(choice.parameters)
        inputs = {
            "wind_speed": self.wind_speed * site.station_factor if surface.in_wind else self.calm,
            "wind_direction": self.wind_direction,
            "temp_air": self.temp_air + site.warming(parameters["centre_height"]),
            "temp_surface": _TEMP_SURFACE,
        }
        h = on_surface(correlation, parameters | inputs, site.profile)
        if surface.role != "window":
            return _Face(surface, "outside", correlation, parameters, h, _needs_switch(surface, correlation))
        if correlation.includes_radiation:  # nothing switches a window's radiation off, so it is taken out of h
            h = maximum(h - _radiative(self.building.window_emissivity(surface), _TEMP_SURFACE, inputs["temp_air"]), 0)
        return _Face(surface, "outside", correlation, parameters, h)

    def inside_face(self, surface: Surface, choice: Choice) -> _Face:
        zone, parameters = surface.zone.name, self.building.inside(surface) | dict(choice.parameters)
        inputs = {
            "wind_speed": self.calm,
            "wind_direction": self.calm,
            "temp_air": self.sensor(f"temp_zone_{self.zone_numbers[zone]}", zone, "Zone Air Temperature"),
            "temp_surface": _TEMP_SURFACE,
        }
        h = on_surface(choice.correlation, parameters | inputs, self.building.site.profile)
        # EnergyPlus holds its own inside h above this, but not an actuator's, and it divides by h.
        least = self.model.one("HeatBalanceAlgorithm").number(
            "minimum_surface_convection_heat_transfer_coefficient_value"
        )
        return _Face(surface, "inside", choice.correlation, parameters, maximum(h, least))

    def objects_of(self, face: _Face, label: str) -> Iterator[Statement | str]:
        surface, actuator = face.surface, f"{_PREFIX}h_{label}{_SWITCHED * face.switches_radiation}"
        temperature = self.sensor(f"temp_{label}", surface.name, f"Surface {face.side.title()} Face Temperature")
        h = self.at_temperature(face.h, temperature, symbol(actuator))
        try:
            lines = self.erl.program(actuator, h)
        except InputError as error:
            raise surface.item.refusal(f"{face.correlation.name} cannot be written into the model: {error}") from None
        if not self.programs:
            lines.insert(0, f"SET {_PREFIX}calm = 0")
        self.programs.append(_PREFIX + label)
        self.symbols_read |= symbols_of(h)

        yield _described(face)
        if face.switches_radiation:
            yield Statement(_OWN_ALGORITHM, [surface.name, "Outside", _ALGORITHMS[face.correlation.includes_radiation]])
        yield Statement(f"{_EMS}Actuator", [actuator, surface.name, "Surface", ACTUATED[face.side]])
        yield Statement(f"{_EMS}Program", [_PREFIX + label, *lines])

    def at_temperature(self, h: Value, temperature: Value, actuator: Value) -> Value:
        """A row of windows often has one temperature, and then each takes the h of the one before."""
        if "temp_surface" not in symbols_of(h):
            return h
        own = substitute(h, {"temp_surface": temperature})
        earlier, self.last_alike[h] = self.last_alike.get(h), (temperature, actuator)
        if earlier is None:
            return own
        their_temperature, their_h = earlier
        return where(abs(temperature - their_temperature) < _ROUNDING, their_h, own)


def _needs_switch(surface: Surface, correlation: Correlation) -> bool:
    """Whether EnergyPlus's radiation on this opaque face must be switched, on or off, to be counted once."""
    version = surface.item.model.version
    needed = correlation.includes_radiation != combines_radiation(surface)
    if needed and correlation.includes_radiation and version < _OLDEST_TO_SWITCH_OFF:
        raise surface.item.refusal(
            f"{correlation.name} includes radiation, and EnergyPlus {dotted(version)} cannot switch its own off for "
            "one surface. Set the model's outside convection algorithm to SimpleCombined first"
        )
    return needed


def _radiative(emissivity: float, temp_surface: Value, temp_air: Value) -> Value:
    """The long-wave coefficient in W/(m² K) to surroundings at the air's temperature, from °C."""
    surface, air = temp_surface + ZERO_CELSIUS, temp_air + ZERO_CELSIUS
    return emissivity * _STEFAN_BOLTZMANN * (surface * surface + air * air) * (surface + air)


def _described(face: _Face) -> str:
    used = [f"{name} = {value}" for name, value in face.parameters.items() if name in face.correlation.parameters]
    calm = [] if face.surface.in_wind or face.side == "inside" else ["no wind"]
    return "; ".join([f"{face.surface.name}, {face.side}: {face.correlation.name}", *used, *calm])
