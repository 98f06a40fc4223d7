"""Draw a run's report on another core: importing matplotlib takes as long as a small run itself."""

import contextlib
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Executor
from functools import partial

from chtc_harness._case.case import Case
from chtc_harness._engine.workers import processes
from chtc_harness._results.errors import Pairs
from chtc_harness._results.run import Run

_MOST_SURFACE_STEPS = 1_000_000  # a larger run would pay more, in memory, for the copy than it gains
_MOST_IN_ZONES = 12  # surfaces; to build more needs the memory that the worker would hold

Painter = Callable[[Run, Sequence[Pairs]], Callable[[], str]]
"""Begins the page, and returns a function that waits for it."""


def _page(run: Run, measured: Sequence[Pairs]) -> str:
    from chtc_harness._run.page import page

    return page(run, measured)


def _warm_up() -> None:
    from chtc_harness._pages.plots import warm_up
    from chtc_harness._run import page  # noqa: F401

    warm_up()


def in_this_process(run: Run, measured: Sequence[Pairs]) -> Callable[[], str]:
    return partial(_page, run, measured)


def _in_worker(pool: Executor, run: Run, measured: Sequence[Pairs]) -> Callable[[], str]:
    if run.time.size * len(run.surfaces) > _MOST_SURFACE_STEPS:
        return in_this_process(run, measured)
    with contextlib.suppress(BrokenExecutor):
        future = pool.submit(_page, run, measured)
        return lambda: _page(run, measured) if isinstance(future.exception(), BrokenExecutor) else future.result()
    return in_this_process(run, measured)


@contextlib.contextmanager
def painter(case: Case, spare_core: bool) -> Iterator[Painter]:
    """With a core to spare, a worker gets ready to draw while the block runs."""
    if (
        not spare_core
        or sum(s.zone is not None for s in case.surfaces) > _MOST_IN_ZONES
        or "matplotlib.figure" in sys.modules
    ):
        yield in_this_process
        return
    with processes(1) as pool:
        pool.submit(_warm_up)
        yield partial(_in_worker, pool)
