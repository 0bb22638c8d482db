"""The trial of one mutant, in a forked process: import it, choose its tests and run them."""

import os
import signal
import sys
from collections.abc import Iterable, Sequence
from typing import Any

import pytest
from _pytest.runner import runtestprotocol

from tests.codes.mutate.baseline import (
    IMPORT,
    PYTEST_OPTIONS,
    Baseline,
    Inputs,
    file_of,
    import_codes,
)
from tests.codes.mutate.layout import module_name
from tests.codes.mutate.mutants import Mutant

# A trial's outcome is one of these, or the test that killed the mutant.
SURVIVED, PROSE, CRASHED = "survived", "prose", "import error or timeout"
_SPARE_SECONDS = 5  # of CPU time, beyond thrice what the unmutated test took


def try_mutant(mutant: Mutant, baseline: Baseline, likely: Sequence[str]) -> str:
    """Return the mutant's outcome, trying the ``likely`` tests first. It spoils the process."""
    _isolate()
    assert module_name(mutant.path) not in sys.modules, "it is imported with rcxl or its kernels"
    baseline.compiled[str(mutant.path)] = mutant.compiled(mutant.path.read_text(encoding="utf-8"))
    try:
        equations = import_codes(baseline.layout)
    except Exception:
        return CRASHED
    tests = _tests_reaching(mutant, baseline, equations)
    if tests is None:
        return PROSE
    folder_of = baseline.layout.folder_of
    own = folder_of(mutant.path)
    rest = sorted(
        tests.difference(likely),
        key=lambda test: (folder_of(file_of(test)) != own, baseline.seconds[test]),
    )
    return _first_failure([*(it for it in dict.fromkeys(likely) if it in tests), *rest], baseline)


def try_unmutated(baseline: Baseline) -> str:
    """Return the outcome of each file's quickest test, run as a mutant's would be."""
    _isolate()
    if [it.expression for it in import_codes(baseline.layout)] != baseline.imported:
        return "the equations differ from one import to the next"
    slowest_first = sorted(baseline.seconds, key=lambda test: -baseline.seconds[test])
    return _first_failure(list({file_of(it): it for it in slowest_first}.values()), baseline)


def _isolate() -> None:
    """Silence this process, and start its clock."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    os.dup2(nowhere, 1)
    os.dup2(nowhere, 2)
    signal.setitimer(signal.ITIMER_PROF, _SPARE_SECONDS)


def _tests_reaching(mutant: Mutant, baseline: Baseline, equations: list[Any]) -> set[str] | None:
    """Return the tests that might notice the mutant, or None if it changed only prose."""
    path = str(mutant.path)
    tests = {it for line in mutant.reached_by for it in baseline.tests_of_line[path, line]}
    if len(equations) != len(baseline.imported):
        return set(baseline.seconds)
    changed = [
        place for place, it in enumerate(equations) if it.expression != baseline.imported[place]
    ]
    for place in changed:
        new = equations[place]
        old = type(new)("", "", baseline.imported[place], "", "")
        for test, inputs in baseline.inputs[place].items():
            if any(_value(new, it) != _value(old, it) for it in inputs):
                tests.add(test)
    if tests == {IMPORT} and mutant.kind == "text" and not changed:
        return None
    # A named constant may be read anywhere, even if an equation has it too.
    if IMPORT in tests and (mutant.kind == "value" or not changed):
        tests |= _tests_using_folder(mutant, baseline)
    # What a test module works out as it is imported, any of its tests may use.
    return {it for it in baseline.seconds if it in tests or it.partition("::")[0] in tests}


def _value(equation: Any, inputs: Inputs) -> object:
    try:
        return equation.compute(dict(inputs))
    except Exception as error:
        return type(error)


def _tests_using_folder(mutant: Mutant, baseline: Baseline) -> set[str]:
    """Return the tests that may read a constant: its folder's, and those of the folder's users."""
    layout = baseline.layout
    folder = layout.folder_of(mutant.path)
    package = module_name(layout.sources / folder)
    users = {
        str(path)
        for path in layout.source_files()
        if layout.folder_of(path) == folder or package in path.read_text(encoding="utf-8")
    }
    tests = {it for it in baseline.seconds if layout.folder_of(file_of(it)) == folder}
    return tests.union(*(it for (path, _), it in baseline.tests_of_line.items() if path in users))


def _first_failure(tests: list[str], baseline: Baseline) -> str:
    if not tests:
        return SURVIVED
    run = _Run(tests, baseline)
    arguments = [*PYTEST_OPTIONS, "--tb=no", "-s", str(file_of(tests[0]))]
    if pytest.main(arguments, [run]) == pytest.ExitCode.INTERNAL_ERROR:
        raise RuntimeError("pytest had an internal error")
    return run.outcome


class _Run:
    """A pytest plugin that runs tests in order until one fails, importing a file only when due."""

    def __init__(self, tests: Iterable[str], baseline: Baseline) -> None:
        self.tests, self.seconds, self.outcome = tests, baseline.seconds, CRASHED

    def pytest_collection(self) -> bool:
        return True

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        items: dict[str, Any] = {}
        for test in self.tests:
            signal.setitimer(signal.ITIMER_PROF, _SPARE_SECONDS + 3 * self.seconds[test])
            if test not in items:
                items |= {it.nodeid: it for it in session.perform_collect([str(file_of(test))])}
            if session.testsfailed:
                return True
            # A test is missing if its name holds the number that changed.
            if test in items and any(it.failed for it in runtestprotocol(items[test], log=False)):
                self.outcome = test
                return True
        self.outcome = SURVIVED
        return True

    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> None:
        item.repr_failure = lambda *_: ""  # type: ignore[method-assign]  # tracebacks are slow
