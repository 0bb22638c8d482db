"""A member as the layered beam sees it, in N, mm and MPa."""

import math
from typing import NamedTuple

from rcxl.materials.cyclic import UnloadingRules
from rcxl.section.model import Section


class Bond(NamedTuple):
    """Uniform bond stress on the bars in the footing, where they are elastic and where not."""

    elastic: float
    plastic: float


class Truss(NamedTuple):
    """The web of Eq. 19: GA = ratio area modulus / (4 ratio modulus / Ec + 1)."""

    ratio: float
    area: float  # jd bw
    modulus: float  # of the stirrups


class LayeredBeam(NamedTuple):
    """A cantilever, or in double curvature two of them joined at their tips.

    ``zone`` is the length of the plastic zone at each fixed end; 0 gives plain
    displacement-based elements. The bars slip by ``bond``, or as if the curvature of the end
    section ran on for ``penetration`` into the footing, which needs a zone.
    """

    section: Section
    shear_span: float
    axial: float = 0.0
    elements: int = 10  # in one shear span
    zone: float = 0.0
    double_curvature: bool = False
    finite_displacement: bool = True
    shear_stiffness: float | Truss = math.inf
    bond: Bond | None = None
    penetration: float = 0.0
    rules: UnloadingRules = UnloadingRules(half_strain_unloading=False, softened_reloading=False)
    from_rest: bool = True  # displacement counts from where the axial load alone leaves the tip

    @property
    def length(self) -> float:
        """The distance between the two ends."""
        return self.shear_span * (2 if self.double_curvature else 1)
