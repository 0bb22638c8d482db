"""Members, methods and codes under a load from the side, or at an angle."""

import math

import numpy as np
import pytest

import rcxl
from rcxl.errors import RangeError
from rcxl.results.catalogue import CODES
from rcxl.results.named import RESULTS
from rcxl.stages.case import Case
from tests.section.members import SHAPES
from tests.section.skew_sections import SECTIONS

MEMBER = {"cover": 40, "ties": "12@90", "fc": 30, "fy": 420, "axial": 900, "shear_span": 2200}
MEMBER |= {"drift_demand": 0.01}
LEGS, CROSSED = {"tie_legs": 3, "tie_legs_cross": 4}, {"tie_legs": 4, "tie_legs_cross": 3}
TALL, WIDE = {"width": 450, "depth": 650} | LEGS, {"width": 650, "depth": 450} | CROSSED
COLUMN = MEMBER | TALL | {"bars_top": "3x22", "bars_bottom": "3x22", "bars_side": "2x22"}
ON_ITS_SIDE = MEMBER | WIDE | {"bars_top": "4x22", "bars_bottom": "4x22", "bars_side": "1x22"}
JACKET = {"jacket_thickness": 100, "jacket_fc": 40, "jacket_bars": "14x20", "jacket_fy": 500}
JACKET |= {"jacket_ties": "10@100", "jacket_cover": 30}
BOX = MEMBER | {"shape": "box", "bars": "28x20", "shear_span": 5000}
PLACED = [(x, y, "1x25") for x in (-160, 160) for y in (60, 590)] + [(-160, 200, "1x25")]
CORNERS = [(-225, 0), (225, 0), (260, 650), (-225, 650)]
PAIRS = {
    "faces": (COLUMN, ON_ITS_SIDE),
    "faces with a depth": (COLUMN | {"top_bar_depth": 63}, ON_ITS_SIDE),
    "ring": (MEMBER | TALL | {"bars": "14x20"}, MEMBER | WIDE | {"bars": "14x20"}),
    "jacket": (COLUMN | JACKET, ON_ITS_SIDE | JACKET),
    "box": (
        BOX | {"width": 900, "depth": 1300, "wall_thickness": 200, "flange_thickness": 250},
        BOX | {"width": 1300, "depth": 900, "wall_thickness": 250, "flange_thickness": 200},
    ),
    "placed bars": (
        MEMBER | TALL | {"bar_coordinates": PLACED},
        MEMBER | WIDE | {"bar_coordinates": [(325 - y, x + 225, bar) for x, y, bar in PLACED]},
    ),
    "polygon": (
        MEMBER | LEGS | {"vertices": CORNERS, "bar_coordinates": PLACED},
        MEMBER
        | CROSSED
        | {"vertices": [(-y, x) for x, y in CORNERS]}
        | {"bar_coordinates": [(-y, x, bar) for x, y, bar in PLACED]},
    ),
}
SETTINGS = [{}, {"model": "nakamura"}, {"model": "textbook", "concrete": "kent_park"}]
SETTINGS += [{"design_code": code} for code in CODES]


def every_result(fields):
    case = Case(fields)
    values = {name: result.finding(case).value for name, result in RESULTS.items()}
    return {name: it if isinstance(it, float | int | str) else "" for name, it in values.items()}


def same(a, b):
    return a == b if str in (type(a), type(b)) else math.isclose(a, b, rel_tol=1e-4, abs_tol=1e-9)


def row(fields, *names):
    return rcxl.check([fields], names)[0]


@pytest.mark.parametrize("setting", SETTINGS, ids=str)
@pytest.mark.parametrize(("typed", "transposed"), PAIRS.values(), ids=PAIRS)
def test_a_right_angle_is_as_if_typed_transposed(typed, transposed, setting):
    expected = every_result(transposed | setting)
    found = every_result(typed | setting | {"load_angle": 90})
    assert {
        name: (it, expected[name]) for name, it in found.items() if not same(it, expected[name])
    } == {}


def test_the_opposite_side_is_negative_bending_with_positive_results():
    beam = MEMBER | TALL | {"bars_top": "2x16", "bars_bottom": "4x25"}
    names = ("peak_moment", "ultimate_curvature", "ultimate_displacement")
    for angle in (0, 30, 90):
        negative = row(beam | {"load_angle": angle, "bending": "negative"}, *names)
        opposite = row(beam | {"load_angle": angle - 180}, *names)
        assert [opposite[name] for name in names] == pytest.approx(
            [-negative[names[0]], -negative[names[1]], negative[names[2]]]
        )


def test_ninety_compresses_the_right_side():
    bars = {"bar_coordinates": "-160,60,Ø32; -160,590,Ø32; 160,60,Ø12; 160,590,Ø12"}
    right, left = (
        row(MEMBER | TALL | bars | {"axial": 0, "load_angle": angle}, "yield_moment")
        for angle in (90, f"{-math.pi / 2} rad")
    )
    assert right["yield_moment"] > 4 * left["yield_moment"]


