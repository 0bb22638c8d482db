"""The one declaration of a published method.

Its named results, worksheet functions, rows in the comparison, range check, printed steps and
reference page all come from it.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rcxl.equations.calculation import Calculation
from rcxl.equations.validity import Validity
from rcxl.errors import OutOfRangeError
from rcxl.methods.calls import Call
from rcxl.methods.remark import overstated_by, weakening_fields
from rcxl.stages.case import Case
from rcxl.stages.result import EXTRAPOLATED, Result


@dataclass(frozen=True)
class Scope:
    """A method's range of validity, and how a member is held against it.

    ``limits`` names each limit that a case breaks; ``cautions`` yield further warnings.
    """

    validity: Validity
    limits: Callable[[Case], list[str]]
    cautions: tuple[Callable[[Case], Iterable[str]], ...] = ()
    traced: bool = True  # its results read only the section's limit states
    covers: tuple[str, ...] = ()  # those of lap_length and bar_surface that it allows for

    def breaches(self, case: Case) -> list[str]:
        """Return a phrase for each limit that the case breaks.

        No method covers prestress, or a load that is off the section's axes.
        """
        prestressed = any(layer.prestrain for layer in case.section.layers)
        shared = case.off_axis, "tendon_area is given" if prestressed else ""
        return [*filter(None, shared), *self.limits(case)]

    def require(self, case: Case) -> None:
        """Refuse a case outside the range, unless it asks to extrapolate."""
        broken = self.breaches(case)
        if broken and not case.values.extrapolate:
            raise OutOfRangeError(
                f"{'; '.join(broken)}: outside the range of {self.validity.method};"
                " set extrapolate to TRUE to use it anyway"
            )

    def warnings(self, case: Case) -> Iterator[str]:
        """Yield what the user must know before relying on a number that the method gave."""
        if broken := self.breaches(case):
            yield f"{EXTRAPOLATED} {self.validity.method}: {'; '.join(broken)}"
        for name in weakening_fields(case):
            if name not in self.covers:
                yield f"{name} is not used {overstated_by(self.validity.method)}"
        for caution in self.cautions:
            yield from caution(case)

    def result(self, name: str, kind: str, help: str, get: Callable[[Case], float | str]) -> Result:
        """Declare a result that is refused outside this range."""

        def checked(case: Case) -> float | str:
            self.require(case)
            return get(case)

        return Result(name, kind, help, checked, self.warnings, self.traced, _strengths_taken)


def _strengths_taken(case: Case) -> Iterator[str]:
    """Yield a statement if the model has changed fc or fy from the typed values."""
    values, given = case.values, case.given
    strengths = ("fc", given.fc, values.fc), ("fy", given.fy, values.fy)
    changed = [
        f"{name} {used:.4g} MPa" for name, typed, used in strengths if typed and used != typed
    ]
    if changed:
        taken = ", ".join(changed)
        yield f"published methods take the strengths of {case.model}: {taken}"


class Compared(NamedTuple):
    """A row of ``RC_METHODS``. With ``over``, the result is shown as a fraction of that length."""

    quantity: str
    over: Callable[[Case], float] | None = None


@dataclass(frozen=True)
class Method:
    """A published method: a paper's, or the results that a design code gives with no check.

    ``name`` is what ``RC_STEPS`` takes, and ``label`` heads its rows of ``RC_METHODS``, which
    ``compared`` lists by result. ``write_steps`` runs only when the steps are asked for.
    """

    name: str
    label: str
    source: str
    scopes: tuple[Scope, ...] = ()
    results: tuple[Result, ...] = ()
    compared: Mapping[str, Compared] = field(default_factory=dict)
    calls: tuple[Call, ...] = ()
    write_steps: Callable[[Case, Calculation], None] | None = None
