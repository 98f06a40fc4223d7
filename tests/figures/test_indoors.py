"""Convection, radiation, gains and sun in rooms, each in a zone where it can be worked out alone."""

from datetime import date

import numpy as np
import pytest
from scipy.optimize import brentq

from figures.scenes import (
    HOUR,
    KELVIN,
    SIGMA,
    Files,
    air_heat_capacity,
    massless,
    surface,
    write_case,
    write_weather,
    zone,
)

AREA, RESISTANCE = 4, 0.2
# Walton's natural convection, from Mirsadeghi et al. (2013): h = c ΔT^(1/3).
WALL, UNSTABLE, STABLE = 1.31, 9.482 / (7.238 - 1), 1.810 / (1.382 + 1)


@pytest.fixture(scope="module")
def rooms(tmp_path_factory):
    """The air is at 0 °C for a day, and then at 8 °C. The ground takes its mean, 4 °C."""
    folder = tmp_path_factory.mktemp("rooms")
    write_weather(folder / "weather.epw", 2, temp_air=np.repeat([0, 8], 24))
    floating = {"temp_heating": 5, "temp_cooling": 30, "infiltration": 2, "gains": 200, "radiant_fraction": 0, "h": 3}
    zones = [
        *(zone(name, 20, correlation="walton") for name in ("wall", "roof", "floor", "below")),
        zone("above", 10, correlation="walton"),
        zone("oblong", 20, correlation="awbi"),
        zone("radiating", h=3),
        zone("lamp", 4, h=3, gains=100, radiant_fraction=0.7),
        zone("plates", 20, h=0.01),
        zone("floating", **floating),
    ]
    surfaces = [
        surface("wall", "slab", zone="wall"),
        surface("roof", "slab", tilt=0, zone="roof"),
        surface("floor", "slab", tilt=180, zone="floor", boundary="ground"),
        surface("between", "slab", tilt=0, zone="below", adjacent="above"),
        surface("oblong", "slab", 6, zone="oblong"),
        surface("radiating", "black", tilt=0, zone="radiating", correlation="nbs_polynomial"),
        surface("lit floor", "slab", tilt=180, zone="lamp", boundary="ground"),
        surface("lit wall", "slab", 6, zone="lamp", boundary="adiabatic"),
        surface("cold plate", "grey", zone="plates"),
        surface("warm plate", "shiny", tilt=90, zone="plates", boundary="ground"),
        surface("partition", "slab", zone="floating", boundary="adiabatic"),
    ]
    constructions = {
        "slab": massless(RESISTANCE),
        "black": massless(100, emissivity=1),
        "grey": massless(RESISTANCE, inside_emissivity=0.9),
        "shiny": massless(RESISTANCE, inside_emissivity=0.4),
    }
    return Files(
        write_case(folder, correlation="constant", constructions=constructions, zones=zones, surfaces=surfaces)
    )


def first_evening(table, column):
    return table[column][table["time"] == 20 * HOUR].item()


@pytest.mark.parametrize(
    ("name", "difference", "resistance", "films"),
    [
        ("wall", 20, RESISTANCE + 1 / 25, [WALL]),
        ("roof", 20, RESISTANCE + 1 / 25, [UNSTABLE]),
        ("floor", 16, RESISTANCE, [STABLE]),
        ("below", 10, RESISTANCE, [UNSTABLE, UNSTABLE]),
    ],
)
def test_a_cold_ceiling_stirs_the_air_and_a_cold_floor_does_not(rooms, name, difference, resistance, films):
    flux = brentq(lambda q: q * resistance + sum((q / c) ** 0.75 for c in films) - difference, 0, 100)
    assert first_evening(rooms.loads, f"{name}.heating") == pytest.approx(AREA * flux, rel=2e-3)


