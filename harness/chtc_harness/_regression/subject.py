"""The FMU under test: unpacked safely, with its variables matched to the standard names and units."""

import contextlib
import tempfile
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

import fmpy
from fmpy.validation import validate_fmu

from chtc import InputError
from chtc._for_harness import PARAMETERS, QUANTITIES, PathLike, choose, unknown
from chtc_harness._engine.variables import REAL_TYPES, declared, is_clocked, items
from chtc_harness._files import units
from chtc_harness._files.text import MAX_UNPACKED, require_bounded, require_file

CO_SIMULATION, MODEL_EXCHANGE = INTERFACES = ("co-simulation", "model-exchange")

# The standard names that carry a unit: its kind, and the unit that chtc's own FMUs use.
UNITS = {
    "wind_speed": ("speed", "m/s"), "h": ("coefficient", "W/(m2.K)"),
    **dict.fromkeys(("wind_direction", "azimuth", "tilt"), ("angle", "rad")),
    **dict.fromkeys(("T_surface", "T_air", "T_sky", "T_inside", "T_wet_bulb"), ("temperature", "K")),
    **dict.fromkeys(("q_conv", "irradiance"), ("flux", "W/m2")),
    **{q.name: ("length", "m") for q in PARAMETERS if q.unit == "m"},
}  # fmt: skip
_ONLY_AS_INPUTS = ("T_inside", "T_wet_bulb")  # baselines hold outputs of these names in the FMU's own units
_STANDARD = list(dict.fromkeys([*UNITS, "wet", "in_range", *(q.name for q in PARAMETERS)]))


def unpack(path: Path, folder: Path) -> None:
    """Refuse an archive that would write outside the folder, or without bound."""
    require_file(path, "the FMU", MAX_UNPACKED)
    try:
        with zipfile.ZipFile(path) as archive:
            require_bounded(archive, path)
            for name in archive.namelist():
                parts = PurePosixPath(name.replace("\\", "/"))
                if parts.is_absolute() or ".." in parts.parts or ":" in name:
                    raise InputError(f"{path} is unsafe: its member {name!r} would be written outside its folder")
            if "modelDescription.xml" not in archive.namelist():
                raise InputError(f"{path} is not an FMU: it has no modelDescription.xml")
            archive.extractall(folder)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, NotImplementedError) as error:
        raise InputError(f"{path} is not a readable FMU archive: {error}") from None


