"""ACI 318-19, 18.7.5.3. Expected values are by hand."""

import pytest

from tests.codes.aci318.samples import (
    COLUMN,
    ONE_HOOP,
    ROUND,
    US_COLUMN,
    US_ROUND,
    assert_steps,
    passes,
    square,
)


@pytest.mark.parametrize(
    ("fields", "widest"),
    [
        (COLUMN, 500 / 4),
        (COLUMN | square(600), 6 * 22),
        (COLUMN | square(600) | {"fy": 425}, 6 * 22),
        (COLUMN | square(600) | {"fy": 427}, 5 * 22),
        # Three legs leave hx = (649 - 80 - 24 - 25)/2 = 260.
        (COLUMN | square(649) | {"bars": "8x25", "tie_legs": 3, "tie_legs_cross": 3}, 100 + 90 / 3),
        (COLUMN | ONE_HOOP | {"bars": "4x25"}, 100),  # hx = 371
        (COLUMN | square(640) | {"bars": "12x28"}, 150),  # hx = 169
        (ROUND | {"diameter": 500}, 500 / 4),
        (ROUND, 6 * 22),
        (ROUND | {"diameter": 800, "bars": "12x28"}, 150),
        (US_COLUMN | square(20), 20 / 4),
        (US_COLUMN | {"bars": "12-#7", "fy": 61.5}, 6 * 0.875),
        (US_COLUMN | {"bars": "12-#7", "fy": 61.8}, 5 * 0.875),
        # hx = (27 - 3 - 1 - 1)/2 = 11.
        (US_COLUMN | square(27) | {"bars": "8-#8", "tie_legs": 3, "tie_legs_cross": 3}, 4 + 3 / 3),
        (US_COLUMN | ONE_HOOP | {"bars": "4-#9"}, 4),  # hx = 18.9
        (US_COLUMN | square(26), 6),  # hx = 7.0
        (US_ROUND | {"diameter": 20}, 20 / 4),
        (US_ROUND, 6),
    ],
)
def test_each_limit_governs_in_turn(fields, widest):
    assert_steps(fields, {"smax": widest})


def test_the_ties_may_be_at_the_widest_spacing():
    outcomes = [passes(COLUMN | {"ties": it}, "tie spacing") for it in ("16@125", "16@126")]
    assert outcomes == [True, False]
