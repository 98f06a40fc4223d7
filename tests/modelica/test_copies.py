"""``chtc modelica --out`` over a folder that already holds a copy."""

import io
import os
import shutil
import subprocess
import sys
import tarfile

import pytest

import chtc
from chtc.export import write_library
from support import ROOT, simulate_modelica

FITS = ROOT / "tests" / "release" / "0.1.0"
POWER, LINEAR, NATURAL = (FITS / f"{form}.json" for form in ("power", "linear", "natural"))


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("[!.]*.*")}


def edit(path):
    path.write_text(path.read_text() + "// mine\n")


def assert_fits_work(library):
    """The power law outdoors, and the natural one indoors, each chosen from the list."""
    body = """CHTC.Sources.PrescribedTemperature face(T=303.15), air(T=293.15);
    CHTC.Components.ExteriorConvection outside(correlation=CHTC.Types.Exterior.fitted_power, width=2, height=2,
      wind_speed=3, wind_direction=CHTC.Units.pi);
    CHTC.Components.InteriorConvection inside(correlation=CHTC.Types.Interior.fitted_natural, width=2, height=2);
    equation connect(face.port, outside.solid); connect(face.port, inside.solid);
    connect(air.port, outside.fluid); connect(air.port, inside.fluid);"""
    result = simulate_modelica(body, 1, 1, library=library)
    given = {"wind_speed": 3, "wind_direction": 180, "temp_surface": 30, "temp_air": 20, "width": 2, "height": 2}
    expected = [10 * chtc.get(fit)(**given) for fit in (POWER, NATURAL)]
    assert [result["outside.q_conv"][-1], result["inside.q_conv"][-1]] == pytest.approx(expected)


def test_a_copy_is_both_packages_and_can_be_written_again(cli, here):
    for _ in range(2):
        status, out, _ = cli("modelica", "--out", "lib")
        assert status == 0 and len(out.splitlines()) == 2
        assert contents(here / "lib") == contents(ROOT / "modelica")


def test_edits_are_named_and_stop_the_export_until_it_is_forced(cli, here):
    write_library("lib")
    edited = [
        here / "lib/CHTC/Components/Wall.mo",
        here / "lib/CHTC/Blocks/Doe2.mo",
        here / "lib/CHTC_Buildings/Exterior.mo",
    ]
    for path in edited:
        edit(path)
    (here / "lib/CHTC/Blocks/Mine.mo").write_text("model Mine end Mine;")
    before = contents(here / "lib")
    status, _, error = cli("modelica", POWER, "--out", "lib")
    assert status != 0 and "--force" in error and all(path.name in error for path in edited)
    assert contents(here / "lib") == before

    status, out, _ = cli("modelica", "--out", "lib", "--force")
    assert status == 0 and all(name in out for name in ("Wall.mo", "Doe2.mo", "Exterior.mo", "Mine.mo"))
    assert contents(here / "lib") == contents(ROOT / "modelica") | {"CHTC/Blocks/Mine.mo": b"model Mine end Mine;"}


def test_an_added_file_stays_and_is_named(cli):
    mine = write_library("lib") / "Examples" / "Mine.mo"
    mine.write_text("model Mine end Mine;")
    status, out, _ = cli("modelica", "--out", "lib")
    assert status == 0 and str(mine) in out and mine.read_text() == "model Mine end Mine;"


def test_other_line_ends_and_a_lost_record_are_no_edit(tmp_path):
    library = write_library(tmp_path)
    (library / ".chtc-files.json").write_text("<<<<<<<")
    (library / "Units.mo").write_bytes((library / "Units.mo").read_bytes().replace(b"\n", b"\r\n"))
    assert write_library(tmp_path) == library


