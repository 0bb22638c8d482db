"""The steps and checks of a ductile column by the Guide, in order."""

from rcxl.checking.demands.greatest import write_demand
from rcxl.codes.aashto.confinement import check_confinement
from rcxl.codes.aashto.displacement import CAPACITY, DEMAND_METHOD, DUCTILITY, P_DELTA
from rcxl.codes.aashto.materials import MATERIALS
from rcxl.codes.aashto.reinforcement import check_longitudinal_steel, check_tie_spacing
from rcxl.codes.aashto.shear import check_shear
from rcxl.codes.aashto.strength import (
    LATERAL_STRENGTH,
    OVERSTRENGTH,
    check_axial_load,
    check_lateral_strength,
)
from rcxl.codes.bridge_columns import scope
from rcxl.codes.bridge_columns.member import write_member
from rcxl.equations.calculation import Calculation
from rcxl.stages.case import Case

_BASIS = "Seismic Design Category D"


def write_checks(case: Case, sheet: Calculation) -> None:
    """Write the column's capacity, its demand and every check."""
    scope.require_inputs(case)
    sheet.notes += (_BASIS, scope.NOT_CHECKED)
    sheet.doubts += scope.doubts_on_member(case)
    sheet.doubts += scope.doubts_on_steel(case)

    write_member(case, sheet)
    MATERIALS.write(case, sheet)
    CAPACITY.write(case, sheet)
    LATERAL_STRENGTH.write(sheet)
    OVERSTRENGTH.write(sheet)

    if write_demand(case, sheet, DEMAND_METHOD):
        CAPACITY.check(sheet)
        DUCTILITY.check(case, sheet)
        P_DELTA.check(sheet)
        check_shear(case, sheet)
    check_lateral_strength(case, sheet)
    check_axial_load(sheet)
    check_longitudinal_steel(sheet)
    check_confinement(case, sheet)
    check_tie_spacing(sheet)
