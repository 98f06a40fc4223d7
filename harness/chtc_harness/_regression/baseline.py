"""Store what an FMU does as a baseline."""

import logging
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from chtc import InputError, SimulationError
from chtc._for_harness import PathLike, protect, write
from chtc_harness._engine.probe import Outcome
from chtc_harness._engine.simulation import reached
from chtc_harness._files.text import MAX_BYTES
from chtc_harness._regression.baseline_file import Baseline, baseline_text, is_sound
from chtc_harness._regression.experiment import experiment_plan, lacking_note
from chtc_harness._regression.plan import Plan, drive, not_covered
from chtc_harness._regression.subject import opened
from chtc_harness._regression.sweep import driven_inputs, read_settings, standard_plan
from chtc_harness._weather.weather import weather_path

_LOG = logging.getLogger("chtc")


def _require_whole(fmu: PathLike, plan: Plan, outcome: Outcome) -> None:
    if outcome.failure and len(outcome.series) < len(plan.scenarios):
        raise SimulationError(f"{fmu}: {plan.explain(outcome.failure)}")
    for index, series in enumerate(outcome.series):
        for name, column in series.columns.items():
            for time, value in zip(series.time, column, strict=True):
                if not is_sound(value):
                    raise SimulationError(f"{fmu}: the output {name} is not finite at {plan.where(index, time)}")


def _notes_on(plan: Plan, outcome: Outcome) -> list[str]:
    notes, end = [], outcome.series[0].time[-1]
    if plan.stop is not None and not reached(end, plan.stop):
        notes.append(f"The FMU ended the run at {end:.10g} s, before the stop time of {plan.stop:.10g} s.")
    faults = [complaint for complaint in outcome.checks.values() if complaint]
    faults += [plan.explain(outcome.failure)] if outcome.failure else []
    return notes + [f"`chtc check` will fail on this FMU: {fault}." for fault in faults]


def record(
    fmu: PathLike,
    out: PathLike,
    *,
    weather: PathLike | None = None,
    mapping: Mapping[str, str] | None = None,
    parameters: Mapping[str, Any] | None = None,
    timeout: float = 120.0,
    inputs: PathLike | None = None,
    start: float | None = None,
    stop: float | None = None,
    step: float | None = None,
    outputs: Iterable[str] | None = None,
    interface: str | None = None,
) -> Path:
    """Drive an FMU, and store its outputs as a baseline. Loading an FMU runs its code, in a child process.

    An FMU with chtc's input names goes through the sweep, or through ``weather``, as in ``check``. Any other FMU, and
    any that is given a file of ``inputs`` or a ``start``, ``stop`` or ``step`` in s, is simulated once, with
    ``parameters`` in its own units. ``outputs`` names the variables to store, by default every output. Notes, such as
    an input that was not driven, go to the logger "chtc".
    """
    protect(out, [fmu, inputs, weather and weather_path(weather)])
    timed = any(option is not None for option in (inputs, start, stop, step))
    if timed and weather is not None:
        raise InputError("--weather brings its own inputs and times: leave out --inputs, --start, --stop and --step")
    notes: list[str] = []
    with opened(fmu) as subject:
        interface = subject.interface(interface)
        if not timed and (weather is not None or mapping or driven_inputs(subject)):
            subject.use_standard_names(mapping or {})
            settings = read_settings(subject, parameters)
            notes += map(lacking_note, settings.lacks)
            plan = standard_plan(subject, settings, weather, interface, for_baseline=True)
        else:
            if mapping:
                notes.append("--map has no effect, as a simulation uses the FMU's own names.")
            times = {"start": start, "stop": stop, "step": step}
            plan = experiment_plan(
                subject, parameters=parameters, inputs=inputs, interface=interface, notes=notes, **times
            )
        if gaps := not_covered(subject, plan):
            notes.append(f"The baseline does not cover every input. {gaps}")
        for note in notes:
            _LOG.warning(note)
        outcome = drive(subject, plan, subject.outputs(outputs), timeout)
    _require_whole(fmu, plan, outcome)
    for note in _notes_on(plan, outcome):
        _LOG.warning(note)
    text = baseline_text(Baseline(Path(fmu).name, subject.mapping, plan, outcome.series))
    if len(text) > MAX_BYTES:
        raise InputError(f"the baseline would exceed {MAX_BYTES // 2**20} MB: see --outputs, --step and --stop")
    return write(out, text)
