import json

import numpy as np
import pytest

import chtc_harness
from support import epw_rows, write_case, write_epw


def advice(folder, height, site="", surface="south", each=""):
    tables = f"[building]\nheight = {height}\n[site]\n{site}"
    return chtc_harness.advise(
        write_case(folder, weather=write_epw(folder), tables=tables, surfaces=[surface], each=each)
    )[0]


@pytest.mark.parametrize(
    ("height", "site", "leaders"),
    [
        (3, "", ["mowitt", "liu_harris"]),
        (5.6, 'exposure = "sheltered"', ["liu_harris", "mowitt"]),
        (21, "", ["ashrae_task_group", "loveday_taki"]),
        (13, 'terrain = "city"', ["loveday_taki"]),
        (40, "", ["montazeri"]),
    ],
)
def test_advice_follows_the_papers(height, site, leaders, tmp_path):
    found = advice(tmp_path, height, site)
    assert found.fits
    assert found.advised[: len(leaders)] == leaders


def test_advice_gives_the_share_in_range_and_says_when_nothing_fits(tmp_path):
    (montazeri,) = advice(tmp_path, 40).candidates
    assert montazeri.share_in_range == np.mean([abs(row[20] - 180) <= 78.75 for row in epw_rows()])
    assert advice(tmp_path, 10, surface="roof").advised == ["clear_roof"]
    for found in (
        advice(tmp_path, 40, 'terrain = "city"'),
        advice(tmp_path, 300),
        advice(tmp_path, 40, surface="roof"),
    ):
        assert (found.fits, found.advised) == (False, [])
        assert found.summary.startswith("Nothing fits")


def test_auto_uses_the_first_choice_and_records_it(cli, here):
    case = write_case(here, weather=write_epw(here), top='correlation = "auto"', tables="[building]\nheight = 3")
    assert "1. mowitt (recommended)" in cli("advise", case)[1]
    assert cli("run", case)[0] == 0
    summary = json.loads((here / "results/summary.json").read_text())
    assert summary["surfaces"]["south"]["correlation"] == "mowitt"
    assert summary["notes"][0].startswith("south: auto chose mowitt")
