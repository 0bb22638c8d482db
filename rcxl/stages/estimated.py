"""From a case to the default model's member."""

import math

from rcxl.errors import RangeError
from rcxl.member.estimate.kinds import kind_of
from rcxl.member.estimate.model import Estimate
from rcxl.member.estimate.rules import COLUMN, HINGE, LAP, PLAIN, RULE, WALL
from rcxl.section import geometry, path
from rcxl.section.response import Response
from rcxl.stages.case import Case, stage
from rcxl.stages.spans import equal_spans, hinge_length_of

_SECTION_RULES = frozenset(
    ("ultimate", "concrete_strain_limit", "steel_strain_limit", "strength_loss", "eps_cu")
)
_TESTED_SHAPES = ("rect", "circle", "octagon", "wall")
_USUAL_RUPTURE_STRAIN = 0.1  # for a law that has none
_NO_FORCE = 5e-4  # N: what rounding leaves of a symmetric section's excess of steel
_WIDEST_SPACING = 15  # bar diameters: wider ties hold the bars no better than none
# Depth over width: a column up to the first, and a wall from the second.
_OBLONG, _OBLONG_IF_CALLED_A_WALL = (3.0, 5.0), (1.0, 2.0)


@stage
def estimate_of(case: Case) -> Estimate:
    """Return the member by the equations of ``best_estimate``."""
    values, column, section, span = case.values, case.column, case.section, case.shear_span
    depth, width, area, axial = column.depth, column.width, column.area, column.axial
    is_round, lap, wall_share = column.is_round, values.lap_length or 0.0, _wall_share(case)
    is_plain = values.bar_surface == "plain"
    traits = (
        COLUMN * (wall_share < 1),
        WALL * (wall_share > 0),
        LAP * (lap > 0),
        PLAIN * is_plain,
        HINGE * (values.hinge_length > 0),
        RULE * case.given.has_any(_SECTION_RULES),
    )
    unbalanced, rupture_strain = 0.0, math.inf
    for layer in section.layers:
        if layer.tendon:
            unbalanced += layer.area * layer.steel.modulus * layer.prestrain
        else:
            lever = 2 * layer.depth / section.depth - 1
            unbalanced += layer.area * layer.steel.yield_strength * lever
            rupture_strain = layer.steel.rupture_strain
    inside = max(1 - 2 * column.cover / width, 0.1) * max(1 - 2 * column.cover / depth, 0.1)
    leaning = axial if values.p_delta else 0.0
    unusual = (column.shape not in _TESTED_SHAPES) + 2 * is_plain + _obliqueness(case)
    symbols = {
        "L": case.spans * span,
        "Ls": span,
        "h": depth,
        "b": width,
        "bc": _compressed_width(case) if wall_share else width,
        "d": column.effective_depth,
        "Ag": area,
        "Aw": column.web_area,
        # A flange on the tension side adds nothing to the core that is crushed.
        "Ak": area * inside * min(section.depth / section.centroid - 1, 1.0),
        "i": math.sqrt(column.inertia / area),
        "kr": float(is_round),
        "kw": wall_share,
        "fc": column.fc,
        "Ec": column.concrete_modulus,
        "As": column.steel_area,
        "db": column.bar_diameter,
        "fy": column.fy,
        "εsu": rupture_strain if rupture_strain < 1 else _USUAL_RUPTURE_STRAIN,
        "lo": lap,
        "Asw": _shear_steel(case),
        "s": min(column.tie_spacing, _WIDEST_SPACING * column.bar_diameter),
        "fyt": column.fyt,
        # The wall of a hollow member gains only so far as its inner face is held.
        "ρe": column.core.pressure(1.0) * column.core.inner_hold if column.core else 0.0,
        "N": axial / 1e3,
        "NΔ": max(leaning, 0.0) / 1e3,
        "Nu": 0.0 if abs(unbalanced) < _NO_FORCE else unbalanced / 1e3,
        "ks": values.slip,
        "Lp": hinge_length_of(case),
        "ku": unusual / 2,
        **_section_results(case.response, depth, column.steel_modulus, column.fy),
    }
    return Estimate(kind_of(traits, case.preset.calibration), symbols, leaning)


def checked_estimate(case: Case) -> Estimate:
    """Return the estimate, or raise RangeError if the case's results do not come from it."""
    if case.preset.calibration is None or case.values.method != "hinge":
        raise RangeError(
            "model: the scatter and the competing limits are known only for best_estimate by the "
            "hinge method; choose those"
        )
    equal_spans(case)
    return estimate_of(case)


def competing_limits(case: Case) -> list[tuple[str, float]]:
    """Return each limit and the member's displacement at it. The first is the least."""
    return checked_estimate(case).competing


def _shear_steel(case: Case) -> float:
    """Return the Av/s that resists shear. The hoops of a wall's ends do not cross its web."""
    values, column = case.values, case.column
    if column.shape == "wall" and values.boundary_length and values.web_ratio is None:
        return 0.0
    return column.shear_tie_area_per_length


def _section_results(
    response: Response, depth: float, modulus: float, fy: float
) -> dict[str, float]:
    """Return the symbols whose values come from the section analysis.

    A state that the section does not reach is taken as its ultimate one, so that no value jumps.
    """
    limit = response.elastic_limit
    peak, last = response.peak.moment, response.ultimate
    nominal, spalling = response.find(path.NOMINAL) or last, response.find(path.SPALLING) or last
    stress = -response.bar_strain(limit) * modulus
    return {
        "φ1": 1e3 * limit.curvature,
        "M1": limit.moment / 1e6,
        "fs": min(max(stress, 0.0), fy),
        "Mn": max(nominal.moment, limit.moment) / 1e6,
        "c": max(response.compressed_share(nominal) * depth, 0.0),
        "M4": max(spalling.moment, limit.moment) / 1e6,
        "Mp": peak / 1e6,
        "φu": 1e3 * last.curvature,
    }


def _wall_share(case: Case) -> float:
    """Return 0 for a column or beam and 1 for a wall; a long thin section passes between."""
    column, kind = case.column, case.values.member_type
    if column.is_round or kind not in ("", "wall"):
        return float(kind == "wall")
    # A wall that is pushed across its thickness bends as a wide column.
    start, end = _OBLONG_IF_CALLED_A_WALL if "wall" in (kind, column.shape) else _OBLONG
    return min(max((column.depth / column.width - start) / (end - start), 0.0), 1.0)


def _compressed_width(case: Case) -> float:
    """Return the mean width of the outer tenth of the depth, from one web to three."""
    outline, web = case.outline, case.column.width
    if len(outline.strips) == 1:
        return web
    reach = outline.depth / 10
    start, area = 0.0 if case.sign > 0 else outline.depth - reach, 0.0
    for strip in outline.strips:
        top, bottom = max(strip[0], start), min(strip[1], start + reach)
        if bottom > top:
            area += (bottom - top) * geometry.width_at((strip,), (top + bottom) / 2)
    # On a diagonal it is a corner that is compressed.
    return web + (1 - _obliqueness(case)) * min(max(area / reach - web, 0.0), 2 * web)


def _obliqueness(case: Case) -> float:
    """Return 0 for a load along an axis, as in every test, and 1 for one on a diagonal."""
    angle = case.values.load_angle
    return abs(math.sin(math.radians(2 * angle))) if angle and not case.column.is_round else 0.0
