"""EN 1998-3 A.3.3.1: the shear demand, from the section's moments."""

import pytest
from pytest import approx

from tests.codes.en1998_3.samples import (
    BEAM,
    COLUMN,
    OLD,
    WALL,
    at_ductility,
)
from tests.codes.members import CONCRETE, result, values


def test_the_shear_rises_with_the_rotation_to_that_of_the_nominal_moment():
    found = values(COLUMN | at_ductility(0.5))
    assert found["VE"] == approx(0.5 * found["My"] / 1.5)
    assert values(COLUMN | at_ductility(3))["VE"] == approx(result(COLUMN, "nominal_moment") / 1.5)


@pytest.mark.parametrize(
    ("member", "margin"),
    [(COLUMN, 0.02), (BEAM, 0.005), (WALL, 0.02), (OLD, 0.05), (OLD | CONCRETE, 1e-6)],
)
@pytest.mark.parametrize("factor", [1.03, 1.35])
def test_the_confidence_factor_does_not_lower_the_moment_that_drives_shear(member, margin, factor):
    mean = result(member, "nominal_moment")
    assert 0.999 < values(member | {"confidence_factor": factor})["Mm"] / mean < 1 + margin


def test_a_section_that_weakens_after_yield_drives_the_shear_by_its_yield_moment():
    crushing = COLUMN | {"axial": 3000, "concrete_table": "0.002, 30; 0.0025, 15; 0.01, 12"}
    found = values(crushing)
    assert found["Mm"] == found["My"] > result(crushing, "nominal_moment")
