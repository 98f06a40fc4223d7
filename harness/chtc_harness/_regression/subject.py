"""The FMU under test: unpacked safely, with its variables matched to the standard names and units."""

import contextlib
import json
import math
import os
import signal
import subprocess
import sys
import tempfile
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import Any

import numpy as np

from chtc import InputError
from chtc._for_harness import PARAMETERS, QUANTITIES, PathLike, choose, unknown
from chtc_harness._files import units
from chtc_harness._files.text import MAX_UNPACKED, require_bounded, require_file

# The standard names that carry a unit: its kind, and the unit that chtc's own FMUs use.
_UNITS = {
    "wind_speed": ("speed", "m/s"), "h": ("coefficient", "W/(m2.K)"),
    **dict.fromkeys(("wind_direction", "azimuth", "tilt"), ("angle", "rad")),
    **dict.fromkeys(("T_surface", "T_air", "T_sky"), ("temperature", "K")),
    **dict.fromkeys(("q_conv", "irradiance"), ("flux", "W/m2")),
    **{q.name: ("length", "m") for q in PARAMETERS if q.unit == "m"},
}  # fmt: skip
_STANDARD = list(dict.fromkeys([*_UNITS, "in_range", *(q.name for q in PARAMETERS)]))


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


@dataclass
class Probe:
    """What the child found. ``failure`` is (stage, reason) if it did not finish."""

    outputs: list[list[list[Any]]]
    checks: dict[str, str | None]
    failure: tuple[str, str] | None


class Subject:
    """Standard names and chtc's FMU units on this side, the FMU's own on the other."""

    def __init__(self, path: Path, folder: Path, mapping: Mapping[str, str]) -> None:
        import fmpy
        from fmpy.validation import validate_fmu

        self.path, self.folder, self.mapping = path, folder, dict(mapping)
        unpack(path, folder / "fmu")
        self.problems = [" ".join(problem.split()) for problem in validate_fmu(str(path))]
        try:
            self.description = fmpy.read_model_description(folder / "fmu", validate=False)
        except Exception as error:  # fmpy raises whatever the XML happens to cause
            raise InputError(f"{path}: its modelDescription.xml cannot be read: {error}") from None
        if self.description.fmiVersion != "2.0":
            raise InputError(f"{path} is an FMI {self.description.fmiVersion} FMU; only 2.0 is supported")
        if not self.description.coSimulation and self.description.derivatives:
            raise InputError(f"{path} has states and offers Model Exchange only: export it for Co-Simulation")
        self.variables = {variable.name: variable for variable in self.description.modelVariables}
        self.units: dict[str, str] = {}
        renamed = {}
        for key, text in mapping.items():
            name = choose("name in the mapping", QUANTITIES[key].si_name if key in QUANTITIES else key, _STANDARD)
            own, _, unit = (text, "", "") if text in self.variables or ":" not in text else text.rpartition(":")
            if (own := own or name) not in self.variables:
                raise InputError(f"{path}: {unknown('variable', own, self.variables)}")
            renamed[name], self.units[name] = self.variables[own], unit
        taken = {variable.name for variable in renamed.values()}
        self.variables = {name: variable for name, variable in self.variables.items() if name not in taken} | renamed

    def named(self, causality: str) -> list[str]:
        return [name for name, v in self.variables.items() if v.causality == causality and v.type != "String"]

    def _convert(self, name: str, value: Any, inward: bool) -> Any:
        variable = self.variables[name]
        unit = self.units.get(name) or variable.unit or getattr(variable.declaredType, "unit", None)
        if name not in _UNITS or not unit:
            return value
        kind, standard = _UNITS[name]
        try:
            return units.convert(value, kind, *((standard, unit) if inward else (unit, standard)))
        except InputError as error:
            raise InputError(
                f"{self.path}: {variable.name} has an {error}. State it, as in --map {name}={variable.name}:{standard}"
            ) from None

    def accepts(self, name: str, value: Any) -> bool:
        """Whether a standard parameter can take this value."""
        variable = self.variables.get(name)
        if variable is None or variable.causality != "parameter":
            return False
        if isinstance(value, str):
            return variable.type == "Enumeration" and value in [item.name for item in variable.declaredType.items]
        return bool(variable.type == ("Boolean" if isinstance(value, bool) else "Real"))

    def starts(self) -> dict[str, Any]:
        """The start values of the standard parameters that the FMU has."""
        found: dict[str, Any] = {}
        for q in PARAMETERS:
            variable = self.variables.get(q.name)
            if variable is not None and variable.start is not None and self.accepts(q.name, q.default):
                if q.choices:
                    found[q.name] = next(
                        (i.name for i in variable.declaredType.items if str(i.value) == variable.start), None
                    )
                elif isinstance(q.default, bool):
                    found[q.name] = variable.start in ("true", "1")
                else:
                    found[q.name] = self._convert(q.name, float(variable.start), inward=False)
        return found

    def drive(self, plan: Mapping[str, Any], outputs: list[str], timeout: float) -> Probe:
        """Run the scenarios of a plan in a child process. This runs the FMU's code."""
        inputs = plan["inputs"]
        for name in (*inputs, *outputs, *(name for scenario in plan["scenarios"] for name in scenario["parameters"])):
            if name not in self.variables:
                raise InputError(f"{self.path} has no variable {name}: map it, as in --map {name}=ITS_NAME")

        def inward(names: Any, values: Any) -> list[Any]:
            return [self._convert(name, value, inward=True) for name, value in zip(names, values, strict=False)]

        scenarios = [
            {
                "parameters": dict(
                    zip((self.variables[name].name for name in given), inward(given, given.values()), strict=True)
                ),
                "rows": _by_column(scenario["rows"], lambda columns: inward(inputs, columns)),
            }
            for scenario in plan["scenarios"]
            for given in [scenario["parameters"]]
        ]
        job = {
            key: [self.variables[name].name for name in names]
            for key, names in (("inputs", inputs), ("outputs", outputs))
        }
        (self.folder / "job.json").write_text(json.dumps({**job, "step": plan["step"], "scenarios": scenarios}))
        ending = _run_child(self.folder, timeout)
        try:
            found = json.loads((self.folder / "result.json").read_text())
        except (OSError, ValueError):
            found = {"outputs": [], "checks": {}, "error": None}
        results = [
            _by_column(
                rows, lambda columns: [self._convert(n, c, inward=False) for n, c in zip(outputs, columns, strict=True)]
            )
            for rows in found["outputs"]
        ]
        if not (reason := found["error"] or ending):
            return Probe(results, found["checks"], None)
        position = self.folder / "position"
        stage, scenario, row = (position.read_text() if position.exists() else "loading -1 -1").split()
        if int(row) >= 0:
            reason += f" at {describe(inputs, plan['scenarios'][int(scenario)], int(row))}"
        return Probe(results, found["checks"], (stage, reason))


