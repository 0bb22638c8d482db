"""Where each call-out puts its bars, against coordinates worked out by hand."""

import math

import numpy as np
import pytest

from rcxl.fields.converting import convert_value
from rcxl.section import geometry, loops, plans
from rcxl.stages import drawing
from rcxl.stages.case import Case
from tests.assembly.members import BOX, MEMBERS, RECT, TEE, result, row_of

POST_TENSIONED = {"width": 400, "depth": 600, "cover": 40, "bars": "4x20", "ties": "10@100"}
POST_TENSIONED |= {"fc": 40, "Ap": 500, "dp": 560, "fpe": 1100}


def circles(fields):
    return sorted(map(tuple, drawing.bar_circles(Case(fields)).round(1).tolist()))


def mirrored(*bars):
    return sorted({(side * x, y, size) for x, y, size in bars for side in (1, -1)})


def test_a_second_row_lies_a_clear_gap_from_the_first():
    beam = RECT | {"bars_bottom": "3x25", "bars_bottom_row2": "2x20", "bars_top": "2x16"}
    # 30 + 10 + 12.5, and then 12.5 + 25 + 10 more
    assert circles(beam) == mirrored(
        (97.5, 52.5, 25), (0, 52.5, 25), (100, 100, 20), (102, 552, 16)
    )
    assert (100, 125, 20) in circles(beam | {"bar_row_gap": 50})


@pytest.mark.parametrize("turned", [False, True])
def test_formulas_take_two_rows_at_their_centroid(turned):
    face, other = ("bars_top", "bars_bottom") if turned else ("bars_bottom", "bars_top")
    beam = RECT | {face: "3x25", f"{face}_row2": "3x25", other: "2x16"}
    column = Case(beam | {"bending": "negative" if turned else "positive"}).column
    assert column.effective_depth == pytest.approx(600 - 52.5 - 25)
    assert column.tension_area == pytest.approx(6 * 490.87, rel=1e-4)


def test_a_given_effective_depth_is_that_of_both_rows():
    beam = RECT | {"bars_bottom": "4x25", "bars_bottom_row2": "2x25", "d": 520}
    assert drawing.bar_circles(Case(beam))[:, 1].mean() == pytest.approx(80)


def test_the_top_bars_of_a_tee_go_where_they_are_wanted():
    def widest(**fields):
        return max(x for x, y, _ in circles(TEE | fields) if y > 500)

    assert widest(bars_top="3x20") == widest(bars_top="8x20", top_bars_in="web") == 100
    assert widest(bars_top="12x20") == widest(bars_top="3x20", top_bars_in="flange") == 450


def test_the_largest_bars_of_a_ring_are_at_the_corners():
    column = RECT | {"width": 230, "cover": 40}
    faces = {"bars_top": "2x25", "bars_bottom": "2x25", "bars_side": "4x12"}
    assert circles(column | {"bars": "8x12+4x25"}) == circles(column | faces)
    assert result(column | {"bars": "4x25+8x12"}, "yield_moment") == pytest.approx(242.8, abs=0.1)


@pytest.mark.parametrize("bars", ["4x25+4x16", "8x25+8x16", "2x32+6x20", "4x32+2x25+6x16"])
def test_a_mixed_ring_keeps_its_area_and_is_alike_from_the_side(bars):
    square = RECT | {"width": 600, "bars": bars}
    groups = [map(int, group.split("x")) for group in bars.split("+")]
    area = sum(count * math.pi * size**2 / 4 for count, size in groups)
    assert Case(square).cage.area == pytest.approx(area)
    moments = [result(square | {"load_angle": angle}, "peak_moment") for angle in (0, 90)]
    assert moments[0] == pytest.approx(moments[1], rel=0.005)


def test_an_inner_curtain_rests_on_its_hoop():
    found = circles(BOX | {"bars": "4x25", "bars_inner": "4x16", "inner_cover": 20})
    # The void is 1400 by 900, and 20 + 10 + 8 lies outside it.
    expected = (947.5, 52.5, 25), (947.5, 1447.5, 25), (738, 262, 16), (738, 1238, 16)
    assert found == mirrored(*expected)


@pytest.mark.parametrize("name", MEMBERS)
def test_the_plan_holds_the_same_concrete_and_steel_as_the_strips(name):
    section = Case(MEMBERS[name]).upright
    plan = section.plan()
    for region, shape in zip(section.regions, plan.regions, strict=True):
        in_plan = geometry.properties(plans.strips_of(shape))
        assert in_plan == pytest.approx(geometry.properties(region.strips), rel=1e-6)
    areas = [geometry.properties(region.strips)[0] for region in section.regions]
    assert sum(areas) == pytest.approx(section.area)
    for layer, bars in zip(section.layers, plan.layers, strict=True):
        assert sum(area for _, area in bars) == pytest.approx(layer.area)
    assert len(plan.faces) == len(section.faces)


