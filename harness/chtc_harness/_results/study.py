"""One case on one weather file under many correlations, and the spread of its figures."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any

from chtc_harness._results.metrics import LOAD_METRICS, SURFACE_METRICS

MOST_PLOTTED = 6
HEADLINES = {
    **{key: LOAD_METRICS[key] for key in ("cooling_kwh", "peak_cooling_kw", "heating_kwh")},
    **{
        key: SURFACE_METRICS[key]
        for key in ("heat_gain_kwh_m2", "heat_loss_kwh_m2", "temp_surface_max", "hours_below_dew_point", "h_mean")
    },
}


def spread(values: Mapping[str, float]) -> dict[str, Any] | None:
    """``percent`` is half the range over the mean: the ± of the review."""
    if not values:
        return None
    lowest, highest = min(values, key=values.__getitem__), max(values, key=values.__getitem__)
    mean, half = fmean(values.values()), (values[highest] - values[lowest]) / 2
    return {
        "min": values[lowest],
        "mean": mean,
        "max": values[highest],
        "lowest": lowest,
        "highest": highest,
        "percent": 100 * half / abs(mean) if abs(mean) > 1e-6 else 0.0,
    }


def headline_keys(spreads: Mapping[str, Any]) -> list[str]:
    """The four figures that matter most among these, the most important first."""
    return [key for key in HEADLINES if key in spreads][:4]


@dataclass
class Study:
    """One case on one weather file. ``runs`` holds the summary of each correlation that ran, ``failures`` the rest."""

    case: str
    weather: str
    notes: list[str] = field(default_factory=list)
    advised: dict[str, list[str]] = field(default_factory=dict)
    runs: dict[str, dict[str, Any]] = field(default_factory=dict)
    failures: dict[str, str] = field(default_factory=dict)
    _figure: str = field(default="", init=False, repr=False, compare=False)

    def whole(self, correlation: str) -> dict[str, float]:
        """A run's figures for the whole building: extremes, and means weighted by area."""
        run = self.runs[correlation]
        surfaces = list(run["surfaces"].values())
        areas = [surface["area"] for surface in surfaces]
        found = {key: fmean([surface[key] for surface in surfaces], areas) for key in SURFACE_METRICS}
        found["temp_surface_min"] = min(surface["temp_surface_min"] for surface in surfaces)
        found["temp_surface_max"] = max(surface["temp_surface_max"] for surface in surfaces)
        return found | run.get("building", {})

    def advised_overall(self) -> list[str]:
        """Those advised for at least half of the outside area."""

        def share(name: str) -> float:
            surfaces = self.runs[name]["surfaces"]
            return fmean([name in self.advised[key] for key in surfaces], [s["area"] for s in surfaces.values()])

        return [name for name in self.runs if share(name) >= 0.5]

    def spreads(self, surface: str | None = None) -> dict[str, dict[str, Any]]:
        """For each figure, the spread over "all" and over the "advised"; of one surface, or of the building."""
        if not self.runs:
            return {}
        figures = {name: run["surfaces"][surface] if surface else self.whole(name) for name, run in self.runs.items()}
        advised = [name for name in self.advised[surface] if name in figures] if surface else self.advised_overall()

        def over(names: Iterable[str], key: str) -> dict[str, Any] | None:
            return spread({name: figures[name][key] for name in names})

        keys = [key for key in (*LOAD_METRICS, *SURFACE_METRICS) if key in next(iter(figures.values()))]
        return {key: {"all": over(figures, key), "advised": over(advised, key)} for key in keys}

    def headlines(self) -> list[tuple[str, str, str]]:
        """The headline figures, each as a label, its spread, and a remark."""
        found = []
        spreads = self.spreads()
        for key in headline_keys(spreads):
            (label, unit, style), every, advised = HEADLINES[key], spreads[key]["all"], spreads[key]["advised"]
            size, among = (
                (f"±{(s['max'] - s['min']) / 2:.1f} K" if unit == "°C" else f"±{s['percent']:.1f} %") if s else ""
                for s in (every, advised)
            )
            remark = f"{every['min']:{style}} to {every['max']:{style}} {unit}"
            found.append(
                (label, size, remark + (f"; {among} among the advised" if len(self.advised_overall()) > 1 else ""))
            )
        return found
