"""What ``compare`` returns, and its files."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any

from chtc._for_harness import PathLike, staged, write
from chtc_harness._files.writing import versions, write_json, write_rows
from chtc_harness._results.errors import QUANTITIES, measured_row
from chtc_harness._results.folder import MEASURED_CSV, check_folder, stale
from chtc_harness._results.metrics import DEGREE_HOURS, LOAD_METRICS, SURFACE_METRICS
from chtc_harness._results.ranking import ABSORPTANCE_CHANGES, Ranking
from chtc_harness._results.remarks import on_study
from chtc_harness._results.study import AS_GIVEN, Study, whole_building

FORMAT_VERSION = 1
FILES = ("comparison.csv", "zones.csv", "spread.json", "report.html")
"""All that a comparison without measurements may write or remove in its folder."""


def _surface_rows(study: Study) -> Iterator[dict[str, Any]]:
    for name, run in study.runs.items():
        for surface, figures in run.get("surfaces", {}).items():
            yield {
                "correlation": name,
                "surface": surface,
                "advised": name in study.advised[surface],
                **{key: figures[key] for key in ("h_min", "h_max", *SURFACE_METRICS)},
                "case": study.case,
                "weather": study.weather,
                "credible": name in study.credible[surface],
                **{key: figures[key] for key in ("source_range", "add_natural", "includes_radiation", DEGREE_HOURS)},
            }


def _load_rows(study: Study) -> Iterator[dict[str, Any]]:
    runs = {AS_GIVEN: study.as_given, **study.runs} if study.as_given else study.runs
    for name, run in runs.items():
        if loads := run.get("building"):
            yield {
                "correlation": name,
                **{key: loads[key] for key in LOAD_METRICS},
                "case": study.case,
                "weather": study.weather,
                **{key: value for key, value in loads.items() if key not in LOAD_METRICS},
            }


def _measured_rows(study: Study) -> Iterator[dict[str, Any]]:
    """For each surface, the best first: by temperature if that was measured."""
    for surface in dict.fromkeys(ranking.surface for ranking in study.rankings):
        by_field = {ranking.quantity: ranking for ranking in study.rankings if ranking.surface == surface}
        for name, errors in next(iter(by_field.values())).errors.items():
            row = measured_row(name, surface, {key: ranking.errors[name] for key, ranking in by_field.items()})
            for (key, quantity), change in product(QUANTITIES.items(), ABSORPTANCE_CHANGES):
                varied = by_field[key].by_absorptance.get(change) if key in by_field else None
                rmse = varied.errors.get(name, {}).get("rmse") if varied else None
                row[f"{quantity.prefix}rmse_absorptance_{change}"] = rmse
            yield row | {"add_natural": errors["add_natural"], "case": study.case, "weather": study.weather}


def _verdict(ranking: Ranking) -> dict[str, Any]:
    return {
        "surface": ranking.surface,
        "quantity": ranking.quantity,
        **ranking.verdict(),
        "absorptance_changes_best": ranking.absorptance_changes_best,
        **{f"absorptance_{change}": varied.verdict() for change, varied in ranking.by_absorptance.items()},
    }


def _spread_entry(study: Study) -> dict[str, Any]:
    return {
        "case": study.case,
        "weather": study.weather,
        "notes": study.notes,
        "advised": study.advised,
        "failures": study.failures,
        "building": study.spreads(),
        "surfaces": {name: study.spreads(name) for name in study.surfaces},
        "credible": study.credible,
        "credible_runs": {
            label: {"correlations": study.credible_choices[label], **whole_building(run)}
            for label, run in study.credible_runs.items()
        },
        "remarks": list(on_study(study)),
        **({AS_GIVEN: whole_building(study.as_given)} if study.as_given else {}),
        **({"measured": list(map(_verdict, study.rankings))} if study.rankings else {}),
    }


@dataclass
class Comparison:
    """The result of ``compare``. ``rows``, ``zones`` and ``measured`` are the rows of its CSV files."""

    studies: list[Study]
    _inputs: object = field(default=None, repr=False, compare=False)

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [row for study in self.studies for row in _surface_rows(study)]

    @property
    def zones(self) -> list[dict[str, Any]]:
        return [row for study in self.studies for row in _load_rows(study)]

    @property
    def measured(self) -> list[dict[str, Any]]:
        return [row for study in self.studies for row in _measured_rows(study)]

    @property
    def failures(self) -> list[str]:
        return [
            f"{s.case} on {s.weather}, {name}: {reason}" for s in self.studies for name, reason in s.failures.items()
        ]

    def write(self, out: PathLike) -> Path:
        """Write spread.json, report.html, and each table that has rows: all or nothing."""
        from chtc_harness._pages.comparison import page

        studies = [_spread_entry(study) for study in self.studies]
        tables = {"comparison.csv": self.rows, "zones.csv": self.zones, MEASURED_CSV: self.measured}
        check_folder(out, FILES, self._inputs, measured=bool(tables[MEASURED_CSV]))
        with staged(out, replaces=[*FILES, *stale(out)]) as folder:
            for file, rows in tables.items():
                if rows:
                    write_rows(folder / file, rows)
            write_json(
                folder / "spread.json", {"format_version": FORMAT_VERSION, "versions": versions(), "studies": studies}
            )
            write(folder / "report.html", page(self.studies, self.failures))
        return Path(out)
