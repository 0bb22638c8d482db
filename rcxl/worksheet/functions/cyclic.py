"""Cyclic loading of the layered beam: histories, loops and the skeleton curve."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from rcxl.errors import AnalysisError, NotReachedError
from rcxl.fields.values import read_integer
from rcxl.kernels.jit import Array
from rcxl.member import loops
from rcxl.member.protocol import STEPS_A_QUARTER, protocol
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.cells import Value
from rcxl.worksheet.ranges import used_rows
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import TEXTBOOK_COLUMN, extended

if TYPE_CHECKING:
    from rcxl.member.fibre.record import Path

CATEGORY = "Cycles and stability"
_Rows = list[list[float | AnalysisError]]
_CANTILEVER = extended(TEXTBOOK_COLUMN, shear_span=2400.0)
_ONE_CYCLE = ((24.0,), (-24.0,), (0.0,))
_OPENSEES = "OpenSees, ten displacement-based elements"


def _history(value: Value, name: str) -> Array:
    rows = used_rows(value)
    if len(rows) > 1 and len(rows[0]) == 2:
        amplitudes = arguments.numbers([row[:1] for row in rows], f"{name}: amplitudes")
        return protocol(
            amplitudes, arguments.numbers([row[1:] for row in rows], f"{name}: repeats")
        )
    return np.array(arguments.numbers(value, name))


def whole_number(low: int, high: int) -> Callable[[Value, str], int]:
    """Return a reader of one whole number."""
    number = arguments.quantity("number")
    return lambda value, name: read_integer(number(value, name), name, low, high)


HISTORY = Argument(
    "history",
    _history,
    "Displacements in one row or column; or a protocol in two columns, amplitudes and repeats.",
)


def _follow(case: Case, history: Array) -> tuple["Path", "Path"]:
    from rcxl.member.fibre.run import follow  # loads the kernels, which other functions do not need
    from rcxl.stages.beam import layered_beam_of

    return follow(layered_beam_of(case), history * size_of(case, "length"))


def with_reason(table: Array, stopped: str, missing: int) -> _Rows:
    """Return the rows, and if the analysis stopped, that many more that hold the reason."""
    error = [AnalysisError(stopped)] * table.shape[1]
    return table.tolist() + [error] * (missing if stopped else 0)


def _sizes(case: Case) -> tuple[float, float]:
    return size_of(case, "length"), size_of(case, "force")


@worksheet_function(
    "RC_CYCLIC",
    CATEGORY,
    INPUTS,
    HISTORY,
    example=Example((_CANTILEVER, _ONE_CYCLE), -250.6, _OPENSEES, 2e-3, (2, 2)),
    returns_array=True,
)
def cyclic(inputs: Case, history: Array) -> _Rows:
    """The response to a displacement history: a row of displacement and lateral force for each.

    It always uses layered beam elements, and takes short steps of its own between the given
    displacements. A protocol is expanded as by RC_PROTOCOL. If the member fails, the rows that it
    does not reach are #NUM!.
    """
    states = _follow(inputs, history)[0]
    forces = states.column("shear") / size_of(inputs, "force")
    table = np.column_stack((history[: len(forces)], forces))
    return with_reason(table, states.stopped, len(history) - len(table))


@worksheet_function(
    "RC_PROTOCOL",
    CATEGORY,
    Argument("amplitudes", arguments.numbers, "The size of each cycle, in a row or column."),
    Argument(
        "repeats",
        arguments.numbers,
        "Cycles at each amplitude, one number for all or one for each; 1 if omitted.",
        optional=True,
    ),
    Argument(
        "steps",
        whole_number(1, 1000),
        f"Points in a quarter of a cycle; {STEPS_A_QUARTER} if omitted.",
        optional=True,
    ),
    example=Example(
        (((10.0,), (20.0,)), 2.0, 1.0), -20.0, "by hand: the third cycle's trough", cell=(12, 1)
    ),
    returns_array=True,
)
def loading_protocol(
    amplitudes: list[float], repeats: list[float] | None = None, steps: int = STEPS_A_QUARTER
) -> Array:
    """A column of displacements for RC_CYCLIC: zero, then full cycles at each amplitude."""
    return protocol(amplitudes, repeats or [1], steps)[:, None]


@worksheet_function(
    "RC_LOOPS",
    CATEGORY,
    INPUTS,
    HISTORY,
    example=Example((_CANTILEVER, _ONE_CYCLE), 7.672, _OPENSEES, 5e-3, (1, 5)),
    returns_array=True,
)
def hysteresis_loops(inputs: Case, history: Array) -> _Rows:
    """A row for each whole cycle: greatest displacement and its force, least displacement and its
    force, energy dissipated, and equivalent viscous damping.

    A cycle goes out, turns, and ends on its return to zero from the far side. The energy is the
    work done in it, in kNm, summed over the analysis's own short steps. The damping is that over
    pi times the sum of force times displacement at the two peaks. If the member fails, one last
    row is #NUM!.
    """
    steps = _follow(inputs, history)[1]
    found = loops.loops(steps.column("displacement"), steps.column("shear"))
    if not found and not steps.stopped:
        raise NotReachedError("history: it holds no whole cycle; go out, back and home to zero")
    sizes = (*_sizes(inputs), *_sizes(inputs), size_of(inputs, "energy"), 1.0)
    table = np.array([(*loop, loop.damping) for loop in found]).reshape(-1, 6)
    return with_reason(table / sizes, steps.stopped, 1)


@worksheet_function(
    "RC_SKELETON",
    CATEGORY,
    INPUTS,
    HISTORY,
    example=Example((_CANTILEVER, _ONE_CYCLE), 247.8, _OPENSEES, 2e-3, (3, 2)),
    returns_array=True,
)
def skeleton_curve(inputs: Case, history: Array) -> _Rows:
    """The skeleton of the loops: displacement and lateral force at the start, and at each peak that
    passes all before it, from the most negative up.

    If the member fails, the last state that it reaches counts as a peak, and a last row is #NUM!.
    """
    steps = _follow(inputs, history)[1]
    table = loops.skeleton(steps.column("displacement"), steps.column("shear"))
    return with_reason(table / _sizes(inputs), steps.stopped, 1)
