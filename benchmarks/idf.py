"""What a correlation in Erl costs EnergyPlus, and how long `chtc idf` takes."""

import statistics
import tempfile
from pathlib import Path

from measure import chtc, energyplus_on, report, seconds

import energyplus
from chtc_harness import write_idf

MOST_RUN_TIME = 1.6  # times the original's
MOST_CONVERSION_TIME = 5  # s
# Small buildings with many windows and little plant are the worst case. DOE-2 is among the longest programs.
BUILDINGS = ("RefBldgSmallOffice", "901_Warehouse", "RefBldgMidriseApartment")
CORRELATIONS = ("doe2_energyplus", "auto")
PERIOD = "5,1,,7,31"
REPEATS = 5


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    for building in BUILDINGS:
        models = {"original": energyplus.shortened(energyplus.prototype(building), PERIOD)}
        (folder / "given.idf").write_text(models["original"])
        for correlation in CORRELATIONS:
            conversion = write_idf(folder / "given.idf", folder / "ours.idf", correlation=correlation)
            models[correlation] = conversion.path.read_text()
        times: dict[str, list[float]] = {label: [] for label in models}
        for label in list(models) * REPEATS:
            times[label].append(
                seconds(*energyplus_on(models[label], energyplus.weather_file(), folder), folder=folder)
            )
        for correlation in CORRELATIONS:
            ratios = sorted(ours / theirs for ours, theirs in zip(times[correlation], times["original"], strict=True))
            ratio = statistics.median(ratios)  # of each turn's own ratio: a shared machine's speed drifts
            figure = f"{ratio:.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f})"
            report(f"Three months of {building}, {correlation}", figure, f"≤ {MOST_RUN_TIME}", ratio <= MOST_RUN_TIME)

    largest = max(energyplus.PROTOTYPES.glob("*.idf"), key=lambda path: path.stat().st_size)
    for correlation in CORRELATIONS:
        taken = seconds(*chtc("idf", largest, "--correlation", correlation, "--out", "largest.idf"), folder=folder)
        label = f"Converting the largest prototype, {correlation}"
        report(label, f"{taken:.2f} s", f"< {MOST_CONVERSION_TIME} s", taken < MOST_CONVERSION_TIME)
