"""The native engine on one core: a surface-year beside EnergyPlus, and its growth with surfaces and cells."""

import os
import tempfile
import timeit
from pathlib import Path

from measure import chtc, energyplus_year, report

import energyplus
from chtc.export._walls import Layer, cells
from chtc_harness._advice.auto import prepare
from chtc_harness._engine.cases import jobs_of
from chtc_harness._engine.masters import simulate
from support import CUBE, LIGHT, case_text

os.sched_setaffinity(0, {0})


def measured(folder: Path, layers: list, copies: int = 1) -> tuple[float, float, float]:
    """Seconds to load, warm up and step every surface; then seconds and MB of the whole command."""
    text = case_text(layers, CUBE, weather=energyplus.weather_file())
    surfaces = text[text.index("[[surfaces]]") :]
    text += "".join(surfaces.replace('name = "', f'name = "{copy} ') for copy in range(1, copies))
    (folder / "case.toml").write_text(text)
    jobs = jobs_of(*prepare(folder / "case.toml", None, None)[:2], "native", "rumoca")
    stepping = min(timeit.repeat(lambda: [simulate(job) for job in jobs], number=1, repeat=5))
    return stepping, *chtc("run", "case.toml", "--engine", "native", folder=folder)


with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch)
    os.environ["CHTC_CACHE"] = str(folder / "cache")
    theirs, base = energyplus_year() / 5, measured(folder, LIGHT)
    report("EnergyPlus, for each surface", f"{theirs:.3f} s")
    report(
        "A surface-year at 600 s",
        f"{base[0] / 5:.3f} s = {base[0] / 5 / theirs:.2f} of it",
        "≤ 0.33",
        base[0] / 5 <= theirs / 3,
    )
    count = cells([Layer(*layer) for layer in LIGHT])
    thick = [(0.009, 0.14, 530, 900), (0.066, 0.04, 12, 840), (0.386, 0.16, 950, 840)]
    for label, found in {
        f"5 surfaces of {count} cells": base,
        "50 surfaces": measured(folder, LIGHT, 10),
        f"5 surfaces of {cells([Layer(*layer) for layer in thick])} cells": measured(folder, thick),
    }.items():
        figure = f"{found[0]:.2f} s; {found[1]:.1f} s, {found[2]:.0f} MB"
        report(f"{label}: stepping; whole command", figure, "linear, ±10 %", found[0] <= 11 * base[0])
