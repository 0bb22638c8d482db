"""The check of an existing member by ASCE 41-17's nonlinear acceptance criteria."""

from collections.abc import Iterator
from functools import partial

from rcxl.checking.choices import write_limit_state, write_member_type
from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.checking.design_code import CodeHinge
from rcxl.checking.existing import reservations, write_factor, write_scope
from rcxl.checking.senses import Checks, check_both_senses
from rcxl.codes.aci318 import walls as aci_wall
from rcxl.codes.asce41 import columns, fields, tables
from rcxl.codes.asce41 import general as hinge
from rcxl.codes.asce41.hinges import flexural_twin, write_hinge
from rcxl.equations.calculation import Calculation, passes
from rcxl.stages.case import Case

DEMAND_METHOD = DemandMethod("coefficient")
STATES = {"LS": "life safety", "IO": "immediate occupancy", "CP": "collapse prevention"}
_NOTES = (
    "fc, fy and fyt are taken as expected strengths",
    "the shear is that of the end moments alone, with no gravity load on the span",
    "not checked: joints, embedment in them, sliding, and axial load as a force-controlled action",
)
_SHAPES = {"beam": ("rect", "tee", "i"), "wall": ("wall", "rect", "tee", "i")}
_GREATEST_BEAM_LOAD = 0.1
_SQUAT_WALL = 1.5  # height over length, up to which shear is expected to govern


def write_checks(case: Case, sheet: Calculation) -> None:
    state = write_limit_state(case, sheet, STATES)
    sheet.notes += _NOTES
    if fields.KNOWLEDGE_FACTOR not in case.values:
        sheet.assumed.append("knowledge_factor is taken as 1")

    def write_capacity(case: Case, sheet: Calculation) -> Checks:
        kind, table = _write_capacity(case, sheet)
        sheet.let(*hinge.DISPLACEMENTS)
        return partial(_check, case, sheet, state, kind, table)

    check_both_senses(case, sheet, DEMAND_METHOD, write_capacity)


def _check(case: Case, sheet: Calculation, state: str, kind: str, table: str) -> None:
    if kind != "wall":
        sheet.let(columns.DEGRADED if kind == "column" else tables.UNDEGRADED)
    if table == tables.SHEAR_WALLS:
        sheet.let(hinge.DRIFT, hinge.ACCEPTED_DRIFT[state])
        sheet.check("drift in shear", "θD", "θlim", table)
    else:
        sheet.let(hinge.DEMAND, hinge.ACCEPTED[state])
        sheet.check("plastic rotation", "θp", "θlim", table)
        # The same limit, but its ratio shows a demand that is still elastic.
        sheet.let(hinge.DRIFT, hinge.ACCEPTED_TOTAL)
        sheet.check("total rotation", "θD", "θtot", table)
        if sheet["θp"] > 0 and not passes(sheet["VyE"] / sheet["V0"]):
            sheet.doubts.append(
                "the member fails in shear before it yields, and the demand is past that"
            )
    if table in tables.BRITTLE:
        _check_twin(case, sheet, state, kind)


def _check_twin(case: Case, sheet: Calculation, state: str, kind: str) -> None:
    """Some rows for shear or laps allow more than those for flexure; a weakness must not gain."""
    twin, table = flexural_twin(case, sheet, kind)
    for symbol, meaning in (("θy", "Chord rotation at yield"), (f"θ{state}", "Plastic limit")):
        sheet.given(f"{symbol}f", f"{meaning}, if flexure governed", twin[symbol], "rad", table)
    accepted = sheet.let(hinge.ACCEPTED_IN_FLEXURE[state])
    if kind != "wall" or not passes(sheet["hw"] / sheet["L"] / _SQUAT_WALL):
        sheet.check("rotation as if flexure governed", "θD", "θf", f"{table}; rcxl's own limit")
    elif not passes(sheet["θD"] / accepted) and passes(sheet["VyE"] / _strongest_web(sheet)):
        sheet.doubts.append(
            f"with more web steel flexure would govern, and the wall would fail by {tables.WALLS}"
        )


def _strongest_web(sheet: Calculation) -> float:
    return aci_wall.SHEAR[-1](sheet.symbols | {"ρt": 1.0})


def hinge_of(case: Case) -> CodeHinge:
    """Return the hinge. Its limits include the knowledge factor; a, b and c do not."""
    sheet = Calculation()
    _write_capacity(case, sheet)
    limits = {state: sheet.let(rule) for state, rule in hinge.ACCEPTED.items()}
    if not passes(sheet["VyE"] / sheet["V0"]):
        sheet.doubts.append("shear governs, so the yield moment is that of the shear strength")
    a, b, c, warnings = sheet["a"], sheet["b"], sheet["c"], tuple(reservations(sheet))
    return CodeHinge(sheet.engine("My"), sheet["θy"], a, b, c, limits, warnings)


def breaches(case: Case, kind: str) -> list[str]:
    """Return each limit of its table that the member breaks."""
    column = case.column
    if kind == "column":
        ratios = {"web_ratio": column.web_ratio, "axial_ratio": column.axial_ratio}
        return columns.RANGE.breaches(column.shape, **ratios)
    found = [] if column.shape in _SHAPES[kind] else [f"a {kind} has no shape {column.shape}"]
    most = tables.GREATEST_WALL_LOAD if kind == "wall" else _GREATEST_BEAM_LOAD
    if not passes(column.axial_ratio / most):
        found.append(f"axial_ratio {column.axial_ratio:.3g} is above a {kind}'s {most:g}")
    if column.axial < 0:
        found.append("the axial load is a tension")
    if kind == "wall" and not passes(tables.LEAST_WALL_STEEL / max(column.web_ratio, 1e-9)):
        found.append("a wall with a web_ratio under 0.15% is force-controlled")
    return found


def uncovered(case: Case) -> Iterator[str]:
    """Yield what the tables take no account of."""
    if case.values.bar_surface == "plain":
        yield "the tables of ASCE 41 are for deformed bars, not plain ones"
    if case.values.jacket_thickness:
        yield "the tables of ASCE 41 have no rules for a jacket; assess it by en1998_3"


def _write_capacity(case: Case, sheet: Calculation) -> tuple[str, str]:
    kind = write_member_type(case, sheet)
    write_scope(case, sheet, kind)
    sheet.doubts += [f"{it}: outside the tables of ASCE 41" for it in breaches(case, kind)]
    sheet.doubts += uncovered(case)
    table = write_hinge(case, sheet, kind)
    most = tables.GREATEST_SHEAR_WALL_LOAD if table == tables.SHEAR_WALLS else columns.GREATEST_LOAD
    if not passes(sheet["n"] / most):
        sheet.doubts.append(f"above an axial ratio of {most:g} the member is force-controlled")
    write_factor(case, sheet, "κ", fields.KNOWLEDGE_FACTOR)
    return kind, table