def test_fitted_correlations_stay_when_their_files_are_gone_and_keep_their_numbers(cli, here):
    write_library("lib", [shutil.copy(POWER, here), NATURAL])
    (here / "power.json").unlink()
    edit(here / "lib/CHTC/Functions/fitted_power.mo")
    status, out, _ = cli("modelica", LINEAR, "--out", "lib")
    assert status == 0 and "fitted_power" in out and "Left in place" not in out
    assert (here / "lib/CHTC/Functions/fitted_power.mo").read_text().endswith("// mine\n")
    assert_fits_work(here / "lib/CHTC")
    together = write_library("together", [POWER, NATURAL, LINEAR])
    edit(together / "Functions/fitted_power.mo")
    assert contents(here / "lib") == contents(together.parent)
    with pytest.raises(chtc.InputError, match=r"fitted_power\.mo"):
        write_library("lib", [POWER])


def test_deleting_a_fitted_function_takes_the_rest_of_it_out(tmp_path):
    (write_library(tmp_path, [POWER]) / "Functions/fitted_power.mo").unlink()
    write_library(tmp_path)
    assert contents(tmp_path) == contents(ROOT / "modelica")


def test_a_fitted_correlation_that_has_lost_a_part_is_not_dropped_in_silence(tmp_path):
    (write_library(tmp_path, [POWER]) / "Functions/Ranges/fitted_power.mo").unlink()
    with pytest.raises(chtc.InputError, match="is missing"):
        write_library(tmp_path)
    assert (write_library(tmp_path, [POWER]) / "Functions/Ranges/fitted_power.mo").exists()


def test_force_does_not_replace_a_fitted_file_that_is_being_read(tmp_path):
    library, fit = write_library(tmp_path), shutil.copy(POWER, tmp_path)
    (library / "package.mo").unlink()
    os.link(fit, library / "package.mo")
    with pytest.raises(chtc.InputError, match="would replace the input"):
        write_library(tmp_path, [fit], force=True)


def test_names_that_differ_only_in_case_and_the_library_itself_are_refused(tmp_path):
    write_library(tmp_path, [POWER])
    with pytest.raises(chtc.InputError, match="only in case"):
        write_library(tmp_path, [shutil.copy(LINEAR, tmp_path / "Power.json")])
    with pytest.raises(chtc.InputError, match="the library itself"):
        write_library(ROOT / "modelica")


def test_options_without_effect_get_a_note(cli):
    status, out, _ = cli("modelica", "doe2", "--out", "lib", "--force")
    assert status == 0 and out.count("no effect") == 2 and "doe2" in out


@pytest.fixture(scope="module")
def first_release(tmp_path_factory):
    """A folder with the copies "plain" and "fitted", written by that release's own code."""
    folder = tmp_path_factory.mktemp("release")
    command = ["git", "archive", "4be0d62", "fmu_src", "modelica"]
    archive = shutil.which("git") and subprocess.run(command, cwd=ROOT, capture_output=True, check=False).stdout
    if not archive:
        pytest.skip("needs the repository's history")
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder, filter="data")
    script = "import sys; from chtc.export import write_library as w; w('plain'); w('fitted', sys.argv[1:])"
    environment = os.environ | {"PYTHONPATH": str(folder / "fmu_src")}
    subprocess.run([sys.executable, "-c", script, POWER, NATURAL, LINEAR], cwd=folder, env=environment, check=True)
    assert not (folder / "plain/CHTC_Buildings").exists()
    return folder


def test_the_first_releases_copy_is_brought_up_to_date_unless_it_was_edited(first_release, tmp_path):
    edit(shutil.copytree(first_release / "fitted", tmp_path / "edited") / "CHTC/Types/Exterior.mo")
    with pytest.raises(chtc.InputError, match=r"lost:\n[^\n]*Exterior\.mo\nMove"):
        write_library(tmp_path / "edited")
    write_library(first_release / "plain")
    assert contents(first_release / "plain") == contents(ROOT / "modelica")


def test_the_first_releases_fitted_correlations_stay_and_are_backed_up_when_replaced(first_release, tmp_path):
    copy = shutil.copytree(first_release / "fitted", tmp_path / "copy")
    old = (copy / "CHTC/Functions/fitted_power.mo").read_bytes()
    assert_fits_work(write_library(copy))
    library = write_library(copy, [POWER])
    assert (library / "Functions/fitted_power.mo.bak").read_bytes() == old
    assert (library / "Functions/HeatFlux/fitted_power.mo").exists()
