"""Concrete laws. Each takes its tension branch as a strength and the strain where it ends."""

from collections.abc import Sequence
from functools import lru_cache

from rcxl.equations.equation import Equation
from rcxl.errors import InputError
from rcxl.kernels.jit import Array
from rcxl.materials import smooth
from rcxl.materials.law import FAR_TENSION, Concrete, Piece, chained, lines_through

Tension = tuple[float, float | None]
"""Strength, and the strain at zero stress: 0 if brittle, None for ten times the cracking strain."""

NO_TENSION: Tension = (0.0, 0.0)
SPALLING_STRAIN = 0.004
_CRACKED: Piece = (FAR_TENSION, 0.0, 0.0, 0.0, 0.0)
_CRACKED_HEAD = chained((_CRACKED,))
_BRITTLE_DROP = 1.001  # a steep line in place of a jump keeps the section's forces continuous
_BLOCK_RISE = 0.01  # likewise, as a share of the strain at each side of a block's edge
_LAST_STRAIN = 0.2  # a law that never falls to zero is level from here
_remember = lru_cache(maxsize=512)


@_remember
def parabola(
    fc: float, peak_strain: float, end_strain: float, residual: float, tension: Tension
) -> Concrete:
    """A parabola to the peak, a line to ``residual`` times fc at ``end_strain``, then level."""
    if end_strain <= peak_strain:
        raise InputError(f"eps_cu: {end_strain:g} must exceed eps_c0, {peak_strain:g}")
    modulus = 2 * fc / peak_strain
    pieces = (
        *_tension_pieces(modulus, tension),
        (0.0, 0.0, modulus, -fc / peak_strain**2, 0.0),
        (peak_strain, fc, (residual - 1) * fc / (end_strain - peak_strain), 0.0, 0.0),
        (end_strain, residual * fc, 0.0, 0.0, 0.0),
    )
    return Concrete(chained(pieces), fc, peak_strain, modulus, tension[0], end_strain)


def kent_park(
    fc: float,
    peak_strain: float,
    tension: Tension,
    tie_index: float = 0.0,
    gain: float = 1.0,
    residual: float = 0.2,
) -> Concrete:
    """Kent and Park (1971); with ``gain`` K = 1 + rho_s fyt/fc, Park et al. (1982).

    ``tie_index`` is rho_s sqrt(b''/s). The line falls to half the peak stress at
    e50 = (3 + 0.29 fc)/(145 fc - 1000) + 0.75 tie_index, and crushing is taken there.
    """
    if fc <= 7:
        raise InputError(f"fc: Kent and Park's law needs more than 7 MPa, not {fc:g}")
    half_strain = (3 + 0.29 * fc) / (145 * fc - 1000) + 0.75 * tie_index
    peak_strain *= gain
    if half_strain <= peak_strain:
        raise InputError(
            f"eps_c0: {peak_strain:g} is past {half_strain:.4f}, where Kent and Park's law has "
            "lost half its strength; lower it, add ties, or choose another concrete"
        )
    end_strain = peak_strain + 2 * (1 - residual) * (half_strain - peak_strain)
    law = parabola(gain * fc, peak_strain, end_strain, residual, tension)
    return law._replace(crushing_strain=max(half_strain, SPALLING_STRAIN))


@_remember
def sargin(
    strength: float,
    peak_strain: float,
    modulus: float,
    d: float,
    crushing_strain: float,
    tension: Tension,
) -> Concrete:
    """Sargin's law, (A x + (D - 1) x^2)/(1 + (A - 2) x + D x^2), until it falls to zero."""
    a = _stiffness_ratio(strength, peak_strain, modulus)
    end = min(peak_strain * a / (1 - d), _LAST_STRAIN) if d < 1 else _LAST_STRAIN
    pieces = _curve(smooth.SARGIN, a, d, strength, peak_strain, end, modulus, tension)
    return Concrete(pieces, strength, peak_strain, modulus, tension[0], crushing_strain)


