"""ASCE 41-17, Table 10-5. Expected values are by hand."""

import math

import pytest

from tests.codes import members
from tests.codes.asce41.samples import COLUMN, EVEN_BEAM, WALL, assert_steps, loaded
from tests.codes.members import outcome, values

MODULUS = 4700 * math.sqrt(30)


@pytest.mark.parametrize(
    ("member", "share", "inertia"),
    [
        (loaded(COLUMN, 0.05), 0.3, 500**4 / 12),
        (loaded(COLUMN, 0.3), 0.5, 500**4 / 12),
        (loaded(COLUMN, 0.6), 0.7, 500**4 / 12),
        (COLUMN | {"effective_stiffness_ratio": 0.45}, 0.45, 500**4 / 12),
        (EVEN_BEAM, 0.3, 300 * 600**3 / 12),
    ],
)
def test_the_yield_rotation_is_elastic(member, share, inertia):
    moment = values(member)["Mn"] * 1e6
    assert_steps(member, {"θy": moment * member["shear_span"] / (3 * share * MODULUS * inertia)})


def test_a_wall_adds_its_shear_deformation():
    moment = values(WALL)["Mn"] * 1e6
    bending = moment * 12_000 / (3 * 0.5 * MODULUS * 300 * 4000**3 / 12)
    assert_steps(WALL, {"θy": bending + moment / 12_000 / (0.4 * MODULUS * 300 * 4000)})


def test_a_typed_modulus_replaces_the_codes():
    assert_steps(COLUMN | {"Ec": 21_000}, {"Ec": 21_000})


def test_a_concrete_jacket_takes_the_codes_modulus_though_the_old_concretes_is_typed():
    jacketed = members.OLD | members.CONCRETE | {"design_code": "asce41", "drift_demand": 0.01}
    typed = jacketed | {"Ec": 18_000}
    mean = (16 * 300 * 400 + 30 * (450 * 550 - 300 * 400)) / (450 * 550)  # f'c, by area
    assert_steps(typed, {"Ec": 4700 * math.sqrt(mean)})
    assert outcome(typed)["verdict"] == "REVIEW"
    assert members.result(typed, "asce41_a") == values(typed)["a"] > 0
