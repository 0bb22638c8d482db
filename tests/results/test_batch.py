"""A long schedule gives the same answers on many cores as on one."""

import os
import signal
import sys
import threading

import pytest

import rcxl
from rcxl.kernels import cores as _cores
from rcxl.results import batch
from tests.member.sweeps import fields_of, member

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux copies the process")


def test_copies_keep_the_order_and_each_rows_own_error(monkeypatch):
    rows = [fields_of(member(seed)) | {"id": f"M{seed}"} for seed in range(150)]
    rows[70]["fc"], rows[71]["axial_ratio"], rows[72] = "strong", 3, "not a row"
    alone, shares = rcxl.check(rows), []

    def shared_out(work, items, parts):
        shares.append(parts)
        return _cores.shared_out(work, items, parts)

    for name, value in {"_FEWEST_A_COPY": 10, "_MOST_A_COPY": 30, "shared_out": shared_out}.items():
        monkeypatch.setattr(batch, name, value)
    monkeypatch.setattr(batch, "cores", lambda: 3)
    monkeypatch.setattr(batch, "can_fork", lambda: True)
    assert rcxl.check(iter(rows)) == alone and shares == [3, 3]
    assert [row["status"] for row in alone[70:73]] == ["error"] * 3


def test_each_part_is_worked_in_its_own_process():
    assert len(set(_cores.shared_out(lambda part: [os.getpid()] * len(part), range(7), 3))) == 3


def test_the_part_of_a_copy_that_dies_is_worked_again():
    parent = os.getpid()

    def squares(part):
        if os.getpid() != parent:
            os._exit(1)
        return [number**2 for number in part]

    assert _cores.shared_out(squares, range(5), 2) == [0, 1, 4, 9, 16]


def test_a_fault_in_a_copy_is_raised_here():
    with pytest.raises(ZeroDivisionError):
        _cores.shared_out(lambda part: [1 / number for number in part], [1, 0], 2)


def test_no_copy_is_made_beside_another_thread():
    found = []
    thread = threading.Thread(target=lambda: found.append(_cores.can_fork()))
    thread.start()
    thread.join()
    assert found == [False]


@pytest.mark.parametrize("outputs", [None, "peak_moment"])
def test_a_generator_may_fill_one_mapping_again(outputs):
    rows = [fields_of(member(seed)) | {"id": f"M{seed}"} for seed in range(5)]

    def refilled(row):
        for fields in rows:
            row.clear()
            row.update(fields)
            yield row

    assert rcxl.check(refilled({}), outputs) == rcxl.check(rows, outputs)


def test_ctrl_c_is_heard_here_and_not_in_a_copy():
    def is_deaf(part):
        return [signal.SIGINT in signal.pthread_sigmask(signal.SIG_BLOCK, ())] * len(part)

    assert _cores.shared_out(is_deaf, range(2), 2) == [False, True]
