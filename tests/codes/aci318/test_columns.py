"""ACI 318-19. Expected values are by hand."""

import math

import pytest

from tests.codes import members
from tests.codes.members import outcome, picked, result, values

COLUMN, ROUND = (it | {"design_code": "aci318"} for it in (members.COLUMN, members.ROUND))
US = {"units": "US", "width": 24, "depth": 24, "cover": 1.5, "bars": "12-#9", "ties": "#4@4"}
US |= {"tie_legs": 4, "tie_legs_cross": 4, "fc": 5, "fy": 60, "axial": 500, "shear_span": 60}
US |= {"design_code": "aci318"}


def test_a_tied_column_by_hand():
    expected = {"ρreq": 0.3 * (250_000 / 420**2 - 1) / 14, "ρ1": 452.4 / 42_000, "hx": 374 / 3}
    expected |= {"smax": 125, "lo": 500, "Vc": (0.17 * math.sqrt(30) + 0.8) * 218.5}
    expected |= {"Vs": 0.66 * math.sqrt(30) * 218.5}  # the ties alone would give 830
    assert picked(COLUMN, expected) == pytest.approx(expected, rel=1e-3)
    assert result(COLUMN, "code_shear_strength") == pytest.approx(expected["Vc"] + expected["Vs"])


def test_the_inch_pound_edition_by_hand():
    expected = {"ρreq": 0.3 * (576 / 441 - 1) / 12, "ρ1": 0.8 / 84, "smax": 6, "lo": 24}
    expected |= {"Vc": (2 * math.sqrt(5000) + 500e3 / 3456) * 24 * 21.436 / 1e3, "Vs": 257.2}
    assert picked(US, expected) == pytest.approx(expected, rel=1e-3)
    assert outcome(US)["verdict"] == "OK"


def test_a_heavy_load_or_strong_concrete_brings_the_third_rule():
    heavy = 0.2 * 1.2 * 4000e3 / (420 * 420**2)
    assert values(COLUMN | {"axial": 4000})["ρreq"] == pytest.approx(heavy)
    strong = values(ROUND | {"fc": 87.5, "axial": 12_000})["ρreq"]
    assert strong == pytest.approx(0.35 * 1.1 * 12_000e3 / (420 * math.pi * 260**2))


def test_a_spiral_by_hand():
    expected = {"ρreq": 0.45 * ((600 / 520) ** 2 - 1) / 14, "ρs": 4 * 113.1 / (520 * 60)}
    assert picked(ROUND, expected) == pytest.approx(expected, rel=1e-3)


def test_the_probable_moment_by_hand():
    # With the axis at 200 mm the block is 170 mm deep; the top bars take 420 MPa and the rest 525.
    member = COLUMN | {"bars": None, "bars_top": "4x22", "bars_bottom": "4x22", "fc": 28}
    member |= {"effective_depth": 440, "top_bar_depth": 60}
    block, top, bottom = 23.8 * 500 * 170, 1520.5 * (420 - 23.8), 1520.5 * 525
    found = values(member | {"axial": (block + top - bottom) / 1e3})
    moment = (block * 165 + (top + bottom) * 190) / 1e6
    assert (found["Mpr"], found["Ve"]) == pytest.approx((moment, moment / 1.5), rel=1e-4)


@pytest.mark.parametrize("member", [COLUMN, ROUND])
@pytest.mark.parametrize("axial", [-500, 0, 1500, 5000])
def test_the_probable_moment_is_the_section_solvers_with_that_block(member, axial):
    fields = member | {"axial": axial}
    solved = result(fields | {"concrete": "aci318_block", "fy": 525}, "ultimate_moment")
    assert values(fields)["Mpr"] == pytest.approx(solved, rel=5e-3)


def test_a_light_load_leaves_the_shear_to_the_ties():
    assert values(COLUMN | {"axial": 370})["Vc"] == 0
    assert values(COLUMN | {"axial": 380})["Vc"] > 250


@pytest.mark.parametrize(
    ("change", "check"),
    [
        ({"tie_legs_cross": 3}, "confinement across the load"),
        ({"ties": "16@130"}, "tie spacing"),
        ({"ties": "16@115", "fy": 550}, "tie spacing"),
        ({"ties": "20@90", "tie_legs": 2, "tie_legs_cross": 2}, "alternate bars held"),
        ({"ties": "16@70", "bars": "16x22", "tie_legs": 3, "axial": 2400}, "every bar held"),
        ({"ties": "8@40"}, "tie size"),
        ({"shear_span": 600}, "shear"),
        ({"clear_height": 1200}, "shear"),
        ({"bars": "12x16", "ties": "12@90"}, "least longitudinal steel"),
    ],
)
def test_each_limit_can_fail_a_column(change, check):
    row = outcome(COLUMN | change)
    assert (row["verdict"], row["governing_check"]) == ("FAILS", check)
