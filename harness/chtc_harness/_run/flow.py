"""The main job: simulate every surface of a case."""

from typing import Any

from chtc._for_harness import CorrelationLike, PathLike, choose
from chtc.export._for_harness import COMPILERS
from chtc_harness._advice.auto import prepare
from chtc_harness._case.case import Case, plain
from chtc_harness._case.climate import Climate
from chtc_harness._case.file import CaseLike, load_case
from chtc_harness._engine.cases import ENGINES, simulate_case, usable_engine
from chtc_harness._engine.workers import job_count
from chtc_harness._results.errors import Pairs, by_surface, pairs, sign_doubts
from chtc_harness._results.folder import check_folder
from chtc_harness._results.measurements import Measurements, read_measurements
from chtc_harness._results.run import collect
from chtc_harness._run.notes import on_options, on_settings
from chtc_harness._run.painter import painter
from chtc_harness._run.result import FILES, Result, weather_file


def run(
    case: CaseLike = None,
    *,
    weather: PathLike | None = None,
    correlation: CorrelationLike | None = None,
    engine: str = "cosim",
    compiler: str = "rumoca",
    out: PathLike | None = None,
    jobs: int | None = None,
    progress: bool = False,
    measured: PathLike | None = None,
) -> Result:
    """Simulate a case, by default the built-in cube, and write the results into ``out`` if it is given.

    ``weather`` replaces the case's file, and ``correlation`` that of every surface. ``engine`` is "cosim", a pythonfmu
    FMU coupled to the wall FMU, or "native", one FMU with the correlation inside. ``jobs`` defaults to all cores.
    ``measured`` is a table to compare with, whose radiation and inner temperatures drive their surfaces.
    """
    engine, compiler = choose("engine", engine, ENGINES), choose("compiler", compiler, COMPILERS)
    workers = job_count(jobs)
    as_written = load_case(case)
    files = [as_written.files, as_written.weather, weather, correlation, measured]
    if out is not None:
        check_folder(out, [*FILES, weather_file(out)], files, measured=measured is not None)
    with painter(as_written, spare_core=out is not None and workers > 1) as paint:
        loaded, climate, notes = prepare(as_written, weather, correlation)
        paint.expect(climate.steps * len(loaded.exterior))
        measurements = None if measured is None else read_measurements(measured, loaded, climate)
        if measurements:
            measurements.drive(climate)
        engine, engine_notes = usable_engine(loaded, engine)
        notes += [*engine_notes, *on_options(as_written, correlation is not None, jobs), *on_settings(loaded, climate)]
        outcomes = simulate_case(loaded, climate, engine=engine, compiler=compiler, workers=workers, progress=progress)
        inputs = _inputs(loaded, climate, engine, compiler)
        result = Result(**vars(collect(loaded, climate, outcomes, inputs, notes)), _inputs=files)
        if measurements:
            _compare_with(result, measurements)
        if out is not None:
            result._write(out, paint)
    return result


def _inputs(case: Case, climate: Climate, engine: str, compiler: str) -> dict[str, Any]:
    """What summary.json records of them."""
    return {
        "engine": engine,
        "compiler": compiler,
        "start": climate.time[0],
        "end": climate.time[-1],
        "step": case.step,
        "weather": climate.weather.summary(),
        "case": plain(case),
    }


def _compare_with(result: Result, measurements: Measurements) -> None:
    result._measured = found = list(pairs(result, measurements))
    result.summary["notes"] += [*measurements.notes, *sign_doubts(found)]
    result.summary["measured"] = {"file": measurements.name, "surfaces": by_surface(found, Pairs.statistics)}
