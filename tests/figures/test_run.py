"""Every column and figure that `chtc run` writes, against the hut's network of resistances."""

import numpy as np
import pytest

from figures import hut
from figures.scenes import DAY, KWH, STEP, Files


@pytest.fixture(scope="module")
def zoned(tmp_path_factory):
    return Files(hut.write(tmp_path_factory.mktemp("hut"), with_zones=True))


@pytest.fixture(scope="module", params=["cosim", "native", "in a zone"])
def files(request, tmp_path_factory):
    if request.param == "in a zone":
        return request.getfixturevalue("zoned")
    return Files(hut.write(tmp_path_factory.mktemp("walls"), with_zones=False), request.param)


def test_the_hut_can_tell_a_figure_from_its_likely_mistakes():
    figures = hut.wall_figures("south", "liu_harris")
    assert 1 < figures["hours_below_dew_point"] < 20
    assert 0.05 < figures["share_out_of_range"] < 0.4
    assert 0 < 2 * figures["heat_gain_kwh_m2"] < figures["heat_loss_kwh_m2"]
    room, store, both = (hut.load_figures(name, "liu_harris") for name in ("room", "store", "building"))
    assert both["peak_heating_kw"] < 0.99 * (room["peak_heating_kw"] + store["peak_heating_kw"])


@pytest.mark.parametrize("name", hut.WALLS)
def test_the_columns_of_surfaces_csv(files, name):
    np.testing.assert_array_equal(files.surfaces["time"], hut.TIME)
    for column, expected in hut.wall_series(name, "liu_harris").items():
        np.testing.assert_allclose(files.surfaces[f"{name}.{column}"], expected, rtol=2e-3, atol=0.01, err_msg=column)


@pytest.mark.parametrize("name", hut.WALLS)
def test_the_figures_of_a_surface(files, name):
    found, expected = files.summary["surfaces"][name], hut.wall_figures(name, "liu_harris")
    hut.assert_figures(found, expected)
    assert (found["correlation"], found["construction"], found["area"]) == ("liu_harris", name, hut.WALLS[name][1])
    lost = hut.wall_series(name, "liu_harris", np.arange(30, 2 * DAY, 60))["q_conv"].sum() * 60 / KWH
    energies = {"solar": 0, "conv": lost, "longwave": 0, "inside": -lost, "stored": 0}
    assert found["energy_kwh_m2"] == pytest.approx(energies, rel=5e-3, abs=1e-5)
    assert 0 <= found["energy_balance_residual"] < 1e-5


@pytest.mark.parametrize(("name", "temp"), [("room", hut.TEMP_ROOM), ("store", hut.TEMP_STORE)])
def test_the_columns_of_loads_csv_and_the_figures_of_a_zone(zoned, name, temp):
    np.testing.assert_array_equal(zoned.loads["time"], hut.TIME)
    np.testing.assert_allclose(zoned.loads[f"{name}.temp_air"], temp, atol=0.002)
    for load, power in hut.loads("liu_harris")[name].items():
        over_each_step = power.reshape(-1, STEP // 60).mean(axis=1)
        np.testing.assert_allclose(zoned.loads[f"{name}.{load}"], over_each_step, rtol=2e-3, atol=3, err_msg=load)
    found, expected = zoned.summary["zones"][name], hut.load_figures(name, "liu_harris")
    hut.assert_figures(found, expected)
    assert 0 <= found["energy_balance_residual"] < 1e-5


def test_the_peak_of_a_building_is_that_of_its_zones_together(zoned):
    hut.assert_figures(zoned.summary["building"], hut.load_figures("building", "liu_harris"))


def test_the_summary_says_what_was_run(zoned):
    inputs = zoned.summary["inputs"]
    assert (zoned.summary["format_version"], inputs["engine"]) == (1, "native")
    assert (inputs["start"], inputs["end"], inputs["step"]) == (0, 2 * DAY, STEP)
    site = {"latitude": 50, "longitude": 0, "time_zone": 0, "elevation": hut.ELEVATION}
    assert inputs["weather"].items() >= {"rows": 48, "interval": 3600, "start": 0, "end": 2 * DAY, **site}.items()
    assert [surface["area"] for surface in inputs["case"]["surfaces"]] == [24, 6, hut.FLOOR_AREA]
