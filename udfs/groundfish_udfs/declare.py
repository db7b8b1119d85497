"""The one way to declare a SQL function: `@udf` on a typed Python function.

    @udf
    def chapman(marked: Annotated[Count, "Fish marked and released."], ...) -> Estimate:
        '''The first paragraph describes the function in `marts.functions`.'''

Annotations give the SQL types, the range checks and the argument descriptions. A dataclass is a struct.
An argument or field with a default may be left out or NULL. The function stays an ordinary Python function.
"""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Annotated, Any, TypeVar

import numpy as np
from annotated_types import Ge, Gt, Le, Lt
from numpy.typing import NDArray

Array = NDArray[np.float64]
Positive = Annotated[float, Gt(0)]
NonNegative = Annotated[float, Ge(0)]
Proportion = Annotated[float, Ge(0), Le(1)]
OpenProportion = Annotated[float, Gt(0), Lt(1)]
Count = Annotated[int, Ge(0)]
Year = Annotated[int, Ge(0), Le(2200)]
Age = Annotated[int, Ge(0), Le(250)]
# A larger CV is nearly always a percentage typed as a number.
Cv = Annotated[float, Ge(0), Le(5)]

Function = TypeVar("Function", bound=Callable[..., Any])
_declared: dict[str, Callable[..., Any]] = {}
_columnwise: set[str] = set()
_building: set[str] = set()


def udf(function: Function) -> Function:
    """Declare a SQL function that is called once per row."""
    _declared[function.__name__] = function
    return function


def columnwise_udf(function: Function) -> Function:
    """Declare a SQL function of numbers whose formula also works on numpy arrays, so whole columns pass at once."""
    _columnwise.add(function.__name__)
    return udf(function)


def building_udf(function: Function) -> Function:
    """Declare a SQL function that runs a build, whose own functions must be free to run meanwhile."""
    _building.add(function.__name__)
    return udf(function)


def is_building(name: str) -> bool:
    return name in _building


def is_columnwise(name: str) -> bool:
    return name in _columnwise


@cache
def declared_functions() -> dict[str, Callable[..., Any]]:
    """Every declared function by name. Modules import heavy libraries late, so this is quick."""
    package = importlib.import_module("groundfish_udfs")
    plumbing = ("groundfish_udfs.sql.", "groundfish_udfs.inputs.")
    for module in pkgutil.walk_packages(package.__path__, "groundfish_udfs."):
        if not module.name.startswith(plumbing):
            importlib.import_module(module.name)
    return dict(sorted(_declared.items()))
