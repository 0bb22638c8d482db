"""EN 1998-3 A.3.2.2 to A.3.2.4: the rotation that each limit state allows, and the hinge."""

from pytest import approx

from rcxl.codes.en1998_3.hinge import hinge_of
from rcxl.stages.case import Case
from tests.codes.en1998_3.samples import (
    COLUMN,
    OLD,
)
from tests.codes.members import outcome, result, values

# So short a lap of plain bars leaves less rotation than the member needs to yield.
BRITTLE = OLD | {"bar_surface": "plain", "lap_length": 100}


def test_each_limit_state_and_a_secondary_member():
    found = values(COLUMN)
    for state, capacity in (("DL", found["θy"]), ("near collapse", found["θum"])):
        row = outcome(COLUMN | {"limit_state": state, "drift_demand": 0.03})
        assert row["utilisation"] == approx(0.03 / capacity)
    assert values(COLUMN | {"secondary_member": True})["θum"] == approx(1.5 * found["θum"])


def test_damage_limitation_is_at_most_the_ultimate_rotation():
    found = values(BRITTLE | {"limit_state": "DL"})
    assert found["θDL"] == found["θum"] < found["θy"]


def test_the_backbone_and_the_ordinary_results_are_the_codes():
    found, hinge = values(COLUMN), hinge_of(Case(COLUMN))
    assert hinge.yield_rotation + hinge.a == approx(found["θum"])
    assert hinge.limits["SD"] == approx(found["θSD"] - found["θy"])
    assert result(COLUMN, "ultimate_displacement") == approx(1500 * found["θum"])


def test_the_hinge_has_no_strength_past_its_ultimate_rotation():
    hinge = hinge_of(Case(COLUMN))
    assert (hinge.b, hinge.c, hinge.limits["DL"], hinge.warnings) == (hinge.a, 0, 0, ())


def test_a_hinge_that_fails_before_yield_has_no_plastic_rotation():
    assert hinge_of(Case(BRITTLE)).limits == {"DL": 0, "SD": 0, "NC": 0}


def test_the_hinge_warns_of_a_failure_in_shear():
    assert any("check of shear" in it for it in hinge_of(Case(OLD)).warnings)
