"""ASCE 41-17, Table 10-7. The rows are those of dustin-cook/Opensees; the rest is by hand."""

import math

import pytest

import rcxl
from tests.codes.asce41.samples import EVEN_BEAM, assert_steps, loaded, notes, row_of, yielding_at
from tests.codes.members import result

LIGHT = EVEN_BEAM | {"ties": "16@70", "effective_depth": 540, "bending": "positive"}
HEAVY = LIGHT | {"bars_top": "2x16", "bars_bottom": "4x32"}  # (ρ - ρ')/ρbal = 0.75
LOOSE = {"seismic_detailing": False}
ROOT_PSI = math.sqrt(30 * 145.04) / 145.04 * 300 * 540 / 1e3  # kN at a stress of √f'c in psi


@pytest.mark.parametrize(
    ("beam", "stress", "row"),
    [
        (LIGHT, 2, (0.025, 0.05, 0.2, 0.01, 0.025, 0.05)),
        (LIGHT, 7, (0.02, 0.04, 0.2, 0.005, 0.02, 0.04)),
        (HEAVY, 2, (0.02, 0.03, 0.2, 0.005, 0.02, 0.03)),
        (HEAVY, 7, (0.015, 0.02, 0.2, 0.005, 0.015, 0.02)),
        (LIGHT | LOOSE, 2, (0.02, 0.03, 0.2, 0.005, 0.02, 0.03)),
        (LIGHT | LOOSE, 7, (0.01, 0.015, 0.2, 0.0015, 0.01, 0.015)),
        (HEAVY | LOOSE, 2, (0.01, 0.015, 0.2, 0.005, 0.01, 0.015)),
        (HEAVY | LOOSE, 7, (0.005, 0.01, 0.2, 0.0015, 0.005, 0.01)),
        (LIGHT | {"bars_top": "4x25"}, 2, (0.025, 0.05, 0.2, 0.01, 0.025, 0.05)),
        (LIGHT, 4.5, (0.0225, 0.045, 0.2, 0.0075, 0.0225, 0.045)),
    ],
)
def test_each_row_for_flexure(beam, stress, row):
    assert row_of(yielding_at(beam, stress * ROOT_PSI)) == pytest.approx(row, rel=1e-4)


@pytest.mark.parametrize("second", [{"bars_bottom_row2": "3x20"}, {"bar_layers": "505, 3x20"}])
def test_a_second_row_of_bars_counts_between_the_tables_rows(second):
    fields = EVEN_BEAM | second | {"shear_span": 4000}
    balanced = 0.85 * (0.85 - 0.1 / 7) * 30 / 500 * 600 / 1100
    b = 0.05 - 0.02 * 942.5 / (300 * 527.5) / balanced / 0.5
    assert_steps(fields, {"b": b})
    assert result(fields | {"design_code": None}, "asce41_b") == pytest.approx(b, rel=1e-4)


def test_ties_conform_within_a_third_of_d():
    assert_steps(LIGHT | {"ties": "10@180"}, {"b": 0.05})
    assert_steps(LIGHT | {"ties": "10@181"}, {"b": 0.03})


@pytest.mark.parametrize(("share", "word"), [(0.752, "conforming"), (0.748, "nonconforming")])
def test_ties_conform_if_they_carry_three_quarters_of_the_shear(share, word):
    ties = 157.08 * 500 * 540 / 150 / 1e3
    steps = rcxl.steps(yielding_at(LIGHT | {"ties": "10@150"}, ties / share))
    rule = "Ties conform if hooked, within d/3, and Vs is 3/4 of VyE"
    assert [line["value"] for line in steps if line["meaning"] == rule] == [word]


@pytest.mark.parametrize(
    ("change", "row"),
    [
        ({"shear_span": 700, "ties": "6@270"}, (0.003, 0.02, 0.2, 0.0015, 0.01, 0.02)),
        ({"shear_span": 700, "ties": "6@271"}, (0.003, 0.01, 0.2, 0.0015, 0.005, 0.01)),
        ({"lap_length": 300, "ties": "10@270"}, (0.003, 0.02, 0, 0.0015, 0.01, 0.02)),
        ({"lap_length": 300, "ties": "10@271"}, (0.003, 0.01, 0, 0.0015, 0.005, 0.01)),
    ],
)
def test_each_row_for_shear_or_a_lap(change, row):
    assert row_of(LIGHT | change) == pytest.approx(row)


def test_the_limits_of_scope():
    beam = LIGHT | {"member_type": "beam"}
    assert "outside the tables" not in notes(beam) + notes(loaded(beam, 0.1))
    assert "axial_ratio 0.101 is above a beam's 0.1" in notes(loaded(beam, 0.101))
    assert "the axial load is a tension" in notes(loaded(beam, -0.001))
