"""A long schedule gives the same answers on many cores as on one."""

import os
import sys

import pytest

import rcxl
from rcxl.kernels import cores
from rcxl.results import batch
from tests.member.sweeps import fields_of, member


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_workers_keep_the_order_and_each_rows_own_error(monkeypatch):
    rows = [fields_of(member(seed)) | {"id": f"M{seed}"} for seed in range(150)]
    rows[70]["fc"], rows[71]["axial_ratio"], rows[72] = "strong", 3, "not a row"
    alone, processes = rcxl.check(rows), set()

    def shared_out(work, parts):
        for part, (pid, found) in cores.shared_out(lambda it: (os.getpid(), work(it)), parts):
            processes.add(pid)
            yield part, found

    for name, value in {
        "_SHARED_ROWS": 4,
        "_FEWEST_TO_SHARE": 20,
        "_MOST_ROWS_PER_CORE": 23,
    }.items():
        monkeypatch.setattr(batch, name, value)
    for module in (batch, cores):
        monkeypatch.setattr(module, "cores", lambda: 3)
        monkeypatch.setattr(module, "can_fork", lambda: True)
    monkeypatch.setattr(batch, "shared_out", shared_out)
    monkeypatch.setattr(cores, "_START_SECONDS", {"fork": 1e-12})
    assert rcxl.check(iter(rows)) == alone
    assert len(processes) == 5  # this one, and two for each block of 69 rows
    assert [row["status"] for row in alone[70:73]] == ["error"] * 3


@pytest.mark.parametrize("outputs", [None, "peak_moment"])
def test_a_generator_may_fill_one_mapping_again(outputs):
    rows = [fields_of(member(seed)) | {"id": f"M{seed}"} for seed in range(5)]

    def refilled(row):
        for fields in rows:
            row.clear()
            row.update(fields)
            yield row

    assert rcxl.check(refilled({}), outputs) == rcxl.check(rows, outputs)
