"""What the harness may use of the catalogue beyond its public names. It is no promise to anyone else."""

from chtc._catalogue import CorrelationLike, is_file_name
from chtc._correlation import without_effect
from chtc._errors import choose, fold, unknown
from chtc._files import PathLike, identifier, printable, protect, staged, write
from chtc._graph import Value, maximum, substitute, symbol, symbols_of, where
from chtc._quantities import INPUTS, PARAMETERS, QUANTITIES, ZERO_CELSIUS, Quantity
from chtc.correlations._terms import roof as is_roof
from chtc.correlations._terms import rough as is_rough

__all__ = [
    "INPUTS",
    "PARAMETERS",
    "QUANTITIES",
    "ZERO_CELSIUS",
    "CorrelationLike",
    "PathLike",
    "Quantity",
    "Value",
    "choose",
    "fold",
    "identifier",
    "is_file_name",
    "is_roof",
    "is_rough",
    "maximum",
    "printable",
    "protect",
    "staged",
    "substitute",
    "symbol",
    "symbols_of",
    "unknown",
    "where",
    "without_effect",
    "write",
]
