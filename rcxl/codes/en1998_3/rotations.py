"""A member's chord rotations by EN 1998-3, step by step."""

from rcxl.checking.existing import with_weaker_bars, write_factor, write_sizes
from rcxl.checking.held_bars import faces_of
from rcxl.codes.en1998_1.confinement import write_effectiveness
from rcxl.codes.en1998_3 import fields, jackets, rotation
from rcxl.equations.calculation import INPUT, SECTION_ANALYSIS, Calculation, passes
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError, RangeError
from rcxl.fields.inputs import Inputs, required
from rcxl.stages.case import Case

_FLANGED = ("wall", "tee", "i")


def is_wall(case: Case) -> bool:
    return (case.values.member_type or case.outline.shape) == "wall"


def is_primary(values: Inputs) -> bool:
    return not values.get(fields.SECONDARY_MEMBER, values.get(fields.GAMMA_EL) == 1)


def jacket_of(values: Inputs) -> str:
    """Return the jacket's type, or "" for none."""
    return values.jacket_type if values.jacket_thickness else ""


def _is_detailed(values: Inputs) -> bool:
    """A concrete jacket brings ties of its own."""
    return values.seismic_detailing or jacket_of(values) == "concrete"


def _is_plain(values: Inputs) -> bool:
    return values.bar_surface == "plain" and jacket_of(values) != "concrete"


def write_member(case: Case, sheet: Calculation) -> None:
    """Write the sizes and strengths. Only the code's own materials have a confidence factor."""
    column, values, jacket = case.column, case.values, jacket_of(case.values)
    write_sizes(case, sheet)
    strengths = (
        ("fc", "concrete", values.jacket_fc if jacket == "concrete" else column.fc),
        ("fy", "bars", column.fy),
        ("fyw", "ties", column.fyt),
    )
    if case.model == "en1998_3" and jacket != "concrete":
        factor = write_factor(case, sheet, "CF", fields.CONFIDENCE_FACTOR)
        for symbol, of, strength in strengths:
            sheet.given(f"{symbol}m", f"Mean strength of the {of}", strength * factor, "MPa")
        sheet.let(*rotation.STRENGTHS)
    else:
        for symbol, of, strength in strengths:
            whose = "jacket's " if jacket == "concrete" else ""
            sheet.given(symbol, f"Strength of the {whose}{of}", strength, "MPa")
    if jacket == "concrete":
        if values.lap_length or values.bar_surface == "plain":
            sheet.doubts.append(
                "the jacket's continuous, ribbed bars are taken to cure the lapped or plain bars "
                f"inside it, by an unconfirmed rule: look up {jackets.CONCRETE_CLAUSE}"
            )
    elif values.lap_length:
        sheet.given("lo", "Lap length", values.lap_length, "mm")
    if jacket:
        sheet.state("Jacket", jacket)
        sheet.given("tj", "Thickness of the jacket", values.jacket_thickness, "mm")


def write_yield(case: Case, sheet: Calculation) -> None:
    """Write My, Vy, z and θy."""
    values, limit, source = case.values, case.response.elastic_limit, SECTION_ANALYSIS
    is_short = "lo" in sheet and not _is_plain(values) and sheet.let(*rotation.LAP_AT_YIELD) < 1
    if is_short:
        sheet.given("My0", "Yield moment with no lap", limit.moment, "kNm", source)
        limit, source = with_weaker_bars(case, sheet["kl"]).elastic_limit, f"{source}, with kl fy"
    sheet.given("My", "Yield moment", limit.moment, "kNm", source)
    sheet.given("φy", "Yield curvature", limit.curvature, "1/m", source)
    _write_lever_arm(case, sheet)
    is_cracked = sheet.let(*rotation.CRACKING) < sheet.let(rotation.YIELD_SHEAR)
    why = "Tension shift: VRc is under Vy" if is_cracked else "No tension shift: VRc reaches Vy"
    sheet.given("av", why, float(is_cracked), "", rotation.YIELD_CLAUSE)
    sheet.let(rotation.FLEXURE, rotation.WALL_SHEAR if is_wall(case) else rotation.SHEAR)
    sheet.let(rotation.SLIP, rotation.LAPPED_YIELD if is_short else rotation.YIELD)
    if jacket_of(values) == "concrete":
        sheet.let(
            jackets.ROUGHENED if values.get(fields.JACKET_ROUGHENED, True) else jackets.SMOOTH
        )


