"""The checks of a column in a special moment frame."""

from collections.abc import Iterator

from rcxl.checking.choices import member_type
from rcxl.checking.demands.greatest import is_given
from rcxl.checking.existing import is_symmetric
from rcxl.checking.held_bars import UNCOUNTED, bar_sizes, faces_of
from rcxl.checking.new_work import departures, refuse_limit_state, stipulate
from rcxl.codes.aci318 import columns
from rcxl.codes.aci318.columns import AMOUNT, HELD, SHEAR, SIZE, SPACING, STEEL, Edition
from rcxl.codes.aci318.probable import probable_moment
from rcxl.equations.calculation import Calculation
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError
from rcxl.fields.inputs import required
from rcxl.section import geometry
from rcxl.stages.case import Case

_NOTES = (
    "the shear is that of both ends at their probable moment, in this plane and under this one "
    "load; check each load case, and the other plane",
    "not checked: strength in bending and compression, strong column and weak beam, joints, bond, "
    "and the ties beyond lo",
)
_SHAPES = ("rect", "circle", "octagon")
_SUPPORT = "ACI 318 25.7.2"


def write_checks(case: Case, sheet: Calculation) -> None:
    refuse_limit_state(case, "DE", "design earthquake")
    if case.outline.shape not in _SHAPES:
        raise InputError(
            f"shape: aci318 checks a column that is {' or '.join(_SHAPES)}, not "
            f"{case.outline.shape}; change it, or design_code"
        )
    is_loaded = case.values.axial is not None or case.values.axial_ratio is not None
    kind = case.values.member_type or ("column" if is_loaded else member_type(case))
    if kind != "column":
        raise InputError(
            f"member_type: aci318 checks no {kind}; for a column, say so and give its axial load"
        )
    required(case.values.ties, "ties", "the bar and spacing in the hinge")
    code = columns.INCH_POUND if case.system == "US" else columns.METRIC
    sheet.notes += _NOTES
    if is_given(case.values):
        sheet.assumed.append("the checks of aci318 do not depend on the demand")
    _write_member(case, sheet, code)
    sheet.doubts += _outside(case, sheet, code)
    is_strong = exceeds(sheet["f'c"], code.limits.strong_concrete)
    is_heavy = is_strong or exceeds(sheet["n"], columns.HEAVY_LOAD)
    sheet.let(code.confining, *([code.strength_factor] if is_heavy else []))
    (_check_hoops if case.column.is_round else _check_ties)(case, sheet, code, is_heavy)
    sheet.check("tie spacing", "s", "smax", SPACING)
    _check_proportions(case, sheet, code)
    if case.values.shear_span or case.values.clear_height:
        _check_shear(case, sheet, code)
    else:
        sheet.missing.append("shear_span: missing; give half the clear height, for the shear")


def _outside(case: Case, sheet: Calculation, code: Edition) -> Iterator[str]:
    values = case.values
    yield from departures(case)
    if values.axial is None and values.axial_ratio is None:
        yield "no axial load is given; give the factored load"
    if sheet["fy"] > code.limits.grade_80:
        yield "a special moment frame allows no bars above Grade 80"


def _write_member(case: Case, sheet: Calculation, code: Edition) -> None:
    column, given, (length, area, stress, force, _) = case.column, sheet.given, code.units
    given("f'c", "Specified concrete strength", column.fc, stress)
    strongest = max(layer.steel.yield_strength for layer in case.section.layers)
    given("fy", "Specified yield strength of the bars", strongest, stress)
    given("fyt", "The same, of the ties", column.fyt, stress)
    given("Pu", "Factored axial load", case.axial, force)
    given("bw", "Width", column.width, length)
    given("h", "Depth", column.depth, length)
    given("hmin", "Least size", min(column.width, column.depth), length)
    given("Ag", "Gross area", column.area, area)
    given("Ast", "All the bars", column.steel_area, area)
    given("db", "Smallest bar", min(bar_sizes(case.cage.rows)), length)
    given("s", "Tie spacing", column.tie_spacing, length)
    given("Av", "Legs along the load", case.hoops.legs * case.hoops.area, area)
    most = 6.0 if sheet["fy"] <= code.limits.grade_60 else 5.0
    given("kb", "Widest spacing in bar sizes, for this grade", most, "", SPACING)
    sheet.let(code.axial)


def _check_hoops(case: Case, sheet: Calculation, code: Edition, is_heavy: bool) -> None:
    column, length = case.column, code.units.length
    sheet.given("Dc", "Core, to the outside of the ties", column.depth - 2 * column.cover, length)
    sheet.let(code.round_core, columns.SPIRAL_NEEDED_HEAVY if is_heavy else columns.SPIRAL_NEEDED)
    sheet.let(columns.SPIRAL_PROVIDED, code.round_spacing)
    sheet.check("confinement", "ρreq", "ρs", AMOUNT)
    if case.values.tie_type == "spiral":
        sheet.given("sc", "Clear pitch", column.tie_spacing - column.tie_diameter, length)
        sheet.limit("clear pitch", "sc", "ACI 318 25.7.3.1", most=code.limits.spiral_gap)
    elif not case.values.tie_type:
        sheet.assumed.append("tie_type is taken as hoop")
    if bars := sum(row.bars for row in case.cage.rows):
        sheet.given("nb", "Bars in the ring", bars)
        stipulate(sheet, "number of bars", "nb", "ACI 318 18.7.4.2", least=6)


