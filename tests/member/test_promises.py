"""What the default member promises at its edges: heavy loads, shear, skew loads and two ends."""

import numpy as np
import pytest

import rcxl
from rcxl.stages.case import Case
from rcxl.stages.estimated import estimate_of
from tests.member.sweeps import fields_of, member

COLUMN = {"width": 400, "depth": 400, "cover": 40, "bars": "12x20", "ties": "10@100", "fc": 30}
COLUMN |= {"fy": 420, "axial_ratio": 0.2, "shear_span": 1600}
ROUND = {"diameter": 600, "cover": 40, "bars": "12x20", "ties": "10@100", "fc": 40, "fy": 420}


def one(fields, names):
    return rcxl.check([fields], names)[0]


def test_a_steep_fall_toward_the_squash_load_is_never_ok():
    light = ROUND | {"bars": "8x16", "ties": "8@200", "fc": 70, "shear_span": 2100, "axial": 16_000}
    sizes = (660 / 1.01 ** np.arange(20)).tolist()
    rows = rcxl.check([light | {"diameter": size} for size in sizes], "ultimate_displacement")
    steps = abs(np.diff(np.log([row["ultimate_displacement"] or np.nan for row in rows])))
    steep = np.flatnonzero(steps > np.log(1.08))
    assert len(steep) and rows[0]["status"] == "ok"
    assert all("squash load" in rows[place]["notes"] for place in steep)


def test_a_slender_beams_shear_strength_is_near_the_codes():
    beam = COLUMN | {"depth": 600, "bars": "4x20", "fc": 40, "fy": 400, "axial_ratio": 0}
    by_aci = (0.17 * 40**0.5 * 400 + 157.1 * 400 / 100) * 540 / 1e3
    found = one(beam | {"shear_span": 2400}, "shear_strength")["shear_strength"]
    assert 0.8 * by_aci < found < 1.1 * by_aci


def test_the_shear_envelope_never_passes_under_the_curve():
    modes = set()
    for seed in range(160):
        estimate = estimate_of(Case(fields_of(member(seed))))
        curve = estimate.curve(None, 60)
        assert (curve.shear <= 1.000001 * estimate.envelope.at(curve.displacement)).all(), seed
        modes.add(estimate.mode)
    assert len(modes) == 3


@pytest.mark.parametrize(
    ("fields", "angle", "verdict"),
    [(COLUMN, 90, "OK"), (COLUMN, 30, "REVIEW"), (ROUND | {"shear_span": 2400}, 30, "OK")],
)
def test_with_no_code_a_load_between_the_axes_is_not_ok(fields, angle, verdict):
    found = one(fields | {"load_angle": angle, "drift_demand": 0.01}, "verdict")
    assert found["verdict"] == verdict and ("no test" in found["notes"]) == (verdict == "REVIEW")


def test_the_layered_beam_has_no_cliff_where_it_meets_the_shear_strength():
    short = COLUMN | {"ties": "10@200", "method": "fibre"}
    spans = (600 * 1.01 ** np.arange(80)).tolist()
    names = "ultimate_displacement,yield_displacement,peak_shear,ultimate_shear,shear_strength"
    rows = rcxl.check([short | {"shear_span": span} for span in spans], names)
    ultimate, yielding, peak, last, strength = (
        np.array([row[name] for row in rows]) for name in names.split(",")
    )
    assert peak[0] == pytest.approx(strength[0]) and peak[-1] < 0.98 * strength[-1]
    assert abs(np.diff(np.log(ultimate))).max() < np.log(1.08)
    assert (yielding <= ultimate).all() and (last >= 0.7999 * peak).all()
    curve = rcxl.pushover(short | {"shear_span": spans[0]})
    assert curve.shear.max() == pytest.approx(strength[0])


def test_an_odd_ring_of_bars_may_be_in_double_curvature():
    pier = ROUND | {"bars": "11x20", "shear_span": 2400, "axial_ratio": 0.1}
    single, double = (
        one(pier | {"ends": ends}, "ultimate_displacement")["ultimate_displacement"]
        for ends in ("cantilever", "double_curvature")
    )
    assert double == pytest.approx(2 * single)


def test_member_type_is_not_called_unused_where_it_counts():
    notes = one(COLUMN | {"member_type": "wall"}, "ultimate_displacement")["notes"]
    assert "not used" not in notes


def test_a_steep_fall_as_cover_takes_a_walls_core_is_never_ok():
    wall = {"shape": "wall", "width": 235, "depth": 1300, "boundary_length": 178, "ties": "14@100"}
    wall |= {"bars_top": "6x20", "bars_bottom": "6x20", "bars_side": "10x10", "web_ratio": 0.003}
    wall |= {"fc": 32, "fy": 510, "axial_ratio": 0.03, "shear_span": 4250, "lap_length": 400}
    covers = (35 * 1.01 ** np.arange(65)).tolist()
    rows = rcxl.check([wall | {"cover": cover} for cover in covers], "ultimate_displacement")
    steps = abs(np.diff(np.log([row["ultimate_displacement"] for row in rows])))
    steep = np.flatnonzero(steps > np.log(1.08))
    assert len(steep) and rows[0]["status"] == "ok"
    assert all("almost no core" in rows[place]["notes"] for place in steep)
