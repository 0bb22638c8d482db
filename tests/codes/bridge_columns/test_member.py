"""The sizes and ratios with which the steps begin."""

import pytest

from tests.codes.bridge_columns.columns import LARGE, LARGE_AREA, OBLONG
from tests.codes.members import picked, values


def test_a_round_column():
    expected = {"L": 528, "n": 1, "H": 528, "Ag": LARGE_AREA, "ρl": 26 * 2.25 / LARGE_AREA}
    expected |= {"Asp": 0.79, "D'": 72 - 2 * 2 - 1, "ρs": 4 * 0.79 / (67 * 5)}
    assert picked(LARGE, expected) == pytest.approx(expected)


def test_bundled_hoops_count_twice():
    assert values(LARGE | {"tie_legs": 4})["Asp"] == pytest.approx(2 * 0.79)


def test_a_rectangular_column():
    core_width, core_depth = 50 - 4 - 0.625, 60 - 4 - 0.625
    expected = {"Ag": 3000, "Aw": 3000, "Av": 1.24, "b": 50, "d": 56.67}
    expected["ρs"] = 4 * 0.31 / (core_width * 5) + 5 * 0.31 / (core_depth * 5)
    assert picked(OBLONG, expected) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("column", "least"),
    [
        (LARGE, 72),
        (OBLONG, 50),
        (OBLONG | {"width": 70}, 60),
        (OBLONG | {"shape": "box", "wall_thickness": 12}, 50),
    ],
)
def test_the_least_size(column, least):
    assert values(column)["Dmin"] == pytest.approx(least)
