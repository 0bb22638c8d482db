"""Remarks on the load's direction, and on a restraint against bending sideways."""

from collections.abc import Iterator
from contextlib import suppress

from rcxl.assembly.cage import placed_rows
from rcxl.errors import RcxlError
from rcxl.methods.remark import Remark, unused
from rcxl.stages.case import Case
from rcxl.stages.planes import strain_plane
from rcxl.stages.sideways import is_usually_held, loss_in_words, sideways_loss


def _why_restraint_unused(case: Case) -> str | bool:
    if not case.values.lateral_restraint or case.angle % 90:
        return False
    is_free = case.changed(lateral_restraint=None).section.free
    is_idle = not is_free and not sideways_loss(case)
    return is_idle and "because the section is symmetric about the load"


def _held_by_floors(case: Case, _: str) -> str:
    """Return what bending sideways would cost a section that floors usually hold."""
    return loss_in_words(case) if is_usually_held(case) else ""


def _unplaced_top_bars(case: Case, _: str) -> str:
    """Return a statement of how far a flange's top bars are spread, if that is assumed."""
    if case.shape not in ("tee", "i") or not case.angle % 180 or case.given.top_bars_in:
        return ""
    typed = case.unturned
    placed = placed_rows(typed.values, typed.outline, typed.cage, typed.hoops.diameter)
    for row, bars in zip(typed.cage.rows, placed, strict=True):
        if row.field == "bars_top" and (spread := bars[-1].x - bars[0].x):
            return f"bars_top is taken as spread over {spread:.0f} mm; top_bars_in chooses"
    return ""


def _member_at_an_angle(case: Case, _: str) -> str:
    """Return a statement of the sizes and ties that count under a load off the axes."""
    if not case.off_axis or not case.values.shear_span:
        return ""
    if case.angle % 90:
        return f"{case.off_axis}, so shear and the hinge take sizes and ties between the two axes'"
    ties = "no ties" if case.shape == "wall" else "ties only across the web"
    return f"{case.off_axis}, so its shear strength counts {ties}"


def _turned_web_ratio(case: Case, _: str) -> str:
    """Return a statement of which legs ``web_ratio`` describes, if the load is turned."""
    is_turned = case.angle % 180 and case.hoops.area and not case.is_ring
    return "web_ratio is taken as that of the legs along the depth" if is_turned else ""


def direction_assumptions(case: Case) -> Iterator[str]:
    """Yield, in words, which way the section bends, unless that is plain."""
    with suppress(RcxlError):
        if case.angle % 180:
            yield f"The load compresses the side {case.angle:g}° clockwise from the top"
        if case.section.free:
            turn = (strain_plane(case).angle - case.angle + 180) % 360 - 180
            yield (
                f"The section is free to bend sideways: by the ultimate point its neutral axis has "
                f"turned {abs(turn):.0f}° from square to the load"
            )
        elif case.values.lateral_restraint:
            yield "The neutral axis is held square to the load"


REMARKS = (
    unused("lateral_restraint", _why_restraint_unused, warns=False),
    Remark("load_angle", _member_at_an_angle, warns=False),
    Remark("flange_width boundary_width wall_thickness vertices", _held_by_floors, warns=False),
    Remark("bars_top", _unplaced_top_bars, warns=False),
    Remark("web_ratio", _turned_web_ratio, warns=False),
)
