"""The plots of ``chtc run``."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from chtc import wind
from chtc._for_harness import is_roof
from chtc_harness._case.case import Surface
from chtc_harness._pages import plots
from chtc_harness._pages.plots import BLUE, GREEN, ORANGE, PURPLE
from chtc_harness._results.run import Run

_MOST_PLOTTED = 12
_DAY_AXIS = "Day from 1 January"


class Plots:
    def __init__(self, result: Run) -> None:
        self.result, self.climate = result, result._climate
        self.surfaces = result._case.exterior[:_MOST_PLOTTED]
        span = (result.time[-1] - self.climate.time[0]) / 86_400
        self.bin = self.climate.step if span <= 3 else 3600 * 3 if span <= 15 else 86_400 * np.ceil(span / 400)
        self.starts = np.flatnonzero(np.diff((result.time - self.climate.step) // self.bin, prepend=-1))
        self.days = result.time[self.starts] / 86_400 + 1

    def mean(self, values: np.ndarray) -> np.ndarray:
        return np.add.reduceat(values, self.starts, dtype=float) / np.diff(self.starts, append=values.size)

    def panels(self, unit: str) -> tuple[Any, list[tuple[Any, Surface, dict[str, np.ndarray]]]]:
        figure, axes = plots.grid(len(self.surfaces), sharey=True)
        for i, (ax, surface) in enumerate(zip(axes, self.surfaces, strict=True)):
            ax.set_title(plots.short(surface.name))
            ax.set_ylabel("" if i % 3 else unit)
            ax.locator_params(nbins=5)
        return figure, [(ax, s, self.result.surfaces[s.name]) for ax, s in zip(axes, self.surfaces, strict=True)]

    def temperatures(self) -> str:
        figure, panels = self.panels("°C")
        for ax, _, series in panels:
            for values, colour, label in (
                (series["temp_surface"], ORANGE, "surface"),
                (self.climate.temp_air[1:], BLUE, "air"),
            ):
                low, high = np.minimum.reduceat(values, self.starts), np.maximum.reduceat(values, self.starts)
                ax.fill_between(self.days, low, high, color=colour, alpha=0.6, linewidth=0.6, label=label)
            ax.set_xlabel(_DAY_AXIS)
        return plots.svg(figure, "Surface and air temperatures", panels[0][0])

    def coefficients(self) -> str:
        figure, (by_speed, by_direction) = plots.grid(2, height=3.0)
        speed, direction = self.climate.wind_speed[1:], self.climate.wind_direction[1:] % 360
        dry = np.ones(speed.size, dtype=bool) if not self.result._case.rain else self.climate.rain[0][1:] == 0

        def binned(ax: Any, x: np.ndarray, width: float, h: np.ndarray, where: np.ndarray, **style: Any) -> None:
            bins = (x[where] / width).astype(int)
            counts = np.bincount(bins)
            ax.plot(*(np.bincount(bins, y[where])[counts > 0] / counts[counts > 0] for y in (x, h)), **style)

        for i, surface in enumerate(self.surfaces):
            h, p = self.result.surfaces[surface.name]["h"], surface.parameters
            windward = (wind.incidence(direction, p["azimuth"]) <= 90) | is_roof(p["tilt"])
            binned(by_speed, speed, 0.5, h, dry & windward, color=f"C{i}", label=f" {plots.short(surface.name)}")
            binned(by_speed, speed, 0.5, h, dry & ~windward, color=f"C{i}", linestyle="--")
            binned(by_direction, direction, 15, h, dry & (speed > 0), color=f"C{i}")
        by_speed.set(
            xlabel="Station wind speed, m/s", ylabel="Mean h, W/m²K", title="Windward solid, leeward dashed", ylim=0
        )
        by_direction.set(xlabel="Wind direction", xlim=(0, 360), title="Over all wind speeds", ylim=0)
        by_direction.set_xticks(range(0, 361, 90), ["N", "E", "S", "W", "N"])
        return plots.svg(figure, "h against wind speed and direction", by_speed)

    def fluxes(self) -> str:
        figure, panels = self.panels("W/m² into the face")
        slot = (self.result.time % 86_400 // max(1800, self.climate.step)).astype(int)
        counts = np.bincount(slot)
        hours = np.bincount(slot, self.result.time % 86_400)[counts > 0] / counts[counts > 0] / 3600
        terms = {
            "q_solar": (1, ORANGE, "absorbed sun"),
            "q_conv": (-1, BLUE, "convection"),
            "q_longwave": (-1, PURPLE, "long-wave"),
            "q_inside": (-1, GREEN, "from the room"),
        }
        for ax, _, series in panels:
            for name, (sign, colour, label) in terms.items():
                ax.plot(
                    hours,
                    sign * np.bincount(slot, series[name])[counts > 0] / counts[counts > 0],
                    color=colour,
                    label=label,
                )
            ax.set(xlabel="Hour of the mean day", xticks=range(0, 25, 6))
        return plots.svg(figure, "Flux balance over the mean day", panels[0][0])

    def ranges(self) -> str:
        count = len(self.surfaces)
        figure, (ax,) = plots.grid(1, height=0.5 + 0.4 * count, left=0.16)
        for i, surface in enumerate(self.surfaces):
            outside = 1 - self.mean(self.result.surfaces[surface.name]["in_range"])
            ax.fill_between(self.days, -i, 0.8 - i, color="#eef1f4", linewidth=0)
            ax.fill_between(
                self.days,
                -i,
                0.8 * np.where(outside > 0, np.maximum(outside, 0.15), 0) - i,
                color=ORANGE,
                linewidth=0,
                step="mid",
            )
        ax.set_yticks(0.4 - np.arange(count), [plots.short(surface.name) for surface in self.surfaces])
        ax.set(
            xlabel=_DAY_AXIS,
            title="Share of the time outside the range; a full bar is all of it, and short spells are enlarged",
        )
        ax.grid(False)
        return plots.svg(figure, "When each correlation was outside its range")

    def loads(self) -> str:
        figure, (ax,) = plots.grid(1, height=2.4)
        for load, colour in (("heating", ORANGE), ("cooling", BLUE)):
            power = np.sum([series[load] for series in self.result.zones.values()], axis=0)
            ax.plot(self.days, self.mean(power) / 1000, color=colour, label=load)
        ax.set(xlabel=_DAY_AXIS, ylabel="Mean power, kW")
        return plots.svg(figure, "Heating and cooling", ax)

    def reasons(self) -> Iterator[str]:
        climate = self.climate
        for surface in self.surfaces:
            series = self.result.surfaces[surface.name]
            at = ~series["in_range"]
            if outside := np.count_nonzero(at):
                found = surface.chosen.why_out_of_range(
                    wind_speed=climate.wind_speed[1:][at],
                    wind_direction=climate.wind_direction[1:][at],
                    temp_surface=np.clip(series["temp_surface"][at], -100, 173),
                    temp_air=climate.temp_air[1:][at],
                    **surface.parameters,
                )
                sentences = " ".join(f"{reason[0].upper()}{reason[1:]}." for reason in found)
                yield f"{surface.name}, {surface.chosen.name}, {outside:,} steps. {sentences}"
