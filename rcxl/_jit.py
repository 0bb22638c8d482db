"""The decorators that compile kernels, cached on disk and free of the GIL."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

Array = NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])

_OPTIONS = {"cache": True, "nogil": True, "error_model": "numpy"}


def kernel(function: _Function) -> _Function:
    """Compile a function that may create and return arrays."""
    return cast(_Function, njit(**_OPTIONS)(function))


def inner_kernel(function: _Function) -> _Function:
    """Compile a function that creates and returns no array, so needs no reference counting."""
    return cast(_Function, njit(**_OPTIONS, _nrt=False)(function))
