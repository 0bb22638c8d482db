"""ACI 318-19, 18.7.2, 18.7.4 and 19.2.1: each limit, on it and just past it."""

import pytest

from tests.codes.aci318.samples import COLUMN, ROUND, US_COLUMN, passes


def with_steel(area):
    """Return the 250,000 mm2 column with this much steel."""
    return COLUMN | {
        "bars": None,
        "bars_top": area / 2,
        "bars_bottom": area / 2,
        "bar_diameter": 32,
    }


@pytest.mark.parametrize(
    ("check", "on_the_limit", "past_it"),
    [
        ("size", COLUMN | {"width": 300}, COLUMN | {"width": 299}),
        ("size", US_COLUMN | {"depth": 12}, US_COLUMN | {"depth": 11.9}),
        ("proportions", COLUMN | {"depth": 1250}, COLUMN | {"depth": 1260}),  # 500/0.4
        ("proportions", COLUMN | {"width": 1250}, COLUMN | {"width": 1260}),
        ("least longitudinal steel", with_steel(2500), with_steel(2490)),
        ("most longitudinal steel", with_steel(15_000), with_steel(15_050)),
        ("number of bars", ROUND | {"bars": "6x28"}, ROUND | {"bars": "5x28"}),
        ("concrete strength", COLUMN | {"fc": "3000 psi"}, COLUMN | {"fc": 20.5}),
        ("concrete strength", US_COLUMN | {"fc": 3}, US_COLUMN | {"fc": 2.99}),
    ],
)
def test_a_limit(check, on_the_limit, past_it):
    assert (passes(on_the_limit, check), passes(past_it, check)) == (True, False)
