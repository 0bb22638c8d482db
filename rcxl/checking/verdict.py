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
    """``doubts`` are the calculation's own, and any recalled rule that the verdict leans on."""

    verdict: str
    governing: Check | None
    doubts: list[str]
    sheet: Calculation


def judge(calculate: Callable[[Calculation], None]) -> Judgement:
    """Run a calculation; if it used recalled rules, run it again to see what they decide."""
    sheet = Calculation()
    calculate(sheet)
    if sheet.missing or not sheet.checks:
        return Judgement(NO_VERDICT, None, [*sheet.missing, *sheet.doubts], sheet)
    governing, doubts = max(sheet.checks, key=_RATIO), sheet.doubts
    fails = not passes(governing.ratio)
    if sheet.recalled and (reason := _leaning(calculate, sheet, fails)):
        clauses = "; ".join(dict.fromkeys(sheet.recalled))
        doubts = [f"{reason} an unconfirmed rule: look up {clauses}", *doubts]
        return Judgement(REVIEW, governing, doubts, sheet)
    return Judgement(FAILS if fails else REVIEW if doubts else OK, governing, doubts, sheet)


def doubt_the_angle(case: Case, code: str, sheet: Calculation) -> None:
    """Keep a code's verdict from OK under a load for which it has no rule."""
    if case.off_axis:
        sheet.doubts.append(
            f"{case.off_axis}, and the checks of {code} have no rule for that; they take sizes "
            "and ties between those of the two axes, so check each axis too"
            if case.angle % 90
            else f"{case.off_axis}, and the checks of {code} have no rule for that"
        )


def _leaning(calculate: Callable[[Calculation], None], sheet: Calculation, fails: bool) -> str:
    """Say how the outcome leans on recalled rules; "" if it stands without them."""
    plain = Calculation(trusting=False)
    try:
        calculate(plain)
    except RcxlError:
        return "" if fails else "the calculation rests on"
    if fails:
        stands = not all(passes(check.ratio) for check in plain.checks)
        return "" if stands else "the member fails, but only by"
    trusted = {check.name: check for check in sheet.checks}
    for check in plain.checks:
        # A rule that only moves a demand, as by the yield point, matters if it decides the check.
        same = trusted.get(check.name, check)
        is_raised = same.capacity > _SAME_RATIO * check.capacity and same.ratio < check.ratio
        if is_raised or not passes(check.ratio):
            return f"the check of {check.name} gains from"
    return ""
