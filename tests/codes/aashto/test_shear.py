"""The Guide's 8.6: the concrete's shear stress, and straight ties."""

import math

import pytest

from tests.codes.bridge_columns.columns import (
    AASHTO,
    LARGE,
    LARGE_AREA,
    OBLONG,
)
from tests.codes.members import picked, values

COLUMN = LARGE | AASHTO


FACTOR_AT_4 = 0.35 / 0.15 + 3.67 - 4  # α' is 2.003; at a ductility of 2 it is 3


@pytest.mark.parametrize(
    ("axial_stress", "ductility", "multiple"),
    [
        (0, 2, 0),
        (0.28, 2, 0.032 * 3 * 1.14),
        (0.3, 2, 0.11),  # not 0.032 * 3 * 1.15 = 0.1104
        (0.92, 4, 0.032 * FACTOR_AT_4 * 1.46),
        (0.96, 4, 0.047 * FACTOR_AT_4),  # not 0.032 * 1.48 = 0.0474
    ],
)
def test_the_concretes_stress_and_its_two_caps(axial_stress, ductility, multiple):
    column = COLUMN | {"axial": axial_stress * LARGE_AREA, "ductility_demand": ductility}
    assert values(column)["vc"] == pytest.approx(multiple * math.sqrt(4))


@pytest.mark.parametrize(("spacing", "index"), [(5, 0.35), (12, 2 * 60 * 1.24 / (50 * 12))])
def test_straight_ties(spacing, index):
    column = OBLONG | AASHTO | {"ties": f"#5@{spacing}"}
    expected = {"fs": index, "Vs": 1.24 * 60 * 56.67 / spacing}
    assert picked(column, expected) == pytest.approx(expected)
