"""The columns that the tests of ACI 318 share, and how to read their checks."""

import pytest

import rcxl
from tests.codes import members

COLUMN, ROUND = (it | {"design_code": "aci318"} for it in (members.COLUMN, members.ROUND))
_US = {"design_code": "aci318", "units": "US", "cover": 1.5, "bars": "12-#9", "ties": "#4@4"}
_US |= {"fc": 5, "fy": 60, "axial": 500, "shear_span": 60}
US_COLUMN = _US | {"width": 24, "depth": 24, "tie_legs": 4, "tie_legs_cross": 4}
US_ROUND = _US | {"diameter": 30}
ONE_HOOP = {"tie_legs": 2, "tie_legs_cross": 2}


def square(size):
    return {"width": size, "depth": size}


def passes(fields, check):
    """Return whether a check passes, or None if it is not made."""
    outcomes = {f"Check of {check}: passes": True, f"Check of {check}: fails": False}
    found = (outcomes[it["meaning"]] for it in rcxl.steps(fields) if it["meaning"] in outcomes)
    return next(found, None)


def assert_steps(fields, expected):
    """Compare printed symbols with values worked by hand."""
    found = members.picked(fields, expected)
    assert found == pytest.approx(expected, rel=1e-3), found
