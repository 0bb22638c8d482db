"""Seismic ductility of reinforced concrete. The names in ``__all__`` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from rcxl import codes as _codes  # noqa: F401  (adds each design code's fields to the vocabulary)
from rcxl._version import __version__ as __version__
from rcxl.errors import AnalysisError, InputError, RcxlError

__all__ = [
    "AnalysisError",
    "CheckResult",
    "InputError",
    "LoadDisplacement",
    "Member",
    "MomentCurvature",
    "RcxlError",
    "Workbook",
    "check",
    "cyclic",
    "moment_curvature",
    "pushover",
    "steps",
]

# Each is loaded on first use, so that `rcxl --help` does not wait for numba.
_HOMES = {
    "CheckResult": "rcxl.api.check_result",
    "LoadDisplacement": "rcxl.api.curves",
    "Member": "rcxl.api.member",
    "MomentCurvature": "rcxl.api.curves",
    "Workbook": "rcxl.headless",
    "check": "rcxl.api.schedule",
    "cyclic": "rcxl.api.functions",
    "moment_curvature": "rcxl.api.functions",
    "pushover": "rcxl.api.functions",
    "steps": "rcxl.api.functions",
}

if TYPE_CHECKING:
    from rcxl.api.check_result import CheckResult
    from rcxl.api.curves import LoadDisplacement, MomentCurvature
    from rcxl.api.functions import cyclic, moment_curvature, pushover, steps
    from rcxl.api.member import Member
    from rcxl.api.schedule import check
    from rcxl.headless import Workbook
else:  # hidden from type checkers, which would otherwise accept any name

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'rcxl' has no attribute {name!r}")
        value = globals()[name] = getattr(import_module(_HOMES[name]), name)
        return value


def __dir__() -> list[str]:
    return [*__all__, *(name for name in globals() if name.startswith("__"))]
