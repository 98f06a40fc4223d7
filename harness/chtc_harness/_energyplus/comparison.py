"""``chtc compare`` for models: run each as given and under other correlations, in parallel and resumably."""

import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from functools import cached_property, partial
from itertools import product
from pathlib import Path
from typing import Any

import chtc
from chtc import Correlation, InputError, SimulationError
from chtc._for_harness import CorrelationLike, PathLike, identifier, write
from chtc.export._for_harness import digest, distinct
from chtc_harness._advice.credible import credible_choices
from chtc_harness._energyplus.advice import advise_on
from chtc_harness._energyplus.building import Building
from chtc_harness._energyplus.faces import faces_of
from chtc_harness._energyplus.formats import read_model
from chtc_harness._energyplus.geometry import Surface
from chtc_harness._energyplus.model import Model
from chtc_harness._energyplus.program import Choice, for_side, with_program, without_program
from chtc_harness._energyplus.runs import LOG_FOLLOWS, Run, with_our_reports
from chtc_harness._engine.sweep import Task, forget, sweep
from chtc_harness._engine.workers import job_count, progress_bar
from chtc_harness._files.text import read_bytes, require_file
from chtc_harness._pages.comparison_files import FILES, Comparison
from chtc_harness._results.folder import check_folder
from chtc_harness._results.inputs import labels
from chtc_harness._results.study import AS_GIVEN, Study
from chtc_harness._results.words import listed

_SIZING = {part: f"do_{part}_sizing_calculation" for part in ("zone", "system", "plant")}


def compare(
    models: Sequence[PathLike],
    *,
    correlations: Sequence[CorrelationLike] | None,
    weather: Sequence[PathLike],
    out: PathLike | None,
    jobs: int | None,
    executor: Executor | None,
    progress: bool,
    energyplus: PathLike | None,
) -> Comparison:
    workers, files = job_count(jobs), _weather_files(weather)
    named = distinct([for_side(chtc.get(name), "outside") for name in correlations or ()])
    subjects = [_Subject(read_model(model), named, energyplus) for model in models]
    inputs = [models, files, correlations, [subject.other_files.values() for subject in subjects]]
    if out is not None:
        check_folder(out, FILES, inputs, measured=False)
    model_labels = labels([Path(model).name for model in models], models)
    file_labels = labels([file.name for file in files], files)
    logs = _Logs(out)
    plans = [
        _Plan(subject, subject.study(model_label, file_label), file, logs)
        for (subject, model_label), (file, file_label) in product(
            zip(subjects, model_labels, strict=True), zip(files, file_labels, strict=True)
        )
    ]
    if executor is None:
        for plan in plans[:: len(files)]:
            plan.require_engine()
    with progress_bar(sum(1 + len(plan.subject.choices) for plan in plans), " runs", progress) as bar:
        tasks = (task for plan in plans for task in plan.tasks())
        sweep(tasks, out=out, executor=executor, workers=workers, bar=bar)
    comparison = Comparison([plan.finished() for plan in plans], _inputs=inputs)
    if not any(study.runs for study in comparison.studies):
        raise SimulationError(comparison.failures[0])
    if out is not None:
        comparison.write(out)
        if not comparison.failures:
            forget(out)
    return comparison


def _weather_files(weather: Sequence[PathLike]) -> list[Path]:
    files = [Path(file) for file in weather]
    if not files:
        raise InputError("an EnergyPlus model names no weather file: give one with --weather")
    for file in files:
        if file.suffix.lower() != ".epw":
            raise InputError(f"{file}: EnergyPlus reads weather only from an .epw file")
        require_file(file, "the weather file")
    return files


class _Subject:
    """A model, and for each run but ``as_given`` the choice on each of its outside faces."""

    def __init__(self, given: Model, named: Sequence[Correlation], energyplus: PathLike | None) -> None:
        self.given, self.building = given, Building(without_program(given))
        self.energyplus = None if energyplus is None else str(energyplus)
        _require_run_period(self.building.model)
        self.faces = faces_of(self.building, "outside")
        self.choices = {c.name: dict.fromkeys(self.faces.taken, Choice(c)) for c in named}
        if AS_GIVEN in self.choices:
            raise InputError(f"{AS_GIVEN} is the name of the unchanged model's run: rename that fitted file")
        self.credible: dict[str, list[str]] = {}
        self.credible_choices: dict[str, dict[str, str]] = {}
        if not named:
            self._choose_the_credible()

    def _choose_the_credible(self) -> None:
        advice = advise_on(self.building, self.faces.taken, {}, None)
        self.credible = {surface.name: list(one.credible) for surface, one in advice.items()}
        parameters = {surface.name: self.building.outside(surface) for surface in advice}
        self.credible_choices = credible_choices(self.credible, parameters)
        for label, names in self.credible_choices.items():
            self.choices[label] = {s: Choice(chtc.get(names[s.name]), {"add_natural": True}) for s in advice}

    def study(self, case: str, weather: str) -> Study:
        remarks = [_sizing_remark(self.building.model), self.building.description, *self.faces.notes]
        if self.building.model is not self.given:
            remarks.append(f"{AS_GIVEN} keeps the program that chtc wrote into this model; the other runs replace it.")
        forced = {c.correlation.name: c for faces in self.choices.values() for c in faces.values()}
        if names := [name for name, choice in forced.items() if choice.correlation.forced_only]:
            state = "on for {}, whose h would be" if self.credible else "off for {}, whose h is"
            remarks.append(f"add_natural is {state.format(listed(names))} zero in calm air.")
        return Study(
            case=case, weather=weather, credible=self.credible, credible_choices=self.credible_choices, remarks=remarks
        )

    @cached_property
    def other_files(self) -> dict[str, Path]:
        """By the names that the model gives them. EnergyPlus has its own message for one that is missing."""
        paths = {name: self.given.path.parent / name for name in self.building.model.files()}
        return {name: path for name, path in paths.items() if path.is_file()}

    @cached_property
    def _contents(self) -> dict[str, bytes]:
        return {name: read_bytes(path, "the model's file") for name, path in self.other_files.items()}

    def run(self, choices: dict[Surface, Choice] | None, weather: bytes) -> Run:
        plain = self.building.model
        model = self.given if choices is None else with_program(self.building, choices, {})
        reads_variables = bool(plain.kinds("PythonPlugin:", "ExternalInterface"))
        return Run(
            name=f"chtc_model{'.idf' if plain.path.suffix.lower() == '.idf' else '.epJSON'}",
            model=with_our_reports(model, keep_variables=reads_variables).content,
            version=plain.version,
            weather=weather,
            files={name: data for name, data in self._contents.items() if name in plain.relative_files()},
            has_templates=bool(plain.kinds("HVACTemplate:", "GroundHeatTransfer:")),
            energyplus=self.energyplus,
        )

    def key(self, run: Run) -> str:
        """Changes with anything that could change a result."""
        return digest([chtc.__version__, repr(run.energyplus), run.model, run.weather, *self._contents.values()])[:32]


