"""Varying one field of a member: sweeps, and the search for a value that meets a target."""

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from rcxl.checking.verdict import NO_VERDICT, OK, REVIEW
from rcxl.errors import InputError, NotReachedError, RcxlError
from rcxl.fields.notation import ties_text
from rcxl.fields.reading import field_name, read_fields
from rcxl.results.assessing import verdict_warnings
from rcxl.results.outputs import Output, answer
from rcxl.results.remarks.inputs import input_warnings
from rcxl.results.tracing import case_or_error
from rcxl.section.capacity import axial_capacities
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of

_SAME_THING = (
    {"axial", "axial_ratio"},
    {"bars_bottom", "tension_ratio"},
    {"bars_top", "compression_ratio"},
    {"ties", "web_ratio", "web_steel"},
)
_FACES = ("bars_top", "bars_bottom")
_SIZES = ("width", "depth", "diameter")
Target = float | str  # the least of a result; the most of utilisation; the worst verdict
_JACKETS = {"concrete": (20.0, 500.0), "steel": (0.05, 40.0), "frp": (0.05, 12.0)}  # mm thick
_SCAN_STEPS, _HALVINGS = 100, 24
_LEAST_TIE_GAP = 20.0  # mm clear, to let the concrete through
_MOST_COMPRESSION_STEEL = 0.04  # of the gross area


def with_field(fields: Mapping[str, Any], header: str, value: object) -> dict[str, Any]:
    """Return the fields with one replaced, less any other that describes the same thing."""
    name = field_name(header)
    if name is None:
        raise InputError(f"{header}: not a field; see the reference for the names")
    is_wall = any(field_name(k) == "shape" and str(v).lower() == "wall" for k, v in fields.items())
    gone = next((same for same in _SAME_THING if name in same), {name})
    if is_wall and "ties" in gone:
        gone = {name} if name == "ties" else gone - {"ties"}
    if name in _SIZES and "size" in map(field_name, fields):
        given, gone = read_fields(fields)[0], gone | {"size", *_SIZES}
        others = {it: f"{given[it]:.12g} mm" for it in _SIZES if it in given and it != name}
        return _without_fields(fields, gone) | others | {header: value}
    return _without_fields(fields, gone) | {header: value}


def _without_fields(fields: Mapping[str, Any], names: set[str]) -> dict[str, Any]:
    return {key: value for key, value in fields.items() if field_name(key) not in names}


def widest_tie_spacing(case: Case, output: Output, target: Target) -> float:
    """Return the widest spacing of the case's ties, up to the section's depth."""
    ties = case.values.ties
    if ties is None:
        raise InputError("ties: missing; give the tie bar with any spacing, such as 10@100")

    written = case.reading.texts.get("ties") or ties_text(ties)  # with its legs

    def fields(spacing: float) -> dict[str, Any]:
        return with_field(case.fields, "ties", re.sub(r"@[\d.]+", f"@{spacing:.12g}", written))

    tightest = ties.diameter + _LEAST_TIE_GAP
    trials = np.geomspace(tightest, max(case.outline.depth, tightest), _SCAN_STEPS)
    return _last_passing(fields, trials.tolist(), output, target, "tie spacing") / size_of(
        case, "length"
    )


def least_compression_steel(case: Case, output: Output, target: Target) -> float:
    """Return the least area of bars at the compression face, up to 4% of the section."""
    face = "bars_top" if case.sign > 0 else "bars_bottom"
    if case.angle % 180:
        raise InputError("load_angle: only the top or bottom bars can be sized; give 0 or 180")
    if case.values.bars:
        raise InputError("bars: a ring has no compression face; give bars_top and bars_bottom")

    most, given = _MOST_COMPRESSION_STEEL * case.outline.area, case.fields
    trials = np.linspace(0.0, most, _SCAN_STEPS).tolist()
    if case.values.design_code and output.name in ("verdict", "utilisation"):
        # The codes need bars at both faces, and their size, which an area does not give.
        trials[0] = trials[1] / 100
        sizes = [case.given.named(it).diameter for it in (face, *_FACES) if it in case.given]
        if not case.given.bar_diameter and any(sizes):
            given = with_field(given, "bar_diameter [mm]", next(filter(None, sizes)))

    def fields(area: float) -> dict[str, Any]:
        return with_field(given, f"{face} [mm2]", area)

    what = "area of compression steel up to 4% of the section"
    area = _first_passing(fields, trials, output, target, what)
    return area / size_of(case, "area")


