"""Find an EnergyPlus: the user's own, or else the one of the ``energyplus`` extra."""

import contextlib
import functools
import importlib.util
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from idfkit.exceptions import EnergyPlusNotFoundError
from idfkit.simulation.config import find_energyplus

from chtc import InputError, ToolError

EXTRA = "the `energyplus` extra"
# The extra holds EnergyPlus as a library. It gets a process of its own, as it may end that process.
_FROM_THE_EXTRA = """import sys
from pyenergyplus.api import EnergyPlusAPI
api = EnergyPlusAPI()
sys.exit(api.runtime.run_energyplus(api.state_manager.new_state(), sys.argv[1:]))"""
_PATIENCE = 60  # s for EnergyPlus to tell its version


class Engine(NamedTuple):
    command: tuple[str, ...]
    version: tuple[int, int]
    place: str


def find_engine(path: str | None, version: tuple[int, int]) -> Engine:
    """The EnergyPlus at ``path``. Without one, the first of this version, or else the first of any."""
    if path is not None:
        folder = Path(path) if Path(path).is_dir() else None
        program = shutil.which(folder / "energyplus" if folder else path)
        if program is None:
            raise InputError(f"{path} is neither EnergyPlus's program nor the folder that holds it")
        return _asked((str(Path(program).resolve()),), program)
    found = []
    for engine in _installed(version):
        if engine.version == version:
            return engine
        found.append(engine)
    if not found:
        raise ToolError(
            "no EnergyPlus was found. Give its folder with --energyplus, or install chtc with the `energyplus` extra"
        )
    return found[0]


def _installed(version: tuple[int, int]) -> Iterator[Engine]:
    for wanted in ((*version, 0), None):
        with contextlib.suppress(EnergyPlusNotFoundError):
            own = find_energyplus(version=wanted)
            yield Engine((str(own.executable),), own.version[:2], str(own.executable))
    if importlib.util.find_spec("pyenergyplus"):
        yield _asked((sys.executable, "-P", "-c", _FROM_THE_EXTRA), EXTRA)


@functools.cache
def _asked(command: tuple[str, ...], place: str) -> Engine:
    try:
        done = subprocess.run(
            [*command, "--version"], capture_output=True, stdin=subprocess.DEVNULL, timeout=_PATIENCE, check=False
        )
        answer = (done.stdout + done.stderr).decode(errors="replace").strip()
    except (OSError, subprocess.TimeoutExpired) as error:
        answer = str(error)
    version = re.search(r"EnergyPlus, Version (\d+)\.(\d+)", answer)
    if not version:
        raise ToolError(f"{place} does not answer to --version as EnergyPlus does, but with: {answer[-200:]!r}")
    return Engine(command, (int(version[1]), int(version[2])), place)
