"""``chtc weather``, and the file that it writes."""

import csv
import os
from pathlib import Path

import numpy as np
import pytest

import chtc_harness
from chtc_harness import read_weather
from support import epw_rows, epw_text, write_case, write_epw

RELEASED = ["time", "temp_air", "temp_sky", "wind_speed", "wind_direction", "dni", "dhi"]
ABOUT_THE_FILE = {"name", "format", "station", "repairs", "columns", "unused_columns", "_source"}


def awkward_epw(folder, **options):
    rows = epw_rows(**options)
    for row in rows:
        row[7:9] = row[6] - 0.3, 98
    rows[7][33], rows[9][6], rows[12][20:22] = 5, 99.9, [0, 0]
    (folder / "weather.epw").write_text(epw_text(rows, "Irradiance Time Offset (h):-1.4"), encoding="utf-8")
    return folder / "weather.epw"


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"start": "2020-02-27", "days": 5, "per_hour": 2},
        {"start": "2019-12-30", "days": 64},
        {"start": "2021-12-29"},
    ],
)
def test_the_written_file_reads_back_as_the_same_weather(options, tmp_path):
    first = read_weather(awkward_epw(tmp_path, **options))
    first.to_csv(tmp_path / "out.csv")
    second = read_weather(tmp_path / "out.csv")
    for name in vars(first).keys() - ABOUT_THE_FILE:
        np.testing.assert_equal(getattr(second, name), getattr(first, name), err_msg=name)
    assert second.repairs == ()


def test_the_written_file_gives_the_same_run(cli, here):
    case = write_case(here, weather=awkward_epw(here), top="rain = true")
    assert cli("weather", "weather.epw", "--out", "out.csv")[0] == 0
    first, second = (chtc_harness.run(case, weather=file, engine="native") for file in ("weather.epw", "out.csv"))
    assert first.summary["surfaces"]["south"]["hours_below_dew_point"] > 0
    assert second.summary["surfaces"] == first.summary["surfaces"]


def test_the_first_seven_columns_are_as_released_and_enough_to_read(tmp_path):
    weather = read_weather(write_epw(tmp_path))
    weather.to_csv(tmp_path / "out.csv")
    rows = list(csv.reader((tmp_path / "out.csv").read_text().splitlines()))
    assert rows[0][:7] == RELEASED
    np.testing.assert_array_equal(np.array(rows[1:], dtype=float)[:, 1], [row[6] for row in epw_rows()])
    (tmp_path / "old.csv").write_text("\n".join(",".join(row[:7]) for row in rows))
    np.testing.assert_array_equal(read_weather(tmp_path / "old.csv").temp_sky, weather.temp_sky)


def test_options_stand_in_for_a_case_and_the_written_file_keeps_them(cli, here):
    Path("log.csv").write_text("".join(f"2021-01-05 0{hour}:00,185,3,90,500\n" for hour in range(4)))
    fields = ("time=1", "temp_air=2 [0.1 degC]", "wind_speed=3", "wind_direction=4", "ghi=5")
    options = [f"--column={field}" for field in fields] + [
        "--site=latitude=47",
        "--site=longitude=12",
        "--site=time_zone=1",
    ]
    status, _, errors = cli("weather", "log.csv", *options)
    assert (status, "sun at night" in errors) == (2, True)
    assert cli("weather", "log.csv", *options, "--site", "sun_at_night=true", "--out", "out.csv")[0] == 0
    weather = read_weather("out.csv")
    assert (weather.temp_air[0], weather.location["latitude"]) == (18.5, 47)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--site", "latitude=95"], "latitude must be between -90 and 90"),
        (["--site", "latitude=nan"], "latitude must be between -90 and 90"),
        (["--site", "latitude=north"], "latitude must be"),
        (["--site", "latitud=5"], "Did you mean 'latitude'"),
        (["--site", "sun_at_night=1"], "true or false"),
        (["--site", "clock=local"], "clock must name a time zone"),
        (["--site", "latitude=5", "--site", "latitude=6"], "gives latitude twice"),
        (["--column", "wind=3"], "unknown column 'wind'"),
    ],
)
def test_a_wrong_option_is_refused(options, message, cli, here):
    status, _, errors = cli("weather", write_epw(here), *options)
    assert (status, message in errors) == (2, True), errors


@pytest.mark.parametrize("out", ["weather.epw", "./link.csv", "case.toml", "other.epw"])
def test_the_output_replaces_no_input(out, cli, here):
    write_case(here, weather=write_epw(here, name="other.epw"))
    os.link(write_epw(here), "link.csv")
    before = Path(out).read_bytes()
    status, _, errors = cli("weather", "weather.epw", "--case", "case.toml", "--out", out)
    assert (status, "would replace the input" in errors, Path(out).read_bytes()) == (2, True, before)
