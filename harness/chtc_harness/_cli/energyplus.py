"""``chtc idf``."""

from argparse import Namespace
from collections import Counter

import chtc_harness as harness
from chtc_harness._cli.options import Commands
from chtc_harness._cli.output import say
from chtc_harness._cli.reading import once_each, typed


def declare(command: Commands) -> None:
    add = command(
        idf_command,
        "write a correlation into an EnergyPlus model",
        "--set",
        "The result needs only EnergyPlus. Your file is not changed.",
    )
    add("model", metavar="MODEL", help="an .idf or .epJSON file")
    add("--correlation", metavar="NAME", help="for the outside faces: a catalogue name, a fitted .json file, or auto")
    add("--inside", metavar="NAME", help="the same, for the inside faces")
    add("--weather", metavar="FILE", help="helps auto to choose")
    add("--out", metavar="FILE", required=True, help="the new model")


def idf_command(args: Namespace) -> None:
    conversion = harness.write_idf(
        args.model,
        args.out,
        correlation=args.correlation,
        inside=args.inside,
        parameters={name: typed(text) for name, text in once_each("--set", args.set).items()},
        weather=args.weather,
    )
    for note in conversion.notes:
        say(note, "Note:", 6)
    for side, chosen in (("outside", conversion.outside), ("inside", conversion.inside)):
        for name, count in Counter(chosen.values()).items():
            say(f"{name} sets h on {count} {side} {'face' if count == 1 else 'faces'}.")
    say(f"Wrote {conversion.path}")
