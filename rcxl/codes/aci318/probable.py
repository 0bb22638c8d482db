"""A section's probable moment: ACI 318's stress block, with the bars at 1.25 fy."""

from rcxl.codes.aci318.columns import CRUSHING_STRAIN, PROBABLE_STRESS
from rcxl.errors import RangeError
from rcxl.section.model import Section

_BLOCK_STRESS = 0.85  # of f'c
_ACCURACY = 1e-7  # of the squash load
_MOST_TRIALS = 100


def probable_moment(section: Section, axial: float, fc: float, block_share: float) -> float:
    """Return Mpr in N mm about the centroid. ``block_share`` is β1."""
    block_stress, centroid = _BLOCK_STRESS * fc, section.centroid
    strips = [strip for region in section.regions for strip in region.strips]
    bars = [
        (
            it.depth,
            it.area,
            it.diameter,
            it.steel.modulus,
            PROBABLE_STRESS * it.steel.yield_strength,
        )
        for it in section.layers
    ]

    def resultants(place: float) -> tuple[float, float]:
        """``place`` runs from 0 to 1 as the neutral axis goes from the top to far below."""
        axis = section.depth * place / (1 - place)
        block, force, moment = block_share * axis, -axial, 0.0
        for top, bottom, upper, lower in strips:
            if top < block:
                height = min(bottom, block) - top
                lower = upper + (lower - upper) * height / (bottom - top)
                area = height * (upper + lower) / 2
                force += block_stress * area
                moment += block_stress * (
                    area * (centroid - top) - height**2 * (upper + 2 * lower) / 6
                )
        for depth, area, size, modulus, strength in bars:
            stress = max(min(modulus * CRUSHING_STRAIN * (1 - depth / axis), strength), -strength)
            stress -= block_stress * max(min((block - depth) / size + 0.5, 1.0), 0.0)
            force += stress * area
            moment += stress * area * (centroid - depth)
        return force, moment

    low, high = 1e-9, 1 - 1e-9
    short, over = resultants(low)[0], resultants(high)[0]
    if not short < 0 < over:
        raise RangeError("axial: the section cannot carry this load; reduce it, or enlarge that")
    tolerance = _ACCURACY * (over - short)
    for _ in range(_MOST_TRIALS):  # false position, with the Illinois halving
        place = (low * over - high * short) / (over - short)
        force, moment = resultants(place)
        if abs(force) <= tolerance:
            return moment
        if (force > 0) == (over > 0):
            short /= 2
        else:
            low, short = high, over
        high, over = place, force
    raise RangeError("axial: no probable moment was found under this load; check it")
