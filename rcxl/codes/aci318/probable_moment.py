"""22.2: a section's probable moment Mpr, by the stress block, with the bars above their fy.

>>> from rcxl.codes.aci318.units import INCH_POUND
>>> round(BLOCK_FACTOR[INCH_POUND]({"f'c": 6000}), 2)
0.75
"""

from collections.abc import Callable

from rcxl.checking.existing import is_symmetric
from rcxl.codes.aci318.units import UnitSystem, in_each_system
from rcxl.equations.calculation import Calculation
from rcxl.errors import RangeError
from rcxl.materials.concrete import (
    ACI318_BLOCK_FACTOR,
    ACI318_BLOCK_STRESS,
    ACI318_CRUSHING_STRAIN,
)
from rcxl.section import geometry
from rcxl.section.model import Section
from rcxl.stages.case import Case

_PROBABLE_STRESS = 1.25  # of fy
_SOURCE = f"stress block, with {_PROBABLE_STRESS} fy"
_ACCURACY = 1e-7  # of the squash load
_MOST_TRIALS = 100

BLOCK_FACTOR = in_each_system(
    "β1",
    ACI318_BLOCK_FACTOR.meaning,
    "ratio",
    "ACI 318 22.2.2.4",
    metric=ACI318_BLOCK_FACTOR.expression,
    inch_pound="MIN(MAX(0.85 - 0.05*(f'c - 4000)/1000, 0.65), 0.85)",
)


def write_probable_moment(case: Case, sheet: Calculation, units: UnitSystem) -> None:
    """Write β1 and Mpr, which is the greater of the two senses of bending."""
    block_factor, sections = sheet.let(BLOCK_FACTOR[units]), [case.section]
    if not is_symmetric(case):
        sections.append(geometry.upside_down(case.section))
    moment = max(probable_moment(it, case.axial, case.column.fc, block_factor) for it in sections)
    sheet.given("Mpr", "Probable moment", moment, units.moment, _SOURCE)


def probable_moment(section: Section, axial: float, fc: float, block_factor: float) -> float:
    """Return Mpr in N mm about the centroid. ``block_factor`` is β1."""
    block_stress, centroid = ACI318_BLOCK_STRESS * fc, section.centroid
    strips = [strip for region in section.regions for strip in region.strips]
    bars = [
        (
            it.depth,
            it.area,
            it.diameter,
            it.steel.modulus * ACI318_CRUSHING_STRAIN,
            _PROBABLE_STRESS * it.steel.yield_strength,
        )
        for it in section.layers
    ]

    def resultants(place: float) -> tuple[float, float]:
        """Return the force beyond the axial load, and the moment, for a neutral axis."""
        axis = section.depth * place / (1 - place)
        block, force, moment = block_factor * axis, -axial, 0.0
        for top, bottom, upper_width, lower_width in strips:
            if top < block:
                height = min(bottom, block) - top
                width = upper_width + (lower_width - upper_width) * height / (bottom - top)
                area = height * (upper_width + width) / 2
                force += block_stress * area
                moment += block_stress * (
                    area * (centroid - top) - height**2 * (upper_width + 2 * width) / 6
                )
        for depth, area, size, stress_at_face, strength in bars:
            stress = max(min(stress_at_face * (1 - depth / axis), strength), -strength)
            share_in_block = max(min((block - depth) / size + 0.5, 1.0), 0.0)
            stress -= block_stress * share_in_block  # the concrete that the bar displaces
            force += stress * area
            moment += stress * area * (centroid - depth)
        return force, moment

    return _moment_in_balance(resultants)


def _moment_in_balance(resultants: Callable[[float], tuple[float, float]]) -> float:
    """Return the moment at which the force is zero, by false position with the Illinois halving.

    ``resultants`` takes a place from 0 to 1, as the neutral axis goes from the top to far below.
    """
    earlier, latest = 1e-9, 1 - 1e-9
    (earlier_force, _), (latest_force, _) = resultants(earlier), resultants(latest)
    if not earlier_force < 0 < latest_force:
        raise RangeError("axial: the section cannot carry this load; reduce it, or enlarge that")
    tolerance = _ACCURACY * (latest_force - earlier_force)
    for _ in range(_MOST_TRIALS):
        place = (earlier * latest_force - latest * earlier_force) / (latest_force - earlier_force)
        force, moment = resultants(place)
        if abs(force) <= tolerance:
            return moment
        if (force > 0) == (latest_force > 0):
            earlier_force /= 2
        else:
            earlier, earlier_force = latest, latest_force
        latest, latest_force = place, force
    raise RangeError("axial: no probable moment was found under this load; check it")
