"""Time and memory of whole processes. The benchmarks need tests/ on PYTHONPATH; `make benchmarks` sees to that."""

import contextlib
import os
import re
import subprocess
import sys
import time
from collections.abc import Sequence
from pathlib import Path

import psutil

import energyplus

WEATHER = sorted(energyplus.weather_file().parent.glob("*.epw"))


def _start(command: Sequence[object], folder: Path, cores: set[int] | None) -> psutil.Popen:
    return psutil.Popen(
        [sys.executable, *map(str, command)],
        cwd=folder,
        env=os.environ | {"CHTC_CACHE": str(folder / "cache")},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=(lambda: os.sched_setaffinity(0, cores)) if cores else None,
    )


def seconds(*command: object, folder: Path, cores: set[int] | None = None) -> float:
    """Of Python with these arguments, from its start to its end. The build cache is ``folder``/cache."""
    start = time.perf_counter()
    assert _start(command, folder, cores).wait() == 0, command
    return time.perf_counter() - start


def megabytes(*command: object, folder: Path) -> float:
    """The peak of the resident memory, summed over all its processes. Watching takes time, so this is a run apart."""
    process, peak = _start(command, folder, None), 0
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children(recursive=True))))
        time.sleep(0.02)
    assert process.returncode == 0, command
    return peak / 1e6


def chtc(*arguments: object) -> tuple[object, ...]:
    return "-m", "chtc_harness", *arguments


def energyplus_on(model: str, weather: Path, folder: Path, series: str = "") -> tuple[object, ...]:
    """The command for a model that writes its time series as "csv", as "eso", or not at all, and no other file."""
    files = f"OutputControl:Files,{'Yes' if series == 'csv' else 'No'},No,{'Yes' if series == 'eso' else 'No'},No,No;"
    (folder / "model.idf").write_text(re.sub(r"OutputControl:Files[^;]*;", files, model))
    return "-c", energyplus._RUN, "-w", weather, "-d", "energyplus", "model.idf"


def report(label: str, figure: str, target: str = "", met: bool = True) -> None:
    print(f"{label:62}{figure:34}{target}{'' if met else '  MISSED'}", flush=True)


def report_ratio(label: str, ours: float, theirs: float, most: float) -> None:
    report(label, f"{ours:.2f} s / {theirs:.2f} s = {ours / theirs:.2f}", f"≤ {most}", ours <= most * theirs)


def report_memory(label: str, found: float, most: float) -> None:
    report(label, f"{found:.0f} MB", f"< {most} MB", found < most)
