"""Remarks on fields of the member that the chosen model ignores."""

from rcxl.methods.remark import Remark, only_for, overstated_by, unused, weakening_fields
from rcxl.results.remarks.codes import is_read_by, results_of_codes
from rcxl.stages.case import Case


def _ignored_by_model(case: Case, field: str) -> str | bool:
    return not is_read_by(case.model, field) and overstated_by(case.model)


def _ignored_by_member(case: Case, field: str) -> str | bool:
    if case.preset.calibration is None:
        return _ignored_by_model(case, field)
    return not case.values.shear_span and "because shear_span is blank"


def _ignored_weakness(field: str) -> Remark:
    """Return the warning for a lap, or for plain bars, that the analysis leaves out."""
    return unused(field, lambda c: field in weakening_fields(c) and _ignored_by_member(c, field))


REMARKS = (
    only_for("capacity_percentile", "percentile_displacement", ("percentile_",)),
    _ignored_weakness("lap_length"),
    _ignored_weakness("bar_surface"),
    unused(
        "seismic_detailing",
        lambda c: not c.values.seismic_detailing and _ignored_by_model(c, "seismic_detailing"),
        read_by=results_of_codes(reading="seismic_detailing"),
    ),
    unused(
        "hinge_length p_delta slip ends method elements shear_deformation shear_stiffness"
        " bond_stress yielded_bond_stress max_drift",
        lambda c: not c.values.shear_span and "because shear_span is blank",
        warns=False,
        read_by=("yamada",),
    ),
)
