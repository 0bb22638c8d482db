"""EN 1998-3 A.3.2.4: the chord rotation at yield, by hand from the section's My and φy."""

import math

import pytest
from pytest import approx

from tests.codes.en1998_3.samples import (
    CODE,
    COLUMN,
    OLD,
    ROUND,
    WALL,
    by_confirmed_rules,
)
from tests.codes.members import values

SLAB = {"width": 1000, "depth": 200, "cover": 20, "bars_top": "3x8", "bars_bottom": "3x8"}
SLAB |= {"ties": "6@200", "fc": 30, "fy": 400, "shear_span": 1500} | CODE
SIZE = 1 + math.sqrt(200 / 437)  # k of the column
STRESS = 0.18 * SIZE * (100 * 1520.5 / (500 * 437) * 30) ** (1 / 3)  # and its vRc


@pytest.mark.parametrize(("span", "shift"), [(1000, 374), (2000, 0)])
def test_a_column_with_and_without_diagonal_cracks(span, shift):
    found = values(COLUMN | {"shear_span": span})  # VRc is 339 kN, and My about 490 kNm
    curvature = found["φy"] / 1000
    flexure, slip = curvature * (span + shift) / 3, curvature * 22 * 420 / (8 * math.sqrt(30))
    assert found["θy"] == approx(flexure + 0.0014 * (1 + 1.5 * 500 / span) + slip)
    assert found["Vy"] == approx(found["My"] / (span / 1000))


def test_a_walls_shear_term_is_a_constant_and_is_recalled():
    assert values(WALL)["θv"] == 0.0013
    assert by_confirmed_rules(WALL)["θv"] == approx(0.0014 * (1 + 1.5 * 4000 / 12_000))


@pytest.mark.parametrize(
    ("fields", "arm"),
    [
        (COLUMN, 437 - 63),
        (COLUMN | {"member_type": "wall"}, 0.8 * 500),
        (WALL, 0.8 * 4000),
        (WALL | {"boundary_width": 500}, 4000 - 875),
        (ROUND, 600 - 2 * 63),
    ],
)
def test_the_lever_arm(fields, arm):
    assert values(fields)["z"] == approx(arm)


@pytest.mark.parametrize(
    ("fields", "stress"),
    [
        (COLUMN, STRESS),
        # 3 x 32 mm bars are 2.3% of 300 x 353, and 2% counts.
        (OLD | {"bars": "8x32"}, 0.18 * (1 + math.sqrt(200 / 353)) * (2 * 16) ** (1 / 3)),
        # d is under 200 mm, so k is 2. With 0.09% of steel, the least stress governs.
        (SLAB, 0.035 * 2**1.5 * math.sqrt(30)),
    ],
)
def test_the_shear_stress_at_cracking(fields, stress):
    assert values(fields)["vRc"] == approx(stress, rel=1e-4)


@pytest.mark.parametrize(
    ("axial", "stress"),
    [(1200, STRESS + 0.15 * 4.8), (2000, STRESS + 0.15 * 0.2 * 30), (-1500, 0)],
)
def test_the_axial_load_moves_the_shear_at_cracking(axial, stress):
    assert values(COLUMN | {"axial": axial})["VRc"] == approx(stress * 500 * 437 / 1e3, rel=1e-4)
