"""``chtc record`` and ``chtc check``."""

from argparse import Namespace
from pathlib import Path
from typing import Any

import chtc_harness as harness
from chtc_harness._cli.options import Commands

_RUNS_CODE = "Loading an FMU runs its code, with your rights: use only FMUs that you trust."


def declare(command: Commands) -> None:
    add = command(
        record_command, "store an FMU's outputs as a baseline", "fmu --weather --map --set --timeout", _RUNS_CODE
    )
    add("--out", required=True, metavar="FILE")
    add = command(
        check_command,
        "compare an FMU with a correlation or a baseline",
        "fmu --weather --map --set --timeout",
        _RUNS_CODE,
    )
    add("--against", required=True, metavar="NAME|FILE")
    add("--rtol", type=float, default=1e-6, help="relative tolerance (default 1e-6)")
    add("--atol", type=float, default=1e-6, help="absolute tolerance (default 1e-6)")
    add("--allow-invalid", action="store_true", help="report faults in the model description, but do not fail")
    add("--junit", metavar="FILE", help="write JUnit XML")
    add(
        "--plot",
        metavar="FILE",
        help="where to draw a failure; by default NAME.check.png, beside the JUnit file or here",
    )


def _value(text: str) -> Any:
    try:
        return {"true": True, "false": False}[text.lower()] if text.lower() in ("true", "false") else float(text)
    except ValueError:
        return text


def _fmu_options(args: Namespace) -> dict[str, Any]:
    print("Note: loading an FMU runs its code.")
    parameters = {name: _value(text) for name, text in args.set}
    return {"weather": args.weather, "mapping": dict(args.map), "parameters": parameters, "timeout": args.timeout}


def record_command(args: Namespace) -> None:
    print(harness.record(args.fmu, args.out, **_fmu_options(args)))


def check_command(args: Namespace) -> int:
    plot = args.plot or (Path(args.junit).parent if args.junit else Path()) / f"{Path(args.fmu).stem}.check.png"
    result = harness.check(
        args.fmu,
        args.against,
        rtol=args.rtol,
        atol=args.atol,
        allow_invalid=args.allow_invalid,
        junit=args.junit,
        plot=plot,
        **_fmu_options(args),
    )
    print(result)
    return 0 if result.passed else 1
