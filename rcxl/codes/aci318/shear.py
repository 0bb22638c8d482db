"""18.7.6 and 22.5: a column's shear at its probable moments, and its shear strength.

With n = 0.12 the concrete takes 0.17 x 5 + 0.02 x 25 = 1.35 MPa, on 400 x 500 mm:

>>> from rcxl.codes.aci318.units import METRIC
>>> round(CONCRETE[METRIC]({"fr": 5, "n": 0.12, "f'c": 25, "bw": 400, "d": 500}))
270
"""

from rcxl.codes.aci318.probable_moment import write_probable_moment
from rcxl.codes.aci318.units import UnitSystem, in_both_systems, in_each_system
from rcxl.equations.calculation import Calculation
from rcxl.equations.validity import exceeds
from rcxl.methods.columns import shear_depth
from rcxl.stages.case import Case

_CLAUSE, _STRENGTH_CLAUSE, _PHI_CLAUSE = "ACI 318 18.7.6", "ACI 318 22.5", "ACI 318 21.2.1"

_PHI = 0.75
_LEAST_LOAD_FOR_VC = 0.05  # of Ag f'c
_NO_CONCRETE = f"No concrete counts below Ag f'c/{1 / _LEAST_LOAD_FOR_VC:g}"

# Stresses on bw d, over √f'c in MPa. ASCE 41 takes them for its beams.
METRIC_CONCRETE_STRESS, METRIC_GREATEST_TIE_STRESS = 0.17, 0.66
_AXIAL_STRESS = "MIN(n/6, 0.05)*f'c"

DEMAND = in_each_system(
    "Ve",
    "Shear at the probable moment",
    "force",
    _CLAUSE,
    metric="1000*Mpr/Lv",
    inch_pound="Mpr/Lv",
)
ROOT_OF_STRENGTH = in_each_system(
    "fr",
    "√f'c that counts",
    "stress",
    _STRENGTH_CLAUSE,
    metric="MIN(SQRT(f'c), 8.3)",
    inch_pound="MIN(SQRT(f'c), 100)",
)
CONCRETE = in_each_system(
    "Vc",
    "Shear strength of the concrete",
    "force",
    _STRENGTH_CLAUSE,
    metric=f"MIN({METRIC_CONCRETE_STRESS}*fr + {_AXIAL_STRESS}, 0.42*fr)*bw*d/1000",
    inch_pound=f"MIN(2*fr + {_AXIAL_STRESS}, 5*fr)*bw*d/1000",
)
TIE_STRENGTH = in_each_system(
    "fytv",
    "Tie strength in shear",
    "stress",
    "ACI 318 20.2.2.4",
    metric="MIN(fyt, 550)",
    inch_pound="MIN(fyt, 80000)",
)
TIES = in_each_system(
    "Vs",
    "Shear strength of the ties",
    "force",
    _STRENGTH_CLAUSE,
    metric=f"MIN(Av*fytv/s, {METRIC_GREATEST_TIE_STRESS}*SQRT(f'c)*bw)*d/1000",
    inch_pound="MIN(Av*fytv/s, 8*SQRT(f'c)*bw)*d/1000",
)
NOMINAL = in_both_systems(
    "Vn", "Nominal shear strength", "force", _STRENGTH_CLAUSE, expression="Vc + Vs"
)
DESIGN = in_both_systems("φVn", "Design shear strength", "force", _PHI_CLAUSE, expression="φs*Vn")


def write_spans(case: Case, sheet: Calculation, units: UnitSystem) -> None:
    """Write the clear height lu and the shear span Lv. Either one gives the other."""
    height = case.values.clear_height or 2 * case.shear_span
    span = min(case.values.shear_span or height, height / 2)
    sheet.given("lu", "Clear height; twice the shear span if not given", height, units.length)
    sheet.given("Lv", "Shear span, at most half of that", span, units.length)


def check(case: Case, sheet: Calculation, units: UnitSystem) -> None:
    """Check the shear of both ends at their probable moment against the design strength."""
    write_probable_moment(case, sheet, units)
    sheet.given("d", "Effective depth; 0.8 h if round", shear_depth(case), units.length)
    sheet.let(DEMAND[units])
    if exceeds(_LEAST_LOAD_FOR_VC, sheet["n"]):
        sheet.given("Vc", _NO_CONCRETE, 0.0, units.force, _CLAUSE)
    else:
        sheet.let(ROOT_OF_STRENGTH[units], CONCRETE[units])
    sheet.given("φs", "Resistance factor", _PHI, "", _PHI_CLAUSE)
    sheet.let(TIE_STRENGTH[units], TIES[units], NOMINAL[units], DESIGN[units])
    sheet.check("shear", "Ve", "φVn", _CLAUSE)
