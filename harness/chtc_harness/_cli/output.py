"""Printing to the terminal."""

import json
import textwrap
from typing import Any

from chtc._for_harness import printable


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
