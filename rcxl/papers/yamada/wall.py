"""Yamada's wall, held to what its frame can bend and to the code's shear strength."""

from collections.abc import Iterator

from rcxl.codes.aci318.walls import wall_shear
from rcxl.errors import InputError
from rcxl.methods.declaration import Scope
from rcxl.papers.yamada import openings as aij
from rcxl.papers.yamada import wall_equations as wall
from rcxl.papers.yamada.column import height, spans_in_height
from rcxl.section import bilinear
from rcxl.stages.case import Case


def opening(case: Case) -> tuple[float, float]:
    """Return the opening's width and height over the wall's; zeros if there is none."""
    sizes = {"opening_width": case.column.depth, "opening_height": height(case)}
    if not any(case.values.named(name) for name in sizes):
        return 0.0, 0.0
    for name, size in sizes.items():
        if not case.values.named(name):
            raise InputError(f"{name}: missing; an opening needs its width and its height")
        if case.values.named(name) >= size:
            raise InputError(
                f"{name}: {case.values.named(name):g} mm parts a wall of {size:g} mm;"
                " make it smaller, or give each pier as a member"
            )
    across, up = (case.values.named(name) / size for name, size in sizes.items())
    return across, up


def opening_factor(case: Case) -> float:
    return aij.strength_factor(*opening(case))


def shear_span_of(case: Case) -> float:
    return float(case.values.shear_span or height(case) / spans_in_height(case))


def strut_shear(case: Case) -> float:
    plain = case.column
    return opening_factor(case) * wall.strut_shear(plain.fc, plain.depth, height(case), plain.width)


def flexural_shear(case: Case) -> float:
    return bilinear.nominal_moment(case.response) / shear_span_of(case)


def code_shear(case: Case) -> float:
    plain = case.column
    return opening_factor(case) * wall_shear(
        fc=plain.fc,
        length=plain.depth,
        height=max(height(case), shear_span_of(case)),  # the code's hw is the whole wall's
        thickness=plain.width,
        web_ratio=plain.web_ratio,
        fyt=plain.fyt,
    )


def strength(case: Case) -> tuple[float, str]:
    """Return the least of the three strengths, and its name."""
    return min(
        (flexural_shear(case), "flexure"),
        (code_shear(case), "code_shear"),
        (strut_shear(case), "strut"),
    )


def cracking_shear(case: Case) -> float:
    plain = case.column
    return opening_factor(case) * wall.cracking_shear(plain.fc, plain.depth, plain.width)


def cracking_drift(case: Case) -> float:
    """Return Eq. 25, moved along the softer line of a wall with an opening, but never past Ru."""
    stiffness = aij.stiffness_factor(*opening(case))
    drift, last = wall.cracking_drift(case.column.fc) * opening_factor(case), ultimate_drift(case)
    return drift / stiffness if drift < stiffness * last else 0.999 * last


def ultimate_drift(case: Case) -> float:
    return wall.ultimate_drift(case.column.depth, height(case))


def corners(case: Case) -> tuple[list[tuple[float, float]], str]:
    """Return the three corners of the curve, sway and shear, and what governs its strength."""
    WALL.require(case)
    (peak, governs), cracking, clear = strength(case), cracking_shear(case), height(case)
    share = min(peak / cracking, 1.0)
    knee = share * cracking_drift(case) * clear, share * cracking
    return [(0.0, 0.0), knee, (ultimate_drift(case) * clear, peak)], governs


def _limits(case: Case) -> list[str]:
    aspect = height(case) / case.column.depth
    return [
        *wall.RANGE.breaches(case.column.shape, aspect_ratio=aspect),
        *aij.RANGE.breaches(opening_ratio=aij.opening_ratio(*opening(case))),
    ]


def _web_steel(case: Case) -> Iterator[str]:
    if case.values.web_ratio is None:
        has_steel = case.hoops.area_per_length
        taken = "the ties are taken as the web's" if has_steel else "the web is taken to have no"
        yield f"{taken} horizontal steel; give web_steel or web_ratio"


def strut_warnings(case: Case) -> Iterator[str]:
    """Yield the wall's warnings, and that Eq. 26 is no strength to rely on."""
    yield from WALL.warnings(case)
    yield "wall_strut_shear alone is about twice the tested strength; use wall_strength"


WALL = Scope(wall.RANGE, _limits, (_web_steel,))