class Subject:
    """Names and units are the FMU's own, until ``use_standard_names`` puts chtc's on this side."""

    def __init__(self, path: Path, folder: Path) -> None:
        self.path, self.folder, self.unpacked = path, folder, folder / "fmu"
        unpack(path, self.unpacked)
        self.problems = [" ".join(problem.split()) for problem in validate_fmu(str(path))]
        try:
            self.description = description = fmpy.read_model_description(self.unpacked, validate=False)
        except Exception as error:  # fmpy raises whatever the XML happens to cause
            raise InputError(f"{path}: its modelDescription.xml cannot be read: {error}") from None
        if description.fmiVersion == "1.0":
            raise InputError(f"{path} is an FMI 1.0 FMU; only 2.0 and 3.0 are supported")
        offered = {CO_SIMULATION: description.coSimulation, MODEL_EXCHANGE: description.modelExchange}
        self.interfaces = [name for name, interface in offered.items() if interface]
        if not self.interfaces:
            raise InputError(
                f"{path} offers neither Co-Simulation nor Model Exchange; Scheduled Execution is not supported"
            )
        self.variables = {variable.name: variable for variable in description.modelVariables}
        self.mapping: dict[str, str] = {}
        self._units: dict[str, str] = {}

    def interface(self, wanted: str | None) -> str:
        """By default Co-Simulation, if the FMU offers it."""
        if wanted is None:
            return self.interfaces[0]
        if (chosen := choose("interface", wanted, INTERFACES)) not in self.interfaces:
            raise InputError(f"{self.path} does not offer {chosen}, only {self.interfaces[0]}")
        return chosen

    def use_standard_names(self, mapping: Mapping[str, str]) -> None:
        """``mapping`` gives the FMU's name for a standard one, and after a colon its unit."""
        self.mapping, renamed, stated = dict(mapping), {}, {}
        for key, text in mapping.items():
            name = choose("name in the mapping", QUANTITIES[key].si_name if key in QUANTITIES else key, _STANDARD)
            own, _, unit = (text, "", "") if text in self.variables or ":" not in text else text.rpartition(":")
            if (own := own or name) not in self.variables:
                raise InputError(f"{self.path}: {unknown('variable', own, self.variables)}")
            renamed[name], stated[name] = self.variables[own], unit
        taken = {variable.name for variable in renamed.values()}
        self.variables = {name: variable for name, variable in self.variables.items() if name not in taken} | renamed
        for name in UNITS.keys() & self.variables.keys():
            variable = self.variables[name]
            if variable.shape or (name in _ONLY_AS_INPUTS and variable.causality != "input"):
                continue
            if unit := stated.get(name) or declared(variable, "unit"):
                self._units[name] = unit

    def find(self, name: str) -> str:
        """The name on this side, given that or the FMU's own. An unknown name comes back as it is."""
        if name in self.variables:
            return name
        return next((key for key, variable in self.variables.items() if variable.name == name), name)

    def named(self, causality: str) -> list[str]:
        return [name for name, variable in self.variables.items() if variable.causality == causality]

    def outputs(self, wanted: Iterable[str] | None) -> list[str]:
        """The variables to record: any that are asked for, or else every output."""
        readable = [name for name, variable in self.variables.items() if not is_clocked(variable)]
        if wanted is None:
            if chosen := [name for name in readable if self.variables[name].causality == "output"]:
                return chosen
            raise InputError(f"{self.path} has no outputs to record: name other variables with --outputs")
        chosen = [self.find(name) for name in ([wanted] if isinstance(wanted, str) else wanted)]
        if not chosen:
            raise InputError("the list of outputs is empty")
        for name in chosen:
            if name not in readable:
                raise InputError(f"{self.path}: {unknown('variable', name, readable)}")
        return list(dict.fromkeys(chosen))

    def _convert(self, name: str, value: Any, inward: bool) -> Any:
        variable = self.variables[name]
        if name not in self._units:
            return value
        (kind, standard), unit = UNITS[name], self._units[name]
        source, target = (standard, unit) if inward else (unit, standard)
        try:
            return units.convert(value, kind, source, target)
        except InputError as error:
            raise InputError(
                f"{self.path}: {variable.name} has an {error}. State it, as in --map {name}={variable.name}:{standard}"
                f". If it is not chtc's {name}, record a simulation instead, with --inputs or --stop."
            ) from None

    def inward(self, name: str, value: Any) -> Any:
        """A value or an array of them, as the FMU takes it."""
        variable = self.variables[name]
        if variable.type == "Enumeration" and isinstance(value, str):
            return items(variable)[choose(name, value, items(variable))]
        return self._convert(name, value, inward=True)

    def outward(self, name: str, value: Any) -> Any:
        return self._convert(name, value, inward=False)

    def has_unit(self, name: str) -> bool:
        """Whether values of it are converted."""
        return name in self._units

    def accepts(self, name: str, value: Any) -> bool:
        """Whether a standard parameter can take this value."""
        variable = self.variables.get(name)
        if variable is None or variable.causality != "parameter" or variable.shape:
            return False
        if isinstance(value, str):
            return variable.type == "Enumeration" and value in items(variable)
        return variable.type in (("Boolean",) if isinstance(value, bool) else REAL_TYPES)

    def starts(self) -> dict[str, Any]:
        """The start values of the standard parameters that the FMU has."""
        found: dict[str, Any] = {}
        for q in PARAMETERS:
            variable = self.variables.get(q.name)
            if variable is not None and variable.start is not None and self.accepts(q.name, q.default):
                if q.choices:
                    found[q.name] = {number: name for name, number in items(variable).items()}.get(int(variable.start))
                elif isinstance(q.default, bool):
                    found[q.name] = variable.start in ("true", "1")
                else:
                    found[q.name] = self.outward(q.name, float(variable.start))
        return found


@contextlib.contextmanager
def opened(fmu: PathLike) -> Iterator[Subject]:
    with tempfile.TemporaryDirectory(prefix="chtc-", ignore_cleanup_errors=True) as scratch:
        yield Subject(Path(fmu), Path(scratch))
