"""Correlations in order of their distance from a measurement, and which of them the data cannot tell apart."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

ABSORPTANCE_CHANGES = {"lower": -0.03, "higher": 0.03}
_RESAMPLES = 2000
_CONFIDENCE = 0.95
_FEWEST_SLOTS = 4  # with fewer, resampling shows next to nothing of the scatter


@dataclass
class Ranking:
    """For one ``quantity`` of one surface, each correlation's errors with ``tied_with_best``, the best first.

    ``by_absorptance`` holds the same under each of ``ABSORPTANCE_CHANGES``. It is empty for a window.
    """

    surface: str
    quantity: str
    errors: dict[str, dict[str, Any]]
    by_absorptance: dict[str, "Ranking"] = field(default_factory=dict)

    @property
    def best(self) -> str:
        return next(iter(self.errors))

    @property
    def tied(self) -> list[str]:
        """The best among them."""
        return [name for name, errors in self.errors.items() if errors["tied_with_best"]]

    @property
    def absorptance_changes_best(self) -> bool | None:
        return any(other.best != self.best for other in self.by_absorptance.values()) if self.by_absorptance else None

    def verdict(self) -> dict[str, Any]:
        """For JSON."""
        return {"best": self.best, "rmse": self.errors[self.best]["rmse"], "tied_with_best": self.tied}


def rank(surface: str, quantity: str, errors: Mapping[str, Mapping[str, Any]]) -> Ranking:
    """``errors`` holds, for each correlation, the ``statistics`` and the ``slots`` of its pairs."""
    names = sorted(errors, key=lambda name: errors[name]["statistics"]["rmse"])
    squares = np.array([errors[name]["slots"]["squares"] for name in names])
    tied = tied_with_first(squares, np.array(errors[names[0]]["slots"]["counts"]))
    ranked = {name: {**errors[name]["statistics"], "tied_with_best": bool(tied[i])} for i, name in enumerate(names)}
    return Ranking(surface=surface, quantity=quantity, errors=ranked)


def tied_with_first(squares: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """For each row of squared errors by slot: does the 95 % interval of its RMS error, less the first row's, reach 0?

    A circular block bootstrap. Errors persist through a spell of weather, so runs of n^(1/3) slots are drawn whole,
    and the same ones for every correlation.
    """
    slots = counts.size
    if slots < _FEWEST_SLOTS:
        return np.ones(len(squares), dtype=bool)
    length = round(slots ** (1 / 3))
    starts = np.random.default_rng(0).integers(slots, size=(_RESAMPLES, -(-slots // length), 1))
    drawn = ((starts + np.arange(length)) % slots).reshape(_RESAMPLES, -1)[:, :slots]
    times_drawn = np.array([np.bincount(resample, minlength=slots) for resample in drawn])
    rmse = np.sqrt(squares @ times_drawn.T / (times_drawn @ counts))
    return np.asarray(np.quantile(rmse - rmse[0], (1 - _CONFIDENCE) / 2, axis=1) <= 0)
