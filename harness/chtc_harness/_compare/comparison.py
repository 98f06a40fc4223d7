"""What ``compare`` returns, and its files."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from chtc._for_harness import PathLike, staged, write
from chtc_harness._files.writing import versions, write_json, write_rows
from chtc_harness._results.metrics import LOAD_METRICS, SURFACE_METRICS
from chtc_harness._results.study import Study

FORMAT_VERSION = 1


@dataclass
class Comparison:
    """The result of ``compare``. ``rows`` and ``zones`` are those of comparison.csv and zones.csv."""

    studies: list[Study]

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [
            {
                "correlation": name,
                "surface": surface,
                "advised": name in study.advised[surface],
                **{key: values[key] for key in ("h_min", "h_max", *SURFACE_METRICS)},
                "case": study.case,
                "weather": study.weather,
            }
            for study in self.studies
            for name, run in study.runs.items()
            for surface, values in run["surfaces"].items()
        ]

    @property
    def zones(self) -> list[dict[str, Any]]:
        return [
            {
                "correlation": name,
                **{key: run["building"][key] for key in LOAD_METRICS},
                "case": study.case,
                "weather": study.weather,
            }
            for study in self.studies
            for name, run in study.runs.items()
            if "building" in run
        ]

    @property
    def failures(self) -> list[str]:
        return [
            f"{s.case} on {s.weather}, {name}: {reason}" for s in self.studies for name, reason in s.failures.items()
        ]

    def write(self, out: PathLike) -> Path:
        """Write comparison.csv, spread.json, report.html, and zones.csv if there are zones: all or nothing."""
        from chtc_harness._pages.comparison import page

        studies = [
            {
                "case": s.case,
                "weather": s.weather,
                "notes": s.notes,
                "advised": s.advised,
                "failures": s.failures,
                "building": s.spreads(),
                "surfaces": {name: s.spreads(name) for name in s.advised},
            }
            for s in self.studies
        ]
        with staged(out, replaces=["zones.csv"]) as folder:
            for file, rows in (("comparison.csv", self.rows), ("zones.csv", self.zones)):
                if rows:
                    write_rows(folder / file, rows)
            write_json(
                folder / "spread.json", {"format_version": FORMAT_VERSION, "versions": versions(), "studies": studies}
            )
            write(folder / "report.html", page(self.studies, self.failures))
        return Path(out)
