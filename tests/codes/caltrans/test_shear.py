"""SDC 5.3.7: the concrete's shear stress, and straight ties."""

import math

import pytest

import rcxl
from rcxl.codes import code_named
from rcxl.equations.calculation import Calculation
from rcxl.stages.case import Case
from tests.codes.bridge_columns.columns import (
    LARGE,
    LARGE_AREA,
    METRIC,
    OBLONG,
)
from tests.codes.members import outcome, picked, values

F1_AT_4 = 0.35 / 0.15 + 3.67 - 4  # 2.003; at a ductility of 2, F1 is 3


@pytest.mark.parametrize(
    ("axial_stress", "ductility", "multiple"),
    [
        (0, 2, 3),
        (0.4, 2, 3 * 1.2),
        (0.66, 2, 3 * 1.33),
        (0.68, 2, 4),  # not 3 * 1.34
        (0.98, 4, F1_AT_4 * 1.49),
        (1.02, 4, F1_AT_4 * 1.5),  # not F2 = 1.51
        (1.4, 4, F1_AT_4 * 1.5),
    ],
)
def test_the_concretes_stress_and_its_two_caps(axial_stress, ductility, multiple):
    column = LARGE | {"axial": axial_stress * LARGE_AREA, "ductility_demand": ductility}
    assert values(column)["vc"] == pytest.approx(multiple * math.sqrt(4000) / 1000)


@pytest.mark.parametrize(
    ("spacing", "index"), [(5, 0.35), (12, 60 * (1.24 / 45.375 + 1.55 / 55.375) / 12)]
)
def test_straight_ties(spacing, index):
    expected = {"fs": index, "Vs": 1.24 * 60 * 56.67 / spacing}
    assert picked(OBLONG | {"ties": f"#5@{spacing}"}, expected) == pytest.approx(expected)


def test_straight_ties_lean_on_an_unconfirmed_rule_which_is_named():
    square = METRIC | {"diameter": None, "width": 1600, "depth": 1600}
    square |= {"tie_legs": 6, "tie_legs_cross": 6}
    found = outcome(square)
    assert found["verdict"] == "REVIEW"
    assert "look up SDC 5.3.7, rectangular ties" in found["notes"]
    assert any("unconfirmed" in line["source"] for line in rcxl.steps(square))
    assert outcome(square | {"drift_demand": 0.15})["verdict"] == "FAILS"


def test_without_that_rule_straight_ties_count_for_nothing():
    sheet = Calculation(trusting=False)
    code_named("caltrans").write_checks(Case(OBLONG | {"ductility_demand": 2}), sheet)
    concrete = (3.67 - 2) * (1 + 1200 / (2 * 3000)) * math.sqrt(4000) / 1000 * 0.8 * 3000
    assert sheet["Vn"] == pytest.approx(concrete)
