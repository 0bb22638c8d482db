"""From a case to its member analysis, by the method that it names."""

from rcxl.member.response import MemberCurve, MemberResponse
from rcxl.stages import hinged
from rcxl.stages.case import Case, stage


@stage
def limit_states(case: Case) -> MemberResponse:
    """Return the member's limit states."""
    if case.values.method == "fibre":
        from rcxl.stages import fibre

        return fibre.analyse(case)
    return hinged.analyse(case)


def pushover_of(case: Case) -> MemberCurve:
    """Return the member's curve in ``points`` states, to ``max_drift`` or else ultimate."""
    if case.values.method == "fibre":
        from rcxl.stages import fibre

        return fibre.pushover(case)
    return hinged.pushover(case)
