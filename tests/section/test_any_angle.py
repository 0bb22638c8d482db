"""What must hold for every section, under a load from any side."""

import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

import rcxl
from rcxl.errors import RangeError
from rcxl.results.explain import explain
from rcxl.section.capacity import axial_capacities
from rcxl.stages.case import Case
from rcxl.stages.planes import face_strains, strain_plane
from tests.section.members import members
from tests.section.skew_sections import CRUSHING, SECTIONS
from tests.section.slices import resultants

RESULTS = ("yield_moment", "yield_curvature", "peak_moment", "ultimate_curvature")
ANGLES = st.floats(0, 360)
L_BEAM = {"model": "textbook", "fc": 30, "fy": 420, "concrete_strain_limit": 0.0035} | {
    "ultimate": "concrete_strain",
    "vertices": "0,0; 300,0; 300,450; 900,450; 900,600; 0,600",
    "bar_coordinates": "60,60,Ø25; 150,60,Ø25; 240,60,Ø25",
}


def results(fields, names=RESULTS):
    found = rcxl.check([fields], names)[0]
    return np.array([found[name] for name in names], dtype=float)


def test_an_l_beam_bends_sideways_unless_it_is_held():
    assert results(L_BEAM, ["curvature_ductility"]) == pytest.approx(5.41, rel=0.01)  # OpenSees
    level = {"vertices": None, "shape": "tee", "width": 300, "depth": 600, "flange_width": 900}
    level |= {"flange_thickness": 150, "bar_coordinates": None, "bar_layers": "540, 3x25"}
    assert results(L_BEAM | {"lateral_restraint": True}) == pytest.approx(results(L_BEAM | level))


@given(members(), ANGLES)
def test_the_ultimate_plane_carries_the_load_and_no_moment_across_it(fields, angle):
    case = Case(fields | {"load_angle": angle})
    try:
        moment = case.response.ultimate.moment
    except RangeError as error:
        assert "sideways" in str(error) or "alone" in str(error)
        assume(False)
    force, top, right = resultants(case, strain_plane(case))
    sin, cos = math.sin(math.radians(angle)), math.cos(math.radians(angle))
    squash = case.section.area * fields["fc"]
    assert force == pytest.approx(case.axial, abs=5e-4 * squash)
    moments = top * cos + right * sin, right * cos - top * sin
    assert moments == pytest.approx((moment, 0), abs=2e-4 * squash * case.section.depth)


@given(st.sampled_from(("L", "Z")), ANGLES, ANGLES, st.floats(-0.2, 3))
def test_turning_section_and_load_together_changes_nothing(name, angle, turn, share):
    section = SECTIONS[name]
    fields = section.fields | {"axial": share * section.axial, "load_angle": angle}
    sin, cos = math.sin(math.radians(turn)), math.cos(math.radians(turn))

    def moved(x, y):
        return cos * x + sin * y + 1000, cos * y - sin * x - 300

    corners = [map(float, corner.split(",")) for corner in fields["vertices"].split(";")]
    turned = fields | {
        "vertices": [moved(*corner) for corner in corners],
        "bar_coordinates": [(*moved(x, y), bar) for x, y, bar in fields["bar_coordinates"]],
        "load_angle": angle + turn,
    }
    assert results(turned) == pytest.approx(results(fields), rel=1e-4, nan_ok=True)


@given(members(shapes=("circle", "hollow_circle")), ANGLES)
def test_a_circle_with_many_bars_does_not_care(fields, angle):
    # The curvature at a flat peak moves far for a small cause, so a strain ends the curve.
    fields |= {"bars": "180x6", "ultimate": "concrete_strain"}
    tension, squash = axial_capacities(Case(fields).section)
    fields["axial"] = min(max(fields["axial"], 0.5e-3 * tension), 0.9e-3 * squash)
    names = ("peak_moment", "ultimate_curvature")
    expected = results(fields, names)
    assert results(fields | {"load_angle": angle}, names) == pytest.approx(expected, rel=0.01)


@given(members(), st.integers(0, 3), st.floats(0.5, 89.5))
def test_results_are_continuous_between_the_axes(fields, quarter, angle):
    angle += 90 * quarter
    here, beside = (results(fields | {"load_angle": angle + step}) for step in (0, 0.002))
    assert beside == pytest.approx(here, rel=0.01, nan_ok=True)


@given(members(shapes=("rect", "box", "octagon", "circle", "polygon")), st.integers(0, 3))
def test_results_are_continuous_across_the_axes(fields, quarter):
    on = results(fields | {"load_angle": 90 * quarter})
    assume(not np.isnan(on[2]))
    for step in (-0.001, 0.001):
        beside = results(fields | {"load_angle": 90 * quarter + step})
        assert beside == pytest.approx(on, rel=0.01, nan_ok=True)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("angle", [20, 135, 250])
