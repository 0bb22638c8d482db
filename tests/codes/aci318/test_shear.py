"""ACI 318-19, 18.7.6 and 22.5. Expected values are by hand."""

import math

import pytest

import rcxl
from tests.codes.aci318.samples import COLUMN, ROUND, US_COLUMN, assert_steps
from tests.codes.members import outcome, result, values

WEB, US_WEB = 500 * 437 / 1e3, 24 * 21.436 / 1e3  # bw d: a stress on it gives kN, or kip
ROOT, US_ROOT = math.sqrt(30), math.sqrt(5000)


def loaded(column, fc, ratio):
    return column | {"fc": fc, "axial": None, "axial_ratio": ratio}


@pytest.mark.parametrize(
    ("fields", "strength"),
    [
        (COLUMN, (0.17 * ROOT + 1200e3 / (6 * 250_000)) * WEB),
        (loaded(COLUMN, 21, 0.4), (0.17 * math.sqrt(21) + 0.05 * 21) * WEB),
        (loaded(COLUMN, 49, 0.3), 0.42 * 7 * WEB),  # not 0.17 x 7 + 0.05 x 49
        (loaded(COLUMN, 81, 0.06), (0.17 * 8.3 + 0.01 * 81) * WEB),
        (loaded(COLUMN, 30, 0.05), (0.17 * ROOT + 0.05 * 30 / 6) * WEB),
        (loaded(COLUMN, 30, 0.0495), 0),
        (ROUND, (0.17 * ROOT + 1200e3 / (6 * math.pi * 300**2)) * 600 * 0.8 * 600 / 1e3),
        (US_COLUMN, (2 * US_ROOT + 500e3 / (6 * 576)) * US_WEB),
        (loaded(US_COLUMN, 6.4, 0.3), 5 * 80 * US_WEB),  # not 2 x 80 + 0.05 x 6400
        (loaded(US_COLUMN, 12, 0.06), (2 * 100 + 0.01 * 12_000) * US_WEB),
    ],
)
def test_the_concretes_part(fields, strength):
    assert_steps(fields, {"Vc": strength})


def test_the_steps_say_why_no_concrete_counts():
    meanings = [line["meaning"] for line in rcxl.steps(loaded(COLUMN, 30, 0.02))]
    assert "No concrete counts below Ag f'c/20" in meanings


@pytest.mark.parametrize(
    ("fields", "strength"),
    [
        (COLUMN | {"tie_legs": 2}, 226.2 * 420 * 437 / 100 / 1e3),
        (COLUMN | {"tie_legs": 2, "fyt": 690}, 226.2 * 550 * 437 / 100 / 1e3),
        (COLUMN, 0.66 * ROOT * WEB),  # the ties alone would give 830
        (US_COLUMN, 0.8 * 60 * 21.436 / 4),
        (US_COLUMN | {"tie_legs": 2, "fyt": 100}, 0.4 * 80 * 21.436 / 4),
        (US_COLUMN | {"ties": "#4@3"}, 8 * US_ROOT * US_WEB),
    ],
)
def test_the_ties_part(fields, strength):
    assert_steps(fields, {"Vs": strength})


def test_the_shear_at_the_probable_moment_meets_three_quarters_of_the_strength():
    short = COLUMN | {"shear_span": 600}
    nominal = (0.17 * ROOT + 0.8 + 0.66 * ROOT) * WEB
    assert result(short, "code_shear_strength") == pytest.approx(nominal)
    expected = values(short)["Mpr"] / 0.6 / (0.75 * nominal)
    assert outcome(short)["utilisation"] == pytest.approx(expected)
    assert_steps(US_COLUMN, {"Ve": values(US_COLUMN)["Mpr"] / 60})


@pytest.mark.parametrize(
    ("span", "height", "expected"),
    [
        (1500, None, {"lu": 3000, "Lv": 1500}),
        (None, 2400, {"lu": 2400, "Lv": 1200}),
        (1500, 2400, {"lu": 2400, "Lv": 1200}),
        (1000, 2400, {"lu": 2400, "Lv": 1000}),
    ],
)
def test_the_shear_span_is_at_most_half_the_clear_height(span, height, expected):
    assert_steps(COLUMN | {"shear_span": span, "clear_height": height}, expected)
