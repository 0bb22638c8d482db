"""How a named result is declared, and its value, status and notes for one member."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcxl.errors import NotReachedError, OutOfRangeError, RcxlError
from rcxl.fields.messages import in_system
from rcxl.fields.units import default_unit
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of

EXTRAPOLATED = "extrapolated beyond the range of"


class Finding(NamedTuple):
    """A result's value in the case's units, or the error in its place, with status and notes."""

    value: float | str | RcxlError
    unit: str
    status: str
    notes: str

    def cells(self) -> list[Any]:
        """Return the finding as a table's row.

        The error of a method that does not apply loses its message, which the notes give.
        """
        if isinstance(self.value, RcxlError) and self.status != "error":
            return [type(self.value)(), *self[1:]]
        return [*self]


@dataclass(frozen=True)
class Result:
    """A named result: how to compute it for a case, and what to say with it.

    ``get`` returns text if ``kind`` is ``text``, or else a quantity in N, mm and MPa. ``warnings``
    gives what the user must know before relying on it. ``traced`` says that it reads only the
    section's limit states, which a batch finds for many rows at once.
    """

    name: str
    kind: str
    help: str
    get: Callable[[Case], float | str]
    warnings: Callable[[Case], Iterable[str]] | None = None
    traced: bool = False
    remarks: Callable[[Case], Iterable[str]] | None = None  # what it assumed: no warnings
    failed: str = ""  # if not empty, what stands in place of an error

    def value(self, case: Case) -> float | str:
        """Return the result in the case's units."""
        value = self.get(case)
        return value if isinstance(value, str) else value / size_of(case, self.kind)

    def finding(self, case: Case, over: Callable[[Case], float] | None = None) -> Finding:
        """Return the result with its status and notes; with ``over``, divided by that length."""
        value, unit, status, notes = self._finding(case, over)
        return Finding(value, unit, status, in_system(notes, case.system))

    def _finding(self, case: Case, over: Callable[[Case], float] | None) -> Finding:
        unit = "" if over or self.kind == "text" else default_unit(self.kind, case.system)
        try:
            value = float(self.get(case)) / over(case) if over else self.value(case)
            warnings = [*dict.fromkeys(self.warnings(case))] if self.warnings else []
        except OutOfRangeError as error:
            return Finding(error, unit, "out of range", error.limits)
        except RcxlError as error:
            status = "none" if isinstance(error, NotReachedError) else "error"
            return Finding(error, unit, status, str(error))
        status = "warning" if warnings else "ok"
        if any(warning.startswith(EXTRAPOLATED) for warning in warnings):
            status = "extrapolated"
        remarks = self.remarks(case) if self.remarks else ()
        return Finding(value, unit, status, ". ".join([*warnings, *remarks]))
