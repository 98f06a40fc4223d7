"""Installed outside the checkout, chtc must bring its Modelica library and its C files along."""

import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from support import ROOT, write_case, write_epw


def call(*command, **options):
    done = subprocess.run([*map(str, command)], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_chtc_run_works_when_installed(source, here):
    for name in ("fmu_src", "harness", "modelica", "pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        (here / "project").mkdir(exist_ok=True)
        (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, here / "project" / name)
    if source == "wheel":
        call(sys.executable, "-m", "build", "--no-isolation", "--outdir", "dist", "project")
        (requirement,) = (here / "dist").glob("*.whl")
    else:
        for arguments in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "test"],
        ):
            call("git", *arguments, cwd="project")
        requirement = f"git+{(here / 'project').as_uri()}"
    call(
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        "site",
        requirement,
    )
    shutil.rmtree("project")
    # -S leaves out the editable install of the checkout; the dependencies come from this environment.
    environment = os.environ | {
        "PYTHONPATH": os.pathsep.join([str(here / "site"), sysconfig.get_path("purelib")]),
        "CHTC_CACHE": str(here / "cache"),
    }
    chtc = [sys.executable, "-S", here / "site/bin/chtc"]
    assert str(here / "site") in call(sys.executable, "-S", "-c", "import chtc; print(chtc.__file__)", env=environment)
    write_case(here, weather=write_epw(here))
    for engine in ("cosim", "native"):
        assert "south" in call(*chtc, "run", "case.toml", "--engine", engine, env=environment)
    call(*chtc, "init", "new.toml", env=environment)
    call(*chtc, "modelica", "--out", "library", env=environment)
    assert (here / "library/CHTC/Components/package.order").exists()
    assert (here / "library/CHTC_Buildings/package.mo").exists()
