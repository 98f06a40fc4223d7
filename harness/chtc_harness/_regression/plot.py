"""The plot of a failed ``chtc check``."""

import io
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from chtc._for_harness import write
from chtc_harness._pages import plots


def draw(
    path: Path, name: str, got: np.ndarray, expected: np.ndarray, bad: np.ndarray, inputs: Mapping[str, np.ndarray]
) -> Path:
    """Got against expected, and the difference against whatever could explain it."""
    axes = {"Expected": expected.astype(float)}
    if "wind_speed" in inputs:
        axes["Wind speed, m/s"] = inputs["wind_speed"]
    if "wind_direction" in inputs:
        axes["Wind direction, °"] = np.degrees(inputs["wind_direction"])
    if "T_surface" in inputs and "T_air" in inputs:
        axes["ΔT, K"] = inputs["T_surface"] - inputs["T_air"]
    with plots.plotting():
        figure, panels = plots.grid(len(axes), columns=2, height=3, left=0.08)
        for ax, (label, x) in zip(panels, axes.items(), strict=True):
            y = got if ax is panels[0] else got - expected
            for chosen, colour, legend in ((~bad, plots.GREY, "within tolerance"), (bad, plots.ORANGE, "outside")):
                ax.plot(x[chosen], y[chosen], ".", color=colour, label=legend, rasterized=True)
            ax.set(xlabel=label, ylabel=plots.short(name) + (" from the FMU" if ax is panels[0] else " minus expected"))
        panels[0].legend()
        image = io.BytesIO()
        figure.savefig(image, format=path.suffix[1:].lower(), dpi=110)
    return write(path, image.getvalue())
