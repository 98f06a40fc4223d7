"""Every column and figure that `chtc compare` writes, against the hut's network of resistances."""

import json

import numpy as np
import pandas as pd
import pytest

import chtc_harness
from figures import hut
from figures.scenes import massless, surface, write_case, write_weather

# Mirsadeghi et al. (2013), section 5.1, for buildings of one storey.
ADVISED = ["liu_harris", "mowitt"]


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("compare")
    chtc_harness.compare(hut.write(folder, with_zones=True), correlations=list(hut.CORRELATIONS), out=folder, jobs=1)
    return folder


def whole_building(correlation):
    south, north = (hut.wall_figures(name, correlation) for name in ("south", "north"))
    found = {key: (24 * south[key] + 6 * north[key]) / 30 for key in south}
    found["temp_surface_min"] = min(south["temp_surface_min"], north["temp_surface_min"])
    found["temp_surface_max"] = max(south["temp_surface_max"], north["temp_surface_max"])
    return found | hut.load_figures("building", correlation)


@pytest.mark.parametrize("correlation", hut.CORRELATIONS)
def test_the_rows_of_comparison_csv_and_zones_csv(out, correlation):
    rows = pd.read_csv(out / "comparison.csv").set_index(["correlation", "surface"])
    for name in hut.WALLS:
        row, expected = rows.loc[correlation, name], hut.wall_figures(name, correlation)
        if correlation == "constant":  # it states no range
            del expected["share_out_of_range"]
        hut.assert_figures(row, expected)
        assert (row["advised"], row["case"], row["weather"]) == (correlation in ADVISED, "case.toml", "weather.epw")
    row = pd.read_csv(out / "zones.csv").set_index("correlation").loc[correlation]
    expected = hut.load_figures("building", correlation)
    hut.assert_figures(row, expected)


@pytest.mark.parametrize("among", ["all", "advised"])
@pytest.mark.parametrize("part", ["building", *hut.WALLS])
def test_the_figures_of_spread_json(out, part, among):
    (study,) = json.loads((out / "spread.json").read_bytes())["studies"]
    spreads = study["building"] if part == "building" else study["surfaces"][part]
    runs = {
        name: whole_building(name) if part == "building" else hut.wall_figures(part, name)
        for name in (ADVISED if among == "advised" else hut.CORRELATIONS)
    }
    for key in runs["mowitt"].keys() - {"h_min", "h_max"}:
        values = {name: run[key] for name, run in runs.items() if (name, key) != ("constant", "share_out_of_range")}
        found, low, high, mean = (
            spreads[key][among],
            min(values.values()),
            max(values.values()),
            np.mean([*values.values()]),
        )
        assert [found["min"], found["mean"], found["max"]] == hut.close_to([low, mean, high], key), key
        assert [values[found["lowest"]], values[found["highest"]]] == [low, high], key
        half_range = (found["max"] - found["min"]) / 2
        assert found["percent"] == pytest.approx(100 * half_range / abs(found["mean"])), key


@pytest.mark.parametrize(("roof_width", "is_advised"), [(1.9, True), (2.1, False)])
def test_a_correlation_is_advised_for_the_building_if_it_is_for_half_its_area(here, roof_width, is_advised):
    """Liu and Harris (2007) measured walls only."""
    write_weather(here / "weather.epw")
    surfaces = [surface("wall", "thin"), surface("roof", "thin", roof_width, tilt=0)]
    case = write_case(here, building={"height": 3}, constructions={"thin": massless(1)}, surfaces=surfaces)
    chtc_harness.compare(case, correlations=["liu_harris"], out=here, jobs=1)
    (study,) = json.loads((here / "spread.json").read_bytes())["studies"]
    assert (study["building"]["h_mean"]["advised"] is not None) == is_advised
