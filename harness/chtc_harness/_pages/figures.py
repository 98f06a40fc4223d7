"""The figures of runs as text cells, for the terminal and the reports alike."""

from collections.abc import Iterable, Mapping
from typing import Any

from chtc_harness._results.metrics import LOAD_METRICS, METRICS, NOT_STATED, SURFACE_METRICS
from chtc_harness._results.study import Figures, tells

Cells = tuple[list[str], list[list[str]]]


def headings(keys: Iterable[str]) -> list[str]:
    return [f"{label}, {unit}" if unit else label for label, unit, _ in map(METRICS.__getitem__, keys)]


def untold(key: str) -> str:
    """What stands in place of a figure that means nothing."""
    return NOT_STATED if key == "share_out_of_range" else "n/a"


def _cell(figures: Figures, key: str) -> str:
    text = format(figures[key], METRICS[key].style)
    if tells(figures, key):
        return text
    if key == "share_out_of_range" and text != "0%":  # a source without a range of speeds may still lack a face
        return text if figures[key] == 1 else f"at least {text}"
    return untold(key)


def cells(figures: Figures, keys: Iterable[str]) -> list[str]:
    return [_cell(figures, key) for key in keys]


def surface_table(summary: Mapping[str, Any]) -> Cells:
    rows = [
        [name, figures["correlation"] + " + natural" * figures["add_natural"], *cells(figures, SURFACE_METRICS)]
        for name, figures in summary["surfaces"].items()
    ]
    return ["Surface", "Correlation", *headings(SURFACE_METRICS)], rows


def zone_table(summary: Mapping[str, Any]) -> Cells:
    groups = list(summary["zones"].items())
    if len(groups) > 1:
        groups.append(("all zones", summary["building"]))
    return ["Zone", *headings(LOAD_METRICS)], [[name, *cells(figures, LOAD_METRICS)] for name, figures in groups]
