"""The declaration of Yamada's column. A sway is over the whole clear height."""

from collections.abc import Callable
from typing import Any

import numpy as np

from rcxl.errors import NotReachedError
from rcxl.kernels.jit import Array
from rcxl.member.storey import with_rows
from rcxl.methods.calls import MEMBER, Example, call, findings_table
from rcxl.methods.declaration import Compared, Method
from rcxl.methods.samples import MEDIUM_COLUMN
from rcxl.papers.yamada import column, column_equations, cyclic_equations
from rcxl.papers.yamada.column import height, require_finite, section, section_in_bending, sway
from rcxl.papers.yamada.curves import corners, in_units
from rcxl.papers.yamada.steps import write_column
from rcxl.stages.case import Case
from rcxl.stages.result import Result


def _one_way_result(name: str, kind: str, help: str, get: Callable[[Case], float | str]) -> Result:
    return column.COLUMN.result(f"yamada_{name}", kind, help, get)


def _cyclic_result(name: str, kind: str, help: str, get: Callable[[Case], float]) -> Result:
    return column.CYCLIC.result(f"yamada_{name}", kind, help, get)


def _buckling_ratio(case: Case) -> float:
    if case.axial <= 0:
        raise NotReachedError("with no compression the column does not buckle")
    return column_equations.buckling_ratio(section_in_bending(case))


def _cyclic_ductility(case: Case) -> float:
    hinge, cycles = column.hinge_length(case), column.required_cycles(case)
    return require_finite(cyclic_equations.ductility(section(case), height(case), hinge, cycles))


_RESULTS = (
    _one_way_result(
        "class",
        "text",
        "`short`, `medium` or `long`, by H/D and the two critical ratios.",
        column.column_class,
    ),
    _one_way_result(
        "strength",
        "force",
        "Lateral strength of the column in its own class.",
        lambda c: sway(c).strength,
    ),
    _one_way_result(
        "ultimate_sway",
        "length",
        "Sway at which the column fails, in its own class.",
        lambda c: require_finite(sway(c).ultimate),
    ),
    _one_way_result(
        "sway_ductility",
        "number",
        "That over the sway at which it reaches its strength; 1 if short or long.",
        lambda c: require_finite(sway(c).ultimate) / sway(c).elastic,
    ),
    _one_way_result(
        "short_ratio",
        "number",
        "First critical H/D, below which shear comes before yield (Eq. 21, 22).",
        lambda c: column_equations.short_ratio(section_in_bending(c)),
    ),
    _one_way_result(
        "long_ratio",
        "number",
        "Second critical H/D: the paper's 20, or the buckling ratio if that is less.",
        lambda c: min(
            column_equations.LONG_RATIO, column_equations.buckling_ratio(section_in_bending(c))
        ),
    ),
    _one_way_result(
        "buckling_ratio",
        "number",
        "H/D at which the axial load alone buckles the column (derived).",
        _buckling_ratio,
    ),
    _one_way_result(
        "shear_strength",
        "force",
        "Shear at which a short column bursts (Eq. 1).",
        lambda c: column_equations.shear_strength(section(c)),
    ),
    _one_way_result(
        "shear_drift",
        "ratio",
        "Drift at which a short column bursts (Eq. 2).",
        lambda c: column_equations.shear_drift(section(c)),
    ),
    _one_way_result(
        "yield_moment",
        "moment",
        "Yield moment (Eq. 7, 9).",
        lambda c: column_equations.yield_moment(section_in_bending(c)),
    ),
    _one_way_result(
        "yield_curvature",
        "curvature",
        "Yield curvature (Eq. 8, 10).",
        lambda c: column_equations.yield_curvature(section_in_bending(c)),
    ),
    _one_way_result(
        "yield_shear",
        "force",
        "Shear when both ends of a medium column yield (Eq. 5).",
        lambda c: column_equations.yield_shear(section_in_bending(c), height(c)),
    ),
    _one_way_result(
        "yield_sway",
        "length",
        "Sway when both ends of a medium column yield (Eq. 6).",
        lambda c: column_equations.yield_sway(section_in_bending(c), height(c)),
    ),
    _one_way_result(
        "curvature_ductility",
        "number",
        "Curvature ductility under one-way sway (Eq. 17).",
        lambda c: require_finite(column_equations.curvature_ductility(section_in_bending(c))),
    ),
    _cyclic_result(
        "slip_shear",
        "force",
        "Shear while the loop slips (Eq. 12, 15); negative if the load alone closes the cracks.",
        lambda c: cyclic_equations.slip_shear(section(c), height(c)),
    ),
    _cyclic_result(
        "cyclic_yield_sway",
        "length",
        "Yield sway of the steady loop (Eq. 13, 16).",
        lambda c: cyclic_equations.yield_sway(section(c), height(c)),
    ),
    _cyclic_result(
        "fracture_curvature",
        "curvature",
        "Curvature amplitude that fractures the column in `cycles` (Eq. 19).",
        lambda c: require_finite(
            cyclic_equations.fracture_curvature(section(c), column.required_cycles(c))
        ),
    ),
    _cyclic_result(
        "cyclic_ductility",
        "number",
        "Sway ductility that fractures the column in `cycles` (Eq. 20).",
        _cyclic_ductility,
    ),
    _cyclic_result(
        "cycles_to_fracture",
        "number",
        "Cycles survived at `sway_amplitude` (Eq. 19); 0 if not even one.",
        column.cycles_to_fracture,
    ),
)


