"""What ``run`` returns, and its files."""

from pathlib import Path

from chtc._for_harness import PathLike, staged, write
from chtc_harness._files.writing import versions, write_json, write_series
from chtc_harness._results.run import Run


class Result(Run):
    """``surfaces[name][column]`` and ``zones[name][column]`` are arrays over ``time``, as in the CSV files."""

    def write(self, out: PathLike) -> Path:
        """Write surfaces.csv, summary.json, report.html, and loads.csv if there are zones: all or nothing."""
        from chtc_harness._run.page import page

        with staged(out, replaces=["loads.csv"]) as folder:
            for file, groups in (("surfaces.csv", self.surfaces), ("loads.csv", self.zones)):
                if groups:
                    columns = {
                        f"{name}.{key}": values for name, group in groups.items() for key, values in group.items()
                    }
                    write_series(folder / file, {"time": self.time, **columns})
            write_json(folder / "summary.json", {**self.summary, "versions": versions()})
            write(folder / "report.html", page(self))
        return Path(out)
