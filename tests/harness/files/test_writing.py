import csv

import numpy as np

from chtc_harness._files.writing import write_series


def test_series_are_written_to_seven_digits_and_time_in_full(tmp_path):
    random = np.random.default_rng(0)
    values = random.normal(size=30_000) * 10.0 ** random.integers(-12, 7, 30_000)
    values[:6] = 0.0, -0.0, 10.0, 100.05, np.nan, 1e-300
    columns = {"time": 31_536_000.25 + np.arange(values.size), "x": values, "flag": values > 0}
    write_series(tmp_path / "series.csv", columns)
    with open(tmp_path / "series.csv", newline="") as file:
        header, *rows = csv.reader(file)
    time, x, flag = zip(*rows, strict=True)
    assert header == ["time", "x", "flag"]
    assert x[:6] == ("0", "0", "10", "100.05", "nan", "0")
    assert [float(cell) for cell in x[6:]] == [
        float(f"{value:.7g}") if abs(value) < 1e7 else round(value) for value in values[6:]
    ]
    assert [float(cell) for cell in time] == columns["time"].tolist()
    assert [int(cell) for cell in flag] == columns["flag"].tolist()
