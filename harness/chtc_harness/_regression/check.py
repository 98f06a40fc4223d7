"""Compare an FMU with a correlation or a baseline."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

import chtc
from chtc import Correlation, InputError
from chtc._for_harness import CorrelationLike, PathLike, choose, printable, protect, write
from chtc_harness._engine.probe import Outcome
from chtc_harness._engine.simulation import Series, slack
from chtc_harness._engine.variables import element_names, is_continuous
from chtc_harness._regression.baseline_file import FORMAT_VERSION, Baseline, read_baseline, rounded
from chtc_harness._regression.comparison import Compared, Curve, Tolerance, compare
from chtc_harness._regression.findings import CheckResult, Finding
from chtc_harness._regression.plan import SWEEP, Plan, drive, not_covered
from chtc_harness._regression.reference import by_correlation, notes_on_settings
from chtc_harness._regression.subject import Subject, opened
from chtc_harness._regression.sweep import read_settings, standard_plan
from chtc_harness._weather.weather import weather_path

_COVERAGE = "coverage"
_MOST_PROBLEMS = 5


def _is_file(against: CorrelationLike) -> bool:
    if isinstance(against, Correlation) or against in chtc.names():
        return False
    return isinstance(against, os.PathLike) or os.path.exists(against) or any(mark in against for mark in "./\\")


def _plan_of(baseline: Baseline, subject: Subject, interface: str | None, notes: list[str]) -> Plan:
    """By the baseline's interface, unless another is asked for or the FMU has lost it."""
    recorded = baseline.plan.interface
    if interface is None and recorded in subject.interfaces:
        return baseline.plan
    chosen = subject.interface(interface)
    if recorded not in (None, chosen):
        notes.append(f"The baseline was recorded by {recorded}, and is checked by {chosen}.")
    return replace(baseline.plan, interface=chosen)


def _curves(variable: Any, got: Series, expected: Series, name: str, element: int | None) -> tuple[Curve, Curve]:
    """Floating-point numbers get the tolerance. Anything else must match exactly."""
    columns = [[x if element is None else x[element] for x in series.columns[name]] for series in (got, expected)]
    kinds = {type(value) for column in columns for value in column}
    measured = float in kinds and str not in kinds and not isinstance(columns[1][0], bool)
    continuous = measured and is_continuous(variable)
    got_curve, expected_curve = (
        Curve(np.array(series.time, dtype=float), np.array(column, dtype=float if measured else object), continuous)
        for series, column in zip((got, expected), columns, strict=True)
    )
    return got_curve, expected_curve


def _compared(
    name: str, variable: Any, got: list[Series], expected: list[Series], tolerance: Tolerance
) -> Iterator[Compared]:
    """One for a scalar, and one for each element of an array."""
    elements = enumerate(element_names(name, variable)) if variable.shape else [(None, name)]
    for element, label in elements:
        pairs = [_curves(variable, *pair, name, element) for pair in zip(got, expected, strict=True)]
        yield Compared(label, pairs, [compare(*pair, tolerance) for pair in pairs])


def _shown(value: Any, other: Any) -> str:
    """With digits enough to tell it from the other."""
    if not isinstance(value, float):
        return repr(value)[:80]
    return f"{value:.12g}" if isinstance(other, float) and f"{value:.7g}" == f"{other:.7g}" else f"{value:.7g}"


def _finding(compared: Compared, plan: Plan) -> Finding:
    whole, bad = compared.whole, compared.whole.excess > 0
    if not bad.any():
        exact = whole.got.dtype == object
        largest = "" if exact else f", largest difference {np.abs(whole.got - whole.expected).max():.2g}"
        return Finding(compared.name, "passed", f"{bad.size} points{largest}")
    first, worst = int(np.argmax(bad)), int(np.argmax(whole.excess))
    at_first, at_worst = (plan.where(compared.scenario_of(point), whole.time[point]) for point in (first, worst))
    got, expected = whole.got.item(worst), whole.expected.item(worst)
    return Finding(
        compared.name,
        "failed",
        f"{bad.sum()} of {bad.size} points differ. First at {at_first}. "
        f"Worst: got {_shown(got, expected)}, expected {_shown(expected, got)}, at {at_worst}",
    )


def _judge_values(
    subject: Subject, plan: Plan, got: list[Series], expected: list[Series], tolerance: Tolerance
) -> tuple[list[Finding], list[Compared]]:
    """The findings, and the variables that failed."""
    findings, failed = [], []
    end, expected_end = got[0].time[-1], expected[0].time[-1]
    if abs(end - expected_end) > tolerance.time + slack(expected_end):
        findings.append(Finding("end", "failed", f"the run ended at {end:.10g} s, expected {expected_end:.10g} s"))
    for name in expected[0].columns:
        shapes = [np.shape(series[0].columns[name][0]) for series in (got, expected)]
        if shapes[0] != shapes[1]:
            sizes = [f"an array of {shape[0]}" if shape else "a scalar" for shape in shapes]
            findings.append(Finding(name, "failed", f"got {sizes[0]}, expected {sizes[1]}"))
            continue
        for compared in _compared(name, subject.variables[name], got, expected, tolerance):
            findings.append(_finding(compared, plan))
            failed += [compared] if findings[-1].status == "failed" else []
    return findings, failed