def test_a_correlation_inside_knows_the_size_of_its_surface(rooms):
    """Awbi (1998), for walls: h = 1.823 ΔT^0.293 / D^0.121, where D is four times the area over the perimeter."""
    c = 1.823 / (4 * 12 / 16) ** 0.121
    flux = brentq(lambda q: q * (RESISTANCE + 1 / 25) + (q / c) ** (1 / 1.293) - 20, 0, 100)
    assert first_evening(rooms.loads, "oblong.heating") == pytest.approx(12 * flux, rel=2e-3)


def test_a_coefficient_that_includes_radiation_gets_no_more(rooms):
    assert (rooms.surfaces["radiating.q_longwave"] == 0).all()


def test_radiant_gains_are_shared_by_area_and_part_is_lost_through_the_floor(rooms):
    lost = 70 * AREA / (AREA + 12) * (1 / RESISTANCE) / (1 / RESISTANCE + 3)
    assert first_evening(rooms.loads, "lamp.cooling") == pytest.approx(100 - lost, rel=2e-3)


def test_two_faces_radiate_as_parallel_plates(rooms):
    def imbalance(flux):
        warm, cold = 4 - flux * RESISTANCE, 0 + flux * (RESISTANCE + 1 / 25)
        return SIGMA * ((warm + KELVIN) ** 4 - (cold + KELVIN) ** 4) / (1 / 0.9 + 1 / 0.4 - 1) - flux

    radiated = brentq(imbalance, 0, 10)
    # The air, through h = 0.01, gives each plate 0.17 W/m², nearly all of which the plate conducts away.
    assert first_evening(rooms.surfaces, "cold plate.q_inside") == pytest.approx(-radiated - 0.19, rel=0.005)


def test_air_between_its_set_points_follows_the_outdoors_at_the_rate_of_its_air_changes(rooms):
    rise, tau = 200 / (100 * air_heat_capacity() * 2 / HOUR), HOUR / 2
    figures = rooms.summary["zones"]["floating"]
    assert [figures["temp_air_min"], figures["temp_air_max"]] == pytest.approx([5, 8 + rise], abs=0.01)
    # The outdoor air climbs 8 K in an hour. The room leaves its set point when the air passes 5 °C less the rise.
    free_for = HOUR * (1 - (5 - rise) / 8)
    expected = 8 + rise - 8 / HOUR * tau * (1 - np.exp(-free_for / tau))
    assert rooms.loads["floating.temp_air"][rooms.loads["time"] == 25 * HOUR].item() == pytest.approx(
        expected, abs=0.05
    )


SHGC, TRANSMITTANCE, U_VALUE, BEAM, SKY = 0.7, 0.6, 2.0, 800, 200
SKYLIGHT, H_INSIDE = 2, 1 / 0.13


@pytest.fixture(scope="module")
def skylit(tmp_path_factory):
    """On the equator at the equinox, at a longitude where the sun is overhead at noon by the clock.

    The first day has only direct sun, and the second only diffuse. The films are those of the glazing's ratings.
    """
    folder, hours = tmp_path_factory.mktemp("skylight"), np.arange(48)
    day, first = (hours % 24 >= 6) & (hours % 24 < 18), hours < 24
    dni, dhi = BEAM * (day & first), SKY * (day & ~first)
    ghi = (dni * np.cos((hours - 11.5) * np.pi / 12) + dhi).round()
    air = np.where(hours < 45, 20, 0)
    fields = {"temp_air": air, "infrared": SIGMA * (air + KELVIN) ** 4, "dni": dni, "dhi": dhi, "ghi": ghi}
    write_weather(folder / "weather.epw", 2, date(2021, 3, 20), (0, 1.85, 0, 0), **fields)
    glazing = {"u_value": U_VALUE, "shgc": SHGC, "emissivity": 0.01}
    glazings = {
        "tinted": glazing | {"transmittance": TRANSMITTANCE, "panes": 2},
        "clear": glazing | {"shgc": 0.8, "transmittance": 0.8, "panes": 2},
    }
    surfaces, windows = [], []
    for name, boundary in {"tinted": "adiabatic", "clear": "ground"}.items():
        surfaces += [
            surface(f"{name} roof", "roof", 5, 4, 0, zone=name),
            surface(f"{name} floor", "floor", 5, 4, 180, zone=name, boundary=boundary),
        ]
        windows += [{"name": name, "surface": f"{name} roof", "glazing": name, "width": SKYLIGHT, "height": 1}]
    case = write_case(
        folder,
        correlation="constant",
        site={"temp_ground": 20},
        constructions={
            "roof": massless(100, inside_absorptance=0.5),
            "floor": massless(RESISTANCE, inside_absorptance=1),
        },
        glazings=glazings,
        zones=[zone(name, h=H_INSIDE) for name in glazings],
        surfaces=surfaces,
        windows=windows,
    )
    return Files(case)


