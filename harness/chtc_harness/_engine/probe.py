"""Try an FMU in a child process: its values, its reset and its rollback.

The child notes where it is before each step, in case it does not return.
"""

import math
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from chtc_harness._engine.any_fmu import AnyFmu
from chtc_harness._engine.simulation import Run, Series, reached, simulate

_REPLAYED_STEPS = 60


@dataclass(frozen=True)
class Failure:
    """``time`` is in s within the run numbered ``run``, or None outside any run."""

    stage: str
    reason: str
    run: int
    time: float | None


@dataclass
class Outcome:
    """``series`` has the runs that finished. A check is "" if passed, a complaint if failed, or None if not made."""

    series: list[Series] = field(default_factory=list)
    checks: dict[str, str | None] = field(default_factory=dict)
    error: str = ""
    failure: Failure | None = None


def probe(unpacked: Path, co_simulation: bool, runs: list[Run], folder: Path, timeout: float) -> Outcome:
    """This runs the FMU's code. ``folder`` is a private one for the child's files, and ``timeout`` is in s."""
    (folder / "job").write_bytes(pickle.dumps((unpacked, co_simulation, runs)))
    (folder / "outcome").write_bytes(pickle.dumps(Outcome()))
    (folder / "position").write_text("loading 0 nan")
    ending = _run_child(folder, timeout)
    outcome: Outcome = pickle.loads((folder / "outcome").read_bytes())
    if reason := outcome.error or ending:
        stage, run, time = (folder / "position").read_text().split()
        outcome.failure = Failure(stage, reason, int(run), None if time == "nan" else float(time))
    return outcome


def _run_child(folder: Path, timeout: float) -> str | None:
    """How the child ended, if not well."""
    command = [sys.executable, "-P", "-c", f"from {__name__} import child; child()"]
    with (folder / "output").open("wb") as output:
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, cwd=folder, start_new_session=True
        )
        try:
            status = process.wait(timeout)
        except subprocess.TimeoutExpired:
            return f"the FMU hung: it timed out after {timeout:g} s"
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL) if hasattr(os, "killpg") else process.kill()
                process.wait()
    if status == 0 and (folder / "finished").exists():
        return None
    return f"the FMU crashed ({signal.strsignal(-status) if status < 0 else f'exit status {status}'})"


def _same(a: Any, b: Any) -> bool:
    """To within rounding, through lists and dictionaries."""
    if isinstance(a, dict):
        return all(_same(a[name], b[name]) for name in a)
    if isinstance(a, list):
        return len(a) == len(b) and all(map(_same, a, b))
    if isinstance(a, float):
        return math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9) or (math.isnan(a) and math.isnan(b))
    return bool(a == b)


def _until(end: float) -> Callable[[float], bool]:
    return lambda time: not reached(time, end)


def _before(series: Series, end: float) -> dict[str, list[Any]]:
    count = sum(map(_until(end), series.time))
    return {name: column[:count] for name, column in series.columns.items()}


class _Trial:
    def __init__(self, folder: Path) -> None:
        self.folder, self.outcome = folder, Outcome()
        self.unpacked, self.co_simulation, self.runs = pickle.loads((folder / "job").read_bytes())
        self.position = (folder / "position").open("r+b", buffering=0)
        self.stage, self.index = "loading", 0
        self.fmu: Any = None

    def mark(self, time: float = math.nan) -> None:
        self.position.seek(0)
        self.position.write(f"{self.stage:12} {self.index:9} {float(time)!r:30}".encode())

    def begin(self, stage: str, index: int = 0) -> None:
        self.stage, self.index = stage, index
        self.mark()

    def save(self) -> None:
        """In one move, so that a child that is killed leaves a whole file."""
        (self.folder / "next").write_bytes(pickle.dumps(self.outcome))
        os.replace(self.folder / "next", self.folder / "outcome")

    def verdict(self, same: bool, complaint: str) -> None:
        self.outcome.checks[self.stage] = "" if same else complaint
        self.save()

    def fresh_instance(self) -> None:
        if self.fmu:
            self.fmu.free()
        self.fmu = AnyFmu(self.unpacked, self.co_simulation)
        self.fmu.instantiate()

    def simulate(self, run: Run, **options: Any) -> Series:
        self.mark(run.start)
        series = simulate(self.fmu, run, self.mark, **options)
        self.mark()
        return series

    def carry_out(self) -> None:
        for index, run in enumerate(self.runs):
            self.fresh_instance()
            self.begin("values", index)
            self.outcome.series.append(self.simulate(run))
        self.save()
        run, first = self.runs[0], self.outcome.series[0]
        steps = min(_REPLAYED_STEPS, math.ceil((first.time[-1] - run.start) / run.step) - 1)
        middle, end = (run.start + count * run.step for count in (steps // 2, max(steps, 1)))
        self.try_reset(run, first, end)  # after the last run, so that a reset must also restore the parameters
        if self.fmu.interface.canGetAndSetFMUstate and steps > 1:
            self.try_rollback(run, middle, end)
        else:
            self.outcome.checks["rollback"] = None
        self.begin("freeing")
        if self.co_simulation:
            self.fmu.fmu.terminate()
        self.fmu.free()

    def try_reset(self, run: Run, first: Series, end: float) -> None:
        self.begin("reset")
        self.fmu.fmu.reset()
        again = self.simulate(run, go_on=_until(end))
        self.verdict(
            _same(_before(again, end), _before(first, end)),
            f"after fmi{self.fmu.description.fmiVersion[0]}Reset the same inputs give other outputs",
        )

    def try_rollback(self, run: Run, middle: float, end: float) -> None:
        """Co-Simulation also goes on from the restored state. fmpy cannot do that for Model Exchange."""
        self.begin("rollback")
        self.fresh_instance()
        fmu = self.fmu
        states: list[Any] = []
        saved: dict[str, Any] = {}

        def outputs() -> dict[str, Any]:
            return {name: fmu.get(name) for name in run.outputs}

        def save_in_the_middle(time: float) -> bool:
            if not states and reached(time, middle):
                saved.update(outputs())
                states.extend(fmu.save())
            return not reached(time, middle if self.co_simulation else end)

        def onward() -> dict[str, list[Any]]:
            if not self.co_simulation:
                return {}
            return self.simulate(replace(run, start=middle), go_on=_until(end), resume=True).columns

        self.simulate(run, go_on=save_in_the_middle)
        expected, same = onward(), True
        for state in states:
            fmu.restore(state)
            same &= _same(outputs(), saved) and _same(onward(), expected)
        function = "fmi2SetFMUstate" if fmu.is_fmi2 else "fmi3SetFMUState"
        self.verdict(same, f"after {function} the outputs are not those of the saved state")


def child() -> None:
    trial = _Trial(Path.cwd())
    try:
        trial.carry_out()
    except Exception as error:  # whatever goes wrong here is the FMU's failure, to be reported
        said = trial.fmu.complaint if trial.fmu else ""
        parts = (str(error) or type(error).__name__, said)
        trial.outcome.error = ": ".join(part.rstrip(". \n") for part in parts if part)
    trial.save()
    (trial.folder / "finished").touch()
    os._exit(0)  # an FMU that has failed may not survive being unloaded, and pythonfmu's never does
