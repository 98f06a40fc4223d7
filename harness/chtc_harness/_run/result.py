"""What ``run`` returns, and its files."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from chtc._for_harness import PathLike, staged, write
from chtc_harness._files.writing import versions, write_json, write_rows, write_series
from chtc_harness._results.errors import Pairs, measured_row
from chtc_harness._results.folder import MEASURED_CSV, check_folder, is_ours, stale
from chtc_harness._results.run import Run, Series
from chtc_harness._run.painter import Painter, in_this_process

FILES = ("surfaces.csv", "loads.csv", "summary.json", "report.html")
_WEATHER_CSV, _BESIDE_THE_USERS = "weather.csv", "weather_of_run.csv"
_WEATHER_FIELDS = ("temp_air", "temp_dew", "temp_sky", "wind_speed", "wind_direction")


def weather_file(out: PathLike) -> str:
    """Its name, which gives way to a user's own weather.csv."""
    path = Path(out) / _WEATHER_CSV
    ours = is_ours(path, ",".join(("time", *_WEATHER_FIELDS)) + "\n") and path.with_name("summary.json").exists()
    return _BESIDE_THE_USERS if path.exists() and not ours else _WEATHER_CSV


def _columns(groups: dict[str, Series]) -> Series:
    return {f"{name}.{key}": values for name, group in groups.items() for key, values in group.items()}


@dataclass
class Result(Run):
    """``surfaces[name][column]`` and ``zones[name][column]`` are arrays over ``time``, as in the CSV files."""

    _measured: Sequence[Pairs] = ()
    _inputs: Sequence[Any] = ()

    @property
    def weather(self) -> Series:
        """The columns of weather.csv, over ``time``: in °C, m/s and degrees."""
        found = {name: getattr(self._climate, name)[1:] for name in _WEATHER_FIELDS}
        return found | {"wind_direction": found["wind_direction"] % 360}

    def write(self, out: PathLike) -> Path:
        """Write surfaces.csv, weather.csv, summary.json and report.html, all or nothing.

        With zones there is loads.csv too, and with measurements measured.csv.
        """
        return self._write(out, in_this_process)

    def _write(self, out: PathLike, paint: Painter) -> Path:
        weather_csv = weather_file(out)
        check_folder(out, [*FILES, weather_csv], self._inputs, measured=bool(self._measured))
        note = f"The folder has a weather.csv of your own, so the run's weather is in {weather_csv}."
        if weather_csv != _WEATHER_CSV and note not in self.summary["notes"]:
            self.summary["notes"].append(note)
        page = paint(self, self._measured)
        tables = {"surfaces.csv": _columns(self.surfaces), "loads.csv": _columns(self.zones), weather_csv: self.weather}
        with staged(out, replaces=["loads.csv", *stale(out)]) as folder:
            for file, columns in tables.items():
                if columns:
                    write_series(folder / file, {"time": self.time, **columns})
            if self._measured:
                write_rows(folder / MEASURED_CSV, self._measured_rows())
            write_json(folder / "summary.json", {**self.summary, "versions": versions()})
            write(folder / "report.html", page())
        return Path(out)

    def _measured_rows(self) -> list[dict[str, Any]]:
        return [
            measured_row(self.summary["surfaces"][surface]["correlation"], surface, by_field)
            for surface, by_field in self.summary["measured"]["surfaces"].items()
        ]
