"""ACI 318-19, 22.2. Expected values are by hand, or the section solver's with the same block."""

import pytest

from tests.codes.aci318.samples import COLUMN, ROUND, US_COLUMN, assert_steps
from tests.codes.members import outcome, result, values

# The block's stress is 0.85 x 28 = 23.8 MPa, and the bars' is 600 (1 - depth/c), within 525.
TWO_ROWS = COLUMN | {"bars": None, "bars_top": "4x22", "bars_bottom": "4x22", "fc": 28}
TWO_ROWS |= {"effective_depth": 440, "top_bar_depth": 60}
ROW = 1520.53  # mm2


@pytest.mark.parametrize(
    ("block", "top", "bottom"),
    [
        (170, 420 - 23.8, -525),  # c = 200
        (60, 90 - 23.8 / 2, -525),  # c = 60/0.85: half of each top bar is in the block
        (42.5, -120, -525),  # c = 50
        (425, 525 - 23.8, 72),  # c = 500
    ],
)
def test_the_probable_moment_by_hand(block, top, bottom):
    concrete = 23.8 * 500 * block
    axial = (concrete + ROW * (top + bottom)) / 1e3
    moment = (concrete * (250 - block / 2) + ROW * (top - bottom) * 190) / 1e6
    assert values(TWO_ROWS | {"axial": axial})["Mpr"] == pytest.approx(moment, rel=5e-6)


def test_a_bar_on_the_blocks_edge_displaces_half_its_area():
    concrete, top, bottom = 23.8 * 500 * 200, ROW * (90 - 23.8 / 2), ROW * 522  # c = 200/0.85
    column = TWO_ROWS | {"top_bar_depth": 200, "axial": (concrete + top - bottom) / 1e3}
    moment = (concrete * 150 + top * 50 + bottom * 190) / 1e6
    assert values(column)["Mpr"] == pytest.approx(moment, rel=5e-6)


def test_the_neutral_axis_may_lie_far_below_the_section():
    top, bottom = (ROW * (600 * (1 - depth / 50_000) - 23.8) for depth in (60, 440))  # c = 50 m
    column = TWO_ROWS | {"fy": 550, "axial": (23.8 * 250_000 + top + bottom) / 1e3}
    assert_steps(column, {"Mpr": (top - bottom) * 190 / 1e6})


@pytest.mark.parametrize("member", [COLUMN, ROUND])
@pytest.mark.parametrize("axial", [-500, 0, 1500, 5000])
def test_the_probable_moment_is_the_section_solvers_with_that_block(member, axial):
    fields = member | {"axial": axial}
    solved = result(fields | {"concrete": "aci318_block", "fy": 525}, "ultimate_moment")
    assert values(fields)["Mpr"] == pytest.approx(solved, rel=5e-3)


@pytest.mark.parametrize("weak_face", ["bars_top", "bars_bottom"])
def test_an_unsymmetric_column_takes_its_stronger_sense(weak_face):
    concrete, top, bottom = 23.8 * 500 * 170, ROW / 2 * (420 - 23.8), ROW * 525  # c = 200
    column = TWO_ROWS | {weak_face: "2x22", "axial": (concrete + top - bottom) / 1e3}
    assert_steps(column, {"Mpr": (concrete * 165 + (top + bottom) * 190) / 1e6})


def test_a_load_beyond_the_block_and_the_bars_is_refused():
    squash = (23.8 * 250_000 + 2 * ROW * (525 - 23.8)) / 1e3
    for axial in (1.001 * squash, -1.001 * 2 * ROW * 525 / 1e3):
        row = outcome(TWO_ROWS | {"axial": axial})
        assert row["verdict"] == "NO VERDICT" and "cannot carry this load" in row["notes"]


@pytest.mark.parametrize(
    ("column", "fc", "factor"),
    [
        (COLUMN, 25, 0.85),
        (COLUMN, 42, 0.85 - 0.05 * 2),
        (COLUMN, 70, 0.65),
        (US_COLUMN, 3, 0.85),
        (US_COLUMN, 7, 0.85 - 0.05 * 3),
        (US_COLUMN, 10, 0.65),
    ],
)
def test_the_stress_block_factor(column, fc, factor):
    assert_steps(column | {"fc": fc}, {"β1": factor})
