"""What every pushover method returns, in N and mm. Shear is the net lateral force."""

from dataclasses import dataclass
from typing import NamedTuple

from rcxl.kernels.jit import Array


class MemberPoint(NamedTuple):
    """A point on a member's curve. ``moment`` is at the fixed end, with P-delta."""

    displacement: float
    shear: float
    moment: float


class MemberResponse(NamedTuple):
    """The limit states of a member; None is a state that it does not reach."""

    yielding: MemberPoint | None
    peak: MemberPoint | None  # of the shear, up to the ultimate point
    ultimate: MemberPoint | None
    governed_by: str  # what set the ultimate point or, with none, why the run stopped


@dataclass(frozen=True)
class MemberCurve:
    """A member's curve, why it ends, and the worst unbalanced force along it."""

    displacement: Array
    shear: Array
    moment: Array
    stop_reason: str
    residual: float
