"""The declaration of Caltrans SDC."""

from functools import partial

from rcxl.checking.design_code import CurveSymbols, DesignCode
from rcxl.codes.bridge_columns import checks
from rcxl.codes.bridge_columns.materials import materials_of
from rcxl.codes.caltrans import fields

CODE = DesignCode(
    label="Caltrans SDC",
    source="Caltrans Seismic Design Criteria 2.1",
    materials=materials_of(checks.CALTRANS.rules),
    write_checks=partial(checks.write_checks, checks.CALTRANS),
    demand_method=checks.CALTRANS.demand_method,
    family="the bridge codes",
    shear_strength="Vn",
    curve=CurveSymbols(moment="Mp", ultimate_displacement="Δc"),
    allowed_displacement=checks.allowed_displacement,
    fields=fields.GROUPS,
)
