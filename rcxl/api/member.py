"""A member as an object: described once, then analysed and checked."""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from functools import wraps
from typing import TYPE_CHECKING, Any

from rcxl.api.check_result import CheckResult, check_result
from rcxl.api.curves import (
    LoadDisplacement,
    MomentCurvature,
    cyclic_curve,
    pushover_curve,
    section_curve,
)
from rcxl.api.keywords import Keywords
from rcxl.api.strict import merged_fields
from rcxl.api.values import Fields
from rcxl.errors import RcxlError
from rcxl.results.outputs import answer, output_named
from rcxl.stages.case import Case, stage

_UNCHANGEABLE = "a Member cannot be changed; make another, as rcxl.Member(member, fc=35)"


class Member(Keywords, Mapping[str, Any]):
    """A reinforced-concrete column, beam or wall, described by the fields of an input block.

    A number is in the member's ``units``, SI unless given; text may name its own unit. None and NaN
    are blanks. Bad input, or a name that is no field, raises InputError.

    >>> column = Member(diameter=600, cover=40, bars="12x25", fc=30, fy=420, axial="160 kip")
    >>> Member(column, fc=35, axial=None)
    Member(diameter=600, cover=40, bars='12x25', fc=35, fy=420)

    A member cannot be changed. It is a mapping of its fields as they were typed.
    """

    _fields: dict[str, Any]
    _case: Case

    # Editors and type checkers see the keywords of the base class. This takes any spelling, and
    # the fields of a design code that was added since those were written out.
    if not TYPE_CHECKING:

        @wraps(Keywords.__init__)
        def __init__(self, fields=None, /, **keywords):
            self._describe({} if fields is None else fields, keywords)

        def __setattr__(self, name, value):
            raise AttributeError(_UNCHANGEABLE)

        def __delattr__(self, name):
            raise AttributeError(_UNCHANGEABLE)

    def _describe(self, fields: Fields, keywords: Mapping[str, Any]) -> None:
        given = merged_fields(fields, keywords)
        case = Case(given)
        _ = case.job  # reads the limits of the analysis, so that a bad one is refused now
        vars(self).update(_fields=given, _case=case)

    def moment_curvature(self) -> MomentCurvature:
        """Return the section's curve, to ``max_curvature`` or else the ultimate point."""
        return copy(stage(section_curve)(self._case))

    def pushover(self) -> LoadDisplacement:
        """Return the member's curve, to ``max_drift`` or else the ultimate point."""
        return copy(stage(pushover_curve)(self._case))

    def cyclic(self, history: Iterable[float]) -> LoadDisplacement:
        """Return the response to a history of displacements, one point for each that it reaches."""
        return cyclic_curve(self._case, history, "history")

    def check(self) -> CheckResult:
        """Return the verdict against the member's demand, with its checks, steps and warnings."""
        return check_result(self._case)

    def result(self, name: str) -> Any:
        """Return a named result, such as ``"peak_moment [kip-ft]"``: a float, or else text.

        Raise a kind of RcxlError, with the reason, if the member has no such result.
        """
        output = output_named(name)
        value = answer(self._case, output)
        if not isinstance(value, RcxlError):
            return value
        if output.result and output.result.failed:
            return output.result.failed
        raise value

    def __getitem__(self, name: str) -> Any:
        return self._fields[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._fields)

    def __len__(self) -> int:
        return len(self._fields)

    def __hash__(self) -> int:
        return hash(frozenset(self._fields.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._fields,)

    def __repr__(self) -> str:
        if not all(name.isidentifier() for name in self._fields):
            return f"{type(self).__name__}({self._fields!r})"
        keywords = ", ".join(f"{name}={value!r}" for name, value in self._fields.items())
        return f"{type(self).__name__}({keywords})"
