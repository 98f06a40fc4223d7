import json
import re

import numpy as np
import pytest

import chtc
import chtc_harness
from chtc_harness._advice.credible import credible_choices
from chtc_harness._advice.surface import advise_surface
from support import CUBE, case_text, epw_rows, write_case, write_epw

ONE_STOREY, SIX_TO_EIGHT = {"mowitt", "liu_harris"}, {"ashrae_task_group", "loveday_taki"}
ROOFS = {"clear_roof", "emmel", "hagishima_tanimoto", "hagishima_tanimoto_turbulent"}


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
        (21, 'terrain = "city"', ["loveday_taki", "ashrae_task_group"]),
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
    covered = [abs(row[20] - 180) <= 78.75 and row[21] >= 1 for row in epw_rows()]
    assert montazeri.share_in_range == np.mean(covered)
    assert advice(tmp_path, 10, surface="roof").advised == ["clear_roof"]
    for found in (
        advice(tmp_path, 40, 'terrain = "city"'),
        advice(tmp_path, 300),
        advice(tmp_path, 40, surface="roof"),
    ):
        assert (found.fits, found.advised) == (False, [])
        assert found.summary.startswith("Nothing fits")


def building(storeys, height, width, terrain, roof_tilt=0):
    shared = {"building_height": height, "terrain": terrain, "width": width, "facade_width": width}
    return (
        advise_surface("wall", shared | {"height": height, "centre_height": height / 2}, storeys),
        advise_surface("roof", shared | {"tilt": roof_tilt, "centre_height": height}, storeys),
    )


BUILDINGS = {
    "terraced house": (building(2, 8, 5, "urban", roof_tilt=40), ["doe2_energyplus", "doe2"], []),
    "school": (building(2, 8, 60, "urban"), ["doe2_energyplus", "doe2"], ["clear_roof", "hagishima_tanimoto"]),
    "12-storey block": (building(12, 36, 30, "city"), [], []),
    "tower": (building(60, 200, 40, "city"), [], []),
    "warehouse": (building(1, 9, 120, "open"), ["mowitt", "liu_harris", "doe2"], ["clear_roof"]),
}


@pytest.mark.parametrize("name", BUILDINGS)
def test_common_buildings_are_advised_only_what_fits_them(name):
    (wall, roof), for_walls, for_roof = BUILDINGS[name]
    assert (wall.advised, roof.advised) == (for_walls, for_roof)


@pytest.mark.parametrize("name", BUILDINGS)
def test_advice_says_exactly_when_h_ignores_terrain_or_height(name):
    for found, tilt in zip(BUILDINGS[name][0], (90, 0), strict=True):
        for candidate in found.candidates:

            def h(name=candidate.correlation, tilt=tilt, **changes):
                return chtc.get(name)(
                    wind_speed=4, wind_direction=180, temp_surface=20, temp_air=10, tilt=tilt, **changes
                )

            said = "; ".join(candidate.reasons)
            assert ("ignores terrain" in said) == (h(terrain="city") == h())
            assert ("ignores height" in said) == (h(building_height=50, centre_height=40) == h())


def test_a_tall_building_is_offered_only_formulas_that_know_its_height():
    for name in ("12-storey block", "tower"):
        for found in BUILDINGS[name][0]:
            assert found.candidates
            assert not any("ignores height" in reason for c in found.candidates for reason in c.reasons)


def test_a_sloping_surface_is_not_advised_what_was_measured_on_flat_and_vertical_ones():
    for tilt, kind in ((40, "pitched roof"), (60, "steep roof"), (170, "soffit")):
        assert advise_surface("s", {"tilt": tilt}, 1).summary.startswith(f"Nothing fits a {kind}")


def test_the_credible_set_is_the_advised_and_the_reliable_for_this_height():
    def credible(storeys, **parameters):
        return set(
            advise_surface("s", {"building_height": 3 * storeys, "terrain": "city", **parameters}, storeys).credible
        )

    assert credible(1) == ONE_STOREY | {"doe2", "doe2_energyplus"}
    assert credible(6) == credible(8) == SIX_TO_EIGHT
    assert credible(5) == credible(9) == ONE_STOREY | SIX_TO_EIGHT
    assert credible(1, tilt=0) == credible(30, tilt=40) == ROOFS


def test_credible_runs_pair_low_with_low_and_keep_each_surface_within_its_set():
    # At 1 to 6 m/s, by their formulas: MoWiTT < ISO 6946 < Nicol on a wall, and Emmel < Hagishima on a roof.
    sets = {"a": ["nicol", "mowitt", "iso6946"], "b": ["mowitt", "nicol"], "top": ["hagishima_tanimoto", "emmel"]}
    parameters = {"a": {"tilt": 90}, "b": {"tilt": 90}, "top": {"tilt": 0}}
    choices = credible_choices(sets, parameters)
    assert list(choices)[::2] == ["mowitt + emmel", "nicol + hagishima_tanimoto"]
    assert list(choices)[1].startswith("iso6946 or ")
    for surface, names in sets.items():
        assert {choice[surface] for choice in choices.values()} == set(names)
    assert credible_choices(sets | {"top": []}, parameters) == {}


def test_like_surfaces_are_printed_once_with_the_evidence(cli, here):
    status, output, _ = cli("advise", write_case(here, weather=write_epw(here), surfaces=CUBE))
    text = " ".join(output.split())
    assert status == 0
    assert "south, east, north and west: " in text
    assert text.count("doe2 (fits)") == 1
    shares = [np.mean([abs((row[20] - azimuth + 180) % 360 - 180) <= 78.75 and row[21] >= 1 for row in epw_rows()])
              for azimuth in (0, 90, 180, 270)]  # fmt: skip
    assert f"{min(shares):.0%} to {max(shares):.0%} of this weather" in text
    assert re.search(r"clear_roof \(fits\): [^.]*its range is not stated", text)
    assert "doe2: reliability reduced" in text
    assert "2.38 ± 0.036" in text


def test_advise_shows_the_repairs_and_keeps_its_json_clean(cli, here):
    rows = epw_rows()
    rows[30][21] = 999
    case = write_case(here, weather=write_epw(here, rows))
    assert "Note: wind_speed" in cli("advise", case)[1]
    _, output, errors = cli("advise", case, "--json")
    assert json.loads(output)[0]["surface"] == "south"
    assert "Note: wind_speed" in errors


def test_advise_needs_no_weather(here):
    (here / "case.toml").write_text(case_text().replace('weather = "example"', ""))
    first = chtc_harness.advise("case.toml")[0].candidates[0]
    assert (first.share_in_range, first.reasons[1]) == (None, "its range was not checked, for want of weather")


def test_auto_uses_the_first_choice_and_records_it(cli, here):
    case = write_case(here, weather=write_epw(here), top='correlation = "auto"', tables="[building]\nheight = 3")
    assert "1. mowitt (recommended)" in cli("advise", case)[1]
    assert cli("run", case)[0] == 0
    summary = json.loads((here / "results/summary.json").read_text())
    assert summary["surfaces"]["south"]["correlation"] == "mowitt"
    assert any(note.startswith("south: auto chose mowitt") for note in summary["notes"])
