"""The checks of an existing member by EN 1998-3: chord rotation, cyclic shear, web crushing."""

from functools import partial

from rcxl.checking.choices import write_limit_state, write_member_type
from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.checking.design_code import CodeHinge
from rcxl.checking.existing import reservations, to_nominal, write_scope
from rcxl.checking.senses import Checks, check_both_senses
from rcxl.codes.en1998_1 import fields as shared_fields
from rcxl.codes.en1998_1.materials import GAMMA_C, GAMMA_S
from rcxl.codes.en1998_3 import fields, jackets, rotation, rotations, shear
from rcxl.codes.en1998_3.rotations import is_primary, jacket_of
from rcxl.equations.calculation import INPUT, SECTION_ANALYSIS, Calculation, passes
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError
from rcxl.fields.inputs import required
from rcxl.section import bilinear
from rcxl.stages.case import Case, stage

DEMAND_METHOD = DemandMethod("n2")
STATES = {"SD": "significant damage", "DL": "damage limitation", "NC": "near collapse"}
_NOTES = (
    "the shear is that of the end moments alone, with no gravity load on the span",
    "the curve is level at first yield, but the shear rises to that of the nominal moment",
    "not checked: joints, anchorage, sliding, and the member outside its hinge",
)
_WRAPPED_SHAPES = ("rect", "circle", "octagon")


def write_checks(case: Case, sheet: Calculation) -> None:
    state = write_limit_state(case, sheet, STATES)
    sheet.notes += _NOTES
    if fields.CONFIDENCE_FACTOR not in case.values:
        sheet.assumed.append("confidence_factor is taken as 1")

    def write_capacity(case: Case, sheet: Calculation) -> Checks:
        kind = _write_capacity(case, sheet)
        sheet.let(*rotation.DISPLACEMENTS, rotation.LIMITS[state])
        return partial(_check, case, sheet, state, kind)

    check_both_senses(case, sheet, DEMAND_METHOD, write_capacity)


def _check(case: Case, sheet: Calculation, state: str, kind: str) -> None:
    sheet.let(rotation.DEMAND)
    sheet.check("chord rotation", "θE", f"θ{state}", rotation.LIMIT_CLAUSES[state])
    _check_shear(case, sheet, kind)


def hinge_of(case: Case) -> CodeHinge:
    """Return the hinge: level from yield to the ultimate rotation, with nothing after it."""
    sheet = Calculation()
    kind, limits = _write_capacity(case, sheet), {}
    for state in ("DL", "SD", "NC"):
        limits[state] = max(sheet.let(rotation.LIMITS[state]) - sheet["θy"], 0.0)
    sheet.given("θE", "Chord rotation demand", sheet["θum"], "rad")
    _check_shear(case, sheet, kind)
    if not all(passes(check.ratio) for check in sheet.checks):
        sheet.doubts.append("the member fails the code's check of shear before its hinge is spent")
    plastic, warnings = limits["NC"], tuple(reservations(sheet))
    return CodeHinge(sheet.engine("My"), sheet["θy"], plastic, plastic, 0.0, limits, warnings)


def _write_capacity(case: Case, sheet: Calculation) -> str:
    kind, values, column = write_member_type(case, sheet), case.values, case.column
    write_scope(case, sheet, kind)
    for breach in rotation.RANGE.breaches(column.shape, axial_ratio=column.axial_ratio):
        sheet.doubts.append(f"{breach}: outside the range of {rotation.RANGE.method}")
    if values.get(shared_fields.STEEL_DUCTILITY_CLASS) == "A":
        sheet.doubts.append("brittle steel has lower rotations, by a rule that is not applied")
    if values.get(fields.GAMMA_EL) == 1 and fields.SECONDARY_MEMBER not in values:
        sheet.assumed.append("with gamma_el 1 the member is taken as secondary")
    if is_primary(values) and values.get(fields.GAMMA_EL, rotation.PRIMARY) < rotation.PRIMARY:
        sheet.doubts.append("gamma_el is under the code's 1.5 for a primary member")
    if jacket_of(values) and column.shape not in _WRAPPED_SHAPES:
        sheet.doubts.append(f"the rules for jackets presume a closed one, not on a {column.shape}")
    rotations.write_member(case, sheet)
    rotations.write_yield(case, sheet)
    rotations.write_ultimate(case, sheet)
    return kind


@stage
def _mean_strength(case: Case) -> float:
    """The confidence factor must not lower the moment that drives the shear.

    Every stress times CF gives CF times the moment under N/CF. That raises the moduli too, so it
    errs high, but saves building a second section. A concrete jacket's strengths have no CF.
    """
    response = case.response
    factor: float = (
        case.values.get(fields.CONFIDENCE_FACTOR, 1.0) if case.model == "en1998_3" else 1.0
    )
    if factor != 1 and jacket_of(case.values) == "concrete":
        response, factor = to_nominal(case.changed(confidence_factor=None).job), 1.0
    elif factor != 1 and case.axial:
        response = to_nominal(response.job._replace(axial=case.axial / factor))
    return factor * max(bilinear.nominal_moment(response), response.elastic_limit.moment)


