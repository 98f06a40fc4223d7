"""Use chtc on a release's stored files, through public names alone, so that this runs on any release.

tools/record_release.py keeps what the release itself gave. The tests compare today's answers with that.
"""

import csv
import functools
import io
import json
import zipfile

import numpy as np

import chtc
import chtc.export
import chtc_harness
from release import interface
from release.interface import command, members, shape
from release.modelica_classes import public_classes

FORMS = ("power", "linear", "polynomial", "rsm", "svr", "natural")
# The case file and the engine.
RUNS = {
    "cube_cosim": ("cube.toml", "cosim"),
    "cube_native": ("cube.toml", "native"),
    "case600": ("case600.toml", "native"),
    "every_key": ("every_key.toml", "native"),
}
# What each FMU is built from, and the options with which its baseline was recorded.
BASELINES = {
    "wall": ("wall", "--weather", "weather.epw", "--set", "emissivity=0.5"),
    "facade": ("facade", "--weather", "weather.epw", "--set", "azimuth=250", "--set", "terrain=urban"),
    "mapped": ("fitted", "--weather", "weather.epw", "--map", "T_air=T_surface:K", "--map", "T_surface=T_air"),
    "sweep": ("fitted", "--set", "wind_at=station", "--set", "tilt=90", "--set", "centre_height=5"),
}
_SAMPLES = 24
_NOT_FIGURES = {"energy_balance_residual", "share_out_of_range", "correlation", "construction"}


def _columns(path):
    with path.open(encoding="utf-8") as file:
        return {name: {} for name in next(csv.reader(file))}


def _files(folder):
    """The files that a command wrote, with their keys or columns."""
    readers = {".csv": _columns, ".json": lambda path: shape(json.loads(path.read_bytes())), ".html": lambda _: {}}
    return {path.name: readers[path.suffix](path) for path in sorted(folder.iterdir()) if path.suffix in readers}


def _digits(values):
    return [float(f"{value:.10g}") for value in values]


class Usage:
    """``stored`` is a release's folder, and ``scratch`` takes the outputs. Each run and build is done once."""

    def __init__(self, stored, scratch):
        self.stored, self.scratch, self.weather = stored, scratch, stored / "weather.epw"
        self.run, self.fmu = functools.cache(self._run), functools.cache(self._fmu)

    def _run(self, name):
        file, engine = RUNS[name]
        weather = None if name == "every_key" else self.weather
        return chtc_harness.run(self.stored / file, weather=weather, engine=engine, jobs=1)

    def _fmu(self, name):
        names, options = {
            "fitted": (self.stored / "power.json", {}),
            "python": ("doe2_energyplus", {}),
            "native": ("doe2_energyplus", {"native": True}),
            "interior": ("walton", {}),
            "wall": ("wall", {}),
            "facade": ("facade", {}),
            "facade_in_rain": ("facade", {"case": self.stored / "every_key.toml", "surface": "shed"}),
        }[name]
        return chtc_harness.build(names, self.scratch / name, **options)[0]

    def results(self, name):
        """Samples of each series, and the figures of the summary. Which inputs a source covers may be corrected."""
        result = self.run(name)
        rows = np.linspace(0, result.time.size - 1, _SAMPLES).astype(int)
        found = {"time": result.time[rows]}
        for owner, series in (result.surfaces | result.zones).items():
            found |= {f"{owner}.{key}": values[rows] for key, values in series.items() if key != "in_range"}
        for group in ("surfaces", "zones"):
            for figures in result.summary.get(group, {}).values():
                for key in figures.keys() - _NOT_FIGURES:
                    if isinstance(figures[key], float | int):
                        found.setdefault(f"{group}: {key}", []).append(figures[key])
        found |= {f"building: {key}": [value] for key, value in result.summary.get("building", {}).items()}
        return {key: _digits(found[key]) for key in sorted(found)}

    def fitted_values(self, form):
        """On every face, within the data and beyond it."""
        return _digits(
            chtc.get(self.stored / f"{form}.json")(
                wind_speed=[0.5, 2, 3, 5, 8, 20, 4, 4],
                wind_direction=[180, 200, 260, 330, 0, 150, 180, 180],
                temp_surface=[12, 30, 18, 25, 4, 60, 22, 3],
                temp_air=10,
                tilt=[90, 90, 90, 90, 90, 90, 0, 0],
                facade_width=[10, 15, 20, 25, 30, 90, 10, 10],
                building_height=[30, 25, 20, 15, 10, 90, 10, 10],
                width=3,
                height=2,
            )
        )

    def python(self):
        cube = self.stored / "cube.toml"
        advice = chtc_harness.advise(cube, weather=self.weather)[0]
        check = chtc_harness.check(self.fmu("python"), "doe2_energyplus", weather=self.weather)
        fit = chtc_harness.fit(self.stored / "measured.csv", "power")
        returned = {
            "get": chtc.get("doe2"),
            "run": self.run("case600"),
            "read_weather": chtc_harness.read_weather(self.weather),
            "advise": advice,
            "advise: a candidate": advice.candidates[0],
            "compare": self._comparison,
            "compare: a study": self._comparison.studies[0],
            "check": check,
            "check: a finding": check.findings[0],
            "fit": fit,
        }
        found = {f"what {name} returns": members(value) for name, value in returned.items()}
        return interface.python_names() | found | {"the errors of a fit": shape(fit.errors)}

    def commands(self):
        return interface.commands()

    def fmus(self):
        found = {
            name: interface.fmu(self.fmu(name))
            for name in ("python", "native", "interior", "fitted", "wall", "facade", "facade_in_rain")
        }
        ssp = chtc_harness.write_ssp(self.stored / "cube.toml", self.scratch / "cube.ssp", weather=self.weather)
        with zipfile.ZipFile(ssp) as archive:
            weather = next(name for name in archive.namelist() if "weather" in name)
            return found | {"weather in an SSP archive": interface.fmu(io.BytesIO(archive.read(weather)))}

    def modelica(self):
        return public_classes(chtc.export.write_library(self.scratch / "library", [self.stored / "power.json"]))

    def outputs(self):
        cube, weather = self.stored / "cube.toml", self.scratch / "weather" / "weather.csv"
        printed = {
            "list": command("list", "--json"),
            "show": command("show", "doe2", "--json"),
            "eval": command("eval", "iso6946", "--wind-speed", 3, "--json"),
            "weather": command("weather", self.weather, "--out", weather, "--json"),
            "advise": command("advise", cube, "--weather", self.weather, "--json"),
        }
        return {f"chtc {name} --json": shape(json.loads(text)) for name, text in printed.items()} | {
            "chtc weather --out": _columns(weather),
            "the files of run": _files(self.run("case600").write(self.scratch / "run")),
            "the files of compare": _files(self._comparison.write(self.scratch / "compare")),
        }

    @functools.cached_property
    def _comparison(self):
        case = self.stored / "case600.toml"
        return chtc_harness.compare(case, correlations=["doe2_energyplus"], weather=self.weather, jobs=1)


PARTS = ("python", "commands", "fmus", "modelica", "outputs")
