"""Warnings that make the results of a section's analysis doubtful."""

from collections.abc import Iterator

from rcxl.section import path
from rcxl.stages.case import Case, stage
from rcxl.stages.sideways import is_usually_held, loss_in_words

_BEYOND_ANY_STEEL, _BEYOND_ANY_CONCRETE = 0.2, 0.1  # strains
_GREAT_LOSS = 0.3  # of the peak moment; spalling of ordinary cover takes less
_EARLY_YIELD = 1 / 3  # of the peak moment


def _unchecked_loss(case: Case) -> float:
    """Return the share of the peak moment lost by an ultimate point that only strains set.

    Return 0 if the loss is ordinary, or if the user chose the rule.
    """
    response = case.response
    if response.job.limits.strength_loss < 1 or case.given.ultimate:
        return 0.0
    ultimate = response.find(path.ULTIMATE)
    if ultimate is None or ultimate.cause not in (path.CONCRETE_LIMIT, path.STEEL_LIMIT):
        return 0.0
    peak = response.peak.moment
    lost = 1 - ultimate.moment / peak if peak > 0 else 0.0
    return lost if lost > _GREAT_LOSS else 0.0


@stage
def section_warnings(case: Case) -> list[str]:
    """Return a warning for each thing that makes the section's results doubtful."""
    return list(_doubts(case))


def _doubts(case: Case) -> Iterator[str]:
    response, section = case.response, case.section
    if case.values.opening_width is not None or case.values.opening_height is not None:
        yield "the opening counts only in the wall_ results; the section is taken as solid"
    if response.ultimate_curvature * section.depth > _BEYOND_ANY_CONCRETE:
        strain = -section.steel_strain(*response.ultimate.plane)
        if strain > _BEYOND_ANY_STEEL:
            yield f"the bars stretch {strain:.0%} at the ultimate point; give eps_su for rupture"
        strain = section.concrete_strain(*response.ultimate.plane)
        if strain > _BEYOND_ANY_CONCRETE:
            yield f"the concrete shortens {strain:.0%} at the ultimate point; choose another rule"
    if 2 * section.layers[-1].depth < section.depth:
        yield "there is no steel on the tension side; check the bars and the sign of the bending"
    if lost := _unchecked_loss(case):
        yield (
            f"the moment has lost {lost:.0%} of its peak by the ultimate point, which inflates the "
            "ductility; give strength_loss, such as 0.2, to end the curve sooner"
        )
    if (loss := loss_in_words(case)) and not is_usually_held(case):
        yield loss
    if case.axial < 0 and response.has_ultimate:
        first_yield = response.find(path.YIELD)
        if first_yield and first_yield.moment < _EARLY_YIELD * response.peak.moment:
            yield "the axial tension alone nearly yields the bars, which inflates the ductility"
        elif not first_yield and response.ultimate.cause == path.AXIAL_FAILURE:
            yield "only uncracked concrete holds this axial tension; add steel"
    if section.regions[0].concrete.tensile_strength and response.has_ultimate:
        first_yield = response.find(path.YIELD)
        if first_yield and response.peak.curvature < first_yield.curvature:
            yield "the section is stronger uncracked than after yield, so is brittle; add steel"
