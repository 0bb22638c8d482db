"""Reads the cells of one sheet. Patterns, not a tree: it is several times faster and smaller."""

import re
from datetime import datetime, time, timedelta
from functools import lru_cache

from rcxl.xlsx import markup
from rcxl.xlsx.addresses import (
    MAX_COLUMN,
    MAX_ROW,
    ROW,
    SHEET,
    Area,
    cell_area,
    column_number,
    parse_area,
)
from rcxl.xlsx.model import Book, Formula, FormulaKind
from rcxl.xlsx.values import Cell, CellError

CELL = re.compile(
    r'<c r="([A-Z]{1,3})([0-9]+)"([^>/]*+)'
    r"(?:/>|>(<f\b([^>/]*+)(?:/>|>([^<]*+)</f>))?(?:<v(?: [^>/]*+)?>([^<]*+)</v>)?(.*?)</c>)",
    re.DOTALL,
)
"""Groups: column, row, attributes, formula element, its attributes, its text, value, the rest."""

_UNUSUAL = (
    re.compile(r'<c(?! r="[A-Z]++[0-9]++"[^>\'/]*+/?>)\b'),
    re.compile(r'<row(?! r="[0-9]++")\b'),
    re.compile(r"<(?:[!?]|/\w++\s|[fv](?<=\s..))"),
)
_HIDDEN_ROW = re.compile(r'<row r="([0-9]+)"[^>]*? hidden="(?:1|true)"')
_RICH_VALUE = re.compile(r'<c r="([A-Z]{1,3})([0-9]+)"[^>]*? vm="([0-9]+)"')
_MERGED = re.compile(r"<(?:\w+:)?mergeCell\s+ref=[\"']([A-Z0-9:]+)")
_STRING_ITEM = re.compile(r"<si\s*/>|<si>(?:<t>([^<]*+)</t></si>|(.*?)</si>)", re.DOTALL)


def usual_form(xml: str) -> str:
    """Return a sheet in the form that ``CELL`` reads; Excel's own sheets already are."""
    start, end = xml.find("<sheetData>"), xml.rfind("</sheetData>")
    if start < 0 or any(sign.search(xml, start, end) for sign in _UNUSUAL):
        return markup.plain_form(xml, "sheetData")
    return xml


def cell_span(xml: str) -> tuple[int, int]:
    """Return where the rows of a sheet in the usual form start and end."""
    return xml.index(">", xml.index("<sheetData")) + 1, xml.rindex("</sheetData>")


def shared_strings(xml: str) -> list[str]:
    if "<sst" not in xml or "<!" in xml or "<si " in xml:
        xml = markup.plain_form(xml, "sst")
    return [
        markup.unescape(item[1]) if item[1] else markup.rich_text(item[2] or "")
        for item in _STRING_ITEM.finditer(xml)
    ]


@lru_cache(maxsize=4096)
def type_of(attributes: str) -> str:
    return markup.attributes(attributes).get("t", "n")


def read_cells(book: Book, number: int, xml: str, strings: list[str]) -> None:
    """Add a sheet's values and formulas to the book. Raises ValueError or LookupError."""
    values, formulas = book.values, book.formulas
    shared: dict[str, Formula] = {}
    followers: list[tuple[Formula, str]] = []
    base, (start, end) = number * SHEET, cell_span(xml)
    key = base + ROW
    for match in CELL.finditer(xml, start, end):
        letters, digits, attributes, formula, details, text, stored, rest = match.groups()
        if stored is None and not (formula or rest):
            continue
        row, column = int(digits), column_number(letters)
        previous, key = key, base + row * ROW + column
        if key <= previous or row > MAX_ROW or column > MAX_COLUMN:
            raise ValueError(f"{letters}{digits} is out of order or off the sheet")
        kind = type_of(attributes)
        if kind == "n":
            if stored and not stored.isspace():
                values[key] = float(stored)
        elif (value := stored_value(kind, stored, rest, strings, book)) is not None:
            values[key] = value
        if formula and (text or details):
            made = Formula(key, markup.unescape(text or ""), key, has_value=key in values)
            if details:
                told = markup.attributes(details)
                if told.get("t") == "shared":
                    made.is_shared = True
                    if text:
                        shared[told["si"]] = made
                    else:
                        followers.append((made, told["si"]))
                elif told.get("t") in ("array", "dataTable"):
                    _give_area(made, told, " cm=" in attributes)
                elif not text:
                    continue  # Excel marks the later cells of a volatile array so
            formulas[key] = made
    for follower, index in followers:
        if index not in shared:
            raise ValueError(f"{cell_area(follower.key).text()} shares a formula that is missing")
        follower.text, follower.origin = shared[index].text, shared[index].key
    sheet = book.sheets[number]
    sheet.merged = merged_areas(xml, number)
    if " hidden=" in xml:
        sheet.hidden_rows = frozenset(map(int, _HIDDEN_ROW.findall(xml, start, end)))
    sheet.filtered = xml.find("filterColumn", end) > 0


def read_newer_errors(book: Book, sheet: int, xml: str, errors: dict[int, CellError]) -> None:
    for letters, row, number in _RICH_VALUE.findall(xml):
        if int(number) in errors:
            book.values[sheet * SHEET + int(row) * ROW + column_number(letters)] = errors[
                int(number)
            ]


def merged_areas(xml: str, sheet: int) -> list[Area]:
    found = _MERGED.findall(xml, cell_span(xml)[1])
    return [area for ref in found if (area := parse_area(ref, sheet))]


def _give_area(formula: Formula, told: dict[str, str], dynamic: bool) -> None:
    own = cell_area(formula.key)
    area = parse_area(told.get("ref", ""), own.sheet)
    formula.area = area if area and area.corner == formula.key else own
    if told["t"] == "dataTable":
        formula.kind = FormulaKind.DATA_TABLE
    else:
        formula.kind = FormulaKind.SPILL if dynamic else FormulaKind.ARRAY


def stored_value(kind: str, stored: str | None, rest: str, strings: list[str], book: Book) -> Cell:
    if kind == "inlineStr" and "<is" in rest:
        return markup.rich_text(rest)
    if kind in ("str", "inlineStr"):
        return markup.unescape(stored or "") if stored is not None or "<v" in rest else None
    if not stored:
        return None
    if kind == "s":
        return strings[int(stored)]
    if kind == "b":
        return markup.is_true(stored.strip())
    if kind == "e":
        return CellError(stored.strip())
    if kind == "d":
        epoch = datetime(1904, 1, 1) if book.dates_from_1904 else datetime(1899, 12, 30)
        if "-" in stored[:5]:
            moment = datetime.fromisoformat(stored)
        else:
            moment = datetime.combine(epoch, time.fromisoformat(stored))
        return (moment.replace(tzinfo=None) - epoch) / timedelta(days=1)
    raise ValueError(f"a cell has the unknown type {kind!r}")
