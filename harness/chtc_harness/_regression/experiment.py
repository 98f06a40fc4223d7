"""The plan for any FMU: one simulation, in its own names and units."""

import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from fmpy.util import auto_interval

from chtc import InputError
from chtc._for_harness import QUANTITIES, PathLike
from chtc_harness._engine.simulation import Series, reached
from chtc_harness._engine.variables import declared
from chtc_harness._files.table import MAX_ROWS
from chtc_harness._regression.inputs_file import read_inputs
from chtc_harness._regression.plan import EXPERIMENT, Plan, Scenario
from chtc_harness._regression.subject import CO_SIMULATION, Subject
from chtc_harness._regression.values import setting, size_arrays

_DEFAULT_DURATION = 1.0  # s, as in fmpy


def lacking_note(name: str) -> str:
    return f"The FMU has no parameter {name} that takes this value, so it is not set."


def _parameters(subject: Subject, given: Mapping[str, Any], notes: list[str]) -> dict[str, Any]:
    size_arrays(subject, given)
    values = {}
    for name, text in given.items():
        if name in QUANTITIES and name not in subject.variables:
            notes.append(lacking_note(name))
            continue
        values[name] = setting(subject, name, text)
        if name in QUANTITIES and declared(subject.variables[name], "unit") == "rad":
            notes.append(f"{name} = {text} is taken in the FMU's own unit, rad, and not in degrees.")
    return values


def _stated(subject: Subject, attribute: str) -> float | None:
    """From the FMU's default experiment."""
    text = getattr(subject.description.defaultExperiment, attribute, None)
    return None if text is None else float(text)


def _first(*values: float | None) -> float:
    return next(float(value) for value in values if value is not None)


def _spacing(inputs: Series) -> float:
    """The usual time between rows."""
    gaps = np.diff(np.unique(inputs.time))
    return float(np.median(gaps)) if gaps.size else math.inf


def _default_step(subject: Subject, interface: str, duration: float, inputs: Series) -> float:
    if stated := _stated(subject, "stepSize"):
        return stated
    step = min(float(auto_interval(duration)), max(_spacing(inputs), duration / MAX_ROWS))
    if interface == CO_SIMULATION and (inner := float(subject.description.coSimulation.fixedInternalStepSize or 0)):
        return inner * max(round(step / inner), 1)
    return step


def _notes_on_the_file(path: PathLike, inputs: Series, plan: Plan, stop: float) -> list[str]:
    notes, (first, last) = [], (inputs.time[0], inputs.time[-1])
    spans = f"{path} covers {first:g} to {last:g} s, and the run {plan.start:g} to {stop:g} s"
    if len(inputs.time) > 1 and not (reached(plan.start, first) and reached(last, stop)):
        notes.append(f"{spans}: outside the file its nearest row holds. See --start and --stop.")
    elif not (reached(first, plan.start) and reached(stop, last)) and len(inputs.time) > 1:
        notes.append(f"{spans}: the rest of the file has no effect. See --start and --stop.")
    if not reached(_spacing(inputs), plan.step):
        notes.append(
            f"The step of {plan.step:g} s is longer than the {_spacing(inputs):g} s between the rows of {path}."
        )
    return notes


def experiment_plan(
    subject: Subject,
    *,
    parameters: Mapping[str, Any] | None,
    inputs: PathLike | None,
    start: float | None,
    stop: float | None,
    step: float | None,
    interface: str,
    notes: list[str],
) -> Plan:
    """Times are in s. One that is not given comes from the FMU's default experiment, or else from the inputs."""
    values = _parameters(subject, parameters or {}, notes)
    table = Series([], {}) if inputs is None else read_inputs(Path(inputs), subject, set(values), notes)
    for name in values.keys() & table.columns.keys():
        del table.columns[name]
        notes.append(f"--set holds {name}, so its column in {inputs} has no effect.")

    start = _first(start, _stated(subject, "startTime"), *table.time[:1], 0.0)
    if stop is None and _stated(subject, "stopTime") is None and len(table.time) < 2:
        notes.append(f"The FMU states no stop time, so the run lasts {_DEFAULT_DURATION:g} s. See --stop.")
    stop = _first(stop, _stated(subject, "stopTime"), *table.time[1:][-1:], start + _DEFAULT_DURATION)
    if not -math.inf < start < stop < math.inf:
        raise InputError(f"the run must stop after it starts, but goes from {start:g} to {stop:g} s: see --stop")
    step = _default_step(subject, interface, stop - start, table) if step is None else float(step)
    if not 0 < step < math.inf:
        raise InputError(f"the step must be a positive number of seconds, not {step:g}")
    if (stop - start) / step > MAX_ROWS:
        raise InputError(f"a step of {step:g} s gives more than {MAX_ROWS:,} rows: see --step and --stop")

    plan = Plan(
        kind=EXPERIMENT,
        interface=interface,
        start=start,
        stop=stop,
        step=step,
        tolerance=_stated(subject, "tolerance"),
        scenarios=[Scenario(values, table)],
    )
    if inputs is not None:
        notes += _notes_on_the_file(inputs, table, plan, stop)
    return plan
