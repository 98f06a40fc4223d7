"""Sky, sun, rain and stored heat, each on a surface where it can be worked out alone."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from pvlib import atmosphere, irradiance, solarposition
from scipy.optimize import brentq

import chtc_harness
import energyplus as eplus
from figures.scenes import DAY, HOUR, KELVIN, KWH, SIGMA, Files, at, massless, surface, write_case, write_weather
from support import LIGHT


def run(folder, construction, surfaces, engine="native", **keys):
    """With h = 25 outside, and a room at 20 °C behind h = 8."""
    keys = {"correlation": "constant", "constructions": {"wall": construction}, "surfaces": surfaces, **keys}
    return Files(write_case(folder, **keys), engine)


@pytest.mark.parametrize("engine", ["cosim", "native"])
def test_long_wave_loss_to_the_sky(here, engine):
    """The share of sky is F^1.5, with F = (1 + cos tilt)/2, as in EnergyPlus."""
    write_weather(here / "weather.epw", temp_air=5, infrared=220)
    skies = {"roof": (0, 1), "wall": (90, 0.5**1.5), "slope": (60, 0.75**1.5)}
    surfaces = [surface(name, "wall", tilt=tilt) for name, (tilt, _) in skies.items()]
    files = run(here, massless(2, emissivity=0.8), surfaces, engine)
    for name, (_, sky) in skies.items():

        def radiated(temp, sky=sky):
            return 0.8 * (SIGMA * (temp + KELVIN) ** 4 - sky * 220 - (1 - sky) * SIGMA * (5 + KELVIN) ** 4)

        temp = brentq(lambda t: radiated(t) + 25 * (t - 5) - (20 - t) / 2.125, -20, 20)
        np.testing.assert_allclose(files.surfaces[f"{name}.temp_surface"], temp, atol=1e-3)
        np.testing.assert_allclose(files.surfaces[f"{name}.q_longwave"], radiated(temp), rtol=1e-4)
        energy = files.summary["surfaces"][name]["energy_kwh_m2"]["longwave"]
        assert energy == pytest.approx(radiated(temp) * DAY / KWH, rel=1e-4)


def test_a_coefficient_that_includes_radiation_gets_no_more(here):
    write_weather(here / "weather.epw", temp_air=5, infrared=220)
    files = run(
        here, massless(2, emissivity=0.8), [surface("roof", "wall", tilt=0)], "cosim", correlation="nbs_polynomial"
    )
    assert (files.surfaces["roof.q_longwave"] == 0).all()


def test_the_sky_of_a_file_without_infrared_is_that_of_energyplus(here, monkeypatch):
    """The two differ by 0.035 K throughout, as much as dividing the dew point by 273 or by 273.15 makes."""
    cloud, air = np.arange(24) % 11, np.linspace(-10, 30, 24).round(1)
    fields = {"temp_air": air, "temp_dew": air - 2 - np.arange(24) % 7, "cloud": cloud, "cloud_total": 10}
    weather = write_weather(here / "weather.epw", infrared=9999, **fields)
    monkeypatch.setattr(eplus, "weather_file", lambda: weather)
    model = eplus.frame(end="1,1") + eplus.construction("Wall", LIGHT) + eplus.box(5, 5, 3, "Wall", "Wall")
    theirs = eplus.run(model + eplus.outputs("Site Sky Temperature"), here)("Environment", "Site Sky Temperature")
    np.testing.assert_allclose(chtc_harness.read_weather(weather).temp_sky, theirs[5::6], atol=0.05)


def test_absorbed_sun_is_that_of_pvlib_with_its_most_exact_solar_position(here):
    """A row's irradiance is the mean of the hour before it, so it holds half an hour before the row's time."""
    latitude, longitude, zone, first = 40, -100, -7, date(2021, 5, 10)

    def sun(time):
        instants = pd.Timestamp(first, tz="UTC") + pd.to_timedelta(time - zone * HOUR, unit="s")
        found = solarposition.spa_python(instants, latitude, longitude)
        return found["zenith"].to_numpy(), found["azimuth"].to_numpy()

    height = np.maximum(np.cos(np.radians(sun(np.arange(0.5, 24) * HOUR)[0])), 0)
    dni, dhi = (800 * height**0.4).round(), (150 * height**0.7).round()
    ghi = (dni * height + dhi).round()
    write_weather(here / "weather.epw", 1, first, (latitude, longitude, zone, 0), dni=dni, dhi=dhi, ghi=ghi)
    planes = {"east": (90, 90), "north": (90, 0), "slope": (35, 230)}
    surfaces = [surface(name, "wall", tilt=tilt, azimuth=azimuth) for name, (tilt, azimuth) in planes.items()]
    files = run(here, massless(2, solar_absorptance=0.7), surfaces, site={"ground_reflectance": 0.4})
    time = files.surfaces["time"].to_numpy() - 129 * DAY
    (zenith, bearing), dni, dhi = sun(time), at(time + HOUR / 2, dni), at(time + HOUR / 2, dhi)
    for name, plane in planes.items():
        sky = {"dni_extra": irradiance.get_extra_radiation(130), "albedo": 0.4, "model": "perez"}
        ghi = dni * np.cos(np.radians(zenith)) + dhi
        total = irradiance.get_total_irradiance(*plane, zenith, bearing, dni, ghi, dhi, **sky)["poa_global"]
        absorbed = np.where(zenith < 90, 0.7 * total, 0)
        np.testing.assert_allclose(files.surfaces[f"{name}.q_solar"], absorbed, atol=0.5)
        temp = (absorbed + 25 * 10 + 20 / 2.125) / (25 + 1 / 2.125)
        np.testing.assert_allclose(files.surfaces[f"{name}.temp_surface"], temp, atol=0.03)
        energy = files.summary["surfaces"][name]["energy_kwh_m2"]["solar"]
        assert energy == pytest.approx(absorbed.mean() * DAY / KWH, rel=2e-3)


@pytest.mark.parametrize("elevation", [0, 3000])
def test_rain_holds_a_surface_at_the_wet_bulb_of_its_elevation(here, elevation):
    """From the heat balance of adiabatic saturation. 3,000 m lowers it by 2 K."""

    def saturated(temp):
        vapour = 611.21 * np.exp((18.678 - temp / 234.5) * temp / (257.14 + temp))
        return 0.621945 * vapour / (atmosphere.alt2pres(elevation) - vapour)

    def humidity(wet):
        return ((2501 - 2.326 * wet) * saturated(wet) - 1.006 * (30 - wet)) / (2501 + 1.86 * 30 - 4.186 * wet)

    wet_bulb = brentq(lambda wet: humidity(wet) - saturated(5), 5, 30)
    rain = np.isin(np.arange(1, 25), [7, 8]) * 2
    write_weather(here / "weather.epw", site=(50, 0, 0, elevation), temp_air=30, temp_dew=5, rain_mm=rain)
    found = run(here, massless(2), [surface("wall", "wall")], rain=True).surfaces
    raining = (found["time"] > 6 * HOUR) & (found["time"] <= 8 * HOUR)
    np.testing.assert_allclose(found["wall.h"], np.where(raining, 1000, 25))
    np.testing.assert_allclose(found["wall.temp_surface"][raining], wet_bulb, atol=0.15)


def test_a_metal_plate_warms_up_and_stores_heat_as_one_lump(here):
    """The air is at 0 °C on the first day, and rises to 10 °C in the first hour of the second."""
    write_weather(here / "weather.epw", 2, temp_air=np.repeat([0, 10], 24))
    plate = {"thickness": 0.05, "conductivity": 400, "density": 8000, "specific_heat": 400}
    capacity, conductance = 0.05 * 8000 * 400, 1.5 + 0.5
    files = run(here, massless(1, layers=[plate]), [surface("plate", "wall", h_constant=1.5)], inside={"h": 0.5})
    tau, before, after = capacity / conductance, 5, 12.5
    remaining = tau / HOUR * (np.exp(HOUR / tau) - 1) * np.exp(-DAY / tau)
    figures = files.summary["surfaces"]["plate"]
    assert figures["temp_surface_min"] == pytest.approx(before, abs=2e-3)
    assert figures["temp_surface_max"] == pytest.approx(after - (after - before) * remaining, abs=2e-3)
    stored = capacity * (after - before) * (1 - remaining)
    assert figures["energy_kwh_m2"]["stored"] == pytest.approx(stored / KWH, rel=1e-3)
    # It starts at the room's 20 °C, and has settled on the first day over which it loses under 10 J/m².
    lost_each_day = -np.diff(capacity * (20 - before) * np.exp(-np.arange(30) * DAY / tau))
    assert figures["warm_up_days"] == 1 + np.argmax(lost_each_day < 10)


def test_the_wind_turns_through_north_by_the_short_way(here):
    """From 340° to 20° a south wall stays leeward, where Liu and Harris (2007) have h = 0.90 U + 3.28."""
    write_weather(here / "weather.epw", wind_direction=np.tile([340, 20], 12), wind_speed=5)
    files = run(here, massless(2), [surface("south", "wall", azimuth=180)], correlation="liu_harris")
    np.testing.assert_allclose(files.surfaces["south.h"], 0.90 * 5 + 3.28)
