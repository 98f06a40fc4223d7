"""Printing to the terminal."""

import contextlib
import json
import logging
import os
import sys
import textwrap
from collections.abc import Iterator
from typing import Any

from chtc._for_harness import printable


class _Unread:
    """A stream that goes quiet when its reader leaves, so that the command still ends with its own exit status."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="replace")

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    @contextlib.contextmanager
    def _reader_may_leave(self) -> Iterator[None]:
        try:
            yield
        except BrokenPipeError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), self._stream.fileno())

    def write(self, text: str) -> int:
        with self._reader_may_leave():
            self._stream.write(text)
        return len(text)

    def flush(self) -> None:
        with self._reader_may_leave():
            self._stream.flush()


class _Notes(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(f"Note: {printable(record.getMessage())}", file=sys.stderr)


@contextlib.contextmanager
def terminal() -> Iterator[None]:
    """The streams of a command. What the logger "chtc" is told appears as a note."""
    logger, notes = logging.getLogger("chtc"), _Notes()
    logger.addHandler(notes)
    with contextlib.redirect_stdout(_Unread(sys.stdout)), contextlib.redirect_stderr(_Unread(sys.stderr)):
        try:
            yield
        finally:
            logger.removeHandler(notes)
            sys.stdout.flush()
            sys.stderr.flush()


def say(text: str, label: str = "", indent: int = 0) -> None:
    print(
        textwrap.fill(
            printable(text),
            110,
            initial_indent=label.ljust(indent),
            subsequent_indent=" " * indent,
            break_long_words=False,
            break_on_hyphens=False,
        )
    )


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2))
