"""What a running formula knows: its cell, its operands, and how to read other cells."""

import re
from collections.abc import Callable
from typing import Any, Protocol

from rcxl.calc.values import REF, VALUE, Areas, Array, NotCalculable
from rcxl.xlsx.addresses import SHEET, Area, position
from rcxl.xlsx.model import Book
from rcxl.xlsx.values import Cell, CellError

_TABLE_ITEM = re.compile(r"\[((?:'.|[^\]'])*)\]")


class Cells(Protocol):
    """The current values of a book."""

    book: Book
    indexes: dict[Any, Any]  # for functions to keep what they have made of these values

    def cell(self, key: int) -> Cell: ...
    def grid(self, area: Area, blanks_count: bool = True) -> Array: ...
    def spill_of(self, key: int) -> Area | None: ...
    def name(self, frame: "FormulaFrame", sheet: str | None, name: str) -> Any: ...
    def reference(self, frame: "FormulaFrame", text: str) -> Any: ...


class FormulaFrame:
    """One evaluation of one formula."""

    __slots__ = ("base", "cells", "depth", "home", "intersected", "key", "operands", "variables")

    def __init__(self, cells: Cells, key: int, operands: list[Any], home: Area | None = None):
        self.cells, self.key, self.operands = cells, key, operands
        self.base = key - key % SHEET
        self.home = home  # the range of an array formula
        self.variables: dict[str, Any] | None = None
        self.intersected = False
        self.depth = 0

    def inner(self, operands: list[Any], variables: dict[str, Any] | None) -> "FormulaFrame":
        """Return the frame of a defined name, LET or LAMBDA that this formula uses."""
        frame = FormulaFrame(self.cells, self.key, operands, self.home)
        frame.variables, frame.depth = variables, self.depth + 1
        return frame

    def values(self, value: Any, blanks_count: bool = True) -> Any:
        """Return what a reference holds: one cell or an array. Other values pass through."""
        if type(value) is Area:
            if value.size == 1:
                return self.cells.cell(value.corner)
            return self.cells.grid(value, blanks_count)
        return VALUE if type(value) is Areas else value

    def single(self, value: Any) -> Any:
        """Return ``values``, but of a range only the cell in this formula's own row or column."""
        if type(value) is Area and value.size > 1:
            value = self.intersection(value)
        return self.values(value)

    def intersection(self, area: Area) -> Area | CellError:
        self.intersected = True
        _, row, column = position(self.key)
        row = area.top if area.height == 1 else row
        column = area.left if area.width == 1 else column
        return area.overlap(Area(area.sheet, row, column, row, column)) or VALUE


Step = Callable[[FormulaFrame], Any]


def sheet_span(book: Book, name: str) -> range:
    """Return the sheets that ``Sheet`` or ``First:Last`` names; none if one is missing."""
    ends = [book.sheet_numbers.get(part) for part in name.casefold().split(":")]
    found = [end for end in ends if end is not None]
    return range(min(found), max(found) + 1) if len(found) == len(ends) else range(0)


def table_area(book: Book, key: int, name: str, brackets: str) -> Area | CellError:
    """Resolve a structured reference such as ``T[[#This Row],[fc]]``."""
    if name:
        table = book.tables.get(name)
    else:
        table = next((table for table in book.tables.values() if table.area.holds(key)), None)
    if table is None:
        raise NotCalculable(f"the workbook has no table named {name!r}")
    brackets = brackets.strip()
    items = ["#this row"] if brackets.startswith("@") else []
    brackets = brackets.removeprefix("@")
    items += _TABLE_ITEM.findall(brackets) if brackets.startswith("[") else [brackets]
    area, row = table.area, position(key)[1]
    first, last = area.top + table.header_rows, area.bottom - table.totals_rows
    bands = {
        "#all": (area.top, area.bottom),
        "#data": (first, last),
        "#headers": (area.top, first - 1),
        "#totals": (last + 1, area.bottom),
        "#this row": (row, row),
    }
    rows, columns = [], []
    for item in filter(None, (item.casefold() for item in items)):
        if item in bands:
            if item == "#this row" and not first <= row <= last:
                return VALUE
            rows.append(bands[item])
        elif (column := re.sub("'(.)", r"\1", item)) in table.columns:
            columns.append(area.left + table.columns.index(column))
        else:
            raise NotCalculable(f"table {name!r} has no column {column!r}", "#REF!")
    rows, columns = rows or [bands["#data"]], columns or [area.left, area.right]
    top, bottom = min(band[0] for band in rows), max(band[1] for band in rows)
    return Area(area.sheet, top, min(columns), bottom, max(columns)) if top <= bottom else REF
