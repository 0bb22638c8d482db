"""best_estimate and the codes against the column and wall tests, with no row dropped."""

import argparse
import sys
from collections import Counter
from typing import NamedTuple

import numpy as np
from scipy import stats

import rcxl
from rcxl.stages.case import Case
from rcxl.stages.estimated import estimate_of
from tests.validation import specimens
from tests.validation.calibrate import Fitter
from tests.validation.specimens import MODES, STRENGTHS_ONLY

SQUAT = 2.0  # shear span over depth


class Prediction(NamedTuple):
    shear: np.ndarray
    yielding: np.ndarray
    ultimate: np.ndarray
    mode: np.ndarray


def results(rows, *names):
    found = rcxl.check(rows, names)
    return [np.array([np.nan if row[it] is None else row[it] for row in found]) for it in names]


def as_measured(tests):
    """Return the rows, with P-delta off where the measure of failure is a loss of moment."""
    return [row | {"p_delta": not off} for row, off in zip(tests.rows, tests.is_peer, strict=True)]


def shipped(tests):
    shear, yielding, mode = results(tests.rows, "peak_shear", "yield_displacement", "failure_mode")
    return Prediction(shear, yielding, *results(as_measured(tests), "ultimate_displacement"), mode)


def left_out(fitter, choosing):
    found, forms = fitter.left_out(choosing)
    mode = np.where(found["κv"] < 1, 2, found["κ"] < 1)
    return Prediction(found["Vp"], found["Δy"], found["Δu"], np.array(MODES)[mode]), forms


def by_codes(tests, ours, span):
    """Return the codes' ultimate displacements, extrapolated where a test is out of range."""
    rows = [row | {"extrapolate": True, "gamma_el": 1} for row in tests.rows]
    chord, plastic = results(rows, "en1998_ultimate_rotation", "asce41_a")
    return {"EN 1998-3, mean": chord * span, "ASCE 41 `a` + Δy": plastic * span + ours.yielding}


def kinds(tests, aspect_ratio):
    """Return the tests of each kind that has its own scatter."""
    walls = tests.is_wall & (tests.file != STRENGTHS_ONLY)
    return {
        "tied": tests.shape == "rect",
        "round": np.isin(tests.shape, ("circle", "octagon")),
        "slender": walls & (aspect_ratio >= SQUAT),
        "squat": walls & (aspect_ratio < SQUAT),
    }


def lines(tests, kind):
    """Return each line of the table: its title, its measure and its tests."""
    columns, walls, failed = ~tests.is_wall, kind["slender"] | kind["squat"], tests.failed
    loaded = np.isfinite(tests.shear)
    return (
        ("Columns: peak force", "shear", columns & loaded),
        ("Columns: yield, PEER's, shear failures aside", "yielding", tests.yielded),
        ("Columns: ultimate", "ultimate", columns & failed),
        ("… known to have failed", "ultimate", columns & (tests.reached == 1)),
        ("… PEER's", "ultimate", tests.is_peer & failed),
        ("… rectangular", "ultimate", kind["tied"] & failed),
        ("… round", "ultimate", kind["round"] & failed),
        ("… with laps, not fitted", "ultimate", (tests.file == "aci369-spliced") & failed),
        ("Walls: peak force", "shear", walls & loaded),
        ("… of the table with strengths only", "shear", tests.file == STRENGTHS_ONLY),
        ("Walls: ultimate, slender", "ultimate", kind["slender"] & failed),
        ("Walls: ultimate, squat", "ultimate", kind["squat"] & failed),
    )


def report(tests, kind, ours, codes):
    titles = [*ours, *codes]
    print(f"| Median, log-sd | Tests | {' | '.join(titles)} |\n|---|---|{'---|' * len(titles)}")
    for title, measure, used in lines(tests, kind):
        found = [getattr(it, measure) for it in ours.values()]
        if measure == "ultimate" and not tests.is_wall[used].any():
            found += codes.values()
        ratios = [(values / getattr(tests, measure))[used] for values in found]
        cells = ["{:.2f}, {:.3f}".format(*specimens.scatter(it)) for it in ratios]
        print(
            f"| {title} | {used.sum()} | {' | '.join(cells + [''] * len(titles[len(cells) :]))} |"
        )
    for method, found in ours.items():
        for title, used in (
            ("columns", ~tests.is_wall),
            ("walls", kind["slender"] | kind["squat"]),
        ):
            used = used & (tests.mode != "")
            missed = found.mode[used & (tests.mode != "flexure")] == "flexure"
            right = np.mean((found.mode == tests.mode)[used])
            print(
                f"{method}, {used.sum()} {title}: mode right {right:.0%}; {missed.mean():.0%} of "
                f"{len(missed)} shear and flexure-shear failures called flexure"
            )


