"""A column's shear strength by Eq. 10-3, for the methods that presume that it yields first."""

from collections.abc import Iterator
from contextlib import suppress

from rcxl.codes.asce41 import columns
from rcxl.equations.calculation import worked
from rcxl.errors import RcxlError
from rcxl.methods.columns import flexural_shear, shear_depth
from rcxl.stages.case import Case


def shear_strength(
    *,
    fc: float,
    area: float,
    axial: float,
    shear_span: float,
    effective_depth: float,
    tie_area_per_length: float,
    tie_spacing: float,
    fyt: float,
) -> float:
    """Return a column's VColOE, in N, mm and MPa: its shear strength before any loss.

    Ties count in full up to s/d = 0.75 and not at all from 1. 160000 + 0.4 x 60000:

    >>> round(shear_strength(fc=25, area=100_000, axial=750_000, shear_span=750,
    ...     effective_depth=300, tie_area_per_length=0.5, tie_spacing=270, fyt=400))
    184000
    """
    symbols = {"f'c": fc, "Ag": area, "N": axial / 1e3, "Lv": shear_span, "d": effective_depth}
    symbols |= {"ρt": tie_area_per_length, "bw": 1.0, "s": tie_spacing, "fyt": fyt}
    return worked(symbols, columns.TIES, *columns.SHEAR)


def shear_comes_first(case: Case) -> Iterator[str]:
    """Yield a warning if a column would reach its shear strength before its nominal moment."""
    with suppress(RcxlError):
        if case.column.shape != "wall" and (ratio := flexural_shear(case) / _strength_of(case)) > 1:
            yield (
                f"the nominal moment needs {ratio:.2f} times the ASCE 41 shear strength, so the"
                " column may fail in shear before it yields"
            )


def _strength_of(case: Case) -> float:
    column = case.column
    return shear_strength(
        fc=column.fc,
        area=column.area,
        axial=column.axial,
        shear_span=case.shear_span,
        effective_depth=shear_depth(case),
        tie_area_per_length=column.tie_area_per_length,
        tie_spacing=column.tie_spacing,
        fyt=column.fyt,
    )
