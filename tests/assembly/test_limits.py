import math

import pytest

from rcxl.stages.case import Case
from tests.support import TEXTBOOK_COLUMN


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({}, {"crushing_strain": 0.006, "strength_loss": 0.2}),
        ({"concrete_strain_limit": 0.003}, {"concrete_strain": 0.003, "strength_loss": 0.2}),
        ({"ultimate": "steel_strain", "eps_su": 0.1}, {"steel_strain": 0.06}),
        ({"ultimate": "strength_loss", "steel_strain_limit": 0.01}, {"strength_loss": 0.2}),
    ],
)
def test_a_given_limit_applies_unless_another_rule_is_chosen(fields, expected):
    limits = Case(TEXTBOOK_COLUMN | fields).job.limits._asdict()
    assert {k: v for k, v in limits.items() if math.isfinite(v)} == pytest.approx(expected)
