"""EN 1998-1. Expected values are those of Calcpad's DCM worksheets, or by hand."""

import math

import pytest

from rcxl.worksheet import FUNCTIONS
from tests.codes import members
from tests.codes.members import outcome, picked, values

CODE = {"design_code": "en1998_1", "behaviour_factor": 3.9, "fundamental_period": 0.55}
CODE |= {"corner_period": 0.6}
COLUMN = members.COLUMN | CODE | {"bars": "12x28", "ties": "10@100", "fc": 25, "fy": 500}
COLUMN |= {"axial": 983.8, "clear_height": 2850}
BEAM = {"width": 350, "depth": 650, "effective_depth": 590, "top_bar_depth": 60, "fc": 25} | CODE
BEAM |= {"bars_bottom": "5x20", "bars_top": "5x16", "ties": "8@100", "fy": 500}


def test_the_worksheets_column():
    expected = {"νd": 0.2361, "μφ": 10.99, "b0": 410, "ωwd": 0.3998, "αn": 0.8171}
    expected |= {"αωwd": 0.2518, "αωreq": 0.1714, "lcr": 500, "smax": 175}
    assert picked(COLUMN, expected) == pytest.approx(expected, rel=1e-3)
    assert outcome(COLUMN)["verdict"] == "OK"
    # The worksheet's 0.2021 takes 100 mm for the volume of the ties, but 175 mm for their effect.
    wide = COLUMN | {"ties": "10@175"}
    assert picked(wide, ["αs", "αωwd"]) == pytest.approx({"αs": 0.6187, "αωwd": 0.1155}, rel=1e-3)
    assert (outcome(wide)["verdict"], outcome(wide)["governing_check"]) == ("FAILS", "confinement")


def test_the_worksheets_beam():
    row = outcome(BEAM)
    assert (row["verdict"], row["governing_check"]) == ("OK", "most bottom steel")
    assert row["utilisation"] == pytest.approx(0.007608 / 0.007755, rel=1e-3)
    assert values(BEAM)["ρmin"] == pytest.approx(0.002565, rel=1e-3)


def test_a_wall_by_hand():
    found = values(members.WALL | CODE | {"wall_moment_ratio": 0.75, "fundamental_period": 0.7})
    ductility, load = 1.5 * (2 * 3.9 * 0.75 - 1), 2250e3 / (1.2e6 * 20)
    load += 18 * 113.1 / (300 * 2250) * 434.78 / 20
    assert found["αωreq"] == pytest.approx(30 * ductility * load * 0.002174 / 0.7 - 0.035, 1e-3)
    volume = 78.54 * (2 * 785 + 6 * 210) / (210 * 785 * 100) * 434.78 / 20
    plan = 1 - 2 * (178**2 + 5 * (753 / 5) ** 2) / (6 * 210 * 785)
    provided = volume * plan * (1 - 100 / 420) * (1 - 100 / 1570)
    assert found["αωwd"] == pytest.approx(provided, rel=1e-3)
    length = load * 4000 / 0.7 * (1 - 0.0035 / (0.0035 + 0.1 * provided))
    assert found["lc"] == pytest.approx(length, rel=1e-3)


@pytest.mark.parametrize(("kind", "power"), [("hoop", 2), ("spiral", 1)])
def test_a_round_column_by_hand(kind, power):
    found = values(members.ROUND | CODE | {"tie_type": kind})
    volume = 4 * math.pi * 36 / (508 * 60) * (420 / 1.15) / 20
    assert found["αωwd"] == pytest.approx(volume * (1 - 60 / 1016) ** power)


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"fundamental_period": 0.9}, 1.5 * 6.8),
        ({"fundamental_period": 0.9, "steel_ductility_class": "C"}, 6.8),
        ({"corner_period": None, "site_class": "D"}, 1.5 * (1 + 5.8 * 0.8 / 0.55)),
        ({"behaviour_factor": None, "ductility_demand": 3}, 7.5),
        ({"ductility_demand": 6}, 16.5),
    ],
)
def test_the_curvature_ductility_demand(change, expected):
    assert values(COLUMN | change)["μφ"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("member", "change", "check"),
    [
        (COLUMN, {"ties": "16@180", "axial": 300}, "tie spacing"),
        (COLUMN, {"ties": "16@130", "ductility_class": "DCH"}, "tie spacing"),
        (COLUMN, {"ties": "16@50", "axial": 2800}, "axial load"),
        (COLUMN, {"ties": "16@50", "axial": 2400, "ductility_class": "DCH"}, "axial load"),
        (COLUMN, {"ties": "16@70", "tie_legs": 3}, "distance between held bars"),
        (COLUMN, {"bars": "12x16"}, "least longitudinal steel"),
        (COLUMN, {"ties": "6@40"}, "tie size"),
        (BEAM, {"bars_bottom": "6x20"}, "most bottom steel"),
        (BEAM, {"bars_top": "2x12", "bars_bottom": "2x12", "ties": "8@90"}, "least bottom steel"),
        (BEAM, {"ties": "8@140"}, "tie spacing"),
        (members.WALL | CODE, {"behaviour_factor": 2, "axial": 4000}, "confined length"),
    ],
)
def test_each_limit_can_fail_a_member(member, change, check):
    row = outcome(member | change)
    assert (row["verdict"], row["governing_check"]) == ("FAILS", check)


@pytest.mark.parametrize(("zone", "verdict"), [(600, "OK"), (590, "FAILS")])
def test_an_end_zone_may_be_as_short_as_0_15_of_the_wall(zone, verdict):
    light = {"boundary_length": zone, "axial": 600, "behaviour_factor": 2}
    assert outcome(members.WALL | CODE | light)["verdict"] == verdict


def test_design_finds_the_compression_steel_that_the_most_tension_steel_needs():
    beam = members.BEAM | CODE | {"bars_bottom": "5x20", "bars_top": "4x20"}
    allowed = 0.0018 * 20 / (10.99 * 0.002174 * 434.78) * 300 * 550
    found = FUNCTIONS["RC_DESIGN_COMPRESSION_STEEL"]([*beam.items()], "verdict", "OK")
    assert found == pytest.approx(1570.8 - allowed, rel=1e-3)


def test_high_ductility_reads_ok_but_not_with_class_b_steel():
    high = COLUMN | {"ductility_class": "DCH", "ties": "12@100"}
    assert outcome(high)["verdict"] == "OK"
    assert outcome(high | {"steel_ductility_class": "B"})["verdict"] == "REVIEW"
