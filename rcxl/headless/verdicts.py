"""The verdict of a calculated workbook."""

from contextlib import suppress
from typing import Any, NamedTuple

from rcxl.checking.verdict import NO_VERDICT, VERDICTS
from rcxl.errors import InputError, RcxlError
from rcxl.headless.entries import Entries
from rcxl.headless.sweep import Sweep
from rcxl.results.building.assessment import DEMANDS
from rcxl.results.building.tables import VERDICT_OUTPUTS
from rcxl.results.building.trials import field_names
from rcxl.worksheet import FUNCTIONS, CellError
from rcxl.worksheet.cells import as_grid
from rcxl.worksheet.ranges import block


class Verdict(NamedTuple):
    word: str = NO_VERDICT
    utilisation: float | None = None
    check: str = ""

    def __str__(self) -> str:
        used = "" if self.utilisation is None else f"utilisation {self.utilisation:.3g}"
        return ", ".join(filter(None, (self.word, used, self.check and f"by {self.check}")))


def verdict_of(entries: Entries, sweep: Sweep) -> Verdict | None:
    """Return what the cell named `verdict` shows, or else the verdict of a block with a demand."""
    word, *rest = (_shown(entries, sweep, name) for name in VERDICT_OUTPUTS)
    if isinstance(word, CellError) or (word in VERDICTS and entries.faults):
        return Verdict()
    if word not in VERDICTS:
        area = entries.template.labels.outermost_block
        if area is None:
            return None
        grid = sweep.finished().grid(area, blanks_count=False)
        with suppress(RcxlError):
            if not field_names(block(grid, "inputs")) & DEMANDS:
                return None
        word, *rest = [*as_grid(FUNCTIONS["RC_RESULT"](grid, [[*VERDICT_OUTPUTS]]))[0], None, None]
    if word not in VERDICTS or word == NO_VERDICT or entries.faults:
        return Verdict()
    used, check = rest[:2]
    return Verdict(word, used if type(used) is float else None, check if type(check) is str else "")


def _shown(entries: Entries, sweep: Sweep, name: str) -> Any:
    """Return the value of a calculated cell of this name; a typed word is no verdict."""
    labels = entries.template.labels
    with suppress(InputError):
        area = labels.output(name)
        if labels.is_calculated(area.corner) and (area.size == 1 or labels.is_merged(area)):
            return sweep.values.get(area.corner)
    return None
