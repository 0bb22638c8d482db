"""Every method's answer for one member, each with its status and notes."""

from rcxl.errors import RcxlError
from rcxl.methods.declaration import Compared
from rcxl.results.catalogue import METHODS
from rcxl.results.named import RESULTS
from rcxl.results.storey import with_shear_span
from rcxl.stages.case import Case
from rcxl.stages.result import Finding


def _length(case: Case) -> float:
    return case.spans * case.shear_span


_BEST = "best_estimate"
_BEST_ROWS = {
    "peak_shear": Compared("lateral strength"),
    "yield_displacement": Compared("drift at yield", _length),
    "ultimate_displacement": Compared("ultimate drift", _length),
    "displacement_ductility": Compared("displacement ductility"),
    "failure_mode": Compared("failure mode"),
}
# Saved workbooks hold the rows in this order, so a new quantity goes last.
_QUANTITIES = (
    *("lateral strength", "shear strength", "degraded shear strength"),
    *("drift at yield", "drift at spalling", "drift at significant damage", "ultimate drift"),
    *("drift at bar buckling", "drift at shear failure", "drift at axial failure"),
    *("displacement ductility", "plastic rotation a", "plastic rotation b"),
    *("residual strength ratio c", "plastic rotation limit IO", "plastic rotation limit LS"),
    *("plastic rotation limit CP", "hinge length", "failure mode", "column class"),
)
_DECLARED = {_BEST: _BEST_ROWS} | {method.label: method.compared for method in METHODS}
ROWS = sorted(
    (
        (row.quantity, label, name)
        for label, rows in _DECLARED.items()
        for name, row in rows.items()
    ),
    key=lambda row: _QUANTITIES.index(row[0]),
)


def compare(case: Case) -> list[Finding]:
    """Return a finding for each of ``ROWS``."""
    if case.values.clear_height:
        case = with_shear_span(case)
    _required = case.shear_span, case.response  # no row stands without these
    best: Case | RcxlError = case
    if case.model != _BEST:
        try:
            best = case.changed(model=_BEST)
        except RcxlError as error:
            best = error
    found = []
    for _, method, name in ROWS:
        member = best if method == _BEST else case
        if isinstance(member, RcxlError):
            found.append(Finding(member, "", "error", str(member)))
        else:
            found.append(RESULTS[name].finding(member, _DECLARED[method][name].over))
    return found
