"""ASCE 41-17, Tables 10-8 and 10-9. Expected values are by hand."""

import pytest

from tests.codes.asce41.samples import COLUMN, ROUND, assert_steps, loaded, notes, row_of
from tests.codes.members import values

TIED = COLUMN | {"tie_legs": None, "tie_legs_cross": None, "fyt": 400}
LOOSE = {"seismic_detailing": False}


def slender(column, n, ties):
    """Return a column so slender that v is at its floor of 0.2, with this ρt."""
    return loaded(column, n) | {"ties": None, "web_ratio": ties, "shear_span": 20_000, "fyt": 400}


def test_a_tied_column():
    a = 0.042 - 0.043 * 0.2 + 0.63 * 0.005 - 0.023 * 0.2
    b = 0.5 / (5 + 0.25 * 30 / 2) - 0.01
    expected = [a, b, 0.24 - 0.4 * 0.2, 0.15 * a, 0.5 * b, 0.7 * b]
    assert row_of(slender(TIED, 0.2, 0.005)) == pytest.approx(expected)


def test_a_circular_column():
    a = 0.06 - 0.06 * 0.2 + 1.3 * 0.005 - 0.037 * 0.2
    b = 0.65 / (5 + 0.25 * 30 / 2) - 0.01
    expected = [a, b, 0.24 - 0.4 * 0.2, 0.005, 0.5 * b, 0.7 * b]
    assert row_of(slender(ROUND, 0.2, 0.005)) == pytest.approx(expected)


def test_round_hoops_that_are_not_anchored_take_the_tied_row():
    hoops = slender(ROUND, 0.2, 0.005) | LOOSE | {"tie_type": "hoop"}
    assert_steps(hoops, {"a": 0.042 - 0.043 * 0.2 + 0.63 * 0.005 - 0.023 * 0.2})
    assert_steps(hoops | {"tie_type": "spiral"}, {"a": 0.06 - 0.012 + 0.0065 - 0.0074})


def test_a_falls_with_the_shear_ratio_to_zero():
    column = slender(TIED, 0.2, 0.005) | {"shear_span": 1000}
    found = values(column)
    ratio = found["Mn"] / 1.0 / found["V0"]
    assert 0.5 < ratio < 1.2
    assert_steps(column, {"a": 0.042 - 0.0086 + 0.00315 - 0.023 * ratio})
    assert_steps(column | {"shear_span": 300}, {"a": 0})


@pytest.mark.parametrize(
    ("change", "given", "counted"),
    [({}, 0.017, 0.017), ({}, 0.02, 0.0175), (LOOSE, 0.007, 0.007), (LOOSE, 0.01, 0.0075)],
)
def test_the_tie_ratio_that_counts(change, given, counted):
    assert_steps(slender(TIED, 0.2, given) | change, {"ρte": counted})


@pytest.mark.parametrize(
    ("n", "ties", "expected"),
    [
        (0.5, 0.015, {"b": 0.5 / (5 + 0.625 * 5) - 0.01, "c": 0.04}),
        (0.55, 0.015, {"b": 0.75 * (0.5 / (5 + 0.625 * 5) - 0.01), "c": 0.02}),
        (0.75, 0.015, {"b": 0.042 - 0.043 * 0.75 + 0.63 * 0.015 - 0.0046, "c": 0}),  # b = a
        (0.4, 0.001, {"b": 0.042 - 0.043 * 0.4 + 0.63 * 0.001 - 0.0046}),  # not 0.5/42.5 - 0.01
        (0.05, 0, {"b": 0.042 - 0.043 * 0.05 - 0.0046, "θLS": 0.5 * 0.03525}),
    ],
)
def test_b_tapers_under_a_heavy_load_and_is_at_least_a(n, ties, expected):
    assert_steps(slender(TIED, n, ties), expected)


