"""From the names that a user asks for to values in their units, with a status and notes."""

from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from functools import lru_cache
from operator import attrgetter
from typing import NamedTuple

from rcxl.errors import InputError, NotReachedError, RcxlError
from rcxl.fields.messages import in_system
from rcxl.fields.units import SYSTEMS, default_unit, split_unit, unit_size
from rcxl.results.named import RESULTS, Result, canonical
from rcxl.results.remarks.inputs import input_statements, input_warnings
from rcxl.stages.case import Case

_RESULT = attrgetter("result")
Answer = float | str | RcxlError

SECTION_OUTPUTS = (
    "yield_moment",
    "peak_moment",
    "yield_curvature",
    "ultimate_curvature",
    "curvature_ductility",
)
MEMBER_OUTPUTS = (
    "yield_shear",
    "peak_shear",
    "yield_displacement",
    "ultimate_displacement",
    "displacement_ductility",
    "failure_mode",
)
ABOUT_THE_ROW = {
    "id": "The `id` field.",
    "status": "`ok`, `warning` or `error`, for the results asked for with it, or the usual ones.",
    "notes": "Each error and warning, then how the inputs were read, where that is not plain.",
}


class Output(NamedTuple):
    """A name as asked for. ``result`` is None for a blank and for ``ABOUT_THE_ROW``."""

    name: str
    result: Result | None
    sizes: dict[str, float]  # engine units in one unit of the answer, for each system


@lru_cache(maxsize=1024)
def output_named(text: str) -> Output:
    """Return the output that a name such as ``Peak moment [kip-ft]`` means."""
    bare, unit = split_unit(text)
    name = canonical(bare)
    if name in ABOUT_THE_ROW or not name:
        return Output(name, None, {})
    if name not in RESULTS:
        close = get_close_matches(name, [*RESULTS, *ABOUT_THE_ROW], 3)
        cure = f"did you mean {' or '.join(close)}?" if close else "see the reference for the names"
        raise InputError(f"{bare}: not a result; {cure}")
    result = RESULTS[name]
    if result.kind == "text":
        return Output(name, result, {})
    units = {system: unit or default_unit(result.kind, system) for system in SYSTEMS}
    return Output(name, result, {s: unit_size(result.kind, u, name) for s, u in units.items()})


def usual_outputs(for_members: bool) -> tuple[str, ...]:
    """Return the results given when none are named."""
    return (*SECTION_OUTPUTS, *(MEMBER_OUTPUTS if for_members else ()), "governed_by")


def answer(case: Case, output: Output) -> Answer:
    """Return a result in its unit, or the reason why there is none."""
    if output.result is None:
        return answers(case, [output])[0]
    try:
        value = output.result.get(case)
    except RcxlError as error:
        return error
    return value if isinstance(value, str) else float(value) / output.sizes[case.system]


def answers(case: Case | RcxlError, outputs: Sequence[Output], label: str = "") -> list[Answer]:
    """Return an answer for each output. ``case`` may be the error that spoils them all."""
    if isinstance(case, RcxlError):
        about = {"": "", "id": label, "status": "error", "notes": str(case)}
        return [it.result.failed or case if it.result else about[it.name] for it in outputs]
    found: list[Answer] = []
    about_row, failed, system = [], [], case.system
    for name, result, sizes in outputs:
        if result is not None:
            try:
                value = result.get(case)
                found.append(value if isinstance(value, str) else float(value) / sizes[system])
            except RcxlError as error:
                if result.failed:
                    failed.append((len(found), result.failed))
                found.append(error)
        elif name == "status" or name == "notes":
            about_row.append(len(found))
            found.append("")
        else:
            found.append(case.given.id if name else "")
    if about_row:
        status, notes = _verdict(case, outputs, found)
        for index in about_row:
            found[index] = status if outputs[index].name == "status" else notes
    for index, word in failed:
        found[index] = word
    return found


def findings(
    case: Case, outputs: Sequence[Output], found: Iterable[Answer]
) -> tuple[list[str], list[str], list[str]]:
    """Return the errors, the warnings and the plain statements that go with these answers."""
    names = [output.name for output in outputs if output.result]
    errors: list[str] = []
    warnings, statements = input_warnings(case, names), input_statements(case, names)
    asked = []
    for output, value in zip(outputs, found, strict=True):
        if isinstance(value, RcxlError):
            (warnings if isinstance(value, NotReachedError) else errors).append(str(value))
        elif result := output.result:
            for source, texts in ((result.warnings, warnings), (result.remarks, statements)):
                if source and source not in asked:
                    asked.append(source)
                    try:
                        texts += source(case)
                    except RcxlError as error:  # a check may need more analysis than the result
                        warnings.append(str(error))
    return errors, warnings, statements


def _verdict(case: Case, outputs: Sequence[Output], found: list[Answer]) -> tuple[str, str]:
    if not any(map(_RESULT, outputs)):
        outputs = [output_named(name) for name in usual_outputs(bool(case.values.shear_span))]
        found = [answer(case, output) for output in outputs]
    errors, warnings, statements = findings(case, outputs, found)
    if not (errors or warnings or statements):
        return "ok", ""
    notes = ". ".join(dict.fromkeys(errors + warnings + statements))
    return "error" if errors else "warning" if warnings else "ok", in_system(notes, case.system)
