"""What must hold for every section, at every axial load."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import rcxl
from rcxl.stages.case import Case
from tests.section.members import by_layers, members

RESULTS = ("peak_moment", "ultimate_curvature", "curvature_ductility")
KSI, INCH, KIP = 6.894757293168361, 25.4, 4.4482216152605


def results(fields):
    found = rcxl.check([fields], RESULTS)[0]
    return np.array([found[name] for name in RESULTS], dtype=float)


@given(members())
def test_every_point_is_in_equilibrium(fields):
    curve, section = rcxl.moment_curvature(fields), Case(fields).section
    squash = section.area * fields["fc"]
    assert len(curve.curvature) == 25 and curve.curvature[0] == 0
    assert (np.diff(curve.curvature) > 0).all() and curve.residual < 1e-8 * squash / 1e3
    for index in (0, 1, 2, 8, 16, 24):
        force, moment = by_layers(
            section, curve.concrete_strain[index], curve.curvature[index] / 1e3
        )
        assert force == pytest.approx(1e3 * fields["axial"], abs=3e-4 * squash)
        assert moment == pytest.approx(1e6 * curve.moment[index], abs=1e-4 * squash * section.depth)


@given(members(shapes=("rect",)), st.floats(0.3, 4))
def test_results_scale_with_size(fields, scale):
    def sized(k):
        return fields | {
            "width": 350 * k,
            "depth": 700 * k,
            "cover": 30 * k,
            "axial": fields["axial"] * k * k,
            "bars_top": f"3x{16 * k:.9f}",
            "bars_bottom": f"4x{22 * k:.9f}",
            "bars_side": f"2x{12 * k:.9f}",
            "ties": f"{10 * k:.9f}@{100 * k:.9f}",
        }

    assert results(sized(scale)) == pytest.approx(
        results(sized(1)) * (scale**3, 1 / scale, 1), rel=1e-4
    )


@given(members(shapes=("rect", "box", "wall")))
def test_negative_bending_mirrors_the_section_turned_over(fields):
    turned = fields | {"bars_top": fields["bars_bottom"], "bars_bottom": fields["bars_top"]}
    found = results(fields | {"bending": "negative"})
    assert found == pytest.approx(results(turned) * (-1, -1, 1), rel=1e-4)


@given(members(shapes=("rect", "tee", "circle")))
def test_units_change_nothing(fields):
    sizes = dict.fromkeys(
        ("width", "depth", "diameter", "cover", "flange_width", "flange_thickness"), (INCH, "in")
    )
    sizes |= {"fc": (KSI, "ksi"), "fy": (KSI, "ksi"), "axial": (KIP, "kip")}
    imperial = {
        f"{name} [{sizes[name][1]}]" if name in sizes else name: value / sizes[name][0]
        if name in sizes
        else value
        for name, value in fields.items()
    }
    assert results(imperial) == pytest.approx(results(fields), rel=1e-4)


@given(members(), st.integers(2, 400), st.floats(0.001, 0.5))
def test_limit_states_do_not_move_with_the_curve_asked_for(fields, points, end):
    assert (results(fields | {"points": points, "max_curvature": end}) == results(fields)).all()


@given(members())
def test_no_point_of_a_fine_curve_passes_the_peak(fields):
    moments, peak = rcxl.moment_curvature(fields | {"points": 600}).moment, results(fields)[0]
    assert moments.max() == pytest.approx(peak, abs=2e-4 * np.abs(moments).max())
