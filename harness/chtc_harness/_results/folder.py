"""Keep results from replacing a user's files. measured.csv and weather.csv are names that users give their own."""

from collections.abc import Iterable
from pathlib import Path

from chtc import InputError
from chtc._for_harness import PathLike, protect

MEASURED_CSV = "measured.csv"
_MEASURED_HEADER = "correlation,surface,rmse,bias,"


def is_ours(path: Path, header: str) -> bool:
    """Whether this is a file that begins as ours does."""
    if not path.is_file():
        return False
    with path.open("rb") as file:
        return file.read(len(header)) == header.encode()


def stale(out: PathLike) -> list[str]:
    """The measured.csv of an earlier result, which must not stay beside a new one."""
    return [MEASURED_CSV] if is_ours(Path(out) / MEASURED_CSV, _MEASURED_HEADER) else []


def check_folder(out: PathLike, files: Iterable[str], inputs: object, measured: bool) -> None:
    """Refuse to write these files, and with ``measured`` that one, over an input or over a user's measurements."""
    folder = Path(out)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"cannot write into {folder}: it is not a folder. Choose another place.")
    protect([folder / name for name in (*files, *[MEASURED_CSV] * measured)], inputs)
    if measured and (folder / MEASURED_CSV).is_file() and not stale(out):
        raise InputError(f"{folder / MEASURED_CSV} is not chtc's, and would be replaced. Choose another place.")