@call(
    "RC_YAMADA_COLUMN",
    MEMBER,
    example=Example(
        (MEDIUM_COLUMN,), 440.0, "by hand, Eq. 5 and 7: 2 x 3750 x 0.4 x 0.44/3", cell=(3, 2)
    ),
    returns_array=True,
)
def yamada_column(inputs: Case) -> list[list[Any]]:
    """All that Yamada (1984) gives for a column fixed at both ends: its class, strength, sways,
    ductility and life in cycles. A header and 19 rows of result, value, unit, status and notes.

    RC_RESULT gives any one of them by its name. The statuses are those of RC_METHODS.
    """
    return findings_table(inputs, _RESULTS)


@call(
    "RC_YAMADA_CURVE",
    MEMBER,
    example=Example(
        ((*MEDIUM_COLUMN, ("points", 3.0)),),
        44.78,
        "by hand, Eq. 6, 13 and 17: 12.79 + 500 x 2.5 x 8.529e-6 x 3000",
        cell=(3, 1),
    ),
    returns_array=True,
)
def yamada_curve(inputs: Case) -> Array:
    """A column's or a wall's curve under one-way sway, by Yamada (1984): `points` rows of sway and
    shear, through each corner, up to failure.
    """
    sway, shear = np.array(corners(inputs)[0]).T
    return in_units(inputs, np.column_stack(with_rows(sway, shear, inputs.points)))


@call(
    "RC_YAMADA_LOOP",
    MEMBER,
    example=Example(
        ((*MEDIUM_COLUMN, ("sway_amplitude", 45.0)),),
        -40.0,
        "by hand, Eq. 12 and 15: 2 x 3750 x 0.4 x 0.04/3",
        cell=(3, 2),
    ),
    returns_array=True,
)
def yamada_loop(inputs: Case) -> Array:
    """A medium column's steady hysteresis loop at the block's `sway_amplitude`, by Yamada (1984):
    11 rows of sway and shear, the last the same as the first.
    """
    return in_units(inputs, column.loop(inputs))


YAMADA_COLUMN = Method(
    name="yamada",
    label="Yamada",
    source="Yamada (1984), the column",
    scopes=(column.COLUMN, column.CYCLIC),
    results=_RESULTS,
    compared={
        "yamada_strength": Compared("lateral strength"),
        "yamada_yield_sway": Compared("drift at yield", height),
        "yamada_ultimate_sway": Compared("ultimate drift", height),
        "yamada_sway_ductility": Compared("displacement ductility"),
        "yamada_class": Compared("column class"),
    },
    calls=(yamada_column, yamada_curve, yamada_loop),
    write_steps=write_column,
)
