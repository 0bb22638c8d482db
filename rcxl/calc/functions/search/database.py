"""DSUM and its kin: a table with headers, and a block of criteria. Each takes the frame first."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from rcxl.calc.frame import FormulaFrame
from rcxl.calc.functions.search.criteria import SearchedCells, criterion
from rcxl.calc.functions.statistics import totals
from rcxl.calc.memory import remembered
from rcxl.calc.values import NUM, VALUE, Array, Failed, NotCalculable, as_array, checked, shown
from rcxl.xlsx.addresses import ROW, Area
from rcxl.xlsx.values import OMITTED

_TOTALS = ("SUM", "MAX", "MIN", "AVERAGE", "COUNT", "COUNTA", "PRODUCT")


def _columns(table: Array) -> list[SearchedCells]:
    return [SearchedCells(list(cells[1:])) for cells in zip(*table, strict=True)]


def _matching_records(
    frame: FormulaFrame, headers: list[str], columns: list[SearchedCells], block: Any
) -> list[int]:
    """Return the records that meet every criterion in any one row of the block."""
    names, *rows = as_array(frame.values(checked(block)))
    if not rows:
        raise Failed(VALUE)
    chosen: set[int] = set()
    for down, row in enumerate(rows, 1):
        places = np.arange(len(columns[0].cells))
        for across, (name, value) in enumerate(zip(names, row, strict=True)):
            if value is None:
                continue
            if shown(name).lower() not in headers:
                key = block.corner + down * ROW + across if type(block) is Area else None
                if key in frame.cells.book.formulas and type(value) is not str:
                    raise NotCalculable("a criterion is a formula to be tried on every row")
                places = places[:0]
                continue
            column, test = columns[headers.index(shown(name).lower())], criterion(value)
            column.check(test)
            if type(test.key) is str and value[0] not in "<=>":
                test = test._replace(key=f"{test.key}*")  # a bare text need only begin the cell
            places = column.meeting(test, places) if test.sign else places
        chosen.update(places.tolist())
    return sorted(chosen)


def _database(name: str, frame: FormulaFrame, source: Any, field: Any, block: Any) -> Any:
    table = as_array(checked(source))
    if len(table) < 2:
        return VALUE
    headers = [shown(cell).lower() for cell in table[0]]
    columns = remembered(table, _columns, lambda: _columns(table))
    places = _matching_records(frame, headers, columns, block)
    if field is OMITTED and name in ("COUNT", "COUNTA"):
        return float(len(places))
    if type(field) is str:
        field = headers.index(field.lower()) + 1 if field.lower() in headers else 0
    if field in (None, OMITTED) or not 1 <= field < len(headers) + 1:
        return VALUE
    cells = [columns[int(field) - 1].cells[place] for place in places]
    if name != "GET":
        return totals.FUNCTIONS[name]([[*cells, None]])
    filled = [cell for cell in cells if cell is not None]
    return NUM if len(filled) > 1 else filled[0] if filled else VALUE


FUNCTIONS: dict[str, Callable[..., Any]] = {
    f"D{name}": partial(_database, name)
    for name in (*_TOTALS, "STDEV", "STDEVP", "VAR", "VARP", "GET")
}
