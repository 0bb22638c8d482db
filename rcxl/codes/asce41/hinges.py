"""A member's hinge by ASCE 41-17, step by step: each kind by its own table."""

import math

from rcxl.checking.existing import with_weaker_bars, write_sizes
from rcxl.codes.aci318 import walls as aci_wall
from rcxl.codes.asce41 import columns, fields, tables
from rcxl.codes.asce41 import general as hinge
from rcxl.equations.calculation import SECTION_ANALYSIS, Calculation, passes
from rcxl.equations.equation import Equation
from rcxl.equations.validity import exceeds
from rcxl.section import bilinear
from rcxl.stages.case import Case

_SMALL_BAR, _DEEP_POUR = 20.0, 300.0  # mm: ACI 318's No. 19 or less, and concrete below a top bar


def write_hinge(case: Case, sheet: Calculation, kind: str) -> str:
    """Write V0, the yield point, a, b, c and the limits; return the table that gave them."""
    column = case.column
    write_sizes(case, sheet)
    sheet.given("f'c", "Expected strength of the concrete", column.fc, "MPa")
    sheet.given("fy", "Expected strength of the bars", column.fy, "MPa")
    sheet.given("fyt", "Expected strength of the ties", column.fyt, "MPa")
    sheet.given("ρt", "Ratio of the shear steel", column.web_ratio)
    moment = bilinear.nominal_moment(case.response)
    sheet.given("Mn", "Flexural strength", moment, "kNm", SECTION_ANALYSIS)
    sheet.let(hinge.AXIAL, hinge.FLEXURAL_SHEAR)
    if kind != "wall" and not column.web_ratio:
        sheet.given("Vs", "Part of the ties: there are none", 0.0, "kN")
    is_spliced = bool(case.values.lap_length) and _write_lap(case, sheet, kind)
    table = _TABLES[kind](case, sheet, is_spliced)
    sheet.let(hinge.LAPPED_STRENGTH if "Ms" in sheet else hinge.STRENGTH, hinge.MOMENT)
    if table != tables.SHEAR_WALLS:
        _write_yield(case, sheet, kind)
    return table


def _write_lap(case: Case, sheet: Calculation, kind: str) -> bool:
    """Return whether the lap governs. If it cannot develop fy, write its moment Ms."""
    column, row = case.column, case.cage.rows[-1 if case.sign > 0 else 0]
    length = sheet.given("lb", "Lap length", case.values.lap_length or 0.0, "mm")
    cover = column.depth - column.effective_depth
    if column.is_round:
        ring = math.pi * (column.effective_depth - column.compression_depth)
        apart = ring * math.pi * column.bar_diameter**2 / (4 * column.steel_area)
    else:
        bars = row.bars or 4 * row.area / (math.pi * row.diameter**2)
        apart = max((column.width - 2 * cover) / max(bars - 1, 1), row.diameter)
    sheet.given("cb", "Cover to the bar's centre, or half the spacing", min(cover, apart / 2), "mm")
    if column.is_round or kind == "wall":
        sheet.given("Ktr", "Index of the ties across the lap: none is counted", 0.0, "mm")
    else:
        sheet.given("nb", "Bars lapped at the face", bars)
        sheet.let(hinge.TIES_ON_LAP)
    is_top = kind == "beam" and case.sign < 0 and exceeds(column.effective_depth, _DEEP_POUR)
    sheet.given("ψt", "Factor for a top bar", 1.3 if is_top else 1.0)
    is_small = exceeds(_SMALL_BAR, column.bar_diameter)
    sheet.given("ψs", "Factor for the bar's size", 0.8 if is_small else 1.0)
    needed = sheet.let(hinge.DEVELOPMENT, *([hinge.DAMAGED_LAP] if kind == "column" else []))
    if passes(needed / length):
        return False
    if sheet.let(hinge.DEVELOPED) < 1:
        moment = bilinear.nominal_moment(with_weaker_bars(case, sheet["kl"]))
        sheet.given("Ms", "Flexural strength with kl fy", moment, "kNm", SECTION_ANALYSIS)
    return True


def _column(case: Case, sheet: Calculation, is_spliced: bool) -> str:
    column, is_tied = case.column, sheet["ρt"] > 0
    is_anchored = column.spiral or case.values.seismic_detailing
    table = columns.CIRCULAR if column.is_round and is_anchored else columns.TIED
    if is_tied:
        sheet.let(columns.TIES)
    sheet.let(*columns.SHEAR, columns.SHEAR_RATIO)
    sheet.let(columns.ANCHORED if is_anchored else columns.UNANCHORED, table.rotations[0])
    sheet.let(table.rotations[1] if is_tied else table.untied, *table.others)
    is_light = is_tied and sheet["n"] < columns.LEAST_ACCEPTED_LOAD
    sheet.let(*(table.lightly_loaded if is_light else table.limits))
    if not is_spliced:
        return table.source
    is_crossed = is_tied and passes(2 * sheet["s"] / sheet["lb"])
    sheet.let(*columns.SPLICE_RATIOS, columns.SPLICE_A if is_crossed else columns.UNTIED_SPLICE_A)
    sheet.let(*columns.SPLICE)
    return columns.SPLICED


