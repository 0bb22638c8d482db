"""EN 1998-3 A.3.2.2(4) and A.3.2.4(3): laps of ribbed bars, by hand."""

import math

import pytest
from pytest import approx

from tests.codes.en1998_3.samples import (
    BEAM,
    COLUMN,
    OLD,
    ROUND,
    WALL,
)
from tests.codes.members import picked, values

LAP = {"lap_length": 300}


def test_a_short_lap_by_hand():
    found, whole = values(COLUMN | {"lap_length": 400}), values(COLUMN)
    assert found["kl"] == approx(400 / (0.3 * 22 * 420 / math.sqrt(30)))
    clamping = (1 - 100 / 816) ** 2 * 4 * 113.1 / 50_000 * 14
    needed = 22 * 420 / ((1.05 + 14.5 * clamping) * math.sqrt(30))
    plastic = 0.0145 * 0.25**0.16 * 30**0.2 * 3**0.35 * 25 ** whole["cw"] / 1.8
    assert found["θum"] == approx(found["θy"] + plastic * 400 / needed, rel=1e-3)
    assert found["My"] < whole["My"] and found["θum"] < whole["θum"]


@pytest.mark.parametrize("member", [COLUMN, OLD, BEAM | {"bending": "negative"}])
def test_a_lap_never_gains_over_continuous_bars(member):
    found = [values(member | {"lap_length": it})["θum"] for it in (400, 800, 1300, 3000, None)]
    assert found == sorted(found)


@pytest.mark.parametrize("lap", [400, 500])
def test_a_short_lap_lowers_the_shear_and_slip_at_yield(lap):
    found, share = values(COLUMN | {"lap_length": lap}), lap / 506.096  # 0.3 x 22 x 420/√30
    curvature = found["φy"] / 1000
    by_shear = 0.0014 * 1.5 * found["My"] / values(COLUMN)["My"]
    slip = curvature * 22 * share * 420 / (8 * math.sqrt(30))
    assert found["θy"] == approx(curvature * 1500 / 3 + by_shear + slip, rel=1e-5)


def test_a_lap_that_develops_yield_leaves_the_yield_rotation():
    found = values(COLUMN | {"lap_length": 510})
    assert (found["kl"], found["θy"]) == (1, values(COLUMN)["θy"])
    assert "My0" not in found


@pytest.mark.parametrize(
    ("change", "factor"),
    [({}, 1 / 1.8), ({"secondary_member": True}, 1), ({"member_type": "wall"}, 0.6 / 1.8)],
)
def test_the_plastic_rotation_of_an_old_column(change, factor):
    mean = 0.0145 * 0.25 ** (600 / 1920) * (2 * 3 / 5) ** 0.3 * 16**0.2 * 3.5**0.35 / 1.2
    assert values(OLD | LAP | change)["θpl"] == approx(factor * mean)


@pytest.mark.parametrize(
    ("top", "bottom", "balance"),
    [(500, 800, 2 * 0.05 / 0.08), (40, 1000, 0.01 / 0.1), (500, 80, 2 * 0.05 / 0.01)],
)
def test_the_compression_steel_is_doubled_before_its_floor(top, bottom, balance):
    # 100 mm² is an ω of 100 x 495/(300 x 550 x 30) = 0.01.
    beam = BEAM | {"bars_top": top, "bars_bottom": bottom, "bar_diameter": 20, "fy": 495}
    assert values(beam | LAP)["rωl"] == approx(balance)


@pytest.mark.parametrize(
    ("fields", "effectiveness"),
    [
        (COLUMN, (1 - 100 / 816) ** 2),
        (COLUMN | {"tie_legs": 2, "tie_legs_cross": 2}, (1 - 100 / 816) ** 2 * 4 / 12),
        (ROUND, (1 - 60 / 1016) ** 2),
        # Four legs each way could hold twelve bars, but the two ends have only eight.
        (
            WALL
            | {"tie_legs": 4, "tie_legs_cross": 4, "bars_side": None}
            | {"bars_top": "4x22", "bars_bottom": "4x22"},
            (1 - 100 / 420) * (1 - 100 / 1570),
        ),
    ],
)
def test_ties_clamp_the_bars_that_they_hold(fields, effectiveness):
    assert values(fields | LAP)["αl"] == approx(effectiveness)


def test_ties_with_no_hooks_do_not_clamp():
    expected = {"αl": 0, "ρsx": 0, "lou": 18 * 400 / (1.05 * 4)}
    assert picked(OLD | LAP, expected) == approx(expected)
