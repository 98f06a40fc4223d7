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

from chtc._for_harness import printable

BLUE, ORANGE, GREEN, GREY, PURPLE = "#0b6bb5", "#d9680f", "#1d8a5b", "#7a8591", "#8a4fb0"
_STYLE = {
    "svg.fonttype": "none", "svg.hashsalt": "chtc", "text.parse_math": False, "font.size": 9, "legend.frameon": False,
    "axes.spines.top": False, "axes.spines.right": False, "axes.titlesize": 10, "axes.titlelocation": "left",
    "axes.titley": 1.0, "axes.grid": True, "grid.color": "#e8ecf0", "axes.axisbelow": True, "lines.linewidth": 1.2,
}  # fmt: skip


@contextlib.contextmanager
def plotting() -> Iterator[None]:
    """The browser draws the text, so glyphs that matplotlib's own font lacks do not matter."""
    with matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        yield


def grid(
    count: int, columns: int = 3, height: float = 2.1, left: float = 0.06, **options: Any
) -> tuple[Any, list[Any]]:
    """Small plots with room for a legend above. Fixed margins, as automatic layout triples the drawing time."""
    columns = min(columns, count)
    rows = -(-count // columns)
    total = rows * height + 0.6
    figure = Figure(figsize=(10.5, total))
    figure.subplots_adjust(left, 0.45 / total, 0.985, 1 - 0.55 / total, wspace=0.2, hspace=0.75 / height + 0.1)
    axes: list[Any] = []
    for i in range(count):
        axes.append(
            figure.add_subplot(rows, columns, i + 1, sharey=axes[0] if axes and options.get("sharey") else None)
        )
    return figure, axes


def short(name: str) -> str:
    text = printable(name)
    return text if len(text) <= 30 else text[:29] + "…"


def svg(figure: Any, description: str, legend: Any = None) -> Markup:
    if legend is not None:
        figure.legend(*legend.get_legend_handles_labels(), loc="upper center", ncols=6, borderaxespad=0)
    text = io.StringIO()
    figure.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
    drawing = text.getvalue()
    drawing = drawing[drawing.index("<svg") + 4 :]
    drawing = re.sub(r'<path d="[^"]*"', lambda path: re.sub(r"(?<=\.\d\d)\d+| (?=\n)|\n", "", path[0]), drawing)
    return Markup('<svg role="img" aria-label="{}"').format(printable(description)) + Markup(drawing)
