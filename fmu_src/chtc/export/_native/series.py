"""A native FMU that plays back time series, on the same runtime as the compiled models."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from chtc.export._description import Variable
from chtc.export._native.package import package
from chtc.export._native.source import assemble
from chtc.export._native.toolchain import Compiler


def build(
    name: str,
    title: str,
    step: float,
    series: Mapping[str, tuple[str, np.ndarray]],
    tools: Mapping[str, tuple[Compiler, ...]],
    folder: Path,
) -> None:
    """``series`` gives each output's unit and its values, ``step`` s apart from time 0. The ends are held."""
    table = np.column_stack([values for _, values in series.values()])
    rows = ",\n".join("{" + ",".join(f"{value:.9g}" for value in row) + "}" for row in table.tolist())
    last = len(table) - 1
    outputs = [
        f"const double at = fmin(fmax(r[0] / {step!r}, 0), {last});",
        f"const int row = at < {last} ? (int)at : {last - 1};",
        f"for (int i = 0; i < {len(series)}; i++)",
        "    r[1 + i] = table[row][i] + (at - row) * (table[row + 1][i] - table[row][i]);",
    ]
    variables = [Variable("time", "hidden"), *(Variable(key, "output", unit=unit) for key, (unit, _) in series.items())]
    prologue = f"static const double table[][{len(series)}] = {{\n{rows}}};\n\n"
    printed = assemble(variables, {"outputs": [outputs]}, {"n_outputs": len(series)}, prologue)
    package(printed, name, title, "<p>Plays back weather, varying linearly between its rows.</p>", tools, folder)
