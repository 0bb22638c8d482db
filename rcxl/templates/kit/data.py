"""Tables of numbers behind the charts."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

from rcxl.templates.kit import style
from rcxl.templates.kit.fields import with_unit
from rcxl.templates.kit.page import Page, span

POINTS = 101  # the rows of a curve when `points` is blank
_WIDTH, _TOP = 17, 4


class Column(NamedTuple):
    """The addresses of a column's title and of its cells."""

    title: str
    cells: str

    def cell(self, index: int) -> str:
        sheet, _, cells = self.cells.partition("!")
        _, letter, row = cells.split(":")[0].split("$")
        return f"{sheet}!${letter}${int(row) + index}"


def put_array(page: Page, cells: str, expression: str) -> None:
    """Write an array formula of fixed size, which every version of Excel and Calc reads."""
    page.sheet[cells.split(":")[0]] = ArrayFormula(cells, f"={expression}")


def or_gap(expression: str) -> str:
    """Return a formula for a point that a chart leaves out unless it is a number."""
    return f"=IF(ISNUMBER({expression}),{expression},NA())"


class Data:
    """A sheet of tables side by side: printed under a title, or else hidden."""

    def __init__(self, book: Workbook, name: str, printed: bool = False) -> None:
        self.page = Page(book, name, ())
        self._column = 1
        if printed:
            self.page.put("A1", f'="{name}"&IF(id="",""," of "&id)', style.TITLE)
            self.page.height(1, 30)
            self.page.sheet.print_title_rows = f"1:{_TOP - 1}"
            self.page.sheet.freeze_panes = f"A{_TOP}"
        else:
            self.page.sheet.sheet_state = "hidden"
        self.page.sheet.page_setup.fitToHeight = 2
        self.page.height(_TOP - 1, 27)

    def array(
        self, caption: str, expression: str, titles: dict[str, str], rows: int = POINTS
    ) -> list[Column]:
        """Add one array formula. ``titles`` gives each column's title and its kind of quantity."""
        columns, cells = self._table(caption, titles, rows)
        put_array(self.page, cells, expression)
        return columns

    def rows(
        self, caption: str, rows: Sequence[Sequence[Any]], titles: dict[str, str]
    ) -> list[Column]:
        """Add a table with a value or a formula in each cell."""
        left = self._column
        columns, _ = self._table(caption, titles, len(rows))
        for row, values in enumerate(rows, _TOP):
            for column, value in enumerate(values, left):
                self.page.sheet.cell(row, column, value)
        return columns

    def value(self, caption: str, formula: str) -> str:
        """Add one cell, and return its address."""
        return self.rows(caption, [[formula]], {caption: "text"})[0].cells

    def stretched(
        self, caption: str, call: str, titles: dict[str, str], rows: int, otherwise: str = "NA()"
    ) -> list[Column]:
        """Add an array whose length varies, repeating its rows so that no cell is left over."""
        count = self.rows(caption, [[None]], {"Rows": "text"})[0].cells
        put_array(self.page, count.partition("!")[2].replace("$", ""), f"IFERROR(ROWS({call}),1)")
        places = f"1+INT((ROW($ZZ$1:$ZZ${rows})-ROW($ZZ$1))*{count}/{rows})"
        across = ",".join(str(place) for place in range(1, len(titles) + 1))
        picked = f"IFERROR(INDEX({call},{places},{{{across}}}),{otherwise})"
        return self.array(caption, picked, titles, rows)

    def _table(self, caption: str, titles: dict[str, str], rows: int) -> tuple[list[Column], str]:
        page, columns = self.page, []
        letters = [get_column_letter(self._column + place) for place in range(len(titles) + 1)]
        across = f"{letters[0]}:{letters[-2]}"
        page.put(span(across, _TOP - 2), caption, style.HEADING)
        for letter, (title, kind) in zip(letters, titles.items(), strict=False):
            head, cells = span(letter, _TOP - 1), span(letter, _TOP, rows)
            page.put(head, with_unit(title, kind), style.COLUMN_HEAD.aligned("right"))
            page.paint(cells, style.VALUE.showing(style.number_format(kind)))
            page.sheet.column_dimensions[letter].width = _WIDTH
            columns.append(Column(page.address(head), page.address(cells)))
        page.sheet.column_dimensions[letters[-1]].width = 2
        self._column += len(letters)
        return columns, span(across, _TOP, rows)
