"""The UDF module, through xlwings' own COM server, converters and wrapper generator."""

import datetime
import decimal
import importlib
import io
import subprocess
import sys
from types import SimpleNamespace
from unittest import mock

import pytest

from rcxl.excel import runtime
from rcxl.worksheet import FUNCTIONS, OMITTED, CellError
from tests.excel.vba_rules import problems
from tests.excel.windows import ERRORS, MISSING, excel_range, through_com


def picked(result, cell):
    """Return one cell of a result in any of the three shapes that CallUDF returns."""
    if not isinstance(result, list):
        return result
    rows = result if isinstance(result[0], list) else [result]
    return rows[cell[0] - 1][cell[1] - 1]


@pytest.mark.parametrize("as_ranges", [False, True], ids=["our wrappers", "stock wrappers"])
@pytest.mark.parametrize("name", sorted(FUNCTIONS))
def test_every_function_gives_its_example(xlwings, call_udf, name, as_ranges):
    function = FUNCTIONS[name]
    example = function.example
    values = [through_com(value) for value in example.arguments]
    if as_ranges:
        values = [value if value == MISSING else excel_range(value) for value in values]
    values += [MISSING] * (len(function.arguments) - len(values))
    application = SimpleNamespace(engine=xlwings.engines["excel"])
    with mock.patch.object(xlwings.Book, "app", application):
        found = picked(call_udf(name, *values), example.cell)
    if isinstance(example.expected, str):
        assert example.expected in found
    else:
        assert found == pytest.approx(example.expected, rel=example.tolerance)


@pytest.mark.parametrize("name", sorted(FUNCTIONS))
def test_an_error_cell_in_any_argument_never_gives_a_result(call_udf, name):
    function = FUNCTIONS[name]
    given = [through_com(value) for value in function.example.arguments]
    given += [MISSING] * (len(function.arguments) - len(given))
    for place in range(len(given)):
        result = call_udf(name, *given[:place], ERRORS["#DIV/0!"], *given[place + 1 :])
        assert "#DIV/0!" in str(result), function.arguments[place].name


@pytest.mark.parametrize(
    ("sent", "received"),
    [
        (None, None),
        (MISSING, OMITTED),
        (0.0, 0.0),
        ("", ""),
        (False, False),
        ("#N/A", "#N/A"),
        (ERRORS["#N/A"], CellError("#N/A")),
        (ERRORS["#SPILL!"], CellError("#SPILL!")),
        (float(ERRORS["#N/A"]), -2146826246.0),
        (3, 3.0),
        (decimal.Decimal("1.25"), 1.25),
        (datetime.datetime(2000, 1, 1, 12, tzinfo=datetime.UTC), 36526.5),
        ((1.0, 2.0), [[1.0, 2.0]]),
        (((1.0, None),), [[1.0, None]]),
        (((1.0,), (ERRORS["#DIV/0!"],)), [[1.0], [CellError("#DIV/0!")]]),
    ],
)
def test_arguments_stay_distinct(call_udf, sent, received):
    assert call_udf("RC_ECHO", 1.0, sent, 2.0) == repr((1.0, received, 2.0))


@pytest.mark.parametrize(
    ("key", "expected"),
    [
        ("number", 1.5),
        ("error", "#NUM!"),
        ("spelled", "#NUM! "),
        ("row", [1.0, "#N/A"]),
        ("column", [["柱"], ["#DIV/0!"]]),
        ("table", [[1.0, "#VALUE!", "a"], ["#NUM!", 2.0, "#VALUE!"]]),
        ("unknown, so the function raises", "#VALUE!"),
    ],
)
def test_results_keep_their_shape_and_errors(call_udf, key, expected):
    assert call_udf("RC_GIVE", key) == expected


@pytest.mark.parametrize("module", ["rcxl.excel.udfs", "rcxl.excel"])
def test_import_functions_finds_every_function(xlwings, call_udf, module):
    source = io.StringIO()
    book = SimpleNamespace(Name="book.xlsm")
    xlwings.udfs.generate_vba_wrapper(module, importlib.import_module(module), source, book)
    assert source.getvalue().count("End Function") == len(FUNCTIONS)
    assert "Volatile" not in source.getvalue()
    assert problems(source.getvalue()) == []
    assert call_udf("RC_GIVE", "number", module=module) == 1.5


def test_import_functions_fills_the_wizard(xlwings):
    book = mock.MagicMock(Name="book.xlsm")
    book.Application.Version = "16.0"
    xlwings.udfs.import_udfs("rcxl.excel.udfs", book)
    described = {call.args[0]: call.kwargs for call in book.Application.MacroOptions.mock_calls}
    for name, function in FUNCTIONS.items():
        options = described[f"'book.xlsm'!{name}"]
        assert function.category in options["Category"]
        assert options["Description"][:40] == function.help[:40]
        helps = options["ArgumentDescriptions"] or []
        assert [text[:20] for text in helps] == [a.help[:20] for a in function.arguments]


def test_functions_can_be_called_by_keyword(xlwings):
    echo = importlib.import_module("rcxl.excel").RC_ECHO
    assert echo(1.0, third=3.0) == repr((1.0, OMITTED, 3.0))


def test_building_macros_does_not_import_xlwings():
    code = (
        "import sys, rcxl.excel.workbook, rcxl.excel.addin, rcxl.excel.checks;"
        "rcxl.excel.macros.modules(); assert 'xlwings' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_nothing_beside_a_workbook_reaches_the_servers_path(tmp_path, monkeypatch):
    for name in ("rcxl.py", "xlwings.py"):
        (tmp_path / name).write_text("raise SystemExit('a stray file was imported')")
    monkeypatch.setenv("PYTHONPATH", ".")
    options = runtime.server_command().split('"')[2].split()
    command = [sys.executable, *options, "import xlwings, rcxl.errors"]
    subprocess.run(command, cwd=tmp_path, check=True)
