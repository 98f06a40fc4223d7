"""The report of ``chtc compare``."""

from collections.abc import Sequence
from typing import Any

from chtc_harness._pages import plots
from chtc_harness._pages.tables import cells, headings
from chtc_harness._pages.templates import render
from chtc_harness._results.metrics import LOAD_METRICS, SURFACE_METRICS
from chtc_harness._results.study import HEADLINES, MOST_PLOTTED, Study, headline_keys


def draw(study: Study) -> str:
    """The plot of a finished study. It is kept, so that a sweep can draw it while the workers are still busy."""
    if not study._figure:
        with plots.plotting():
            study._figure = _plot(study, headline_keys(study.spreads()))
    return study._figure


def _plot(study: Study, keys: list[str]) -> str:
    wholes = {name: study.whole(name) for name in sorted(study.runs)}
    order, advised = sorted(wholes, key=lambda name: wholes[name][keys[0]]), study.advised_overall()
    figure, axes = plots.grid(len(keys), columns=4, height=0.5 + 0.17 * len(order), left=0.2)
    for ax, key in zip(axes, keys, strict=True):
        for chosen, colour, label in ((True, plots.ORANGE, "advised for this building"), (False, plots.GREY, "others")):
            rows = [i for i, name in enumerate(order) if (name in advised) == chosen]
            ax.plot([wholes[order[i]][key] for i in rows], rows, "o", color=colour, markersize=5, label=label)
        ax.set(title="{}, {}".format(*HEADLINES[key]), ylim=(-0.7, len(order) - 0.3), yticks=[])
        ax.hlines(range(len(order)), 0, 1, transform=ax.get_yaxis_transform(), color="#f0f3f6", zorder=0)
        ax.locator_params(axis="x", nbins=4)
    axes[0].set_yticks(range(len(order)), [plots.short(name) for name in order])
    return plots.svg(figure, "Results by correlation", axes[0])


def _range(found: dict[str, float] | None, style: str) -> str:
    return f"{found['min']:{style}} to {found['max']:{style}}" if found else "none"


def _answer(study: Study) -> str:
    spreads = study.spreads()
    key = headline_keys(spreads)[0]
    every, advised = spreads[key]["all"], study.advised_overall()
    return (
        f"Over {len(study.runs)} correlations, "
        f"the choice moves {HEADLINES[key][0].lower()} by ±{every['percent']:.0f} %: "
        f"least with {every['lowest']}, most with {every['highest']}. "
        + (
            f"Advised for this building: {', '.join(advised)}."
            if advised
            else "None of them is advised for this building."
        )
    )


def _section(study: Study, plotted: bool) -> dict[str, Any]:
    by_surface = [
        [name, among, *(_range(found[key][among], style) for key, (_, _, style) in SURFACE_METRICS.items())]
        for name in study.advised
        for found in [study.spreads(name)]
        for among in ("all", "advised")
    ]
    metrics = {**(LOAD_METRICS if "cooling_kwh" in study.spreads() else {}), **SURFACE_METRICS}
    by_correlation = [[name, *cells(study.whole(name), metrics)] for name in study.runs]
    return {
        "study": study,
        "answer": _answer(study),
        "plot": draw(study) if plotted else None,
        "by_surface": (["Surface", "Over", *headings(SURFACE_METRICS)], by_surface),
        "by_correlation": (["Correlation", *headings(metrics)], by_correlation),
    }


def page(studies: Sequence[Study], failures: Sequence[str]) -> str:
    finished = [study for study in studies if study.runs]
    overview = [[s.case, s.weather, "; ".join(f"{label} {size}" for label, size, _ in s.headlines())] for s in finished]
    return render(
        "_pages/comparison.html",
        title="How much the choice of correlation matters",
        failures=failures,
        overview=overview,
        sections=[_section(study, i < MOST_PLOTTED) for i, study in enumerate(finished)],
    )
