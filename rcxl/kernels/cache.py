"""A disk cache for kernels that mends four faults of numba's own.

numba copies callees and constants into a kernel but watches only the kernel's own file, so after
an upgrade a stale caller could give a wrong number. It runs a damaged file as it finds it. Its
probe for a writable folder never ends on Windows if the folder is protected. And it loads its
whole compiler before it reads the first cached kernel. This module leans on numba's internals;
``rcxl.kernels.jit`` compiles without a cache if they are not as expected.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

import numba
import numpy as np
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.runtime import rtsys
from numba.core.serialize import dumps

from rcxl._files import WriteError, replacing

_FORMAT = 2
_CHECKSUM_BYTES = hashlib.sha256().digest_size
# These modules register no symbol that compiled code links to.
_PLAIN_ROUTINES = ("numba.np.", "numba.cpython.builtins", "numba.cpython.numbers")


class KernelCache(NullCache):
    """One file for each compiled form of a kernel, named for all that went into it."""

    def __init__(self, kernel: Any) -> None:
        source = Path(kernel.py_func.__code__.co_filename).absolute()
        self._kernel = kernel
        self._folders = _folders_for(source.parent)
        self._stem = f"{source.stem}.{kernel.py_func.__name__}"

    @property
    def cache_path(self) -> str:
        return str(self._folders[0])

    def load_overload(self, signature: Any, context: Any) -> Any:
        for folder in self._folders:
            with suppress(Exception):  # missing or damaged
                stored = _read_checked(folder / self._name(signature, context.codegen()))
                rtsys.initialize(context)
                return CompileResult._rebuild(context, *pickle.loads(stored))
        context.refresh()
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(Exception):  # a cache that cannot be written only costs time
            if compiled.lifted or compiled.library.has_dynamic_globals:
                return  # it holds addresses of this process
            name = self._name(signature, compiled.codegen)
            stored = dumps(_without_compiler(compiled._reduce()))
            for folder in self._folders:
                with suppress(OSError, WriteError):
                    _write_checked(folder / name, stored)
                    self._drop_outdated(folder, name)
                    return

    def _name(self, signature: Any, codegen: Any) -> str:
        source = _digest(repr([_FORMAT, *_ingredients(self._kernel, set())]).encode())
        target = (_describe_type(signature), codegen.magic_tuple(), _toolchain())
        return f"{self._stem}-{source}-{_digest(repr(target).encode())}.kernel"

    def _drop_outdated(self, folder: Path, name: str) -> None:
        current = name.rsplit("-", 1)[0]
        for other in folder.glob(f"{self._stem}-*.kernel"):
            if not other.name.startswith(current):
                with suppress(OSError):
                    other.unlink()


def _folders_for(package: Path) -> list[Path]:
    """Return where a package's kernels are sought, and kept in the first that takes them."""
    own = f"{package.name}-{_digest(os.fsencode(package))}"  # apart from other installations
    chosen = getattr(numba.config, "CACHE_DIR", None)
    folders = [Path(chosen, own) if chosen else package / "__pycache__"]
    with suppress(RuntimeError):  # an account with no home
        folders.append(_user_cache() / "rcxl" / own)
    return folders


def _user_cache() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local")
    usual = "Library/Caches" if sys.platform == "darwin" else ".cache"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / usual)


def _checksum(file: Path, content: bytes) -> bytes:
    """Return the checksum of a file's content and name, so that a renamed file fails it too."""
    return hashlib.sha256(file.name.encode() + content).digest()


def _read_checked(file: Path) -> bytes:
    whole = file.read_bytes()
    content = whole[_CHECKSUM_BYTES:]
    if whole[:_CHECKSUM_BYTES] != _checksum(file, content):
        raise ValueError(f"{file} is damaged")
    return content


def _write_checked(file: Path, content: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    with replacing(file) as temporary:
        temporary.write_bytes(_checksum(file, content) + content)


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
    names = sorted(set(_names_used(function.__code__)))
    yield function.__defaults__
    yield from (cell.cell_contents for cell in function.__closure__ or ())
    for name in names:
        value = function.__globals__.get(name)
        if isinstance(value, ModuleType) and value.__name__ not in ("math", "numpy"):
            yield from (vars(value).get(attribute) for attribute in names)
        else:
            yield value


def _names_used(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names_used(constant)


def _describe_type(kind: Any) -> object:
    """Describe a numba type, with the fields of named tuples, which its own name leaves out."""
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
