import pytest

from rcxl.equations.validity import Limit, Validity
from rcxl.papers import nakamura
from rcxl.worksheet import FUNCTIONS, CellError

DUCTILITY = FUNCTIONS["RC_DUCTILITY_NAKAMURA"]
PIER = (0.0014, 0.0055, 3.7, 1.0, 30.0)


def pier_with(place, value):
    return (*PIER[:place], value, *PIER[place + 1 :])


def test_the_full_scale_pier():
    assert DUCTILITY(*PIER) == pytest.approx(4.895, abs=5e-4)


def test_the_factors_stop_at_their_printed_bounds():
    assert nakamura.tension_factor(0.003, 0) == 2.8  # 1.03 x 0.3^-0.85 = 2.87
    assert nakamura.tension_factor(0.015, 0) == 1.0  # 0.73
    assert nakamura.span_factor(6, 0) == 1.0  # 1.085


@pytest.mark.parametrize("corner", [(0.0, 0.003, 1.0, 0.0, 30.0), (0.01, 0.015, 6.0, 7.2, 27.0)])
def test_the_limits_themselves_are_in_range(corner):
    assert DUCTILITY(*corner) > 1


@pytest.mark.parametrize(
    ("place", "value", "said"),
    [
        (0, 0.012, "web_ratio 1.2% is above 1%"),
        (1, 0.002, "tension_ratio 0.2% is below 0.3%"),
        (1, 0.02, "tension_ratio 2% is above 1.5%"),
        (2, 0.9, "shear_span_ratio 0.9 is below 1"),
        (2, 7.0, "shear_span_ratio 7 is above 6"),
        (3, -1.0, "axial_stress/fc -0.0333 is below 0"),
        (3, 12.0, "axial_stress/fc 0.4 is above 0.267"),
    ],
)
def test_outside_the_range_needs_extrapolate(place, value, said):
    refusal = DUCTILITY(*pier_with(place, value))
    assert refusal.code == "#NUM!"
    assert said in refusal.message
    assert DUCTILITY(*pier_with(place, value), True) > 0


@pytest.mark.parametrize("extrapolate", [False, True])
@pytest.mark.parametrize(("place", "value"), [(0, 0.14), (1, 0.55)])
def test_a_percentage_typed_bare_is_refused_with_the_hint(place, value, extrapolate):
    assert f"type {value}%" in DUCTILITY(*pier_with(place, value), extrapolate).message


@pytest.mark.parametrize(
    ("place", "value", "name"),
    [
        (0, -0.001, "web_ratio"),
        (1, 0.0, "tension_ratio"),
        (2, 0.0, "shear_span_ratio"),
        (2, "long", "shear_span_ratio"),
        (3, 45.0, "axial_stress"),
        (3, None, "axial_stress"),
        (4, 0.0, "fc"),
        (4, CellError("#REF!"), "fc"),
    ],
)
def test_impossible_input_is_named_even_when_extrapolating(place, value, name):
    assert DUCTILITY(*pier_with(place, value), True).message.startswith(name)


def test_a_near_breach_shows_enough_digits():
    method = Validity("A method", ("rect",), fc=Limit("fc", high=45, unit="MPa"))
    assert method.breaches("circle", fc=45.01) == [
        "shape is circle, not rect",
        "fc 45.01 MPa is above 45 MPa",
    ]