def _judge_conduct(plan: Plan, outcome: Outcome) -> Iterator[Finding]:
    for name, complaint in outcome.checks.items():
        if complaint is None:
            yield Finding(name, "skipped", "the FMU does not offer it, or the run is too short")
        else:
            yield Finding(name, "failed" if complaint else "passed", complaint)
    if outcome.failure:
        yield Finding(outcome.failure.stage, "failed", plan.explain(outcome.failure))


def _as_stored(series: Series) -> Series:
    return Series(series.time, {name: rounded(column) for name, column in series.columns.items()})


def _only(outputs: Iterable[str], expected: list[Series], subject: Subject) -> list[Series]:
    names = [choose("output", name, expected[0].columns) for name in subject.outputs(outputs)]
    return [Series(series.time, {name: series.columns[name] for name in names}) for series in expected]


def _check_files(inputs: list[Any], junit: PathLike | None, plot: PathLike | None) -> None:
    protect([junit, plot], inputs)
    if plot is not None and Path(plot).suffix.lower() not in (".svg", ".png"):
        raise InputError(f"{plot}: the plot's name must end in .svg or .png")
    if plot is not None and junit is not None and os.path.realpath(plot) == os.path.realpath(junit):
        raise InputError(f"{plot} cannot be both the plot and the JUnit file")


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
    time_tol: float = 0.0,
    outputs: Iterable[str] | None = None,
    interface: str | None = None,
) -> CheckResult:
    """Check an FMU's validity, values, reset and rollback. Loading an FMU runs its code, in a child process.

    ``against`` is a catalogue name, a fitted correlation or a baseline. A value passes within atol + rtol × |expected|,
    and may be ``time_tol`` s early or late. ``mapping`` gives the FMU's own names, as in {"T_air": "Tamb:degC"}.
    ``parameters`` are in the units of ``chtc.get``. ``timeout`` is in s. ``plot`` names the SVG or PNG file to draw if
    values differ. With ``allow_invalid``, faults in the model description are reported but do not fail the check.
    ``outputs`` limits the comparison to those named. ``interface`` is "co-simulation" or "model-exchange".
    """
    tolerance, is_file = Tolerance(rtol=rtol, atol=atol, time=time_tol), _is_file(against)
    _check_files([fmu, is_file and against, weather and weather_path(weather)], junit, plot)
    baseline = read_baseline(Path(against)) if is_file else None  # type: ignore[arg-type]
    if baseline and (weather or parameters):
        raise InputError("a baseline holds its own inputs and parameters: leave out --weather and --set")
    result = CheckResult(Path(fmu).name, [])
    with opened(fmu) as subject:
        if baseline:
            plan, expected = _plan_of(baseline, subject, interface, result.notes), baseline.results
            if plan.stepwise:
                subject.use_standard_names(mapping or baseline.mapping)
            elif mapping:
                result.notes.append("--map has no effect, as this baseline uses the FMU's own names.")
        else:
            correlation = chtc.get(against)
            subject.use_standard_names(mapping or {})
            settings = read_settings(subject, parameters)
            plan = standard_plan(subject, settings, weather, subject.interface(interface), for_baseline=False)
            expected = by_correlation(correlation, subject, plan, settings)
            result.notes += notes_on_settings(correlation, settings)
        expected = expected if outputs is None else _only(outputs, expected, subject)
        outcome = drive(subject, plan, list(expected[0].columns), timeout)
    if plan.kind == SWEEP and time_tol:
        result.notes.append("--time-tol has no effect on a sweep, or on a baseline of format 1.")
        tolerance = replace(tolerance, time=0.0)

    validity = "passed" if not subject.problems else "skipped" if allow_invalid else "failed"
    result.findings.append(Finding("validity", validity, " ".join(subject.problems[:_MOST_PROBLEMS])))
    if len(outcome.series) == len(plan.scenarios):
        got = [_as_stored(series) for series in outcome.series] if baseline else outcome.series
        findings, failed = _judge_values(subject, plan, got, expected, tolerance)
        result.findings += findings
        if failed and plot is not None:
            from chtc_harness._regression.plot import draw

            result.plot = draw(Path(plot), plan, failed)
    result.findings += _judge_conduct(plan, outcome)
    if gaps := not_covered(subject, plan):
        is_old = baseline and baseline.version < FORMAT_VERSION
        remedy = " The baseline is of format 1: record it again to vary more." if is_old else ""
        result.findings.append(Finding(_COVERAGE, "skipped", gaps + remedy))
    if junit is not None:
        write(junit, result.junit())
    return result


def _warn(note: str) -> None:
    """Shown in pytest's summary, but never raised: a note must not change a verdict under ``-W error``."""
    with warnings.catch_warnings():
        warnings.simplefilter("always")
        warnings.warn(printable(note), stacklevel=3)


def assert_fmu_matches(fmu: PathLike, against: CorrelationLike, **options: Any) -> None:
    """For pytest: ``check``, raising AssertionError with the findings if one fails. What it missed is a warning."""
    __tracebackhide__ = True
    if not (result := check(fmu, against, **options)):
        raise AssertionError(f"{fmu} does not match {getattr(against, 'name', against)}:\n{result}")
    gaps = [
        f"The check does not cover every input. {f.message}"
        for f in result.findings
        if (f.name, f.status) == (_COVERAGE, "skipped")
    ]
    for note in (*result.notes, *gaps):
        _warn(f"{result.fmu}: {note}")
