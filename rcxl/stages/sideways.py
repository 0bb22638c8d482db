"""What a symmetric section loses if it leaves its plane of symmetry as it crushes."""

from itertools import pairwise

from rcxl.errors import RcxlError
from rcxl.section.response import Response
from rcxl.stages.case import Case, stage

_NUDGE = 0.001  # degrees
_MATERIAL_LOSS = 0.05
_WHOLLY_COMPRESSED = 0.4  # of Ag fc; under less, a crushing rectangle has a neutral axis
_BEAM_LOAD = 0.1  # of Ag fc, as in the choice of a blank member_type


@stage
def sideways_loss(case: Case) -> float:
    """Return the share of the ultimate curvature lost if the load is a hair off its axis.

    Return 0 if the loss is slight.
    """
    if case.section.free or case.is_ring:
        return 0.0
    try:
        if not _may_turn(case):
            return 0.0
        nudged = Response(case.job._replace(section=case.nudged(_NUDGE)))
        loss = 1 - nudged.ultimate.curvature / case.response.ultimate.curvature
    except RcxlError:  # the results say why
        return 0.0
    return loss if loss > _MATERIAL_LOSS else 0.0


def _may_turn(case: Case) -> bool:
    """Return whether the section could turn sideways: if an underside is in compression.

    The tangent moduli down a slice sum to the stress at its top less that at its foot, over the
    curvature. So a slice that reaches the neutral axis never pushes the section sideways.
    """
    response, strips = case.response, case.outline.strips
    if not response.has_ultimate:
        return False
    share = response.compressed_share(response.ultimate)
    if share > 1:
        return True
    if case.sign < 0:
        depth = case.outline.depth
        strips = tuple((depth - b, depth - a, v, u) for a, b, u, v in reversed(strips))
    edge = [at for top, bottom, u, v in strips for at in ((top, u), (bottom, v))]
    axis = share * case.section.depth
    return case.shape == "polygon" or any(a[0] < axis and b[1] < a[1] for a, b in pairwise(edge))


def is_usually_held(case: Case) -> bool:
    """Return whether the member is a wall or a beam, which floors hold sideways."""
    if case.values.member_type:
        return case.values.member_type != "column"
    if case.shape == "wall":
        return True
    return case.shape in ("tee", "i") and case.axial < _BEAM_LOAD * case.section.area * case.fc


def loss_in_words(case: Case) -> str:
    """Return the warning of a sideways loss; "" if it is slight, or the member is restrained."""
    section = case.section
    if case.shape == "rect" and case.axial < _WHOLLY_COMPRESSED * section.area * case.fc:
        return ""  # most rows of a schedule, at no cost
    if case.values.lateral_restraint or not (loss := sideways_loss(case)):
        return ""
    angle = (case.values.load_angle or 0.0) + 0.1
    return (
        f"unless it is held, the section turns sideways as it crushes and loses {loss:.0%} of its "
        f"ultimate curvature; set lateral_restraint to TRUE if held, or load_angle to {angle:g}"
    )
