import re

import pandas as pd
import pytest

import chtc
import chtc_harness
from support import ROOT, case_text, epw_rows, write_epw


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
