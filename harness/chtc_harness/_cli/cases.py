"""The case that a command was given."""

import logging
from argparse import Namespace
from typing import Any

import chtc_harness as harness
from chtc_harness._by_kind import is_model
from chtc_harness._cli import reading


def case_as_asked(path: str | None, args: Namespace) -> Any:
    """The path itself, or the case with the keys that --site and --column replace."""
    if not (args.site or args.column):
        return path
    if is_model(path):
        logging.getLogger("chtc").warning("--site and --column have no effect on an EnergyPlus model.")
        return path
    return reading.with_keys(harness.load_case(path), args)
