"""EN 1998-1 5.4.3.2.2(8): the confinement that ties provide, by hand."""

import math

import pytest
from pytest import approx

from tests.codes.en1998_1.samples import COLUMN, ROUND
from tests.codes.members import values


def test_an_oblong_core_with_unlike_legs():
    column = COLUMN | {"depth": 700, "bars": None, "bars_top": "3x20", "bars_bottom": "3x20"}
    found = values(column | {"bars_side": "3x20", "tie_legs": 3, "tie_legs_cross": 5})
    # The core is 410 x 610, and its corner bars are 380 and 580 apart: gaps of 190 and 145.
    expected = {"αs": (1 - 100 / 820) * (1 - 100 / 1220)}
    expected["αn"] = 1 - (4 * 190**2 + 8 * 145**2) / (6 * 410 * 610)
    expected["ωwd"] = 78.54 * (3 * 610 + 5 * 410) / (410 * 610 * 100) * 434.78 / 16.667
    expected["αωwd"] = math.prod(expected.values())
    assert {symbol: found[symbol] for symbol in expected} == approx(expected, rel=1e-4)


def test_a_leg_can_stand_only_at_a_bar():
    # Three legs on four bars leave one gap of two thirds of the 372 mm between the corners.
    assert values(COLUMN | {"tie_legs": 3})["bi"] == approx(248)


@pytest.mark.parametrize(("kind", "power"), [("hoop", 2), ("spiral", 1)])
def test_a_round_column_by_hand(kind, power):
    found = values(ROUND | {"tie_type": kind})
    volume = 4 * math.pi * 36 / (508 * 60) * (420 / 1.15) / 20
    assert found["αωwd"] == approx(volume * (1 - 60 / 1016) ** power)


@pytest.mark.parametrize("side", ["width", "depth"])
def test_ties_over_twice_the_core_apart_confine_nothing(side):
    assert values(COLUMN | {side: 350, "ties": "10@600"})["αs"] == 0  # 600 > 2 x 260


def test_a_long_core_held_only_at_its_corners_is_not_confined():
    column = COLUMN | {"width": 300, "depth": 1100, "tie_legs": 2, "tie_legs_cross": 2}
    assert values(column | {"bars": "12x20"})["αn"] == 0  # 2 x 980² > 6 x 210 x 1010
