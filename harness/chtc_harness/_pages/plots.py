"""Plots in the style of the reports, as SVG for a page to hold."""

import contextlib
import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

import matplotlib
from markupsafe import Markup
from matplotlib.figure import Figure
from matplotlib.transforms import offset_copy

from chtc._for_harness import printable

BLUE, ORANGE, GREEN, GREY, PURPLE = "#0b6bb5", "#d9680f", "#1d8a5b", "#7a8591", "#8a4fb0"
LEGEND_COLUMNS = 7
_LEGEND_ROW = 0.19  # inches
_STYLE = {
    "svg.fonttype": "none", "svg.hashsalt": "chtc", "text.parse_math": False, "font.size": 9, "legend.frameon": False,
    "axes.spines.top": False, "axes.spines.right": False, "axes.titlesize": 10, "axes.titlelocation": "left",
    "axes.titley": 1.0, "axes.grid": True, "grid.color": "#e8ecf0", "axes.axisbelow": True, "lines.linewidth": 1.2,
    "xtick.bottom": False, "ytick.left": False,
}  # fmt: skip


@contextlib.contextmanager
def plotting() -> Iterator[None]:
    """The browser draws the text, so glyphs that matplotlib's own font lacks do not matter."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        yield


def grid(
    count: int, columns: int = 3, height: float = 2.1, left: float = 0.06, sharey: bool = False, legend_rows: int = 1
) -> tuple[Any, list[Any]]:
    """Small plots with room for a legend above. ``height`` is each one's, in inches; ``left`` a share of the width.

    Margins and labels have fixed places, as automatic layout triples the drawing time.
    """
    columns = min(columns, count)
    rows, above = -(-count // columns), _LEGEND_ROW * (legend_rows - 1)
    total = rows * height + 0.6 + above
    figure = Figure(figsize=(10.5, total))
    top = 1 - (0.55 + above) / total
    figure.subplots_adjust(left, 0.45 / total, 0.985, top, wspace=0.2, hspace=0.75 / height + 0.1)
    axes: list[Any] = []
    for i in range(count):
        ax = figure.add_subplot(rows, columns, i + 1, sharey=axes[0] if axes and sharey else None)
        ax.xaxis.set_label_coords(0.5, 0, offset_copy(ax.transAxes, figure, y=-0.28))
        ax.yaxis.set_label_coords(0, 0.5, offset_copy(ax.transAxes, figure, x=-0.44))
        axes.append(ax)
    return figure, axes


def warm_up() -> None:
    """Pay now for what the first plot has to load: fonts, and the SVG writer."""
    with plotting():
        figure, (ax,) = grid(1)
        ax.plot([0, 1], label="line")
        svg(figure, "", ax)


def short(name: str) -> str:
    text = printable(name)
    return text if len(text) <= 30 else text[:29] + "…"


def svg(figure: Any, description: str, legend: Any = None) -> Markup:
    if legend is not None:
        figure.legend(*legend.get_legend_handles_labels(), loc="upper center", ncols=LEGEND_COLUMNS, borderaxespad=0)
    text = io.StringIO()
    figure.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    drawing = text.getvalue()
    drawing = drawing[drawing.index("<svg") + 4 :]
    drawing = re.sub(r'<path d="[^"]*"', lambda path: re.sub(r"(?<=\.\d\d)\d+| (?=\n)|\n", "", path[0]), drawing)
    return Markup('<svg role="img" aria-label="{}"').format(printable(description)) + Markup(drawing)
