"""What a model description says of a variable, alike for FMI 2.0 and 3.0. A variable is fmpy's record of it."""

import itertools
import math
from collections.abc import Mapping
from typing import Any

REAL_TYPES = ("Real", "Float32", "Float64")


def declared(variable: Any, attribute: str) -> Any:
    """Such as "unit" or "min": the variable's own, or else its type's."""
    return getattr(variable, attribute) or getattr(variable.declaredType, attribute, None)


def is_continuous(variable: Any) -> bool:
    return variable.type in REAL_TYPES and variable.variability == "continuous"


def is_clocked(variable: Any) -> bool:
    """Clocks, and the variables that tick with them, exist only in Event Mode."""
    return variable.type == "Clock" or bool(variable.clocks)


def items(variable: Any) -> dict[str, int]:
    """The names and numbers of an enumeration."""
    return {item.name: int(item.value) for item in getattr(variable.declaredType, "items", None) or ()}


def size(variable: Any) -> int:
    return math.prod(variable.shape)


def element_names(name: str, variable: Any) -> list[str]:
    """An array's elements in FMI's order, counted from 1, as in A[2,1]."""
    indices = itertools.product(*(range(1, length + 1) for length in variable.shape))
    return [f"{name}[{','.join(map(str, index))}]" for index in indices]


def resize(description: Any, values: Mapping[str, Any]) -> None:
    """Give the arrays the shapes that these values of the structural parameters call for."""
    for variable in description.modelVariables:
        variable.shape = tuple(
            values.get(dimension.variable.name, length) if dimension.start is None else length
            for dimension, length in zip(variable.dimensions, variable.shape, strict=True)
        )
    if description.fmiVersion != "2.0":
        description.numberOfContinuousStates = sum(size(each.variable) for each in description.derivatives)
        description.numberOfEventIndicators = sum(size(each.variable) for each in description.eventIndicators)
