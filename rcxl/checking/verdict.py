"""From a calculation's checks and doubts to one word, and the reasons for it."""

from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from rcxl.equations.calculation import Calculation, Check, passes
from rcxl.errors import RcxlError
from rcxl.stages.case import Case

OK, REVIEW, FAILS, NO_VERDICT = VERDICTS = ("OK", "REVIEW", "FAILS", "NO VERDICT")
_RATIO = attrgetter("ratio")
_SAME_RATIO = 1 + 1e-9


class Judgement(NamedTuple):
    """The outcome of a calculation: its verdict, governing check, doubts and worked sheet.

    ``doubts`` are the calculation's own, and any unconfirmed rule that the verdict depends on.
    """

    verdict: str
    governing: Check | None
    doubts: list[str]
    sheet: Calculation


def judge(calculate: Callable[[Calculation], None]) -> Judgement:
    """Run a calculation and return its verdict.

    If it used unconfirmed rules, it is run again without them to see whether they decide it.
    """
    sheet = Calculation()
    calculate(sheet)
    if sheet.missing or not sheet.checks:
        return Judgement(NO_VERDICT, None, [*sheet.missing, *sheet.doubts], sheet)
    governing, doubts = max(sheet.checks, key=_RATIO), sheet.doubts
    fails = not passes(governing.ratio)
    if sheet.recalled and (reason := _reliance_on_unconfirmed(calculate, sheet, fails)):
        clauses = "; ".join(dict.fromkeys(sheet.recalled))
        doubts = [f"{reason} an unconfirmed rule: look up {clauses}", *doubts]
        return Judgement(REVIEW, governing, doubts, sheet)
    return Judgement(FAILS if fails else REVIEW if doubts else OK, governing, doubts, sheet)


def doubt_off_axis_load(case: Case, code: str, sheet: Calculation) -> None:
    """Add a doubt if the load is off the section's axes, for which the codes have no rule."""
    if case.off_axis:
        sheet.doubts.append(
            f"{case.off_axis}, and the checks of {code} have no rule for that; they take sizes "
            "and ties between those of the two axes, so check each axis too"
            if case.angle % 90
            else f"{case.off_axis}, and the checks of {code} have no rule for that"
        )


def _reliance_on_unconfirmed(
    calculate: Callable[[Calculation], None], sheet: Calculation, fails: bool
) -> str:
    """Return how the outcome depends on unconfirmed rules, as the start of a sentence.

    It is "" if the outcome stands without them.
    """
    confirmed_only = Calculation(trusting=False)
    try:
        calculate(confirmed_only)
    except RcxlError:
        return "" if fails else "the calculation rests on"
    if fails:
        stands = not all(passes(check.ratio) for check in confirmed_only.checks)
        return "" if stands else "the member fails, but only by"
    trusted = {check.name: check for check in sheet.checks}
    for check in confirmed_only.checks:
        # A rule that only moves a demand, as by the yield point, matters if it decides the check.
        same = trusted.get(check.name, check)
        is_raised = same.capacity > _SAME_RATIO * check.capacity and same.ratio < check.ratio
        if is_raised or not passes(check.ratio):
            return f"the check of {check.name} gains from"
    return ""
