"""The line of φu says what really ended the section's analysis."""

import pytest

import rcxl
from rcxl.methods.samples import BRIDGE_COLUMN


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({}, "the core at εcu"),
        ({"concrete_strain_limit": 0.005}, "the face at concrete_strain_limit"),
        ({"steel_strain_limit": 0.02}, "a bar at εsuR"),
    ],
)
def test_the_limit_that_was_met_is_named(change, words):
    lines = {line["symbol"]: line for line in rcxl.steps(dict(BRIDGE_COLUMN) | change)}
    assert lines["φu"]["meaning"] == f"Ultimate curvature: {words}"