def thinnest_jacket(given: Mapping[str, Any], output: Output, target: Target) -> float:
    """Return the least thickness of the jacket that the fields describe; 0 if none is needed."""
    bare = {
        key: value
        for key, value in given.items()
        if not (field_name(key) or "").startswith(("jacket", "frp"))
    }
    size = size_of(Case(bare), "length")
    kind = read_fields(given)[0].get("jacket_type")
    if kind is None:
        raise InputError("jacket_type: missing; give it, and the jacket's materials")
    if _trial_test(lambda _: bare, output, target)(0.0):
        return 0.0

    def fields(thickness: float) -> dict[str, Any]:
        return with_field(given, "jacket_thickness [mm]", thickness)

    thinnest, thickest = _JACKETS[kind]
    heaviest = Case(fields(thickest))  # a fault in the jacket's other fields is no failure to pass
    trials = np.geomspace(thinnest, thickest, _SCAN_STEPS).tolist()
    what = f"{kind} jacket up to {thickest:g} mm thick"
    try:
        return _first_passing(fields, trials, output, target, what) / size
    except NotReachedError as error:
        held_back = target == OK and answer(heaviest, output) == REVIEW
        if held_back and (reasons := verdict_warnings(heaviest) or input_warnings(heaviest)):
            raise NotReachedError(f"{error}. The thickest reads {REVIEW}: {reasons[0]}") from None
        raise


def greatest_axial_load(case: Case, output: Output, target: Target) -> float:
    """Return the greatest compression, up to the squash load."""
    trials = np.linspace(0.0, axial_capacities(case.section)[1], _SCAN_STEPS).tolist()

    def fields(axial: float) -> dict[str, Any]:
        return with_field(case.fields, "axial [N]", axial)

    return _last_passing(fields, trials, output, target, "axial load") / size_of(case, "force")


def _trial_test(
    fields: Callable[[float], Mapping[str, Any]], output: Output, target: Target
) -> Callable[[float], bool]:
    """Return a function that says whether a trial value of the varied field meets the target."""
    meets = _criterion(output, target)
    needs_demand = output.name in ("verdict", "utilisation")

    def passes(trial: float) -> bool:
        case = case_or_error(fields(trial))
        if isinstance(case, RcxlError):
            return False
        found = answer(case, output)
        if type(found) is InputError:
            raise found  # something is missing for this result, whatever the trial
        if needs_demand and (found == NO_VERDICT or isinstance(found, NotReachedError)):
            raise InputError(verdict_warnings(case)[0])
        return not isinstance(found, RcxlError) and meets(found)

    return passes


def _criterion(output: Output, target: Target) -> Callable[[Any], bool]:
    """Return a function that says whether a result meets the target, or refuse the target."""
    if output.name == "verdict":
        if target not in (OK, REVIEW):
            raise InputError(f"target: for the verdict give {OK}, or {REVIEW} to accept that too")
        return lambda found: found in (OK, target)
    if output.result is None or output.result.kind == "text":
        raise InputError(
            f"result: {output.name} is no number; name one such as curvature_ductility"
        )
    if isinstance(target, str):
        raise InputError(f"target: {target} goes with the result verdict; give a number")
    if output.name == "utilisation":
        return lambda found: found <= target
    if output.result.kind in ("moment", "curvature"):  # they take the sign of the bending
        return lambda found: abs(found) >= abs(target)
    return lambda found: found >= target


def _first_passing(
    fields: Callable[[float], Mapping[str, Any]],
    trials: list[float],
    output: Output,
    target: Target,
    what: str,
) -> float:
    """Return the least value that meets the target, refined between two of the ``trials``."""
    passes = _trial_test(fields, output, target)
    first = next((index for index, trial in enumerate(trials) if passes(trial)), None)
    if first is None:
        raise _no_solution_error(what, output, target)
    return _bisect(passes, trials[first], trials[first - 1]) if first else trials[0]


def _last_passing(
    fields: Callable[[float], Mapping[str, Any]],
    trials: list[float],
    output: Output,
    target: Target,
    what: str,
) -> float:
    """Return the value at which the first run of passing ``trials`` ends.

    It walks from the safe end, so that no failing gap is jumped.
    """
    passes, passed = _trial_test(fields, output, target), None
    for trial in trials:
        if passes(trial):
            passed = trial
        elif passed is not None:
            return _bisect(passes, passed, trial)
    if passed is None:
        raise _no_solution_error(what, output, target)
    return passed


def _bisect(passes: Callable[[float], bool], passed: float, failed: float) -> float:
    """Return the passing side of the boundary between a value that passes and one that fails."""
    for _ in range(_HALVINGS):
        middle = (passed + failed) / 2
        passed, failed = (middle, failed) if passes(middle) else (passed, middle)
    return passed


def _no_solution_error(what: str, output: Output, target: Target) -> NotReachedError:
    wanted = target if isinstance(target, str) else f"{target:g}"
    return NotReachedError(
        f"target: no {what} gives {output.name} of {wanted}; ask for less, or change the section"
    )
