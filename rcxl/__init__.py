"""Seismic ductility of reinforced concrete. The names in ``__all__`` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from rcxl import codes as _codes  # noqa: F401  (adds each design code's fields to the vocabulary)
from rcxl._version import __version__ as __version__
from rcxl.errors import AnalysisError, InputError, RcxlError

if TYPE_CHECKING:
    from rcxl.headless import Workbook
    from rcxl.results.api import check, cyclic, moment_curvature, pushover, steps

__all__ = [
    "AnalysisError",
    "InputError",
    "RcxlError",
    "Workbook",
    "check",
    "cyclic",
    "moment_curvature",
    "pushover",
    "steps",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `rcxl --help` does not wait for numba.
    if name not in __all__:
        raise AttributeError(f"module 'rcxl' has no attribute {name!r}")
    home = "rcxl.headless" if name == "Workbook" else "rcxl.results.api"
    value = globals()[name] = getattr(import_module(home), name)
    return value
