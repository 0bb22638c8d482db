"""Remarks on fields of a check that are unused without a design code or a spectrum."""

from rcxl.checking.demands.spectrum import names_a_spectrum
from rcxl.methods.remark import unused
from rcxl.results.remarks.codes import is_read_by, results_of_codes
from rcxl.stages.case import Case


def _why_site_unused(case: Case) -> str | bool:
    is_read = names_a_spectrum(case.values) or is_read_by(case.values.design_code, "site_class")
    return not is_read and "because there is no spectrum"


def _why_member_type_unused(case: Case) -> str | bool:
    is_estimated = case.preset.calibration and case.values.shear_span
    return not case.values.design_code and not is_estimated and "because design_code is blank"


REMARKS = (
    unused(
        "eps_su_ties",
        lambda c: bool(c.preset.calibration or c.values.concrete != "mander") and f"by {c.model}",
    ),
    unused(
        "limit_state",
        lambda c: not c.values.design_code and "because design_code is blank",
        warns=False,
        read_by=results_of_codes(),
    ),
    unused("member_type", _why_member_type_unused, warns=False, read_by=results_of_codes()),
    unused("site_class corner_period", _why_site_unused, warns=False),
    unused(
        "seismic_weight damping_ratio long_period demand_method",
        lambda c: not names_a_spectrum(c.values) and "because there is no spectrum",
        warns=False,
    ),
)
