import pytest

import chtc
import chtc_harness
from support import (
    case_text,
    write_case,
    write_epw,
)


@pytest.fixture
def case(here):
    return write_case(here, weather=write_epw(here))


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[constructions", 'correlation = "doe3"\n[constructions', "unknown correlation 'doe3'. Did you mean 'doe2'"),
        ("[constructions", "stepp = 60\n[constructions", "case.toml: unknown key 'stepp'. Did you mean 'step'"),
        ("[constructions", "step = 0\n[constructions", "step must be between 1 and 3600 s"),
        ("[constructions", "step = nan\n[constructions", "step must be a single value"),
        ("[constructions", "step = 1,5\n[constructions", "line 4"),
        ("[constructions", "format_version = 2\n[constructions", "upgrade chtc"),
        (
            "[constructions",
            "[inside]\ntemp_air = 293\n[constructions",
            "[inside]: temp_air must be between -90 and 100 °C, not 293: that looks like kelvin",
        ),
        ("[constructions", '[inside]\ncorrelation = "doe2"\n[constructions', "not an interior correlation"),
        ("[constructions", '[period]\nstart = "06-01"\n[constructions', "covers only days 1 to 3"),
        ("[constructions", '[period]\nend = "02-30"\n[constructions', "must be a month and a day"),
        ('construction = "wall"', "", "surface 'south': the key construction is missing"),
        ('construction = "wall"', 'construction = "wal"', "Did you mean 'wall'"),
        ("thickness = 0.009", "thickness = -0.009", "[constructions.wall] layer 1: thickness must be positive"),
        ("conductivity = 0.04", "conductivity = 0", "layer 2: conductivity must be positive"),
        ("thickness = 0.009", "thickness = 9", "looks like millimetres: write 0.009, or add confirmed = true"),
        ("specific_heat = 900", "specific_heat = 0.9", "looks like kJ"),
        ("layers = [", "layers = [" + "{ resistance = 1 }, " * 60, "the limit is 50"),
        ("tilt = 90", "tilt = true", "tilt must be a number"),
        ("tilt = 90", 'tilt = 90\n[[surfaces]]\nname = "South"\nconstruction = "wall"\n#', "two surfaces are named"),
        ("weather.epw", "nowhere.epw", "nowhere.epw does not exist"),
        ('weather = "', '# "', "the key weather is missing"),
    ],
)
def test_bad_cases_get_one_message_and_status_2(old, new, message, case, cli, here):
    case.write_text(case.read_text().replace(old, new))
    status, _, errors = cli("run", case)
    assert (status, errors.count("\n")) == (2, 1)
    assert message in errors
    assert not (here / "results").exists()


def test_too_many_steps_are_refused_before_any_work(here):
    with pytest.raises(chtc.InputError, match=r"31,536,000 steps .* the limits are"):
        chtc_harness.run(write_case(here, top="step = 1"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "latin-1"])
def test_a_case_reads_the_same_however_it_was_saved(encoding, here):
    text = case_text(top='correlation = "mowitt"').replace("south", "Süd")
    (here / "case.toml").write_text(text, encoding="utf-8")
    clean = chtc_harness.load_case("case.toml")
    for old in ("mowitt", "rough", "thickness", "constructions", "tilt"):
        text = text.replace(old, old.upper())
    (here / "case.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert chtc_harness.load_case("case.toml") == clean
    assert clean.surfaces[0].name == "Süd"


def test_a_case_in_an_unknown_code_page_is_refused(here):
    (here / "case.toml").write_bytes(case_text().replace("south", "남쪽 벽").encode("cp949"))
    with pytest.raises(chtc.InputError, match="line 8: the text is in an unknown code page"):
        chtc_harness.load_case("case.toml")
