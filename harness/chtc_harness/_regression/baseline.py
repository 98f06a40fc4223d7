"""Baselines: an FMU's inputs and outputs as JSON, one row to a line."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from chtc import InputError, SimulationError
from chtc._for_harness import PathLike, write
from chtc.fitting._for_harness import FITTED_FORMAT
from chtc_harness._files.text import decode, read_bytes
from chtc_harness._regression.plan import make_plan
from chtc_harness._regression.subject import describe, opened

FORMAT, FORMAT_VERSION = "chtc-baseline", 1


def _text(baseline: Mapping[str, Any]) -> str:
    head = "".join(
        f"  {json.dumps(key)}: {json.dumps(value)},\n" for key, value in baseline.items() if key != "scenarios"
    )
    scenarios = ",\n".join(
        f'    {{"parameters": {json.dumps(scenario["parameters"])}, "rows": [\n      '
        + ",\n      ".join(map(json.dumps, scenario["rows"]))
        + "\n    ]}"
        for scenario in baseline["scenarios"]
    )
    return f'{{\n{head}  "scenarios": [\n{scenarios}\n  ]\n}}\n'


def record(
    fmu: PathLike,
    out: PathLike,
    *,
    weather: PathLike | None = None,
    mapping: Mapping[str, str] | None = None,
    parameters: Mapping[str, Any] | None = None,
    timeout: float = 120.0,
) -> Path:
    """Drive an FMU through the sweep, or a weather file, and store every output. Loading an FMU runs its code.

    The arguments are those of ``check``.
    """
    if Path(out).resolve() == Path(fmu).resolve():
        raise InputError(f"{out} is the FMU itself: choose another name for the baseline")
    with opened(fmu, mapping) as subject:
        plan, outputs = make_plan(subject, parameters, weather), subject.named("output")
        if not outputs:
            raise InputError(f"{fmu} has no outputs to record")
        probe = subject.drive(plan, outputs, timeout)
    if len(probe.outputs) < len(plan["scenarios"]) and probe.failure:
        raise SimulationError(f"{fmu}: {probe.failure[1]}")
    for scenario, results in zip(plan["scenarios"], probe.outputs, strict=True):
        for i, values in enumerate(results):
            if not all(map(math.isfinite, values)):
                raise SimulationError(f"{fmu}: an output is not finite at {describe(plan['inputs'], scenario, i)}")
            scenario["rows"][i] += [float(f"{value:.12g}") if isinstance(value, float) else value for value in values]
    about = {"format": FORMAT, "format_version": FORMAT_VERSION, "fmu": Path(fmu).name, "mapping": subject.mapping}
    return write(out, _text({**about, **plan, "outputs": outputs}))


def read_baseline(path: Path) -> dict[str, Any] | None:
    """None if the file is a fitted correlation instead."""
    try:
        data = json.loads(decode(read_bytes(path, "the baseline"), path))
    except (json.JSONDecodeError, RecursionError) as error:
        raise InputError(f"{path} is damaged: it is not valid JSON ({error})") from None
    kind = data.get("format") if isinstance(data, dict) else None
    if kind == FITTED_FORMAT:
        return None
    if kind != FORMAT:
        raise InputError(f"{path} is not a baseline written by `chtc record`")
    if data.get("format_version") != FORMAT_VERSION:
        raise InputError(
            f"{path} has format_version {data.get('format_version')!r:.20}; "
            f"this chtc reads {FORMAT_VERSION}: upgrade chtc"
        )
    try:
        names = [*data["inputs"], *data["outputs"]]
        sound = data["step"] > 0 and data["inputs"] and data["outputs"] and data["scenarios"]
        sound = sound and all(isinstance(name, str) for name in (*names, *data["mapping"].values()))
        for scenario in data["scenarios"]:
            sound = sound and scenario["rows"] and isinstance(scenario["parameters"], dict)
            sound = sound and all(len(row) == len(names) and all(map(math.isfinite, row)) for row in scenario["rows"])
    except (KeyError, TypeError, AttributeError):
        sound = False
    if not sound:
        raise InputError(f"{path} is damaged: a key is missing, or a row is not one number for each input and output")
    return dict(data)
