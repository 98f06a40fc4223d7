"""The runs that one study needs, and how their results come together."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from chtc import Correlation
from chtc._for_harness import PathLike
from chtc_harness._advice.auto import as_advised
from chtc_harness._advice.cases import advise_on, wind_of
from chtc_harness._advice.credible import Choice, credible_choices
from chtc_harness._case.case import Case, Surface
from chtc_harness._case.climate import Climate
from chtc_harness._case.weather_keys import load_weather
from chtc_harness._compare import runs
from chtc_harness._compare.ranking import absorptance_variants, rankings
from chtc_harness._engine.sweep import Task
from chtc_harness._results.errors import FEWEST_SLOTS
from chtc_harness._results.measurements import Measurements, read_measurements
from chtc_harness._results.study import Study, Summary
from chtc_harness._results.words import listed
from chtc_harness._weather.records import DAY


class Plan:
    """``study`` is filled in once ``tasks`` are all done. With ``drawn`` its plot is then made at once."""

    def __init__(
        self,
        study: Study,
        case: Case,
        *,
        weather: PathLike | None,
        measured: PathLike | None,
        correlations: Sequence[Correlation],
        drawn: bool,
    ) -> None:
        self.study, self.case, self.drawn = study, case, drawn
        self.weather_file, self.measured_file = weather, measured
        self.correlations = {correlation.name: correlation for correlation in correlations}
        self.measurements: Measurements | None = None
        self.results: dict[str, Summary] = {}
        self.waiting = 0

    def tasks(self) -> list[Task]:
        """Reads the weather, which only the tasks keep."""
        weather = load_weather(self.case, self.weather_file)
        climate = Climate(self.case, weather)
        self.study.notes = list(weather.repairs)
        self.study.remarks += [*self.case.notes, *climate.notes]
        if for_rooms := [name for name, c in self.correlations.items() if c.kind == "interior"]:
            self.study.remarks.append(f"Made for rooms, and so blind to the wind: {listed(for_rooms)}.")
        if self.measured_file is not None:
            self.measurements = read_measurements(self.measured_file, self.case, climate)
            self.study.remarks += self.measurements.notes
            if np.ptp(self.measurements.time) < FEWEST_SLOTS * DAY:
                self.study.remarks.append(
                    f"With under {FEWEST_SLOTS} days of measurements, the ties are a rough guide."
                )
        self._choose_sets(climate)
        order = partial(
            runs.Order,
            study_key=runs.study_key(self.case, weather, self.measurements),
            weather=weather,
            measurements=self.measurements,
            among=list(self.correlations.values()),
        )
        orders = [order(name=name, case=case) for name, case in self._cases()]
        self.waiting = len(orders)
        return [
            Task(
                key=order.key,
                work=partial(runs.carry_out, order),
                succeeded=partial(self._record, self.results, order.name),
                failed=partial(self._record, self.study.failures, order.name),
            )
            for order in orders
        ]

    def _choose_sets(self, climate: Climate) -> None:
        study, wind = self.study, wind_of(climate)
        for advice in advise_on(self.case, wind):
            study.advised[advice.surface], study.credible[advice.surface] = advice.advised, list(advice.credible)
        asked_for = {key: [n for n in names if n in self.correlations] for key, names in study.credible.items()}
        parameters = {surface.name: surface.parameters for surface in self.case.exterior}
        study.credible_choices = credible_choices(asked_for, parameters, wind, every_pair=not self.case.zones)

    def _cases(self) -> Iterator[tuple[str, Case]]:
        for name in self.correlations:
            case = self._under(dict.fromkeys(self.study.credible, name))
            yield name, case
            if self.measurements:
                yield from absorptance_variants(name, case, self.measurements)
        if self.case.zones:  # without zones the surfaces are independent, and the runs above hold all there is to know
            for label, choice in self.study.credible_choices.items():
                if label not in self.correlations:
                    yield label, self._under(choice)

    def _under(self, choice: Choice) -> Case:
        def settled(surface: Surface) -> Surface:
            if surface.name not in choice:
                return surface
            correlation = self.correlations[choice[surface.name]]
            if correlation.name in self.study.credible[surface.name]:
                return as_advised(surface, correlation)
            return replace(surface, correlation=correlation)

        return replace(self.case, surfaces=tuple(map(settled, self.case.surfaces)))

    def _record(self, outcomes: dict[str, Any], name: str, outcome: Summary | str) -> None:
        outcomes[name] = outcome
        self.waiting -= 1
        if not self.waiting:
            self._finish()

    def _finish(self) -> None:
        study, results = self.study, self.results
        study.runs = {name: results[name] for name in self.correlations if name in results}
        for label, choice in study.credible_choices.items():
            if label in results:
                study.credible_runs[label] = results[label]
            elif not self.case.zones and set(choice.values()) <= results.keys():
                surfaces = {surface: results[name]["surfaces"][surface] for surface, name in choice.items()}
                study.credible_runs[label] = {"surfaces": surfaces}
        if self.measurements and study.runs:
            study.rankings = rankings(list(study.runs), results, self.case, self.measurements)
            study.remarks += study.runs[study.rankings[0].best]["doubts"]
            self.measurements = None  # memory must not grow with the sweep
        if self.drawn and study.runs:  # now, while the workers are still busy
            from chtc_harness._pages.comparison import draw

            draw(study)
