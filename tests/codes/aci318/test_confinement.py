"""ACI 318-19, 18.7.5.1 and Table 18.7.5.4. Expected values are by hand."""

import math

import pytest

from tests.codes.aci318.samples import COLUMN, ROUND, US_COLUMN, assert_steps, square
from tests.codes.members import values

CORE, ROUND_CORE = 420**2, math.pi * 260**2  # mm2, with 40 mm of cover
STRONG = {"fc": 87.5}  # kf = 87.5/175 + 0.6 = 1.1


@pytest.mark.parametrize(
    ("fields", "needed"),
    [
        (COLUMN, 0.3 * (250_000 / CORE - 1) * 30 / 420),
        (COLUMN | square(800), 0.09 * 30 / 420),  # the first gives 0.3 x 0.235
        (COLUMN | {"axial": 4000}, 0.2 * 1 * 12 / 10 * 4000e3 / (420 * CORE)),
        (COLUMN | STRONG, 0.3 * (250_000 / CORE - 1) * 87.5 / 420),
        (COLUMN | STRONG | square(800), 0.09 * 87.5 / 420),
        (COLUMN | STRONG | {"axial": 10_000}, 0.2 * 1.1 * 12 / 10 * 10_000e3 / (420 * CORE)),
        (US_COLUMN, 0.3 * (576 / 441 - 1) * 5 / 60),
        (ROUND, 0.45 * ((600 / 520) ** 2 - 1) * 30 / 420),
        (ROUND | {"diameter": 1000}, 0.12 * 30 / 420),  # the first gives 0.45 x 0.181
        (ROUND | STRONG, 0.45 * ((600 / 520) ** 2 - 1) * 87.5 / 420),
        (ROUND | STRONG | {"diameter": 1000}, 0.12 * 87.5 / 420),
        (ROUND | STRONG | {"axial": 12_000}, 0.35 * 1.1 * 12_000e3 / (420 * ROUND_CORE)),
    ],
)
def test_each_expression_governs_in_turn(fields, needed):
    assert_steps(fields, {"ρreq": needed})


def test_the_ties_provided_are_measured_to_their_outside():
    oblong = COLUMN | {"width": 400, "tie_legs": 3}
    assert_steps(oblong, {"ρ1": 3 * 113.1 / (100 * 320), "ρ2": 4 * 113.1 / (100 * 420)})
    assert_steps(US_COLUMN, {"ρ1": 4 * 0.2 / (4 * 21)})
    assert_steps(ROUND, {"ρs": 4 * 113.1 / (520 * 60)})


@pytest.mark.parametrize(
    ("column", "field", "limit"),
    [(COLUMN, "axial", 0.3 * 250 * 30), (COLUMN, "fc", 70), (US_COLUMN, "fc", 10)],
)
def test_the_third_expression_applies_only_past_its_limit(column, field, limit):
    assert "kf" not in values(column | {field: limit})
    assert "kf" in values(column | {field: 1.005 * limit})


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        (US_COLUMN | {"fc": 15}, {"kf": 15_000 / 25_000 + 0.6}),
        (US_COLUMN | {"axial": 1000}, {"kf": 1}),
        (COLUMN | {"fyt": 680}, {"fytc": 680}),
        (COLUMN | {"fyt": 800}, {"fytc": 690}),
        (US_COLUMN | {"fyt": 120}, {"fytc": 100_000}),
    ],
)
def test_the_strengths_that_count(fields, expected):
    assert_steps(fields, expected)


@pytest.mark.parametrize(
    ("fields", "length"),
    [
        (COLUMN | {"shear_span": 1200}, 500),
        (COLUMN | {"shear_span": 1800}, 3600 / 6),
        (COLUMN | {"shear_span": 1200, "depth": 400}, 450),
        (US_COLUMN, 24),
        (US_COLUMN | {"shear_span": 90}, 180 / 6),
        (US_COLUMN | {"shear_span": 48, "depth": 16}, 18),
    ],
)
def test_the_length_to_confine(fields, length):
    assert_steps(fields, {"lo": length})
