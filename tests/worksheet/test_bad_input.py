"""Bad input gives a real error that names the field, and spoils nothing else."""

import pytest

from rcxl.worksheet import FUNCTIONS, CellError
from tests.support import TEXTBOOK_COLUMN

BAD = [
    ("width", -400.0, "#VALUE!"),
    ("effective_depth", 640.0, "#VALUE!"),
    ("axial", 50_000.0, "#NUM!"),
    ("web_ratio", 0.14, "#VALUE!"),
    ("fc", "thirty", "#VALUE!"),
    ("fc", CellError("#DIV/0!"), "#DIV/0!"),
    ("bars_top", "25-Apr", "#VALUE!"),
]


@pytest.mark.parametrize(("field", "value", "code"), BAD)
def test_in_a_block(field, value, code):
    block = [list(pair) for pair in (TEXTBOOK_COLUMN | {field: value}).items()]
    for result in (FUNCTIONS["RC_RESULT"](block, "peak_moment"), FUNCTIONS["RC_MPHI"](block)):
        error = result if isinstance(result, CellError) else result[0][0]
        assert error.code == code and field in error.message
    assert field in str(FUNCTIONS["RC_EXPLAIN"](block))


@pytest.mark.parametrize(("field", "value", "code"), BAD)
def test_in_a_schedule(field, value, code):
    good = {field: None} | TEXTBOOK_COLUMN
    rows = [list(good), list((good | {field: value}).values()), list(good.values())]
    (error, notes), (peak, _) = FUNCTIONS["RC_CHECK"](rows, "peak_moment, notes")
    assert error.code == code and field in notes
    assert peak == pytest.approx(597.5, rel=1e-3)
