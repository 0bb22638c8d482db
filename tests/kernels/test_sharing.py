"""Work shared among processes, forked or spawned, is all done, and no worker is left behind."""

import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest

from rcxl.kernels import cores
from rcxl.kernels.cores import shared_out

ITEMS = range(12)
only_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")


@pytest.fixture
def eager(monkeypatch):
    """Start two workers, however little there is to do."""
    monkeypatch.setattr(cores, "cores", lambda: 3)
    monkeypatch.setattr(cores, "_START_SECONDS", {"fork": 1e-12, "spawn": 1e-12})


@pytest.fixture(params=[pytest.param("fork", marks=only_linux), "spawn"])
def method(request, monkeypatch, eager):
    monkeypatch.setattr(cores, "can_fork", lambda: request.param == "fork")
    yield request.param
    assert not multiprocessing.active_children()


class Maker:
    def __init__(self, work):
        self.work = work

    def __call__(self):
        return self.work


def shared(work, items=ITEMS):
    return shared_out(work, items, Maker(work))


def in_worker():
    return multiprocessing.parent_process() is not None


def process_id(_):
    return os.getpid()


def square_unless_in_worker(number):
    return os._exit(1) if in_worker() else number**2


def inverse_of_third(number):
    return 1 / (number - 2)


def interrupt_worker(_):
    if in_worker():
        signal.raise_signal(signal.SIGINT)
    return in_worker()


def hang_in_worker(_):
    time.sleep(600 * in_worker())


def shares_again(_):
    return in_worker() and {pid for _, pid in shared(process_id)} == {os.getpid()}


def write_slowly(path):
    if in_worker():
        path.write_text("begun")
        time.sleep(0.1)
        path.write_text("whole")


def test_each_item_is_done_once_and_every_process_takes_part(method):
    done = list(shared(process_id))
    assert sorted(item for item, _ in done) == list(ITEMS)
    assert len({pid for _, pid in done}) == 3


def test_large_items_and_results_do_not_jam_the_pipes(method):
    items = [letter * 1_000_000 for letter in "abcdefghijkl"]
    assert dict(shared(str.upper, items)) == {item: item.upper() for item in items}


def test_the_share_of_a_worker_that_dies_is_done_here(method):
    assert sorted(shared(square_unless_in_worker)) == [(n, n**2) for n in ITEMS]


def test_the_share_of_a_worker_that_cannot_start_is_done_here(method, monkeypatch):
    def refuse(_):
        raise BlockingIOError

    monkeypatch.setattr(multiprocessing.process.BaseProcess, "start", refuse)
    assert list(shared(process_id)) == [(n, os.getpid()) for n in ITEMS]


def test_a_fault_in_a_worker_is_raised_here_and_not_printed(method, capfd):
    with pytest.raises(ZeroDivisionError):
        list(shared(inverse_of_third))
    assert capfd.readouterr().err == ""


def test_ctrl_c_is_heard_here_and_not_in_a_worker(method):
    assert any(dict(shared(interrupt_worker)).values())
    results = shared(process_id)
    with pytest.raises(KeyboardInterrupt):
        for item, _ in results:
            if item > 1:
                signal.raise_signal(signal.SIGINT)
    results.close()


def test_results_come_before_the_end_and_closing_ends_busy_workers(method, monkeypatch):
    monkeypatch.setattr(cores, "_GRACE_SECONDS", 0.05)
    results = shared(hang_in_worker)
    for _ in range(3):
        next(results)
    assert len(multiprocessing.active_children()) == 2
    results.close()
    assert not multiprocessing.active_children()


@only_linux
def test_a_dismissed_worker_finishes_the_file_in_hand(eager, monkeypatch, tmp_path):
    monkeypatch.setattr(cores, "can_fork", lambda: True)
    monkeypatch.setattr(cores, "_GRACE_SECONDS", 60)
    results = shared(write_slowly, [tmp_path / str(number) for number in ITEMS])
    for _ in range(3):
        next(results)
    results.close()
    assert {path.read_text() for path in tmp_path.iterdir()} == {"whole"}


@pytest.mark.parametrize("ending", ["os._exit(0)", "pass"])
def test_busy_workers_end_with_the_parent(method, ending):
    script = f"""
import os
from tests.kernels.test_sharing import cores, hang_in_worker, shared
cores.cores, cores.can_fork = lambda: 3, lambda: {method == "fork"}
cores._START_SECONDS, cores._GRACE_SECONDS = dict(fork=1e-12, spawn=1e-12), 0.05
results = shared(hang_in_worker)
print(next(results), next(results), next(results), flush=True)
{ending}
"""
    root = Path(__file__).parents[2]
    # The output ends only when the workers, which share it, have ended too.
    run = subprocess.run([sys.executable, "-c", script], cwd=root, capture_output=True, timeout=90)
    assert (run.returncode, run.stdout.count(b"None")) == (0, 3)


@only_linux
def test_a_worker_starts_no_workers(eager, monkeypatch):
    monkeypatch.setattr(cores, "can_fork", lambda: True)
    assert any(dict(shared(shares_again)).values())


@only_linux
def test_a_forked_worker_runs_a_closure(eager, monkeypatch):
    monkeypatch.setattr(cores, "can_fork", lambda: True)
    parent = os.getpid()
    assert any(dict(shared_out(lambda _: os.getpid() != parent, ITEMS)).values())


def test_little_work_is_not_shared(monkeypatch):
    monkeypatch.setattr(cores, "cores", lambda: 3)
    monkeypatch.setattr(cores, "_START_SECONDS", {"fork": 600, "spawn": 600})
    assert set(dict(shared(process_id)).values()) == {os.getpid()}
    assert list(shared(process_id, [])) == []


def test_nothing_is_forked_beside_another_thread(eager):
    found = []
    thread = threading.Thread(target=lambda: found.extend(shared_out(process_id, ITEMS)))
    thread.start()
    thread.join()
    assert found == [(n, os.getpid()) for n in ITEMS]


def test_no_more_workers_start_than_windows_allows(eager, monkeypatch):
    counts = []
    monkeypatch.setattr(cores, "cores", lambda: 128)
    monkeypatch.setattr(cores._Workers, "start", lambda _, count, __: counts.append(count))
    list(shared(process_id, range(200)))
    assert counts == [60]
