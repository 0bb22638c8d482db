"""From a table of columns and walls to their storey."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from rcxl.errors import AnalysisError, InputError, RcxlError
from rcxl.fields.messages import in_system
from rcxl.member.storey import Storey, StoreyMember, add_resistances
from rcxl.papers.yamada import column, curves, wall
from rcxl.results.batch import label_of
from rcxl.results.named import RESULTS
from rcxl.results.pushover import pushover_of
from rcxl.results.remarks.inputs import input_warnings
from rcxl.stages.case import Case

MAX_MEMBERS = 500


def storey_of(
    rows: Sequence[Mapping[str, Any] | RcxlError | None], columns: str
) -> tuple[Storey, Case]:
    """Return the storey, and a case in its units.

    One bad row spoils it all, since a sum without that member would be wrong.
    """
    if sum(row is not None for row in rows) > MAX_MEMBERS:
        raise InputError(f"members: past the limit of {MAX_MEMBERS} rows; merge like ones by count")
    cases, members = [], []
    for number, row in enumerate(rows, 1):
        label = label_of(row) if isinstance(row, Mapping) else ""
        try:
            if isinstance(row, RcxlError):
                raise row
            if row is None or (case := Case(row)).values.count == 0:
                continue
            cases.append(case)
            if case.system != cases[0].system:
                raise InputError("units: differs from the first member's; give one system for all")
            member, warnings = _storey_member(case, label or f"row {number}", columns)
        except RcxlError as error:
            error.args = (f"member row {number}{f' ({label})' if label else ''}: {error}",)
            raise
        notes = ". ".join(dict.fromkeys([*input_warnings(case), *warnings]))
        members.append(member._replace(notes=in_system(notes, case.system)))
    if not members:
        raise InputError("members: the table has no member with a count above 0; add one")
    return add_resistances(members), cases[0]


def with_shear_span(case: Case) -> Case:
    """Return the case with a shear span, taken from its clear height if it has none."""
    if case.values.shear_span:
        return case
    span = column.height(case) / column.spans_in_height(case)
    return case.changed(shear_span=f"{span!r} mm")


def _storey_member(case: Case, name: str, columns: str) -> tuple[StoreyMember, list[str]]:
    """Return one row's curve of sway and shear, and its warnings.

    ``columns`` is the method for a column that names no ``storey_method``.
    """
    is_wall = case.outline.shape == "wall"
    count = 1 if case.values.count is None else case.values.count
    if (case.values.storey_method or ("yamada" if is_wall else columns)) == "yamada":
        corners, failure = curves.corners(case)
        sway, shear = np.array(corners).T
        warnings = (wall.WALL if is_wall else column.COLUMN).warnings(case)
        return StoreyMember(name, count, sway, shear, failure), [*warnings]
    if is_wall:
        raise InputError("storey_method: a wall has only the checked yamada curve; leave it blank")
    pushed = with_shear_span(case.changed(max_drift=None, points=None))
    ultimate = RESULTS["ultimate_displacement"]
    reach, curve = float(ultimate.get(pushed)), pushover_of(pushed)
    if curve.displacement[-1] < reach * (1 - 1e-6):
        raise AnalysisError(f"the pushover stopped before its ultimate point: {curve.stop_reason}")
    sway = curve.displacement * (column.height(case) / (pushed.spans * pushed.shear_span))
    failure = str(RESULTS["failure_mode"].get(pushed))
    doubts = [*ultimate.warnings(pushed)] if ultimate.warnings else []
    return StoreyMember(name, count, sway, curve.shear, failure), doubts
