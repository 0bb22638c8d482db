"""ASCE 41-17, 7.5.3.2, and the limit that keeps a weakness from gaining. By hand."""

import math

import pytest

from tests.codes.asce41.samples import BEAM, COLUMN, WALL, assert_steps, notes, yielding_at
from tests.codes.members import outcome, result, values

TWIN_CHECK = "rotation as if flexure governed"


@pytest.mark.parametrize(("state", "share"), [("LS", 0.5), ("CP", 0.7)])
def test_a_column_by_hand(state, share):
    fields = COLUMN | {"limit_state": state, "knowledge_factor": 0.75}
    stiffness = 0.36 * 4700 * math.sqrt(30) * 500**4 / 12
    yielding = result(COLUMN, "nominal_moment") * 1e6 * 1500 / (3 * stiffness)
    b = 0.5 / (5 + 0.2 * 30 / (4 * 113.1 / 50_000 * 420)) - 0.01
    limit = 0.75 * share * b
    for drift in (0.002, 0.012):  # before yield, and after
        found = outcome(fields | {"drift_demand": drift})["utilisation"]
        assert found == pytest.approx(drift / (yielding + limit), rel=1e-3)
    row = outcome(fields | {"drift_demand": 0.06})
    assert (row["verdict"], row["governing_check"]) == ("FAILS", "plastic rotation")
    assert row["utilisation"] == pytest.approx((0.06 - yielding) / limit, rel=1e-3)


def test_a_column_weak_in_shear_gets_no_ok_past_its_yield_point():
    weak = COLUMN | {"shear_span": 700, "ties": "8@300", "drift_demand": None}
    assert_steps(weak | {"ductility_demand": 0.99}, {"θp": 0})
    assert "fails in shear before it yields" not in notes(weak | {"ductility_demand": 0.99})
    assert "fails in shear before it yields" in notes(weak | {"ductility_demand": 1.01})


def test_a_wall_does_not_pass_by_being_weak_in_shear():
    wall = WALL | {"ties": "10@200", "axial": 1000, "shear_span": 6200, "drift_demand": 0.012}
    wall |= {"bars_top": "12x28", "bars_bottom": "12x28"}
    strong, weak = (outcome(wall | {"web_ratio": it}) for it in (0.006, 0.0016))
    assert (strong["verdict"], strong["governing_check"]) == ("FAILS", "plastic rotation")
    assert (weak["verdict"], weak["governing_check"]) == ("FAILS", TWIN_CHECK)
    squat = outcome(wall | {"shear_span": 4000, "web_ratio": 0.0016})
    assert squat["verdict"] == "REVIEW" and "more web steel" in squat["notes"]


def test_a_beam_does_not_pass_by_having_a_short_lap():
    beam = BEAM | {
        "bars_top": "2x16",
        "bars_bottom": "4x32",
        "ties": "16@200",
        "bending": "positive",
    }
    beam |= {"shear_span": 1500, "drift_demand": 0.0145, "seismic_detailing": False}
    whole, lapped = (outcome(beam | {"lap_length": it}) for it in (None, 1200))
    assert (whole["verdict"], lapped["verdict"]) == ("FAILS", "FAILS")
    assert lapped["governing_check"] == TWIN_CHECK


def test_the_flexural_limit_is_that_of_the_same_beam_with_no_lap():
    beam = BEAM | {"bars_top": "3x20", "knowledge_factor": 0.8}
    assert_steps(beam | {"lap_length": 300}, {"θf": values(beam)["θy"] + 0.8 * 0.025})


WEAK_WEB = WALL | {"ties": "10@200", "axial": 1000, "web_ratio": 0.0016}


def test_only_a_wall_over_one_and_a_half_times_its_length_can_fail_by_that_limit():
    wall = WEAK_WEB | {"bars_top": "12x28", "bars_bottom": "12x28", "shear_span": 4000}
    assert outcome(wall | {"clear_height": 6000})["verdict"] == "REVIEW"
    assert outcome(wall | {"clear_height": 6020})["verdict"] == "FAILS"


@pytest.mark.parametrize(("share", "verdict"), [(0.995, "REVIEW"), (1.005, "OK")])
def test_a_squat_wall_is_exempt_if_no_web_steel_could_make_flexure_govern(share, verdict):
    greatest = 0.83 * math.sqrt(30) * 300 * 4000 / 1e3
    assert outcome(yielding_at(WEAK_WEB, share * greatest))["verdict"] == verdict