def sixteenth_percentile(values, failed):
    """The lower of the failures' own, and that of the likeliest normal law for all the tests.

    In that law, a test that never failed is known only to exceed its value.
    """
    law = stats.norm.fit(stats.CensoredData.right_censored(values, ~failed))
    return min(stats.norm.ppf(0.16, *law), np.percentile(values[failed], 16))


def report_bounds(tests, kind, found):
    """Print each kind's scatter before it is widened, and the share below the shipped bound."""
    symbols = [estimate_of(Case(row)).symbols for row in tests.rows]
    usual, widened = (np.array([it[name] for it in symbols]) for name in ("σ0", "σ"))
    errors = np.log(tests.ultimate / found.ultimate)
    for name, used in (kind | {"column": ~tests.is_wall}).items():
        used = used & np.isfinite(errors)
        lowest = sixteenth_percentile((errors * usual / widened)[used], tests.failed[used])
        below = np.mean((errors < -widened)[used & tests.failed])
        print(f"{name}_scatter = {-lowest:.2f}\n  {below:.0%} of the failures are below the bound")


def plot(tests, kind, found, span, target):
    from matplotlib.figure import Figure
    from matplotlib.ticker import LogLocator, NullFormatter

    figure = Figure(figsize=(12, 4.3), layout="constrained")
    panels = (
        ("Peak force", "shear", "kN", 1.0, np.isfinite(tests.shear)),
        ("Yield displacement", "yielding", "% drift", span / 100, tests.yielded),
        ("Ultimate displacement", "ultimate", "% drift", span / 100, tests.failed),
    )
    labels = "rectangular", "round", "slender wall", "squat wall"
    for axes, (title, name, unit, size, used) in zip(figure.subplots(1, 3), panels, strict=True):
        x, y = getattr(tests, name) / size, getattr(found, name) / size
        for label, group, marker in zip(labels, kind.values(), "so^v", strict=True):
            axes.loglog(x[used & group], y[used & group], marker, ms=4, alpha=0.7, label=label)
        ends = min(axes.get_xlim() + axes.get_ylim()), max(axes.get_xlim() + axes.get_ylim())
        axes.plot(ends, ends, "k", linewidth=0.7)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
            axis.set_major_formatter("{x:g}")
            axis.set_minor_formatter(NullFormatter())
        axes.set(title=title, xlabel=f"measured [{unit}]", ylabel=f"predicted [{unit}]")
        axes.set(xlim=ends, ylim=ends)
    axes.legend(frameon=False)
    figure.savefig(target, dpi=100)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="keep the shipped form in each fold")
    parser.add_argument("--fit", action="store_true", help="print the constants for all tests")
    parser.add_argument("--plot", metavar="PNG", help="needs the 'study' extra")
    options = parser.parse_args()
    if not specimens.FOLDER.is_dir():
        sys.exit(f"needs the tests in {specimens.FOLDER}")
    tests = specimens.load((*specimens.FILES, STRENGTHS_ONLY))
    fitter = Fitter(tests)
    span = fitter.givens["Ls"]
    kind = kinds(tests, span / fitter.givens["h"])
    if options.fit:
        for name, value in fitter.fit(np.ones(len(span), bool), choosing=False)[0].items():
            print(f"{name} = {value:.3g}")
    ours = {"Shipped": shipped(tests), "Series left out": left_out(fitter, choosing=False)[0]}
    if not options.quick:
        ours["Form chosen too"], forms = left_out(fitter, choosing=True)
        for stage in forms[0]:
            print(f"{stage}: {dict(Counter(chosen[stage] for chosen in forms))}")
    report(tests, kind, ours, by_codes(tests, ours["Shipped"], span))
    flexural = (tests.mode == "flexure") & np.isfinite(tests.moment)
    ratios = results(tests.rows[flexural], "peak_moment")[0] / tests.moment[flexural]
    print(
        "Peak moment of {} flexural columns: {:.2f}, {:.3f}".format(
            len(ratios), *specimens.scatter(ratios)
        )
    )
    report_bounds(tests, kind, ours["Series left out"])
    if options.plot:
        plot(tests, kind, [*ours.values()][-1], span, options.plot)


if __name__ == "__main__":
    main()
