"""Functions that give a reference, or ask about one. Each takes the frame first."""

from collections.abc import Callable
from typing import Any

from rcxl.calc.frame import FormulaFrame
from rcxl.calc.functions import engine
from rcxl.calc.functions.search import lookups
from rcxl.calc.functions.statistics import totals
from rcxl.calc.values import (
    NA,
    REF,
    VALUE,
    Areas,
    Array,
    Failed,
    NotCalculable,
    as_array,
    checked,
    each,
    number,
    shape_of,
    truth,
)
from rcxl.xlsx.addresses import Area, cell_area, position
from rcxl.xlsx.values import OMITTED, CellError

_TOTALS = (
    *("AVERAGE", "COUNT", "COUNTA", "MAX", "MIN", "PRODUCT", "STDEV", "STDEVP", "SUM"),
    *("VAR", "VARP", "MEDIAN", "MODE.SNGL", "LARGE", "SMALL", "PERCENTILE.INC"),
    *("QUARTILE.INC", "PERCENTILE.EXC", "QUARTILE.EXC"),
)


def _area(value: Any) -> Area:
    if type(checked(value)) is not Area:
        raise Failed(VALUE)
    return value


def _index(frame: FormulaFrame, source: Any, row: Any, column: Any = None, part: Any = 1.0) -> Any:
    parts, choice = source if type(source) is Areas else [source], int(number(part)) or 1
    if not 1 <= choice <= len(parts):
        return REF
    source = parts[choice - 1]
    height, width = shape_of(source)
    down, across = int(number(row)), int(number(column))
    if column is None and height == 1:
        down, across = 0, down
    elif column is None and width > 1 and down and type(source) is Area:
        return REF
    if down < 0 or across < 0:
        return VALUE
    if down > height or across > width:
        return REF
    top, bottom = (down - 1, down) if down else (0, height)
    left, right = (across - 1, across) if across else (0, width)
    if type(source) is Area:
        corner = source._replace(top=source.top + top, left=source.left + left)
        return corner.resized(bottom - top, right - left)
    rows = [line[left:right] for line in as_array(source)[top:bottom]]
    return rows[0][0] if len(rows) == len(rows[0]) == 1 else rows


def picked(frame: FormulaFrame, source: Any, *places: Any) -> Array | None:
    """Return INDEX of an array at arrays of places, by a quick path; None for any other call."""
    if type(source) is not list or len(places) != 2 or OMITTED in places:
        return None
    height, width = len(source), len(source[0])

    def pick(row: Any, column: Any) -> Any:
        if type(row) is float and type(column) is float and row >= 1 and column >= 1:
            inside = row < height + 1 and column < width + 1
            return source[int(row) - 1][int(column) - 1] if inside else REF
        try:
            return as_array(_index(frame, source, row, column or 0.0))[0][0]
        except Failed as failure:
            return failure.error

    return each(pick, places)


def _size(lines: float) -> int:
    return int(lines) or (lines > 0) - (lines < 0)


def _offset(
    frame: FormulaFrame,
    start: Any,
    rows: Any,
    columns: Any,
    height: Any = OMITTED,
    width: Any = OMITTED,
) -> Any:
    area = _area(start)
    tall = area.height if height is OMITTED else _size(height)
    wide = area.width if width is OMITTED else _size(width)
    top = area.top + int(number(rows)) + min(tall + 1, 0)
    left = area.left + int(number(columns)) + min(wide + 1, 0)
    moved = area._replace(top=top, left=left).resized(abs(tall), abs(wide))
    return moved if moved.on_sheet() else REF


def _indirect(frame: FormulaFrame, address: str, a1_style: Any = True) -> Any:
    if not truth(a1_style):
        raise NotCalculable("INDIRECT is given an R1C1 address")
    return frame.cells.reference(frame, address)


def line_numbers(rows: bool, arrays: bool, frame: FormulaFrame, reference: Any = OMITTED) -> Any:
    """Return the row or column numbers of a reference, for ROW and COLUMN."""
    area = (frame.home or cell_area(frame.key)) if reference is OMITTED else _area(reference)
    first, last = (area.top, area.bottom) if rows else (area.left, area.right)
    if first == last or not arrays:
        frame.intersected |= first != last
        return float(first)
    numbers = [float(line) for line in range(first, last + 1)]
    return [[line] for line in numbers] if rows else [numbers]


