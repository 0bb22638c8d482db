"""Inputs that ASCE 41 leaves unused."""

from rcxl.methods.remark import unused
from rcxl.stages.case import Case


def _why_unused(case: Case) -> str | bool:
    """Return why the hinge length and slip do not count, or False if they do."""
    is_by_code = case.model == "asce41" and case.values.method == "hinge"
    return is_by_code and "by asce41, which has its own rotations"


REMARKS = (unused("hinge_length slip", _why_unused, warns=False),)
