"""The printed steps of Yamada's column and wall."""

from rcxl.codes.aci318.walls import SHEAR
from rcxl.equations.calculation import SECTION_ANALYSIS, Calculation
from rcxl.equations.equation import Equation
from rcxl.papers.yamada import column, column_equations, cyclic_equations, wall, wall_equations
from rcxl.section import bilinear
from rcxl.stages.case import Case

_SLENDERNESS = Equation("λ", "Clear height over depth", "H/D", "", "definition")
_BURSTING_SWAY = column_equations.paper_equation("δu", "Sway at bursting", "Ry*H", "mm")
_SWAY_DUCTILITY = Equation("μ", "Sway ductility", "δu/δy", "", "definition")
_FLEXURE = Equation("Vf", "Shear at the nominal moment", "1000*Mn/a", "kN", "statics")
_LEAST = Equation("V", "Strength: the least", "MIN(Vf, r*Vn, r*Vu)", "kN", "definition")


def write_column(case: Case, sheet: Calculation) -> None:
    """Write the column's section, its class, and the equations of that class."""
    column.COLUMN.require(case)
    sheet.doubts += column.COLUMN.warnings(case)
    model, failure = column.section_in_bending(case), column.sway(case).failure
    for symbol, meaning, value, unit in (
        ("b", "Width", model.width, "mm"),
        ("D", "Depth", model.depth, "mm"),
        ("dc", "From a face to its bars", model.bar_inset, "mm"),
        ("As", "Bars in each face", model.steel_area, "mm2"),
        ("fc", "Concrete strength", model.fc, "MPa"),
        ("fy", "Yield strength", model.fy, "MPa"),
        ("εy", "Yield strain", model.yield_strain, ""),
        ("N", "Axial force", model.axial, "kN"),
        ("α", "Share of the concrete at each outer point", model.alpha, ""),
        ("H", "Clear height", column.height(case), "mm"),
        ("Lp", "Hinge length", column.hinge_length(case), "mm"),
    ):
        sheet.given(symbol, meaning, value, unit)
    sheet.let(
        *column_equations.RATIOS,
        *column_equations.SHEAR,
        *model.yielding,
        _SLENDERNESS,
        column_equations.SHORT_RATIO,
    )
    if model.axial > 0:
        sheet.let(column_equations.BUCKLING_RATIO)
    sheet.state("Class of column", column.column_class(case), "λ against λs, λb and 20")
    if failure == "shear":
        sheet.let(column_equations.SHEAR_DRIFT, _BURSTING_SWAY)
        return
    sheet.let(column_equations.YIELD_SHEAR, column_equations.YIELD_SWAY)
    if failure == "instability" and column_equations.has_second_order(model, sheet["H"]):
        sheet.let(*column_equations.SECOND_ORDER)
    if failure == "flexure" and model.n > 0:
        sheet.let(
            column_equations.CURVATURE_DUCTILITY, column_equations.ULTIMATE_SWAY, _SWAY_DUCTILITY
        )
    if not column.CYCLIC.breaches(case):
        _write_cycles(case, sheet)


def _write_cycles(case: Case, sheet: Calculation) -> None:
    """Write the steady loop, and the life in cycles if the inputs ask for it."""
    sheet.let(*cyclic_equations.YIELDING, cyclic_equations.SLIP_SHEAR)
    if case.values.cycles:
        sheet.given("NB", "Cycles to survive", case.values.cycles)
        if sheet.let(cyclic_equations.PAST_BARS) > 0:
            sheet.let(cyclic_equations.FRACTURE_CURVATURE, cyclic_equations.DUCTILITY)
    if case.values.sway_amplitude >= sheet["δyc"]:
        sheet.given("δa", "Sway amplitude", case.values.sway_amplitude, "mm")
        sheet.let(
            cyclic_equations.CURVATURE_AT, cyclic_equations.STRENGTH_LEFT, cyclic_equations.CYCLES
        )


def write_wall(case: Case, sheet: Calculation) -> None:
    """Write the wall's cracking point, its three strengths and its ultimate drift."""
    wall.WALL.require(case)
    sheet.doubts += wall.WALL.warnings(case)
    properties, span, height = case.column, wall.shear_span_of(case), column.height(case)
    for symbol, meaning, value, unit in (
        ("L", "Length", properties.depth, "mm"),
        ("t", "Thickness", properties.width, "mm"),
        ("H", "Clear height", height, "mm"),
        ("a", "Shear span", span, "mm"),
        ("hw", "Height of the whole wall", max(height, span), "mm"),
        ("fc", "Concrete strength", properties.fc, "MPa"),
        ("ρt", "Horizontal web steel ratio", properties.web_ratio, ""),
        ("fyt", "Its yield strength", properties.fyt, "MPa"),
    ):
        sheet.given(symbol, meaning, value, unit)
    opening = "1 less the opening's greater share of the length or height"
    sheet.given("r", f"Opening factor: {opening}", wall.opening_factor(case), "", "AIJ")
    moment = bilinear.nominal_moment(case.response)
    sheet.given("Mn", "Nominal moment", moment, "kNm", SECTION_ANALYSIS)
    sheet.let(
        wall_equations.CRACKING_SHEAR,
        wall_equations.CRACKING_DRIFT,
        wall_equations.SLOPE,
        wall_equations.STRUT_SHEAR,
    )
    sheet.let(_FLEXURE, *SHEAR, _LEAST, wall_equations.ULTIMATE_DRIFT)