def around(table, column, hour):
    """The mean over the steps before and after that hour of the run."""
    return table[column][6 * hour - 1 : 6 * hour + 1].mean()


def two_panes(degrees, at_normal_incidence):
    """Fresnel's and Bouguer's laws for glass of index 1.526."""

    def without_absorption(angle):
        inside = np.arcsin(np.sin(angle) / 1.526)
        reflected = np.array([f(inside - angle) / f(inside + angle) for f in (np.sin, np.tan)]) ** 2
        return np.mean((1 - reflected) / (1 + 3 * reflected)), 1 / np.cos(inside)

    passed, path = without_absorption(np.radians(degrees))
    return passed * (at_normal_incidence / without_absorption(1e-6)[0]) ** path


def test_a_window_has_its_rated_solar_gain_and_u_value(skylit):
    assert around(skylit.loads, "tinted.cooling", 12) == pytest.approx(SKYLIGHT * SHGC * BEAM, rel=2e-3)
    assert skylit.surfaces["tinted.q_inside"].iloc[-1] == pytest.approx(-20 * U_VALUE, rel=2e-3)
    absorbed = (SHGC - TRANSMITTANCE) / (U_VALUE * (0.04 + (1 / U_VALUE - 0.17) / 2))
    assert around(skylit.surfaces, "tinted.q_solar", 12) == pytest.approx(absorbed * BEAM, rel=2e-3)
    assert [skylit.summary["surfaces"][name]["area"] for name in ("tinted", "tinted roof")] == [2, 18]


@pytest.mark.parametrize(("hour", "degrees"), [(12, 1e-3), (16, 60)])
def test_direct_sun_falls_with_its_angle_and_lands_on_the_floor(skylit, hour, degrees):
    entering = SKYLIGHT * BEAM * np.cos(np.radians(degrees)) * two_panes(degrees, 0.8)
    to_the_air = H_INSIDE / (H_INSIDE + 1 / RESISTANCE)
    assert around(skylit.loads, "clear.cooling", hour) == pytest.approx(entering * to_the_air, rel=0.01)


def test_panes_absorb_less_of_a_beam_once_half_of_it_is_reflected(skylit):
    at_noon, at_80_degrees = (skylit.surfaces["tinted.q_solar"][minutes // 10 - 1] for minutes in (720, 1040))
    share = 2 * two_panes(80, TRANSMITTANCE) / TRANSMITTANCE
    assert share < 0.7
    assert at_80_degrees == pytest.approx(at_noon * np.cos(np.radians(80)) * share, rel=0.03)


def test_diffuse_sun_enters_as_at_60_degrees_and_is_shared_by_area_and_absorptance(skylit):
    passing = two_panes(60, 0.8)
    roof, floor, back_out = 18 * 0.5, 20 * 1, SKYLIGHT * passing
    to_the_air = (roof + floor * H_INSIDE / (H_INSIDE + 1 / RESISTANCE)) / (roof + floor + back_out)
    assert around(skylit.loads, "clear.cooling", 36) == pytest.approx(SKYLIGHT * SKY * passing * to_the_air, rel=5e-3)
