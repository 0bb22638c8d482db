"""ASCE 41-17. Expected values are those of dustin-cook/Opensees and its tables, or by hand."""

import math

import pytest

from rcxl.codes.asce41.hinge import hinge_of
from rcxl.stages.case import Case
from tests.codes import members
from tests.codes.members import outcome, result, values

CODE = {"design_code": "asce41", "drift_demand": 0.012}
COLUMN, BEAM, WALL = (it | CODE for it in (members.COLUMN, members.BEAM, members.WALL))
EVEN_BEAM = BEAM | {"bars_top": "3x20"}
ROW = ("a", "b", "c", "θIO", "θLS", "θCP")


def row_of(fields):
    found = values(fields)
    return [found[symbol] for symbol in ROW]


def test_the_spliced_column():
    spliced = {"width": 500, "depth": 500, "cover": 40, "bars_top": 2500, "bars_bottom": 2500}
    spliced |= {"bar_diameter": 25, "ties": "10@157.08", "fc": 30, "fy": 420, "axial_ratio": 0.2}
    spliced |= {"shear_span": 2500, "lap_length": 500} | CODE
    # The source's c of 0.222 is before the cap by the unspliced row, 0.24 - 0.4 x 0.2.
    assert row_of(spliced) == pytest.approx([0.0125, 0.019, 0.16, 0, 0.0095, 0.0133], rel=1e-3)
    found = values(spliced)
    assert found["kl"] == pytest.approx(1.25 * (500 / found["ld"]) ** (2 / 3))
    assert row_of(spliced | {"lap_length": 2000}) == row_of(spliced | {"lap_length": None})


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


def test_a_columns_shear_strength_falls_with_ductility():
    def strength(ductility):
        fields = COLUMN | {"drift_demand": None, "ductility_demand": ductility}
        return result(fields, "code_shear_strength")

    root = 0.5 * math.sqrt(30)
    whole = 4.524 * 420 * 437 + root * 437 / 1500 * math.sqrt(1 + 4.8 / root) * 200_000
    expected = [share * whole / 1e3 for share in (1, 0.85, 0.7)]
    assert [strength(it) for it in (1, 4, 8)] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, (0.025, 0.05, 0.2, 0.01, 0.025, 0.05)),
        ({"ties": "10@200"}, (0.02, 0.03, 0.2, 0.005, 0.02, 0.03)),
        ({"seismic_detailing": False}, (0.02, 0.03, 0.2, 0.005, 0.02, 0.03)),
        ({"shear_span": 450, "ties": "16@70"}, (0.02, 0.04, 0.2, 0.005, 0.02, 0.04)),
        ({"shear_span": 700, "ties": "6@250"}, (0.003, 0.02, 0.2, 0.0015, 0.01, 0.02)),
        ({"shear_span": 700, "ties": "6@300"}, (0.003, 0.01, 0.2, 0.0015, 0.005, 0.01)),
        ({"lap_length": 300}, (0.003, 0.02, 0, 0.0015, 0.01, 0.02)),
    ],
)
def test_a_beam_takes_its_own_table(change, expected):
    assert row_of(EVEN_BEAM | change) == pytest.approx(expected)


@pytest.mark.parametrize("second", [{"bars_bottom_row2": "3x20"}, {"bar_layers": "505, 3x20"}])
def test_a_beams_second_row_counts_between_the_tables_rows(second):
    fields = EVEN_BEAM | second | {"shear_span": 4000}
    balanced = 0.85 * (0.85 - 0.1 / 7) * 30 / 500 * 600 / 1100
    place = 942.5 / (300 * 527.5) / balanced / 0.5
    assert row_of(fields)[1] == pytest.approx(0.05 - 0.02 * place, rel=1e-3)
    assert result(fields | {"design_code": None}, "asce41_b") == pytest.approx(row_of(fields)[1])


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"ties": "10@200"}, (0.008, 0.015, 0.6, 0.002, 0.008, 0.015)),
        ({"ties": "12@60"}, (0.015, 0.02, 0.75, 0.005, 0.015, 0.02)),
        (
            {"ties": "10@200", "axial": 6300, "shear_span": 20_000},
            (0.0055, 0.01, 0.425, 0.0015, 0.0055, 0.01),
        ),
    ],
)
def test_a_wall_takes_its_own_table(change, expected):
    fields = WALL | change | {"drift_demand": 0.006}
    assert row_of(fields) == pytest.approx(expected)
    assert outcome(fields)["verdict"] == "OK"


@pytest.mark.parametrize(
    ("drift", "expected"),
    [(0.006, "OK OK OK"), (0.014, "OK REVIEW FAILS"), (0.025, "FAILS FAILS FAILS")],
)
def test_a_boundary_a_little_short_of_aci_318_is_for_review_only_if_that_decides(drift, expected):
    rows = [
        outcome(WALL | {"ties": it, "drift_demand": drift}) for it in ("12@60", "10@80", "10@200")
    ]
    assert [row["verdict"] for row in rows] == expected.split()
    assert ("confined boundaries" in rows[1]["notes"]) == (rows[1]["verdict"] == "REVIEW")


def test_a_wall_does_not_pass_by_being_weak_in_shear():
    wall = WALL | {"ties": "10@200", "axial": 1000, "shear_span": 6200, "drift_demand": 0.012}
    wall |= {"bars_top": "12x28", "bars_bottom": "12x28"}
    strong, weak = (outcome(wall | {"web_ratio": it}) for it in (0.006, 0.0016))
    assert (strong["verdict"], strong["governing_check"]) == ("FAILS", "plastic rotation")
    assert (weak["verdict"], weak["governing_check"]) == (
        "FAILS",
        "rotation as if flexure governed",
    )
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
    assert lapped["governing_check"] == "rotation as if flexure governed"


@pytest.mark.parametrize(("axial", "limit"), [(1000, 0.015), (2250, 0.0075)])
def test_a_wall_governed_by_shear_is_checked_in_drift(axial, limit):
    row = outcome(WALL | {"shear_span": 3000, "web_ratio": 0.002, "axial": axial})
    assert row["governing_check"] == "drift in shear"
    assert row["utilisation"] == pytest.approx(0.012 / limit)


def test_the_backbone_has_the_tables_row():
    hinge = hinge_of(Case(EVEN_BEAM | {"knowledge_factor": 0.9}))
    assert (hinge.a, hinge.b, hinge.c, hinge.warnings) == (0.025, 0.05, 0.2, ())
    assert hinge.limits == pytest.approx({"IO": 0.009, "LS": 0.0225, "CP": 0.045})


def test_a_barbell_wall_bent_sideways_has_no_ties_and_gets_no_ok():
    fields = WALL | {"boundary_width": 500, "load_angle": 90}
    assert values(fields)["Vs"] == 0
    assert outcome(fields)["verdict"] in ("REVIEW", "FAILS")
