"""``chtc modelica``."""

from argparse import Namespace

from chtc_harness._cli.options import Commands


def declare(command: Commands) -> None:
    add = command(modelica_command, "copy the Modelica library, with any fitted correlations")
    add("names", nargs="*", metavar="NAME", help="fitted .json files to add")
    add("--out", required=True, metavar="DIR")


def modelica_command(args: Namespace) -> None:
    from chtc.export import write_library

    print(f"Load {write_library(args.out, args.names) / 'package.mo'} in your Modelica tool.")
