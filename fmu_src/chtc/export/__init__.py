"""Correlations as FMUs and as Modelica. ``chtc_harness.build`` also builds walls and facades."""

from collections.abc import Sequence
from pathlib import Path

from chtc._catalogue import CorrelationLike, get
from chtc._files import PathLike, protect, write
from chtc.export import _build
from chtc.export._library import write_library

__all__ = ["build_fmu", "write_library"]


def build_fmu(
    correlation: CorrelationLike,
    out: PathLike,
    *,
    native: bool = False,
    platforms: Sequence[str] | None = None,
    compiler: str = "rumoca",
) -> Path:
    """Write ``out``/NAME.fmu and return its path. ``platforms`` or another compiler implies ``native``."""
    c = get(correlation)
    target = Path(out) / f"{c.name}.fmu"
    protect(target, correlation)
    return write(target, _build.correlation_fmu(c, native, platforms, compiler).fmu.read_bytes())
