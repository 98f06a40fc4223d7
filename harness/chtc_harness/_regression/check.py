"""Compare an FMU with a correlation or a baseline."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement

import numpy as np

import chtc
from chtc import Correlation, InputError
from chtc._for_harness import INPUTS, QUANTITIES, CorrelationLike, PathLike, printable, write
from chtc.export._for_harness import to_text
from chtc_harness._regression.baseline import read_baseline
from chtc_harness._regression.plan import make_plan, standard_parameters
from chtc_harness._regression.subject import Subject, describe, opened


@dataclass(frozen=True)
class Finding:
    """``status`` is "passed", "failed" or "skipped"."""

    name: str
    status: str
    message: str = ""


@dataclass
class CheckResult:
    """True if nothing failed. ``plot`` is the file drawn for a failure of values."""

    fmu: str
    findings: list[Finding]
    plot: Path | None = None

    @property
    def passed(self) -> bool:
        return all(finding.status != "failed" for finding in self.findings)

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        lines = [f"{f.status:8}{f.name}{': ' if f.message else ''}{f.message}" for f in self.findings]
        return printable("\n".join(lines + ([f"Plot: {self.plot}"] if self.plot else [])))

    def junit(self) -> str:
        counts = {
            key: str(sum(f.status == status for f in self.findings))
            for key, status in (("failures", "failed"), ("skipped", "skipped"))
        }
        root, name = Element("testsuites"), printable(self.fmu)
        suite = SubElement(root, "testsuite", counts, name=name, tests=str(len(self.findings)), errors="0")
        for finding in self.findings:
            case = SubElement(suite, "testcase", classname=name, name=printable(finding.name))
            if finding.status != "passed":
                SubElement(
                    case, "failure" if finding.status == "failed" else "skipped", message=printable(finding.message)
                )
        return to_text(root)


def _expected(
    c: Correlation, subject: Subject, plan: Mapping[str, Any], given: Mapping[str, Any] | None
) -> dict[str, np.ndarray]:
    """The standard outputs that the FMU has, by the correlation."""
    if "h" not in subject.named("output"):
        raise InputError(
            f"{subject.path} has no output h. Its outputs are: {', '.join(subject.named('output'))}. "
            "Map one, as in --map h=ITS_NAME"
        )
    known, parts = standard_parameters(subject, given)[1], []
    for scenario in plan["scenarios"]:
        columns = dict(zip(plan["inputs"], np.array(scenario["rows"]).T, strict=True))
        arguments = {q.name: q.from_si(columns[q.si_name]) for q in INPUTS if q.si_name in columns}
        for name, value in {**known, **scenario["parameters"]}.items():
            if name in QUANTITIES:
                value = QUANTITIES[name].from_si(value)
                arguments[name] = round(value, 10) if isinstance(value, float) else value
        try:
            part = {"h": c(**arguments), "in_range": c.in_range(**arguments)}
        except InputError as error:
            raise InputError(
                f"{subject.path}: {error}. If the FMU has that input under another name, use --map."
            ) from None
        if "T_surface" in columns and "T_air" in columns:
            part["q_conv"] = part["h"] * (columns["T_surface"] - columns["T_air"])
        parts.append({name: np.broadcast_to(values, len(scenario["rows"])) for name, values in part.items()})
    return {
        name: np.concatenate([part[name] for part in parts]) for name in parts[0] if name in subject.named("output")
    }


def _compare(
    name: str, got: np.ndarray, expected: np.ndarray, plan: Mapping[str, Any], rtol: float, atol: float
) -> tuple[Finding, np.ndarray]:
    flags = expected.dtype == bool
    error = np.nan_to_num(np.abs(got - expected), nan=np.inf, posinf=np.inf)
    allowed = np.zeros(error.size) if flags else atol + rtol * np.abs(expected)
    bad = error > allowed
    if not bad.any():
        return Finding(
            name, "passed", f"{error.size} points" + ("" if flags else f", largest difference {error.max():.2g}")
        ), bad
    worst = row = int(np.argmax(np.where(bad, error - allowed, -1)))
    for scenario in plan["scenarios"]:
        if row < len(scenario["rows"]):
            break
        row -= len(scenario["rows"])
    values = f"got {got[worst]:.7g}, expected {float(expected[worst]):.7g}"
    return Finding(
        name,
        "failed",
        f"{bad.sum()} of {bad.size} points differ. Worst: {values}, at {describe(plan['inputs'], scenario, row)}",
    ), bad


def _is_file(against: CorrelationLike) -> bool:
    if isinstance(against, Correlation) or against in chtc.names():
        return False
    return isinstance(against, os.PathLike) or os.path.exists(against) or any(mark in against for mark in "./\\")


def check(
    fmu: PathLike,
    against: CorrelationLike,
    *,
    rtol: float = 1e-6,
    atol: float = 1e-6,
    weather: PathLike | None = None,
    mapping: Mapping[str, str] | None = None,
    parameters: Mapping[str, Any] | None = None,
    timeout: float = 120.0,
    allow_invalid: bool = False,
    junit: PathLike | None = None,
    plot: PathLike | None = None,
) -> CheckResult:
    """Check an FMU's validity, values, reset and rollback. Loading an FMU runs its code, in a child process.

    ``against`` is a catalogue name, a fitted correlation or a baseline. A value passes within atol + rtol × |expected|.
    ``mapping`` gives the FMU's own names, as in {"T_air": "Tamb:degC"}. ``parameters`` are in the units of
    ``chtc.get``. ``timeout`` is in s. ``plot`` names the SVG or PNG file to draw if values differ. With
    ``allow_invalid``, faults in the model description are reported but do not fail the check.
    """
    if not (0 <= rtol < np.inf and 0 <= atol < np.inf):
        raise InputError("rtol and atol must be finite and not negative")
    if plot is not None and Path(plot).suffix.lower() not in (".svg", ".png"):
        raise InputError(f"{plot}: the plot's name must end in .svg or .png")
    baseline = read_baseline(Path(against)) if _is_file(against) else None  # type: ignore[arg-type]
    if baseline and (weather or parameters):
        raise InputError("a baseline holds its own inputs and parameters: leave out --weather and --set")
    correlation = None if baseline else chtc.get(against)
    with opened(fmu, baseline["mapping"] if baseline and not mapping else mapping) as subject:
        plan = baseline or make_plan(subject, parameters, weather)
        rows = [row for scenario in plan["scenarios"] for row in scenario["rows"]]
        columns = dict(
            zip([*plan["inputs"], *plan.get("outputs", ())], map(np.array, zip(*rows, strict=True)), strict=True)
        )
        expected = (
            _expected(correlation, subject, plan, parameters)
            if correlation
            else {name: columns[name] for name in plan["outputs"]}
        )
        probe = subject.drive(plan, list(expected), timeout)
    validity = "passed" if not subject.problems else "skipped" if allow_invalid else "failed"
    result = CheckResult(Path(fmu).name, [Finding("validity", validity, " ".join(subject.problems[:5]))])
    if len(probe.outputs) == len(plan["scenarios"]):
        got = np.array([row for scenario in probe.outputs for row in scenario], dtype=float)
        for (name, values), found in zip(expected.items(), got.T, strict=True):
            finding, bad = _compare(name, found, values, plan, rtol, atol)
            result.findings.append(finding)
            if plot is not None and bad.any() and result.plot is None:
                from chtc_harness._regression.plot import draw

                result.plot = draw(Path(plot), name, found, values, bad, {key: columns[key] for key in plan["inputs"]})
    for name, complaint in probe.checks.items():
        status = "skipped" if complaint is None else "failed" if complaint else "passed"
        result.findings.append(Finding(name, status, "the FMU does not offer it" if complaint is None else complaint))
    if probe.failure:
        result.findings.append(Finding(probe.failure[0], "failed", probe.failure[1]))
    if junit is not None:
        write(junit, result.junit())
    return result


def assert_fmu_matches(fmu: PathLike, against: CorrelationLike, **options: Any) -> None:
    """For pytest: ``check``, raising AssertionError with the findings if one fails."""
    __tracebackhide__ = True
    if not (result := check(fmu, against, **options)):
        raise AssertionError(f"{fmu} does not match {getattr(against, 'name', against)}:\n{result}")
