"""``rcxl fill``: a workbook in, a calculated copy out; or one copy for each case of a schedule."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from rcxl.cli.common import say
from rcxl.errors import InputError
from rcxl.headless import Workbook, saving
from rcxl.headless.batch.job import Order

if TYPE_CHECKING:
    from rcxl.headless.batch.run import Batch


def read_settings(settings: Sequence[str]) -> dict[str, str]:
    """Read each ``NAME=VALUE``; of two with one name, the later counts."""
    values = {}
    for setting in settings:
        name, sign, value = setting.partition("=")
        if not sign or not name.strip():
            raise InputError(f"--set {setting}: write NAME=VALUE, as in --set fc=35")
        values[name.strip()] = value.strip()
    return values


def fill_workbook(
    path: Path, output: Path, values: dict[str, str], everything: bool, values_only: bool, pdf: bool
) -> int:
    """Write the copy, name each failed cell on standard error, and return the exit code."""
    soffice = _soffice() if pdf else None
    book = Workbook(path, recalculate_all=everything).set(values)
    book.save(output, values_only=values_only)
    _warn_if_open(path)
    for warning in book.warnings:
        say(f"warning: {warning}")
    problems = book.problems
    if soffice:
        from rcxl.headless.pdf import print_to_pdf

        problems += print_to_pdf(soffice, [output]).values()
    else:
        _warn_of_old_pdfs([output])
    for problem in problems:
        say(problem)
    if problems:
        say(f"wrote {output}, with {len(problems)} problem{'s' * (len(problems) > 1)}")
    return 1 if problems else 0


def fill_cases(
    order: Order,
    schedule: Path,
    folder: Path,
    sheet: str | None,
    encoding: str | None,
    resume: bool,
    pdf: bool,
) -> int:
    """Write a workbook for each case and a summary, and return the exit code."""
    from tqdm import tqdm

    from rcxl.headless.batch.run import Batch

    soffice = _soffice() if pdf else None
    batch = Batch(order, schedule, folder, sheet, encoding)
    _warn_if_open(order.template)
    for warning in batch.warnings:
        say(f"warning: {warning}")
    tqdm.monitor_interval = 0  # no second thread in a process that forks
    total, in_log = len(batch.rows), not sys.stderr.isatty()
    pace = {"delay": 5, "mininterval": 5} if in_log else {"delay": 0.5, "leave": False}
    for _ in tqdm(batch.run(resume), total=total, unit=" cases", **pace):
        pass
    if soffice:
        _print_cases(soffice, batch)
    _warn_of_old_pdfs([folder / file for file in batch.files])
    batch.write_summary()
    failed = [number for number in range(total) if batch.outcomes[number].errors]
    for number in failed:
        label = f" ({batch.ids[number]})" if batch.ids[number] else ""
        say(f"row {batch.rows[number].number}{label}: {batch.notes(number)}")
    if failed:
        say(f"{len(failed)} of {total} cases failed")
    written = sum(bool(outcome.written) for outcome in batch.outcomes.values())
    earlier = f" ({len(batch.resumed)} already done)" if batch.resumed else ""
    print(f"{written} workbook{'s' * (written != 1)}{earlier}; results in {batch.summary}")
    return 1 if failed else 0


def _print_cases(soffice: Path, batch: "Batch") -> None:
    from rcxl.headless.pdf import print_to_pdf

    numbers = {}
    for number, outcome in sorted(batch.outcomes.items()):
        workbook = batch.folder / batch.files[number]
        if outcome.written and not _is_printed(workbook):
            numbers[workbook] = number
    for workbook, reason in print_to_pdf(soffice, list(numbers)).items():
        batch.outcomes[numbers[workbook]].errors.append(reason)


def _is_printed(workbook: Path) -> bool:
    pdf = workbook.with_suffix(".pdf")
    return pdf.exists() and workbook.exists() and pdf.stat().st_mtime > workbook.stat().st_mtime


def _warn_of_old_pdfs(workbooks: Sequence[Path]) -> None:
    """A print of an earlier fill would pass for this one's."""
    old = [x for x in workbooks if x.with_suffix(".pdf").exists() and not _is_printed(x)]
    if old:
        more = f" and {len(old) - 1} more" * (len(old) > 1)
        first = old[0].with_suffix(".pdf")
        say(f"warning: {first}{more}: printed before this fill; delete, or print again by --pdf")


def _soffice() -> Path:
    from rcxl.libreoffice.profile import find_soffice

    soffice = find_soffice()
    if soffice is None:
        raise InputError("--pdf needs LibreOffice, which was not found; install it")
    return soffice


def _warn_if_open(path: Path) -> None:
    if saving.lock_file(path):
        say(f"warning: {path} is open in Excel or LibreOffice; changes not saved were not read")