def _write_lever_arm(case: Case, sheet: Calculation) -> None:
    column, values = case.column, case.values
    if column.shape == "wall" and exceeds(values.boundary_width, column.width):
        between = column.depth - values.boundary_length
        sheet.given("z", "Lever arm, between the end zones' centres", between, "mm")
    elif is_wall(case) and column.shape in ("wall", "rect"):
        sheet.let(rotation.WALL_LEVER_ARM)
    elif column.is_round:
        across = column.effective_depth - column.compression_depth
        sheet.given("z", "Lever arm, across the ring of bars", across, "mm")
    else:
        sheet.given("d'", "Depth of the compression bars", column.compression_depth, "mm")
        sheet.let(rotation.LEVER_ARM)


def write_ultimate(case: Case, sheet: Calculation) -> None:
    """Write θum. A lap of ribbed bars needs θy, which is written too if it is not there yet."""
    values, clause, primary = case.values, rotation.ULTIMATE_CLAUSE, is_primary(case.values)
    is_lapped = "lo" in sheet and not _is_plain(values)
    if is_lapped and "θy" not in sheet:
        write_yield(case, sheet)
    _write_steel(case, sheet)
    _write_confinement(case, sheet)
    _write_detailing(case, sheet)
    wall, kind = is_wall(case), "primary" if primary else "secondary"
    sheet.given("kw", "Factor for a wall", rotation.WALL if wall else 1.0, "", clause)
    factor = values.get(fields.GAMMA_EL, rotation.PRIMARY if primary else 1.0)
    source = INPUT if fields.GAMMA_EL in values else clause
    sheet.given("γel", f"Factor on the rotation of a {kind} member", factor, "", source)
    sheet.let(rotation.ULTIMATE)
    if is_lapped:
        sheet.given("kwp", "Factor for a wall", rotation.PLASTIC_WALL if wall else 1.0, "", clause)
        sheet.given("γpl", "γel of the plastic part", factor * (1.2 if primary else 1), "", clause)
        sheet.let(rotation.LAPPED_BALANCE, rotation.PLASTIC)
        _write_held_laps(case, sheet)
        sheet.let(*rotation.LAP_AT_ULTIMATE)
    if is_lapped or _is_plain(values):  # without its recalled rule, such a member has no capacity
        source = rotation.LAPS if is_lapped else rotation.PLAIN
        sheet.doubts.append(f"the chord rotation rests on an unconfirmed rule: look up {source}")


def _write_steel(case: Case, sheet: Calculation) -> None:
    column, strips = case.column, case.outline.strips
    width = column.width
    if column.shape in _FLANGED:
        width = strips[0][2] if case.sign > 0 else strips[-1][3]
    sheet.given("b", "Width of the compression zone", width, "mm")
    if column.shape == "rect" or (column.shape in _FLANGED and not exceeds(width, column.width)):
        sheet.let(rotation.AXIAL)
    else:
        sheet.let(rotation.FLANGED_AXIAL if column.shape in _FLANGED else rotation.ROUND_AXIAL)
    top, rest = _strengths_by_side(case)
    sheet.given("fy'", "Strength of the compression bars", top, "MPa")
    sheet.given("fyω", "Mean strength of the other bars", rest, "MPa")
    sheet.let(rotation.TENSION, rotation.COMPRESSION, rotation.BALANCE)


