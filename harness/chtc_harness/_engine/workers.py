"""Worker processes and progress bars."""

import atexit
import contextlib
import gc
import signal
from collections.abc import Iterator
from concurrent.futures import Executor
from typing import Any

from chtc import InputError


def job_count(jobs: int | None) -> int:
    import loky

    if jobs is not None and not 1 <= jobs <= 1024:
        raise InputError(f"jobs must be between 1 and 1024, not {jobs}")
    return int(jobs or loky.cpu_count())


def collect_rarely() -> None:
    """For a process of our own. Searching the libraries' objects for garbage took a fifth of a run."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def _start_worker() -> None:
    collect_rarely()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then stops the workers


@contextlib.contextmanager
def processes(count: int) -> Iterator[Executor]:
    """loky's workers need no ``if __name__ == "__main__"`` in the user's script, and report their own death."""
    import loky

    single = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")
    pool = loky.ProcessPoolExecutor(count, initializer=_start_worker, env=single, timeout=60)
    try:
        yield pool
    except BaseException:
        pool.shutdown(kill_workers=True)
        raise
    pool.shutdown()


def progress_bar(total: int, unit: str, shown: bool) -> Any:
    """Drawn on standard error, and only on a terminal."""
    from tqdm import tqdm

    return tqdm(total=total, unit=unit, unit_scale=total > 9999, disable=None if shown else True, leave=False)
