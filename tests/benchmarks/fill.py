"""Times `rcxl fill` against openpyxl merely loading and saving the same workbooks.

    python -m tests.benchmarks.fill [--quick] [--template BOOK]

Each side runs as a whole new process, start-up included, and the best of three counts. Memory is
the peak of the largest process (not measured on Windows). --quick leaves out the tenfold sizes.
"""

import argparse
import csv
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import openpyxl

RCXL = [sys.executable, "-m", "rcxl"]
LONG_SECONDS = 20  # a peer that takes longer is run once
LOAD_AND_SAVE = """
import pathlib, sys, openpyxl
for path in pathlib.Path(sys.argv[1]).glob("*.xlsx"):
    openpyxl.load_workbook(path).save(sys.argv[2])
"""
# A small process in between, so that the peak is the command's own and not inherited from ours.
MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def measure(command):
    """Return the seconds and the peak megabytes of a command."""
    if os.name == "nt":
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        return time.perf_counter() - start, float("nan")
    run = subprocess.run([sys.executable, "-c", MEASURE, *command], capture_output=True, text=True)
    if run.returncode:
        sys.exit(run.stderr)
    seconds, peak = map(float, run.stdout.split())
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def write_cases(path, count):
    choose = random.Random(1)
    with path.open("w", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(["id", "fc", "fy", "axial", "shear_span"])
        for number in range(count):
            ranges = ((25, 45), (350, 500), (200, 1200), (1800, 3000))
            writer.writerow([f"C{number}", *(round(choose.uniform(*r), 1) for r in ranges)])


def write_sheet(path, count):
    choose, book = random.Random(1), openpyxl.Workbook()
    book.active.append(["web_ratio", "tension_ratio", "a/d", "axial_stress", "fc", "ductility"])
    for row in range(2, count + 2):
        ranges = ((0.001, 0.002), (0.005, 0.009), (3, 5), (0, 2), (25, 35))
        inputs = [round(choose.uniform(*r), 5) for r in ranges]
        book.active.append([*inputs, f"=RC_DUCTILITY_NAKAMURA(A{row},B{row},C{row},D{row},E{row})"])
    book.save(path)


def peer(folder, scratch):
    return [sys.executable, "-c", LOAD_AND_SAVE, folder, scratch / "saved.xlsx"]


def batch(scratch, template, count, repeats, with_peer):
    cases, folder = scratch / "cases.csv", scratch / "filled"
    write_cases(cases, count)
    ours, theirs = [], []
    for _ in range(repeats):
        shutil.rmtree(folder, ignore_errors=True)
        ours.append(measure([*RCXL, "fill", template, "--cases", cases, "-o", folder]))
        if with_peer and not (theirs and theirs[0][0] > LONG_SECONDS):
            theirs.append(measure(peer(folder, scratch)))
    assert len(list(folder.glob("*.xlsx"))) == count
    return min(ours), min(theirs, default=None)


def sheet(scratch, _, count, repeats, with_peer):
    folder = scratch / "sheet"
    folder.mkdir(exist_ok=True)
    write_sheet(folder / "sheet.xlsx", count)
    ours, theirs = [], []
    for _ in range(repeats):
        ours.append(measure([*RCXL, "fill", folder / "sheet.xlsx", "-o", scratch / "out.xlsx"]))
        theirs += [measure(peer(folder, scratch))] if with_peer else []
    return min(ours), min(theirs, default=None)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    parser.add_argument("--template", type=Path, help="in place of `rcxl new column`")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        template = options.template or scratch / "column.xlsx"
        if not options.template:
            subprocess.run(
                [*RCXL, "new", "column", "-o", template], check=True, capture_output=True
            )
        batch(scratch, template, 2, 1, False)  # compiles the kernels, if they are not cached
        for job, count, things, target in (
            (batch, 200, "column workbooks", 3),
            (sheet, 10_000, "RC_ formulas", 1),
        ):
            (seconds, memory), (theirs, _) = job(scratch, template, count, 3, True)
            print(
                f"{count:,} {things}: rcxl {seconds:.2f} s, {memory:.0f} MB; openpyxl"
                f" {theirs:.2f} s: {theirs / seconds:.2f} times as fast (target {target})"
            )
            if not options.quick:
                (longer, more), _ = job(scratch, template, 10 * count, 1, False)
                print(
                    f"{10 * count:,} {things}: rcxl {longer:.2f} s, {more:.0f} MB: time x"
                    f"{longer / seconds:.1f}, memory x{more / memory:.1f} (target: at most 10)"
                )


if __name__ == "__main__":
    main()
