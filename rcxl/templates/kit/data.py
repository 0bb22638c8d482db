"""Tables of numbers behind the pages and charts.

Array formulas stay on the hidden sheet, and what is shown or drawn is a plain cell that copies one
of theirs. LibreOffice without rcxl keeps the saved value of a plain cell, but not of an array.
"""

import re
from collections.abc import Sequence
from copy import copy
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.utils import get_column_letter, range_boundaries
from openpyxl.worksheet.formula import ArrayFormula

from rcxl.templates.kit import style
from rcxl.templates.kit.fields import with_unit
from rcxl.templates.kit.page import Page, span

POINTS = 101  # the rows of a curve when `points` is blank
_WIDTH = 22


class DataColumn(NamedTuple):
    """The addresses of a column's title and of its cells."""

    title: str
    cells: str

    @property
    def rows(self) -> int:
        _, top, _, bottom = range_boundaries(self.cells.partition("!")[2])
        return int(bottom - top + 1)

    def cell(self, index: int) -> str:
        sheet, _, cells = self.cells.partition("!")
        _, letter, row = cells.split(":")[0].split("$")
        return f"{sheet}!${letter}${int(row) + index}"


def _across(columns: Sequence[DataColumn]) -> str:
    first, last = columns[0].cells.partition(":")[0], re.split("[!:]", columns[-1].cells)[-1]
    return first if first.endswith(f"!{last}") else f"{first}:{last}"


def or_gap(expression: str) -> str:
    """Return a formula for a value that a chart leaves out unless it is a number."""
    return f"=IF(ISNUMBER({expression}),{expression},NA())"


def or_zero(expression: str) -> str:
    """Return a formula for a bar, which has no length unless it is a number."""
    return f"=IF(ISNUMBER({expression}),{expression},0)"


def point(x: str, y: str) -> list[str]:
    """Return formulas for a point. Excel would draw one that lacks only its x, at 1."""
    return [or_gap(x), f"=IF(AND(ISNUMBER({x}),ISNUMBER({y})),{y},NA())"]


def counting(rows: int) -> str:
    """Return an expression for a column of the numbers from 0."""
    return f"(ROW($ZZ$1:$ZZ${rows})-ROW($ZZ$1))"


class Data:
    """A hidden sheet of tables side by side, whose values start in the row ``top``."""

    def __init__(self, book: Workbook, top: int = 4) -> None:
        self.page = Page(book, "Workings", ())
        self.page.sheet.sheet_state = "hidden"
        self.page.height(top - 1, 27)
        self._column, self._top, self._workings = 1, top, self
        self.arrays: dict[str, str] = {}  # the cells of each, and those of its copy

    def beside(self, page: Page) -> "Data":
        """Return a place for the main curves' points, to the right of what a page prints."""
        points = copy(self)
        points.page, points._column, points._top = page, len(page.pixels) + 2, 5
        return points

    def array(
        self, caption: str, expression: str, titles: dict[str, str], rows: int = POINTS
    ) -> list[DataColumn]:
        """Add an array formula of fixed size. ``titles`` gives each column's kind of quantity."""
        columns, cells = self._table(caption, titles, rows)
        self.page.sheet[cells.split(":")[0]] = ArrayFormula(cells, f"={expression}")
        self.arrays[self.page.address(cells)] = self.page.address(cells)
        return columns

    def curve(
        self,
        caption: str,
        expression: str,
        titles: dict[str, str],
        rows: int = POINTS,
        absent: str = "No curve: see the notes",
    ) -> list[DataColumn]:
        """Add an array formula, and return the plain copy of it that a chart should draw."""
        found = self._workings.array(caption, expression, titles, rows)
        # Rounded, or a moment of -1e-13 at the origin would give the axis a negative part.
        columns = self.copy(caption, found, titles, form="=ROUND({},10)")
        # The title is a chart's axis title, so an empty chart says that it is not just empty.
        head = self.page.sheet[columns[0].title.partition("!")[2].replace("$", "")]
        head.value = f'=IF(COUNT({columns[0].cells})=0,"{absent}",{head.value[1:]})'
        return columns

    def copy(
        self,
        caption: str,
        found: Sequence[DataColumn],
        titles: dict[str, str],
        piece: int = 0,
        form: str = "={}",
    ) -> list[DataColumn]:
        """Add a plain copy of an array. An empty row after each ``piece`` breaks a chart's line."""
        copies: list[list[str]] = []
        for row in range(found[0].rows):
            if piece and row and not row % piece:
                copies.append([])
            copies.append([form.format(column.cell(row)) for column in found])
        columns = self.rows(caption, copies, titles)
        self._workings.arrays[_across(found)] = _across(columns)
        return columns

    def rows(
        self, caption: str, rows: Sequence[Sequence[Any]], titles: dict[str, str]
    ) -> list[DataColumn]:
        """Add a table with a value or a formula in each cell."""
        left = self._column
        columns, _ = self._table(caption, titles, len(rows))
        for row, values in enumerate(rows, self._top):
            for column, value in enumerate(values, left):
                self.page.sheet.cell(row, column, value)
        return columns

    def value(self, caption: str, formula: str) -> str:
        """Add one cell, and return its address."""
        return self.rows(caption, [[formula]], {caption: "text"})[0].cells

    def named(self, name: str, formula: str) -> None:
        """Add one cell with a defined name."""
        self.page.name(name, self.value(name, formula).partition("!")[2])

    def _table(
        self, caption: str, titles: dict[str, str], rows: int
    ) -> tuple[list[DataColumn], str]:
        page, columns = self.page, []
        letters = [get_column_letter(self._column + place) for place in range(len(titles) + 1)]
        across = f"{letters[0]}:{letters[-2]}"
        page.put(span(across, self._top - 2), caption, style.HEADING)
        for letter, (title, kind) in zip(letters, titles.items(), strict=False):
            head, cells = span(letter, self._top - 1), span(letter, self._top, rows)
            page.put(head, with_unit(title, kind), style.COLUMN_HEAD.aligned("right"))
            if self is not self._workings or kind != "text":
                page.paint(cells, style.VALUE.showing(style.number_format(kind)))
            page.sheet.column_dimensions[letter].width = _WIDTH
            columns.append(DataColumn(page.address(head), page.address(cells)))
        page.sheet.column_dimensions[letters[-1]].width = 2
        self._column += len(letters)
        return columns, span(across, self._top, rows)
