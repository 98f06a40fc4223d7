"""What ``compare`` returns, and its files."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from chtc._for_harness import PathLike, staged, write
from chtc_harness._files.writing import versions, write_json, write_rows
from chtc_harness._results.metrics import DEGREE_HOURS, LOAD_METRICS, SURFACE_METRICS
from chtc_harness._results.remarks import on_study
from chtc_harness._results.study import AS_GIVEN, Study, whole_building

FORMAT_VERSION = 1
FILES = ("comparison.csv", "zones.csv", "spread.json", "report.html")
"""All that a comparison may write or remove in its folder."""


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
    }


@dataclass
class Comparison:
    """The result of ``compare``. ``rows`` and ``zones`` are those of comparison.csv and zones.csv."""

    studies: list[Study]

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [row for study in self.studies for row in _surface_rows(study)]

    @property
    def zones(self) -> list[dict[str, Any]]:
        return [row for study in self.studies for row in _load_rows(study)]

    @property
    def failures(self) -> list[str]:
        return [
            f"{s.case} on {s.weather}, {name}: {reason}" for s in self.studies for name, reason in s.failures.items()
        ]

    def write(self, out: PathLike) -> Path:
        """Write spread.json, report.html, and each table that has rows: all or nothing."""
        from chtc_harness._pages.comparison import page

        studies = [_spread_entry(study) for study in self.studies]
        with staged(out, replaces=FILES) as folder:
            for file, rows in (("comparison.csv", self.rows), ("zones.csv", self.zones)):
                if rows:
                    write_rows(folder / file, rows)
            write_json(
                folder / "spread.json", {"format_version": FORMAT_VERSION, "versions": versions(), "studies": studies}
            )
            write(folder / "report.html", page(self.studies, self.failures))
        return Path(out)
