"""EN 1998-1 5.2.4: the partial factors, in the checks and in the section analysis."""

import pytest
from pytest import approx

import rcxl
from rcxl.errors import InputError
from rcxl.stages.case import Case
from tests.codes.en1998_1.samples import BEAM, COLUMN
from tests.codes.members import picked, values

FACTORS = [({}, 1.5, 1.15), ({"gamma_c": 1.2, "gamma_s": 1}, 1.2, 1), ({"gamma_c": 1}, 1, 1.15)]


@pytest.mark.parametrize(("typed", "concrete", "steel"), FACTORS)
def test_the_design_values_of_the_checks(typed, concrete, steel):
    expected = {"fcd": 25 / concrete, "fyd": 500 / steel, "fywd": 450 / steel}
    expected |= {"εsyd": 500 / steel / 200_000, "νd": 983_800 / (250_000 * 25 / concrete)}
    assert picked(COLUMN | typed | {"fyt": 450}, expected) == approx(expected)


@pytest.mark.parametrize(("typed", "concrete", "steel"), FACTORS)
def test_the_analysis_takes_design_strengths_and_no_hardening(typed, concrete, steel):
    used = Case(BEAM | typed | {"fy_top": 420, "fu": 600, "fyt": 450}).values
    expected = (25 / concrete, 500 / steel, 420 / steel, 600 / steel, 450 / steel)
    assert (used.fc, used.fy, used.fy_top, used.fu, used.fyt) == approx(expected)
    assert used.Esh == 0


def test_a_typed_axial_ratio_is_of_the_characteristic_strength():
    found = values(COLUMN | {"axial": None, "axial_ratio": 0.2})
    assert (found["NEd"], found["νd"]) == approx((0.2 * 250 * 25, 0.2 * 1.5))


def test_a_table_of_stress_cannot_be_factored():
    tabled = COLUMN | {"concrete_table": "0.002, 25; 0.0035, 25"}
    assert values(tabled | {"gamma_c": 1, "gamma_s": 1})["fcd"] == 25
    with pytest.raises(InputError, match="^concrete_table: "):
        rcxl.steps(tabled)
