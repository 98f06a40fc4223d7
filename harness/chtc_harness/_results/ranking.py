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
    """For each row of squared errors by slot, the best first: could luck alone have put it so far behind?

    The best of many is partly the luckiest, so the margin is what luck opens between any two that are still in the
    running. Those beyond it drop out, and the margin is found again among the rest.
    """
    tied = np.ones(len(squares), dtype=bool)
    if counts.size < _FEWEST_SLOTS:
        return tied
    rmse, times_drawn = np.sqrt(squares.sum(axis=1) / counts.sum()), _resamples(counts.size)
    luck = np.sqrt(times_drawn @ squares.T / (times_drawn @ counts)[:, None]) - rmse
    while True:
        margin = np.quantile(np.ptp(luck[:, tied], axis=1), _CONFIDENCE)
        beaten = tied & (rmse > rmse[0] + margin)
        if not beaten.any():
            return tied
        tied &= ~beaten


def _resamples(slots: int) -> np.ndarray:
    """How often each slot is drawn in each resample of a circular block bootstrap.

    Errors persist through a spell of weather, so runs of n^(1/3) slots are drawn whole.
    """
    length = round(slots ** (1 / 3))
    starts = np.random.default_rng(0).integers(slots, size=(_RESAMPLES, -(-slots // length), 1))
    drawn = ((starts + np.arange(length)) % slots).reshape(_RESAMPLES, -1)[:, :slots]
    return np.array([np.bincount(resample, minlength=slots) for resample in drawn])
