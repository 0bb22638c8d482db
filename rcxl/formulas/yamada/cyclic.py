"""A medium column under cycles of constant amplitude, for 0 < n <= alpha.

The examples use the column of ``column.py``, 3000 high with hinges 500 long.

>>> from rcxl.formulas.yamada.column import EXAMPLE
>>> round(yield_sway(EXAMPLE, 3000), 1)
15.0
"""

from math import inf, log10

from rcxl.formulas.yamada.column import CRUSHING_STRAIN, Column, yield_shear

_DECADES = 8  # the concrete's strength falls to nothing in 10^8 cycles, Fig. 7


def yield_curvature(column: Column) -> float:
    """Return phi_y = eps_y/(e1 D), Eq. 16 read as 2 e1 D phi_y/eps_y = 2."""
    return column.yield_strain / (column.e1 * column.depth)


def yield_sway(column: Column, height: float) -> float:
    """Return delta_y = H^2 phi_y/6, Eq. 13."""
    return height**2 * yield_curvature(column) / 6


def slip_shear(column: Column, height: float) -> float:
    """Return Vs = 2 Ms/H, with Ms = fc b D^2 e1 (2 beta - n), Eq. 12 and 15.

    The bars carry it while the cracks close. It is negative if the load closes them unaided.
    2 x 3750 x 0.4 x 0.04/3:

    >>> from rcxl.formulas.yamada.column import EXAMPLE
    >>> round(slip_shear(EXAMPLE, 3000) / 1e3, 1)
    40.0
    """
    return 2 * column.unit_moment * column.e1 * (2 * column.beta - column.n) / height


def sway_at(column: Column, height: float, hinge_length: float, curvature: float) -> float:
    """Return delta_a = delta_y + lambda D (phi_a - phi_y) H, Eq. 13."""
    plastic_rotation = hinge_length * (curvature - yield_curvature(column))
    return yield_sway(column, height) + plastic_rotation * height


def curvature_at(column: Column, height: float, hinge_length: float, sway: float) -> float:
    """Return the curvature amplitude of a sway amplitude, the inverse of Eq. 13."""
    return yield_curvature(column) + (sway - yield_sway(column, height)) / (hinge_length * height)


def fracture_curvature(column: Column, cycles: float) -> float:
    """Return phi_a = eps_cu/(D (n/gamma - d1)), gamma = 1 - log10(NB)/8; derived for Eq. 19.

    It is infinite while the compressed zone stops short of the bars. 0.004/(500 x 0.16667):

    >>> from rcxl.formulas.yamada.column import EXAMPLE
    >>> round(fracture_curvature(EXAMPLE, 100) * 1e6, 1)
    48.0
    """
    past_bars = column.n / (1 - log10(cycles) / _DECADES) - column.d1
    return CRUSHING_STRAIN / (column.depth * past_bars) if past_bars > 0 else inf


def cycles_to_fracture(column: Column, curvature: float) -> float:
    """Return NB at a curvature amplitude, the inverse of Eq. 19; 0 if no cycle is completed.

    >>> from rcxl.formulas.yamada.column import EXAMPLE
    >>> round(cycles_to_fracture(EXAMPLE, 48e-6), 6)
    100.0
    """
    strength_left = column.n / (CRUSHING_STRAIN / (curvature * column.depth) + column.d1)
    return 10 ** (_DECADES * (1 - strength_left)) if strength_left <= 1 + 1e-12 else 0.0


def ductility(column: Column, height: float, hinge_length: float, cycles: float) -> float:
    """Return mu = 1 + lambda D (phi_a - phi_y) H/delta_y at fracture, at least 1, Eq. 20.

    1 + 500 x 38e-6 x 3000/15:

    >>> from rcxl.formulas.yamada.column import EXAMPLE
    >>> round(ductility(EXAMPLE, 3000, 500, 100), 3)
    4.8
    """
    sway = sway_at(column, height, hinge_length, fracture_curvature(column, cycles))
    return max(sway / yield_sway(column, height), 1.0)


def loop(column: Column, height: float, amplitude: float) -> list[tuple[float, float]]:
    """Return the 11 corners, sway and shear, of the steady loop from +amplitude round to it.

    Derived, since the paper draws it: two bars, elastic then plastic, beside concrete that is rigid
    in compression. That model also gives Eq. 14 to 16. The amplitude is at least the yield sway.

    >>> from rcxl.formulas.yamada.column import EXAMPLE
    >>> [(round(x, 1), round(v / 1e3)) for x, v in loop(EXAMPLE, 3000, 45)[:6]]
    [(45, 440), (32.5, 40), (27.5, -40), (-2.5, -40), (-15.0, -440), (-45, -440)]
    """
    elastic = yield_sway(column, height)
    strength, slip = yield_shear(column, height), slip_shear(column, height)
    held = min(column.n / (2 * column.beta), 1.0)  # of a bar's unloading, with the far crack shut
    half = [
        (amplitude, strength),
        (amplitude - held * elastic, abs(slip)),
        (amplitude - (2 - held) * elastic if slip > 0 else 0.0, -slip),
        ((held - 1) * elastic, -abs(slip)),
        (-elastic, -strength),
    ]
    return [*half, *((-sway, -shear) for sway, shear in half), half[0]]
