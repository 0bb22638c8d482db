"""ACI 318-19, 18.7: the verdict on a whole column."""

import pytest

from tests.codes.aci318.samples import COLUMN, US_COLUMN, assert_steps
from tests.codes.members import outcome, result


@pytest.mark.parametrize("column", [COLUMN, US_COLUMN])
def test_a_column_that_complies_is_ok(column):
    assert outcome(column)["verdict"] == "OK"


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


def test_the_least_size_the_smallest_bar_and_the_strongest_steel_count():
    mixed = {"bars": None, "bars_top": "4x25", "bars_bottom": "4x25", "bars_side": "2x20"}
    mixed |= {"fy_side": 500}
    assert_steps(COLUMN | mixed | {"width": 450}, {"hmin": 450, "db": 20, "fy": 500})
    assert_steps(COLUMN | {"depth": 450}, {"hmin": 450})


def test_the_section_analysis_has_steel_with_no_hardening_and_ends_at_0_003():
    light = COLUMN | {"axial": 0}
    typed = {"Esh": 0, "concrete_strain_limit": 0.003}
    for name in ("ultimate_moment", "ultimate_curvature"):
        assert result(light, name) == result(light | typed, name)
    later = result(light | {"concrete_strain_limit": 0.0035}, "ultimate_curvature")
    assert later > 1.1 * result(light, "ultimate_curvature")
