"""Page one: what is checked, and each check."""

from collections.abc import Iterator
from contextlib import suppress
from textwrap import wrap

import numpy as np

from rcxl.checking.verdict import FAILS
from rcxl.equations.lines import LineKind
from rcxl.errors import RcxlError
from rcxl.fields.messages import in_system
from rcxl.fields.units import default_unit
from rcxl.member.estimate.model import LIMIT_WORDS
from rcxl.results import assessing
from rcxl.stages import drawing
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.stages.estimated import competing_limits
from rcxl.worksheet.printing.lines import Row, lines_of, remarks
from rcxl.worksheet.printing.typeset import quantity, rounded, sentence, unit_sign, words

PASSES = "passes"  # so that OK on a sheet is always its verdict
CLAUSE_LETTERS = 62
_NO_CODE = "None: the verdict rests on the lower bound of tested members"
_LOWER_BOUND = "Lower bound of Δu: the 16th percentile of tests"
_SHAPES = {"rect": "rectangle", "i": "I section", "tee": "T section"}
_JACKETS = {"concrete": "a concrete jacket", "steel": "a steel jacket", "frp": "an FRP wrap"}


def heading(case: Case, method: str | None) -> Iterator[Row]:
    """Yield the member in words, then the code with its edition and limit state."""
    stated = {line.meaning: str(line.value) for line in lines_of(case, method) if not line.symbol}
    outline, length = case.unturned.outline, size_of(case, "length")
    # Overall, since the `width` of a hollow or flanged outline is that of its webs.
    across, deep = map(float, np.ptp(drawing.concrete_loops(case.unturned)[0], axis=0))
    sizes = [outline.depth] if case.values.diameter else [across, deep]
    size = " × ".join(f"{rounded(size / length):g}" for size in sizes)
    shape = _SHAPES.get(outline.shape, words(outline.shape))
    unit = default_unit("length", case.system)
    said = [f"{size} {unit} {shape}"]
    if outline.shape in ("box", "hollow_circle") and case.values.wall_thickness:
        said.append(f"walls {quantity(case.values.wall_thickness / length, unit)}")
    elif outline.shape in ("tee", "i", "wall") and outline.width < across - 1:
        said.append(f"web {quantity(outline.width / length, unit)}")
    if (kind := stated.get("Kind of member", shape)) != shape:
        said.append(f"as a {kind}")
    if jacket := case.values.jacket_type:
        said.append(f"with {_JACKETS[jacket]}")
    if case.angle:
        said.append(f"loaded at {rounded(case.angle):g}°")
    yield (", ".join(said),)
    state = f"; limit state {stated['Limit state']}" if "Limit state" in stated else ""
    yield (stated.get("Design code", _NO_CODE) + state,)


def checks(case: Case, method: str | None) -> Iterator[Row]:
    """Yield name, demand, capacity, clause, ratio and outcome, the greatest ratio first."""
    rows = sorted(assessing.check_rows(case), key=lambda row: -row.ratio)
    for name, clause, demand, capacity, unit, ratio, passes in rows:
        named = f"{sentence(name)} ({unit_sign(unit)})" if unit else sentence(name)
        cited = sentence(clause) if case.values.design_code else _LOWER_BOUND
        yield named, rounded(demand), rounded(capacity), cited, ratio, PASSES if passes else FAILS


def under_the_checks(case: Case, room: int) -> list[Row]:
    """Return the rules met, the competing limits and the exclusions, as far as each fits whole."""
    rows: list[Row] = []
    for part in (_rules_met, _competing_limit_rows, _exclusion_rows):
        with suppress(RcxlError):  # the rows above say why
            found = list(part(case))
            if found and (spare := room - len(rows) - len(found)) >= 0:
                rows += [("",) * 6] * (spare > 0) + found
            elif found and part is _exclusion_rows and len(rows) < room:
                rows += _labelled_rows("Scope", "Not everything is checked: see the exclusions.")
    return rows


def _rules_met(case: Case) -> Iterator[Row]:
    """Return the rows that name the rules met with no ratio. A broken one is among the checks."""
    rated = {check.name for check in assessing.judgement_of(case).sheet.checks}
    names = [it.subject for it in lines_of(case, None) if it.passes and it.subject not in rated]
    return _labelled_rows("Also met: see the steps", sentence(", ".join(names)))


def _labelled_rows(label: str, text: str) -> Iterator[Row]:
    """Yield a text wrapped into the column of clauses, with a label on its first row."""
    for place, row in enumerate(wrap(text, CLAUSE_LETTERS)):
        yield "" if place else label, "", "", row, "", ""


def _competing_limit_rows(case: Case) -> Iterator[Row]:
    """Yield the ultimate displacement by each limit of the default model, the least first."""
    if case.values.design_code or not case.preset.calibration:
        return
    if not case.values.shear_span or case.values.method != "hinge":
        return
    label = f"Competing limits of Δu ({default_unit('length', case.system)})"
    for place, (name, displacement) in enumerate(competing_limits(case)):
        best = rounded(displacement / size_of(case, "length"))
        said = LIMIT_WORDS[name] if place else f"{LIMIT_WORDS[name]}: the least, and best estimate"
        yield "" if place else label, "", best, said, "", ""


def _exclusion_rows(case: Case) -> Iterator[Row]:
    """Return the rows that say what the checks leave out."""
    texts = [sentence(in_system(text, case.system)) for text in remarks(case, None, LineKind.NOTE)]
    return _labelled_rows("Scope", " ".join(f"{text}." for text in texts))
