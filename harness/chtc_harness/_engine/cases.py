"""The engine as the rooms above see it: a case and its climate in, an outcome for each job out."""

import platform
import tempfile
from collections.abc import Sequence
from concurrent.futures import FIRST_EXCEPTION, BrokenExecutor, Executor, ThreadPoolExecutor, wait
from pathlib import Path

import numpy as np

from chtc import Correlation, SimulationError
from chtc.export._for_harness import HOST
from chtc_harness._case.case import Case
from chtc_harness._case.climate import Climate
from chtc_harness._engine.building import building_job
from chtc_harness._engine.job import Job, Outcome
from chtc_harness._engine.jobs import surface_jobs
from chtc_harness._engine.master import simulate
from chtc_harness._engine.workers import processes, progress_bar

ENGINES = ("cosim", "native")


def pythonfmu_runs_here() -> bool:
    return HOST in ("linux64", "win64") and platform.machine().lower() in ("x86_64", "amd64")


def usable_engine(case: Case, engine: str) -> tuple[str, list[str]]:
    """The engine that can run this case here, with a note if it is not the one asked for."""
    if engine == "cosim" and case.zones:
        return "native", ["The native engine is used: zones are solved together with their walls."]
    if engine == "cosim" and not pythonfmu_runs_here():
        return "native", ["The native engine is used: pythonfmu has no binary for this platform."]
    return engine, []


def jobs_of(case: Case, climate: Climate, engine: str, compiler: str, among: Sequence[Correlation] = ()) -> list[Job]:
    """``among`` are the exterior correlations of a sweep: its runs with zones then share their builds."""
    return surface_jobs(case, climate, engine, compiler) + (
        [building_job(case, climate, compiler, among)] if case.zones else []
    )


def simulate_case(
    case: Case,
    climate: Climate,
    *,
    engine: str,
    compiler: str,
    workers: int,
    progress: bool = False,
) -> list[Outcome]:
    """Run all the jobs of a case at once."""
    jobs = jobs_of(case, climate, engine, compiler)
    count = min(workers, len(jobs))
    # pythonfmu runs in processes of its own: it needs the interpreter, and its faults must not reach the user's.
    with processes(count) if engine == "cosim" else ThreadPoolExecutor(count) as pool:
        return _simulate_all(pool, jobs, progress)


def _simulate_all(pool: Executor, todo: list[Job], progress: bool) -> list[Outcome]:
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        progress_bar(sum(job.steps for job in todo), " steps", progress) as bar,
    ):
        file = Path(scratch) / "counters"
        counters = np.memmap(file, dtype=np.int64, mode="w+", shape=len(todo))
        futures = [pool.submit(simulate, job, (file, i)) for i, job in enumerate(todo)]
        try:
            while True:
                done, waiting = wait(futures, timeout=0.1, return_when=FIRST_EXCEPTION)
                bar.update(int(counters.sum()) - bar.n)
                for future in done:
                    future.result()
                if not waiting:
                    return [future.result() for future in futures]
        except BrokenExecutor:
            raise SimulationError("a worker process died; try --engine native, or fewer --jobs") from None
        finally:
            if isinstance(pool, ThreadPoolExecutor):
                pool.shutdown(cancel_futures=True)
