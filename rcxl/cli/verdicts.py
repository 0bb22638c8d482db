"""What a command says, and how it exits, for the verdicts that it found."""

from collections import Counter
from collections.abc import Sequence

from rcxl.checking.verdict import OK, REVIEW, VERDICTS
from rcxl.equations.calculation import passes

NOT_PASSED = 3
Judged = tuple[object, object]
"""A verdict and its utilisation, if it has one."""


def count_line(verdicts: Sequence[Judged], noun: str = "member") -> str:
    """Return, say, `40 members: 37 OK, 2 REVIEW, 1 FAILS`."""
    counts = Counter(word for word, _ in verdicts)
    parts = ", ".join(f"{counts[word]} {word}" for word in VERDICTS if counts[word])
    return f"{len(verdicts)} {noun}{'s' * (len(verdicts) != 1)}: {parts}"


def exit_code(has_errors: bool, strict: bool, verdicts: Sequence[Judged]) -> int:
    """With ``strict``, no verdict at all does not pass, nor does a REVIEW above 1."""
    if has_errors:
        return 1
    passed = verdicts and all(
        word == OK or (word == REVIEW and (not isinstance(used, float) or passes(used)))
        for word, used in verdicts
    )
    return NOT_PASSED if strict and not passed else 0
