"""Kernels, cached on disk and free of the GIL, and the arrays that they read."""

import struct
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from rcxl._lazy import lazy
from rcxl.kernels.compiling import watch_numba

Array = NDArray[np.float64]
_Function = TypeVar("_Function", bound=Callable[..., Any])


def table_of(values: Sequence[float], columns: int) -> Array:
    """Return a flat run of numbers as rows, in a third of the time that ``np.array`` takes."""
    table = np.empty((len(values) // columns, columns))
    _packer(len(values))(table, 0, *values)
    return table


@lru_cache(maxsize=256)
def _packer(count: int) -> Callable[..., None]:
    return struct.Struct(f"{count}d").pack_into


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

        watch_numba()
        compiled: Any = njit(**self.targetoptions)(self.py_func)
        # With a numba built otherwise, kernels compile in each run.
        with suppress(Exception):
            from rcxl.kernels.cache import KernelCache

            compiled._cache = KernelCache(self)
        return compiled

    def __call__(self, *arguments: Any) -> Any:
        return self.dispatcher(*arguments)

    @property
    def _numba_type_(self) -> Any:
        """The type that numba gives this kernel when another calls it."""
        return self.dispatcher._numba_type_