def _strengths_by_side(case: Case) -> tuple[float, float]:
    bars = [layer for layer in case.section.layers if not layer.tendon]
    top, area = bars[0].steel.yield_strength, case.column.compression_area
    if not exceeds(case.column.steel_area, area):
        raise RangeError("bars_bottom: EN 1998-3 needs bars on the tension side of the centre line")
    force = sum(layer.area * layer.steel.yield_strength for layer in bars)
    return top, (force - top * area) / (case.column.steel_area - area)


def _write_confinement(case: Case, sheet: Calculation) -> None:
    column, values, hoops = case.column, case.values, case.hoops
    has_core = column.core is not None and column.core.solid
    if not has_core or not _is_detailed(values):
        why = "the ties are not hooked" if has_core else "no ties enclose a solid core"
        sheet.given("cw", f"Confinement index: {why}", 0.0)
    else:
        write_effectiveness(case, sheet, evenly=True, spiral=False)
        sheet.given("Asx", "Legs along the load", hoops.legs * hoops.area, "mm2")
        width = sheet["b"] if column.shape == "wall" else column.width
        sheet.given("bc", "Width that they confine", width, "mm")
        sheet.let(rotation.TIE_RATIO, rotation.CONFINEMENT)
    if jacket_of(values) == "frp":
        _write_wrap(case, sheet)


def _write_wrap(case: Case, sheet: Calculation) -> None:
    values, column = case.values, case.column
    strength = required(
        values.get(fields.FRP_STRENGTH), "frp_strength", "the wrap's tensile strength"
    )
    sheet.given("fuf", "Strength of the wrap", strength, "MPa")
    sheet.given(
        "Ef",
        "Its modulus",
        required(values.get(fields.FRP_MODULUS), "frp_modulus", "the wrap's modulus"),
        "MPa",
    )
    half = min(column.width, column.depth) / 2
    radius = half if column.is_round else values.get(fields.JACKET_CORNER_RADIUS, 0.0)
    if exceeds(radius, half):
        raise InputError(f"jacket_corner_radius: {radius:g} mm is over half the section; reduce it")
    sheet.given("R", "Radius of the corners", radius, "mm")
    sheet.let(jackets.GLASS if values.get(fields.FRP_FIBRE) == "glass" else jackets.CARBON)
    sheet.let(jackets.FRP_RATIO, *jackets.FRP_CONFINEMENT)


def _write_detailing(case: Case, sheet: Calculation) -> None:
    if _is_plain(case.values) and "lo" in sheet:
        if sheet["lo"] >= sheet["Lv"]:
            raise RangeError("lap_length: a lap of plain bars must be shorter than shear_span")
        if not passes(rotation.SHORTEST_PLAIN_LAP * sheet["db"] / sheet["lo"]):
            sheet.doubts.append("the code has no rule for a lap of plain bars under 15 diameters")
        sheet.assumed.append("the lapped plain bars are taken to end in hooks")
        sheet.let(rotation.PLAIN_LAP_SPAN, rotation.PLAIN_LAP)
        return
    is_long = not passes(sheet["Lv"] / sheet["h"] / rotation.LONGEST_SPAN)
    sheet.let(rotation.LONG_SPAN if is_long else rotation.SPAN)
    if _is_plain(case.values):
        sheet.let(rotation.PLAIN_BARS)
    elif _is_detailed(case.values):
        sheet.given("kd", "Factor for detailing: seismic", 1.0, "", rotation.ULTIMATE_CLAUSE)
    else:
        sheet.let(rotation.POOR_DETAILING)


def _write_held_laps(case: Case, sheet: Calculation) -> None:
    bars = sum(row.bars for row in case.cage.rows)
    if "αs" not in sheet or not bars:
        sheet.given("αl", "Effectiveness of ties on the lap: none is counted", 0.0)
        sheet.given("ρsx", "Ties that clamp the lap", 0.0)
        return
    held = bars if case.column.is_round else 2 * sum(face.gaps for face in faces_of(case))
    sheet.given("nr", "Lapped bars that a tie holds", min(held, bars))
    sheet.given("nt", "All the lapped bars", bars)
    sheet.let(rotation.HELD_LAPS)
