"""EN 1998-3 A.4: the thinnest jacket that passes, by RC_DESIGN_JACKET."""

import pytest
from pytest import approx

from rcxl.worksheet import FUNCTIONS
from tests.codes.en1998_3.samples import COLUMN, OLD
from tests.codes.members import CONCRETE, FRP, STEEL, outcome


def least_jacket(fields, *target):
    block = [[name, float(it) if type(it) is int else it] for name, it in fields.items()]
    return FUNCTIONS["RC_DESIGN_JACKET"](block, *target)


@pytest.mark.parametrize(
    ("fields", "target"),
    [
        (OLD | FRP | {"drift_demand": 0.016}, "OK"),
        (OLD | STEEL | {"drift_demand": 0.008, "axial": 0, "bars": "8x25"}, "REVIEW"),
        (OLD | CONCRETE, "OK"),
    ],
)
def test_the_least_jacket_passes_and_a_thinner_one_does_not(fields, target):
    least = least_jacket(fields | {"jacket_thickness": None}, "verdict", target)
    assert least == approx(least_jacket(fields, "utilisation", 1.0), rel=1e-3)
    assert outcome(fields | {"jacket_thickness": least})["verdict"] == target
    thinner = outcome(fields | {"jacket_thickness": 0.98 * least})
    assert thinner["verdict"] == "NO VERDICT" or thinner["utilisation"] > 1


def test_the_least_jacket_when_none_is_needed_or_none_will_do():
    example = FUNCTIONS["RC_DESIGN_JACKET"].example
    assert FUNCTIONS["RC_DESIGN_JACKET"](*example.arguments) == approx(0.2402, rel=1e-3)
    assert least_jacket(COLUMN | FRP, "verdict", "OK") == 0
    assert least_jacket(OLD | FRP | {"drift_demand": 0.08}, "verdict", "OK").code == "#N/A"
    steel = OLD | STEEL | {"drift_demand": 0.008, "axial": 0, "bars": "8x25"}
    assert "unconfirmed" in least_jacket(steel, "verdict", "OK").message
    for blank in ("jacket_type", "frp_modulus"):
        assert least_jacket(OLD | FRP | {blank: None}, "verdict", "OK").message.startswith(blank)
