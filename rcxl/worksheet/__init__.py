"""The worksheet functions, each declared once. Hosts use only the names below."""

from rcxl.worksheet import functions as _functions  # noqa: F401  (fills the registry)
from rcxl.worksheet.cells import OMITTED, Cell, CellError, Grid, Value
from rcxl.worksheet.registry import FUNCTIONS, Argument, Example, Function

__all__ = [
    "FUNCTIONS",
    "OMITTED",
    "Argument",
    "Cell",
    "CellError",
    "Example",
    "Function",
    "Grid",
    "Value",
]
