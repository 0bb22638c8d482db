"""A disk cache for kernels that mends two faults of numba's own.

numba copies callees and constants into a kernel but watches only the kernel's own file, so after
an upgrade a stale caller could give a wrong number. It also loads its whole compiler before it
reads the first cached kernel. This module leans on numba's internals; ``rcxl._jit`` compiles
without a cache if they are not as expected.
"""

import hashlib
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

import numba
import numpy as np
from numba.core.caching import CompileResultCacheImpl, NullCache
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from rcxl._files import replacing

# These modules register no symbol that compiled code links to.
_PLAIN_ROUTINES = ("numba.np.", "numba.cpython.builtins", "numba.cpython.numbers")


class KernelCache(NullCache):
    """One file for each compiled form of a kernel, named for all that went into it."""

    def __init__(self, kernel: Any) -> None:
        function = kernel.py_func
        self._kernel = kernel
        self._format = CompileResultCacheImpl(function)  # also finds a folder that can be written
        self._folder = Path(self._format.locator.get_cache_path())
        file = Path(function.__code__.co_filename)
        self._stem = f"{file.stem}.{function.__name__}"

    @property
    def cache_path(self) -> str:
        return str(self._folder)

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            stored = self._file(signature, context.codegen()).read_bytes()
            rtsys.initialize(context)
            return self._format.rebuild(context, pickle.loads(stored))
        except Exception:  # missing or damaged: compile afresh
            context.refresh()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):  # a cache that cannot be written only costs time
            if not self._format.check_cachable(compiled):
                return
            file = self._file(signature, compiled.codegen)
            self._folder.mkdir(parents=True, exist_ok=True)
            with replacing(file) as temporary:
                temporary.write_bytes(dumps(_without_compiler(self._format.reduce(compiled))))
            current = file.name.rsplit("-", 1)[0]
            for other in self._folder.glob(f"{self._stem}-*.kernel"):
                if not other.name.startswith(current):
                    other.unlink()

    def _file(self, signature: Any, codegen: Any) -> Path:
        source = _digest(repr(list(_ingredients(self._kernel, set()))).encode())
        target = (_describe_type(signature), codegen.magic_tuple(), _toolchain())
        return self._folder / f"{self._stem}-{source}-{_digest(repr(target).encode())}.kernel"


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]


def _toolchain() -> tuple[object, ...]:
    bounds_checked = getattr(numba.config, "BOUNDSCHECK", None)
    return sys.implementation.cache_tag, numba.__version__, np.__version__, bounds_checked


def _ingredients(item: Any, seen: set[int]) -> Iterator[object]:
    """Yield the source of every kernel that ``item`` reaches, and every constant they read."""
    if hasattr(item, "py_func"):
        if id(item) not in seen:
            seen.add(id(item))
            function = item.py_func
            yield function.__qualname__, _digest(item.source), item.targetoptions
            for used in _values_read(function):
                yield from _ingredients(used, seen)
    elif isinstance(item, np.ndarray):
        yield item.dtype.str, item.shape, _digest(item.tobytes())
    elif isinstance(item, type):
        yield item.__name__, getattr(item, "_fields", None), getattr(item, "__members__", None)
        yield getattr(item, "_field_defaults", None)
    elif isinstance(item, tuple):
        yield getattr(item, "_fields", len(item))
        for element in item:
            yield from _ingredients(element, seen)
    elif isinstance(item, int | float | str | np.generic | np.dtype):
        yield item


def _values_read(function: Callable[..., Any]) -> Iterator[object]:
    names = sorted(set(_names(function.__code__)))
    yield function.__defaults__
    yield from (cell.cell_contents for cell in function.__closure__ or ())
    for name in names:
        value = function.__globals__.get(name)
        if isinstance(value, ModuleType) and value.__name__ not in ("math", "numpy"):
            yield from (vars(value).get(attribute) for attribute in names)
        else:
            yield value


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _describe_type(kind: Any) -> object:
    """numba's name for a named tuple leaves out its fields, whose order matters."""
    if isinstance(kind, tuple):
        return [_describe_type(member) for member in kind]
    if hasattr(kind, "types"):
        return str(kind), getattr(kind, "fields", None), _describe_type(tuple(kind.types))
    return str(kind)


def _without_compiler(stored: tuple[Any, ...]) -> tuple[Any, ...]:
    """Drop the empty environments of numba's array routines, which would import its compiler."""
    *rest, environments = stored
    needed = tuple(
        environment
        for environment in environments
        if environment.consts or not environment.globals["__name__"].startswith(_PLAIN_ROUTINES)
    )
    return (*rest, needed)
