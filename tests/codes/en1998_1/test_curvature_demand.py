"""EN 1998-1 5.2.3.4: the curvature ductility demand, by hand."""

import pytest
from pytest import approx

from tests.codes import members
from tests.codes.en1998_1.reading import remarks
from tests.codes.en1998_1.samples import CODE, COLUMN, DCH, WALL
from tests.codes.members import outcome, result, values

NO_FACTOR = {"behaviour_factor": None, "fundamental_period": None, "corner_period": None}
BY_GROUND = {"corner_period": None, "site_class": "D", "fundamental_period": 0.2}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, 1.5 * (1 + 2 * 2.9 * 0.6 / 0.55)),
        ({"fundamental_period": 0.61}, 1.5 * (2 * 3.9 - 1)),
        ({"fundamental_period": 0.9, "steel_ductility_class": "C"}, 6.8),
        ({"fundamental_period": 0.9} | DCH, 6.8),
        (BY_GROUND, 1.5 * (1 + 5.8 * 0.8 / 0.2)),
        (BY_GROUND | {"spectrum": "en1998_type2"}, 1.5 * (1 + 5.8 * 0.3 / 0.2)),
        (BY_GROUND | {"corner_period": 0.4}, 1.5 * (1 + 5.8 * 0.4 / 0.2)),
        (NO_FACTOR | {"ductility_demand": 3}, 1.5 * (2 * 3 - 1)),
        (NO_FACTOR | {"ductility_demand": 0.5}, 1.5 * 1),
        ({"ductility_demand": 6}, 1.5 * (2 * 6 - 1)),
        ({"ductility_demand": 2, "fundamental_period": 0.9}, 1.5 * 6.8),
    ],
)
def test_the_curvature_ductility_demand(change, expected):
    assert values(COLUMN | change)["μφ"] == approx(expected)


@pytest.mark.parametrize(("ratio", "factor"), [(None, 3.9), (0.5, 1.95), (0.2, 1)])
def test_a_walls_behaviour_factor_falls_with_its_spare_strength_to_1(ratio, factor):
    found = values(WALL | {"wall_moment_ratio": ratio, "fundamental_period": 0.7})
    assert found["μφ"] == approx(1.5 * (2 * factor - 1))


@pytest.mark.parametrize(("ends", "spans"), [(None, 1), ("double_curvature", 2)])
@pytest.mark.parametrize("bending", ["positive", "negative"])
def test_a_drift_is_set_against_the_sense_that_yields_first(bending, ends, spans):
    beam = members.BEAM | CODE | NO_FACTOR | {"drift_demand": 0.02}
    sooner = result(beam, "yield_displacement")  # three bars in tension, against four
    assert sooner < 0.99 * result(beam | {"bending": "negative"}, "yield_displacement")
    found = values(beam | {"bending": bending, "ends": ends})
    assert found["Δy"] == approx(spans * sooner)
    assert found["μφ"] == approx(1.5 * (2 * 0.02 * 2500 / sooner - 1))


@pytest.mark.parametrize("field", ["behaviour_factor", "fundamental_period", "corner_period"])
def test_there_is_no_verdict_without_a_demand(field):
    row = outcome(COLUMN | {field: None})
    assert row["verdict"] == "NO VERDICT" and f"{field}: missing" in row["notes"]


def test_a_demand_of_zero_is_doubted():
    assert "the demand is zero" in remarks(COLUMN | NO_FACTOR | {"ductility_demand": 0})
