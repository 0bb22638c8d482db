"""The faults that other section programs show, each on the textbook column."""

import copy

import numpy as np
import pytest
from scipy.optimize import brentq

import rcxl
from rcxl.errors import RangeError
from tests.support import TEXTBOOK_COLUMN

DEPTHS = (np.arange(3000) + 0.5) / 5


def forces(top, curvature, areas=(1963.495, 1963.495)):
    """N and M about mid-depth, in kN and kNm, from the textbook laws written out."""
    x = (top - curvature * DEPTHS / 1e3) / 0.002
    concrete = 80 * np.where(
        x < 1, 30 * np.maximum(x, 0) * (2 - x), np.maximum(30 - 12 * (x - 1), 6)
    )
    strains = top - curvature * np.array([0.06, 0.54])
    bars = areas * (2000 * strains + 0.99 * np.clip(200_000 * strains, -400, 400))
    return (concrete.sum() + bars.sum()) / 1e3, (
        concrete @ (300 - DEPTHS) + bars @ (240, -240)
    ) / 1e6


def first_root(curvature, axial):
    """The top strain of the first equilibrium met from the tension side."""
    tops = np.arange(-0.002, 0.02, 5e-5)
    after = next(top for top in tops if forces(top, curvature)[0] > axial)
    return brentq(lambda top: forces(top, curvature)[0] - axial, after - 5e-5, after, xtol=1e-12)


@pytest.mark.parametrize("axial", [3600, 5000, 7000])
def test_a_heavy_load_stays_on_its_branch_and_says_where_it_ends(axial):
    curve = rcxl.moment_curvature(TEXTBOOK_COLUMN | {"axial": axial, "max_curvature": 0.1})
    assert curve.stop_reason in ("moment_lost", "axial_failure")
    assert len(curve.curvature) == 101 and curve.curvature[-1] < 0.03
    assert curve.concrete_strain.max() < 0.02  # the false root is near 0.3
    for index in (10, 50, 90, 98):
        assert curve.concrete_strain[index] == pytest.approx(
            first_root(curve.curvature[index], axial), rel=1e-4
        )
    for top, curvature, moment in zip(
        curve.concrete_strain, curve.curvature, curve.moment, strict=True
    ):
        assert forces(top, curvature) == pytest.approx((axial, moment), abs=0.01)


def test_the_ductility_is_one_when_the_steel_never_yields():
    row = rcxl.check([TEXTBOOK_COLUMN | {"axial": 5000}], ["curvature_ductility", "yield_moment"])[
        0
    ]
    assert (row["curvature_ductility"], row["yield_moment"], row["status"]) == (1, None, "warning")
    assert "does not yield" in row["notes"]


def test_moments_are_about_the_centroid_wherever_the_origin_is():
    corners = [(x + 5000, y - 9000) for x, y in ((0, 0), (400, 0), (400, 600), (0, 600))]
    bars = [(5200, -9000 + y, 1963.495) for y in (60, 540)]
    fields = {"model": "textbook", "fc": 30, "fy": 400, "axial": 720, "max_curvature": 0.1}
    curve = rcxl.moment_curvature(fields | {"vertices": corners, "bar_coordinates": bars})
    assert curve.moment[[0, 10, 50, 100]] == pytest.approx([0, 555.4, 596.3, 552.5], abs=0.06)


def test_unequal_steel_under_load_starts_at_zero_curvature_with_its_true_moment():
    curve = rcxl.moment_curvature(TEXTBOOK_COLUMN | {"bars_top": 500, "axial": 3000})
    assert curve.curvature[0] == 0
    assert forces(curve.concrete_strain[0], 0, (500, 1963.495)) == pytest.approx(
        (3000, curve.moment[0]), abs=0.01
    )


def test_analysing_changes_neither_the_fields_nor_the_next_answer():
    fields = TEXTBOOK_COLUMN | {"bar_layers": [[300, "2x20"]]}
    before, first = copy.deepcopy(fields), rcxl.moment_curvature(fields)
    expected = first.moment.copy()
    first.moment[:] = 0
    rcxl.moment_curvature(fields | {"axial": 5000, "bending": "negative"})
    assert fields == before and (rcxl.moment_curvature(fields).moment == expected).all()


def test_a_normal_end_is_no_failure():
    assert rcxl.moment_curvature(TEXTBOOK_COLUMN).stop_reason == "concrete_strain"
    assert (
        rcxl.moment_curvature(TEXTBOOK_COLUMN | {"max_curvature": 0.1}).stop_reason
        == "max_curvature"
    )
    assert rcxl.check([TEXTBOOK_COLUMN])[0]["status"] == "ok"


@pytest.mark.parametrize(
    ("axial", "capacity"), [(8771, "8770.8"), (-1571, "-1570.8"), (720_000, "not in N")]
)
def test_a_load_past_capacity_is_refused(axial, capacity):
    with pytest.raises(RangeError, match=f"^axial: .*{capacity}"):
        rcxl.moment_curvature(TEXTBOOK_COLUMN | {"axial": axial})
