from pathlib import Path

import fmpy
import numpy as np
import pytest
from fmpy.validation import validate_fmu

import chtc
from support import MASS_OUTSIDE, write_case


def test_build_all(cli, here):
    assert cli("build", "--all")[0] == 0
    assert {path.stem for path in (here / "fmus").iterdir()} == set(chtc.names())


def test_a_facade_takes_its_values_from_a_case(cli, here):
    case = write_case(here, layers=MASS_OUTSIDE, surfaces=["south", "east"], top='correlation = "iso6946"')
    assert cli("build", "facade", "wall", "--case", case, "--surface", "east")[0] == 0
    assert validate_fmu("fmus/facade.fmu") == validate_fmu("fmus/wall.fmu") == []
    starts = {v.name: v.start for v in fmpy.read_model_description("fmus/facade.fmu").modelVariables}
    assert (float(starts["azimuth"]), float(starts["thickness[2]"]), starts["roughness"]) == (np.pi / 2, 0.0615, "2")
    result = fmpy.simulate_fmu(
        "fmus/facade.fmu", stop_time=1e6, start_values={"wind_speed": 4, "T_air": 273.15, "emissivity": 0}
    )
    assert result["q_inside"][-1] == pytest.approx(-20 / (1 / 20 + 0.1 / 0.51 + 0.0615 / 0.04 + 0.009 / 0.14 + 1 / 8))


@pytest.mark.parametrize(
    ("arguments", "note"),
    [("wall --correlation doe2", "--correlation has no effect"), ("wall --native", "--native has no effect")],
)
def test_an_option_without_effect_gets_a_note(arguments, note, cli):
    status, output, errors = cli("build", *arguments.split())
    assert (status, output.split()) == (0, [str(Path("fmus/wall.fmu"))])
    assert errors.startswith(f"Note: {note}")
