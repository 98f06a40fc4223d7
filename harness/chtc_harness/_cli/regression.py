"""``chtc record`` and ``chtc check``."""

import re
from argparse import Namespace
from pathlib import Path
from typing import Any

import chtc_harness as harness
from chtc_harness._cli.options import Commands, pair

_RUNS_CODE = "Loading an FMU runs its code, with your rights: use only FMUs that you trust."


def _variables(text: str) -> list[str]:
    """Divided by commas, but not by those of a subscript such as A[1,2]."""
    return [name.strip() for name in re.split(r",(?![^\[]*\])", text) if name.strip()]


def _declare(command: Commands, function: Any, summary: str, outputs: str) -> Any:
    add = command(function, summary, "fmu --weather --map --timeout", _RUNS_CODE)
    add(
        "--set",
        type=pair,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="a parameter or an input, in the FMU's own unit; in a sweep, the names of `chtc eval` take its units",
    )
    add("--outputs", type=_variables, metavar="LIST", help=outputs)
    add("--interface", metavar="NAME", help="co-simulation or model-exchange, if the FMU offers both")
    return add


def declare(command: Commands) -> None:
    add = _declare(
        command,
        record_command,
        "store an FMU's outputs as a baseline",
        "the variables to store; by default all outputs",
    )
    add("--out", required=True, metavar="FILE")
    add("--inputs", metavar="FILE", help="a table with time in s, and the FMU's own input names in its own units")
    for flag in ("--start", "--stop", "--step"):
        add(flag, type=float, metavar="S", help="in s; by default from the FMU's experiment")

    add = _declare(command, check_command, "compare an FMU with a correlation or a baseline", "compare only these")
    add("--against", required=True, metavar="NAME|FILE")
    add("--rtol", type=float, default=1e-6, help="relative tolerance (default 1e-6)")
    add("--atol", type=float, default=1e-6, help="absolute tolerance (default 1e-6)")
    add("--time-tol", type=float, default=0.0, metavar="S", help="how early or late a value may be, in s (default 0)")
    add("--allow-invalid", action="store_true", help="report faults in the model description, but do not fail")
    add("--junit", metavar="FILE", help="write JUnit XML")
    add(
        "--plot",
        metavar="FILE",
        help="where to draw a failure; by default NAME.check.png, beside the JUnit file or here",
    )


def _fmu_options(args: Namespace) -> dict[str, Any]:
    print("Note: loading an FMU runs its code.")
    options = {name: getattr(args, name) for name in ("weather", "timeout", "outputs", "interface")}
    return options | {"mapping": dict(args.map), "parameters": dict(args.set)}


def record_command(args: Namespace) -> None:
    experiment = {name: getattr(args, name) for name in ("inputs", "start", "stop", "step")}
    print(harness.record(args.fmu, args.out, **experiment, **_fmu_options(args)))


def check_command(args: Namespace) -> int:
    in_folder = args.junit and not Path(args.junit).absolute().is_relative_to("/dev")
    plot = args.plot or (Path(args.junit).parent if in_folder else Path()) / f"{Path(args.fmu).stem}.check.png"
    result = harness.check(
        args.fmu,
        args.against,
        rtol=args.rtol,
        atol=args.atol,
        time_tol=args.time_tol,
        allow_invalid=args.allow_invalid,
        junit=args.junit,
        plot=plot,
        **_fmu_options(args),
    )
    print(result)
    return 0 if result.passed else 1
