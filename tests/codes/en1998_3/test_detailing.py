"""EN 1998-3 A.3.2.2(3) and (5): poor detailing, plain bars and the shear span, by hand."""

import pytest
from pytest import approx

import rcxl
from rcxl.errors import RangeError
from tests.codes.en1998_1.reading import remarks
from tests.codes.en1998_3.samples import COLUMN, OLD, by_confirmed_rules
from tests.codes.members import values

PLAIN = COLUMN | {"bar_surface": "plain"}


@pytest.mark.parametrize(
    ("fields", "factor", "if_not_recalled"),
    [
        (COLUMN, 1, 1),
        (OLD, 1 / 1.2, 1 / 1.2),
        (PLAIN, 0.8, 1 / 1.2),
        (PLAIN | {"lap_length": 30 * 22}, 0.019 * (10 + 30) / 1.2, 1 / 1.2),
        (PLAIN | {"lap_length": 50 * 22}, 0.019 * (10 + 40) / 1.2, 1 / 1.2),
    ],
)
def test_the_factor_for_detailing(fields, factor, if_not_recalled):
    assert values(fields)["kd"] == approx(factor)
    assert by_confirmed_rules(fields)["kd"] == approx(if_not_recalled)


def test_plain_bars_by_hand():
    ribbed, plain = values(COLUMN)["θum"], COLUMN | {"bar_surface": "plain"}
    assert values(plain)["θum"] == approx(0.8 * ribbed)
    lapped = 0.019 * 30 / 1.2 * (1060 / 1500) ** 0.35
    assert values(plain | {"lap_length": 440})["θum"] == approx(lapped * ribbed)


@pytest.mark.parametrize(
    ("fields", "span", "ratio"),
    [
        (COLUMN, 4450, 8.9),
        (COLUMN, 4550, 9),
        (PLAIN | {"lap_length": 500}, 4950, 8.9),
        (PLAIN | {"lap_length": 500}, 5050, 9),
    ],
)
def test_a_recalled_rule_holds_the_shear_span_to_9_depths(fields, span, ratio):
    assert values(fields | {"shear_span": span})["λ"] == approx(ratio)
    assert by_confirmed_rules(fields | {"shear_span": span})["λ"] == approx(span / 500)


def test_a_lap_of_plain_bars_must_be_15_diameters_long():
    assert "under 15 diameters" not in remarks(PLAIN | {"lap_length": 15 * 22})
    assert "under 15 diameters" in remarks(PLAIN | {"lap_length": 15 * 22 - 1})


def test_a_lap_of_plain_bars_must_be_shorter_than_the_span():
    with pytest.raises(RangeError, match="^lap_length: "):
        rcxl.steps(PLAIN | {"lap_length": 1500})