def _check_ties(case: Case, sheet: Calculation, code: Edition, is_heavy: bool) -> None:
    column, given, length, faces = case.column, sheet.given, code.units.length, faces_of(case)
    sizes = column.width - 2 * column.cover, column.depth - 2 * column.cover
    given("bc", "Width of the core, to the outside of the ties", sizes[0], length)
    given("hc", "Depth of the core", sizes[1], length)
    given("Ax", "Legs across the load", case.hoops.cross_legs * case.hoops.area, code.units.area)
    if is_heavy:
        given("nl", "Bars that a tie holds", 2 * sum(face.gaps for face in faces))
        sheet.let(columns.HELD_FACTOR)
    sheet.let(code.core, columns.TIES_NEEDED_HEAVY if is_heavy else columns.TIES_NEEDED)
    sheet.let(*columns.TIES_PROVIDED)
    sheet.check("confinement along the load", "ρreq", "ρ1", AMOUNT)
    sheet.check("confinement across the load", "ρreq", "ρ2", AMOUNT)
    inset = 2 * column.tie_diameter + column.bar_diameter
    sides = [(size - inset, face) for size, face in zip(sizes, faces, strict=True)]
    widest = max(side * face.widest_share for side, face in sides)
    given("hx", "Widest gap between held bars", widest, length, "one held bar a leg")
    sheet.limit("distance between held bars", "hx", HELD, most=code.limits.held_apart[is_heavy])
    sheet.let(*code.spacing)
    if not all(face.bars for face in faces):
        sheet.doubts.append(UNCOUNTED)
    elif loose := [(side, face) for side, face in sides if face.bars > face.gaps + 1]:
        steps = max(round(face.widest_share * (face.bars - 1)) for _, face in loose)
        given("ns", "Bar spacings from one held bar to the next", steps)
        name, clause = ("every bar held", HELD) if is_heavy else ("alternate bars held", _SUPPORT)
        stipulate(sheet, name, "ns", clause, most=1 if is_heavy else 2)
        clear = max(side / (face.bars - 1) for side, face in loose) - column.bar_diameter
        given("xc", "Clear gap from a bar that is not held to the next", clear, length)
        stipulate(sheet, "gap to a held bar", "xc", _SUPPORT, most=code.limits.loose_gap)


def _check_proportions(case: Case, sheet: Calculation, code: Edition) -> None:
    limits, length = code.limits, code.units.length
    sheet.let(columns.STEEL_RATIO, columns.PROPORTION)
    sheet.limit("least longitudinal steel", "ρl", STEEL, least=0.01)
    sheet.limit("most longitudinal steel", "ρl", STEEL, most=0.06)
    stipulate(sheet, "size", "hmin", SIZE, least=limits.least_size)
    stipulate(sheet, "proportions", "r", SIZE, least=0.4)
    stipulate(sheet, "concrete strength", "f'c", "ACI 318 19.2.1.1", least=limits.weakest_concrete)
    sheet.given("dbt", "Tie size", case.hoops.diameter, length)
    is_large = max(bar_sizes(case.cage.rows)) > columns.LARGEST_BAR_FOR_SMALL_TIES
    is_large = is_large and case.values.tie_type != "spiral"
    stipulate(sheet, "tie size", "dbt", _SUPPORT, least=limits.least_tie[is_large])


def _check_shear(case: Case, sheet: Calculation, code: Edition) -> None:
    column, values, units = case.column, case.values, code.units
    height: float = values.clear_height or 2 * case.shear_span
    span = min(values.shear_span or height, height / 2)
    sheet.given("lu", "Clear height; twice the shear span if not given", height, units.length)
    sheet.given("Lv", "Shear span, at most half of that", span, units.length)
    sheet.let(code.confined)
    share, sections = sheet.let(code.block), [case.section]
    if not is_symmetric(case):
        sections.append(geometry.upside_down(case.section))
    moment = max(probable_moment(it, case.axial, column.fc, share) for it in sections)
    sheet.given("Mpr", "Probable moment", moment, units.moment, "stress block, with 1.25 fy")
    depth = 0.8 * column.depth if column.is_round else column.effective_depth
    sheet.given("d", "Effective depth; 0.8 h if round", depth, units.length)
    sheet.let(code.demand)
    if exceeds(columns.LEAST_LOAD_FOR_VC, sheet["n"]):
        sheet.given("Vc", "No concrete counts below Ag f'c/20", 0.0, units.force, SHEAR)
    else:
        sheet.let(code.root, code.concrete)
    sheet.given("φs", "Resistance factor", columns.PHI_SHEAR, "", "ACI 318 21.2.1")
    sheet.let(*code.shear)
    sheet.check("shear", "Ve", "φVn", SHEAR)
