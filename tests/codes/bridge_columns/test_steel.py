"""A706 Grade 60: SDC Table 3.3.3-1 and the Guide's Table 8.4.2-1."""

import pytest

from tests.codes.bridge_columns.columns import LARGE, METRIC, OBLONG, warnings
from tests.codes.members import values

KSI = 6.894757  # MPa
STRAINS = {  # εsh, εsu and the reduced εsu
    "#8": (0.0150, 0.12, 0.09),
    "#9": (0.0125, 0.12, 0.09),
    "#10": (0.0115, 0.12, 0.09),
    "#11": (0.0115, 0.09, 0.06),
    "#14": (0.0075, 0.09, 0.06),
    "#18": (0.0050, 0.09, 0.06),
}


def strains(column):
    found = values(column)
    return found["εsh"], found["εsu"], found["εsuR"]


@pytest.mark.parametrize("size", STRAINS)
def test_the_strains_of_each_size(size):
    assert strains(LARGE | {"bars": f"26-{size}"}) == STRAINS[size]


@pytest.mark.parametrize(
    ("largest", "size", "next_size"),
    [
        (26.5, "#8", "#9"),
        (30, "#9", "#10"),
        (33.5, "#10", "#11"),
        (37.5, "#11", "#14"),
        (46, "#14", "#18"),
    ],
)
def test_a_metric_bar_takes_the_row_of_a_us_size(largest, size, next_size):
    assert strains(METRIC | {"bars": f"36x{largest}"}) == STRAINS[size]
    assert strains(METRIC | {"bars": f"36x{largest + 0.1}"}) == STRAINS[next_size]


FACES = OBLONG | {"bars": None, "bars_top": "8-#8", "bars_bottom": "8-#8"}
AREAS = FACES | {"bars_top": 15, "bars_bottom": 15}


@pytest.mark.parametrize(
    ("column", "size"),
    [
        (FACES | {"bars_top": "8-#14"}, "#14"),
        (FACES | {"bars_side": "4-#9"}, "#9"),
        (FACES | {"bars_bottom_row2": "4-#10"}, "#10"),
        (FACES | {"bar_layers": [(30, "2-#18")]}, "#18"),
        (AREAS | {"bar_diameter": 1}, "#8"),
        (AREAS, "#11"),
        (OBLONG | {"bars": None, "tension_ratio": 0.006, "compression_ratio": 0.006}, "#11"),
    ],
)
def test_the_largest_bar_sets_the_strains(column, size):
    assert strains(column) == STRAINS[size]


@pytest.mark.parametrize(
    ("fy", "scale", "is_grade_60"),
    [
        (399, 399 / KSI / 60, False),
        (400, 400 / KSI / 60, True),
        (412, 412 / KSI / 60, True),
        (413, 1, True),
        (430, 1, True),
        (431, 431 / KSI / 60, False),
    ],
)
def test_expected_strengths_are_68_and_95_ksi_or_in_proportion(fy, scale, is_grade_60):
    column = METRIC | {"fy": fy}
    found = values(column)
    expected = 68 * scale, 95 * scale, 68 * scale, fy / KSI
    assert (found["fye"], found["fue"], found["fyhe"], found["fyh"]) == pytest.approx(expected)
    assert ("fy is not that of Grade 60" not in warnings(column)) == is_grade_60
