"""10.3.1.2: the parameters a, b and c, the limits IO, LS and CP, and the tables that give them.

Between a table's rows, ``u`` is the place from light to heavy steel or load, and ``w`` from low to
high shear. Each runs from 0 to 1.

>>> place_between_rows("w", of="v", low=3, high=6, source="")({"v": 4.5})
0.5
"""

from dataclasses import dataclass
from typing import NamedTuple

from rcxl.equations.calculation import passes
from rcxl.equations.equation import Equation
from rcxl.stages.case import Case

GREATEST_LOAD = 0.7  # axial ratio, above which any member is force-controlled

_MEANINGS = {
    "a": "Plastic rotation at the loss of lateral strength",
    "b": "Plastic rotation at the loss of gravity support",
    "c": "Residual strength ratio",
    "θIO": "Plastic rotation limit, IO",
    "θLS": "Plastic rotation limit, LS",
    "θCP": "Plastic rotation limit, CP",
}
_BETWEEN_ROWS = (
    "(1 - u)*((1 - w)*{light_low} + w*{light_high}) + u*((1 - w)*{heavy_low} + w*{heavy_high})"
)


@dataclass(frozen=True, kw_only=True)
class HingeTable:
    """A table, or the part of one, that governs a member."""

    source: str
    is_brittle: bool = False  # a beam's or wall's rows for shear or laps
    is_total_drift: bool = False  # its limits include the drift at yield
    greatest_load: float = GREATEST_LOAD


@dataclass(frozen=True, kw_only=True)
class TabulatedHinge(HingeTable):
    """A table of numbers, with the equations that read a member's parameters from it."""

    equations: tuple[Equation, ...]


class HingeRow(NamedTuple):
    """A row of a table. All but c are plastic rotations, in radians."""

    a: float
    b: float
    c: float
    IO: float
    LS: float
    CP: float

    def by_symbol(self) -> dict[str, float]:
        """Return the row's numbers by the symbols under which they print."""
        return dict(zip(_MEANINGS, self, strict=True))


def parameter(symbol: str, expression: str, source: str, remark: str = "") -> Equation:
    """Return the equation of a, b, c, θIO, θLS or θCP. ``remark`` ends its printed meaning."""
    unit = "" if symbol == "c" else "rad"
    return Equation(symbol, _MEANINGS[symbol] + remark, expression, unit, source)


def one_row(source: str, row: HingeRow, *, is_brittle: bool) -> TabulatedHinge:
    """Return a table of one row."""
    equations = (parameter(symbol, str(it), source) for symbol, it in row.by_symbol().items())
    return TabulatedHinge(source=source, equations=tuple(equations), is_brittle=is_brittle)


def four_rows(
    source: str,
    *,
    light_low_shear: HingeRow,
    light_high_shear: HingeRow,
    heavy_low_shear: HingeRow,
    heavy_high_shear: HingeRow,
) -> TabulatedHinge:
    """Return a table that is read between its four rows, by u and w."""

    def between_rows(symbol: str) -> Equation:
        corners = {
            "light_low": light_low_shear.by_symbol()[symbol],
            "light_high": light_high_shear.by_symbol()[symbol],
            "heavy_low": heavy_low_shear.by_symbol()[symbol],
            "heavy_high": heavy_high_shear.by_symbol()[symbol],
        }
        first, *others = dict.fromkeys(corners.values())
        return parameter(symbol, _BETWEEN_ROWS.format(**corners) if others else str(first), source)

    return TabulatedHinge(source=source, equations=tuple(map(between_rows, _MEANINGS)))


def place_between_rows(symbol: str, *, of: str, low: float, high: float, source: str) -> Equation:
    """Return the equation of a weight for interpolating between two rows of a table.

    It rises from 0 to 1 as the symbol ``of`` goes from ``low`` to ``high``.
    """
    expression = f"MIN(MAX(({of} - {low})/({high} - {low}), 0), 1)"
    return Equation(symbol, f"Place of {of} between the rows", expression, "", source)


def shear_stress(*, depth: str, source: str) -> Equation:
    """Return the equation of v, by which the tables list their rows, over bw times ``depth``."""
    expression = f"12043*VyE/(bw*{depth}*SQRT(f'c))"  # 1000 N a kN, by the root of 145 psi a MPa
    return Equation("v", "Shear stress over √f'c, in psi", expression, "", source)


def shape_and_load_breaches(
    case: Case, kind: str, shapes: tuple[str, ...], greatest_load: float
) -> list[str]:
    """Return how a beam's or wall's shape and axial load lie outside its table."""
    column = case.column
    found = [] if column.shape in shapes else [f"a {kind} has no shape {column.shape}"]
    if not passes(column.axial_ratio / greatest_load):
        found.append(f"axial_ratio {column.axial_ratio:.3g} is above a {kind}'s {greatest_load:g}")
    if column.axial < 0:
        found.append("the axial load is a tension")
    return found
