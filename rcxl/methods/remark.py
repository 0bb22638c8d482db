"""The declaration of a remark on an input."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from rcxl.stages.case import Case


class Remark(NamedTuple):
    """A sentence that the notes may carry about some fields.

    ``say`` is called with each of ``fields`` that is given, and returns a sentence or "".
    A warning sets the status and holds a verdict at REVIEW; a statement is only shown.
    ``read_by`` has the beginnings of the names of results to which the remark does not apply.
    It is not tried if the field ``unless`` is given.
    """

    fields: str
    say: Callable[[Case, str], str]
    warns: bool = True
    read_by: tuple[str, ...] = ()
    unless: str = ""

    def concerns(self, asked: Sequence[str]) -> bool:
        """Return whether to say it: a warning if it touches any result, a statement if all."""
        if not (asked and self.read_by):
            return True
        touched = [not name.startswith(self.read_by) for name in asked]
        return any(touched) if self.warns else all(touched)


def unused(
    fields: str,
    why: Callable[[Case], str | bool],
    warns: bool = True,
    read_by: tuple[str, ...] = (),
) -> Remark:
    """Declare when fields are ignored. ``why`` gives "by ..." or "because ...", or else False."""

    def say(case: Case, name: str) -> str:
        reason = why(case)
        if not reason:
            return ""
        return f"{name} is not used{',' * str(reason).startswith('because')} {reason}"

    return Remark(fields, say, warns, read_by)


def only_for(fields: str, what: str, read_by: tuple[str, ...] = ()) -> Remark:
    """Declare the settings of other results, which are no fault beside the usual ones."""
    return Remark(fields, lambda _, name: f"{name} counts only in {what}", False, read_by)
