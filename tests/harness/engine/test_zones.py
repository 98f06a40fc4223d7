import re

import numpy as np
import pandas as pd
import pytest

import chtc
import chtc_harness
from chtc_harness._advice.auto import prepare
from chtc_harness._engine import building
from chtc_harness._engine.master import simulate
from support import ROOT, case_text, epw_rows, write_case, write_epw


def test_two_zones_in_steady_cold_need_the_heat_that_their_resistances_give(here):
    rows = epw_rows(days=2)
    for row in rows:
        row[6], row[7], row[13:16] = 0, -5, [0, 0, 0]
    zones = "".join(
        f'[[zones]]\nname = "{name}"\nvolume = 100\ninfiltration = {leaks}\ngains = {gains}\nradiant_fraction = 0\n'
        f"temp_heating = {temp}\ntemp_cooling = {temp}\nh = 5\n"
        for name, temp, leaks, gains in (("warm", 20, 1, 100), ("cool", 10, 0, 0))
    )
    text = case_text(
        [(0.04, 0.04, 30, 1000)],
        [],
        'correlation = "constant"',
        "[site]\ntemp_ground = 8\nelevation = 0\n" + zones,
        weather=write_epw(here, rows),
    )
    text = text.replace("layers", "emissivity = 0\ninside_emissivity = 0.01\nlayers")
    for name, keys in {
        "out": "",
        "between": 'adjacent = "cool"',
        "floor": 'boundary = "ground"',
        "mass": 'boundary = "adiabatic"',
    }.items():
        text += f'[[surfaces]]\nname = "{name}"\nconstruction = "wall"\nzone = "warm"\n{keys}\n'
    (here / "case.toml").write_text(text + '[[surfaces]]\nname = "shed"\nconstruction = "wall"\nwidth = 1\n')
    result = chtc_harness.run("case.toml", out="out")
    between = 100 * 10 / 1.4
    warm = 100 * 20 / 1.24 + between + 100 * 12 / 1.2 + 100 / 3600 * 1.204 * 1006 * 20 - 100
    assert result.zones["warm"]["heating"][-1] == pytest.approx(warm, rel=0.003)
    assert result.zones["cool"]["cooling"][-1] == pytest.approx(between, rel=0.003)
    assert result.summary["building"]["heating_kwh"] == pytest.approx(warm * 48 / 1000, rel=0.003)
    assert result.summary["building"]["peak_cooling_kw"] == pytest.approx(between / 1000, rel=0.003)
    assert list(result.surfaces) == ["out", "shed"]
    assert result.surfaces["shed"]["q_inside"][-1] == pytest.approx(-20 / (1.04 + 1 / 8))
    assert list(pd.read_csv("out/loads.csv"))[:4] == ["time", "warm.temp_air", "warm.heating", "warm.cooling"]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('zone = "room"', 'zone = "rom"', "Did you mean 'room'"),
        ("width = 3\n", "width = 30\n", "leave no area"),
        ("temp_heating = 20", "temp_heating = 30", "temp_heating is above temp_cooling"),
        ('surface = "south"', 'surface = "floor"', "must face outside"),
        ("u_value = 2.74", "", "[glazings.double]: the key u_value is missing"),
    ],
)
def test_bad_zones(old, new, message, here):
    (here / "case.toml").write_text(
        (ROOT / "examples/case600.toml").read_text(encoding="utf-8").replace(old, new), encoding="utf-8"
    )
    with pytest.raises(chtc.InputError, match=re.escape(message)):
        chtc_harness.load_case("case.toml")


def builds(monkeypatch):
    """The FMUs that the zones are given, as they are asked for."""
    seen, build = [], building.native_fmu
    monkeypatch.setattr(building, "native_fmu", lambda *a, **k: seen.append(build(*a, **k)) or seen[-1])
    return seen


def test_only_a_change_of_structure_builds_the_zones_again(here, monkeypatch):
    seen, weather = builds(monkeypatch), write_epw(here, days=1)
    text = (ROOT / "examples/case600.toml").read_text(encoding="utf-8")

    def heating(changed):
        (here / "case.toml").write_text(changed, encoding="utf-8")
        return chtc_harness.run("case.toml", weather=weather).summary["building"]["heating_kwh"]

    before = heating(text)
    for old, new in [
        ("infiltration = 0.5", "infiltration = 0.51"),
        ("gains = 200", "gains = 201"),
        ("temp_heating = 20", "temp_heating = 20.1"),
        ("volume = 129.6", "volume = 130"),
        ("thickness = 0.066", "thickness = 0.0661"),
        ("u_value = 2.74", "u_value = 2.7"),
        ("panes = 2", "panes = 3"),
        ("azimuth = 180", "azimuth = 170"),
        ("tilt = 0", "tilt = 5"),
        ("width = 8", "width = 8.1"),
        ('"rough"', '"smooth"'),
        ("[building]", '[site]\nterrain = "city"\n[building]'),
        ("[building]", "[site]\nelevation = 900\n[building]"),
    ]:
        assert heating(text.replace(old, new)) != before, new
        assert seen[-1] == seen[0], new


def test_a_sweeps_one_build_gives_what_a_build_for_each_correlation_gives(here, monkeypatch):
    tables = '[[zones]]\nname = "room"\nvolume = 100'
    file = write_case(here, weather=write_epw(here, days=1), tables=tables, each='zone = "room"')
    case, climate, _ = prepare(file, None, None)
    among = [chtc.get(name) for name in ("mowitt", "nbs_polynomial", "liu_harris")]
    seen = builds(monkeypatch)
    shared = [simulate(building.building_job(case.with_correlation(c), climate, "rumoca", among)) for c in among]
    assert len(set(seen)) == 1
    for c, found in zip(among, shared, strict=True):
        alone = simulate(building.building_job(case.with_correlation(c), climate, "rumoca"))
        for name, values in alone.series.items():
            np.testing.assert_allclose(found.series[name], values, rtol=1e-7, atol=1e-6)
