"""The decorators that compile kernels, cached on disk and free of the GIL."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from rcxl._lazy import lazy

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
    return cast(_Function, Kernel(function, options))


class Kernel:
    """Stands in for numba's dispatcher, so that work with no kernel never imports numba."""

    def __init__(self, function: Callable[..., Any], options: dict[str, Any]) -> None:
        self.__name__, self.__doc__ = function.__name__, function.__doc__
        self.py_func = function
        self.targetoptions = {"nogil": True, "error_model": "numpy", **options}
        self.source = b""
        with suppress(OSError):  # read now, as the file may change before the first call
            self.source = Path(function.__code__.co_filename).read_bytes()

    @lazy
    def dispatcher(self) -> Any:
        from numba import njit

        compiled: Any = njit(**self.targetoptions)(self.py_func)
        # With no folder to write to, or a numba built otherwise, kernels compile in each run.
        with suppress(Exception):
            from rcxl._kernel_cache import KernelCache

            compiled._cache = KernelCache(self)
        return compiled

    def __call__(self, *arguments: Any) -> Any:
        return self.dispatcher(*arguments)

    @property
    def _numba_type_(self) -> Any:
        """How numba sees this kernel when another calls it."""
        return self.dispatcher._numba_type_