@_remember
def mander(
    strength: float, peak_strain: float, modulus: float, crushing_strain: float, tension: Tension
) -> Concrete:
    """Mander, Priestley and Park (1988) for a confined core: x r/(r - 1 + x^r)."""
    pieces = _popovics(strength, peak_strain, modulus, (_LAST_STRAIN, 0.0), tension)
    return Concrete(pieces, strength, peak_strain, modulus, tension[0], crushing_strain, True)


@_remember
def mander_cover(
    fc: float, peak_strain: float, modulus: float, spalled_strain: float, tension: Tension
) -> Concrete:
    """Mander's unconfined law: the curve to twice the peak strain, then a line to zero."""
    if spalled_strain <= 2 * peak_strain:
        raise InputError(f"eps_sp: {spalled_strain:g} must exceed twice eps_c0, {peak_strain:g}")
    pieces = _popovics(fc, peak_strain, modulus, (2 * peak_strain, spalled_strain), tension)
    return Concrete(pieces, fc, peak_strain, modulus, tension[0], SPALLING_STRAIN)


def en1992(
    fcm: float, peak_strain: float | None, secant_modulus: float | None, tension: Tension
) -> Concrete:
    """EN 1992-1-1 Eq. 3.14, for nonlinear analysis, with Table 3.1's values for a mean strength."""
    peak_strain = peak_strain or min(0.7e-3 * fcm**0.31, 2.8e-3)
    modulus = 1.05 * (secant_modulus or 22_000 * (fcm / 10) ** 0.3)
    crushing_strain = min(3.5e-3, 2.8e-3 + 27e-3 * (max(98 - fcm, 0) / 100) ** 4)
    return sargin(fcm, peak_strain, modulus, 0.0, crushing_strain, tension)


@_remember
def en1992_parabola(fck: float, peak_strain: float | None, tension: Tension) -> Concrete:
    """EN 1992-1-1 Eq. 3.17 and 3.18, the parabola and rectangle, with Table 3.1's values."""
    exponent, table_strain, crushing_strain = 2.0, 2e-3, 3.5e-3
    if fck > 50:
        short = (max(90 - fck, 0) / 100) ** 4
        exponent, crushing_strain = 1.4 + 23.4 * short, 2.6e-3 + 35e-3 * short
        table_strain = min(2e-3 + 0.085e-3 * (fck - 50) ** 0.53, crushing_strain)
    peak_strain = peak_strain or table_strain
    modulus = exponent * fck / peak_strain
    pieces = _curve(smooth.POWER, exponent, 0.0, fck, peak_strain, peak_strain, modulus, tension)
    return Concrete(pieces, fck, peak_strain, modulus, tension[0], crushing_strain)


# The metric edition's concrete. The checks of ACI 318 and ASCE 41 print these same rules.
ACI318_CRUSHING_STRAIN = 0.003
ACI318_BLOCK_STRESS = 0.85  # of f'c
ACI318_BLOCK_FACTOR = Equation(
    "β1",
    "Stress block factor",
    "MIN(MAX(0.85 - 0.05*(f'c - 28)/7, 0.65), 0.85)",
    "",
    "ACI 318M-14 22.2",
)
ACI318_MODULUS = Equation("Ec", "Concrete modulus", "4700*SQRT(f'c)", "MPa", "ACI 318M-14 19.2.2")


def aci318_block(fc: float, crushing_strain: float | None, tension: Tension) -> Concrete:
    """Return ACI 318's rectangular block, which spans β1 of the compression zone."""
    symbols = {"f'c": fc}
    return _block(
        ACI318_BLOCK_STRESS * fc,
        ACI318_BLOCK_FACTOR(symbols),
        crushing_strain or ACI318_CRUSHING_STRAIN,
        ACI318_MODULUS(symbols),
        tension,
    )


def en1992_block(fck: float, crushing_strain: float | None, tension: Tension) -> Concrete:
    """EN 1992-1-1 Eq. 3.19 to 3.22: eta fck over lambda of the compression zone, at eps_cu3."""
    beyond = min(max(fck - 50, 0.0), 40.0)
    usual = 2.6e-3 + 35e-3 * ((40 - beyond) / 100) ** 4 if beyond else 3.5e-3
    stress, modulus = (1 - beyond / 200) * fck, 22_000 * ((fck + 8) / 10) ** 0.3
    return _block(stress, 0.8 - beyond / 400, crushing_strain or usual, modulus, tension)


