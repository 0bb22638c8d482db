"""Every remark on an input, and those that apply to one member."""

from collections.abc import Sequence
from functools import lru_cache

from rcxl.methods.remark import Remark
from rcxl.results.remarks import (
    analysis,
    call_outs,
    codes,
    detailing,
    direction,
    member,
    methods,
    section,
    verdict,
)
from rcxl.stages.case import Case

_MODULES = (analysis, codes, call_outs, detailing, direction, member, methods, section, verdict)
_REMARKS: list[Remark] = [remark for module in _MODULES for remark in module.REMARKS]


@lru_cache(maxsize=512)
def _candidates(given: tuple[str, ...], warns: bool) -> list[tuple[str, Remark]]:
    """Return each remark on a field that is given, with that field's name."""
    return [
        (name, remark)
        for remark in _REMARKS
        if remark.warns == warns and remark.unless not in given
        for name in remark.fields.split()
        if name in given
    ]


def remarks_on(case: Case, warns: bool, asked: Sequence[str]) -> list[str]:
    """Return the warnings, or else the statements, that go with the results ``asked`` for."""
    found = []
    for name, remark in _candidates(tuple(case.given), warns):
        if (text := remark.say(case, name)) and remark.concerns(asked):
            found.append(text)
    return found
