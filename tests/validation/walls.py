"""The wall strength against measured tests: ``python -m tests.validation.walls [BOOK]``.

BOOK is Mehmet Tan's table of wall tests. Nothing is fitted to it.
"""

import sys
from collections import Counter
from pathlib import Path

import numpy as np
import openpyxl

import rcxl
from tests.support import SHARED

STRENGTHS = ("wall_strut_shear", "wall_code_shear", "wall_flexural_shear", "wall_strength")
MODES = {1: "shear", 2: "flexure and shear", 3: "flexure"}  # as read; the table has no legend
_WEB_ROWS = 20


def read_tests(path):
    """Return each row that has a measured strength."""
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    header, *rows = book.worksheets[0].iter_rows(values_only=True)
    book.close()
    tests = [dict(zip(header, row, strict=False)) for row in rows]
    return [test for test in tests if isinstance(test.get("v_test"), int | float)]


def fields_of(test):
    """Describe a test as a user would. The table gives steel ratios, not bars or their places.

    Each end zone's steel stands at its centre, and the web's is spread evenly. One yield strength
    serves both, with the web's area scaled to keep its force. No confinement is counted.
    """
    length, thickness, zone = test["lw"], test["tw"], test["hf"] if test["rl"] else 0
    fy = test["fyl"] if zone else test["fyv"]
    web = length - 2 * zone
    area = test["rv"] * thickness * web * test["fyv"] / fy / _WEB_ROWS
    layers = [(zone + (i + 0.5) * web / _WEB_ROWS, area) for i in range(_WEB_ROWS) if area]
    if zone:
        layers += [(at, test["rl"] * zone * test["tf"]) for at in (zone / 2, length - zone / 2)]
    fields = {
        "shape": "wall",
        "width": thickness,
        "depth": length,
        "bar_layers": "; ".join(f"{at:.6f}, {area:.6f} mm2" for at, area in layers),
        "web_ratio": test["rh"],
        "fc": test["fc"],
        "fy": fy,
        "fyt": test["fyh"],
        "axial": test["N"] or 0,
        "clear_height": test["hw"],
        "shear_span": test["M/Vlw"] * length,
        "extrapolate": True,
    }
    if test["hf"] and test["tf"] > thickness:
        fields |= {"boundary_length": test["hf"], "boundary_width": test["tf"]}
    return fields


def predict(tests):
    return rcxl.check(map(fields_of, tests), [*STRENGTHS, "wall_governed_by"])


def is_squat_and_framed(test):
    return test["tf"] > test["tw"] and test["hw"] <= 1.5 * test["lw"]


def ratios(pairs, name):
    return np.array([found[name] / test["v_test"] for test, found in pairs])


def report(title, pairs):
    print(f"\n{title}: {len(pairs)} tests, predicted over measured")
    print(f"  {'':20}  median  log-sd  above 1  above 1.25")
    for name in STRENGTHS:
        ratio = ratios(pairs, name)
        shares = f"{np.mean(ratio > 1):7.0%}  {np.mean(ratio > 1.25):10.0%}"
        print(f"  {name:20}  {np.median(ratio):6.2f}  {np.log(ratio).std(ddof=1):6.2f}  {shares}")
    print("  governed by:", dict(Counter(found["wall_governed_by"] for _, found in pairs)))


def main(path=SHARED / "data" / "wall-tests.xlsx"):
    if not Path(path).is_file():
        sys.exit(f"needs the table of wall tests: {path} is missing")
    tests = read_tests(path)
    pairs = list(zip(tests, predict(tests), strict=True))
    failed = [(test, found) for test, found in pairs if found["status"] == "error"]
    for test, found in failed:
        print(f"no result for {test['Specimen']}: {found['notes']}")
    pairs = [pair for pair in pairs if pair[1]["status"] != "error"]
    report("All walls", pairs)
    report("End columns or flanges, H/L to 1.5", [p for p in pairs if is_squat_and_framed(p[0])])
    print("\nWhat governs, by the table's failure mode")
    for code, mode in MODES.items():
        said = Counter(f["wall_governed_by"] for test, f in pairs if test["failure_mode"] == code)
        print(f"  {mode:20}  {dict(said.most_common())}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
