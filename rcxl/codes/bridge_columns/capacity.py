"""A bridge column's inputs, materials, section results and displacement capacity."""

from rcxl.codes.bridge_columns import equations as bridges
from rcxl.codes.bridge_columns.equations import Rules
from rcxl.equations.calculation import INPUT, SECTION_ANALYSIS, Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import RangeError
from rcxl.materials.confinement import HOOP_FRACTURE
from rcxl.methods.columns import shear_depth
from rcxl.section import bilinear, path
from rcxl.stages.case import Case

_ENDED_BY = {path.CONCRETE_LIMIT: "the core at εcu", path.STEEL_LIMIT: "a bar at εsuR"}


def is_solid_round(case: Case) -> bool:
    return case.outline.shape in ("circle", "octagon")


def write_member(case: Case, sheet: Calculation) -> None:
    column, hoops, given = case.column, case.hoops, sheet.given
    given("L", "Shear span, to the point of contraflexure", case.shear_span, "in")
    given("n", "Shear spans: 1 for a cantilever, 2 fixed at both ends", case.spans)
    sheet.let(bridges.LENGTH)
    given("Dmin", "Least size of the section", _least_size(case), "in")
    given("Ag", "Gross area", column.area, "in2")
    given("Aw", "Area that takes shear", column.web_area, "in2")
    given("P", "Axial load, taken as the dead load", case.axial, "kip")
    given("Ast", "Area of all the bars", column.steel_area, "in2")
    given("dbl", "Bar diameter", column.bar_diameter, "in")
    sheet.let(bridges.STEEL_RATIO)
    given("s", "Tie spacing in the hinge", hoops.spacing, "in")
    if is_solid_round(case):
        given("Asp", "Area of the hoop or spiral", hoops.area * hoops.legs / 2, "in2")
        inside = column.depth - 2 * column.cover - hoops.diameter
        given("D'", "Core diameter, to the centre of the ties", inside, "in")
        sheet.let(bridges.SPIRAL_RATIO)
    else:
        given("Av", "Area of the legs along the load", hoops.area_per_length * hoops.spacing, "in2")
        given("b", "Width of the web", column.width, "in")
        given("d", "Effective depth", shear_depth(case), "in")
        given("ρs", "Volumetric ratio of the ties", column.volumetric_ratio)


def _least_size(case: Case) -> float:
    outline = case.outline
    if case.column.is_round:
        return outline.depth
    return min(outline.depth, case.values.width if outline.shape == "box" else outline.width)


def write_materials(case: Case, sheet: Calculation, rules: Rules) -> None:
    typed, values, clause = case.given, case.values, rules.clauses.steel
    sheet.given("f'c", "Specified concrete strength", typed.fc, "ksi")
    sheet.given("fy", "Specified yield strength of the bars", typed.fy, "ksi")
    sheet.given("fyh", "The same, of the ties", values.fyt, "ksi")
    sheet.given("fye", "Expected yield strength of the bars", values.fy, "ksi", clause)
    if not sheet.printing:  # the section has the rest already
        return
    sheet.given("fue", "Expected tensile strength", values.fu, "ksi", INPUT if typed.fu else clause)
    sheet.let(rules.concrete)
    _typed_or(rules.modulus, "Ec", case, sheet)
    for symbol, meaning, name in (
        ("εsh", "Strain at which the bars harden", "eps_sh"),
        ("εsu", "Ultimate strain of the bars", "eps_su"),
        ("εsuR", "Reduced ultimate strain", "steel_strain_limit"),
    ):
        sheet.given(symbol, meaning, values.named(name), "", INPUT if name in typed else clause)
    if len(case.section.regions) > 1 and values.concrete == "mander":
        core = case.section.regions[-1].concrete
        sheet.given(
            "fyhe", "Expected yield strength of the ties", values.fyt_confinement, "ksi", clause
        )
        sheet.given("εsut", "Ultimate strain of the ties", values.eps_su_ties, "", "assumed")
        sheet.given(
            "f'cc", "Strength of the core, by Mander", core.strength, "ksi", SECTION_ANALYSIS
        )
        _typed_or(HOOP_FRACTURE, "eps_cu", case, sheet)


def _typed_or(rule: Equation, name: str, case: Case, sheet: Calculation) -> None:
    if name in case.given:
        sheet.given(rule.symbol, rule.meaning, case.given.named(name), rule.unit)
    else:
        sheet.let(rule)


def write_capacity(case: Case, sheet: Calculation, rules: Rules) -> None:
    response, given = case.response, sheet.given
    first, last = response.find(path.YIELD), response.ultimate
    if first is None or first.curvature <= 0 or first.moment <= 0:
        raise RangeError(
            "axial: under this load the bars have no first yield, on which the code's hinge rests; "
            "reduce the load, or enlarge the section"
        )
    given("My", "Moment at first yield of a bar", first.moment, "kip-in", SECTION_ANALYSIS)
    given("φy", "Curvature at first yield", first.curvature, "1/in", SECTION_ANALYSIS)
    ended = _ENDED_BY.get(int(last.cause), "the end of the section's strength")
    given("φu", f"Ultimate curvature: {ended}", last.curvature, "1/in", SECTION_ANALYSIS)
    plastic = bilinear.equal_area(response, first).yield_moment
    given("Mp", "Plastic moment, by equal areas", plastic, "kip-in", SECTION_ANALYSIS)
    length = sheet.let(rules.yielding, rules.hinge_length)
    if case.given.hinge_length:
        typed = given("Lp", "Hinge length, in place of that", case.given.hinge_length, "in")
        if typed > 1.001 * length:
            sheet.doubts.append("hinge_length is longer than the code's for a column")
    if sheet["Lp"] > sheet["L"]:
        raise RangeError("shear_span: shorter than the hinge, so no ductile column; check its unit")
    sheet.let(*rules.displacements, *rules.strengths)
