"""The critical region of a column, a beam or a wall, against EN 1998-1's limits."""

from rcxl.assembly.cage import Row
from rcxl.checking.existing import is_symmetric
from rcxl.checking.held_bars import UNCOUNTED, bar_sizes, faces_of
from rcxl.checking.new_work import stipulate
from rcxl.codes.en1998_1 import detailing, fields
from rcxl.codes.en1998_1.confinement import write_effectiveness
from rcxl.codes.en1998_1.detailing import BEAM_CLAUSE, CONFINEMENT_CLAUSE, WALL_CLAUSE, Class
from rcxl.equations.calculation import Calculation, passes
from rcxl.equations.equation import Equation
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError
from rcxl.fields.inputs import required
from rcxl.stages.case import Case

_DCH = detailing.CLASSES["DCH"]
_WIDEST_GAP = Equation("bimax", "Widest gap between held bars", "MAX(bi, hi)", "mm", "definition")
_LEAST_SIDE = Equation("bmin", "Least side", "MIN(bc, hc)", "mm", "definition")
_OBLONG, _SHORT, _BEAM_LOAD, _HIGH_STRENGTH = 4.0, 3.0, 0.1, 50.0


def _write_bars(case: Case, sheet: Calculation, rows: list[Row]) -> None:
    sizes = bar_sizes(rows)
    sheet.given("dbL", "Smallest bar", min(sizes), "mm")
    sheet.given("dbmax", "Largest bar", max(sizes), "mm")
    sheet.given("dbw", "Tie size", case.hoops.diameter, "mm")
    sheet.given("s", "Tie spacing", case.hoops.spacing, "mm")


def _check_ties(case: Case, sheet: Calculation, rules: Class, confirmed: bool = True) -> None:
    """Write the confinement provided, and check the ties' size and layout."""
    hoops, is_round, clause = case.hoops, case.column.is_round, f"{rules.at}.3.2.2"
    write_effectiveness(case, sheet, evenly=False, spiral=case.values.tie_type == "spiral")
    sheet.given("Asw", "One leg", hoops.area, "mm2")
    sheet.given("nh", "Legs along the load", hoops.legs)
    if not is_round:
        sheet.given("nb", "Legs across the load", hoops.cross_legs)
    elif not case.values.tie_type:
        sheet.assumed.append("tie_type is taken as hoop")
    sheet.let(detailing.ROUND_VOLUME if is_round else detailing.TIED_VOLUME, detailing.PROVIDED)
    sheet.let(rules.spacing, detailing.LEAST_DCH_TIE if rules is _DCH else detailing.LEAST_TIE)
    sheet.check("tie spacing", "s", "smax", clause, confirmed=confirmed)
    stipulate(sheet, "tie size", "dbw", clause, least=sheet["dbwmin"], confirmed=confirmed)
    if not is_round:
        sheet.let(_WIDEST_GAP)
        sheet.given("gmax", "Limit for that gap", rules.held_gap, "mm", clause)
        sheet.check("distance between held bars", "bimax", "gmax", clause, confirmed=confirmed)


def _column(case: Case, sheet: Calculation, rules: Class) -> None:
    column, values, clause = case.column, case.values, f"{rules.at}.3.2.2"
    if exceeds(max(column.width, column.depth), _OBLONG * min(column.width, column.depth)):
        sheet.doubts.append("a section over four times as long as it is thick is a wall")
    if not is_symmetric(case):
        sheet.doubts.append("the rule for confinement presumes equal bars at opposite faces")
    sheet.given("bc", "Width", column.width, "mm")
    sheet.given("hc", "Depth", column.depth, "mm")
    sheet.given("Ast", "All the bars", column.steel_area, "mm2")
    _write_bars(case, sheet, case.cage.rows)
    _check_ties(case, sheet, rules)
    at_base = values.get(fields.AT_BASE, True)
    if at_base or rules is _DCH:
        sheet.let(detailing.COLUMN_NEED)
        sheet.check("confinement", "αωreq", "αωwd", CONFINEMENT_CLAUSE)
        sheet.limit(
            "least confinement", "ωwd", clause, least=rules.base_volume if at_base else 0.08
        )
    sheet.limit("axial load", "νd", f"{rules.at}.3.2.1", most=rules.column_load)
    sheet.let(detailing.COLUMN_STEEL)
    sheet.limit("least longitudinal steel", "ρl", clause, least=0.01)
    sheet.limit("most longitudinal steel", "ρl", clause, most=0.04)
    if not column.is_round:
        _check_sides(case, sheet, clause)
    if rules is _DCH:
        sheet.let(_LEAST_SIDE)
        stipulate(sheet, "size", "bmin", f"{rules.at}.1.2.2", least=250)
    if values.clear_height or values.shear_span:
        height = values.clear_height or 2 * case.shear_span
        sheet.given("lcl", "Clear height; twice the shear span if not given", height, "mm")
        is_tall = passes(_SHORT * max(column.width, column.depth) / height)
        sheet.let(rules.critical_length if is_tall else detailing.SHORT_COLUMN)


def _check_sides(case: Case, sheet: Calculation, clause: str) -> None:
    if fewest := min(face.bars for face in faces_of(case)):
        sheet.given("n", "Fewest bars on a side", fewest)
        stipulate(sheet, "a bar between the corners", "n", clause, least=3)
    else:
        sheet.doubts.append(UNCOUNTED)


