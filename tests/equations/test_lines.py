"""A check's outcome is data on its line, whatever the check is called."""

import pytest

from rcxl.equations.calculation import Calculation
from rcxl.equations.lines import COLUMNS, LineKind
from rcxl.fields.units import printed_unit


@pytest.mark.parametrize(("capacity", "passes"), [(3, True), (1, False), (0, False)])
@pytest.mark.parametrize("name", ["shear", "what fails", "what passes"])
def test_a_check_carries_its_name_and_outcome(name, capacity, passes):
    sheet = Calculation(printing=True)
    sheet.given("V", "Check of the demand: fails", 2e3, "kN")
    sheet.given("Vn", "Strength", capacity * 1e3, "kN")
    sheet.check(name, "V", "Vn", "4.1")
    demand, _, check = sheet.lines
    assert (demand.kind, demand.passes) == (LineKind.STEP, None)
    assert (check.kind, check.subject, check.passes) == (LineKind.CHECK, name, passes)
    assert len(check.cells) == len(COLUMNS) == 7


@pytest.mark.parametrize(
    ("unit", "quantity", "size"),
    [
        ("%", "ratio", 0.01),
        ("rad", "rotation", 1),
        ("s", "period", 1),
        ("in2/in", "length", 25.4),
        ("ksi", "stress", 6.894757),
        ("kip-in", "moment", 112_984.83),
        ("1/m", "curvature", 1e-3),
    ],
)
def test_the_units_of_a_line(unit, quantity, size):
    assert printed_unit(unit) == (quantity, pytest.approx(size))