def test_no_wrong_root_from_tension_to_near_the_squash_load(name, angle):
    fields = SECTIONS[name].fields | {"load_angle": angle}
    tension, squash = axial_capacities(Case(fields).section)
    loads, curvatures = np.linspace(0.4 * tension, 0.85 * squash, 40), []
    for load in loads:
        case = Case(fields | {"axial": load / 1e3})
        plane = strain_plane(case)
        assert resultants(case, plane, 300)[0] == pytest.approx(load, abs=5e-4 * squash)
        assert face_strains(case, plane)[0] < 1.05 * CRUSHING  # a snap may pass it
        curvatures.append(case.response.ultimate.curvature)
    # More compression deepens the neutral axis, a little at each step.
    falls = -np.diff(np.log(curvatures))[loads[:-1] > 0]
    assert falls.min() > 0 and falls.max() < 0.4


PIER = {"model": "textbook", "fc": 30, "fy": 420, "ultimate": "concrete_strain", "axial": 4200} | {
    "width": 250,
    "depth": 800,
    "bar_coordinates": [(x, y, "1x20") for x in (-80, 80) for y in (50, 750)],
}
FLANGES = {"shape": "i", "flange_width": 900, "flange_thickness": 150}
END_ZONES = {"shape": "wall", "boundary_width": 900, "boundary_length": 150}


def standing(fields):
    row = rcxl.check([fields], ["ultimate_curvature", "status", "notes"])[0]
    return row["status"], row["notes"]


def test_a_crushing_flange_turns_sideways_at_the_least_angle():
    found = [results(PIER | FLANGES | {"load_angle": a}, RESULTS[-1:])[0] for a in (0, 0.001)]
    assert found == pytest.approx([0.0118, 0.0108], rel=0.02)  # by a mesh of 15 mm fibres


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        (FLANGES, "warning"),
        (FLANGES | {"bending": "negative"}, "warning"),
        (FLANGES | {"member_type": "beam"}, "ok"),
        (END_ZONES, "ok"),
        (END_ZONES | {"member_type": "column"}, "warning"),
    ],
)
def test_that_loss_is_noted_and_is_a_warning_for_a_column(fields, status):
    found, notes = standing(PIER | fields)
    assert found == status and "turns sideways as it crushes and loses 10%" in notes
    assert "turns sideways" in explain(Case(PIER | fields))
    found, notes = standing(PIER | fields | {"lateral_restraint": True})
    assert found == "ok" and "sideways" not in notes and "lateral_restraint" not in notes


@pytest.mark.parametrize("fields", [{}, FLANGES | {"axial": 0}, END_ZONES | {"axial": 500}])
def test_a_section_that_stays_in_its_plane_has_no_such_note(fields):
    assert standing(PIER | fields) == ("ok", "")


def test_ductility_that_is_counted_long_after_a_flange_is_lost_has_a_warning():
    pier = {"design_code": "caltrans", "shape": "i", "width": 340, "depth": 790, "cover": 40}
    pier |= {"flange_width": 1120, "flange_thickness": 140, "bars_top": "2x25", "ties": "12@300"}
    pier |= {"bars_bottom": "5x16", "fc": 54, "fy": 300, "axial_ratio": 0.01, "load_angle": 310}
    status, notes = standing(pier)
    assert status == "warning" and "of its peak by the ultimate point" in notes
    assert standing(pier | {"strength_loss": 0.2})[0] == "ok"


def test_a_tees_top_bars_leave_the_web_gradually():
    tee = {"shape": "tee", "width": 300, "depth": 600, "flange_width": 1000, "cover": 30}
    tee |= {"flange_thickness": 150, "bars_bottom": "3x25", "ties": "10@100", "fc": 30, "fy": 420}
    tee |= {"load_angle": 120}
    sizes = np.arange(18, 22, 0.1)  # six bars of 20 mm just fit
    moments = [results(tee | {"bars_top": f"6x{d:.1f}"}, ["peak_moment"])[0] for d in sizes]
    assert np.abs(np.diff(np.log(moments))).max() < 0.015
    assert "bars_top is taken as spread over 200 mm" in standing(tee | {"bars_top": "4x20"})[1]


def test_stiffness_is_the_secant_from_zero_moment():
    column = {"model": "textbook", "width": 300, "depth": 600, "cover": 40, "ties": "10@100"}
    column |= {"bars_bottom": "2x16", "bars_top": "5x32", "fc": 30, "fy": 420, "axial": 4500}
    assert results(column, ["stiffness_ratio"]) == pytest.approx(0.803, rel=2e-3)  # by fibres
    # Under a light load nothing cracks or softens on the way back to zero moment.
    for angle in (0, 180, 60):
        fields = column | {"axial": 1000, "load_angle": angle}
        ahead, back = (
            rcxl.moment_curvature(fields | {"max_curvature": end, "points": 400})
            for end in (0.001, -0.001)
        )
        moments, curvatures = (
            np.concatenate((getattr(back, name)[:0:-1], getattr(ahead, name)))
            for name in ("moment", "curvature")
        )
        limit = Case(fields).response.elastic_limit
        secant = limit.moment / 1e6 / (1e3 * limit.curvature - np.interp(0, moments, curvatures))
        assert results(fields, ["effective_stiffness"]) == pytest.approx(secant, rel=1e-3)
