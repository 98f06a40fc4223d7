"""``chtc advise``."""

import sys
from argparse import Namespace
from contextlib import redirect_stdout
from dataclasses import asdict
from typing import TYPE_CHECKING

import chtc_harness as harness
from chtc_harness._cli import reading
from chtc_harness._cli.cases import case_as_asked
from chtc_harness._cli.options import Commands
from chtc_harness._cli.output import print_json, say
from chtc_harness._results.words import listed

if TYPE_CHECKING:
    from chtc_harness._advice.surface import AdviceList


def declare(command: Commands) -> None:
    add = command(advise_command, "rank the correlations that suit each surface", "--weather --json")
    add("case", nargs="?", metavar="CASE", help="a case file, or an EnergyPlus model; by default the built-in cube")
    reading.declare(add)


def advise_command(args: Namespace) -> None:
    found = harness.advise(case_as_asked(args.case, args), weather=args.weather)
    with redirect_stdout(sys.stderr if args.json else sys.stdout):
        for note in found.notes:
            say(note, "Note:", 6)
    if args.json:
        print_json([asdict(advice) for advice in found])
    else:
        _print_ranking(found)
        _print_evidence(found)


def _print_ranking(found: "AdviceList") -> None:
    from chtc_harness._advice.grouping import like_surfaces

    for surfaces, advice in like_surfaces(found):
        say(f"{listed(surfaces)}: {advice.summary}")
        for rank, candidate in enumerate(advice.candidates, 1):
            say(f"{candidate.correlation} ({candidate.verdict}): {'; '.join(candidate.reasons)}.", f"  {rank}.", 5)
        say(f"Credible set: {', '.join(advice.credible)}.", indent=2)
        print()


def _print_evidence(found: "AdviceList") -> None:
    print("How far to trust them:")
    for name, candidate in {c.correlation: c for advice in found for c in advice.candidates}.items():
        verdict = f"{name}: reliability {candidate.reliability.replace('_', ' ')}."
        say(" ".join([verdict, candidate.reliability_reason, *candidate.error_bands]), "  -", 4)
