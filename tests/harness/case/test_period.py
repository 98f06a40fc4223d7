import datetime

import numpy as np
import pytest

import chtc
import chtc_harness
from chtc_harness._case.climate import Climate
from support import epw_rows, write_case, write_epw

DAY = 86_400


def climate(folder, start, end, first_day="2021-01-01", days=365):
    rows = epw_rows(days=days, start=first_day)
    for row in rows:
        row[6:8] = row[1] + row[2] / 100, -10  # the air temperature spells the date
    tables = f'[period]\nstart = "{start}"\nend = "{end}"'
    case = chtc_harness.load_case(write_case(folder, weather=write_epw(folder, rows), tables=tables, top="step = 3600"))
    return Climate(case, chtc_harness.read_weather(case.weather))


@pytest.mark.parametrize(
    ("start", "end", "first_day", "days", "expected_first", "expected_days"),
    [
        ("12-01", "02-28", "2021-01-01", 365, "2021-12-01", 90),
        ("12-01", "02-29", "2021-01-01", 365, "2021-12-01", 90),
        ("12-31", "03-01", "2020-01-01", 366, "2023-12-31", 62),
        ("07-01", "06-30", "2021-01-01", 365, "2021-07-01", 365),
        ("06-01", "08-31", "2021-07-01", 365, "2022-06-01", 92),
    ],
)
def test_a_period_wraps_round_the_end_of_a_whole_year(
    start, end, first_day, days, expected_first, expected_days, tmp_path
):
    found = climate(tmp_path, start, end, first_day, days)
    dates = [datetime.date.fromisoformat(expected_first) + datetime.timedelta(day) for day in range(expected_days)]
    np.testing.assert_allclose(found.temp_air[12::24], [date.month + date.day / 100 for date in dates])
    assert np.transpose(found.dates())[::24].tolist() == [[date.month, date.day] for date in dates]
    assert "goes on from the start" in found.notes[0]


def test_after_the_new_year_the_weather_and_sun_are_januarys(tmp_path):
    winter, january = climate(tmp_path, "12-01", "01-31"), climate(tmp_path, "01-01", "01-31")
    wall = {"tilt": 90, "azimuth": 180}
    days = slice(-30 * 24, None)
    np.testing.assert_allclose(winter.irradiance(wall)[0][days], january.irradiance(wall)[0][days], atol=1e-6)
    np.testing.assert_allclose(winter.wind_speed[days], january.wind_speed[days])
    np.testing.assert_allclose(
        np.cos(np.radians(winter.wind_direction))[days], np.cos(np.radians(january.wind_direction))[days], atol=1e-9
    )
    assert january.notes == []


def test_part_of_a_year_does_not_wrap(tmp_path):
    with pytest.raises(chtc.InputError, match="covers only days 1 to 60"):
        climate(tmp_path, "02-01", "01-15", days=60)


def test_a_heating_season_runs(cli, here):
    case = write_case(here, top="step = 3600", tables='[period]\nstart = "12-01"\nend = "02-28"')
    result = chtc_harness.run(case, engine="native", out="out")
    assert (result.time[0], result.time[-1]) == (334 * DAY + 3600, (365 + 59) * DAY)
