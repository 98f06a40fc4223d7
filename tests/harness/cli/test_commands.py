import json
import os
import subprocess
import sys

import pytest

import chtc
import chtc_harness
from support import chtc_process, linux_only


def test_list_show_and_eval(cli):
    assert [entry["name"] for entry in json.loads(cli("list", "--json")[1])] == chtc.names()
    assert len(cli("list", "--kind", "interior", "--factor", "size")[1].splitlines()) == 3
    assert "7.55 V + 4.35" in cli("show", "nicol")[1]
    assert cli("eval", "liu_harris", "--wind-speed", 20, "--wind-direction", -10)[1].splitlines() == [
        "h = 21.28 W/m²K",
        "Out of range: reference wind speed is 20; the range is 0 to 16 m/s",
    ]


def test_browsing_imports_nothing_heavy():
    script = "import sys; from chtc_harness._cli.main import main; main(['list']); main(['show', 'doe2']); print(*sys.modules)"
    loaded = (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
        .stdout.splitlines()[-1]
        .split()
    )
    assert not {"pandas", "pvlib", "fmpy", "casadi", "matplotlib", "scipy", "pythonfmu"} & set(loaded)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("rnu", "Did you mean 'run'"),
        ("show mowit", "Did you mean 'mowitt'"),
        ("eval doe2 --windspeed 3", "Did you mean '--wind-speed'"),
        ("eval doe2 --wind-speed 3", "doe2 needs wind_direction and temp_surface and temp_air"),
        ("eval iso6946 --wind-speed nan", "wind_speed must be between"),
        ("list --program Energy", "Valid: "),
        ("build", "name what to build"),
        ("build doe2 --platforms amiga", "unknown platform 'amiga'"),
        ("build doe2 --case case.toml", "apply only to wall and facade"),
        ("build wall --correlation nonsense", "unknown correlation 'nonsense'"),
        ("build wall --correlation auto", "needs --case"),
        ("build facade --surface south", "needs --case"),
        ("run --engine fast", "Valid: cosim, native"),
        ("run missing.toml", "missing.toml does not exist"),
        ("run --jobs 0", "jobs must be between"),
        ("compare --correlations doe2,mowit", "Did you mean 'mowitt'"),
        ("compare --weather missing.epw", "missing.epw does not exist"),
        ("check missing.fmu --against doe2", "missing.fmu does not exist"),
        ("show missing.json", "cannot read the fitted correlation"),
    ],
)
def test_mistakes_get_one_line_and_status_2(arguments, message, cli, here):
    status, _, errors = cli(*arguments.split())
    assert (status, errors.count("\n")) == (2, 1)
    assert message in errors
    assert not list(here.iterdir())


def test_init_writes_the_built_in_cube_and_never_overwrites(cli):
    assert cli("init")[0] == 0
    assert chtc_harness.load_case("case.toml").surfaces == chtc_harness.load_case().surfaces
    assert cli("init")[0] == 2


@linux_only
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize(
    ("arguments", "status"), [("check fmus/doe2.fmu --against iso6946", 1), ("list", 0), ("show nonsense", 2)]
)
def test_the_exit_status_survives_a_reader_that_leaves(arguments, status, unbuffered, here):
    chtc_harness.build("doe2")
    reader, writer = os.pipe()
    os.close(reader)
    environment = os.environ | {"PYTHONUNBUFFERED": unbuffered}
    assert chtc_process(*arguments.split(), stdout=writer, stderr=writer, env=environment).wait() == status
    os.close(writer)
