"""Tables of results as text cells, for the terminal and the reports alike."""

from collections.abc import Mapping, Sequence
from typing import Any

from chtc._for_harness import printable
from chtc_harness._results.metrics import LOAD_METRICS, SURFACE_METRICS

Cells = tuple[list[str], list[list[str]]]


def headings(metrics: Mapping[str, tuple[str, str, str]]) -> list[str]:
    return [f"{label}, {unit}" if unit else label for label, unit, _ in metrics.values()]


def cells(values: Mapping[str, Any], metrics: Mapping[str, tuple[str, str, str]]) -> list[str]:
    return [format(values[key], style) for key, (_, _, style) in metrics.items()]


def surface_table(summary: Mapping[str, Any]) -> Cells:
    rows = [
        [name, values["correlation"], *cells(values, SURFACE_METRICS)] for name, values in summary["surfaces"].items()
    ]
    return ["Surface", "Correlation", *headings(SURFACE_METRICS)], rows


def zone_table(summary: Mapping[str, Any]) -> Cells:
    groups = [*summary["zones"].items(), *([("all zones", summary["building"])] if len(summary["zones"]) > 1 else [])]
    return ["Zone", *headings(LOAD_METRICS)], [[name, *cells(values, LOAD_METRICS)] for name, values in groups]


def as_text(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Aligned columns, with the units of the header on a line of their own."""
    names, units = zip(*(heading.partition(", ")[::2] for heading in header), strict=True)
    lines = [names, *([units] if any(units) else []), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join(
        "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip() for line in lines
    )


def error_table(errors: Mapping[str, Any]) -> Cells:
    rows = [
        [
            key.replace("_", "-"),
            *(
                (str(e["rows"]), f"{e['rms']:.3g}", f"{e['mean_percent']:.2f}", f"{e['max_percent']:.2f}")
                if e
                else "----"
            ),
        ]
        for key, e in errors.items()
    ]
    return ["Error in h", "Rows", "RMS, W/m²K", "Mean, %", "Largest, %"], rows
