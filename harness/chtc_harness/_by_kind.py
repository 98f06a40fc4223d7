"""``advise`` and ``compare`` take a case or an EnergyPlus model. Each kind has its own room, imported when needed."""

from __future__ import annotations

import logging
import os
from collections.abc import Iterable
from concurrent.futures import Executor
from pathlib import Path
from typing import TYPE_CHECKING, Any

from chtc import InputError
from chtc._for_harness import CorrelationLike, PathLike
from chtc_harness._results.inputs import as_list

if TYPE_CHECKING:
    from chtc_harness._advice.surface import AdviceList
    from chtc_harness._case.file import CaseLike
    from chtc_harness._pages.comparison_files import Comparison


def is_model(given: object) -> bool:
    """EP-Macro and OpenStudio files count too, so that they are refused as models and not as broken cases."""
    return isinstance(given, str | os.PathLike) and Path(given).suffix.lower() in (".idf", ".epjson", ".imf", ".osm")


def _given(value: Any) -> list[Any]:
    return [item for item in as_list(value) if item is not None]


def advise(case: CaseLike = None, *, weather: PathLike | None = None) -> AdviceList:
    """Rank the correlations for each outside surface of a case, or of an EnergyPlus model (.idf or .epJSON).

    Without any weather, ranges are not checked.
    """
    if is_model(case):
        from chtc_harness._energyplus import advice

        return advice.advise(case, weather)  # type: ignore[arg-type]
    from chtc_harness._advice import cases

    return cases.advise(case, weather=weather)


def compare(
    cases: CaseLike | Iterable[CaseLike] = None,
    *,
    correlations: Iterable[CorrelationLike] | None = None,
    weather: PathLike | Iterable[PathLike] | None = None,
    out: PathLike | None = None,
    jobs: int | None = None,
    executor: Executor | None = None,
    progress: bool = False,
    measured: PathLike | None = None,
    energyplus: PathLike | None = None,
) -> Comparison:
    """Run each case, or each EnergyPlus model (.idf or .epJSON), on each weather file with each correlation.

    By default a case is run with every building-scale exterior correlation, and a model with its credible set. A model
    is also run as given. ``energyplus`` is the program for that, or its folder; by default it is looked for.

    A run that fails is listed in the result's ``failures``. With ``out``, finished runs are kept there until the sweep
    is complete, and the same call takes up where it stopped. ``executor`` is any ``concurrent.futures`` executor; up
    to twice ``jobs`` runs are handed to it at a time. ``measured`` is a table of measurements, by which the
    correlations on a case are ranked.
    """
    subjects = as_list(cases)
    sweep: dict[str, Any] = {"out": out, "jobs": jobs, "executor": executor, "progress": progress}
    if all(map(is_model, subjects)):
        if measured is not None:
            raise InputError("measurements can be compared only with a case, not with an EnergyPlus model")
        from chtc_harness._energyplus import comparison

        named, files = _given(correlations), _given(weather)
        return comparison.compare(subjects, correlations=named, weather=files, energyplus=energyplus, **sweep)
    if any(map(is_model, subjects)):
        raise InputError("cases and EnergyPlus models cannot be compared in one command: run each kind by itself")
    if energyplus is not None:
        logging.getLogger("chtc").warning("--energyplus has no effect: a case runs in chtc's own engine.")
    from chtc_harness._compare import flow

    return flow.compare(subjects, correlations=correlations, weather=weather, measured=measured, **sweep)
