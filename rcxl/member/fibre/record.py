"""What is kept of each equilibrium state."""

from typing import NamedTuple

from rcxl.kernels.jit import Array


class Record(NamedTuple):
    """One state, in N and mm. In double curvature both ends' values are positive in a push."""

    displacement: float
    shear: float
    moment: float  # at the fixed end, with P-delta; in double curvature the mean of the two
    base_curvature: float
    top_curvature: float
    concrete_strain: float  # the greatest at a fixed end
    slip: float  # the part of the displacement that is due to it
    shear_displacement: float
    stiffness: float  # the tangent of shear against displacement, less any slip by bond
    negative: float  # eigenvalues of the tangent matrix
    residual: float
    yielded: float  # the greatest tensile strain of any bar, over its yield strain
    ruptured: float  # the same, over its rupture strain
    snap: float  # the most shear lost in one cut step on the way here


COLUMNS = Record._fields


class Path(NamedTuple):
    """States as rows of ``COLUMNS`` and, if fewer than were asked for, the reason."""

    rows: Array
    stopped: str = ""  # in words
    cause: str = ""  # as a name

    def column(self, name: str) -> Array:
        """Return one quantity at every state."""
        return self.rows[:, COLUMNS.index(name)]