def _address(
    frame: FormulaFrame,
    row: float,
    column: float,
    kind: Any = OMITTED,
    a1: Any = True,
    sheet: Any = OMITTED,
) -> Any:
    given = [row, column, 1.0 if kind is OMITTED else kind, a1 is not False]
    return engine.call("ADDRESS", given if sheet is OMITTED else [*given, sheet])


def _single(frame: FormulaFrame, value: Any) -> Any:
    if type(value) is Area:
        return frame.intersection(value)
    return as_array(value)[0][0]


def _spill(frame: FormulaFrame, anchor: Any) -> Any:
    return frame.cells.spill_of(_area(anchor).corner) or REF


def _type(frame: FormulaFrame, value: Any) -> float:
    return {str: 2.0, bool: 4.0, CellError: 16.0, list: 64.0}.get(type(frame.values(value)), 1.0)


def _kept_cells(
    frame: FormulaFrame, source: Any, skip_hidden: bool, skip_totals: bool
) -> list[Any]:
    if type(source) not in (Area, Areas):
        return [cell for row in as_array(source) for cell in row]
    book, kept = frame.cells.book, []
    for area in source if type(source) is Areas else [source]:
        grid, sheet = frame.cells.grid(area, blanks_count=False), book.sheets[area.sheet]
        hidden = sheet.hidden_rows if skip_hidden or sheet.filtered else ()
        cells = (cell for row in grid for cell in row)
        for key, cell in zip(area.resized(len(grid), len(grid[0])).cells(), cells, strict=True):
            text = book.formulas[key].text.upper() if skip_totals and key in book.formulas else ""
            if position(key)[1] not in hidden and not ("SUBTOTAL(" in text or "AGGREGATE(" in text):
                kept.append(cell)
    return kept


def _subtotal(frame: FormulaFrame, code: float, *sources: Any) -> Any:
    if not (1 <= code < 12 or 101 <= code < 112):
        return VALUE
    cells = [cell for source in sources for cell in _kept_cells(frame, source, code > 100, True)]
    return totals.FUNCTIONS[_TOTALS[int(code) % 100 - 1]]([[*cells, None]])


def _aggregate(frame: FormulaFrame, code: float, options: Any, *sources: Any) -> Any:
    option, rank = int(number(options)), None
    if not 1 <= code < 20 or not 0 <= option < 8 or (code >= 14 and len(sources) != 2):
        return VALUE
    if code >= 14:
        sources, rank = sources[:1], frame.values(sources[1])
    cells = [x for part in sources for x in _kept_cells(frame, part, option % 2 == 1, option < 4)]
    if option & 2:
        cells = [cell for cell in cells if not isinstance(cell, CellError)]
    total, array = totals.FUNCTIONS[_TOTALS[int(code) - 1]], [[*cells, None]]
    if type(rank) is list:
        return each(lambda k: total(array, number(k)), [rank])
    return total(array) if code < 14 else total(array, number(rank))


def _xlookup(
    frame: FormulaFrame, sought: Any, keys: Any, results: Any, missing: Any = OMITTED, *modes: Any
) -> Any:
    found = lookups.xmatch(sought, keys, *modes)
    if isinstance(found, CellError):
        return missing if found == NA and missing is not OMITTED else found
    keys, (height, width) = as_array(keys), shape_of(results)
    down = len(keys[0]) == 1
    size = height if down else width
    if size != max(len(keys), len(keys[0])) and size < 16_384:  # whole columns come cut short
        return VALUE
    return _index(frame, results, *((found, 0.0) if down else (0.0, found)))


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "INDEX": _index,
    "OFFSET": _offset,
    "INDIRECT": _indirect,
    "ROWS": lambda frame, value: float(shape_of(value)[0]),
    "COLUMNS": lambda frame, value: float(shape_of(value)[1]),
    "AREAS": lambda frame, value: float(len(value if type(value) is Areas else [_area(value)])),
    "ISREF": lambda frame, value: type(value) in (Area, Areas),
    "ISFORMULA": lambda frame, value: _area(value).corner in frame.cells.book.formulas,
    "ADDRESS": _address,
    "ANCHORARRAY": _spill,
    "SINGLE": _single,
    "TYPE": _type,
    "SUBTOTAL": _subtotal,
    "AGGREGATE": _aggregate,
    "XLOOKUP": _xlookup,
}
