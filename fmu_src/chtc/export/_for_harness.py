"""What the harness may use of the exporters beyond their public names. It is no promise to anyone else."""

from chtc.export._archive import digest, zipped
from chtc.export._build import (
    COMPILERS,
    Code,
    Model,
    calls,
    choice,
    correlation_fmu,
    correlation_model,
    modifiers,
    native_fmu,
    python_fmu,
    series_fmu,
)
from chtc.export._cache import entry as cache_entry
from chtc.export._cache import tree_digest
from chtc.export._describe import SYMBOLS
from chtc.export._describe import rows as describe
from chtc.export._description import to_text
from chtc.export._erl import Erl, on_surface
from chtc.export._library import distinct, export_library, library_path
from chtc.export._native.toolchain import HOST, SUFFIXES, compilers, shared_library
from chtc.export._walls import Layer, cells, layer_parameters, wall_model

__all__ = [
    "COMPILERS",
    "HOST",
    "SUFFIXES",
    "SYMBOLS",
    "Code",
    "Erl",
    "Layer",
    "Model",
    "cache_entry",
    "calls",
    "cells",
    "choice",
    "compilers",
    "correlation_fmu",
    "correlation_model",
    "describe",
    "digest",
    "distinct",
    "export_library",
    "layer_parameters",
    "library_path",
    "modifiers",
    "native_fmu",
    "on_surface",
    "python_fmu",
    "series_fmu",
    "shared_library",
    "to_text",
    "tree_digest",
    "wall_model",
    "zipped",
]
