import itertools

import numpy as np
import pytest

import chtc
import chtc_harness
from chtc.export._native import toolchain
from chtc_harness._engine import cases
from support import (
    SANDWICH,
    case_text,
    epw_rows,
    rms,
    write_case,
    write_epw,
)


@pytest.fixture
def case(here):
    return write_case(here, weather=write_epw(here))


@pytest.mark.parametrize("engine", ["cosim", "native"])
def test_steps_from_60_to_3600_are_stable_and_converge(engine, here):
    def by_minute(step):
        case = write_case(here, layers=SANDWICH, weather=write_epw(here), top=f"step = {step}")
        result = chtc_harness.run(case, engine=engine)
        return np.interp(np.arange(3600, 3 * 86_400, 60), result.time, result.surfaces["south"]["temp_surface"])

    reference = by_minute(10)
    errors = [rms(by_minute(step) - reference) for step in (3600, 1200, 300, 60)]
    assert errors[0] < 2
    assert all(coarse > 1.5 * fine for coarse, fine in itertools.pairwise(errors))


def test_every_entry_runs_on_a_surface_of_its_own(here):
    text = case_text(surfaces=(), weather=write_epw(here, days=1))
    text += "".join(
        f'[[surfaces]]\nname = "{name}"\nconstruction = "wall"\ncorrelation = "{name}"\n' for name in chtc.names()
    )
    (here / "case.toml").write_text(text)
    result, weather = chtc_harness.run("case.toml"), chtc_harness.read_weather("weather.epw")
    for name, series in result.surfaces.items():
        hours = slice(5, None, 6)
        expected = chtc.get(name)(
            wind_speed=weather.wind_speed,
            wind_direction=weather.wind_direction,
            temp_air=weather.temp_air,
            temp_surface=series["temp_surface"][4::6],
            roughness="rough",
        )
        np.testing.assert_allclose(series["h"][hours], expected, rtol=1e-7, atol=1e-7)
        assert series["q_longwave"].any() != name.startswith("nbs_polynomial")


@pytest.mark.parametrize(
    "name", ["nbs_polynomial", "loveday_taki_local", "clear_roof", "quintela_viegas", "alamdari_hammond"]
)
def test_the_native_engine_has_no_lag(name, case):
    series, weather = (
        chtc_harness.run(case, engine="native", correlation=name).surfaces["south"],
        chtc_harness.read_weather("weather.epw"),
    )
    expected = chtc.get(name)(
        wind_speed=weather.wind_speed,
        wind_direction=weather.wind_direction,
        temp_air=weather.temp_air,
        temp_surface=series["temp_surface"][5::6],
        roughness="rough",
    )
    np.testing.assert_allclose(series["h"][5::6], expected, rtol=1e-7, atol=1e-7)
    assert series["q_longwave"].any() != (name == "nbs_polynomial")


def test_warm_up_makes_the_first_day_periodic(here):
    day = epw_rows(days=1)
    day[-1][5:] = day[0][5:]
    rows = [[*row[:2], number, *row[3:]] for number in (1, 2) for row in day]
    case = write_case(here, layers=[(0.4, 1.8, 2300, 900)], weather=write_epw(here, rows))
    result = chtc_harness.run(case, engine="native")
    flux = result.surfaces["south"]["q_inside"]
    assert result.summary["surfaces"]["south"]["warm_up_days"] > 5
    assert flux[:144].mean() == pytest.approx(flux[144:].mean(), abs=0.1)
    assert flux.mean() < -20


@pytest.mark.parametrize("engine", ["cosim", "native"])
def test_rain_pins_the_surface_to_the_wet_bulb(engine, here):
    rows = epw_rows()
    for row in rows:
        row[6:8] = 20.0, 9.3  # 50 % humidity: the psychrometric chart gives a wet bulb of 13.7 °C
    rows[26][33] = rows[27][33] = 3.0
    weather = write_epw(here, rows)
    wet, dry = (
        chtc_harness.run(write_case(here, weather=weather, top=top), engine=engine).surfaces["south"]
        for top in ("rain = true", "")
    )
    assert np.flatnonzero(wet["h"] == 1000).tolist() == list(range(26 * 6, 28 * 6))
    assert wet["temp_surface"][28 * 6 - 1] == pytest.approx(13.7, abs=0.15)
    assert dry["h"].max() < 100


def test_a_period_and_an_interior_correlation(here):
    tables = '[period]\nstart = "01-02"\nend = "01-02"\n[inside]\ncorrelation = "iso6946_inside"'
    result = chtc_harness.run(write_case(here, weather=write_epw(here), tables=tables), engine="native")
    fixed = chtc_harness.run(
        write_case(here, weather="weather.epw", tables=tables.split("corr")[0] + "h = 2.5"), engine="native"
    )
    assert (result.time[0], result.time[-1]) == (87_000, 172_800)
    np.testing.assert_allclose(result.surfaces["south"]["q_inside"], fixed.surfaces["south"]["q_inside"], atol=1e-6)


def test_without_a_pythonfmu_binary_the_native_engine_runs_and_says_so(case, cli, monkeypatch):
    monkeypatch.setattr(cases, "pythonfmu_runs_here", lambda: False)
    status, output, _ = cli("run", case)
    assert status == 0
    assert "The native engine is used: pythonfmu has no binary" in output


def test_a_broken_energy_balance_fails_the_run(case, monkeypatch):
    def leaky(*arguments):
        outcome = simulate(*arguments)
        outcome.totals["E_conv"] *= 1.01
        return outcome

    simulate = cases.simulate
    monkeypatch.setattr(cases, "simulate", leaky)
    with pytest.raises(chtc.SimulationError, match="energy balance of 'south' is off"):
        chtc_harness.run(case, engine="native")


def test_a_small_leak_is_reported_as_a_share_of_the_heat_exchanged(case, monkeypatch):
    def leaky(*arguments):
        outcome = simulate(*arguments)
        outcome.totals["E_conv"] += 100  # J/m²
        return outcome

    simulate = cases.simulate
    monkeypatch.setattr(cases, "simulate", leaky)
    result = chtc_harness.run(case, engine="native")
    fluxes = [result.surfaces["south"][name] for name in ("q_conv", "q_longwave", "q_solar", "q_inside")]
    exchanged = np.abs(fluxes).sum() * 600 / 2
    assert result.summary["surfaces"]["south"]["energy_balance_residual"] == pytest.approx(100 / exchanged, rel=1e-3)


def test_no_c_compiler(case, cli, monkeypatch):
    monkeypatch.setenv("CC", "no-such-cc")
    assert cli("run", case)[::2] == (
        2,
        "chtc: error: no C compiler: the variable CC names 'no-such-cc', which was not found. Correct or unset it.\n",
    )
    monkeypatch.delenv("CC")
    monkeypatch.setenv("PATH", "")
    assert "ziglang" in toolchain.compilers(None)[0].command
    find = toolchain.importlib.util.find_spec
    monkeypatch.setattr(
        toolchain.importlib.util, "find_spec", lambda name, *rest: None if name == "ziglang" else find(name, *rest)
    )
    status, _, errors = cli("run", case)
    assert status == 2
    assert "no C compiler was found" in errors
