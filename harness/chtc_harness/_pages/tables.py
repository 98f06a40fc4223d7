"""Tables of results as text cells, for the terminal and the reports alike."""

from collections.abc import Mapping, Sequence
from typing import Any

from chtc._for_harness import printable

Cells = tuple[list[str], list[list[str]]]


def as_text(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Aligned columns, with the units of the header on a line of their own."""
    names, units = zip(*(heading.partition(", ")[::2] for heading in header), strict=True)
    lines = [names, *([units] if any(units) else []), *([printable(cell) for cell in row] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join(
        "  ".join(cell.ljust(width) for cell, width in zip(line, widths, strict=True)).rstrip() for line in lines
    )


def error_table(errors: Mapping[str, Any]) -> Cells:
    def figures(e: Mapping[str, Any] | None) -> list[str]:
        return (
            [str(e["rows"]), f"{e['rms']:.3g}", f"{e['mean_percent']:.2f}", f"{e['max_percent']:.2f}"]
            if e
            else ["-"] * 4
        )

    rows = [[key.replace("_", "-"), *figures(e)] for key, e in errors.items()]
    return ["Error in h", "Rows", "RMS, W/m²K", "Mean, %", "Largest, %"], rows