def _check_shear(case: Case, sheet: Calculation, kind: str) -> None:
    values = case.values
    meaning = "Flexural strength, at mean strengths"
    sheet.given("Mm", meaning, _mean_strength(case), "kNm", SECTION_ANALYSIS)
    sheet.let(shear.DEMAND, shear.DUCTILITY)
    _write_web(case, sheet)
    _write_jacket(case, sheet)
    rules = shear.NOMINAL
    can_crush = _write_strengths(case, sheet, kind, rules)
    sheet.let(shear.CAPPED_STRENGTH if can_crush else shear.STRENGTH)
    if is_primary(values):
        rules = shear.FACTORED
        sheet.given("γelv", "γel in shear, of a primary member", shear.PRIMARY, "", shear.CLAUSE)
        for symbol, field, usual in (
            ("γc", shared_fields.GAMMA_C, GAMMA_C),
            ("γs", shared_fields.GAMMA_S, GAMMA_S),
        ):
            source = INPUT if field in values else "EN 1992-1-1 2.4.2.4"
            sheet.given(symbol, "Partial factor", values.get(field, usual), "", source)
        sheet.let(*shear.DESIGN_STRENGTHS)
        _write_strengths(case, sheet, kind, rules)
    sheet.check("shear", "VE", f"VR{rules.mark}", shear.A12)
    if can_crush:
        clause = shear.A15 if kind == "wall" else shear.A16
        name, capacity = "web crushing in shear", f"Vmax{rules.mark}"
        sheet.check(name, "VE", capacity, clause, confirmed=kind != "wall")
    if jacket_of(values) in ("steel", "frp"):  # they add to the ties, but not to the struts
        sheet.let(rules.struts)
        sheet.check("struts in shear", "VE", f"Vst{rules.mark}", shear.STRUTS, confirmed=False)


def _write_web(case: Case, sheet: Calculation) -> None:
    column, limit = case.column, case.response.elastic_limit
    depth = min(max(case.response.compressed_share(limit), 0.0), 1.0) * column.depth
    sheet.given("x", "Depth in compression at yield", depth, "mm", SECTION_ANALYSIS)
    sheet.given("ρw", "Ratio of the shear steel", column.web_ratio)
    if column.is_round:
        sheet.given("c", "Cover", column.cover, "mm")
        sheet.given("dbw", "Tie size", column.tie_diameter, "mm")
    sheet.let(shear.ROUND_AREA if column.is_round else shear.AREA, shear.STEEL_RATIO)


def _write_jacket(case: Case, sheet: Calculation) -> None:
    values, jacket = case.values, jacket_of(case.values)
    if jacket == "frp":
        strain = values.get(fields.FRP_STRAIN_LIMIT, jackets.FRP_SHEAR_STRAIN)
        source = INPUT if fields.FRP_STRAIN_LIMIT in values else "the safer of two readings"
        sheet.given("εfv", "Greatest strain of the wrap in shear", strain, "", source)
        is_usual = passes(strain / jackets.FRP_SHEAR_STRAIN)
        sheet.let(jackets.FRP_STRESS if is_usual else jackets.RAISED_FRP_STRESS, jackets.FRP_SHEAR)
    if jacket != "steel":
        return
    strength = required(
        values.get(fields.JACKET_PLATE_FY), "jacket_plate_fy", "the steel jacket's yield strength"
    )
    sheet.given("fyj", "Yield strength of the jacket", strength, "MPa")
    if fields.JACKET_STRAP_WIDTH not in values and fields.JACKET_STRAP_SPACING not in values:
        sheet.let(jackets.PLATE)
        return
    width = required(
        values.get(fields.JACKET_STRAP_WIDTH), "jacket_strap_width", "it with the straps' spacing"
    )
    spacing = required(
        values.get(fields.JACKET_STRAP_SPACING), "jacket_strap_spacing", "it with the straps' width"
    )
    if exceeds(width, spacing):
        raise InputError("jacket_strap_spacing: under the straps' width; give centre to centre")
    if not passes(2 * spacing / (2 * width + sheet["h"])):
        sheet.doubts.append("the gaps between the straps are over half the depth")
    sheet.given("bj", "Width of a strap", width, "mm")
    sheet.given("sj", "Spacing of the straps", spacing, "mm")
    sheet.let(jackets.STRAPS)


def _write_strengths(case: Case, sheet: Calculation, kind: str, rules: shear.Rules) -> bool:
    """Write VR, and return whether the web can crush first, at Vmax."""
    jacket = jacket_of(case.values)
    sheet.let(*rules.concrete, rules.round_ties if case.column.is_round else rules.ties)
    sheet.let(rules.strengths[jacket])
    if kind != "wall" and not passes(sheet["Lv"] / sheet["h"] / shear.SQUAT):
        return False
    sheet.let(rules.axial, rules.wall_crushing if kind == "wall" else rules.column_crushing)
    if jacket == "concrete":
        sheet.let(rules.jacketed_crushing)
    return True
