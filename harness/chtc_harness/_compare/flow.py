"""Run every correlation on every case and weather file, in parallel and resumably."""

import json
import os
import threading
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

import chtc
from chtc import Correlation, InputError, SimulationError
from chtc._for_harness import CorrelationLike, PathLike
from chtc.export._for_harness import compilers, digest, distinct, library_path, tree_digest
from chtc_harness._advice.rules import advise_on
from chtc_harness._case.case import Case, plain
from chtc_harness._case.climate import Climate
from chtc_harness._case.file import CaseLike, load_case
from chtc_harness._case.weather_keys import load_weather
from chtc_harness._compare.comparison import Comparison
from chtc_harness._engine.cases import jobs_of
from chtc_harness._engine.masters import simulate
from chtc_harness._engine.sweep import Task, forget, sweep
from chtc_harness._engine.workers import job_count, progress_bar
from chtc_harness._files.text import require_file
from chtc_harness._results.run import collect
from chtc_harness._results.study import MOST_PLOTTED, Study
from chtc_harness._weather.weather import Weather, weather_path

_LAST_CLIMATE: dict[str, Climate] = {}
_PREPARING = threading.Lock()  # an executor may use threads, and the compiler's libraries are not made for that


@dataclass
class _Task:
    """It carries its data, so that a worker needs none of the user's files."""

    study_key: str
    case: Case
    weather: Weather
    correlation: Correlation

    @property
    def key(self) -> str:
        return digest([self.study_key, self.correlation.name, repr(self.correlation._data)])[:32]


def _run_task(task: _Task) -> dict[str, Any]:
    case = task.case.with_correlation(task.correlation)
    with _PREPARING:
        if task.study_key not in _LAST_CLIMATE:
            _LAST_CLIMATE.clear()
            _LAST_CLIMATE[task.study_key] = Climate(case, task.weather)
        climate = _LAST_CLIMATE[task.study_key]
        jobs = jobs_of(case, climate, "native", "rumoca")
    summary = collect(case, climate, [simulate(job) for job in jobs], {}, []).summary
    return {key: summary[key] for key in ("surfaces", "building") if key in summary}


def _study_key(case: Case, weather: Weather) -> str:
    """Changes with anything that could change a result."""
    code = [tree_digest(root) for root in (Path(chtc.__file__).parent, Path(__file__).parents[1], library_path())]
    fitted = [repr(film.correlation._data) for film in (case.film, *(zone.film for zone in case.zones))]
    values = (value.tobytes() if isinstance(value, np.ndarray) else repr(value) for value in vars(weather).values())
    return digest([*code, *fitted, json.dumps(plain(case)), *values])


def _as_list(value: Any) -> list[Any]:
    return (
        [value] if value is None or isinstance(value, str | os.PathLike | Case | Correlation) else list(value) or [None]
    )


def _labels(names: Sequence[str], paths: Sequence[Any]) -> list[str]:
    """File names, or whole paths where names repeat."""
    return [
        str(path) if names.count(name) > 1 and isinstance(path, str | os.PathLike) else name
        for name, path in zip(names, paths, strict=True)
    ]


def building_scale() -> list[str]:
    return [name for name in chtc.names(kind="exterior") if chtc.get(name).experiment != "scale_model"]


def compare(
    cases: CaseLike | Iterable[CaseLike] = None,
    *,
    correlations: Iterable[CorrelationLike] | None = None,
    weather: PathLike | Iterable[PathLike] | None = None,
    out: PathLike | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: bool = False,
) -> Comparison:
    """Run each case on each weather file with each correlation, by default every building-scale exterior one.

    A run that fails is listed in the result's ``failures``. With ``out``, finished runs are kept there until the sweep
    is complete, and the same call takes up where it stopped. ``executor`` is any ``concurrent.futures`` executor; up
    to twice ``jobs`` runs are handed to it at a time.
    """
    names = building_scale() if correlations is None else _as_list(correlations)
    chosen = distinct([chtc.get(name) for name in names])
    given, files, workers = _as_list(cases), _as_list(weather), job_count(jobs)
    loaded = [load_case(case) for case in given]
    for path in {weather_path(file) if file else case.weather for case in loaded for file in files} - {None}:
        require_file(path, "the weather file")  # type: ignore[arg-type]
    if executor is None:
        compilers(None)
    file_labels = _labels([weather_path(file).name if file else "" for file in files], files)
    plan = [
        (Study(case_label, label or (case.weather.name if case.weather else "")), case, file)
        for case, case_label in zip(loaded, _labels([case.name for case in loaded], given), strict=True)
        for file, label in zip(files, file_labels, strict=True)
    ]
    with progress_bar(len(plan) * len(chosen), " runs", progress) as bar:
        sweep(_tasks(plan, chosen, bar, drawn=out is not None), out=out, executor=executor, workers=workers, bar=bar)
    _LAST_CLIMATE.clear()
    comparison = Comparison([study for study, _, _ in plan])
    for study in comparison.studies:
        study.runs = {c.name: study.runs[c.name] for c in chosen if c.name in study.runs}
    if not any(study.runs for study in comparison.studies):
        raise SimulationError(f"every run failed. The first: {comparison.failures[0]}")
    if out is not None:
        comparison.write(out)
        if not comparison.failures:
            forget(out)
    return comparison


def _tasks(plan: list[tuple[Study, Case, Any]], chosen: list[Correlation], bar: Any, drawn: bool) -> Iterator[Task]:
    """Weather is read one study at a time, so memory does not grow with the sweep."""

    def keep(study: Study, name: str, plotted: bool, summary: dict[str, Any]) -> None:
        study.runs[name] = summary
        if plotted and len(study.runs) == len(chosen):  # now, while the workers are still busy
            from chtc_harness._pages.comparison import draw

            draw(study)

    for index, (study, case, file) in enumerate(plan):
        try:
            weather = load_weather(case, file)
            study.advised = {advice.surface: advice.advised for advice in advise_on(case, Climate(case, weather))}
        except InputError as error:
            if len(plan) == 1:
                raise
            study.failures["all correlations"] = str(error)
            bar.update(len(chosen))
            continue
        study.notes, key = list(weather.repairs), _study_key(case, weather)
        for correlation in chosen:
            task = _Task(key, case, weather, correlation)
            yield Task(
                key=task.key,
                work=partial(_run_task, task),
                succeeded=partial(keep, study, correlation.name, drawn and index < MOST_PLOTTED),
                failed=partial(study.failures.__setitem__, correlation.name),
            )
