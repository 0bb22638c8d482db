"""The parts of the shear strength that SDC 5.3.7 and the Guide's 8.6 share."""

import math

import pytest

from tests.codes.bridge_columns.columns import LARGE, LARGE_AREA, passes, sources
from tests.codes.members import picked, values

pytestmark = pytest.mark.parametrize("code", ["caltrans", "aashto"])
LIGHT_INDEX = 4 * 0.31 / (67.375 * 5) * 60  # ρs fyh of #5 at 5 in: 0.221 ksi


@pytest.mark.parametrize(
    ("ties", "ductility", "factor"),
    [
        ("#5@5", 3, LIGHT_INDEX / 0.15 + 3.67 - 3),
        ("#8@5", 4, 0.35 / 0.15 + 3.67 - 4),  # ρs fyh is 0.566
        ("#8@5", 2, 3),  # not 4.0
        ("#5@5", 5, 0.3),  # not 0.14
    ],
)
def test_the_loss_with_ductility_and_its_bounds(code, ties, ductility, factor):
    column = LARGE | {"design_code": code, "ties": ties, "ductility_demand": ductility}
    assert values(column)["α'"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("spacing", "counted"),
    [
        (5, math.pi / 2 * 0.79 * 60 * 67 / 5),
        (2.5, 0.25 * math.sqrt(4) * 0.8 * LARGE_AREA),  # 1,629 kip of 1,995
    ],
)
def test_the_ties_strength_and_its_cap(code, spacing, counted):
    column = LARGE | {"design_code": code, "ties": f"#8@{spacing}"}
    concrete = values(column)["vc"] * 0.8 * LARGE_AREA
    expected = {"Vc": concrete, "Vs": math.pi / 2 * 0.79 * 60 * 67 / spacing}
    expected |= {"Vn": concrete + counted, "φVn": 0.9 * (concrete + counted)}
    assert picked(column, expected) == pytest.approx(expected)


def test_net_tension_leaves_only_the_ties(code):
    expected = {"Vc": 0, "Vn": math.pi / 2 * 0.79 * 60 * 67 / 5}
    assert picked(LARGE | {"design_code": code, "axial": -1}, expected) == pytest.approx(expected)


@pytest.mark.parametrize(("share", "is_met"), [(1.001, True), (0.999, False)])
def test_the_strength_must_reach_the_overstrength_shear(code, share, is_met):
    column = LARGE | {"design_code": code}
    found = values(column)
    span = 1.2 * found["Mp"] / (0.9 * found["Vn"])
    assert passes(column | {"shear_span": share * span}, "shear") == is_met


def test_a_typed_resistance_factor(code):
    column = LARGE | {"design_code": code, "phi_shear": 0.75}
    found = values(column)
    assert found["φVn"] == pytest.approx(0.75 * found["Vn"])
    assert sources(column)["φs"] == "input"
