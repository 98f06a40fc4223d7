"""Rank the correlations on a measured wall: the west wall of house N2 in the first Twin Houses experiment.

Usage: python examples/twin_houses.py validationdataN2Exp1.txt [OUT [CORRELATION ...]]

The data is that of IEA EBC Annex 58 (Strachan, Svehla, Heusler and Kersken, 2016). The IDEAS Modelica library
(open-ideas/IDEAS, BSD-3) ships the file in IDEAS/Resources/measurements. twin_houses.toml describes the wall.
"""

import sys
from pathlib import Path

import numpy as np

import chtc_harness

# Columns of the file, counted from 0, which is the time in s from 1 January.
WEATHER = {"temp_air": 35, "ghi": 36, "dhi": 37, "infrared": 42, "wind_speed": 44, "wind_direction": 45, "humidity": 46}
TEMPERATURE, FLUX = {"west.temp_surface": 18}, {"west.q_inside": 15}
DRIVING = {"west.irradiance": 41, "west.infrared": 43, "west.temp_surface_inside": 14}
DAY = 86_400


def write_table(path: Path, data: np.ndarray, columns: dict[str, int]) -> Path:
    rows = (",".join("" if np.isnan(x) else f"{x:.10g}" for x in row) for row in data[:, [0, *columns.values()]])
    path.write_text("\n".join([",".join(["time", *columns]), *rows]) + "\n")
    return path


if len(sys.argv) < 2:
    sys.exit(__doc__)
out = Path(sys.argv[2] if len(sys.argv) > 2 else "twin_houses")
out.mkdir(parents=True, exist_ok=True)
data = np.loadtxt(sys.argv[1], skiprows=2)
first_day = data[:, 0] < data[0, 0] + DAY
data[np.ix_(first_day, [*TEMPERATURE.values(), *FLUX.values()])] = np.nan  # the simulated wall is still settling
weather = write_table(out / "station.csv", data, WEATHER)

# The flux follows the room, so it is compared only where the measured inner surface drives the wall.
for name, columns in (("own_radiation", TEMPERATURE | FLUX | DRIVING), ("horizontal", TEMPERATURE)):
    comparison = chtc_harness.compare(
        Path(__file__).with_name("twin_houses.toml"),
        weather=weather,
        measured=write_table(out / f"{name}.csv", data, columns),
        correlations=sys.argv[3:] or None,
        out=out / name,
        progress=True,
    )
    print(f"\n{out / name / 'report.html'}")
    print(f"{'RMS error':30}{'K':>8}{'by day':>8}{'by night':>10}{'flux, W/m²':>12}")
    for row in comparison.measured:
        temperature = f"{row['rmse']:8.2f}{row['rmse_day']:8.2f}{row['rmse_night']:10.2f}"
        flux = "" if row["flux_rmse"] is None else f"{row['flux_rmse']:.2f}"
        print(f"{row['correlation']:30}{temperature}{flux:>12}{'  tied with the best' * row['tied_with_best']}")
