"""The cores of hollow walls, polygons and jackets, against hand calculations and limiting cases."""

import numpy as np
import pytest

import rcxl
from rcxl.stages.case import Case
from rcxl.stages.estimated import estimate_of
from tests.assembly.members import BOX, ELL, JACKET, MEMBERS, TUBE, USUAL, result, row_of

MANDER = {"model": "textbook", "concrete": "mander"}
NO_ROOM_FOR_A_CORE = {"model": "nakamura", "width": 100, "depth": 400, "cover": 42, "As": 300}
LIMITS = "yield_moment", "peak_moment", "ultimate_curvature", "confined_strength"


def limits(fields):
    row = row_of(fields, *LIMITS)
    return [row[name] for name in LIMITS]


def test_a_cross_tied_box_by_hand():
    # Hoops 1930 x 1430 and 1470 x 970: a wall of 230 mm, and 1,334,000 mm2.
    # Through 78.54/(300 x 100), and along 2 x 78.54/(230 x 100).
    # 11460 mm of face in clear gaps of 275 mm: 1 - 38.2 x 275^2/(6 x 1334000) = 0.6391.
    # Between ties 1 - 90/(2 x 230) = 0.8043; the bars are 2.101%. So ke = 0.5251.
    core = Case(MEMBERS["box"]).core[0]
    assert core.pressures(420) == pytest.approx((0.5774, 1.5062), rel=1e-3)


def test_a_tube_with_one_hoop_by_hand():
    # The hoop is 1430 across and the void 1000. Along 78.54/(215 x 100); through, the hoop's
    # 2 x 78.54/(1430 x 100) falls to nothing, and averages 78.54/(1215 x 100).
    # ke = (1 - 90 x 4492.5/(4 x 820,663))/(1 - 0.01914) = 0.8939.
    core = Case(TUBE).core[0]
    assert core.pressures(420) == pytest.approx((0.2427, 1.3715), rel=1e-3)


@pytest.mark.parametrize(
    ("hollow", "solid"),
    [
        (TUBE | {"wall_thickness": 749}, {"shape": "circle", "tie_type": "hoop"}),
        (BOX | {"depth": 2000, "wall_thickness": 999, "bars": "44x25"}, {"shape": "rect"}),
    ],
)
def test_a_wall_with_no_void_left_is_the_solid_section(hollow, solid):
    filled = hollow | solid | {"wall_thickness": None}
    assert limits(hollow | MANDER) == pytest.approx(limits(filled | MANDER), rel=0.005)


def test_a_bare_inner_face_ends_the_analysis_when_it_crushes():
    tube = TUBE | MANDER | {"wall_thickness": 150, "ties": "16@60", "axial_ratio": 0.2}
    row = row_of(tube, "ultimate_curvature", "ultimate_neutral_axis")
    at_the_void = row["ultimate_curvature"] / 1000 * (row["ultimate_neutral_axis"] - 150)
    assert at_the_void == pytest.approx(0.004)
    held = tube | {"bars_inner": "32x10", "wall_tie_pitch": 120, "inner_cover": 15}
    assert result(held, "ultimate_curvature") > 2 * row["ultimate_curvature"]


def test_a_bare_inner_face_earns_the_member_no_credit_for_confinement():
    pier = TUBE | {"shear_span": 7500, "axial": 3000}
    assert Case(pier).core[0].pressure(1.0) > 0
    assert estimate_of(Case(pier)).symbols["ρe"] == 0


@pytest.mark.parametrize("legs", [(2, 2), (3, 4)])
def test_a_rectangle_typed_as_a_polygon_has_the_same_core(legs):
    column = USUAL | MANDER | {"bars_top": "3x20", "bars_bottom": "3x20", "bars_side": "2x20"}
    column |= {"tie_legs": legs[0], "tie_legs_cross": legs[1], "axial": 1000}
    polygon = {
        "vertices": "0,0; 400,0; 400,600; 0,600",
        "core_vertices": "35,35; 200,35; 365,35; 365,565; 35,565",
    }
    rect = limits(column | {"width": 400, "depth": 600})
    assert limits(column | polygon) == pytest.approx(rect, rel=1e-6)


def test_a_jacket_like_the_member_inside_makes_one_plain_section():
    old = {"model": "textbook", "width": 300, "depth": 400, "cover": 30, "bars": "4x16", "fy": 500}
    jacketed = old | JACKET | {"fc": 40, "ties": None}
    corners = "; ".join(f"{x},{y},Ø16" for x in (-112, 112) for y in (138, 462))
    whole = old | {"width": 500, "depth": 600, "bars": "12x20", "bar_coordinates": corners}
    whole |= {"fc": 40, "ties": "10@100", "axial": 800}
    for angle in (0, 30, 90):
        found, same = (limits(it | {"load_angle": angle})[:3] for it in (jacketed, whole))
        assert found == pytest.approx(same, rel=1e-6)