def _beam(case: Case, sheet: Calculation, is_spliced: bool) -> str:
    if sheet["ρt"]:
        sheet.let(tables.BEAM_TIES)
    spacing = case.column.tie_spacing / sheet["d"]
    if not passes(sheet["VyE"] / sheet.let(tables.BEAM_SHEAR)) or is_spliced:
        rows = tables.BRITTLE_BEAMS["splices" if is_spliced else "shear", passes(2 * spacing)]
    else:
        rows = _flexural_beam(case, sheet)
    sheet.let(*rows)
    return rows[0].source


def _flexural_beam(case: Case, sheet: Calculation) -> tuple[Equation, ...]:
    sheet.let(*tables.BEAM_PLACE)
    is_close = passes(3 * case.column.tie_spacing / sheet["d"])
    is_hooked = case.values.seismic_detailing
    conforms = is_close and is_hooked and not exceeds(0.75 * sheet["VyE"], sheet["Vs"])
    rule = "Ties conform if hooked, within d/3, and Vs is 3/4 of VyE"
    sheet.state(rule, "conforming" if conforms else "nonconforming", tables.BEAMS)
    return tables.CONFORMING if conforms else tables.NONCONFORMING


def _wall(case: Case, sheet: Calculation, is_spliced: bool) -> str:
    column = case.column
    if is_spliced:
        sheet.doubts.append("the lap is too short, and the tables for walls have no row for that")
    sheet.given("L", "Length of the wall", column.depth, "mm")
    sheet.given("t", "Thickness of the web", column.width, "mm")
    sheet.given("hw", "Height", max(case.values.clear_height, sheet["H"]), "mm")
    sheet.given("fc", "f'c", column.fc, "MPa")
    load = sheet.let(*aci_wall.SHEAR, tables.WALL_SHEAR, tables.WALL_LOAD)
    if not passes(sheet["VyE"] / sheet["V0"]):
        is_light = passes(load / tables.LIGHT_WALL_LOAD)
        sheet.let(*(tables.LIGHT_SHEAR_WALL if is_light else tables.HEAVY_SHEAR_WALL))
        return tables.SHEAR_WALLS
    rows = _flexural_wall(case, sheet)
    sheet.let(*rows)
    return rows[0].source


def _flexural_wall(case: Case, sheet: Calculation) -> tuple[Equation, ...]:
    sheet.let(*tables.WALL_PLACE)
    return tables.CONFINED if _is_confined(case, sheet) else tables.UNCONFINED


def _is_confined(case: Case, sheet: Calculation) -> bool:
    column, core, values = case.column, case.column.core, case.values
    if column.shape != "wall" or core is None or not values.seismic_detailing:
        return False
    zone = values.boundary_length * (values.boundary_width or column.width)
    width, depth = core.width + column.tie_diameter, core.depth + column.tie_diameter
    sheet.given("Ab", "Area of an end zone", zone, "mm2")
    sheet.given("Ach", "Its core, to the outside of the ties", width * depth, "mm2")
    ratio = min(core.along_ratio * core.width / width, core.across_ratio * core.depth / depth)
    sheet.given("ρsh", "Ash/(s bc), the lesser way", ratio)
    sheet.let(tables.BOUNDARY_TIES)
    rule = tables.DOUBTFUL_BOUNDARY
    assert rule.without is not None
    is_doubtful = _suffices(rule(sheet.symbols)) != _suffices(rule.without(sheet.symbols))
    return _suffices(sheet.let(rule if is_doubtful else tables.BOUNDARY))


def _suffices(provided: float) -> bool:
    return provided > 0 and passes(1 / provided)


def flexural_twin(case: Case, sheet: Calculation, kind: str) -> tuple[Calculation, str]:
    """Return the hinge and table of a beam or wall, had it been strong in shear and had no lap."""
    twin = Calculation(trusting=sheet.trusting)
    twin.symbols, twin.units = sheet.symbols | {"Vy": sheet["VyE"]}, dict(sheet.units)
    rows = (_flexural_wall if kind == "wall" else _flexural_beam)(case, twin)
    twin.let(*rows)
    _write_yield(case, twin, kind)
    sheet.recalled += twin.recalled
    return twin, rows[0].source


def _write_yield(case: Case, sheet: Calculation, kind: str) -> None:
    column, values, meaning = case.column, case.values, hinge.COLUMN_STIFFNESS.meaning
    if case.given.Ec and values.Ec:  # the old concrete's is not that of a jacketed member
        sheet.given("Ec", "Concrete modulus", values.Ec, "MPa")
    else:
        sheet.let(hinge.MODULUS)
    sheet.given("r", "Radius of gyration", math.sqrt(column.inertia / column.area), "mm")
    if fields.EFFECTIVE_STIFFNESS_RATIO in values:
        sheet.given("ke", meaning, values[fields.EFFECTIVE_STIFFNESS_RATIO])
    elif kind == "column":
        sheet.let(hinge.COLUMN_STIFFNESS)
    else:
        usual = hinge.WALL_STIFFNESS if kind == "wall" else hinge.BEAM_STIFFNESS
        sheet.given("ke", meaning, usual, "", hinge.STIFFNESS_CLAUSE)
    sheet.let(hinge.WALL_YIELD if kind == "wall" else hinge.YIELD)


_TABLES = {"column": _column, "beam": _beam, "wall": _wall}
