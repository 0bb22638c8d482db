"""Slip of a bar out of its footing (Nakamura, Niwa and Tanabe 1990, Eq. 9 and 10)."""

from rcxl.kernels.jit import inner_kernel


@inner_kernel
def pull_out(
    strain: float,
    stress: float,
    yield_strain: float,
    yield_stress: float,
    diameter: float,
    elastic_bond: float,
    plastic_bond: float,
) -> float:
    """Return the slip of a bar with this tensile strain and stress at the footing's face.

    Uniform bond takes up the stress over a length db stress / (4 bond), one length for the
    elastic part and one for the rest. The strain is linear along each, and the slip is its area.
    """
    if strain <= yield_strain:
        return strain / 2 * diameter * stress / (4 * elastic_bond)
    elastic_length = diameter * yield_stress / (4 * elastic_bond)
    plastic_length = diameter * max(0.0, stress - yield_stress) / (4 * plastic_bond)
    return yield_strain / 2 * elastic_length + (yield_strain + strain) / 2 * plastic_length