@pytest.mark.parametrize("name", MEMBERS)
def test_bars_and_ties_are_drawn_in_the_concrete_at_any_angle(name):
    case = Case(MEMBERS[name])
    edges = drawing.concrete_loops(case)[: 1 if case.cage.existing else 2]
    bars = drawing.bar_circles(case)
    ends = [(x, y, 0) for line in drawing.tie_lines(case) for x, y in line]
    for x, y, size in [*bars, *ends]:
        assert any(a + size / 2 < x < b - size / 2 for a, b in loops.spans(edges, y)), (x, y)
    steel = sum(layer.area for layer in case.upright.layers)
    assert np.sum(math.pi * bars[:, 2] ** 2 / 4) == pytest.approx(steel, rel=0.01)
    turned = case.changed(load_angle=90)
    assert drawing.bar_circles(turned) == pytest.approx(bars)
    for draw in (drawing.concrete_loops, drawing.core_loops, drawing.tie_lines):
        assert draw(turned) == draw(case)


@pytest.mark.parametrize("name", MEMBERS)
@pytest.mark.parametrize("axis", [0, 90])
def test_a_slight_turn_changes_little(name, axis):
    names = "yield_moment", "ultimate_curvature", "ultimate_moment"
    rows = [row_of(MEMBERS[name] | {"load_angle": axis + turn}, *names) for turn in (0, 0.01)]
    assert [rows[1][it] for it in names] == pytest.approx([rows[0][it] for it in names], rel=0.01)


def test_a_groups_own_strength_is_converted_as_the_code_converts_fy():
    column = RECT | {"bars": "4x25", "bar_layers": "300, 2x20, 345", "design_code": "en1998_1"}
    strengths = [layer.steel.yield_strength for layer in Case(column).section.layers]
    assert strengths == pytest.approx([420 / 1.15, 300, 420 / 1.15])


def test_a_tendon_does_not_lend_the_ties_its_strength():
    column = POST_TENSIONED | {"steel_table": "0.002,400; 0.1,560", "shear_span": 2400}
    assert result(column, "shear_strength") == result(column | {"fyt": 400}, "shear_strength")


@pytest.mark.parametrize("name", ["ultimate_curvature", "ultimate_steel_strain"])
def test_nothing_jumps_as_a_tendon_passes_the_deepest_bar(name):
    column = POST_TENSIONED | {"fy": 400, "Ap": 100}
    above, below = (result(column | {"dp": depth}, name) for depth in (539.9, 540.1))
    assert below == pytest.approx(above, rel=0.002)


def test_lists_of_tendons_read_alike_in_any_form():
    def layers(**fields):
        found = Case(POST_TENSIONED | {"fy": 400} | fields).section.layers
        return [(it.depth, it.area, it.prestrain) for it in found if it.tendon]

    # 1100/195000, and 880 kN on 240000 mm2 at Ec = 5000 sqrt(40)
    expected = [(100, 400, 0.005757), (500, 400, 0.005757)]
    for depths in ("100; 500", "0.1 m; 50 cm;", [100, 500], [[100], [500]], np.array([100, 500])):
        assert layers(Ap=800, dp=depths) == [pytest.approx(it, rel=1e-4) for it in expected]
    assert layers(Ap="400; 400", dp="100; 500", fpe="1100; 1100") == layers(Ap=800, dp="100; 500")
    assert convert_value("4; 20", "dp [in]", "tendon_depth [mm]") == "101.6; 508"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"Ap": "400; 400; 100", "dp": "80; 320", "fpe": 1000}, "tendon_area: 3 values for 2"),
        ({"Ap": 400, "dp": "80; 620", "fpe": 1000}, "tendon_depth: 620 mm is outside"),
        ({"Ap": 400, "dp": "80, 320", "fpe": 1000}, "put ; between"),
        ({"Ap": 400, "dp": "80;" * 101, "fpe": 1000}, "give 100 at most"),
        ({"bars_top_row2": "2x20"}, "bars_top_row2: there is no first row"),
        ({"bars_bottom_row2": "2x20", "bar_row_gap": 600}, "meets the other face's bars"),
        ({"bars_inner": "8x20"}, "bars_inner: a rect has no void"),
        ({"bar_layers": "300, 12,500"}, "leave out any thousands separator"),
        ({"bar_layers": "300, 2x20, 60"}, "row 1: a yield strength of 60 MPa"),
        (TEE | {"bars_top": "12x20", "top_bars_in": "web"}, "top_bars_in: 12 bars need 240 mm"),
    ],
)
def test_bad_input_names_the_field_and_the_cure(fields, message):
    row = row_of(RECT | {"bars_bottom": "3x25"} | fields, "peak_moment")
    assert row["status"] == "error" and message in row["notes"]


@pytest.mark.parametrize(("member", "name"), [("two rows", "fy_side"), ("box", "fy_inner")])
def test_a_groups_own_steel_may_be_a_grade(member, name):
    graded, typed = (result(MEMBERS[member] | {name: it}, "peak_moment") for it in ("SD345", 345))
    assert graded == typed