def _require_run_period(model: Model) -> None:
    remedy = None
    if model.one("SimulationControl").key("run_simulation_for_weather_file_run_periods") == "no":
        remedy = 'in SimulationControl, set "Run Simulation for Weather File Run Periods" to Yes'
    elif not model.all("RunPeriod"):
        remedy = "add a RunPeriod"
    if remedy:
        raise InputError(f"{model.path} runs only design days, so it has no loads to compare: {remedy}")


def _sizing_remark(model: Model) -> str:
    control = model.one("SimulationControl")
    if parts := [part for part, field in _SIZING.items() if control.key(field) == "yes"]:
        return f"Sizing was redone in each run ({listed(parts)}), so autosized equipment differs between the runs."
    return "Sizing was not redone: the model asks for no zone, system or plant sizing."


class _Logs:
    """The logs of the runs that failed: in the output folder, or else in a temporary one that is left in place."""

    def __init__(self, out: PathLike | None) -> None:
        self._out, self._count = out, 0
        if out is not None:
            for stale in self._folder.glob("chtc_*.err"):
                stale.unlink()

    @cached_property
    def _folder(self) -> Path:
        return Path(tempfile.mkdtemp(prefix="chtc-logs-")) if self._out is None else Path(self._out) / "logs"

    def kept(self, label: str, reason: str) -> str:
        """The reason for a failure, with its log replaced by the place where that is kept."""
        message, _, log = reason.partition(LOG_FOLLOWS)
        if not log:
            return message
        self._count += 1
        path = write(self._folder / f"chtc_{self._count}_{identifier(label)}.err", log)
        return f"{message} The log is {path}"


class _Plan:
    """The runs of one model on one weather file."""

    def __init__(self, subject: _Subject, study: Study, weather: Path, logs: _Logs) -> None:
        self.subject, self.study, self.weather, self.logs = subject, study, weather, logs
        self.results: dict[str, dict[str, Any]] = {}

    def require_engine(self) -> None:
        try:
            self.subject.run(None, read_bytes(self.weather, "the weather file")).engine()
        except SimulationError as error:
            raise InputError(f"{self.subject.given.path}: {self.logs.kept(AS_GIVEN, str(error))}") from None

    def tasks(self) -> Iterator[Task]:
        weather = read_bytes(self.weather, "the weather file")
        for label, choices in {AS_GIVEN: None, **self.subject.choices}.items():
            if AS_GIVEN in self.study.failures:
                return
            try:
                run = self.subject.run(choices, weather)
            except InputError as error:
                self._failed(label, str(error))
                continue
            succeeded = partial(self.results.__setitem__, label)
            yield Task(key=self.subject.key(run), work=run, succeeded=succeeded, failed=partial(self._failed, label))

    def _failed(self, label: str, reason: str) -> None:
        self.study.failures[label] = self.logs.kept(label, reason)

    def finished(self) -> Study:
        """If the model fails as it was given, that is the one thing to tell."""
        study = self.study
        if AS_GIVEN in study.failures:
            study.failures = {AS_GIVEN: study.failures[AS_GIVEN]}
            return study
        summaries = {label: {"building": result["building"]} for label, result in self.results.items()}
        study.as_given = summaries[AS_GIVEN]
        study.runs = {label: summaries[label] for label in self.subject.choices if label in summaries}
        study.credible_runs = {label: run for label, run in study.runs.items() if label in study.credible_choices}
        if troubled := [label for label in (AS_GIVEN, *study.runs) if self.results[label]["severe"]]:
            (first,) = self.results[troubled[0]]["severe"]
            study.remarks.append(f"EnergyPlus ran on past severe errors in {listed(troubled)}. The first: {first}")
        return study
