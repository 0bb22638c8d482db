"""ASCE 41-17, 10.3.4, Eq. 10-3 and 10.7.2.3. Expected values are by hand."""

import math

import pytest

from rcxl.codes.asce41.shear import shear_comes_first
from rcxl.stages.case import Case
from tests.codes.asce41.samples import COLUMN, EVEN_BEAM, WALL, assert_steps
from tests.codes.members import result, values

# 0.5 √f'c is 2.5 MPa, the root of 1 + 7.5/2.5 is 2, and 0.8 Ag is 200,000 mm2.
SIMPLE = COLUMN | {"fc": 25, "axial": 1875, "effective_depth": 400}
BEAM = EVEN_BEAM | {"fc": 25, "effective_depth": 500}


@pytest.mark.parametrize(
    ("change", "strength"),
    [
        ({"shear_span": 1200}, 2.5 / 3 * 2 * 200),
        ({"shear_span": 600}, 2.5 / 2 * 2 * 200),
        ({"shear_span": 2000}, 2.5 / 4 * 2 * 200),
        ({"shear_span": 1200, "axial": -300}, 2.5 / 3 * 200),
    ],
)
def test_a_columns_concrete(change, strength):
    assert values(SIMPLE | change)["Vc"] == pytest.approx(strength, rel=1e-9)


@pytest.mark.parametrize(("spacing", "share"), [(200, 1), (300, 1), (350, 0.5), (450, 0)])
def test_a_columns_ties_count_in_full_to_three_quarters_of_d(spacing, share):
    strength = share * 452.39 * 420 * 400 / spacing / 1e3
    assert_steps(SIMPLE | {"ties": f"12@{spacing}"}, {"Vs": strength})


@pytest.mark.parametrize(("ductility", "share"), [(1, 1), (4, 0.85), (8, 0.7)])
def test_only_a_columns_strength_falls_with_ductility(ductility, share):
    demand = {"drift_demand": None, "ductility_demand": ductility, "shear_span": 2000}
    column, beam = (result(it | demand, "code_shear_strength") for it in (SIMPLE, BEAM))
    assert column == pytest.approx(share * (250 + 4.5239 * 420 * 0.4), rel=1e-4)
    assert beam == pytest.approx(0.17 * 5 * 150 + 1.5708 * 500 * 0.5, rel=1e-4)


@pytest.mark.parametrize(
    ("ties", "strength"),
    [
        ("10@200", 157.08 * 500 * 500 / 200 / 1e3),
        ("10@375", 0.5 * 157.08 * 500 * 500 / 375 / 1e3),
        ("10@550", 0),
        ("16@70", 0.66 * 5 * 150),
        (None, 0),
    ],
)
def test_a_beams_ties_count_in_full_to_half_of_d(ties, strength):
    assert_steps(BEAM | {"ties": ties}, {"Vs": strength, "V0": 0.17 * 5 * 150 + strength})


@pytest.mark.parametrize(("clear_height", "height"), [(None, 7000), (3000, 7000), (9000, 9000)])
def test_a_walls_height_is_at_least_its_span(clear_height, height):
    assert_steps(WALL | {"shear_span": 7000, "clear_height": clear_height}, {"hw": height})


def test_other_methods_are_warned_if_shear_comes_first():
    column = SIMPLE | {"ties": "8@200", "design_code": None, "drift_demand": None}
    moment = result(column, "nominal_moment")
    # At this depth and span, the concrete takes 2.5/(Lv/400) x 400 kN, or 400 kNm over Lv.
    ties = 4 * math.pi * 16 * 420 * 400 / 200 / 1e3
    span = 1000 * (moment / 1.01 - 400) / ties
    assert 800 < span < 1600
    [warning] = shear_comes_first(Case(column | {"shear_span": span}))
    assert "needs 1.01 times the ASCE 41 shear strength" in warning
    span = 1000 * (moment / 0.99 - 400) / ties
    assert not list(shear_comes_first(Case(column | {"shear_span": span})))
