"""``chtc advise``."""

from argparse import Namespace
from dataclasses import asdict

import chtc_harness as harness
from chtc_harness._cli.options import Commands
from chtc_harness._cli.output import print_json, say


def declare(command: Commands) -> None:
    command(advise_command, "rank the correlations that suit each surface", "case --weather --json")


def advise_command(args: Namespace) -> None:
    found = harness.advise(args.case, weather=args.weather)
    if args.json:
        return print_json([asdict(advice) for advice in found])
    for advice in found:
        say(f"{advice.surface}: {advice.summary}")
        for rank, candidate in enumerate(advice.candidates, 1):
            say(f"{candidate.correlation} ({candidate.verdict}): {'; '.join(candidate.reasons)}.", f"  {rank}.", 5)
        print()
