"""Yamada's columns, walls and storey from input blocks. Expected values are worked by hand."""

import numpy as np
import pytest

import rcxl
from rcxl.codes.aci318.walls import wall_shear
from rcxl.methods.samples import FRAMED_WALL, MEDIUM_COLUMN
from rcxl.worksheet import FUNCTIONS
from tests.validation import walls

COLUMN, WALL = dict(MEDIUM_COLUMN), dict(FRAMED_WALL)
SHORT = COLUMN | {"id": "short", "clear_height": 1200.0, "count": 2.0}
TABLE = [COLUMN | {"id": "medium", "count": 4.0}, WALL | {"id": "wall"}, SHORT]


def results(fields, *names):
    return rcxl.check([fields], names)[0]


def call(name, fields, *more):
    return FUNCTIONS[name]([[*item] for item in fields.items()], *more)


def on_table(name, rows, *more):
    header = [*dict.fromkeys(key for row in rows for key in row)]
    return FUNCTIONS[name]([header, *([row.get(key) for key in header] for row in rows)], *more)


@pytest.mark.parametrize(
    ("height", "kind", "strength", "sway"),
    [(1200, "short", 874.3, 0.6038), (3000, "medium", 440, 44.78), (12_000, "long", 83.1, 215)],
)
def test_each_class_has_its_own_strength_and_sway(height, kind, strength, sway):
    names = "yamada_class", "yamada_strength", "yamada_ultimate_sway"
    found = results(COLUMN | {"clear_height": height}, *names)
    assert found["yamada_class"] == kind
    assert [found[name] for name in names[1:]] == pytest.approx([strength, sway], rel=1e-3)


def test_the_clear_height_is_twice_the_shear_span():
    fields = COLUMN | {"clear_height": None, "shear_span": 1500}
    assert results(fields, "yamada_strength")["yamada_strength"] == pytest.approx(440)


def test_a_medium_column_with_too_few_ties_carries_a_warning():
    notes = results(COLUMN | {"ties": "6@300"}, "yamada_strength")["notes"]
    assert "1.34 times the Sezen-Moehle" in notes  # 440/(293.5 + 33.9)
    assert results(COLUMN | {"ties": "10@100"}, "yamada_strength")["status"] == "ok"


def test_cycles_and_amplitude_are_inverse():
    names = "yamada_cyclic_ductility", "yamada_cycles_to_fracture"
    found = results(COLUMN | {"cycles": 100, "sway_amplitude": 72}, *names)
    assert [found[name] for name in names] == pytest.approx([4.8, 100])


@pytest.mark.parametrize(
    ("changes", "name", "code", "said"),
    [
        ({"axial": 0.0}, "yamada_curvature_ductility", "#N/A", "no limit"),
        ({"axial": 5400.0}, "yamada_yield_moment", "#NUM!", "0.72 is above 0.703"),
        ({"axial": 9400.0}, "yamada_shear_strength", "#NUM!", "axial"),
        ({"axial": 3000.0}, "yamada_slip_shear", "#NUM!", "0.4 is above 0.333"),
        ({"clear_height": 1200.0}, "yamada_slip_shear", "#NUM!", "short, not medium"),
        ({"clear_height": 50_000.0}, "yamada_strength", "#NUM!", "buckles"),
        ({"clear_height": None}, "yamada_strength", "#VALUE!", "clear_height: missing"),
        ({"sway_amplitude": 10.0}, "yamada_cycles_to_fracture", "#NUM!", "10 mm is below 15 mm"),
        ({}, "wall_strength", "#NUM!", "shape is rect, not wall"),
    ],
)
def test_what_a_column_cannot_give(changes, name, code, said):
    refusal = call("RC_RESULT", COLUMN | changes, name)
    assert refusal.code == code
    assert said in refusal.message


def test_no_loop_is_drawn_for_a_column_that_breaks_in_it():
    assert "first cycle" in call("RC_YAMADA_LOOP", COLUMN | {"sway_amplitude": 125.0}).message


def test_the_tables_have_their_stated_sizes():
    assert np.shape(call("RC_YAMADA_COLUMN", COLUMN)) == (20, 5)
    assert np.shape(call("RC_YAMADA_WALL", WALL)) == (10, 5)
    assert np.shape(call("RC_YAMADA_CURVE", WALL)) == (101, 2)


def test_flexure_governs_a_wall_with_a_long_shear_span():
    fields = WALL | {"model": "textbook", "shear_span": 12_000}
    found = results(fields, "wall_strength", "wall_governed_by")
    by_hand = (3927 * 0.4 * 3.5 + 2000 * 1.85) / 12  # yielding bars and the load, about the far end
    assert found["wall_governed_by"] == "flexure"
    assert found["wall_strength"] == pytest.approx(by_hand, rel=0.06)


def test_the_strut_governs_a_very_squat_wall():
    fields = WALL | {"clear_height": 600, "web_ratio": 0.01, "extrapolate": True}
    found = results(fields, "wall_strength", "wall_governed_by")
    assert found["wall_governed_by"] == "strut"
    assert found["wall_strength"] == pytest.approx(10_000 * 0.15 / 1.0225)


