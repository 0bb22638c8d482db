import pytest

from rcxl.errors import InputError
from rcxl.worksheet.arguments import block, choice, flag, names, numbers, quantity, schedule, text
from rcxl.worksheet.cells import CellError, ErrorInCell

BROKEN = CellError("#DIV/0!")
EMPTY_ROWS = [[None, None]] * 1_048_000


def test_quantity_is_si_unless_it_names_a_unit():
    force = quantity("force", 0, 1e7)
    assert force(720.0, "axial") == force([[720.0]], "axial") == force("0.72 MN", "axial") == 720e3


@pytest.mark.parametrize(
    ("value", "message"),
    [(None, "empty"), ("", "empty"), (0.14, "0.14%"), ([[0.01, 0.02]], "one cell"), (True, "True")],
)
def test_bad_quantity(value, message):
    with pytest.raises(InputError, match=f"^web_ratio: .*{message}"):
        quantity("ratio", 0, 0.05)(value, "web_ratio")


def test_flag_text_and_choice():
    assert [flag(value, "x") for value in (True, 0.0, "TRUE", [[1.0]])] == [True, False, True, True]
    assert text(12.0, "x") == "12"
    assert choice("hinge", "fibre")(" Fiber", "x") == "fibre"


@pytest.mark.parametrize("read", [quantity("ratio"), flag, text, numbers, names, block, schedule])
def test_an_error_cell_is_repeated(read):
    with pytest.raises(ErrorInCell, match="^x: ") as raised:
        read(BROKEN, "x")
    assert raised.value.code == "#DIV/0!"


def test_numbers():
    assert numbers([[1.0], ["2"], [""], [None]], "x") == numbers([[1.0, 2.0, None]], "x") == [1, 2]
    with pytest.raises(InputError, match="^x: value 2: the cell is empty"):
        numbers([[1.0, None, 3.0]], "x")
    with pytest.raises(InputError, match="one row or column"):
        numbers([[1.0, 2.0], [3.0, 4.0]], "x")


def test_names_keep_their_shape():
    assert names("a, b [kN]", "x") == [["a", "b [kN]"]]
    assert names([["a"], [None], ["b"], [None]], "x") == [["a"], [""], ["b"]]
    assert names([["a"], [""], ["b"], [""]], "x") == [["a"], [""], ["b"], [""]]


def test_block_skips_headings_and_blanks_and_joins_units():
    rows = [
        ["Field", "Value", "Unit"],
        ["Geometry", None, None],
        ["shape", "rect", "-"],
        ["b", 0.4, "m"],
        [None, None, None],
        ["fc [MPa]", 30.0, "N/mm²"],
        ["axial", "", "kN"],
    ]
    assert block(rows, "x") == {"shape": "rect", "b [m]": 0.4, "fc [MPa]": 30.0}


@pytest.mark.parametrize(
    ("rows", "fields"),
    [
        ([["b", "h"], [400.0, 600.0]], {"b": 400, "h": 600}),
        ([["b", 400.0], ["h", 600.0]], {"b": 400, "h": 600}),
        ([["b", "h", "id", None], ["m", "m", None, None], [0.4, 0.6, "C1", None]], None),
        ([["b", "h", "id", None], [0.4, 0.6, "C1", None], ["m", "m", None, None]], None),
        ([["b", 400.0], *EMPTY_ROWS], {"b": 400}),
    ],
)
def test_block_lies_either_way(rows, fields):
    assert block(rows, "x") == (fields or {"b [m]": 0.4, "h [m]": 0.6, "id": "C1"})


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([["fc", 30.0], ["fc", 40.0]], "fc: given twice"),
        ([["fc", 30.0], [None, 40.0]], "x: row 2 has the value 40 but no name"),
        ([["fc [ksi]", 30.0, "MPa"]], "fc: the name says ksi"),
        ([["fc"], ["fy"]], "x: give a range of two columns"),
        ([["b", "h"], [400.0, 600.0], [500.0, 700.0]], "x: the range holds several members"),
        ([[None, None]], "x: the range is empty"),
        ([[f"n{i}", 1.0] for i in range(1001)], "x: 1001 rows is past the limit"),
    ],
)
def test_bad_block(rows, message):
    with pytest.raises(InputError, match=f"^{message}"):
        block(rows, "x")


def test_error_cell_in_a_block_names_its_field():
    with pytest.raises(ErrorInCell, match="^width: the cell holds #DIV/0!"):
        block([["b", BROKEN]], "x")


def test_schedule_has_one_entry_a_member_row():
    rows = [["b", "note"], ["cm", None], [40.0, "ok"], [None, ""], [BROKEN, None], [50.0, BROKEN]]
    first, blank, spoilt, last = schedule(rows + EMPTY_ROWS, "x")
    assert (first, blank) == ({"b [cm]": 40.0, "note": "ok"}, None)
    assert isinstance(spoilt, ErrorInCell) and str(spoilt).startswith("width: ")
    assert last == {"b [cm]": 50.0, "note": BROKEN}


def test_a_member_is_not_taken_for_a_units_row():
    assert schedule([["id", "shape", "b"], ["m", "T", "400"]], "x") == [
        {"id": "m", "shape": "T", "b": "400"}
    ]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([[400.0, 600.0], [400.0, 600.0]], "names no field"),
        ([["b", "h"]], "no member"),
        ([["b", "b"], [400.0, 600.0]], "two columns"),
    ],
)
def test_bad_schedule(rows, message):
    with pytest.raises(InputError, match=message):
        schedule(rows, "x")


@pytest.mark.parametrize("axial", ["-1", ".1"])
def test_a_signed_or_bare_decimal_number_is_no_unit(axial):
    assert schedule([["id", "axial"], ["C1", axial]], "x") == [{"id": "C1", "axial": axial}]
