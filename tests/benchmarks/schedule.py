"""A schedule of default members against OpenSees: python -m tests.benchmarks.schedule

rcxl reads 5,000 different members and gives each its usual results, section and member, on all
cores. OpenSees traces one section's curve a member. They take turns, and see no member twice.
Then the stages of one process are timed apart, to show where the time goes.
"""

import os
import random
import statistics
import time

import rcxl
from rcxl.results.batch import seldom_collecting
from rcxl.results.outputs import Request, output_named, usual_outputs
from rcxl.section.packing import pack
from rcxl.section.path import trace_all
from rcxl.section.response import Response
from rcxl.stages.case import Case
from rcxl.stages.estimated import estimate_of
from tests.benchmarks.section import in_opensees, sections

MEMBERS, TURNS, TARGET = 5000, 7, 20


def members(count, seed):
    draw = random.Random(seed).uniform
    return [
        row
        | {"ties": f"{round(draw(9, 13))}@{round(draw(70, 200))}", "shear_span": draw(1500, 4000)}
        for row in sections(count, seed, "best_estimate")
    ]


def clocks():
    """Return the elapsed time, and the processors' time for this process and its copies."""
    spent = os.times()
    return time.perf_counter(), time.process_time() + spent.children_user + spent.children_system


def timed(run, rows):
    start = clocks()
    run(rows)
    return [(end - begun) / len(rows) for begun, end in zip(start, clocks(), strict=True)]


def check(rows):
    assert all(row["displacement_ductility"] for row in rcxl.check(rows))


def stage_times(rows):
    """Return the processor's time for each stage of these members, in seconds."""
    request = Request([output_named(name) for name in usual_outputs(True)])
    times, last = {}, time.process_time()

    def lap(name):
        nonlocal last
        now = time.process_time()
        times[name], last = now - last, now

    cases = [Case(row) for row in rows]
    lap("reading the fields, and building the section and its laws")
    jobs = [case.job for case in cases]
    packed = pack(jobs)
    lap("packing it for the kernel")
    marks = trace_all(*packed)[0]
    lap("tracing it, in the kernel")
    for case, job, own in zip(cases, jobs, marks, strict=True):
        case.response = Response(job, own)
        estimate_of(case)
    lap("the member's properties and equations")
    for case in cases:
        request.answers(case)
    lap("its limit states, and the twelve results")
    for case in cases:
        request.findings(case, {})
    lap("looking for warnings")
    return times


def print_stages():
    with seldom_collecting():
        turns = [stage_times(members(100, -turn)) for turn in range(1, 41)]
    medians = {name: statistics.median(turn[name] for turn in turns) for name in turns[0]}
    for name, taken in medians.items():
        print(f"{taken / sum(medians.values()):4.0%} {name}")


def main():
    check(members(50, 0))
    ours, theirs = [], []
    for turn in range(1, TURNS + 1):
        theirs.append(timed(lambda rows: [*map(in_opensees, rows)], sections(30, turn)))
        ours.append(timed(check, members(MEMBERS, turn)))
    print(f"{os.cpu_count()} cores; median of {TURNS} turns; target {TARGET}, by processors' time")
    for title, clock in (("elapsed", 0), ("all processors' time", 1)):
        own, peer = (statistics.median(it[clock] for it in times) for times in (ours, theirs))
        print(f"{title}: {1e6 * own:.0f} us against {1e6 * peer:.0f}, ratio {peer / own:.1f}")
    print_stages()


if __name__ == "__main__":
    main()
