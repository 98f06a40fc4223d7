"""``chtc compare`` for models: run each as given and under other correlations, in parallel and resumably."""

import tempfile
from collections.abc import Iterator, Sequence
from concurrent.futures import Executor
from functools import cached_property, partial
from itertools import product
from pathlib import Path
from typing import Any

import chtc
from chtc import InputError, SimulationError
from chtc._for_harness import CorrelationLike, PathLike, identifier, write
from chtc.export._for_harness import distinct
from chtc_harness._energyplus.formats import read_model
from chtc_harness._energyplus.program import for_side
from chtc_harness._energyplus.runs import LOG_FOLLOWS
from chtc_harness._energyplus.subject import Subject
from chtc_harness._engine.sweep import Task, forget, sweep
from chtc_harness._engine.workers import job_count, progress_bar
from chtc_harness._files.text import read_bytes, require_file
from chtc_harness._pages.comparison_files import FILES, Comparison
from chtc_harness._results.folder import check_folder
from chtc_harness._results.inputs import labels
from chtc_harness._results.study import AS_GIVEN, Study
from chtc_harness._results.words import listed


def compare(
    models: Sequence[PathLike],
    *,
    correlations: Sequence[CorrelationLike],
    weather: Sequence[PathLike],
    out: PathLike | None,
    jobs: int | None,
    executor: Executor | None,
    progress: bool,
    energyplus: PathLike | None,
) -> Comparison:
    workers, files = job_count(jobs), _weather_files(weather)
    named = distinct([for_side(chtc.get(name), "outside") for name in correlations])
    subjects = [Subject(read_model(model), named, energyplus) for model in models]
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

    def __init__(self, subject: Subject, study: Study, weather: Path, logs: _Logs) -> None:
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
