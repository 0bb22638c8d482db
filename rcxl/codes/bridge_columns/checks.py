"""The checks of a ductile bridge column, and the declarations of its two codes."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rcxl.checking.demands.greatest import write_demand
from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.checking.new_work import departures, refuse_limit_state
from rcxl.codes.bridge_columns import capacity, fields
from rcxl.codes.bridge_columns import equations as bridges
from rcxl.codes.bridge_columns.equations import Rules
from rcxl.equations.calculation import INPUT, Calculation
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError
from rcxl.fields.vocabulary.spec import CodeField
from rcxl.section import bilinear
from rcxl.stages.case import Case

_REPLACED_RULES = (
    *("concrete", "concrete_table", "steel", "steel_table", "ultimate", "bond_factor"),
    *("eps_cu", "concrete_strain_limit", "steel_strain_limit", "eps_su", "eps_su_ties"),
    *("fu", "Es"),
)
_UNIT_WEIGHT = 2.3e-5  # N/mm3
_MOST_GAIN = 1.45  # f'ce over f'c: Caltrans' floor, on concrete of 24 MPa


class _Code(NamedTuple):
    rules: Rules
    ductilities: tuple[float, float]  # the most for one column in a bent, and for several
    axial_ratio: float
    notes: tuple[str, ...]
    demand_method: DemandMethod


_EXCLUDED = (
    "bars are taken as A706, and the base as rigid. Not checked: foundations, joints, anchorage, "
    "bar and tie sizes, the column outside its hinge, and the balance of the frame"
)
CALTRANS = _Code(
    bridges.CALTRANS,
    (4.0, 5.0),
    0.15,
    (
        "an Ordinary Standard bridge. Sources differ on the ductility limit (4 and 5, or 5 and 6) "
        "and on φ for shear (0.9 or 1): the safer is taken, unless ductility_limit or phi_shear is "
        "given",
        _EXCLUDED,
    ),
    DemandMethod("equal_displacement", magnifies_short_periods=False),
)
AASHTO = _Code(
    bridges.AASHTO,
    (5.0, 6.0),
    0.2,
    ("Seismic Design Category D", _EXCLUDED),
    DemandMethod("equal_displacement"),
)


def write_checks(code: _Code, case: Case, sheet: Calculation) -> None:
    rules, at = code.rules, code.rules.clauses
    refuse_limit_state(case, "SEE", "safety evaluation earthquake")
    if case.values.ties is None:
        raise InputError("ties: missing; the bridge codes need the hinge's tie bar and spacing")
    sheet.notes += code.notes
    sheet.doubts += _outside(case)
    capacity.write_member(case, sheet)
    capacity.write_materials(case, sheet, rules)
    capacity.write_capacity(case, sheet, rules)
    if write_demand(case, sheet, code.demand_method):
        sheet.check("displacement", "ΔD", "Δc", at.displacement)
        usual = code.ductilities[case.values.get(fields.COLUMNS_IN_BENT, 1) > 1]
        _chosen(
            case, sheet, fields.DUCTILITY_LIMIT, "μmax", "Greatest ductility", usual, at.ductility
        )
        sheet.check("ductility demand", "μD", "μmax", at.ductility)
        sheet.let(*rules.p_delta)
        sheet.check("P-delta", "MΔ", "MΔmax", at.p_delta)
        _check_shear(case, sheet, rules)
    sheet.check("least lateral strength", "Vmin", "Vy", at.least_strength)
    if rules is bridges.AASHTO:
        _doubt_least_strength(case, sheet, at.least_strength)
    sheet.let(rules.axial)
    sheet.limit("axial load", "ρdl", at.axial, most=code.axial_ratio)
    sheet.limit("least longitudinal steel", "ρl", at.bars, least=0.01)
    sheet.limit("most longitudinal steel", "ρl", at.bars, most=0.04)
    _check_confinement(case, sheet, rules)
    sheet.let(rules.spacing)
    sheet.check("tie spacing", "s", "smax", at.spacing)


def _doubt_least_strength(case: Case, sheet: Calculation, clause: str) -> None:
    """The Guide is recalled as asking it of the nominal moment, which is under Mp."""
    needed, nominal = sheet.engine("Vmin"), bilinear.nominal_moment(case.response)
    if nominal / case.shear_span < needed <= sheet.engine("Vy"):
        sheet.doubts.append(
            "the least lateral strength is met by Mp, but not by the nominal moment, which an "
            f"unconfirmed rule asks: look up {clause}"
        )


def _chosen(
    case: Case,
    sheet: Calculation,
    field: CodeField[float],
    symbol: str,
    meaning: str,
    usual: float,
    clause: str,
) -> None:
    source = INPUT if field in case.values else clause
    sheet.given(symbol, meaning, case.values.get(field, usual), "", source)


def _check_shear(case: Case, sheet: Calculation, rules: Rules) -> None:
    clause = rules.clauses.shear
    sheet.let(*(rules.round_ties if capacity.is_solid_round(case) else rules.straight_ties))
    if case.axial > 0 or (case.axial == 0 and rules is bridges.CALTRANS):
        sheet.let(rules.degradation, rules.stress)
    else:
        sheet.given("vc", "Concrete shear stress, with no compression", 0.0, "ksi", clause)
    _chosen(case, sheet, fields.PHI_SHEAR, "φs", "Resistance factor", bridges.PHI_SHEAR, clause)
    sheet.let(*rules.shear)
    sheet.check("shear", "Vo", "φVn", clause)


def _check_confinement(case: Case, sheet: Calculation, rules: Rules) -> None:
    clause, is_round = rules.clauses.confinement, capacity.is_solid_round(case)
    if rules is bridges.AASHTO:
        if is_round:
            sheet.limit("confinement", "ρs", clause, least=0.005)
        else:
            sheet.let(bridges.WEB_RATIO)
            sheet.limit("confinement", "ρw", f"{clause}, ties", least=0.004, confirmed=False)
        return
    sizes = (sheet[symbol] for symbol in ("Dmin", "L", "ρl", "ρdl"))
    if is_round and (least := bridges.caltrans_least_confinement(*sizes)):
        sheet.limit("confinement", "ρs", clause, least=least)
    else:
        sheet.limit("least ductility capacity", "μc", f"{clause}, outside its table", least=3.0)


def _outside(case: Case) -> Iterator[str]:
    values, typed, shape = case.values, case.given, case.outline.shape
    yield from departures(case, _replaced(case))
    if shape not in ("circle", "octagon", "rect"):
        yield f"the shape {shape} is outside the code's rules for standard solid columns"
    if (values.member_type or "column") != "column":
        yield f"the checks are those of a column, not a {values.member_type}"
    if case.outline.shape == "rect" and _is_pier_wall(case):
        yield "so oblong a section is a pier wall, which has other rules"
    if typed.axial is None and typed.axial_ratio is None:
        yield "no axial load is given; give the dead load"
    elif 0 <= case.axial < _UNIT_WEIGHT * case.outline.area * case.shear_span:
        yield "axial is under the column's own weight; give the dead load, and check its unit"
    if values.fc > _MOST_GAIN * typed.fc:
        yield "fc is too low for the code's least expected strength of 5 ksi to hold"
    low, high = bridges.GRADE_60
    for name in ("fy", "fyt", "fy_top"):
        if name in typed and (exceeds(low, typed.named(name)) or exceeds(typed.named(name), high)):
            yield f"{name} is not that of Grade 60, so its expected strengths are scaled"


def _replaced(case: Case) -> list[str]:
    """Return the rules that fields replace. To type the code's own value replaces nothing."""
    typed = case.given
    if not (names := [name for name in _REPLACED_RULES if name in typed]):
        return names
    own = case.preset.filled(typed.replaced(**dict.fromkeys(names)))
    return [name for name in names if not _is_same(typed.named(name), own.named(name))]


def _is_same(typed: object, own: object) -> bool:
    if isinstance(typed, float) and isinstance(own, float):
        return math.isclose(typed, own, rel_tol=0.01)
    return typed == own


def _is_pier_wall(case: Case) -> bool:
    sizes = case.outline.width, case.outline.depth
    return max(sizes) > 4 * min(sizes)


def allowed_displacement(sheet: Calculation) -> float:
    """Return the greatest displacement that passes the checks of capacity and ductility, in mm."""
    return min(sheet.engine("Δc"), sheet["μmax"] * sheet.engine("Δy"))
