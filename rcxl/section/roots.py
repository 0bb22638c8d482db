"""One step of the search for a root that a force crosses from below."""

import math

from rcxl.kernels.jit import inner_kernel

Load = tuple[float, float]
"""The axial force, and the unbalanced force below which a state is in equilibrium."""

Span = tuple[float, float]
MOST_ITERATIONS = 400


@inner_kernel
def next_trial(
    at: float,
    residual: float,
    slope: float,
    bracket: Span,
    window: Span,
    longest_step: float,
    iteration: int,
) -> tuple[float, Span]:
    """Return where to look next, and the bracket: the nearest trials below and above the root."""
    below, above = (at, bracket[1]) if residual < 0 else (bracket[0], at)
    step = -residual / slope if slope > 0 else -residual * math.inf
    if math.isfinite(above - below):
        # Newton can circle round a kink, so after a while it takes turns with bisection.
        trusted = below < at + step < above and (iteration < 8 or iteration % 2 == 0)
        return at + step if trusted else 0.5 * (below + above), (below, above)
    trial = at + min(max(step, -longest_step), longest_step)
    return min(max(trial, window[0]), window[1]), (below, above)
