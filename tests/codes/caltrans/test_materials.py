"""SDC 3.3.6: the concrete's expected strength."""

import pytest

from tests.codes.bridge_columns.columns import (
    JACKETED,
    LARGE,
    METRIC,
    warnings,
)
from tests.codes.members import values


@pytest.mark.parametrize(("specified", "expected"), [(4, 1.3 * 4), (3.6, 5)])
def test_the_expected_strength_and_its_floor(specified, expected):
    assert values(LARGE | {"fc": specified})["f'ce"] == pytest.approx(expected)


@pytest.mark.parametrize(("fc", "is_doubted"), [(24, False), (23.7, True)])
def test_the_floor_is_doubted_for_weak_concrete(fc, is_doubted):
    # 5 ksi/1.45 = 23.8 MPa
    assert ("fc is too low" in warnings(METRIC | {"fc": fc})) == is_doubted


def test_a_strong_jacket_does_not_make_the_concrete_too_weak():
    assert "fc is too low" not in warnings(JACKETED)
