"""Decorators for kernels that are built into their callers. Neither may create an array."""

from collections.abc import Callable
from typing import Any, TypeVar

from rcxl._jit import _compile

_Function = TypeVar("_Function", bound=Callable[..., Any])


def inlined_kernel(function: _Function) -> _Function:
    """Compile a function of an inner loop, where passing its arrays would be most of its cost."""
    return _compile(function, _nrt=False, forceinline=True)


def merged_kernel(function: _Function) -> _Function:
    """Compile a function only within its callers; numba would rebuild its callees for it."""
    return _compile(function, _nrt=False, inline="always")
