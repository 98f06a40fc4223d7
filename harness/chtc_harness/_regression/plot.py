"""The plot of a failed ``chtc check``."""

import io
from pathlib import Path
from typing import Any

import numpy as np

from chtc._for_harness import write
from chtc_harness._pages import plots
from chtc_harness._regression.comparison import Compared
from chtc_harness._regression.plan import SWEEP, Plan
from chtc_harness._regression.subject import UNITS

_MOST_VARIABLES = 6
_MOST_LABELS = 12


def _numbers(ax: Any, *columns: np.ndarray) -> list[np.ndarray]:
    """Text and truth values become numbered levels, named on the axis."""
    if not any(isinstance(value, str | bool) for column in columns for value in column[:1]):
        return [column.astype(float) for column in columns]
    levels = {text: level for level, text in enumerate(sorted({str(x) for column in columns for x in column}))}
    if len(levels) <= _MOST_LABELS:
        ax.set_yticks(list(levels.values()), [plots.short(text)[:10] for text in levels])
    return [np.array([levels[str(value)] for value in column], dtype=float) for column in columns]


def _over_time(failed: list[Compared]) -> Any:
    """Both curves of each variable that failed."""
    figure, panels = plots.grid(len(failed), columns=1, height=2.4, left=0.09)
    for ax, compared in zip(panels, failed, strict=True):
        (got, expected), whole = compared.curves[0], compared.whole
        bad = whole.excess > 0
        y_expected, y_got, y_bad = _numbers(ax, expected.values, got.values, whole.got[bad])
        style = "default" if expected.continuous else "steps-post"
        ax.plot(expected.time, y_expected, color=plots.GREY, linewidth=2.5, drawstyle=style, label="expected")
        ax.plot(got.time, y_got, color=plots.BLUE, drawstyle=style, label="from the FMU")
        ax.plot(whole.time[bad], y_bad, ".", color=plots.ORANGE, label="outside the tolerance", rasterized=True)
        for point, dashes, label in ((np.argmax(bad), ":", "first"), (np.argmax(whole.excess), "--", "worst")):
            ax.axvline(whole.time[point], color=plots.ORANGE, linestyle=dashes, label=label)
        ax.set(title=plots.short(compared.name))
    panels[-1].set(xlabel="Time, s")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="upper center", ncols=5, borderaxespad=0)
    return figure


def _over_inputs(plan: Plan, compared: Compared) -> Any:
    """Got against expected, and the difference against each input that could explain it."""
    inputs = {
        name: np.concatenate([scenario.inputs.columns[name] for scenario in plan.scenarios])
        for name in plan.scenarios[0].inputs.columns
    }
    axes = {}
    if "wind_speed" in inputs:
        axes["Wind speed, m/s"] = inputs.pop("wind_speed")
    if "wind_direction" in inputs:
        axes["Wind direction, °"] = np.degrees(inputs.pop("wind_direction"))
    if "T_surface" in inputs and "T_air" in inputs:
        axes["ΔT, K"] = inputs.pop("T_surface") - inputs["T_air"]
    axes |= {f"{name}, {UNITS[name][1]}" if name in UNITS else plots.short(name): x for name, x in inputs.items()}

    figure, panels = plots.grid(1 + len(axes), columns=2, height=3, left=0.08)
    name, bad = plots.short(compared.name), compared.whole.excess > 0
    got, expected = _numbers(panels[0], compared.whole.got, compared.whole.expected)
    views = [("Expected", expected, f"{name} from the FMU", got)]
    views += [(label, x, f"{name} minus expected", got - expected) for label, x in axes.items()]
    for ax, (x_label, x, y_label, y) in zip(panels, views, strict=True):
        for chosen, colour, legend in ((~bad, plots.GREY, "within tolerance"), (bad, plots.ORANGE, "outside")):
            ax.plot(x[chosen], y[chosen], ".", color=colour, label=legend, rasterized=True)
        ax.set(xlabel=x_label, ylabel=y_label)
    panels[0].legend()
    return figure


def draw(path: Path, plan: Plan, failed: list[Compared]) -> Path:
    """The rows of a sweep are in no order, so its plot has no time axis."""
    with plots.plotting():
        figure = _over_inputs(plan, failed[0]) if plan.kind == SWEEP else _over_time(failed[:_MOST_VARIABLES])
        image = io.BytesIO()
        figure.savefig(image, format=path.suffix[1:].lower(), dpi=110)
    return write(path, image.getvalue())
