"""EN 1998-1 5.4.3.2 and 5.5.3.2. Expected values are those of Calcpad's worksheet, or by hand."""

import pytest
from pytest import approx

from tests.codes.en1998_1.reading import checks, remarks
from tests.codes.en1998_1.samples import COLUMN, DCH
from tests.codes.members import outcome, picked, values

ABOVE = {"at_base": False}
LIGHT = {"bars": "8x16", "tie_legs": 3, "tie_legs_cross": 3}


def test_the_worksheets_column():
    expected = {"νd": 0.2361, "μφ": 10.99, "b0": 410, "ωwd": 0.3998, "αn": 0.8171}
    expected |= {"αωwd": 0.2518, "αωreq": 0.1714, "lcr": 500, "smax": 175}
    assert picked(COLUMN, expected) == approx(expected, rel=1e-3)
    assert outcome(COLUMN)["verdict"] == "OK"
    # The worksheet's 0.2021 takes 100 mm for the volume of the ties, but 175 mm for their effect.
    wide = COLUMN | {"ties": "10@175"}
    assert picked(wide, ["αs", "αωwd"]) == approx({"αs": 0.6187, "αωwd": 0.1155}, rel=1e-3)
    assert (outcome(wide)["verdict"], outcome(wide)["governing_check"]) == ("FAILS", "confinement")


@pytest.mark.parametrize("side", ["width", "depth"])
def test_the_confinement_required_is_about_the_narrower_side(side):
    load = 983_800 / (500 * 700 * 25 / 1.5)
    expected = 30 * 10.991 * load * 0.0021739 * 500 / 410 - 0.035
    assert values(COLUMN | {side: 700})["αωreq"] == approx(expected, rel=1e-4)


def test_a_light_load_requires_no_confinement():
    assert values(COLUMN | {"axial": 100})["αωreq"] == 0  # 0.021 - 0.035


def test_only_dch_asks_for_confinement_above_the_base():
    asked = {"confinement", "least confinement"}
    assert asked.isdisjoint(checks(COLUMN | ABOVE))
    assert asked <= checks(COLUMN | ABOVE | DCH).keys()


@pytest.mark.parametrize(
    ("check", "change", "passing", "failing"),
    [
        ("axial load", {}, {"axial": 2705}, {"axial": 2712}),  # 0.65 x 4166.7 = 2708
        ("axial load", DCH, {"axial": 2288}, {"axial": 2295}),  # 0.55 x 4166.7 = 2292
        # ωwd = 8 x 78.54/(410 s) x 434.78/16.667 = 39.98/s, against 0.08 or 0.12
        ("least confinement", {}, {"ties": "10@499"}, {"ties": "10@501"}),
        ("least confinement", DCH, {"ties": "10@333"}, {"ties": "10@334"}),
        ("least confinement", DCH | ABOVE, {"ties": "10@499"}, {"ties": "10@501"}),
        # 2413 mm² is 1% of 500 x 482.5, and 7389 mm² is 4% of 500 x 369.5
        ("least longitudinal steel", {"bars": "12x16"}, {"depth": 482}, {"depth": 483}),
        ("most longitudinal steel", {}, {"depth": 370}, {"depth": 369}),
        ("a bar between the corners", LIGHT, {}, {"bars": "4x28"}),
        ("size", LIGHT | DCH, {"width": 250}, {"width": 249}),
        ("size", LIGHT | DCH, {"depth": 250}, {"depth": 249}),
    ],
)
def test_each_limit_on_both_sides(check, change, passing, failing):
    assert checks(COLUMN | change | passing)[check]
    assert not checks(COLUMN | change | failing)[check]


def test_bars_given_as_areas_cannot_be_counted():
    areas = {"bars": None, "bars_top": 2500, "bars_bottom": 2500, "bar_diameter": 28}
    assert "cannot be counted" in remarks(COLUMN | areas)


@pytest.mark.parametrize(
    ("change", "medium", "high"),
    [
        ({"width": 700}, 700, 1.5 * 700),
        ({"depth": 700}, 700, 1.5 * 700),
        ({"clear_height": 4800}, 4800 / 6, 4800 / 6),
        ({"clear_height": None, "shear_span": 2700}, 2 * 2700 / 6, 2 * 2700 / 6),
        ({"width": 380, "depth": 380, "clear_height": 2400}, 450, 600),
        ({"width": 700, "clear_height": 3 * 700}, 700, 1.5 * 700),
        ({"width": 700, "clear_height": 2090}, 2090, 2090),
        ({"depth": 700, "clear_height": 2090}, 2090, 2090),
    ],
)
def test_the_critical_length(change, medium, high):
    assert values(COLUMN | change)["lcr"] == approx(medium)
    assert values(COLUMN | change | DCH)["lcr"] == approx(high)
