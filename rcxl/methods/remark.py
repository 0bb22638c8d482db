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
        """Return whether the remark applies to the results ``asked`` for.

        A warning does if it affects any of them, and a statement only if it affects all.
        """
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
    """Return a remark that says when these fields are ignored.

    ``why`` returns "by ..." or "because ..." if they are, and otherwise False.
    """

    def say(case: Case, name: str) -> str:
        reason = why(case)
        if not reason:
            return ""
        return f"{name} is not used{',' * str(reason).startswith('because')} {reason}"

    return Remark(fields, say, warns, read_by)


def weakening_fields(case: Case) -> list[str]:
    """Return those of ``lap_length`` and ``bar_surface`` that give a lap or plain bars."""
    names = ["lap_length"] if case.values.lap_length else []
    return [*names, "bar_surface"] if case.values.bar_surface == "plain" else names


def overstated_by(model: str) -> str:
    """Return the end of the warning that a model or method ignores a weakness."""
    return f"by {model}, which may overstate the member"


def only_for(fields: str, what: str, read_by: tuple[str, ...] = ()) -> Remark:
    """Return a statement that these fields affect only ``what``, such as one method's results."""
    return Remark(fields, lambda _, name: f"{name} counts only in {what}", False, read_by)
