"""The self-check's test of RC_VERSION, and its migration in self-checks that are already saved.

Releases 0.1.0 and 0.2.0 asked for their own version exactly, which fails under every later one.
"""

import re
from xml.sax.saxutils import escape

from rcxl.xlsx.addresses import ROW, SHEET
from rcxl.xlsx.cells import CELL
from rcxl.xlsx.model import Book, Formula, FormulaKind
from rcxl.xlsx.patch import SheetText
from rcxl.xlsx.reader import Source

# What those releases wrote, by which their row is told from a user's own.
SAVED_SHEET, SAVED_TITLE = "Self-check", "rcxl self-check"
SAVED_SOURCE = "the package's metadata"
SAVED_ROWS = {"0.1.0": 43, "0.2.0": 61}
_SAVED_CALL = re.compile(r"(?:(?:\[\d+\]|'[^']*'|[\w.-]+)!|_xl\w+[._])*RC_VERSION\(\)", re.I)
_FUNCTION, _EXPECTED, _CALCULATED, _CHECK, _SOURCE = 1, 2, 3, 5, 6  # columns


def version_formula(row: int) -> str:
    """Return a formula that reads "ok" if column C has the version in column B, or a later one."""
    return f'IF(IFERROR({_rank(f"C{row}")}>={_rank(f"B{row}")},FALSE),"ok","wrong")'


def saved_formula(row: int) -> str:
    """Return the formula that 0.1.0 and 0.2.0 wrote in its place."""
    return f'IF(ISNUMBER(FIND(B{row},C{row})),"ok","wrong")'


def migrate_self_check(source: Source) -> dict[str, str]:
    """Put ``version_formula`` into a self-check of 0.1.0 or 0.2.0, in memory only.

    Return the XML of the changed sheet by the name of its part; for any other workbook, nothing.
    """
    old = _saved_check(source.book)
    if old is None:
        return {}
    number, row = old.key // SHEET, old.key % SHEET // ROW
    sheet, text = source.sheets[number], version_formula(row)
    cell = next(it for it in CELL.finditer(sheet.xml) if it.group(1, 2) == ("E", str(row)))
    start, end = cell.span(4)  # the formula's element
    xml = f"{sheet.xml[:start]}<f>{escape(text)}</f>{sheet.xml[end:]}"
    source.sheets[number] = SheetText(sheet.part, number, xml)
    source.book.formulas[old.key] = Formula(old.key, text, old.key, has_value=False)
    return {sheet.part: xml}


def _rank(cell: str) -> str:
    """Return a formula for a version as one number, since as text 0.10.0 comes before 0.2.0."""
    spread = f'SUBSTITUTE({cell},".",REPT(" ",20))'
    major, minor, patch = (f"VALUE(TRIM(MID({spread},{start},20)))" for start in (1, 21, 41))
    return f"{major}*1000000+{minor}*1000+IFERROR({patch},0)"  # as 0.3.0rc1 has no third number


def _saved_check(book: Book) -> Formula | None:
    """Return the formula that tests the version, if its sheet and row are as they were released."""
    number = book.sheet_numbers.get(SAVED_SHEET.casefold())
    if number is None or book.values.get(number * SHEET + ROW + 1) != SAVED_TITLE:
        return None
    for version, row in SAVED_ROWS.items():
        start = number * SHEET + row * ROW
        texts = [book.values.get(start + column) for column in (_FUNCTION, _EXPECTED, _SOURCE)]
        call, check = (book.formulas.get(start + column) for column in (_CALCULATED, _CHECK))
        if (
            texts == ["RC_VERSION", version, SAVED_SOURCE]
            and call is not None
            and _SAVED_CALL.fullmatch(call.text)
            and check is not None
            and check.kind is FormulaKind.PLAIN
            # Excel may store like formulas once, in the first of their cells.
            and check.text == saved_formula(check.origin % SHEET // ROW)
            and not any(it.origin == check.key != it.key for it in book.formulas.values())
        ):
            return check
    return None
