"""The decorators that compile kernels, cached on disk and free of the GIL."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar, cast

import numpy as np
from numba import njit
from numpy.typing import NDArray

Array = NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


def kernel(function: _Function) -> _Function:
    """Compile a function that may create and return arrays."""
    return _compile(function)


def inner_kernel(function: _Function) -> _Function:
    """Compile a function that creates and returns no array, so needs no reference counting."""
    return _compile(function, _nrt=False)


def inlined_kernel(function: _Function) -> _Function:
    """Compile a function of an inner loop, where passing its arrays would be most of its cost."""
    return _compile(function, _nrt=False, forceinline=True)


def merged_kernel(function: _Function) -> _Function:
    """Compile a function only within its callers; numba would rebuild its callees for it."""
    return _compile(function, _nrt=False, inline="always")


def _compile(function: _Function, **options: Any) -> _Function:
    compiled: Any = njit(nogil=True, error_model="numpy", **options)(function)
    # With no folder to write to, or a numba built otherwise, kernels compile in each run instead.
    with suppress(Exception):
        from rcxl._kernel_cache import KernelCache

        compiled._cache = KernelCache(compiled)
    return cast(_Function, compiled)
