"""The displacement that a bridge code allows, as a frame program's hinge takes it."""

import pytest

from rcxl.codes import code_named
from rcxl.equations.calculation import Calculation
from rcxl.stages.case import Case
from rcxl.worksheet import FUNCTIONS
from tests.codes.bridge_columns.columns import LARGE
from tests.codes.members import values


@pytest.mark.parametrize(("limit", "is_capacity"), [(4, False), (6, True)])  # μc is 4.9
def test_the_lesser_of_the_capacity_and_the_ductility_limit_is_allowed(limit, is_capacity):
    column = LARGE | {"ductility_limit": limit}
    found = values(column)
    allowed = found["Δc"] if is_capacity else limit * found["Δy"]
    points = FUNCTIONS["RC_BACKBONE"]([*column.items()])
    rotations = {name: rotation for name, rotation, *_ in points}
    assert rotations["allowed"] == pytest.approx(allowed / 528)


@pytest.mark.parametrize("name", ["caltrans", "aashto"])
def test_the_code_itself_allows_no_more_than_the_capacity(name):
    column = LARGE | {"design_code": name, "ductility_limit": 6}
    code, sheet = code_named(name), Calculation()
    code.write_checks(Case(column), sheet)
    assert code.allowed_displacement(sheet) == pytest.approx(25.4 * values(column)["Δc"])
