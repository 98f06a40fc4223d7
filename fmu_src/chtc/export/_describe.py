"""A correlation's metadata as rows of text, for the terminal, the docs, FMUs and Modelica."""

import html

from chtc._correlation import Correlation
from chtc._files import printable

_EXPERIMENTS = {
    "flat_plate": "flat plates",
    "full_scale": "measurements on a building",
    "cfd": "CFD at building scale",
    "scale_model": "a model a few centimetres to decimetres high",
    "chamber": "test chambers",
    "unstated": "not stated",
    "fitted": "the user's own data",
}
SYMBOLS = "h is in W/m²K. ΔT is surface minus air temperature, and θ the angle between the wind and the outward normal."
_CALM_AIR = "Forced convection only: h is zero. With add_natural it is (h² + hn²)^0.5, where hn is that of walton."


def _recommendation(c: Correlation) -> str:
    if c.recommended_storeys is None:
        return ""
    fewest, most = c.recommended_storeys
    return f"for {fewest} to {most} storeys" if most > 1 else "for one storey"


def _faces(c: Correlation) -> str:
    tilts = " or ".join(limit.span for limit in c._entry.tilts())
    return ", ".join(c.faces) + (f"; at a tilt of {tilts}" if tilts else "")


def rows(c: Correlation) -> list[tuple[str, str]]:
    """(label, text) for everything that is known about a correlation."""
    found = [
        ("Formula", c.equation),
        ("Source", c.source + ("" if c.in_papers else " (not checked against an original publication)")),
        ("Based on", "; ".join(filter(None, (_EXPERIMENTS[c.experiment], c.building)))),
        ("Reference wind", f"{c.reference_wind}: {c.reference_wind_description}" if c.reference_wind else "none"),
        ("Reliability", "" if c.group == "fitted" else f"{c.reliability.replace('_', ' ')}. {c.reliability_reason}"),
        ("Recommended", _recommendation(c)),
        *(("Error band", band) for band in c.error_bands),
        ("Faces", _faces(c)),
        ("Ranges", "; ".join(c.ranges if c.range_stated else ("not stated", *c.ranges))),
        ("Calm air", _CALM_AIR if c.forced_only else ""),
        ("Accounts for", ", ".join(c.factors) or "nothing"),
        ("Inputs", ", ".join(c.inputs) or "none"),
        ("Parameters", ", ".join(c.parameters) or "none"),
        ("Programs", ", ".join(c.programs)),
        *(("Note", note) for note in c.notes),
        *(("Conflict", conflict) for conflict in c.conflicts),
    ]
    return [(label, printable(text)) for label, text in found if text]


def escape(text: str) -> str:
    """Text as pure ASCII HTML, with nothing left that a Modelica string would mind."""
    return html.escape(printable(text)).replace("\\", "&#92;").encode("ascii", "xmlcharrefreplace").decode()


def html_table(table: list[tuple[str, ...]] | list[tuple[str, str]]) -> str:
    """A table whose first column is the heading of each row."""
    lines = (
        f"<tr><th>{escape(row[0])}</th>{''.join(f'<td>{escape(x)}</td>' for x in row[1:])}</tr>\n" for row in table
    )
    return f"<table>\n{''.join(lines)}</table>"


def html_fragment(c: Correlation) -> str:
    return f"<p>{escape(c.title)}. {escape(SYMBOLS)}</p>\n{html_table(rows(c))}"
