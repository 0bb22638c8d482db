"""The printed steps of Yamada's column and wall."""

from rcxl.codes.aci318 import walls as aci318
from rcxl.equations.calculation import SECTION_ANALYSIS, Calculation
from rcxl.equations.equation import Equation
from rcxl.papers.yamada import column as member
from rcxl.papers.yamada import column_equations as column
from rcxl.papers.yamada import cyclic_equations as cyclic
from rcxl.papers.yamada import wall
from rcxl.papers.yamada import wall_equations as strut
from rcxl.section import bilinear
from rcxl.stages.case import Case

_SLENDERNESS = Equation("λ", "Clear height over depth", "H/D", "", "definition")
_BURSTING_SWAY = column.rule("δu", "Sway at bursting", "Ry*H", "mm")
_SWAY_DUCTILITY = Equation("μ", "Sway ductility", "δu/δy", "", "definition")
_FLEXURE = Equation("Vf", "Shear at the nominal moment", "1000*Mn/a", "kN", "statics")
_LEAST = Equation("V", "Strength: the least", "MIN(Vf, r*Vn, r*Vu)", "kN", "definition")


def write_column(case: Case, sheet: Calculation) -> None:
    member.COLUMN.require(case)
    sheet.doubts += member.COLUMN.warnings(case)
    found, failure = member.bent_section(case), member.sway(case).failure
    for symbol, meaning, value, unit in (
        ("b", "Width", found.width, "mm"),
        ("D", "Depth", found.depth, "mm"),
        ("dc", "From a face to its bars", found.bar_inset, "mm"),
        ("As", "Bars in each face", found.steel_area, "mm2"),
        ("fc", "Concrete strength", found.fc, "MPa"),
        ("fy", "Yield strength", found.fy, "MPa"),
        ("εy", "Yield strain", found.yield_strain, ""),
        ("N", "Axial force", found.axial, "kN"),
        ("α", "Share of the concrete at each outer point", found.alpha, ""),
        ("H", "Clear height", member.height(case), "mm"),
        ("Lp", "Hinge length", member.hinge_length(case), "mm"),
    ):
        sheet.given(symbol, meaning, value, unit)
    sheet.let(*column.RATIOS, *column.SHEAR, *found.yielding, _SLENDERNESS, column.SHORT_RATIO)
    if found.axial > 0:
        sheet.let(column.BUCKLING_RATIO)
    sheet.state("Class of column", member.kind(case), "λ against λs, λb and 20")
    if failure == "shear":
        sheet.let(column.SHEAR_DRIFT, _BURSTING_SWAY)
        return
    sheet.let(column.YIELD_SHEAR, column.YIELD_SWAY)
    if failure == "instability" and column.has_second_order(found, sheet["H"]):
        sheet.let(*column.SECOND_ORDER)
    if failure == "flexure" and found.n > 0:
        sheet.let(column.CURVATURE_DUCTILITY, column.ULTIMATE_SWAY, _SWAY_DUCTILITY)
    if not member.CYCLIC.breaches(case):
        _write_cycles(case, sheet)


def _write_cycles(case: Case, sheet: Calculation) -> None:
    sheet.let(*cyclic.YIELDING, cyclic.SLIP_SHEAR)
    if case.values.cycles:
        sheet.given("NB", "Cycles to survive", case.values.cycles)
        if sheet.let(cyclic.PAST_BARS) > 0:
            sheet.let(cyclic.FRACTURE_CURVATURE, cyclic.DUCTILITY)
    if case.values.sway_amplitude >= sheet["δyc"]:
        sheet.given("δa", "Sway amplitude", case.values.sway_amplitude, "mm")
        sheet.let(cyclic.CURVATURE_AT, cyclic.STRENGTH_LEFT, cyclic.CYCLES)


def write_wall(case: Case, sheet: Calculation) -> None:
    wall.WALL.require(case)
    sheet.doubts += wall.WALL.warnings(case)
    plain, span, height = case.column, wall.shear_span_of(case), member.height(case)
    for symbol, meaning, value, unit in (
        ("L", "Length", plain.depth, "mm"),
        ("t", "Thickness", plain.width, "mm"),
        ("H", "Clear height", height, "mm"),
        ("a", "Shear span", span, "mm"),
        ("hw", "Height of the whole wall", max(height, span), "mm"),
        ("fc", "Concrete strength", plain.fc, "MPa"),
        ("ρt", "Horizontal web steel ratio", plain.web_ratio, ""),
        ("fyt", "Its yield strength", plain.fyt, "MPa"),
    ):
        sheet.given(symbol, meaning, value, unit)
    opening = "1 less the opening's greater share of the length or height"
    sheet.given("r", f"Opening factor: {opening}", wall.opening_factor(case), "", "AIJ")
    moment = bilinear.nominal_moment(case.response)
    sheet.given("Mn", "Nominal moment", moment, "kNm", SECTION_ANALYSIS)
    sheet.let(strut.CRACKING_SHEAR, strut.CRACKING_DRIFT, strut.SLOPE, strut.STRUT_SHEAR)
    sheet.let(_FLEXURE, *aci318.SHEAR, _LEAST, strut.ULTIMATE_DRIFT)