@pytest.mark.parametrize("setting", SETTINGS[:3], ids=str)
@pytest.mark.parametrize("edge", [0, 45, 90, 135, 180, 315])
def test_member_results_have_no_jump(edge, setting):
    names = ("yield_displacement", "ultimate_displacement", "peak_shear", "shear_strength")
    fields = COLUMN | setting | {"bars_bottom": "4x25", "method": "hinge"}
    found = [row(fields | {"load_angle": edge + step}, *names) for step in (-0.01, 0, 0.01)]
    values = np.array([[it[name] for name in names] for it in found], float)
    assert values == pytest.approx(values[[1, 1, 1]], rel=2e-3)


@pytest.mark.parametrize("shape", SHAPES)
def test_no_shape_jumps_on_the_diagonal_or_gets_a_false_warning(shape):
    fields = SHAPES[shape] | MEMBER | {"shape": shape, "cover": 30, "shear_span": 5000}
    names = ("ultimate_displacement", "shear_strength")
    before, after = (row(fields | {"load_angle": angle}, *names) for angle in (44.99, 45.01))
    assert [after[it] for it in names] == pytest.approx([before[it] for it in names], rel=5e-3)
    assert "not used" not in after["notes"]


def test_a_published_method_has_no_rule_between_the_axes():
    skew = COLUMN | {"load_angle": 30}
    refused = row(skew, "en1998_ultimate_rotation")
    assert refused["en1998_ultimate_rotation"] is None and "load_angle 30°" in refused["notes"]
    forced = row(skew | {"extrapolate": True}, "en1998_ultimate_rotation")
    assert forced["en1998_ultimate_rotation"] > 0 and "load_angle 30°" in forced["notes"]


@pytest.mark.parametrize("code", CODES)
def test_a_code_with_no_rule_never_says_ok(code):
    found = row(COLUMN | {"design_code": code, "load_angle": 30}, "verdict")
    assert found["verdict"] in ("REVIEW", "FAILS") and "no rule" in found["notes"]
    ring = MEMBER | {"diameter": 700, "bars": "16x25", "design_code": code}
    assert "load_angle" not in row(ring | {"load_angle": 30}, "verdict")["notes"]


@pytest.mark.parametrize("flange", [351, 699, 701, 900])
def test_a_tee_on_its_side_has_the_harmonic_mean_width(flange):
    tee = SHAPES["tee"] | MEMBER | {"shape": "tee", "flange_width": flange, "load_angle": 90}
    assert Case(tee).column.width == pytest.approx(flange / (350 / 700 + (flange - 350) / 120))


def test_a_wall_across_its_plane_counts_no_web_steel():
    wall = MEMBER | {"shape": "wall", "width": 250, "depth": 3000, "web_ratio": 0.005}
    wall |= {"bars_top": "4x20", "bars_bottom": "4x20", "bars_side": "10x12", "load_angle": 90}
    column = Case(wall).column
    assert (column.width, column.depth, column.tie_area_per_length) == (3000, 250, 0)
    assert "bends the wall sideways" in row(wall, "shear_strength")["notes"]


def test_the_layered_beam_takes_right_angles_and_says_what_it_holds():
    layered = {"model": "textbook", "method": "fibre", "max_drift": 0.02}
    with pytest.raises(RangeError, match="load_angle: the layered beam"):
        rcxl.pushover(COLUMN | layered | {"load_angle": 30})
    ell = SECTIONS["L"].fields | layered | {"shear_span": 3000, "ties": "10@100"}
    free, held = (row(ell | {"lateral_restraint": it}, "peak_shear") for it in (False, True))
    assert free["peak_shear"] == held["peak_shear"] and free["status"] == "warning"
    assert "holds this unsymmetric" in free["notes"] and "holds this" not in held["notes"]


@pytest.mark.parametrize("angle", [30, 90, 270])
def test_a_tee_ignores_core_vertices_under_a_side_load_too(angle):
    tee = {"shape": "tee", "width": 300, "depth": 600, "flange_width": 900, "flange_thickness": 150}
    tee |= {"cover": 40, "bars_top": "4x20", "bars_bottom": "4x20", "ties": "10@100"}
    tee |= {"fc": 30, "fy": 420, "shear_span": 3000, "load_angle": angle}
    names = ["peak_moment", "ultimate_displacement"]
    plain, drawn = rcxl.check([tee, tee | {"core_vertices": "0,50; 90,50; 90,300; 0,300"}], names)
    assert [drawn[name] for name in names] == [plain[name] for name in names]
    assert plain["peak_moment"] > 0
    assert "core_vertices" in drawn["notes"]
