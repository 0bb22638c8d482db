"""An element's shear force, from a stiffness GA that may change at every step.

GA applies while the force grows. Unloading is no softer than GA or the secant, and stiff enough to
give back no more work than was put in since the force was last zero.
"""

from rcxl.kernels.jit import Array, inlined_kernel

# Columns of an element's history: its committed strain and force, the two slopes from there, the
# strain at which the force was last zero, and the work done since.
GAMMA, FORCE, GA, UNLOADING, ORIGIN, WORK = range(6)
_SOFTEST_TRUSS = 0.05  # of GA with rigid struts; Eq. 19 gives none while a crack is open throughout


@inlined_kernel
def truss_share(concrete_modulus: float, strut: float) -> float:
    """Return Eq. 19's 1/(4 n rho_w + 1), where ``strut`` is 4 rho_w Es."""
    modulus = max(0.0, concrete_modulus)
    return max(_SOFTEST_TRUSS, modulus / (strut + modulus))


@inlined_kernel
def shear_force(history: Array, element: int, gamma: float) -> tuple[float, float]:
    """Return the force and its tangent."""
    force, loading = history[element, FORCE], history[element, GA]
    change = gamma - history[element, GAMMA]
    if change * force > 0 or force == 0:
        return force + loading * change, loading
    unloading = max(history[element, UNLOADING], loading)
    left = force + unloading * change
    return (left, unloading) if left * force > 0 else (left * loading / unloading, loading)


@inlined_kernel
def remember_shear(history: Array, element: int, gamma: float) -> None:
    """Commit the strain."""
    force = shear_force(history, element, gamma)[0]
    before = history[element, FORCE]
    if force * before <= 0:
        history[element, ORIGIN] = gamma - force / history[element, GA]
        history[element, WORK] = force**2 / (2 * history[element, GA])
    else:
        history[element, WORK] += (before + force) / 2 * (gamma - history[element, GAMMA])
    travel, work = gamma - history[element, ORIGIN], history[element, WORK]
    loaded = abs(travel) > 1e-12 and work > 0
    history[element, UNLOADING] = max(force / travel, force**2 / (2 * work)) if loaded else 0.0
    history[element, GAMMA], history[element, FORCE] = gamma, force
