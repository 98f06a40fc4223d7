"""Rewrite everything that is derived from the catalogue: the Modelica packages, and the reference in docs/."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

import chtc
from chtc._quantities import INPUTS, PARAMETERS
from chtc.export import _describe, _library, _modelica
from chtc.export._archive import digest

DOCS = Path(__file__).parents[1] / "docs"
NOTICE = "Generated from the catalogue by `make generate`. Do not edit."
SECTIONS = {
    "Flat plates and design rules": lambda c: c.group == "published" and c.experiment in ("flat_plate", "unstated"),
    "Measured on buildings": lambda c: c.group == "published" and c.experiment == "full_scale",
    "From CFD": lambda c: c.group == "published" and c.experiment == "cfd",
    "Scale models": lambda c: c.experiment == "scale_model",
    "As other programs implement them": lambda c: c.group == "program",
    "Interior": lambda c: c.group == "interior",
}
INTRODUCTION = f"""{_describe.SYMBOLS} A wall is windward for θ ≤ 90°. A roof is tilted 45° or less. Rf is the
roughness multiplier: 2.17, 1.67, 1.52, 1.13, 1.11 and 1.00, from `very_rough` to `very_smooth`. hn is
[Walton's natural convection](#walton), P and A the surface's perimeter and area. [python.md](python.md) gives the
rules that hold for all entries. The plots use the default parameters and ΔT = 10 K.

Two rows of Table 2 in Defraeye et al. (2011) have no entry. Meinders et al. give no coefficient. Natarajan and Chyu's
formula for 45°, as printed, is seven times their value for 0°.

Sources:

- Mirsadeghi, Cóstola, Blocken and Hensen (2013), "the review": Review of external convective heat transfer coefficient
  models in building energy simulation programs: implementation and uncertainty.
- Defraeye, Blocken and Carmeliet (2011): Convective heat transfer coefficients for exterior building surfaces: existing
  correlations and CFD modelling.
- Montazeri and Blocken (2018), on windward facades; Xue et al. (2022), on response surfaces;
  Awbi (1998), on room surfaces.

Older works are cited through these five. An entry that was taken from another program says so.
"""


def curves(correlations: list[chtc.Correlation]) -> dict[tuple[str, str], tuple[np.ndarray, dict[str, np.ndarray]]]:
    """(title, x label) → x, and h by name."""
    speed, theta, delta_t = np.linspace(0, 12, 61), np.linspace(0, 180, 181), np.linspace(0, 30, 61)
    panels = {
        ("Windward, θ = 0°", "Station wind, m/s"): (speed, {"wind_speed": speed, "wind_direction": 180}),
        ("Leeward, θ = 180°", "Station wind, m/s"): (speed, {"wind_speed": speed, "wind_direction": 0}),
        ("At 10 m/s", "θ, degrees"): (theta, {"wind_speed": 10, "wind_direction": 180 + theta}),
    }
    if correlations[0].kind == "interior":
        faces = {"Wall": 90, "Warm floor": 0, "Warm ceiling": 180}
        panels = {
            (face, "ΔT, K"): (delta_t, {"temp_surface": 20 + delta_t, "tilt": tilt}) for face, tilt in faces.items()
        }
    return {
        key: (x, {c.name: c(**{"temp_surface": 30, "temp_air": 20, **arguments}) for c in correlations})
        for key, (x, arguments) in panels.items()
    }


def plots() -> dict[Path, tuple[str, dict]]:
    """Each plot's file, the line that identifies its data, and the data."""
    found = {}
    for title, belongs in SECTIONS.items():
        data = curves(members(belongs))
        values = (
            f"{key}{name}{np.round(h + 1.234e-7, 2).tolist()}"
            for key, (_, lines) in data.items()
            for name, h in lines.items()
        )
        found[DOCS / image(title)] = f"<!-- {NOTICE} Data: {digest(values)[:16]} -->", data
    return found


def draw(path: Path, stamp: str, data: dict) -> None:
    from chtc_harness._pages import plots as page

    with page.plotting():
        figure, axes = page.grid(3, height=3.4, sharey=True)
        figure.subplots_adjust(right=0.77, top=0.92)
        for ax, ((title, label), (x, lines)) in zip(axes, data.items(), strict=True):
            for i, (name, h) in enumerate(lines.items()):
                ax.plot(x, h, color=f"C{i % 10}", linestyle="-" if i < 10 else "--", label=name)
            ax.set(title=title, xlabel=label)
        axes[0].set(ylabel="h, W/m²K", ylim=0)
        axes[-1].legend(loc="upper left", bbox_to_anchor=(1.02, 1.05))
        path.write_text(f"{stamp}\n{page.svg(figure, path.stem)}", encoding="utf-8")


def members(belongs: Callable[[chtc.Correlation], bool]) -> list[chtc.Correlation]:
    return [c for c in map(chtc.get, chtc.names()) if belongs(c)]


def image(title: str) -> str:
    return f"img/{title.lower().replace(' ', '_')}.svg"


def reference() -> str:
    parts = [f"<!-- {NOTICE} -->\n\n# The correlations\n\n{INTRODUCTION}\n## Inputs and parameters\n"]
    rows = "".join(
        f"| `{q.name}` | {', '.join(q.choices) or q.unit} | {'' if q in INPUTS else q.default} | {q.description} |\n"
        for q in (*INPUTS, *PARAMETERS)
    )
    parts.append(f"| Name | Unit or choices | Default | Meaning |\n|---|---|---|---|\n{rows}")
    for title, belongs in SECTIONS.items():
        links = ", ".join(f"[{c.name}](#{c.name})" for c in members(belongs))
        parts.append(f"## {title}\n\n{links}\n\n![h for these correlations]({image(title)})\n")
        for c in members(belongs):
            facts = "".join(f"- **{label}:** {text}\n" for label, text in _describe.rows(c))
            parts.append(f"### {c.name}\n\n{c.title}\n\n{facts}")
    return "\n".join(parts)


if __name__ == "__main__":
    _modelica.generate_into(_library.library_path(), ())
    (DOCS / "correlations.md").write_text(reference(), encoding="utf-8")
    for path, (stamp, data) in plots().items():
        draw(path, stamp, data)