def _by_column(rows: list[list[Any]], change: Any) -> list[list[Any]]:
    columns = change([np.array(column) for column in zip(*rows, strict=True)])
    return [list(row) for row in zip(*(column.tolist() for column in columns), strict=True)]


def describe(inputs: list[str], scenario: Mapping[str, Any], row: int) -> str:
    """One row of a scenario, in the units of the Python interface."""
    parts = []
    for name, value in (*zip(inputs, scenario["rows"][row], strict=False), *scenario["parameters"].items()):
        if name in _UNITS:
            kind, unit = _UNITS[name]
            value = f"{round(units.convert(value, kind, unit), 9):.6g}" + {"K": " °C", "rad": "°"}.get(unit, f" {unit}")
        parts.append(f"{name} = {value}")
    return ", ".join(parts)


def _run_child(folder: Path, timeout: float) -> str | None:
    """How the child ended, if not well."""
    if not 0 < timeout < math.inf:
        raise InputError(f"the timeout must be a positive number of seconds, not {timeout:g}")
    command = [sys.executable, "-P", "-m", "chtc_harness._regression.probe", str(folder)]
    with (folder / "output").open("wb") as output:
        child = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, cwd=folder, start_new_session=True
        )
        try:
            status = child.wait(timeout)
        except subprocess.TimeoutExpired:
            return f"the FMU hung: it timed out after {timeout:g} s"
        finally:
            if child.poll() is None:
                os.killpg(child.pid, signal.SIGKILL) if hasattr(os, "killpg") else child.kill()
                child.wait()
    if status == 0 and (folder / "finished").exists():
        return None
    return f"the FMU crashed ({signal.strsignal(-status) if status < 0 else f'exit status {status}'})"


@contextlib.contextmanager
def opened(fmu: PathLike, mapping: Mapping[str, str] | None) -> Iterator[Subject]:
    with tempfile.TemporaryDirectory(prefix="chtc-", ignore_cleanup_errors=True) as scratch:
        yield Subject(Path(fmu), Path(scratch), mapping or {})
