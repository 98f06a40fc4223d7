"""Build FMUs: correlations, the wall and the facade."""

import os
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from pathlib import Path

import chtc
from chtc import Correlation, InputError
from chtc._for_harness import CorrelationLike, PathLike, choose, fold, staged, write
from chtc.export._for_harness import COMPILERS, Model, correlation_fmu, distinct, native_fmu, wall_model
from chtc_harness._engine.workers import job_count, processes, progress_bar

_ASSEMBLIES = ("wall", "facade")


def _assembly(name: str, case: PathLike | None, surface: str | None, correlation: CorrelationLike | None) -> Model:
    if case is None:
        if surface is not None:
            raise InputError("--surface needs --case")
        return wall_model(chtc.get(correlation or "doe2_energyplus") if name == "facade" else None)
    from chtc_harness._advice.auto import prepare
    from chtc_harness._case.case import Construction
    from chtc_harness._case.file import load_case
    from chtc_harness._engine.jobs import surface_model

    loaded = load_case(case)
    if correlation is not None:
        loaded = loaded.with_correlation(chtc.get(correlation))
    if any(s.correlation is None for s in loaded.exterior):
        loaded = prepare(loaded, None, None)[0]
    opaque = {s.name: s for s in loaded.exterior if isinstance(s.construction, Construction)}
    chosen = opaque[choose("surface", surface, opaque) if surface else next(iter(opaque))]
    model = surface_model(loaded, chosen, name == "facade", with_values=True)
    return replace(model, title=f"{model.title}: {chosen.name}")


def _one(item: Correlation | Model, native: bool, platforms: Sequence[str] | None, compiler: str) -> Path:
    if isinstance(item, Correlation):
        return correlation_fmu(item, native, platforms, compiler).fmu
    return native_fmu(item, platforms, compiler).fmu


def build(
    names: CorrelationLike | Iterable[CorrelationLike] | None = None,
    out: PathLike = "fmus",
    *,
    native: bool = False,
    platforms: Sequence[str] | None = None,
    compiler: str = "rumoca",
    case: PathLike | None = None,
    surface: str | None = None,
    correlation: CorrelationLike | None = None,
    progress: bool = False,
) -> list[Path]:
    """Write ``out``/NAME.fmu for each name: a correlation, a fitted file, "wall" or "facade". None means all.

    The wall and the facade are always native, and so is everything with ``platforms`` or another ``compiler``. They
    take their start values from a ``surface`` of ``case``, by default its first; ``correlation`` is the facade's.
    """
    compiler = choose("compiler", compiler, COMPILERS)
    if names is None:
        names = [*chtc.names(), *(_ASSEMBLIES if native or platforms or compiler != "rumoca" else ())]
    given = [names] if isinstance(names, str | os.PathLike | Correlation) else list(names)
    items = [
        _assembly(fold(name), case, surface, correlation)
        if isinstance(name, str) and fold(name) in _ASSEMBLIES
        else chtc.get(name)
        for name in given
    ]
    if (case or surface or correlation) and all(isinstance(item, Correlation) for item in items):
        raise InputError("--case, --surface and --correlation apply only to wall and facade")
    distinct([item for item in items if isinstance(item, Correlation)])  # refuses a clash of names
    items = list({item.name: item for item in items}.values())
    make = partial(_one, native=native, platforms=platforms, compiler=compiler)
    with ExitStack() as stack:
        folder = stack.enter_context(staged(out))
        bar = stack.enter_context(progress_bar(len(items), " FMUs", progress))
        many = len(items) > 3 and (native or platforms)
        each = stack.enter_context(processes(job_count(None))).map if many else map
        for item, built in zip(items, each(make, items), strict=True):
            write(folder / f"{item.name}.fmu", built.read_bytes())
            bar.update()
    return [Path(out) / f"{item.name}.fmu" for item in items]
