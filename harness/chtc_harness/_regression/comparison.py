"""Compare two series of one variable, within tolerances of value and of time."""

import functools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from chtc import InputError
from chtc_harness._engine.simulation import slack


@dataclass(frozen=True)
class Tolerance:
    """A value may be off by atol + rtol × |expected|, and early or late by ``time`` in s."""

    rtol: float
    atol: float
    time: float = 0.0

    def __post_init__(self) -> None:
        if not all(0 <= value < math.inf for value in (self.rtol, self.atol, self.time)):
            raise InputError("rtol, atol and the time tolerance must be finite and not negative")

    def around(self, expected: np.ndarray) -> np.ndarray:
        return self.atol + self.rtol * np.abs(expected)


@dataclass(frozen=True)
class Curve:
    """Values by time in s. An array of objects holds values that must match exactly, such as text and integers."""

    time: np.ndarray
    values: np.ndarray
    continuous: bool

    @property
    def exact(self) -> bool:
        return bool(self.values.dtype == object)

    def _row_before(self, time: np.ndarray) -> np.ndarray:
        return np.maximum(np.searchsorted(self.time, time, "right") - 1, 0)

    def at(self, time: np.ndarray) -> np.ndarray:
        """A continuous variable runs straight from row to row, and any other holds."""
        return np.interp(time, self.time, self.values) if self.continuous else self.values[self._row_before(time)]

    def nearest(self, other: "Curve", reach: float) -> np.ndarray:
        """For each point of the other curve, the value nearest to it that this one takes within ``reach`` s."""
        early, late = _snapped(other.time - reach, self.time), _snapped(other.time + reach, self.time)
        first, last = np.searchsorted(self.time, early, "left"), np.searchsorted(self.time, late, "right")
        at_early = self.at(early)
        if self.exact:
            windows = zip(other.values, at_early, first, last, strict=True)
            found = [value == held or value in self.values[a:b] for value, held, a, b in windows]
            return np.where(found, other.values, self.at(other.time))
        # reduceat reduces between each index and the next: of those stretches, every other one is a window.
        padded, bounds = np.append(self.values, 0), np.column_stack([first, last]).ravel()
        low, high = (
            pick.reduce([at_early, self.at(late), np.where(first < last, pick.reduceat(padded, bounds)[::2], at_early)])
            for pick in (np.minimum, np.maximum)
        )
        return np.clip(other.values, low, high)


@dataclass(frozen=True)
class Difference:
    """Point by point in order of time. ``excess`` is positive where the point is outside the tolerance.

    With a tolerance in time, one of ``got`` and ``expected`` is the value that comes nearest within it.
    """

    time: np.ndarray
    got: np.ndarray
    expected: np.ndarray
    excess: np.ndarray


@dataclass(frozen=True)
class Compared:
    """One variable. For each scenario, ``curves`` has what was got and expected, and ``differences`` their gap."""

    name: str
    curves: list[tuple[Curve, Curve]]
    differences: list[Difference]

    @functools.cached_property
    def whole(self) -> Difference:
        """The scenarios one after another."""
        columns = zip(*(vars(part).values() for part in self.differences), strict=True)
        return Difference(*map(np.concatenate, columns))

    def scenario_of(self, point: int) -> int:
        return int(np.searchsorted(np.cumsum([part.time.size for part in self.differences]), point, "right"))


def _excess(got: np.ndarray, expected: np.ndarray, tolerance: Tolerance) -> np.ndarray:
    if got.dtype == object:
        return (got != expected).astype(float)
    with np.errstate(invalid="ignore"):
        return np.nan_to_num(np.abs(got - expected) - tolerance.around(expected), nan=np.inf, posinf=np.inf)


def _snapped(time: np.ndarray, grid: np.ndarray) -> np.ndarray:
    """Times that differ from the grid's only by rounding become the grid's."""
    nearest = grid[np.minimum(np.searchsorted(grid, time - slack(time)), grid.size - 1)]
    return np.maximum.accumulate(np.where(np.abs(nearest - time) <= slack(time), nearest, time))


def _part(curve: Curve, start: float, stop: float) -> Curve:
    inside = (start <= curve.time) & (curve.time <= stop)
    return Curve(curve.time[inside], curve.values[inside], curve.continuous)


def compare(got: Curve, expected: Curve, tolerance: Tolerance) -> Difference:
    """Each curve must stay near the other, over the time that they share.

    The second direction finds a pulse that has gone missing. It leaves out the ends, as what the FMU does a little
    late may lie beyond them.
    """
    got = Curve(_snapped(got.time, expected.time), got.values, got.continuous)
    start, stop, reach = expected.time[0], min(got.time[-1], expected.time[-1]), tolerance.time
    ours, theirs = _part(got, start, stop), _part(expected, start + reach, stop - reach)
    allowed, offered = expected.nearest(ours, reach), got.nearest(theirs, reach)
    excess, missed = _excess(ours.values, allowed, tolerance), _excess(offered, theirs.values, tolerance)
    only_missed = (missed > 0) & ~np.isin(theirs.time, ours.time[excess > 0])
    parts: list[tuple[Any, Any]] = [
        (ours.time, theirs.time),
        (ours.values, offered),
        (allowed, theirs.values),
        (excess, missed),
    ]
    columns = [np.concatenate([forward, backward[only_missed]]) for forward, backward in parts]
    order = np.argsort(columns[0], kind="stable")
    return Difference(*(column[order] for column in columns))
