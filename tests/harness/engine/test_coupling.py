import subprocess
import sys

import numpy as np
import pytest

import chtc_harness
from chtc_harness._case.climate import Climate
from chtc_harness._engine.jobs import own_inputs, wall_inputs
from support import ROOT, chtc_process, epw_rows, write_case, write_epw

WALLS = ("south", "east", "north", "west")


def test_the_plain_fmpy_example_gives_the_engines_temperatures(here):
    file = write_case(here, weather=write_epw(here), top='correlation = "doe2"')
    chtc_harness.build(["doe2", "wall"], case=file)
    case = chtc_harness.load_case(file)
    climate = Climate(case, chtc_harness.read_weather("weather.epw"))
    np.savez("weather.npz", **wall_inputs(case, climate), **own_inputs(case.surfaces[0], climate))
    example = ROOT / "examples/couple.py"
    script = f"""
import runpy, numpy
couple = runpy.run_path({str(example)!r})["couple"]
weather = dict(numpy.load("weather.npz"))
numpy.save("found.npy", list(couple("fmus/doe2.fmu", "fmus/wall.fmu", weather, 600.0, {{"roughness": 2}})))
"""
    subprocess.run([sys.executable, "-c", script], check=True)
    expected = chtc_harness.run(file).surfaces["south"]["temp_surface"]
    after_warm_up = slice(144, None)
    np.testing.assert_allclose(np.load("found.npy")[after_warm_up] - 273.15, expected[after_warm_up], atol=1e-5)
    shown = subprocess.run([sys.executable, example, "fmus/doe2.fmu", "fmus/wall.fmu"], capture_output=True, check=True)
    assert len(shown.stdout.splitlines()) == 24


def test_the_coupled_engine_runs_from_a_cache_with_any_name(here, monkeypatch):
    case = write_case(here, weather=write_epw(here, days=1))
    expected = chtc_harness.run(case).summary["surfaces"]["south"]["temp_surface_max"]
    folder = here / "Müller O'Neil (1) 100%20 #é"
    folder.mkdir()
    monkeypatch.setenv("CHTC_CACHE", str(folder))
    monkeypatch.setenv("TMPDIR", str(folder))
    process = chtc_process("run", case, stdout=subprocess.PIPE)
    assert f"{expected:.1f}" in process.communicate()[0]
    assert process.returncode == 0


@pytest.mark.parametrize("engine", ["cosim", "native"])
def test_in_a_dead_calm_like_walls_get_the_leeward_h(engine, here):
    rows = epw_rows(days=1)
    for row in rows[:12]:
        row[20:22] = 0, 0
    case = write_case(here, surfaces=WALLS, weather=write_epw(here, rows), top='correlation = "liu_harris"')
    result = chtc_harness.run(case, engine=engine)
    for name in WALLS:  # Liu and Harris: h = 0.90 U + 3.28
        np.testing.assert_allclose(result.surfaces[name]["h"][: 12 * 6], 3.28)


@pytest.mark.parametrize("zone", ["", 'zone = "room"'])
def test_a_wall_that_sees_no_sky_radiates_to_the_air(zone, here):
    tables = '[[zones]]\nname = "room"\nvolume = 100' if zone else ""
    case = write_case(here, weather=write_epw(here, days=1), tables=tables, each=f"sky_view = 0\n{zone}")
    series = chtc_harness.run(case, engine="native").surfaces["south"]
    air = chtc_harness.read_weather("weather.epw").temp_air + 273.15
    expected = 0.9 * 5.670374e-8 * ((series["temp_surface"][5::6] + 273.15) ** 4 - air**4)
    np.testing.assert_allclose(series["q_longwave"][5::6], expected, atol=1e-3)
