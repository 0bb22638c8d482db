"""ASCE 41-17, 10.3.1.2: the yield point, and the hinge for a frame program."""

import pytest

from rcxl.codes.asce41.hinge import hinge_of
from rcxl.stages.case import Case
from tests.codes.asce41.samples import COLUMN, EVEN_BEAM, assert_steps, loaded, notes
from tests.codes.members import values

SHORT = {"shear_span": 500, "ties": "6@250"}


def test_the_axial_ratio_counts_no_tension():
    assert_steps(COLUMN, {"n": 1200e3 / (250_000 * 30)})
    assert_steps(loaded(COLUMN, -0.05), {"n": 0})


@pytest.mark.parametrize(
    ("change", "weakest"),
    [
        ({}, "Mn"),
        ({"lap_length": 300}, "Ms"),
        (SHORT, "V0"),
        (SHORT | {"lap_length": 400}, "V0"),
        # The weaker bars are taken as elastic and plastic, so these would give more than Mn.
        ({"lap_length": 470, "steel_table": "0.0025,500; 0.004,400; 0.1,400"}, "Mn"),
    ],
)
def test_the_yield_moment_is_the_least_of_flexure_the_lap_and_shear(change, weakest):
    beam = EVEN_BEAM | change
    found, span = values(beam), beam["shear_span"] / 1e3
    moments = {"Mn": found["Mn"], "V0": found["V0"] * span}
    moments |= {"Ms": found["Ms"]} if "lap_length" in change else {}
    assert min(moments, key=moments.get) == weakest
    assert_steps(beam, {"My": moments[weakest], "Vy": moments[weakest] / span})


def test_strength_is_lost_at_a_past_yield():
    yielding = values(EVEN_BEAM)["θy"]
    assert_steps(EVEN_BEAM, {"Δy": yielding * 2500, "Δu": (yielding + 0.025) * 2500})


@pytest.mark.parametrize(
    ("change", "note"),
    [
        ({"bar_surface": "plain"}, "for deformed bars"),
        ({"jacket_type": "steel", "jacket_thickness": 4, "jacket_plate_fy": 275}, "for a jacket"),
    ],
)
def test_what_the_tables_do_not_cover_is_named(change, note):
    assert note in notes(COLUMN | change)


def test_the_hinge_has_the_tables_row():
    hinge = hinge_of(Case(EVEN_BEAM | {"knowledge_factor": 0.9}))
    assert (hinge.a, hinge.b, hinge.c, hinge.warnings) == (0.025, 0.05, 0.2, ())
    assert hinge.limits == pytest.approx({"IO": 0.009, "LS": 0.0225, "CP": 0.045})
    [warning] = hinge_of(Case(EVEN_BEAM | SHORT)).warnings
    assert warning.startswith("shear governs")
