"""The materials, curvature ductility demand and scope of a check by EN 1998-1."""

from collections.abc import Iterator

from rcxl.checking.choices import write_member_type
from rcxl.checking.demands.greatest import is_given, write_demand
from rcxl.checking.demands.spectra import EN1998, EN1998_GROUNDS
from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.checking.existing import is_symmetric
from rcxl.checking.new_work import departures, refuse_limit_state, stipulate
from rcxl.checking.senses import reversed_of
from rcxl.codes.en1998_1 import detailing, fields
from rcxl.codes.en1998_1.materials import GAMMA_C, GAMMA_S
from rcxl.codes.en1998_1.members import CHECKS
from rcxl.equations.calculation import INPUT, Calculation, passes
from rcxl.errors import AnalysisError, InputError
from rcxl.fields.inputs import Inputs, required
from rcxl.stages.case import Case
from rcxl.stages.pushover import limit_states

DEMAND_METHOD = DemandMethod("n2")
_MISSING = (
    "behaviour_factor: missing; give it with fundamental_period and corner_period, or a "
    "displacement, drift or ductility demand"
)
_DEMANDS = frozenset(("displacement_demand", "drift_demand", "ductility_demand", "seismic_weight"))
_NOTES = (
    "a primary seismic member, with the recommended values; a national annex may differ",
    "only local ductility is checked: not the strength in bending or shear, capacity design, "
    "joints, anchorage, or the member outside its critical region",
)
_SHAPES = {"column": ("rect", "circle", "octagon"), "beam": ("rect", "tee", "i"), "wall": ("wall",)}
_LAP = "the ties round a lap have rules of their own, in 5.6.3, which are not checked"
_GRADES, _STRONGEST_CONCRETE = (400.0, 600.0), 90.0


def write_checks(case: Case, sheet: Calculation) -> None:
    values = case.values
    refuse_limit_state(case, "ULS", "no collapse")
    kind, name = write_member_type(case, sheet), values.get(fields.DUCTILITY_CLASS, "DCM")
    if case.outline.shape not in _SHAPES[kind]:
        raise InputError(
            f"shape: EN 1998-1's rules for a {kind} need {' or '.join(_SHAPES[kind])}, not "
            f"{case.outline.shape}; change it, or member_type"
        )
    required(values.ties, "ties", "the bar and spacing in the critical region")
    steel = values.get(fields.STEEL_DUCTILITY_CLASS, "C" if name == "DCH" else "B")
    for field, meaning, choice in (
        ("ductility_class", "Ductility class", name),
        ("steel_ductility_class", "Class of the bars", steel),
    ):
        sheet.state(meaning, choice, INPUT if field in values else "assumed")
        if field not in values:
            sheet.assumed.append(f"{field} is taken as {choice}")
    sheet.notes += _NOTES
    sheet.doubts += _outside(case, kind, name, steel)
    _write_materials(case, sheet)
    if _write_curvature_demand(case, sheet, kind):
        if steel != "C":
            sheet.let(detailing.CLASS_B)
        rules = detailing.CLASSES[name]
        CHECKS[kind](case, sheet, rules)
        stipulate(sheet, "concrete class", "fck", f"{rules.at}.1.1", least=rules.least_concrete)


def _outside(case: Case, kind: str, name: str, steel: str) -> Iterator[str]:
    typed = case.given
    yield from departures(case, of_a_lap=_LAP)
    if steel == "A" or (steel, name) == ("B", "DCH"):
        yield f"{name} does not allow bars of class {steel} in a critical region"
    if not (passes(_GRADES[0] / typed.fy) and passes(typed.fy / _GRADES[1])):
        yield "fy is outside the 400 to 600 MPa that EN 1992-1-1 covers"
    if not passes(typed.fyt / _GRADES[1]):
        yield "fyt is over the 600 MPa that EN 1992-1-1 covers"
    if not passes(typed.fc / _STRONGEST_CONCRETE):
        yield "fc is over the 90 MPa that EN 1992-1-1 covers"
    if any(row.fy and row.fy != case.values.fy for row in case.cage.rows):
        yield "the checks take one grade of bar, and several are given"
    if kind != "beam" and typed.axial is None and typed.axial_ratio is None:
        yield "no axial load is given; give that of the seismic design situation"
    if case.axial < 0:
        yield "the axial load is a tension; check the greatest compression as well"