@_remember
def _block(
    stress: float, depth_share: float, crushing_strain: float, modulus: float, tension: Tension
) -> Concrete:
    """No stress, then a steep rise centred on the strain at the block's edge, then level."""
    edge = (1 - depth_share) * crushing_strain
    points = (0.0, 0.0), ((1 - _BLOCK_RISE) * edge, 0.0), ((1 + _BLOCK_RISE) * edge, stress)
    pieces = chained([*_tension_pieces(modulus, tension), *lines_through(points)])
    return Concrete(pieces, stress, crushing_strain, modulus, tension[0], crushing_strain)


def table(
    points: Sequence[tuple[float, float]],
    tension: Tension,
    branch: Sequence[tuple[float, float]] = (),
) -> Concrete:
    """Straight lines through points that start at zero; level after the last, which is crushing.

    ``branch`` holds points in tension, in order of strain, in place of ``tension``. Past its
    first point the concrete has cracked through.
    """
    peak_strain, strength = max(points, key=lambda point: point[1])
    modulus = table_modulus(points)
    if not points[1][1]:  # a stress block, which is level to the end
        peak_strain = max(strain for strain, stress in points if stress == strength)
    head, cracking, least = _tension_pieces(modulus, tension), 0.0, -tension[0]
    if branch:
        cracking, least = min(reversed(branch), key=lambda point: point[1])
        drop = [(_BRITTLE_DROP * branch[0][0], 0.0)] if branch[0][1] else []
        head = (_CRACKED, *lines_through([*drop, *branch, (0.0, 0.0)])[:-1])
    pieces = chained([*head, *lines_through(points)])
    return Concrete(pieces, strength, peak_strain, modulus, -least, points[-1][0], False, -cracking)


def table_modulus(points: Sequence[tuple[float, float]]) -> float:
    """Return the first slope; for a table that starts without stress, the steepest secant."""
    return points[1][1] / points[1][0] or max(stress / strain for strain, stress in points[1:])


def _stiffness_ratio(strength: float, peak_strain: float, modulus: float) -> float:
    ratio = modulus * peak_strain / strength
    if ratio < 1.02:
        raise InputError(
            f"Ec: {modulus:.0f} MPa must exceed the secant to the peak, "
            f"{strength / peak_strain:.0f} MPa; raise Ec or eps_c0"
        )
    return ratio


def _popovics(
    strength: float, peak_strain: float, modulus: float, ends: tuple[float, float], tension: Tension
) -> Array:
    ratio = _stiffness_ratio(strength, peak_strain, modulus)
    r = ratio / (ratio - 1)
    head = _head(modulus, tension)
    return smooth.cubic_pieces(smooth.POPOVICS, r, 0.0, float(strength), peak_strain, ends, head)


def _curve(
    curve: int,
    a: float,
    d: float,
    strength: float,
    peak_strain: float,
    end: float,
    modulus: float,
    tension: Tension,
) -> Array:
    head = _head(modulus, tension)
    return smooth.cubic_pieces(curve, a, d, float(strength), peak_strain, (end, 0.0), head)


def _head(modulus: float, tension: Tension) -> Array:
    """Return the rows of a law that lie in tension."""
    return chained(_tension_pieces(modulus, tension)) if tension[0] else _CRACKED_HEAD


def _tension_pieces(modulus: float, tension: Tension) -> Sequence[Piece]:
    strength, end = tension
    if not strength:
        return (_CRACKED,)
    cracking = strength / modulus
    end = 10 * cracking if end is None else end or _BRITTLE_DROP * cracking
    if end <= cracking:
        raise InputError(f"eps_tu: {end:g} must exceed the cracking strain, {cracking:.6f}")
    return (_CRACKED, *lines_through(((-end, 0.0), (-cracking, -strength), (0.0, 0.0)))[:-1])
