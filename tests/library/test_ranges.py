"""in_range against what each source covers. The figures are those of the papers' tables."""

import numpy as np
import pytest

import chtc

HEAD_ON = {"wind_speed": 3.0, "wind_direction": 180, "temp_surface": 30, "temp_air": 20}
SMALL_CUBE = {"building_height": 0.1, "wind_at": "reference"}


def covered(name, theta=0, **changes):
    return chtc.get(name).in_range(**HEAD_ON | {"wind_direction": 180 + np.array(theta)} | changes).tolist()


@pytest.mark.parametrize(
    ("name", "low", "high"),
    [("mcadams", 0, 30.48), ("jayamaha", 0, 4), ("nicol", 0, 5), ("sharples", 0, 12), ("sharples_local", 0.5, 20),
     ("loveday_taki", 0.5, 16), ("loveday_taki_local", 0.5, 9), ("hagishima_tanimoto", 0.5, 3), ("zhang", 1, 7),
     ("hagishima_tanimoto_turbulent", 0.5, 3), ("mowitt", 0, 12), ("doe2", 0, 12), ("liu_harris", 0, 16),
     ("liu_harris_roof", 0, 9), ("liu_harris_local", 0, 3), ("defraeye", 0.15, 7.5), ("defraeye_2010", 0.05, 5),
     ("emmel", 1, 15), ("emmel_long_wall", 1, 15), ("blocken", 1, 4)],
)  # fmt: skip
def test_the_range_of_speeds_is_the_sources(name, low, high):
    speeds = [0.99 * low, low, high, 1.01 * high]
    assert covered(name, wind_speed=speeds, wind_at="reference") == [low == 0, True, True, False]


@pytest.mark.parametrize("name", ["mowitt_energyplus", "doe2_energyplus"])
def test_energyplus_ends_at_the_local_wind_that_gives_mowitts_h_at_12_m_s(name):
    last = 12 * (2.38 / 3.26) ** (1 / 0.89)
    assert covered(name, wind_speed=[last - 0.05, last + 0.05], wind_at="reference") == [True, False]


@pytest.mark.parametrize(
    "name", ["hagishima_tanimoto", "hagishima_tanimoto_turbulent", "hagishima_tanimoto_espr", "emmel"]
)
def test_pitched_roofs_and_soffits_are_outside_sources_that_had_flat_roofs(name):
    assert covered(name, tilt=[0, 10, 80, 90, 100]) == [True] * 5
    assert covered(name, tilt=[11, 30, 45, 60, 79, 101, 135, 180]) == [False] * 8
    assert chtc.get(name).why_out_of_range(**HEAD_ON, tilt=30) == [
        "tilt (the source covers flat roofs) is 30; the range is 0 to 10°"
    ]


def test_a_steep_roof_is_a_wall_only_for_sources_that_allow_for_slope():
    assert [covered(name, tilt=[60, 90]) for name in ("mowitt", "liu_harris", "defraeye")] == [[False, True]] * 3
    assert [covered(name, tilt=[60, 90]) for name in ("doe2", "blast", "iso6946")] == [[True, True]] * 3
    assert covered("clear_roof", tilt=[0, 11, 90]) == [True, False, False]


@pytest.mark.parametrize(
    ("name", "changes", "inside"),
    [("defraeye", {}, [0, 20, 160, 180]), ("defraeye_2010", {}, [0, 20]), ("emmel_long_wall", {}, [0, 20]),
     ("nakamura", SMALL_CUBE, [0, 20, 90, 160, 180]), ("nakamura_45", SMALL_CUBE, [45, 135]),
     ("quintela_viegas", SMALL_CUBE, [0, 20, 90, 160, 180]), ("blocken", {}, [0, 20, 45, 90])],
)  # fmt: skip
def test_only_winds_near_the_directions_of_the_source_are_covered(name, changes, inside):
    angles = [0, 20, 45, 90, 135, 160, 180]
    assert covered(name, angles, **changes) == [angle in inside for angle in angles]


def test_montazeri_covers_what_was_simulated():
    assert covered("montazeri", wind_speed=[0, 0.9, 1, 10]) == [False, False, True, True]
    for size in ("facade_width", "building_height"):
        assert covered("montazeri", **{size: [9, 10, 80, 81, 150]}) == [False, True, True, False, False]


def test_range_stated_is_false_where_the_source_gives_none():
    silent = {name for name in chtc.names(group="published") if not chtc.get(name).range_stated}
    assert silent == {
        "jurges", "cibs", "blast", "tarp", "nbs_polynomial", "iso6946", "nusselt_jurges", "mitchell", "constant",
        "sturrock", "ashrae_task_group", "loveday_mixed", "clear_roof", "iso15099", "iso15099_kimura",
    }  # fmt: skip
