"""The self-check workbook: every function's example, and one PASS or FAIL."""

import math
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.worksheet import Worksheet

from rcxl.worksheet import FUNCTIONS, OMITTED, Function, Grid, Value
from rcxl.worksheet.functions.whole_text import LONG_NAMED
from rcxl.worksheet.registry import LONGEST_IN_ARRAY
from rcxl.worksheet.version_check import version_formula

_HEADINGS = {
    "Function": 34,
    "Expected": 22,
    "Calculated": 24,
    "Within": 9,
    "Check": 8,
    "Source": 80,
}
_FIRST_ROW = 9
_EMPTY_CELL = "Examples!$A$2"  # for a skipped argument
_LONG_TEXT = "is cut, as it should be"
_BOLD = Font("Calibri", 11, bold=True)
_RULED = Border(bottom=Side("thin", color="D9D9D9"))
_GREEN, _RED = (PatternFill(bgColor=colour) for colour in ("C6EFCE", "FFC7CE"))


def build() -> Workbook:
    """Return the workbook, its formulas not yet calculated."""
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Self-check"
    examples = book.create_sheet("Examples")
    examples["A1"] = "The ranges that the self-check passes to the functions."
    examples.column_dimensions["A"].width = 30

    for column, (heading, width) in enumerate(_HEADINGS.items(), 1):
        cell = sheet.cell(_FIRST_ROW - 1, column, heading)
        cell.font, cell.fill = _BOLD, PatternFill("solid", fgColor="E7ECF2")
        cell.alignment = Alignment(indent=1, horizontal="left")
        sheet.column_dimensions[get_column_letter(column)].width = width
    for row, name in enumerate(sorted(FUNCTIONS), _FIRST_ROW):
        _add_check(sheet, row, FUNCTIONS[name], examples)
    _add_verdict(sheet, examples)
    book.defined_names["verdict"] = DefinedName("verdict", attr_text="'Self-check'!$B$3")
    book.calculation.fullCalcOnLoad = True

    sheet.sheet_view.showGridLines = False
    for page in book.worksheets:
        page.page_setup.orientation = "landscape"
        page.page_setup.fitToHeight = 0
        page.sheet_properties.pageSetUpPr.fitToPage = True
    return book


def _add_verdict(sheet: Worksheet, examples: Worksheet) -> None:
    count = len(FUNCTIONS)
    checks = f"E{_FIRST_ROW}:E{_FIRST_ROW + count - 1}"
    sheet["A1"] = "rcxl self-check"
    sheet["A1"].font = Font("Calibri", 16, bold=True)
    sheet["A2"] = (
        "Press Ctrl+Alt+F9 (in LibreOffice, Ctrl+Shift+F9) first: values saved in the file "
        "prove nothing about this computer."
    )
    sheet["A3"], sheet["A4"], sheet["A5"] = "Result", "Functions that agree", "Failures show as"
    # Counting agreement, not looking for faults, leaves an error no way to pass.
    sheet["B3"] = f'=IF(AND(COUNTIF({checks},"ok")={count},B6="{_LONG_TEXT}"),"PASS","FAIL")'
    sheet["B4"] = f'=COUNTIF({checks},"ok")&" of {count}"'
    sheet["B5"] = _error_probe()
    sheet["A6"], sheet["B6"] = "A long text in an array", _long_text_probe(examples)
    sheet["A7"] = "If a function is wrong or shows an error, run rcxl doctor in a terminal."
    sheet["A3"].font = sheet["B3"].font = Font("Calibri", 20, bold=True)
    sheet.row_dimensions[1].height = sheet.row_dimensions[3].height = 30
    for cells, first, good in (("B3", "B3", "PASS"), (checks, f"E{_FIRST_ROW}", "ok")):
        for test, fill in (("=", _GREEN), ("<>", _RED)):
            rule = FormulaRule(formula=[f'{first}{test}"{good}"'], fill=fill)
            sheet.conditional_formatting.add(cells, rule)


def _error_probe() -> str:
    function = min(FUNCTIONS.values(), key=lambda f: (f.returns_array, -len(f.arguments), f.name))
    call = f"{function.name}({','.join(['NA()'] * len(function.example.arguments))})"
    return f'=IF(ISERROR({call}),"errors, as they should","text, which passes any test of size")'


def _long_text_probe(examples: Worksheet) -> str:
    array = f'RC_RESULT({_add_range(LONG_NAMED, "A long text", examples)},"id,gross_area")'
    is_cut = f"AND(LEN(INDEX({array},1,1))<={LONGEST_IN_ARRAY},ISNUMBER(INDEX({array},1,2)))"
    return f'=IFERROR(IF({is_cut},"{_LONG_TEXT}","is left too long"),"spoils the array")'


def _add_check(sheet: Worksheet, row: int, function: Function, examples: Worksheet) -> None:
    example = function.example
    arguments = [
        _argument(value, f"{function.name}: {argument.name}", examples)
        for argument, value in zip(function.arguments, example.arguments, strict=False)
    ]
    call = f"{function.name}({','.join(arguments)})"
    if isinstance(function(*example.arguments), list):
        call = f"INDEX({call},{example.cell[0]},{example.cell[1]})"
    expected, found = f"B{row}", f"C{row}"
    if isinstance(example.expected, str):
        tolerance, agrees = None, f"ISNUMBER(FIND({expected},{found}))"
    else:
        tolerance = example.tolerance
        allowed = f"D{row}*ABS({expected})" if example.expected else f"D{row}"
        agrees = f"IF(ISNUMBER({found}),ABS({found}-{expected})<={allowed},FALSE)"
    check, source = f'IF({agrees},"ok","wrong")', example.source
    if function.name == "RC_VERSION":
        check, source = version_formula(row), "the version that wrote this file, or any later one"
    _write(sheet, row, 1, function.name)
    _write(sheet, row, 2, example.expected)
    sheet.cell(row, 3, f"={call}").number_format = _number_format(example.expected)
    sheet.cell(row, 4, tolerance).number_format = "0.0##%"
    sheet.cell(row, 5, f"={check}")
    _write(sheet, row, 6, source)
    for cell in sheet[row]:
        cell.border = _RULED
        cell.alignment = Alignment("left", "top", indent=1)


def _number_format(expected: float | str) -> str:
    """Show five significant figures."""
    if isinstance(expected, str) or not expected:
        return "General"
    return f"{0:.{max(0, 4 - math.floor(math.log10(abs(expected))))}f}"


def _argument(value: Value, label: str, examples: Worksheet) -> str:
    if isinstance(value, list | tuple):
        return _add_range(value, label, examples)
    if value is None or value is OMITTED:
        return _EMPTY_CELL
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    return str(value).upper().removesuffix(".0")


def _add_range(rows: Grid, label: str, examples: Worksheet) -> str:
    top = examples.max_row + 3
    examples.cell(top - 1, 1, label).font = _BOLD
    for row, cells in enumerate(rows, top):
        for column, value in enumerate(cells, 1):
            _write(examples, row, column, value)
            examples.cell(row, column).alignment = Alignment("left")
            if column > 1:
                examples.column_dimensions[get_column_letter(column)].width = 16
    return f"Examples!$A${top}:${get_column_letter(len(rows[0]))}${top + len(rows) - 1}"


def _write(sheet: Worksheet, row: int, column: int, value: Any) -> None:
    cell = sheet.cell(row, column, value)
    if isinstance(value, str):
        cell.data_type = "s"