def _write_materials(case: Case, sheet: Calculation) -> None:
    typed = case.given
    sheet.given("fck", "Characteristic strength of the concrete", typed.fc, "MPa")
    sheet.given("fyk", "Characteristic strength of the bars", typed.fy, "MPa")
    sheet.given("fywk", "Characteristic strength of the ties", typed.fyt or typed.fy, "MPa")
    sheet.given("Es", "Steel modulus", case.column.steel_modulus, "MPa")
    for symbol, field, usual in (("γc", fields.GAMMA_C, GAMMA_C), ("γs", fields.GAMMA_S, GAMMA_S)):
        source = INPUT if field in typed else "EN 1998-1 5.2.4"
        sheet.given(symbol, "Partial factor", typed.get(field, usual), "", source)
    sheet.given("NEd", "Axial force", case.axial, "kN")
    sheet.given("Ac", "Gross area", case.outline.area, "mm2")
    sheet.let(*detailing.STRENGTHS, detailing.AXIAL)


def _write_curvature_demand(case: Case, sheet: Calculation, kind: str) -> bool:
    """Write μφ from q0, from a displacement, or as the greater; return whether there is one."""
    values = case.values
    if fields.BEHAVIOUR_FACTOR in values:
        sheet.given("q0", "Basic behaviour factor", values[fields.BEHAVIOUR_FACTOR])
        if kind == "wall":
            sheet.given("rM", "MEd/MRd at the base", values.get(fields.WALL_MOMENT_RATIO, 1.0))
            sheet.let(detailing.WALL_FACTOR)
        period = required(
            values.get(fields.FUNDAMENTAL_PERIOD),
            "fundamental_period",
            "the building's T1, with behaviour_factor",
        )
        sheet.given("T1", "Fundamental period", period, "s")
        is_long = period >= _write_corner(values, sheet)
        sheet.let(detailing.LONG_PERIOD if is_long else detailing.SHORT_PERIOD)
    if values.has_any(_DEMANDS) and _write_ductility(case, sheet):
        if "μφ" not in sheet:
            sheet.assumed.append("with no behaviour_factor, the demand's ductility stands for q0")
        sheet.let(detailing.GREATER if "μφ" in sheet else detailing.FROM_DISPLACEMENT)
    elif "μφ" in sheet and is_given(values):
        sheet.assumed.append("with no seismic_weight, the spectrum gives only TC")
    if "μφ" not in sheet and not sheet.missing:
        sheet.missing.append(_MISSING)
    return "μφ" in sheet


def _write_corner(values: Inputs, sheet: Calculation) -> float:
    spectrum = values.spectrum or "en1998_type1"
    ground = EN1998_GROUNDS.get(spectrum, {}).get(values.site_class)
    if values.corner_period or ground is None:
        corner = required(
            values.corner_period, "corner_period", "TC, or the ground type in site_class"
        )
        return sheet.given("TC", "End of the plateau", corner, "s")
    source = f"{EN1998}, type {spectrum[-1]}, ground {values.site_class}"
    return sheet.given("TC", "End of the plateau", ground[2], "s", source)


def _write_ductility(case: Case, sheet: Calculation) -> bool:
    values = case.values
    if values.ductility_demand is not None and not values.has_any(_DEMANDS - {"ductility_demand"}):
        sheet.given("μD", "Displacement ductility demand", values.ductility_demand)
        if not values.ductility_demand:
            sheet.doubts.append("the demand is zero; check it")
        return True
    source = f"{values.method} analysis"
    if is_symmetric(case):
        displacement, shear = _yield_point(case)
    else:  # the sense that yields sooner has the greater demand
        one = case.changed(ends=None) if case.spans == 2 else case
        displacement, shear = min(_yield_point(one), _yield_point(reversed_of(one)))
        displacement, source = (
            case.spans * displacement,
            f"{source}, in the sense that yields first",
        )
    sheet.given("H", "Length of the member", case.spans * case.shear_span, "mm")
    sheet.given("Vy", "Force at yield", shear, "kN", source)
    sheet.given("Δy", "Yield displacement", displacement, "mm", source)
    return write_demand(case, sheet, DEMAND_METHOD)


def _yield_point(case: Case) -> tuple[float, float]:
    states = limit_states(case)
    yielding = states.yielding or states.ultimate
    if yielding is None:
        raise AnalysisError(f"the analysis stopped before yield: {states.governed_by}")
    return yielding.displacement, yielding.shear
