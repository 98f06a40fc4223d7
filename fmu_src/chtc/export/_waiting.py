"""Show that a long build is alive.

The clock is this file, run as a process of its own: a thread would stand still while rumoca holds the interpreter.
"""

import contextlib
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Iterator

_QUIET_SECONDS = 2.0
_THE_LINE = threading.Lock()  # a build within a build, or beside it, shows no second line


@contextlib.contextmanager
def elapsed_time(label: str) -> Iterator[None]:
    """Once the block has taken two seconds, show ``label`` and the time on standard error, if that is a terminal."""
    with contextlib.ExitStack() as stack:
        if _owns_a_terminal() and _THE_LINE.acquire(blocking=False):
            stack.callback(_THE_LINE.release)
            command = [sys.executable, "-I", "-S", __file__, label, str(_QUIET_SECONDS)]
            with contextlib.suppress(OSError):  # the build matters more than its clock
                stack.enter_context(subprocess.Popen(command, stdin=subprocess.PIPE, stderr=sys.stderr))
        yield


def _owns_a_terminal() -> bool:
    """Workers leave the terminal to their parent's progress bar."""
    import multiprocessing

    return sys.stderr is not None and sys.stderr.isatty() and multiprocessing.parent_process() is None


def _tick(label: str, quiet_seconds: float) -> None:
    """Until the builder closes our standard input, or dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    started, builder = time.monotonic(), threading.Thread(target=sys.stdin.buffer.read)
    builder.start()
    builder.join(quiet_seconds)
    while builder.is_alive():
        _overwrite(f"{label}: {time.monotonic() - started:.0f} s")
        builder.join(1)
        if not builder.is_alive():
            _overwrite("")


def _overwrite(text: str) -> None:
    width = (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1
    print(f"\r{text[:width]:{width}}", end="\r", file=sys.stderr, flush=True)


if __name__ == "__main__":
    _tick(sys.argv[1], float(sys.argv[2]))
