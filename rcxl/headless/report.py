"""What went wrong in a calculation, in words that name each cell."""

from rcxl.headless.addresses import Area, cell_area
from rcxl.headless.formula.values import shown
from rcxl.headless.sweep import Sweep


def problems(sweep: Sweep) -> list[str]:
    """Return a line for each cell that failed or was not calculated, in the book's order."""
    book = sweep.book
    found = [(area, f"{code} {message}") for area, code, message in _failed_runs(sweep)]
    for formula, reason in sweep.lost.items():
        text = f"not calculated, and now {reason.code}: {reason.reason}"
        found.append((formula.area or cell_area(formula.key), text))
    for formula, why in sweep.kept.items():
        if why is not None:
            text = f"not calculated, and keeps its saved value: {why.reason}"
            found.append((formula.area or cell_area(formula.key), text))
    lines = [f"{book.address(area)}: {text}" for area, text in sorted(found)]
    if book.precision_as_displayed and sweep.results:
        lines.append(
            "the workbook is set to 'precision as displayed', which rcxl does not follow, so Excel"
            " will show other numbers; turn that setting off"
        )
    return lines


def error_in(sweep: Sweep, key: int) -> str:
    """Say why a cell holds an error."""
    formula, value = sweep.book.formulas.get(key), sweep.values.get(key)
    reason = sweep.failures[key].message if key in sweep.failures else ""
    if formula in sweep.lost:
        reason = f"not calculated: {sweep.lost[formula].reason}"
    return f"{sweep.book.address(key)} holds {shown(value)} {reason}".strip()


def warnings(sweep: Sweep) -> list[str]:
    found = dict(sweep.warnings)
    for formula, why in sweep.kept.items():
        if why is None:
            found[formula.key] = "keeps its saved value, as it depends on the clock or on chance"
    return [f"{sweep.book.address(key)}: {text}" for key, text in sorted(found.items())]


def _failed_runs(sweep: Sweep) -> list[tuple[Area, str, str]]:
    """Join the cells of one array that fail for one reason."""
    runs: list[tuple[Area, str, str]] = []
    for key, error in sweep.failures.items():
        same = runs and runs[-1][1:] == (error.code, error.message)
        if same and key not in sweep.book.formulas and _touches(runs[-1][0], cell_area(key)):
            runs[-1] = (runs[-1][0].span(cell_area(key)), error.code, error.message)
        else:
            runs.append((cell_area(key), error.code, error.message))
    return runs


def _touches(run: Area, cell: Area) -> bool:
    return run.resized(run.height + 1, run.width + 1).overlap(cell) is not None
