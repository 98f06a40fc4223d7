import json

import pytest


def shown(cli, name):
    return " ".join(cli("show", name)[1].split())


def test_show_gives_the_verdict_and_the_papers_error_bands(cli):
    mowitt = shown(cli, "mowitt")
    assert "Reliability high. Mirsadeghi et al. (2013), section 5.1" in mowitt
    assert "Recommended for one storey" in mowitt
    assert all(band in mowitt for band in ("2.38 ± 0.036", "2.86 ± 0.098", "0.89 ± 0.009", "0.617 ± 0.017", "± 0.015"))
    assert "±0.4 W/m²K on a wall, ±0.6 on a floor and ±0.1 on a ceiling" in shown(cli, "awbi")
    assert "differs from this mean by about 25 %" in shown(cli, "defraeye")


def test_show_says_when_a_range_is_not_stated_and_when_h_vanishes(cli):
    assert "Ranges not stated Accounts" in shown(cli, "blast")
    assert "Ranges not stated; wind speed as a share" in shown(cli, "nbs_polynomial")
    assert "Ranges reference wind speed: 1 to 15 m/s Calm air Forced convection only" in shown(cli, "emmel")
    assert "at a tilt of 80 to 100° or 0 to 10°" in shown(cli, "emmel")


@pytest.mark.parametrize(
    ("arguments", "idle"),
    [
        ("iso6946 --terrain city --smooth --add-natural", ["--terrain", "--smooth", "--add-natural"]),
        ("nicol --terrain city --building-height 20 --tilt 90", []),
        ("nicol --terrain city --wind-at reference", ["--terrain"]),
        ("cibs --exposure severe", ["--wind-speed"]),
        ("mitchell --temp-air 0", ["--temp-air"]),
        ("mitchell --temp-air 0 --temp-surface 9 --add-natural", []),
    ],
)
def test_eval_notes_each_option_without_effect_and_its_json_stays_valid(cli, arguments, idle):
    status, output, notes = cli("eval", *arguments.split(), "--wind-speed", 3, "--json")
    assert status == 0
    assert json.loads(output)["h"] > 0
    assert [line.split()[1] for line in notes.splitlines()] == idle
