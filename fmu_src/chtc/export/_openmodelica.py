"""Build the same Modelica models with OpenModelica, through OMPython.

Written against the source of OMPython 4.1, and never run on a real omc.
"""

import os
import shutil
import tempfile
import zipfile
from pathlib import Path

from chtc._errors import ToolError


def require() -> str:
    """The path of omc."""
    home = os.environ.get("OPENMODELICAHOME")
    omc = (home and shutil.which("omc", path=str(Path(home) / "bin"))) or shutil.which("omc")
    if not omc:
        raise ToolError(
            "OpenModelica's omc was not found: install OpenModelica and put it on PATH or set OPENMODELICAHOME, "
            "or leave out --compiler to use rumoca"
        )
    return omc


def _home(omc: Path) -> Path:
    """OMPython starts HOME/bin/omc. Left to itself, it trusts OPENMODELICAHOME even if nothing is there."""
    for path in (omc.absolute(), omc.resolve()):
        if path.parent.name.lower() == "bin":
            return path.parents[1]
    raise ToolError(f"{omc} is not in a folder named bin: set OPENMODELICAHOME to where OpenModelica is installed")


def build(source: str, model: str, name: str, library: Path, folder: Path) -> None:
    """Write ``folder``/model.fmu, and unpack it."""
    try:
        import OMPython
    except ImportError:
        raise ToolError("--compiler openmodelica needs OMPython: install chtc with the `openmodelica` extra") from None
    home = _home(Path(require()))
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        file, work = Path(scratch) / f"{model}.mo", Path(scratch) / "work"
        file.write_bytes(source.encode())
        work.mkdir()
        try:
            # The default for co-simulation is explicit Euler, which a wall makes unstable.
            system = OMPython.ModelicaSystemOMC(
                command_line_options=["--fmiFlags=s:cvode"], work_directory=work, omhome=str(home)
            )
            system.model(
                model_name=model, model_file=file, libraries=[(library / "package.mo").as_posix()], build=False
            )
            built = system.convertMo2Fmu(version="2.0", fmuType="me_cs", fileNamePrefix=name)
        except (OMPython.ModelicaSystemError, OMPython.OMSessionException, OSError) as error:
            raise ToolError(f"OpenModelica could not build {name}: {error}") from None
        shutil.copyfile(built.as_posix(), folder / "model.fmu")
    with zipfile.ZipFile(folder / "model.fmu") as archive:
        archive.extractall(folder / "unpacked")
