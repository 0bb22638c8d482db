"""The declaration of the AASHTO Guide."""

from functools import partial

from rcxl.checking.design_code import CurveSymbols, DesignCode
from rcxl.codes.aashto import fields
from rcxl.codes.bridge_columns import checks
from rcxl.codes.bridge_columns.materials import materials_of

CODE = DesignCode(
    label="the AASHTO Guide",
    source="AASHTO Guide Specifications for LRFD Seismic Bridge Design, 3rd ed.",
    materials=materials_of(checks.AASHTO.rules),
    write_checks=partial(checks.write_checks, checks.AASHTO),
    demand_method=checks.AASHTO.demand_method,
    family="the bridge codes",
    shear_strength="Vn",
    curve=CurveSymbols(moment="Mp", ultimate_displacement="Δc"),
    allowed_displacement=checks.allowed_displacement,
    fields=fields.GROUPS,
)
