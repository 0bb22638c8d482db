"""A medium column under cycles of constant amplitude, for 0 < n <= alpha.

The examples use the column of ``column_equations``, 3000 high with hinges 500 long.

>>> from rcxl.papers.yamada.column_equations import EXAMPLE
>>> round(yield_sway(EXAMPLE, 3000), 1)
15.0
"""

from math import inf

from rcxl.papers.yamada.column_equations import (
    CRUSHING_STRAIN,
    ThreePointSection,
    paper_equation,
    yield_shear,
)

YIELDING = (
    paper_equation("φyc", "Yield curvature in the steady loop", "εy/(e1*D)", "1/mm", "16"),
    paper_equation("δyc", "Yield sway in the steady loop", "H^2*φyc/6", "mm", "13"),
)
SLIP_SHEAR = paper_equation(
    "Vs", "Shear while the cracks close", "2*fc*b*D^2*e1*(2*β - n)/H/1000", "kN", "12, 15"
)
# The concrete's strength falls to nothing in 10^8 cycles, Fig. 7. These stand for Eq. 19.
PAST_BARS = paper_equation(
    "xc", "Compressed depth past the bars, over D", "n/(1 - LOG(NB)/8) - d1", ""
)
FRACTURE_CURVATURE = paper_equation(
    "φa", "Curvature that fractures in NB cycles", f"{CRUSHING_STRAIN}/(D*xc)", "1/mm"
)
DUCTILITY = paper_equation(
    "μc", "Sway ductility for NB cycles", "MAX(1 + Lp*(φa - φyc)*H/δyc, 1)", "", "20"
)
CURVATURE_AT = paper_equation(
    "φs", "Curvature at the sway amplitude", "φyc + (δa - δyc)/(Lp*H)", "1/mm", "13"
)
STRENGTH_LEFT = paper_equation(
    "γ", "Share of the concrete's strength needed", f"n/({CRUSHING_STRAIN}/(φs*D) + d1)", ""
)
CYCLES = paper_equation(
    "Nf", "Cycles to fracture", "IF(γ <= 1.000000000001, 10^(8*(1 - γ)), 0)", ""
)


def yield_sway(column: ThreePointSection, height: float) -> float:
    """Return the yield sway of the steady loop (Eq. 13 and 16)."""
    return column.value(*YIELDING, H=height)


def slip_shear(column: ThreePointSection, height: float) -> float:
    """Return the shear that the bars carry while the cracks close.

    It is negative if the load closes them unaided. 2 x 3750 x 0.4 x 0.04/3:

    >>> from rcxl.papers.yamada.column_equations import EXAMPLE
    >>> round(slip_shear(EXAMPLE, 3000) / 1e3, 1)
    40.0
    """
    return column.value(SLIP_SHEAR, H=height)


def curvature_at(
    column: ThreePointSection, height: float, hinge_length: float, sway: float
) -> float:
    """Return the curvature amplitude of a sway amplitude."""
    return column.value(*YIELDING, CURVATURE_AT, H=height, Lp=hinge_length, δa=sway)


def fracture_curvature(column: ThreePointSection, cycles: float) -> float:
    """Return φa; infinite while the compressed zone stops short of the bars. 0.004/(500 x 0.16667):

    >>> from rcxl.papers.yamada.column_equations import EXAMPLE
    >>> round(fracture_curvature(EXAMPLE, 100) * 1e6, 1)
    48.0
    """
    past_bars = column.value(PAST_BARS, NB=cycles)
    return column.value(FRACTURE_CURVATURE, xc=past_bars) if past_bars > 0 else inf


def cycles_to_fracture(column: ThreePointSection, curvature: float) -> float:
    """Return NB at a curvature amplitude; 0 if no cycle is completed.

    >>> from rcxl.papers.yamada.column_equations import EXAMPLE
    >>> round(cycles_to_fracture(EXAMPLE, 48e-6), 6)
    100.0
    """
    return column.value(STRENGTH_LEFT, CYCLES, φs=curvature)


def ductility(
    column: ThreePointSection, height: float, hinge_length: float, cycles: float
) -> float:
    """Return the sway ductility at fracture. 1 + 500 x 38e-6 x 3000/15:

    >>> from rcxl.papers.yamada.column_equations import EXAMPLE
    >>> round(ductility(EXAMPLE, 3000, 500, 100), 3)
    4.8
    """
    curvature = fracture_curvature(column, cycles)
    return column.value(*YIELDING, DUCTILITY, H=height, Lp=hinge_length, φa=curvature)


def loop(column: ThreePointSection, height: float, amplitude: float) -> list[tuple[float, float]]:
    """Return the 11 corners, sway and shear, of the steady loop from +amplitude round to it.

    Derived, since the paper draws it: two bars, elastic then plastic, beside concrete that is rigid
    in compression. That model also gives Eq. 14 to 16. The amplitude is at least the yield sway.

    >>> from rcxl.papers.yamada.column_equations import EXAMPLE
    >>> [(round(x, 1), round(v / 1e3)) for x, v in loop(EXAMPLE, 3000, 45)[:6]]
    [(45, 440), (32.5, 40), (27.5, -40), (-2.5, -40), (-15.0, -440), (-45, -440)]
    """
    elastic = yield_sway(column, height)
    strength, slip = yield_shear(column, height), slip_shear(column, height)
    # The share of a bar's unloading during which the far crack stays shut.
    held = min(column.n / (2 * column.symbols["β"]), 1.0)
    half = [
        (amplitude, strength),
        (amplitude - held * elastic, abs(slip)),
        (amplitude - (2 - held) * elastic if slip > 0 else 0.0, -slip),
        ((held - 1) * elastic, -abs(slip)),
        (-elastic, -strength),
    ]
    return [*half, *((-sway, -shear) for sway, shear in half), half[0]]
