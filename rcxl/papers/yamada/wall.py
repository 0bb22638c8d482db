"""Yamada's wall, fed from a case, and capped by its flexural and ACI 318 shear strengths."""

from collections.abc import Iterator

from rcxl.codes.aci318.walls import wall_shear
from rcxl.errors import InputError
from rcxl.methods.declaration import Scope
from rcxl.papers.yamada import openings, wall_equations
from rcxl.papers.yamada.column import height, spans_in_height
from rcxl.section import bilinear
from rcxl.stages.case import Case


def opening_ratios(case: Case) -> tuple[float, float]:
    """Return the opening's width and height over the wall's; zeros if there is none."""
    values, length, clear_height = case.values, case.column.depth, height(case)
    if not values.opening_width and not values.opening_height:
        return 0.0, 0.0
    return (
        _share_of_wall("opening_width", values.opening_width, length),
        _share_of_wall("opening_height", values.opening_height, clear_height),
    )


def _share_of_wall(field: str, size: float | None, wall_size: float) -> float:
    """Return one size of the opening over the wall's, or refuse it if missing or too great."""
    if not size:
        raise InputError(f"{field}: missing; an opening needs its width and its height")
    if size >= wall_size:
        raise InputError(
            f"{field}: {size:g} mm parts a wall of {wall_size:g} mm;"
            " make it smaller, or give each pier as a member"
        )
    return size / wall_size


def opening_factor(case: Case) -> float:
    """Return the AIJ reduction of shear strength for the opening; 1 with none."""
    return openings.strength_factor(*opening_ratios(case))


def shear_span_of(case: Case) -> float:
    """Return ``shear_span``, or else the span that the clear height implies."""
    return case.values.shear_span or height(case) / spans_in_height(case)


def strut_shear(case: Case) -> float:
    """Return the shear that crushes the strut (Eq. 26), reduced for the opening."""
    properties = case.column
    return opening_factor(case) * wall_equations.strut_shear(
        properties.fc, properties.depth, height(case), properties.width
    )


def flexural_shear(case: Case) -> float:
    """Return the shear at the nominal moment."""
    return bilinear.nominal_moment(case.response) / shear_span_of(case)


def code_shear(case: Case) -> float:
    """Return the ACI 318 nominal shear strength, reduced for the opening."""
    properties = case.column
    return opening_factor(case) * wall_shear(
        fc=properties.fc,
        length=properties.depth,
        height=max(height(case), shear_span_of(case)),  # the code's hw is the whole wall's
        thickness=properties.width,
        web_ratio=properties.web_ratio,
        fyt=properties.fyt,
    )


def strength(case: Case) -> tuple[float, str]:
    """Return the least of the three strengths, and its name."""
    return min(
        (flexural_shear(case), "flexure"),
        (code_shear(case), "code_shear"),
        (strut_shear(case), "strut"),
    )


def cracking_shear(case: Case) -> float:
    """Return the shear at first cracking (Eq. 24), reduced for the opening."""
    properties = case.column
    return opening_factor(case) * wall_equations.cracking_shear(
        properties.fc, properties.depth, properties.width
    )


def cracking_drift(case: Case) -> float:
    """Return the drift at first cracking (Eq. 25), kept below the ultimate drift.

    An opening moves it along that wall's softer line.
    """
    stiffness = openings.stiffness_factor(*opening_ratios(case))
    drift = wall_equations.cracking_drift(case.column.fc) * opening_factor(case)
    last = ultimate_drift(case)
    return drift / stiffness if drift < stiffness * last else 0.999 * last


def ultimate_drift(case: Case) -> float:
    """Return the drift at which the strut crushes (Eq. 27)."""
    return wall_equations.ultimate_drift(case.column.depth, height(case))


def corners(case: Case) -> tuple[list[tuple[float, float]], str]:
    """Return the three corners of the curve, sway and shear, and what governs its strength."""
    WALL.require(case)
    (peak, governs), cracking, clear = strength(case), cracking_shear(case), height(case)
    share = min(peak / cracking, 1.0)
    knee = share * cracking_drift(case) * clear, share * cracking
    return [(0.0, 0.0), knee, (ultimate_drift(case) * clear, peak)], governs


def _broken_limits(case: Case) -> list[str]:
    aspect = height(case) / case.column.depth
    return [
        *wall_equations.RANGE.breaches(case.column.shape, aspect_ratio=aspect),
        *openings.RANGE.breaches(opening_ratio=openings.opening_ratio(*opening_ratios(case))),
    ]


def _web_steel_caution(case: Case) -> Iterator[str]:
    if case.values.web_ratio is None:
        has_steel = case.hoops.area_per_length
        taken = "the ties are taken as the web's" if has_steel else "the web is taken to have no"
        yield f"{taken} horizontal steel; give web_steel or web_ratio"


def strut_warnings(case: Case) -> Iterator[str]:
    """Yield the wall's warnings, and that Eq. 26 is no strength to rely on."""
    yield from WALL.warnings(case)
    yield "wall_strut_shear alone is about twice the tested strength; use wall_strength"


WALL = Scope(wall_equations.RANGE, _broken_limits, (_web_steel_caution,))
