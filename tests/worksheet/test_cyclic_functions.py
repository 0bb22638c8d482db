import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from rcxl.worksheet import FUNCTIONS, CellError
from rcxl.worksheet.samples import TEXTBOOK_COLUMN, extended

COLUMN = extended(TEXTBOOK_COLUMN, shear_span=2400.0)
COLLAPSING = (*(row for row in COLUMN if row[0] != "axial"), ("axial", 6000.0), ("Esh", 0.0))
NAMES = ["RC_CYCLIC", "RC_PROTOCOL", "RC_LOOPS", "RC_SKELETON", "RC_EIGENVALUES", "RC_EIGENMODE"]
UNITS = (None, "mm", "mm", "mm", "mm", "mm", "MPa", "MPa", "kN", "mm")


@pytest.mark.parametrize("name", NAMES)
def test_examples(name):
    example = FUNCTIONS[name].example
    row, column = example.cell
    found = FUNCTIONS[name](*example.arguments)[row - 1][column - 1]
    assert found == approx(example.expected, rel=example.tolerance)


def test_two_columns_are_a_protocol_and_one_row_a_history():
    history = FUNCTIONS["RC_PROTOCOL"]([[6.0, 12.0]], [[2.0, 1.0]])
    by_protocol = FUNCTIONS["RC_CYCLIC"](COLUMN, [[6.0, 2.0], [12.0, 1.0], [None, None]])
    assert len(by_protocol) == 121
    assert by_protocol == FUNCTIONS["RC_CYCLIC"](COLUMN, history)
    assert [row[0] for row in FUNCTIONS["RC_CYCLIC"](COLUMN, [[6.0, 2.0]])] == [6, 2]


def test_rows_past_a_collapse_are_errors_that_say_why():
    rows = FUNCTIONS["RC_CYCLIC"](COLLAPSING, [[2.0], [100.0], [0.0]])
    assert len(rows) == 3 and rows[0][1] > 0
    for name in ("RC_CYCLIC", "RC_LOOPS", "RC_SKELETON"):
        for cell in FUNCTIONS[name](COLLAPSING, [[2.0], [100.0], [0.0]])[-1]:
            assert cell.code == "#NUM!" and "axial load" in cell.message


def test_a_history_with_no_cycle_has_no_loops():
    assert FUNCTIONS["RC_LOOPS"](COLUMN, [[5.0], [10.0]]).code == "#N/A"


def test_results_come_in_the_blocks_units():
    us = [(*row, unit) for row, unit in zip(COLUMN, UNITS, strict=True)] + [("units", "US", None)]
    found = FUNCTIONS["RC_LOOPS"](us, [[1.0], [-1.0], [0.0]])[0]
    metric = FUNCTIONS["RC_LOOPS"](COLUMN, [[25.4], [-25.4], [0.0]])[0]
    assert found == approx(np.divide(metric, [25.4, 4.44822, 25.4, 4.44822, 1.35582, 1]), rel=1e-4)


def test_the_first_eigenvalue_turns_negative_at_the_peak():
    block = extended(COLUMN, max_drift=0.016, points=65.0)
    _, shear, first, second = np.array(FUNCTIONS["RC_EIGENVALUES"](block)).T
    assert abs(np.argmax(first < 0) - shear.argmax()) <= 1
    assert (second > 0).all()


@pytest.mark.parametrize(
    ("name", "values", "message"),
    [
        ("RC_EIGENVALUES", (extended(COLUMN, elements=1.0), 4.0), "only 3 modes"),
        ("RC_EIGENVALUES", (extended(COLUMN, max_drift=0.01, elements=200.0),), "fewer points"),
        ("RC_EIGENMODE", (COLUMN, 1.0, 1.5), "mode: 1.5"),
        ("RC_EIGENMODE", (COLUMN, 1e6), "displacement: "),
        ("RC_CYCLIC", (TEXTBOOK_COLUMN, 1.0), "shear_span: missing"),
        ("RC_CYCLIC", (COLUMN, [[1.0], ["x"]]), "history: value 2"),
        ("RC_CYCLIC", (COLUMN, [[1.0, 2.0], [2.0, 0.0]]), "repeats: 0"),
    ],
)
def test_refusals(name, values, message):
    error = FUNCTIONS[name](*values)
    assert isinstance(error, CellError) and message in error.message


def test_the_registry_loads_without_the_beams_kernels():
    code = "import sys, rcxl.worksheet; sys.exit('rcxl.member.fibre.march' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
