"""Named results of the section analysis. Moments and curvatures carry the bending's sign."""

from collections.abc import Callable

from rcxl.errors import NotReachedError
from rcxl.section import bilinear, path
from rcxl.section.capacity import axial_capacities
from rcxl.section.response import CAUSES, SectionPoint
from rcxl.stages.case import Case
from rcxl.stages.result import Result
from rcxl.stages.section_warnings import section_warnings


def idealised(case: Case) -> bilinear.Bilinear:
    """Return the bilinear curve by the rule that the case chooses."""
    if case.values.idealisation != "equal_area":
        return bilinear.priestley(case.response)
    first = case.response.find(path.YIELD) if case.preset.through_first_yield else None
    return bilinear.equal_area(case.response, first if first and first.moment > 0 else None)


def _top_strain(case: Case) -> float:
    return float(case.section.concrete_strain(*case.response.ultimate.plane))


def _steel_strain(case: Case) -> float:
    return float(case.section.steel_strain(*case.response.ultimate.plane))


def _effective_stiffness(case: Case) -> float:
    limit = case.response.elastic_limit
    return limit.moment / (limit.curvature - case.response.unloaded_curvature)


def _confined_strength(case: Case) -> float:
    if not case.section.regions[-1].concrete.confined:
        raise NotReachedError("the section has no confined core in this model")
    return case.section.regions[-1].concrete.strength


def _section_result(name: str, kind: str, help: str, get: Callable[[Case], float | str]) -> Result:
    return Result(name, kind, help, get, section_warnings, traced=True)


def _moment_and_curvature(
    name: str, when: str, point: Callable[[Case], SectionPoint]
) -> tuple[Result, Result]:
    """Return the two results of one limit state."""
    return (
        _section_result(
            f"{name}_moment", "moment", f"Moment {when}.", lambda c: c.sense * point(c).moment
        ),
        _section_result(
            f"{name}_curvature",
            "curvature",
            f"Curvature {when}.",
            lambda c: c.sense * point(c).curvature,
        ),
    )


TITLE = "Section"
RESULTS = (
    *_moment_and_curvature(
        "cracking", "when the tension face cracks", lambda c: c.response.point(path.CRACKING)
    ),
    *_moment_and_curvature(
        "yield", "at first yield of the tension steel", lambda c: c.response.point(path.YIELD)
    ),
    *_moment_and_curvature(
        "spalling",
        "when the compression face reaches 0.004",
        lambda c: c.response.point(path.SPALLING),
    ),
    *_moment_and_curvature(
        "peak", "at the greatest moment up to the ultimate point", lambda c: c.response.peak
    ),
    *_moment_and_curvature("ultimate", "at the ultimate point", lambda c: c.response.ultimate),
    _section_result(
        "curvature_ductility",
        "number",
        "Ultimate over first-yield curvature; 1 if the steel does not yield first.",
        lambda c: c.response.ductility,
    ),
    _section_result(
        "section_governed_by",
        "text",
        "What sets the section's ultimate point.",
        lambda c: CAUSES[int(c.response.ultimate.cause)],
    ),
    _section_result(
        "nominal_moment",
        "moment",
        "Moment at a concrete strain of 0.004 or a steel strain of 0.015; the peak if the "
        "ultimate point comes first.",
        lambda c: c.sense * bilinear.nominal_moment(c.response),
    ),
    _section_result(
        "idealised_yield_moment",
        "moment",
        "Moment at the corner of the bilinear curve.",
        lambda c: c.sense * idealised(c).yield_moment,
    ),
    _section_result(
        "idealised_yield_curvature",
        "curvature",
        "Curvature at the corner of the bilinear curve.",
        lambda c: c.sense * idealised(c).yield_curvature,
    ),
    _section_result(
        "idealised_ductility",
        "number",
        "Ultimate over idealised yield curvature.",
        lambda c: c.response.ultimate.curvature / idealised(c).yield_curvature,
    ),
    _section_result(
        "effective_stiffness",
        "rigidity",
        "Secant EI from zero moment to first yield, or to the concrete's peak strain if sooner.",
        _effective_stiffness,
    ),
    _section_result(
        "stiffness_ratio",
        "number",
        "`effective_stiffness` over the gross section's Ec I.",
        lambda c: (
            _effective_stiffness(c) / (c.section.regions[0].concrete.modulus * c.section.inertia)
        ),
    ),
    _section_result(
        "ultimate_neutral_axis",
        "length",
        "Depth of the neutral axis from the compression face, at the ultimate point.",
        lambda c: float(c.section.neutral_axis(*c.response.ultimate.plane)),
    ),
    _section_result(
        "ultimate_concrete_strain",
        "ratio",
        "Strain of the compression face at the ultimate point.",
        _top_strain,
    ),
    _section_result(
        "ultimate_steel_strain",
        "ratio",
        "Strain of the extreme tension steel at the ultimate point; tension is negative.",
        _steel_strain,
    ),
    Result("gross_area", "area", "Area of the concrete outline.", lambda c: c.outline.area),
    Result(
        "steel_ratio",
        "ratio",
        "All longitudinal bars over the gross area.",
        lambda c: c.cage.area / c.outline.area,
    ),
    Result(
        "tie_ratio",
        "ratio",
        "Av/(b s) of the legs along the load.",
        lambda c: c.column.web_ratio if c.angle % 90 else c.hoops.area_per_length / c.outline.width,
    ),
    Result("axial_load_ratio", "ratio", "N/(Ag fc).", lambda c: c.axial / (c.outline.area * c.fc)),
    Result(
        "squash_load",
        "force",
        "The greatest axial force without curvature.",
        lambda c: axial_capacities(c.section)[1],
    ),
    Result("confined_strength", "stress", "Peak stress of the confined core.", _confined_strength),
)
