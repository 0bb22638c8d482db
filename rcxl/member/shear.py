"""A member's shear strength against its displacement."""

from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array

STRONGEST_TIES = 550.0  # MPa, ACI 318's limit for ties in shear: stronger ties do not yield in time


class Envelope(NamedTuple):
    """The shear strength: level, then falling between two displacements to a residue."""

    strength: float
    residue: float
    corners: tuple[float, float]

    def at(self, displacements: Array) -> Array:
        """Return the shear strength at each displacement."""
        return np.interp(displacements, self.corners, (self.strength, self.residue))
