"""Cell values as pywin32 delivers and returns them."""

from datetime import datetime, timedelta
from typing import Any

from rcxl.worksheet import OMITTED, Cell, CellError, Grid, Value

# The numbers of VBA's CVErr. A function may return these; Excel keeps the later ones to itself.
RETURNED_ERRORS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
}
_ERRORS = {number: code for code, number in RETURNED_ERRORS.items()} | {
    2043: "#GETTING_DATA",
    2045: "#SPILL!",
    2046: "#CONNECT!",
    2047: "#BLOCKED!",
    2048: "#UNKNOWN!",
    2049: "#FIELD!",
    2050: "#CALC!",
    2051: "#BUSY!",
}
_ERROR_ZERO = 0x800A0000 - 2**32  # an error arrives as this integer plus its number
_DAY_ZERO = datetime(1899, 12, 30)
_PLAIN = frozenset({float, str, bool, type(None)})


def from_excel(value: Any) -> Value:
    """Convert an argument. A range is a tuple of rows; a constant such as {1,2} is one row."""
    if not isinstance(value, tuple | list):
        return value if type(value) in _PLAIN or value is OMITTED else _read_cell(value)
    rows = value if value and isinstance(value[0], tuple | list) else [value]
    return [[cell if type(cell) in _PLAIN else _read_cell(cell) for cell in row] for row in rows]


def to_excel(result: Cell | Grid) -> Any:
    """Convert a result. COM carries no error back, so its code goes as text for VBA to convert."""
    if isinstance(result, list | tuple):
        return [[cell if type(cell) is float else _write_cell(cell) for cell in r] for r in result]
    return _write_cell(result)


def _read_cell(value: Any) -> Cell:
    if isinstance(value, int) and 0 <= value - _ERROR_ZERO <= 0xFFFF:
        return CellError(_ERRORS.get(value - _ERROR_ZERO, "#VALUE!"))
    if isinstance(value, datetime):
        return (value.replace(tzinfo=None) - _DAY_ZERO) / timedelta(days=1)
    try:
        return float(value)  # an integer from a macro, or a Decimal from a currency cell
    except (TypeError, ValueError):
        return CellError("#VALUE!")


def _write_cell(cell: Any) -> Any:
    if isinstance(cell, CellError):
        return cell.code if cell.code in RETURNED_ERRORS else "#VALUE!"
    # Text that only spells an error must stay text.
    return f"{cell} " if cell in RETURNED_ERRORS else cell
