"""5.2.3.4: the curvature ductility demand μφ, from the behaviour factor or from a displacement.

1 + 2 x 2.9 x 0.6/0.55:

>>> round(_SHORT_PERIOD({"q0": 3.9, "TC": 0.6, "T1": 0.55}), 2)
7.33
"""

from rcxl.checking.demands.greatest import is_given, write_demand
from rcxl.checking.demands.spectra import EN1998, EN1998_GROUNDS
from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.checking.existing import is_symmetric
from rcxl.checking.senses import reversed_of
from rcxl.codes.en1998_1 import fields, walls
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import AnalysisError
from rcxl.fields.inputs import Inputs, required
from rcxl.stages.case import Case
from rcxl.stages.pushover import limit_states

DEMAND_METHOD = DemandMethod("n2")

_CLAUSE, _MEANING = "EN 1998-1 5.2.3.4", "Curvature ductility demand"
_LONG_PERIOD = Equation("μφ", _MEANING, "2*q0 - 1", "", f"{_CLAUSE}, Eq. 5.4")
_SHORT_PERIOD = Equation("μφ", _MEANING, "1 + 2*(q0 - 1)*TC/T1", "", f"{_CLAUSE}, Eq. 5.5")
_CLASS_B = Equation("μφ", f"{_MEANING}, with class B steel", "1.5*μφ", "", f"{_CLAUSE}(4)")

_BY_DUCTILITY, _AS_EQ_5_4 = "2*μD - 1", f"{_CLAUSE}, Eq. 5.4 with μD for q0"
_FROM_DISPLACEMENT = Equation("μφ", _MEANING, f"MAX({_BY_DUCTILITY}, 1)", "", _AS_EQ_5_4)
_GREATER = Equation("μφ", f"{_MEANING}, the greater", f"MAX(μφ, {_BY_DUCTILITY})", "", _AS_EQ_5_4)

_NEED_THE_YIELD_POINT = frozenset(("displacement_demand", "drift_demand", "seismic_weight"))
_DEMAND_FIELDS = _NEED_THE_YIELD_POINT | {"ductility_demand"}
_MISSING = (
    "behaviour_factor: missing; give it with fundamental_period and corner_period, or a "
    "displacement, drift or ductility demand"
)


def write_curvature_demand(case: Case, sheet: Calculation, kind: str, steel_class: str) -> bool:
    """Write μφ from q0, from a displacement, or as the greater; return whether there is one."""
    values = case.values
    has_factor = fields.BEHAVIOUR_FACTOR in values
    if has_factor:
        _write_from_behaviour_factor(values, sheet, kind)
    if values.has_any(_DEMAND_FIELDS) and _write_displacement_ductility(case, sheet):
        if not has_factor:
            sheet.assumed.append("with no behaviour_factor, the demand's ductility stands for q0")
        sheet.let(_GREATER if has_factor else _FROM_DISPLACEMENT)
    elif not has_factor:
        if not sheet.missing:
            sheet.missing.append(_MISSING)
        return False
    elif is_given(values):
        sheet.assumed.append("with no seismic_weight, the spectrum gives only TC")
    if steel_class != "C":
        sheet.let(_CLASS_B)
    return True


def _write_from_behaviour_factor(values: Inputs, sheet: Calculation, kind: str) -> None:
    """Write μφ by Eq. 5.4 or 5.5."""
    sheet.given("q0", "Basic behaviour factor", values[fields.BEHAVIOUR_FACTOR])
    if kind == "wall":
        walls.reduce_behaviour_factor(values, sheet)
    period = required(
        values.get(fields.FUNDAMENTAL_PERIOD),
        "fundamental_period",
        "the building's T1, with behaviour_factor",
    )
    sheet.given("T1", "Fundamental period", period, "s")
    sheet.let(_LONG_PERIOD if period >= _write_corner_period(values, sheet) else _SHORT_PERIOD)


def _write_corner_period(values: Inputs, sheet: Calculation) -> float:
    """Write and return TC in seconds: as typed, or else that of the ground type."""
    spectrum = values.spectrum or "en1998_type1"
    ground = EN1998_GROUNDS.get(spectrum, {}).get(values.site_class)
    if values.corner_period or ground is None:
        corner = required(
            values.corner_period, "corner_period", "TC, or the ground type in site_class"
        )
        return sheet.given("TC", "End of the plateau", corner, "s")
    _, _, corner = ground
    source = f"{EN1998}, type {spectrum.removeprefix('en1998_type')}, ground {values.site_class}"
    return sheet.given("TC", "End of the plateau", corner, "s", source)


def _write_displacement_ductility(case: Case, sheet: Calculation) -> bool:
    """Write μD, and return whether the fields give one."""
    values = case.values
    if values.ductility_demand is not None and not values.has_any(_NEED_THE_YIELD_POINT):
        sheet.given("μD", "Displacement ductility demand", values.ductility_demand)
        if not values.ductility_demand:
            sheet.doubts.append("the demand is zero; check it")
        return True
    source = f"{values.method} analysis"
    if is_symmetric(case):
        displacement, shear = _yield_point(case)
    else:  # the sense that yields sooner has the greater demand
        cantilever = case.changed(ends=None) if case.spans == 2 else case
        displacement, shear = min(_yield_point(cantilever), _yield_point(reversed_of(cantilever)))
        displacement *= case.spans
        source += ", in the sense that yields first"
    sheet.given("H", "Length of the member", case.spans * case.shear_span, "mm")
    sheet.given("Vy", "Force at yield", shear, "kN", source)
    sheet.given("Δy", "Yield displacement", displacement, "mm", source)
    return write_demand(case, sheet, DEMAND_METHOD)


def _yield_point(case: Case) -> tuple[float, float]:
    """Return the displacement in mm and the shear in N at yield, or at failure if that is first."""
    states = limit_states(case)
    yielding = states.yielding or states.ultimate
    if yielding is None:
        raise AnalysisError(f"the analysis stopped before yield: {states.governed_by}")
    return yielding.displacement, yielding.shear
