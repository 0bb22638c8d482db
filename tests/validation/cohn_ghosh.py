"""The cohn_ghosh model against the paper's Table 3. With --fit, fit its constants again."""

import argparse
import csv

import numpy as np

import rcxl
from rcxl.assembly.laws import SARGIN_FITTED
from rcxl.assembly.presets.cohn_ghosh import FITTED
from tests.support import ROOT

BOUNDS = (
    *((0.85, 1.0), (0.0022, 0.003), (0.3, 0.8), (0.0, 0.1)),  # Sargin's, as in SARGIN_FITTED
    *((0.012, 0.022), (0.005, 0.009), (0.003, 0.007)),  # hardening strains
    *((1.5, 2.2), (1.4, 2.0), (1.3, 1.8)),  # fu/fy
    (0.08, 0.2),  # d'/d
)


def section(fc, fy, percent, top_share=0.0, **fields):
    """The paper's 10 x 20 in section, with strengths in ksi."""
    area = percent / 100 * 10 * 18
    return {
        "model": "cohn_ghosh",
        "width [in]": 10,
        "depth [in]": 20,
        "effective_depth [in]": 18,
        "fc [ksi]": fc,
        "fy [ksi]": fy,
        "bars_bottom [in2]": area,
        "bars_top [in2]": top_share * area,
        **fields,
    }


def table():
    with open(ROOT / "tests/data/cohn-ghosh-table3.csv", encoding="utf-8") as file:
        rows = [[float(cell) for cell in row] for row in list(csv.reader(file))[2:]]
    return [section(*row[:4]) for row in rows], np.array([row[4] for row in rows])


def errors(sections, printed):
    """Return the relative error of each value."""
    found = rcxl.check(sections, ["curvature_ductility"])
    return np.array([row["curvature_ductility"] for row in found], dtype=float) / printed - 1


def fit(sections, printed):
    """Minimise the median plus the r.m.s. error. The table's jumps defeat a search by gradients."""
    from scipy.optimize import differential_evolution

    def apply(x):
        SARGIN_FITTED.update(zip(SARGIN_FITTED, x[:4], strict=True))
        FITTED.update(hardening_strains=x[4:7], strength_ratios=x[7:10], top_bar_share=x[10])

    def cost(x):
        apply(x.tolist())
        missed = np.nan_to_num(np.abs(np.log1p(errors(sections, printed))), nan=1.0)
        return np.median(missed) + np.sqrt(np.mean(missed**2))

    found = differential_evolution(
        cost, BOUNDS, seed=1, popsize=5, maxiter=120, polish=False, tol=0
    )
    apply([float(f"{value:.3g}") for value in found.x])
    print(SARGIN_FITTED, FITTED, sep="\n")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fit", action="store_true")
    sections, printed = table()
    if parser.parse_args().fit:
        fit(sections, printed)
    missed = np.abs(errors(sections, printed))
    print(
        f"{len(missed)} values: median error {np.median(missed):.1%}, "
        f"{np.mean(missed <= 0.2):.1%} within 20%, worst {missed.max():.0%}"
    )


if __name__ == "__main__":
    main()
