"""Surfaces that get the same advice, taken together."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from chtc_harness._advice.surface import Advice, Candidate, range_remark


def like_surfaces(advice: Iterable[Advice]) -> list[tuple[list[str], Advice]]:
    """The names in each group, and their advice. Shares in range may differ within a group, and are given as a span."""
    groups: dict[Any, list[Advice]] = {}
    for one in advice:
        apart_from_shares = tuple(_with_range(candidate, "") for candidate in one.candidates)
        groups.setdefault((one.summary, apart_from_shares, one.credible), []).append(one)
    return [([one.surface for one in group], _merged(group)) for group in groups.values()]


def _with_range(candidate: Candidate, remark: str) -> Candidate:
    why, _, *against = candidate.reasons
    return replace(candidate, share_in_range=None, reasons=(why, remark, *against))


def _merged(group: Sequence[Advice]) -> Advice:
    candidates = [
        _with_range(same[0], range_remark((c.share_in_range for c in same), same[0].range_stated))
        for same in zip(*(one.candidates for one in group), strict=True)
    ]
    return replace(group[0], candidates=tuple(candidates))
