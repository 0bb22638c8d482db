import numpy as np
import pytest
from pytest import approx

import rcxl
from tests.validation.nakamura import MATERIALS_1992, NAGOYA, PIER, TABLE_3, result, specimen

WITH_AXIAL = specimen(TABLE_3[1])


@pytest.mark.parametrize("row", TABLE_3)
@pytest.mark.parametrize(
    "spelt",
    [{}, {"bars_top": 253, "bars_bottom": 253}, {"Es": 160_000, "eps_c0": 0.003, "ft": 0.1}],
)
def test_table_3(row, spelt):
    fields = specimen(row) | spelt
    load, at_yield, at_ultimate, *shares = result(
        fields,
        "yield_shear",
        "yield_displacement",
        "ultimate_displacement",
        "slip_share_at_yield",
        "slip_share_at_ultimate",
    )
    assert load == approx(row["analysis_yield_kN"], rel=0.05)
    assert at_yield == approx(row["analysis_yield_mm"], rel=0.04)
    assert at_ultimate == approx(row["analysis_ultimate_mm"], rel=0.05)
    assert shares == approx([row["slip_share_at_yield"], row["slip_share_at_ultimate"]], abs=0.03)


def test_the_full_scale_pier():
    assert result(PIER | MATERIALS_1992, "displacement_ductility") == approx([4.5], rel=0.1)


def test_the_dip_after_yield_is_not_the_ultimate_point():
    fields = specimen(TABLE_3[0]) | MATERIALS_1992
    curve = rcxl.pushover(fields)
    assert (curve.moment < 0.995 * np.maximum.accumulate(curve.moment)).any()
    assert result(fields, "displacement_ductility")[0] > 2


def test_equations_15_and_16_are_read_off_the_curve():
    fields = WITH_AXIAL | {"axial": 180}
    curve = rcxl.pushover(fields | {"max_drift": 0.1, "points": 1001})
    weak = curve.displacement[np.flatnonzero(curve.shear > 0.8 * curve.shear.max())[-1]]
    names = "max_moment_displacement", "strength_loss_displacement", "limit_point_displacement"
    peaks = curve.displacement[[curve.moment.argmax(), curve.shear.argmax()]]
    assert result(fields, *names) == approx([peaks[0], weak, peaks[1]], rel=0.015)


def test_a_moment_that_never_peaks_gives_no_ultimate_point():
    fields = specimen(TABLE_3[0]) | {"web_ratio": 0.01}
    row = rcxl.check([fields], ["yield_shear", "ultimate_displacement", "peak_shear"])[0]
    assert row["yield_shear"] == approx(21.9, rel=0.05)
    assert row["ultimate_displacement"] is None and row["peak_shear"] is None
    assert "not reached by 30% drift" in row["notes"]
    assert rcxl.pushover(fields).stop_reason == "drift_cap"


def test_the_slender_column_softens_only_by_p_delta():
    fields = NAGOYA | {"max_drift": 0.1, "points": 11, "slip": False}
    finite, small = rcxl.pushover(fields), rcxl.pushover(fields | {"p_delta": False})
    assert (np.diff(finite.shear[2:]) < 0).all() and (np.diff(small.shear) > 0).all()
    assert small.shear - finite.shear == approx(4 * finite.displacement / 1000, abs=0.02)


def test_two_softening_hinges_bifurcate_after_the_limit_point():
    fields = WITH_AXIAL | {"axial": 300, "ends": "double_curvature"}
    limit, fork = result(fields, "limit_point_displacement", "bifurcation_displacement")
    assert limit < fork < 2 * limit


@pytest.mark.parametrize("fc", [20, 45, 100])
def test_any_ordinary_concrete_works_without_ties(fc):
    assert result(WITH_AXIAL | {"fc": fc, "web_ratio": 0}, "displacement_ductility")[0] >= 1