def test_a_jackets_further_legs_hold_its_own_bars():
    # A core of 430 x 530, with 4 bars on each face: clear gaps of 113.3 and 146.7 mm, six of each.
    legs = {"jacket_tie_legs": 4, "jacket_tie_legs_cross": 6}
    core = Case(MEMBERS["jacket"] | legs).core[0]
    in_plan = 1 - (113.33**2 + 146.67**2) / 227_900
    arching = (1 - 90 / 860) * (1 - 90 / 1060) / (1 - 5378.4 / 227_900)
    assert core.effectiveness == pytest.approx(in_plan * arching, rel=1e-4)
    assert core.along_ratio == pytest.approx(4 * 78.54 / 43_000, rel=1e-4)


def test_a_jackets_squash_load_and_axial_ratio_count_both_concretes():
    column = MEMBERS["jacket"] | {"model": "textbook", "Esh": 0, "fy": 400, "jacket_fy": 400}
    concrete = (16 * 120_000 + 40 * 180_000) / 1000
    assert result(column, "squash_load") == pytest.approx(concrete + 0.4 * 5378.4, rel=1e-4)
    for code in (None, "caltrans", "en1998_1"):
        by_ratio = column | {"axial": None, "axial_ratio": 0.2, "model": None, "design_code": code}
        assert Case(by_ratio).axial == pytest.approx(200 * concrete)


@pytest.mark.parametrize(
    ("member", "name", "low", "high", "trend"),
    [
        ("box", "wall_tie_pitch", 100, 3000, -1),
        ("tube", "wall_tie_pitch", 100, 3000, -1),
        ("box", "ties", 40, 900, -1),
        ("tube", "ties", 40, 900, -1),
        ("polygon", "ties", 40, 600, -1),
        ("jacket", "jacket_ties", 40, 600, -1),
        ("round jacket", "ties", 40, 600, -1),
        ("box", "wall_thickness", 130, 740, 0),
        ("tube", "wall_thickness", 130, 600, 0),
        ("jacket", "jacket_thickness", 61, 300, 0),
        ("round jacket", "jacket_fc", 15, 90, 0),
        ("two rows", "bar_row_gap", 10, 150, 0),
    ],
)
def test_a_sweep_has_no_jump_and_no_wrong_trend(member, name, low, high, trend):
    values = np.geomspace(low, high, 400).tolist()
    typed = [f"10@{value:.4f}mm" for value in values] if name.endswith("ties") else values
    rows = rcxl.check([MEMBERS[member] | MANDER | {name: it} for it in typed], list(LIMITS))
    steps = np.diff(np.log([[row[it] for it in LIMITS] for row in rows]), axis=0)
    assert abs(steps).max() < 0.04
    assert (trend * steps[:, 2:]).min() > -1e-4


@pytest.mark.parametrize(
    ("fields", "status", "message"),
    [
        (TUBE, "ok", "the inner face is bare"),
        (TUBE | {"wall_tie_pitch": 200}, "error", "bars_inner: missing"),
        (TUBE | {"wall_tie_pitch": 200, "model": "textbook"}, "error", "bars_inner: missing"),
        (TUBE | {"bars_inner": "8x16", "wall_tie_pitch": 100}, "ok", "cross-ties 420 mm apart"),
        (TUBE | {"bars_inner": "8x16", "wall_thickness": 100}, "error", "a wall of 121 mm"),
        (MEMBERS["tube"] | {"ties": None}, "warning", "wall_tie_pitch is not used"),
        (USUAL | NO_ROOM_FOR_A_CORE, "ok", ""),
        (ELL | {"core_vertices": None}, "warning", "polygon without core_vertices"),
        (ELL | {"core_vertices": "35,35; 565,35; 35,565"}, "error", "reaches outside"),
        (ELL | {"core_vertices": "35,35; 165,35; 165,300; 35,300"}, "warning", "mm from the comp"),
        (MEMBERS["jacket"] | {"jacket_thickness": 50}, "error", "which need 60 mm"),
        (MEMBERS["jacket"] | {"jacket_fy": None}, "error", "jacket_fy: missing"),
        (MEMBERS["jacket"] | {"jacket_bars": "7x20"}, "error", "jacket_bars: a ring needs"),
        (MEMBERS["jacket"] | {"shear_span": 2000}, "warning", "no test was jacketed"),
        (MEMBERS["jacket"] | {"jacket_type": "frp"}, "warning", "only with design_code en1998_3"),
        (MEMBERS["jacket on areas"] | {"fy_top": 300}, "ok", "fully bonded"),
        (MEMBERS["tee"] | JACKET, "error", "not a tee"),
    ],
)
def test_the_notes_say_what_was_taken_or_is_wrong(fields, status, message):
    row = row_of(fields, "peak_moment")
    assert (row["status"], message in row["notes"]) == (status, True), row["notes"]
