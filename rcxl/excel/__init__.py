"""The Excel host: xlwings functions, macro workbooks and the add-in.

The package offers the functions of ``rcxl.excel.udfs`` too, so either name serves as a UDF module.
They load on first use: building a macro file must not import xlwings, which on Windows ends every
windowless Excel process when Python exits.
"""

from importlib import import_module
from typing import Any


def __getattr__(name: str) -> Any:
    if name != "__all__" and not name.startswith("RC_"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.udfs"), name)


def __dir__() -> list[str]:
    return sorted([*globals(), *__getattr__("__all__")])
