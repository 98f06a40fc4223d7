"""Keep the build cache within its size, by dropping what was used longest ago. CHTC_CACHE_MB sets the size."""

import contextlib
import math
import os
import re
import shutil
import time
from collections import defaultdict
from pathlib import Path

from chtc._errors import InputError

DEFAULT_MB = 500
MARK = "-chtc"  # ends the name of each entry
# In each entry. It lists the files, and its time is that of the entry's last use.
MANIFEST = "checksums.json"

# Another process may still be about to load an entry that it asked for this long ago.
_IN_USE_SECONDS = 3600
_SECONDS_BETWEEN_TRIMS = 60
# The folder may be a user's own, so only these names are touched: an entry, its lock, and the remains of its builds.
_ENTRY = rf"[\w-]+-[0-9a-f]{{24}}{MARK}"
_ENTRY_OF_VERSION_0_1 = r"(?:driver|library|native|object|openmodelica|python)-[0-9a-f]{24}"
_OURS = re.compile(rf"(?P<entry>{_ENTRY}|{_ENTRY_OF_VERSION_0_1})(?:\.lock|(?:\.[0-9a-f]{{8}})?\.part)?")
_last_trim: dict[Path, float] = {}


def size_limit() -> float:
    """In bytes."""
    text = os.environ.get("CHTC_CACHE_MB") or str(DEFAULT_MB)
    with contextlib.suppress(ValueError):
        if float(text) >= 0:
            return float(text) * 1e6
    raise InputError(f"CHTC_CACHE_MB must be a number of megabytes, such as {DEFAULT_MB}, not {text!r}")


def trim(cache: Path, limit: float) -> None:
    """Drop entries until the rest fit into ``limit`` bytes, and clear away what failed builds have left."""
    if time.monotonic() - _last_trim.get(cache, -math.inf) < _SECONDS_BETWEEN_TRIMS:
        return
    _last_trim[cache] = time.monotonic()
    belongings = defaultdict(list)
    for path in cache.iterdir():
        if (ours := _OURS.fullmatch(path.name)) and not path.is_symlink():
            belongings[cache / ours["entry"]].append(path)
    sizes = {entry: sum(map(_size, paths)) for entry, paths in belongings.items()}
    used = {entry: _time_of(entry / MANIFEST) or max(map(_time_of, paths)) for entry, paths in belongings.items()}
    excess = sum(sizes.values()) - limit
    for entry in sorted(used, key=used.__getitem__):
        is_wanted = excess <= 0 and entry in belongings[entry]
        if not is_wanted and _is_idle(used[entry]) and _drop(entry, belongings[entry]):
            excess -= sizes[entry]


def _drop(entry: Path, belongings: list[Path]) -> bool:
    """False if the entry turns out to be in use, or cannot be removed."""
    from filelock import FileLock

    lock, manifest, withdrawn = entry.with_suffix(".lock"), entry / MANIFEST, entry / "withdrawn"
    try:
        with FileLock(lock, timeout=0):
            # Users of an entry take no lock: they mark its manifest, and then read it. Once it is withdrawn, they have
            # either left their mark, or will find it missing and wait for the lock.
            if manifest.exists():
                manifest.replace(withdrawn)
                if not _is_idle(_time_of(withdrawn)):
                    withdrawn.replace(manifest)
                    return False
            for path in belongings:
                if path != lock:
                    remove(path)
            remove(lock)
    except OSError:  # filelock's Timeout is one
        return False
    return True


def remove(path: Path) -> None:
    """A file or a folder, as far as it can be removed."""
    shutil.rmtree(path, ignore_errors=True)
    with contextlib.suppress(OSError):
        path.unlink()


def _is_idle(last_used: float) -> bool:
    return time.time() - last_used > _IN_USE_SECONDS


def _time_of(path: Path) -> float:
    """0 if it is missing."""
    try:
        return path.stat().st_mtime
    except OSError:
        return 0


def _size(folder: Path) -> int:
    total = 0
    for parent, _, names in os.walk(folder):
        for name in names:
            with contextlib.suppress(OSError):  # another process may be removing it
                total += os.lstat(os.path.join(parent, name)).st_size
    return total
