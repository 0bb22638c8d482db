"""The Guide's 8.4.4: the concrete's expected strength."""

import pytest

from tests.codes.bridge_columns.columns import (
    AASHTO,
    JACKETED,
    LARGE,
    METRIC,
    warnings,
)
from tests.codes.members import values

COLUMN = LARGE | AASHTO


@pytest.mark.parametrize("specified", [3, 4])
def test_the_expected_strength_has_no_floor(specified):
    assert values(COLUMN | {"fc": specified})["f'ce"] == pytest.approx(1.3 * specified)


@pytest.mark.parametrize("column", [METRIC | {"fc": 20}, JACKETED])
def test_no_warning_speaks_of_a_floor(column):
    assert "fc is too low" not in warnings(column | AASHTO)
