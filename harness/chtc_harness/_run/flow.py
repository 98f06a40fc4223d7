"""The main job: simulate every surface of a case."""

import importlib

from chtc._for_harness import CorrelationLike, PathLike, choose
from chtc.export._for_harness import COMPILERS
from chtc_harness._advice.auto import prepare
from chtc_harness._case.case import plain
from chtc_harness._case.file import CaseLike
from chtc_harness._engine.cases import ENGINES, simulate_case, usable_engine
from chtc_harness._engine.workers import job_count
from chtc_harness._results.run import collect
from chtc_harness._run.result import Result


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
) -> Result:
    """Simulate a case, by default the built-in cube, and write the results into ``out`` if it is given.

    ``weather`` replaces the case's file, and ``correlation`` that of every surface. ``engine`` is "cosim", a pythonfmu
    FMU coupled to the wall FMU, or "native", one FMU with the correlation inside. ``jobs`` defaults to all cores.
    """
    engine, compiler = choose("engine", engine, ENGINES), choose("compiler", compiler, COMPILERS)
    workers = job_count(jobs)
    loaded, climate, notes = prepare(case, weather, correlation)
    engine, engine_notes = usable_engine(loaded, engine)
    outcomes = simulate_case(
        loaded,
        climate,
        engine=engine,
        compiler=compiler,
        workers=workers,
        progress=progress,
        meanwhile=None if out is None else lambda: importlib.import_module("chtc_harness._run.page"),
    )
    inputs = {
        "engine": engine,
        "compiler": compiler,
        "start": climate.time[0],
        "end": climate.time[-1],
        "step": loaded.step,
        "weather": climate.weather.summary(),
        "case": plain(loaded),
    }
    result = Result(**vars(collect(loaded, climate, outcomes, inputs, notes + engine_notes)))
    if out is not None:
        result.write(out)
    return result