def test_an_opening_weakens_and_softens_a_wall():
    fields = WALL | {"opening_width": 1000.0, "opening_height": 1080.0, "points": 3.0}
    _, knee, last = call("RC_YAMADA_CURVE", fields)
    assert last == pytest.approx([12.5, 0.64 * 1350])
    assert knee[1] / knee[0] == pytest.approx(0.625 * 8405.7 * 600 / 3000, rel=1e-4)


@pytest.mark.parametrize(
    ("width", "height", "said"),
    [
        (2000.0, 1500.0, "0.5 is above 0.4"),
        (500.0, None, "opening_height: missing"),
        (4000.0, 99.0, "opening_width"),
    ],
)
def test_an_opening_that_the_rule_does_not_cover(width, height, said):
    fields = WALL | {"opening_width": width, "opening_height": height}
    assert said in call("RC_RESULT", fields, "wall_strength").message


def test_a_wall_slips_until_it_passes_its_furthest_sway():
    curve = call("RC_YAMADA_WALL_CYCLIC", WALL, [[5.0, 2.0, -5.0, 5.0, 13.0, 5.0]])
    assert [shear for _, shear in curve] == pytest.approx([1350, 0, -1350, 1350, 0, 0])


def test_a_storey_fails_from_its_stiffest_member_and_never_has_the_sum_of_strengths():
    failures = on_table("RC_STOREY_FAILURES", TABLE)[1:]
    assert [row[:3] for row in failures] == [
        ["short", 2, "shear"],
        ["wall", 1, "code_shear"],
        ["medium", 4, "flexure"],
    ]
    others = 0.6038 * (1681.1 + 4 * 34.39)
    assert failures[0][3:7] == pytest.approx([0.6038, 874.3, others + 1748.7, others], rel=1e-3)
    curve = np.array(on_table("RC_STOREY", TABLE, None, 50.0))
    assert curve.shape == (50, 2)
    assert curve[:, 1].max() == pytest.approx(3069.5, rel=1e-4)


def test_a_pushover_column_is_two_cantilevers():
    tied = COLUMN | {"ties": "10@100"}
    cantilever = rcxl.pushover(tied | {"shear_span": 1500})
    curve = np.array(on_table("RC_STOREY", [tied | {"count": 3.0, "max_drift": 0.001}], "pushover"))
    assert curve[:-1, 0] == pytest.approx(2 * cantilever.displacement)
    assert curve[:-1, 1] == pytest.approx(3 * cantilever.shear)
    assert curve.tolist() == on_table(
        "RC_STOREY", [tied | {"count": 3.0, "storey_method": "pushover"}]
    )


def test_drifts_are_the_same_for_one_span_or_two():
    one = COLUMN | {"ties": "10@100"}
    two = one | {"ends": "double_curvature"}
    curves = [np.array(on_table("RC_STOREY", [fields], "pushover")) for fields in (one, two)]
    assert curves[0] == pytest.approx(curves[1])
    values = [[row[2] for row in call("RC_METHODS", fields)] for fields in (one, two)]
    assert values[0] == values[1]


def test_a_column_past_the_higher_axial_range_is_no_failure_of_the_table():
    rows = call("RC_METHODS", COLUMN | {"axial": 5400.0, "ties": "10@100"})
    assert {row[4] for row in rows if row[1] == "Yamada"} == {"out of range"}


def test_an_unloaded_column_ends_at_the_drift_limit():
    row = on_table("RC_STOREY_FAILURES", [COLUMN | {"axial": 0.0}])[1]
    assert row[:4] == ["row 1", 1, "drift_limit", 300]


def test_blank_rows_and_a_count_of_zero_are_left_out():
    rows = [TABLE[0], {}, SHORT | {"count": 0.0}]
    assert on_table("RC_STOREY", rows) == on_table("RC_STOREY", TABLE[:1])


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (SHORT | {"fc": -30.0}, "member row 2 (short): fc"),
        (SHORT | {"bars_top": 500.0}, "member row 2 (short): top steel"),
        (WALL | {"storey_method": "pushover"}, "member row 2: storey_method"),
    ],
)
def test_one_bad_member_spoils_the_storey_and_is_named(row, said):
    assert on_table("RC_STOREY", [TABLE[0], row]).message.startswith(said)


def test_too_many_members_are_refused():
    assert "limit of 500" in on_table("RC_STOREY", [COLUMN] * 501).message


def test_the_code_shear_is_that_of_the_table_of_tests(shared_data):
    for test in walls.read_tests(shared_data / "wall-tests.xlsx"):
        sizes = {"length": test["lw"], "height": test["hw"], "thickness": test["tw"]}
        found = wall_shear(fc=test["fc"], web_ratio=test["rh"], fyt=test["fyh"], **sizes)
        cap = 0.83 * test["fc"] ** 0.5 * test["lw"] * test["tw"]
        assert found == pytest.approx(min(1e3 * test["v_aci"], cap), rel=0.02)


def test_the_checks_make_the_strut_safe_on_tested_walls(shared_data):
    tests = [*filter(walls.is_squat_and_framed, walls.read_tests(shared_data / "wall-tests.xlsx"))]
    pairs = list(zip(tests, walls.predict(tests), strict=True))
    assert np.median(walls.ratios(pairs, "wall_strut_shear")) > 2
    assert 0.7 < np.median(walls.ratios(pairs, "wall_strength")) < 1
