"""Many independent runs: in parallel, resumable, and undisturbed by one that fails or kills its worker."""

import contextlib
import json
import shutil
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from chtc import ChtcError, InputError, ToolError
from chtc._for_harness import PathLike, write
from chtc_harness._engine.workers import processes

_CHECKPOINTS = ".chtc-sweep"


@dataclass
class Task:
    """``work`` travels to a worker, and returns what JSON can hold. ``key`` changes whenever that could.

    ``succeeded`` gets the result and ``failed`` the reason, both in this process.
    """

    key: str
    work: Callable[[], Any]
    succeeded: Callable[[Any], object]
    failed: Callable[[str], object]


class _Inline(Executor):
    """For one job: no process to start, and no data to copy."""

    def submit(self, function: Any, /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        try:
            future.set_result(function(*args, **kwargs))
        except Exception as error:
            future.set_exception(error)
        return future


@contextlib.contextmanager
def dask_executor(address: str) -> Iterator[tuple[Executor, int]]:
    """An executor on a running Dask scheduler, and its number of threads."""
    try:
        from distributed import Client
    except ImportError:
        raise ToolError("--scheduler needs Dask: install chtc with the `dask` extra") from None
    try:
        client = Client(address, timeout=10)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        yield client.get_executor(pure=False), max(1, sum(client.nthreads().values()))


def sweep(tasks: Iterable[Task], *, out: PathLike | None, executor: Executor | None, workers: int, bar: Any) -> None:
    """Do the tasks, taking each from ``tasks`` only when there is room for it. Results are kept in ``out``."""
    _Sweep(None if out is None else Path(out) / _CHECKPOINTS, bar).run(tasks, executor, workers)


def forget(out: PathLike) -> None:
    """Remove the results that a sweep kept for resuming."""
    shutil.rmtree(Path(out) / _CHECKPOINTS, ignore_errors=True)


class _Sweep:
    def __init__(self, checkpoints: Path | None, bar: Any) -> None:
        self.checkpoints, self.bar = checkpoints, bar
        self.suspects: list[Task] = []

    def restore(self, task: Task) -> bool:
        if self.checkpoints is None:
            return False
        try:
            result = json.loads((self.checkpoints / f"{task.key}.json").read_bytes())
        except (OSError, ValueError):
            return False
        task.succeeded(result)
        self.bar.update()
        return True

    def finish(self, task: Task, future: Future[Any]) -> None:
        try:
            result = future.result()
        except BrokenExecutor:
            task.failed("its worker process died")
        except Exception as error:
            task.failed(str(error) if isinstance(error, ChtcError) else repr(error))
        else:
            if self.checkpoints:
                write(self.checkpoints / f"{task.key}.json", json.dumps(result))
            task.succeeded(result)
        self.bar.update()

    def drain(self, executor: Executor, tasks: Iterator[Task], limit: int, retry: bool) -> None:
        """Keep ``limit`` runs under way. With ``retry``, stop when the pool breaks, and set its runs aside."""
        running: dict[Future[Any], Task] = {}
        while True:
            while len(running) < limit and not self.suspects and (task := next(tasks, None)):
                try:
                    future = executor.submit(task.work)
                except BrokenExecutor as error:
                    future = Future()
                    future.set_exception(error)
                running[future] = task
            if not running:
                return
            for future in wait(running, return_when=FIRST_COMPLETED).done:
                if retry and isinstance(future.exception(), BrokenExecutor):
                    self.suspects.append(running.pop(future))
                else:
                    self.finish(running.pop(future), future)

    def run(self, tasks: Iterable[Task], executor: Executor | None, workers: int) -> None:
        to_do = (task for task in tasks if not self.restore(task))
        if executor is not None or workers == 1:
            self.drain(executor or _Inline(), to_do, 2 * workers if executor else 1, retry=False)
            return
        while True:
            with processes(workers) as pool:
                self.drain(pool, to_do, 2 * workers, retry=True)
            suspects, self.suspects = self.suspects, []
            if not suspects:
                return
            for task in suspects:  # alone, so that a run that kills its worker takes no other with it
                with processes(1) as pool:
                    self.drain(pool, iter([task]), 1, retry=False)
