"""Section analysis against its peers: python -m tests.benchmarks.section [--libraries]

Every call is given a section that it has not seen, so no cache of rcxl's helps. rcxl is timed
through its public functions, reading of fields included, once its kernels are loaded.
"""

import argparse
import math
import os
import random
import statistics
import time
import tracemalloc
import warnings

import rcxl
from tests.peers import opensees_section

TURNS = 7


def sections(count, seed, model="textbook"):
    draw = random.Random(seed).uniform
    rows = []
    for _ in range(count):
        width, depth, fc = draw(350, 600), draw(500, 800), draw(25, 45)
        bars = f"{round(draw(3, 6))}x{round(draw(20, 28))}"
        rows.append(
            {
                "model": model,
                "width": width,
                "depth": depth,
                "effective_depth": depth - 60,
                "bars_top": bars,
                "bars_bottom": bars,
                "fc": fc,
                "fy": draw(350, 500),
                "axial": draw(0, 0.15) * width * depth * fc / 1e3,
            }
            | ({} if model == "textbook" else {"ties": "10@100"})
        )
    return rows


def in_opensees(row):
    count, size = map(int, row["bars_top"].split("x"))
    bars = [(depth, count * math.pi * size**2 / 4) for depth in (60, row["effective_depth"])]
    blocks, axial = [(row["depth"], row["width"])], row["axial"] * 1e3
    return opensees_section.curve(blocks, bars, row["fc"], row["fy"], axial, 1e-4, unloading=True)


def seconds(run, *arguments):
    start = time.perf_counter()
    run(*arguments)
    return time.perf_counter() - start


def each(run):
    return lambda rows: [run(row) for row in rows]


def check(rows):
    found = rcxl.check(rows, ["curvature_ductility"])
    assert all(row["curvature_ductility"] for row in found)


def against_opensees():
    curve = {"max_curvature": 0.1, "points": 101}
    models = ("textbook", "best_estimate")
    times = {}
    check(sections(10, 0))
    rcxl.moment_curvature(sections(1, 0, "best_estimate")[0])
    for turn in range(1, TURNS + 1):
        runs = {"OpenSees": (each(in_opensees), sections(30, turn))}
        for model in models:
            rows = [row | curve for row in sections(1000, turn, model)]
            runs[f"moment_curvature, {model}"] = each(rcxl.moment_curvature), rows
            runs[f"check of 10,000, {model}"] = check, sections(10_000, -turn, model)
        for name, (run, rows) in runs.items():
            times.setdefault(name, []).append(seconds(run, rows) / len(rows))
    medians = {name: statistics.median(taken) for name, taken in times.items()}
    print(f"{os.cpu_count()} cores; median of {TURNS} turns; targets: curve 20, check 50")
    for name, taken in medians.items():
        print(f"{name}: {1e6 * taken:.1f} us a section, ratio {medians['OpenSees'] / taken:.1f}")
    return medians["moment_curvature, textbook"]


def growth():
    for count in (10_000, 100_000):
        rows = sections(count, count)
        taken = min(seconds(check, rows) for _ in range(2))
        tracemalloc.start()
        check(rows)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"check of {count:,}: {1e6 * taken / count:.1f} us and {peak / count:.0f} bytes a row"
        )


def against_libraries(ours):
    from tests.peers import section_libraries

    warnings.simplefilter("ignore")
    for run in (section_libraries.with_structuralcodes, section_libraries.with_concreteproperties):
        run(3)
        start = time.perf_counter()
        moments = run(100)
        taken = (time.perf_counter() - start) * 100 / len(moments)
        name, peak = run.__name__.removeprefix("with_"), moments.max() / 1e6
        print(f"{name}: {taken:.3g} s a curve, {taken / ours:,.0f} times ours; peak {peak:.1f} kNm")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--libraries", action="store_true", help="needs the 'study' extra")
    libraries = parser.parse_args().libraries
    ours = against_opensees()
    growth()
    if libraries:
        against_libraries(ours)


if __name__ == "__main__":
    main()
