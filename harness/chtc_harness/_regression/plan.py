"""What an FMU is driven through, and the driving."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from chtc import InputError
from chtc_harness._engine.probe import Failure, Outcome, probe
from chtc_harness._engine.simulation import Run, Series, slack
from chtc_harness._engine.variables import resize
from chtc_harness._files import units
from chtc_harness._regression.subject import CO_SIMULATION, UNITS, Subject

SWEEP, WEATHER, EXPERIMENT = KINDS = ("sweep", "weather", "experiment")


@dataclass(frozen=True)
class Scenario:
    """One run, on a new instance."""

    parameters: dict[str, Any]
    inputs: Series


@dataclass(frozen=True)
class Plan:
    """Times are in s.

    An experiment has one scenario, in the FMU's own names and units. The other kinds use the standard ones, start at
    0, and hold each row of inputs for a step.
    """

    kind: str
    interface: str | None
    step: float
    scenarios: list[Scenario]
    start: float = 0.0
    stop: float | None = None
    tolerance: float | None = None

    @property
    def stepwise(self) -> bool:
        return self.kind != EXPERIMENT

    def where(self, index: int, time: float, step_ends: bool = True) -> str:
        """A time in a scenario, in words. If stepwise, also the inputs of the step that ends, or begins, there."""
        if not self.stepwise:
            return f"{time:.10g} s"
        scenario = self.scenarios[index]
        row = round(time / self.step) - 1 if step_ends else math.floor((time + slack(time)) / self.step)
        row = min(row, len(scenario.inputs.time) - 1)
        values = {name: column[row] for name, column in scenario.inputs.columns.items()} | scenario.parameters
        return ", ".join(f"{name} = {_shown(name, value)}" for name, value in values.items()) + f" ({time:.10g} s)"

    def explain(self, failure: Failure) -> str:
        if failure.time is None:
            return failure.reason
        return f"{failure.reason} at {self.where(failure.run, failure.time, step_ends=False)}"


def _shown(name: str, value: Any) -> str:
    """In the units of the Python interface."""
    if name not in UNITS or isinstance(value, list | str):
        return f"{value:.6g}" if isinstance(value, float) else str(value)
    kind, unit = UNITS[name]
    return f"{round(units.convert(value, kind, unit), 9):.6g}" + {"K": " °C", "rad": "°"}.get(unit, f" {unit}")


def stepwise_inputs(columns: dict[str, list[Any]], step: float) -> Series:
    rows = len(next(iter(columns.values())))
    return Series([row * step for row in range(rows)], columns)


def not_covered(subject: Subject, plan: Plan) -> str:
    """In words, the inputs that the plan never changes. An FMU that ignored them could pass."""
    driven, varied = set(), set()
    for scenario in plan.scenarios:
        time = np.array(scenario.inputs.time)
        first = max(int(np.searchsorted(time, plan.start, "right")) - 1, 0)
        last = len(time) if plan.stop is None else int(np.searchsorted(time, plan.stop)) + 1
        driven |= scenario.parameters.keys() | scenario.inputs.columns.keys()
        for name, column in scenario.inputs.columns.items():
            if any(value != column[first] for value in column[first:last]):
                varied.add(name)
    inputs = subject.named("input")
    groups = {
        "Not driven": [name for name in inputs if name not in driven],
        "Held at one value": [name for name in inputs if name in driven - varied],
    }
    return " ".join(f"{words}: {', '.join(names)}." for words, names in groups.items() if names)


def _converted(subject: Subject, name: str, column: list[Any], convert: Callable[[str, Any], Any]) -> list[Any]:
    return convert(name, np.array(column)).tolist() if subject.has_unit(name) else column


def _run(subject: Subject, plan: Plan, scenario: Scenario, outputs: list[str]) -> Run:
    for name in (*scenario.inputs.columns, *outputs, *scenario.parameters):
        if name not in subject.variables:
            remedy = f"map it, as in --map {name}=ITS_NAME" if plan.stepwise else "the baseline needs it"
            raise InputError(f"{subject.path} has no variable {name}: {remedy}")
    own = {name: variable.name for name, variable in subject.variables.items()}
    inputs = {
        own[name]: _converted(subject, name, column, subject.inward) for name, column in scenario.inputs.columns.items()
    }
    return Run(
        start=plan.start,
        stop=len(scenario.inputs.time) * plan.step if plan.stop is None else plan.stop,
        step=plan.step,
        tolerance=plan.tolerance,
        stepwise=plan.stepwise,
        parameters={own[name]: subject.inward(name, value) for name, value in scenario.parameters.items()},
        inputs=Series(scenario.inputs.time, inputs),
        outputs=[own[name] for name in outputs],
    )


def drive(subject: Subject, plan: Plan, outputs: list[str], timeout: float) -> Outcome:
    """Run the scenarios in a child process. This runs the FMU's code."""
    if not 0 < timeout < math.inf:
        raise InputError(f"the timeout must be a positive number of seconds, not {timeout:g}")
    runs = [_run(subject, plan, scenario, outputs) for scenario in plan.scenarios]
    resize(subject.description, runs[0].parameters)
    co_simulation = subject.interface(plan.interface) == CO_SIMULATION
    outcome = probe(subject.unpacked, co_simulation, runs, subject.folder, timeout)

    def on_this_side(series: Series) -> Series:
        columns = {name: series.columns[subject.variables[name].name] for name in outputs}
        return Series(series.time, {name: _converted(subject, name, x, subject.outward) for name, x in columns.items()})

    return replace(outcome, series=[on_this_side(series) for series in outcome.series])
