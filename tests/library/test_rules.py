"""Seeded property tests of the rules that hold for every entry."""

import numpy as np
import pytest

import chtc
from support import ANGLE_EDGES, awkward_inputs, random_parameters

pytestmark = pytest.mark.parametrize("c", [chtc.get(name) for name in chtc.names()], ids=chtc.names())


def samples(seed, count=12, **fixed):
    random = np.random.default_rng(seed)
    for _ in range(count):
        parameters = random_parameters(random) | fixed
        yield awkward_inputs(random, parameters["azimuth"]) | parameters


def test_h_is_finite_and_not_negative(c):
    extremes = np.meshgrid([0, 1e-300, 1e-9, 40, 150], [0, 95, 180], [-100, 20, 20 + 1e-12, 173], [-100, 20, 173])
    for arguments in samples(1):
        for changes in ({}, dict(zip(list(arguments)[:4], extremes, strict=True))):
            with np.errstate(all="raise", under="ignore"):
                h = c(**arguments | changes)
            assert np.isfinite(h).all()
            assert (h >= 0).all()


def test_scalars_equal_arrays(c):
    for arguments in [*samples(2, 3, add_natural=False), *samples(8, 3, add_natural=True)]:
        for i, expected in enumerate(c(**arguments)):
            h = c(**{name: value[i].item() if np.ndim(value) else value for name, value in arguments.items()})
            assert type(h) is float
            assert h == pytest.approx(expected, rel=1e-12, abs=1e-12)


def test_turning_mirroring_and_full_circles_change_nothing(c):
    for arguments in samples(3):
        azimuth, direction = arguments["azimuth"], arguments["wind_direction"]
        for new_azimuth, new_direction in [
            (azimuth + 37.3, direction + 37.3),
            (np.degrees(np.radians(azimuth) + 1), np.degrees(np.radians(direction) + 1)),
            (azimuth, 2 * azimuth - direction),
            (azimuth - 720, direction + 108 * 360),
        ]:
            turned = arguments | {"azimuth": new_azimuth, "wind_direction": new_direction}
            np.testing.assert_allclose(c(**turned), c(**arguments), rtol=1e-9, atol=1e-9)
            np.testing.assert_array_equal(c.in_range(**turned), c.in_range(**arguments))


def test_a_face_that_the_source_lacks_is_flagged_and_falls_back(c):
    arguments = {"wind_speed": 3.0, "temp_surface": 30, "temp_air": 20}
    if c.kind == "exterior" and "roof" not in c.faces:
        assert not c.in_range(**arguments, wind_direction=180, tilt=45)
        assert c(**arguments, wind_direction=0, tilt=0) == c(**arguments, wind_direction=180, tilt=0)
    if c.kind == "exterior" and "leeward" not in c.faces:
        assert not c.in_range(**arguments, wind_direction=0)
        assert c.name in ("blocken", "montazeri") or c(**arguments, wind_direction=0) == c(
            **arguments, wind_direction=180
        )
    for given in samples(4, 3):
        assert bool(c.why_out_of_range(**given)) == (not c.in_range(**given).all())


@pytest.mark.parametrize("tilt", [0, 90, 180])
def test_smooth_flux_has_bounded_slopes(c, tilt):
    """A jump or an infinite slope would make the steepest difference quotient grow as the grid is refined."""

    def steepest(name, low, high, points, **others):
        x = np.linspace(low, high, points)
        arguments = {"wind_speed": 3.0, "wind_direction": 200, "temp_surface": 10.0, "temp_air": 0.0, **others, name: x}
        flux = c(**arguments, tilt=tilt, smooth=True) * arguments["temp_surface"]
        return np.abs(np.diff(flux) / np.diff(x)).max()

    for line, others in [
        (("wind_speed", 0, 7), {}),
        (("wind_speed", 0, 7), {"wind_direction": 20}),
        (("wind_speed", 0, 7), {"wind_at": "reference"}),
        (("wind_direction", 0, 360), {}),
        (("temp_surface", -1, 1), {}),
        (("temp_surface", -1, 1), {"wind_speed": 0.0}),
        *([(("temp_surface", -1, 1), {"wind_speed": 0.0, "add_natural": True})] if c.forced_only else []),
    ]:
        assert steepest(*line, 100_001, **others) <= 1.1 * steepest(*line, 10_001, **others) + 1e-6


def test_smooth_makes_direction_irrelevant_in_calm_air(c):
    for arguments in samples(5, 4, smooth=True):
        h = c(**arguments | {"wind_speed": 0.0, "temp_surface": 30, "temp_air": 20})
        assert np.ptp(h) < 1e-12


def test_smooth_stays_within_one_percent_away_from_edges(c):
    random = np.random.default_rng(6)
    theta, speed = random.uniform(0, 180, 4000), random.uniform(1, 14, 4000)
    difference = random.uniform(1, 30, 4000) * random.choice([-1, 1], 4000)
    for fixed in (
        {},
        {"wind_at": "reference"},
        {"tilt": 0},
        {"tilt": 180, "width": 0.5},
        {"terrain": "urban", "centre_height": 30},
    ):
        arguments = {
            "wind_speed": speed,
            "wind_direction": 180 + theta,
            "temp_surface": 10 + difference,
            "temp_air": 10,
            **fixed,
        }
        to_surface = chtc.wind.speed_at_height(1.0, fixed.get("centre_height", 5), fixed.get("terrain", "open"))
        edges = np.array([4.88, 5, 4.88 / to_surface, 5 / to_surface, 0.5 / 0.68, 0.5 / 0.68 / 0.717])
        away = (np.abs(theta[:, None] - ANGLE_EDGES).min(axis=1) >= 5) & (
            np.abs(speed[:, None] - edges).min(axis=1) >= 0.5
        )
        assert away.sum() > 500
        np.testing.assert_allclose(c(**arguments, smooth=True)[away], c(**arguments)[away], rtol=0.01)


def test_forced_only_marks_exactly_the_entries_that_vanish_in_calm_air(c):
    h = c(wind_speed=0, wind_direction=[180, 90, 0], temp_surface=50, temp_air=20, tilt=[[90], [0]])
    assert c.forced_only == (h == 0).any()


def test_add_natural_adds_waltons_h_in_quadrature_to_those_and_changes_no_other(c):
    for arguments in samples(7, 4, smooth=False):
        published = c(**arguments | {"add_natural": False})
        natural = chtc.get("walton")(**arguments) if c.forced_only else 0
        np.testing.assert_allclose(c(**arguments | {"add_natural": True}), np.hypot(published, natural), rtol=1e-12)
