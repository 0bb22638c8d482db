"""The hinge and the displacement capacity. Only the section's results come from the analysis."""

import pytest

from tests.codes.bridge_columns.columns import LARGE, OBLONG, passes, warnings
from tests.codes.members import outcome, picked, values

HINGE = 0.08 * 528 + 0.15 * 68 * 1.693


@pytest.mark.parametrize(("span", "length"), [(528, HINGE), (200, 0.3 * 68 * 1.693)])
def test_the_hinge_length_and_its_floor(span, length):
    assert values(LARGE | {"shear_span": span})["Lp"] == pytest.approx(length)


@pytest.mark.parametrize(("ends", "spans"), [("cantilever", 1), ("double_curvature", 2)])
def test_the_displacements(ends, spans):
    column = LARGE | {"ends": ends}
    section = values(column)
    curvature = section["φy"] * section["Mp"] / section["My"]
    rotation = HINGE * (section["φu"] - curvature)
    elastic, plastic = curvature * 528**2 / 3, rotation * (528 - HINGE / 2)
    expected = {"φY": curvature, "θp": rotation, "Δy": spans * elastic, "Δp": spans * plastic}
    expected |= {"Δc": spans * (elastic + plastic), "μc": 1 + plastic / elastic}
    assert picked(column, expected) == pytest.approx(expected)


@pytest.mark.parametrize(("share", "is_met"), [(0.999, True), (1.001, False)])
def test_the_demand_may_reach_the_capacity(share, is_met):
    demand = {"ductility_demand": None, "displacement_demand": share * values(LARGE)["Δc"]}
    assert passes(LARGE | demand, "displacement") == is_met


@pytest.mark.parametrize(("typed", "is_doubted"), [(40, False), (59.55, False), (59.6, True)])
def test_a_typed_hinge_is_used_and_doubted_if_longer_than_59_51_in(typed, is_doubted):
    column = LARGE | {"hinge_length": typed}
    assert values(column)["Lp"] == pytest.approx(typed)
    assert ("hinge_length is longer" in warnings(column)) == is_doubted


@pytest.mark.parametrize(("span", "is_refused"), [(34, True), (35, False)])
def test_a_span_shorter_than_the_least_hinge_of_34_54_in_is_refused(span, is_refused):
    notes = outcome(LARGE | {"shear_span": span})["notes"]
    assert ("shorter than the hinge" in notes) == is_refused


UNEVEN = OBLONG | {"bars": None, "bars_top": "4-#8", "bars_bottom": "12-#11"}


@pytest.mark.parametrize(
    "column",
    [
        LARGE | {"axial": 20_000, "ties": "#4@12"},  # the concrete crushes first
        UNEVEN | {"axial": -1000, "bending": "negative"},  # they yield under a reversed moment
    ],
)
def test_a_load_that_leaves_no_first_yield_is_refused(column):
    assert "the bars have no first yield" in outcome(column)["notes"]


def test_a_tension_that_just_yields_every_bar_is_refused():
    found = outcome(UNEVEN | {"axial": -(4 * 0.79 + 12 * 1.56) * 68})
    assert found["verdict"] == "NO VERDICT"
    assert "reduce the load" in found["notes"]
