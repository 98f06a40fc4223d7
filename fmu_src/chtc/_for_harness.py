"""What the harness may use of the catalogue beyond its public names. It is no promise to anyone else."""

from chtc._catalogue import CorrelationLike, is_file_name
from chtc._errors import choose, fold, unknown
from chtc._files import PathLike, identifier, printable, protect, staged, write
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
    "choose",
    "fold",
    "identifier",
    "is_file_name",
    "is_roof",
    "is_rough",
    "printable",
    "protect",
    "staged",
    "unknown",
    "write",
]