def _beam(case: Case, sheet: Calculation, rules: Class) -> None:
    column, strips, rows = case.column, case.outline.strips, case.cage.rows
    if not passes(sheet["νd"] / _BEAM_LOAD):
        sheet.doubts.append("with νd over 0.1 the member is a column")
    sheet.given("bw", "Width of the web", column.width, "mm")
    depth = sheet.given("hw", "Depth", column.depth, "mm")
    main = [row for row in rows if row.field != "bars_side"] or rows
    _write_bars(case, sheet, main)
    sheet.let(
        detailing.HIGH_TENSILE if exceeds(sheet["fck"], _HIGH_STRENGTH) else detailing.TENSILE
    )
    sheet.let(detailing.LEAST_BEAM_STEEL)
    faces = {
        "bottom": [(row.area, row.depth) for row in main if row.depth > depth / 2],
        "top": [(row.area, depth - row.depth) for row in main if row.depth <= depth / 2],
    }
    for face, other, width in (("bottom", "top", strips[0][2]), ("top", "bottom", strips[-1][3])):
        if not faces[face]:
            raise InputError(f"bars_{face}: missing; a seismic beam needs bars at both faces")
        sheet.state("In tension", f"the {face} bars", BEAM_CLAUSE)
        area = sheet.given("As", f"The {face} bars", sum(it for it, _ in faces[face]), "mm2")
        sheet.given("As'", f"The {other} bars", sum(it for it, _ in faces[other]), "mm2")
        sheet.given("d", "Effective depth", sum(it * at for it, at in faces[face]) / area, "mm")
        sheet.given("b", "Width of the compression face", width, "mm")
        sheet.let(*detailing.BEAM_STEEL)
        sheet.check(f"least {face} steel", "ρmin", "ρw", f"{BEAM_CLAUSE}(5)")
        sheet.check(f"most {face} steel", "ρ", "ρmax", f"{BEAM_CLAUSE}(4)")
        sheet.check(f"{other} steel in compression", "As'min", "As'", f"{BEAM_CLAUSE}(4)")
    sheet.let(rules.beam_spacing)
    sheet.check("tie spacing", "s", "smax", rules.beam_spacing.source)
    stipulate(sheet, "tie size", "dbw", rules.beam_spacing.source, least=6)
    if rules is _DCH:
        stipulate(sheet, "size", "bw", f"{rules.at}.1.2.1", least=200, confirmed=False)
        sheet.notes.append("DCH also asks for two 14 mm bars at each face, all along the beam")


def _wall(case: Case, sheet: Calculation, rules: Class) -> None:
    column, values, is_medium = case.column, case.values, rules is not _DCH
    zone = required(
        values.boundary_length, "boundary_length", "the length of the wall's confined ends"
    )
    if exceeds(_OBLONG * column.width, column.depth):
        sheet.doubts.append("a section under four times as long as it is thick is a column")
    if values.web_ratio is None:
        sheet.doubts.append("the web's horizontal steel is not given; give web_steel")
    rows = case.cage.rows
    ends = [row for row in rows if row.field != "bars_side"]
    top = [row for row in ends if row.depth <= zone]
    bottom = [row for row in ends if row.depth >= column.depth - zone]
    if not top or not bottom or 2 * zone >= column.depth:
        raise InputError("boundary_length: the wall needs a web, and bars in both of its ends")
    areas = [sum(row.area for row in end) for end in (top, bottom)]
    if not passes(max(areas) / min(areas) / 1.01):
        sheet.doubts.append("the rule for confinement presumes equal bars in the two ends")
    held = 2 * (int(case.hoops.legs) + int(case.hoops.cross_legs)) - 4
    if 0 < sum(row.bars for row in top) < held:
        sheet.doubts.append(f"the tie legs need {held} bars to hold, and an end zone has fewer")
    sheet.given("lw", "Length of the wall", column.depth, "mm")
    sheet.given("bw", "Thickness of the web", column.width, "mm")
    sheet.given("bc", "Width of an end zone", values.boundary_width or column.width, "mm")
    sheet.given("hc", "Length of an end zone", zone, "mm")
    sheet.given("As", "Bars in an end zone", min(areas), "mm2")
    sheet.given("Asv", "Vertical bars of the web", column.steel_area - sum(areas), "mm2")
    sheet.given("ρh", "Horizontal steel of the web", column.web_ratio)
    _write_bars(case, sheet, top + bottom)
    _check_ties(case, sheet, rules, confirmed=is_medium)
    sheet.let(*detailing.WALL_WEB, *detailing.WALL_NEED)
    clause = f"{rules.at}.3.4"
    sheet.check("confinement", "αωreq", "αωwd", f"{WALL_CLAUSE}(4)")
    sheet.check("confined length", "lc", "h0", f"{WALL_CLAUSE}(6)")
    stipulate(sheet, "least confined length", "hc", f"{WALL_CLAUSE}(6)", least=sheet["hcmin"])
    sheet.limit("least confinement", "ωwd", clause, least=rules.base_volume, confirmed=is_medium)
    sheet.limit("axial load", "νd", f"{clause}.1", most=rules.wall_load, confirmed=is_medium)
    sheet.limit("least steel in an end zone", "ρl", f"{WALL_CLAUSE}(8)", least=0.005)
    sheet.limit("most steel in an end zone", "ρl", "EN 1992-1-1 9.6.2", most=0.04)
    sheet.limit("vertical web steel", "ρv", "EN 1992-1-1 9.6.2", least=0.002)
    sheet.check("horizontal web steel", "ρhmin", "ρh", "EN 1992-1-1 9.6.3")
    if not is_medium:
        sheet.limit("horizontal web steel in DCH", "ρh", clause, least=0.002, confirmed=False)
    stipulate(sheet, "thickness of the web", "bw", "EN 1998-1 5.4.1.2.3", least=150)
    stipulate(sheet, "thickness of an end zone", "bc", f"{WALL_CLAUSE}(10)", least=200)
    sheet.notes.append("the least thicknesses that depend on the storey height are not checked")


CHECKS = {"column": _column, "beam": _beam, "wall": _wall}
