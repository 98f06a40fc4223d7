"""`chtc run` beside EnergyPlus: whole processes by turns, each turn on new weather, and the median of each."""

import statistics
import tempfile
from pathlib import Path

from measure import WEATHER, chtc, energyplus_on, megabytes, report, report_memory, report_ratio, seconds

import bestest
import energyplus
from support import CUBE, LIGHT, ROOT

TURNS = 7
# EnergyPlus's names for the columns of surfaces.csv. It has none for in_range.
SERIES = (*energyplus.SURFACE_OUTPUTS.values(), "Surface Outside Face Solar Radiation Heat Gain Rate per Area")


def series_of(surfaces: tuple[str, ...]) -> str:
    return "".join(f"Output:Variable,{name},{variable},Timestep;\n" for name in surfaces for variable in SERIES)


def side_by_side(model: str, commands: dict[str, tuple[tuple[object, ...], float]], folder: Path) -> None:
    """``commands`` gives the arguments of each, and the most that it may take of EnergyPlus's time."""
    times: dict[str, list[float]] = {name: [] for name in ("csv", "eso", *commands)}
    for arguments, _ in commands.values():
        seconds(*chtc(*arguments), folder=folder)  # fills the build cache
    for weather in WEATHER[:TURNS]:
        for series in ("csv", "eso"):
            times[series].append(seconds(*energyplus_on(model, weather, folder, series), folder=folder))
        for label, (arguments, _) in commands.items():
            times[label].append(seconds(*chtc(*arguments, "--weather", weather), folder=folder))
    median = {name: statistics.median(values) for name, values in times.items()}
    report("EnergyPlus, writing the same series as CSV, and as ESO", f"{median['csv']:.2f} s, {median['eso']:.2f} s")
    for label, (arguments, most) in commands.items():
        report_ratio(f"{label}, over the faster of those", median[label], min(median["csv"], median["eso"]), most)
        report_memory("  its memory", megabytes(*chtc(*arguments), folder=folder), 500)


with tempfile.TemporaryDirectory() as scratch:
    cube = energyplus.cube(LIGHT, reported=False) + series_of(tuple(CUBE))
    engines = {"The cube, native": (("run", "--engine", "native"), 1.3), "The cube, coupled": (("run",), 2.5)}
    side_by_side(cube, engines, Path(scratch))
    case_600 = (
        bestest.model(bestest.CASE_600) + series_of((*CUBE, "w-2", "w2")) + energyplus.outputs("Zone Air Temperature")
    )
    side_by_side(case_600, {"Case 600": (("run", ROOT / "examples/case600.toml"), 1.5)}, Path(scratch))