@pytest.mark.parametrize("ties", [0.005, 0.0005])
def test_past_the_taper_a_brittle_column_has_no_b(ties):
    # With few ties the untapered b is negative, and a negative taper must not turn its sign.
    assert_steps(slender(TIED, 0.8, ties) | {"shear_span": 200}, {"a": 0, "b": 0})


@pytest.mark.parametrize(
    ("column", "b"),
    [
        (slender(TIED, 0.05, 0.005), 0.5 / (5 + 0.125 * 15) - 0.01),
        (slender(TIED, 0.102, 0.005), 0.5 / (5 + 0.1275 * 15) - 0.01),
        (slender(TIED, 0.05, 0.001), 0.042 - 0.0043 + 0.00063 - 0.0046),  # a at n = 0.1
        (slender(TIED, 0.05, 0.0001) | {"shear_span": 200}, 0),
    ],
)
def test_the_limits_take_the_axial_ratio_as_at_least_a_tenth(column, b):
    assert_steps(column, {"θLS": 0.5 * b, "θCP": 0.7 * b})


# Two legs of 10 mm at 157.08 give ρt = 0.002, and ρl is 0.02.
SPLICED = loaded(TIED, 0.2) | {"bars": None, "bars_top": 2500, "bars_bottom": 2500, "fyt": 420}
SPLICED |= {"bar_diameter": 25, "ties": "10@157.08", "shear_span": 2500, "lap_length": 500}
SPLICED |= {"member_type": "column"}
LIGHT_BARS = {"bars_top": 1000, "bars_bottom": 1000, "shear_span": 20_000}  # ρl = 0.008


def test_the_spliced_column_of_the_open_implementations():
    # Their c of 0.222 is before the cap by the unspliced row, 0.24 - 0.4 x 0.2.
    assert row_of(SPLICED) == pytest.approx([0.0125, 0.019, 0.16, 0, 0.0095, 0.0133], rel=1e-3)
    assert row_of(SPLICED | {"lap_length": 2000}) == row_of(SPLICED | {"lap_length": None})


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"axial_ratio": 0}, {"b": 0.012 + 12 * 0.002, "c": 0.15 + 36 * 0.002}),
        ({"axial_ratio": 0.3}, {"b": 0.0125}),  # a, not 0.0105
        ({"ties": "10@31.416", "axial_ratio": 0.1}, {"ρts": 0.0075, "a": 0.025, "b": 0.06}),
        # The unspliced row caps a, and then b.
        (LIGHT_BARS | {"axial_ratio": 0.5}, {"a": 0.042 - 0.0215 + 0.00126 - 0.0046}),
        ({"ties": "10@62.832", "axial_ratio": 0.3}, {"b": 0.5 / (5 + 0.375 * 30 / 2.1) - 0.01}),
        # It caps the limits too, which take n as 0.1. Here b is 0.06.
        (
            {"ties": "10@78.54", "axial_ratio": 0},
            {"θLS": 0.5 * (0.5 / (5 + 3.75 / 1.68) - 0.01), "θCP": 0.7 * 0.059136},
        ),
        ({"lap_length": 315}, {"a": 0.0125}),
        ({"lap_length": 313}, {"a": 0}),  # two ties take 314.2 mm
    ],
)
def test_each_bound_of_the_spliced_row(change, expected):
    assert_steps(SPLICED | change, expected)


@pytest.mark.parametrize(
    ("inside", "outside", "note"),
    [
        ((0.2, 0.0005), (0.2, 0.00049), "below 0.05%"),
        ((0, 0.005), (-0.005, 0.005), "is below 0: outside"),
        ((0.7, 0.005), (0.705, 0.005), "above an axial ratio of 0.7 the member is force"),
    ],
)
def test_the_limits_of_scope(inside, outside, note):
    within = notes(slender(TIED, *inside))
    assert "outside the tables" not in within and "force-controlled" not in within
    assert note in notes(slender(TIED, *outside))
