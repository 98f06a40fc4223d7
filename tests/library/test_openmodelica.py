"""What can be tested without omc, and one real test for where it exists."""

import os
import re
import shutil
import zipfile
from pathlib import Path
from unittest import mock

import numpy as np
import OMPython
import pytest

import chtc
import chtc_harness
from chtc.export import _build, _openmodelica, build_fmu
from chtc.export._native import toolchain
from chtc_harness._engine import jobs
from support import linux_only, native, rms, write_case, write_epw


def test_without_omc_the_message_is_clear(cli, monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("OPENMODELICAHOME", raising=False)
    for command in (["build", "doe2"], ["run"]):
        status, _, errors = cli(*command, "--compiler", "openmodelica")
        assert status == 2
        assert "omc was not found" in errors


@pytest.fixture
def omc(tmp_path, monkeypatch):
    """An omc on PATH, which cannot be started, and an OPENMODELICAHOME that was left behind."""
    path = tmp_path / "installed" / "bin" / ("omc.exe" if os.name == "nt" else "omc")
    path.parent.mkdir(parents=True)
    path.touch(mode=0o755)
    monkeypatch.setenv("PATH", str(path.parent), prepend=os.pathsep)
    monkeypatch.setenv("OPENMODELICAHOME", str(tmp_path / "removed"))
    return path


@linux_only
def test_ompython_starts_the_omc_that_was_found_and_a_failure_names_it(omc, tmp_path):
    with pytest.raises(chtc.ToolError, match=f"OpenModelica could not build doe2: .*{re.escape(str(omc))}"):
        build_fmu("doe2", tmp_path, compiler="openmodelica")


def test_the_calls_fit_the_signatures_of_ompython(omc, tmp_path, monkeypatch):
    system = mock.create_autospec(OMPython.ModelicaSystemOMC)
    system.return_value.convertMo2Fmu.return_value = native("doe2").fmu
    sources = []
    system.return_value.model.side_effect = lambda **arguments: sources.append(arguments["model_file"].read_text())
    monkeypatch.setattr(OMPython, "ModelicaSystemOMC", system)
    assert build_fmu("doe2", tmp_path, compiler="openmodelica").exists()
    assert "extends CHTC.Blocks.Doe2;" in sources[0]
    assert Path(system.return_value.model.call_args.kwargs["libraries"][0]).is_file()
    system.return_value.convertMo2Fmu.side_effect = OMPython.ModelicaSystemError("translation failed")
    with pytest.raises(chtc.ToolError, match="OpenModelica could not build mowitt"):
        build_fmu("mowitt", tmp_path, compiler="openmodelica")


def build_one_that_holds_its_inputs(source, model, name, library, folder):
    """Stands in for OpenModelica, whose FMUs declare that they interpolate, accept the slopes, and ignore them."""
    body = source.removeprefix(f"model {model}\n").removesuffix(f"\nend {model};\n")
    with zipfile.ZipFile(_build.native_fmu(_build.Model(name, name, body)).fmu) as archive:
        archive.extractall(folder / "unpacked")
    assert 'canInterpolateInputs="true"' in (folder / "unpacked/modelDescription.xml").read_text(encoding="utf-8")
    files = {path.name: path.read_text() for path in (folder / "unpacked/sources").iterdir()}
    files["fmi2_cosimulation.c"], changes = re.subn(r"c->solver.slope\[.*;", "", files["fmi2_cosimulation.c"])
    assert changes == 1
    binary = toolchain.shared_library(toolchain.compilers(None), name, files, levels=dict.fromkeys(files, "-O0"))
    (folder / "unpacked/binaries" / toolchain.HOST / (name + toolchain.SUFFIXES[toolchain.HOST])).write_bytes(binary)


@pytest.mark.parametrize("engine", ["native", "cosim"])
def test_fmus_that_hold_their_inputs_do_not_lag(engine, omc, tmp_path, monkeypatch):
    monkeypatch.setattr(_openmodelica, "build", build_one_that_holds_its_inputs)
    case = write_case(tmp_path, top="step = 600", tables='[period]\nstart = "04-01"\nend = "04-30"')

    def temperatures(compiler):
        return chtc_harness.run(case, engine=engine, compiler=compiler).surfaces["south"]["temp_surface"]

    interpolated = temperatures("rumoca")
    assert rms(temperatures("openmodelica") - interpolated) < 0.1
    monkeypatch.setattr(jobs, "holds_inputs", lambda compiler: False)
    assert rms(temperatures("openmodelica") - interpolated) > 0.2  # so the stand-in does lag if it is believed


@pytest.mark.skipif(not shutil.which("omc"), reason="OpenModelica's omc is not installed")
def test_openmodelica_agrees_with_the_native_exporter(tmp_path):
    case = write_case(tmp_path, weather=write_epw(tmp_path), top="step = 60")
    ours, theirs = (
        chtc_harness.run(case, engine="native", compiler=c).surfaces["south"] for c in ("rumoca", "openmodelica")
    )
    assert rms(np.subtract(ours["temp_surface"], theirs["temp_surface"])) < 0.1
    assert (
        chtc_harness.check(build_fmu("doe2", tmp_path, compiler="openmodelica"), "doe2").findings[1].status == "passed"
    )
