"""The command: run the tests unmutated, try each mutant in a copy of this process, and report."""

import argparse
import gc
import json
import multiprocessing
import os
import sys
import traceback
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from multiprocessing.connection import wait
from typing import Any, TypeVar

import tests.codes.mutate
from tests.codes.mutate.baseline import Baseline
from tests.codes.mutate.layout import ROOT, Layout
from tests.codes.mutate.mutants import Mutant, find_mutants
from tests.codes.mutate.report import Key, key_of, print_report, read_explained
from tests.codes.mutate.trial import CRASHED, PROSE, SURVIVED, try_mutant, try_unmutated

_LAST_OUTCOMES = ROOT / ".pytest_cache" / "mutants.json"
_RECENT_KILLERS = 4
_Name = TypeVar("_Name")


def main(layout: Layout) -> int:
    parser = argparse.ArgumentParser(
        "python -m tests.codes.mutate",
        description=tests.codes.mutate.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    add = parser.add_argument
    add("targets", nargs="*", metavar="FOLDER_OR_FILE", help="such as aci318; all if none is given")
    add("--survivors", action="store_true", help="leave out the mutants that were killed last time")
    add("--jobs", type=int, default=1, help="how many mutants to try at once")
    options = parser.parse_args()
    if unknown := [it for it in options.targets if not layout.files_named(it)]:
        parser.error(f"{unknown[0]}: give a folder or Python file in {layout.sources}")
    files = sorted({path for it in options.targets or ["."] for path in layout.files_named(it)})
    explained = read_explained(layout, files)

    os.chdir(ROOT)
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    baseline = Baseline(layout)
    if not baseline.record():
        parser.exit(2, "The tests fail with no mutant. Mend them first.\n")
    gc.collect()
    gc.freeze()  # or each copy of this process would spend its time on the same garbage
    [(_, outcome)] = _forked([("", partial(try_unmutated, baseline))], jobs=1)
    if outcome != SURVIVED:
        parser.exit(2, f"With no mutant, a trial still fails: {outcome}. Mend that first.\n")

    mutants = {
        key_of(mutant, layout): mutant
        for path in files
        for mutant in find_mutants(path, path.read_text(encoding="utf-8"), baseline.expressions)
    }
    outcomes = _read_outcomes()
    due = {
        key: mutant
        for key, mutant in mutants.items()
        if not options.survivors or outcomes.get(key, SURVIVED) == SURVIVED
    }
    try:
        _try_all(due, baseline, outcomes, options.jobs)
    finally:
        _save_outcomes({key: outcomes[key] for key in due if key in outcomes})
    mutants = {key: mutant for key, mutant in mutants.items() if outcomes[key] != PROSE}
    survivors = {key for key in mutants if outcomes[key] == SURVIVED}
    return 0 if print_report(mutants, survivors, explained, layout) else 1


def _try_all(
    due: dict[Key, Mutant], baseline: Baseline, outcomes: dict[Key, str], jobs: int
) -> None:
    """Update ``outcomes``. The test that killed a mutant before, or its neighbours, goes first."""
    recent: list[str] = []
    trials = (
        (key, partial(try_mutant, mutant, baseline, [outcomes.get(key, ""), *recent]))
        for key, mutant in due.items()
    )
    for count, (key, outcome) in enumerate(_forked(trials, jobs), 1):
        outcomes[key] = outcome
        if outcome in baseline.seconds:
            recent[:] = list(dict.fromkeys([outcome, *recent]))[:_RECENT_KILLERS]
        if count % 100 == 0:
            print(f"{count} of {len(due)} tried", file=sys.stderr)


def _forked(
    trials: Iterable[tuple[_Name, Callable[[], str]]], jobs: int
) -> Iterator[tuple[_Name, str]]:
    """Run each trial in its own copy of this process, and yield its name and its outcome."""
    context = multiprocessing.get_context("fork")
    running: dict[Any, tuple[_Name, Any]] = {}

    def finished() -> tuple[_Name, str]:
        inbox: Any = wait(running)[0]
        name, process = running.pop(inbox)
        with inbox:
            try:
                outcome = inbox.recv()
            except EOFError:
                outcome = CRASHED
        process.join()
        if isinstance(outcome, Exception):
            raise SystemExit(f"The script itself failed, on {name}:\n{outcome}")
        return name, outcome

    for name, trial in trials:
        inbox, outbox = context.Pipe(duplex=False)
        with outbox:
            process = context.Process(target=_send_outcome, args=(trial, outbox))
            process.start()
        running[inbox] = name, process
        if len(running) >= jobs:
            yield finished()
    while running:
        yield finished()


def _send_outcome(trial: Callable[[], str], outbox: Any) -> None:
    gc.disable()
    try:
        outbox.send(trial())
    except Exception:
        outbox.send(Exception(traceback.format_exc()))


def _read_outcomes() -> dict[Key, str]:
    try:
        rows = json.loads(_LAST_OUTCOMES.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return {Key(*key): outcome for key, outcome in rows}


def _save_outcomes(outcomes: dict[Key, str]) -> None:
    _LAST_OUTCOMES.parent.mkdir(exist_ok=True)
    temporary = _LAST_OUTCOMES.with_suffix(f".{os.getpid()}")
    temporary.write_text(json.dumps(list((_read_outcomes() | outcomes).items())), encoding="utf-8")
    temporary.replace(_LAST_OUTCOMES)


if __name__ == "__main__":
    sys.exit(main(Layout()))
