"""EN 1998-1 5.4.3.2.2 and 5.5.3.2.2: the ties of a column, by hand."""

import math

import pytest
from pytest import approx

from tests.codes.en1998_1.reading import checks
from tests.codes.en1998_1.samples import COLUMN, DCH
from tests.codes.members import values


@pytest.mark.parametrize(
    ("change", "medium", "high"),
    [
        ({}, 175, 125),
        ({"width": 400}, 310 / 2, 310 / 3),
        ({"depth": 400}, 310 / 2, 310 / 3),
        ({"bars": "12x20"}, 8 * 20, 6 * 20),
        ({"bars": None, "bars_top": "2x28 + 2x18", "bars_bottom": "2x28 + 2x18"}, 8 * 18, 6 * 18),
    ],
)
def test_the_widest_spacing(change, medium, high):
    assert values(COLUMN | change)["smax"] == approx(medium)
    assert values(COLUMN | change | DCH)["smax"] == approx(high)


@pytest.mark.parametrize(
    ("change", "medium", "high"),
    [
        ({"bars": "12x14"}, 6, 6),
        ({}, 28 / 4, 0.4 * 28),
        ({"fyt": 400}, 28 / 4, 0.4 * 28 * math.sqrt(500 / 400)),
        ({"bars": None, "bars_top": "2x32 + 2x18", "bars_bottom": "2x32 + 2x18"}, 8, 0.4 * 32),
    ],
)
def test_the_least_size(change, medium, high):
    assert values(COLUMN | change)["dbwmin"] == approx(medium)
    assert values(COLUMN | change | DCH)["dbwmin"] == approx(high)


@pytest.mark.parametrize(
    ("check", "passing", "failing"),
    [("tie spacing", "10@175", "10@176"), ("tie size", "7@100", "6@100")],
)
def test_the_ties_are_checked_against_those(check, passing, failing):
    assert checks(COLUMN | {"ties": passing})[check]
    assert not checks(COLUMN | {"ties": failing})[check]


@pytest.mark.parametrize("side", ["width", "depth"])
@pytest.mark.parametrize(("ductility", "gap"), [("DCM", 200), ("DCH", 150)])
def test_the_distance_between_held_bars(ductility, gap, side):
    column = COLUMN | {"width": 400, "depth": 400, "bars": "8x28", "ductility_class": ductility}
    column |= {"tie_legs": 3, "tie_legs_cross": 3}
    size = 2 * gap + 2 * (40 + 10 + 14)
    assert checks(column | {side: size})["distance between held bars"]
    assert not checks(column | {side: size + 2})["distance between held bars"]
