"""The layered beam against OpenSees: python -m tests.benchmarks.member

Both build the textbook column, load it and take the same steps with ten elements. rcxl is timed
through its public functions, after a first call has loaded the kernels. Each time is the best of
several turns, taken alternately.
"""

import sys
import time

import numpy as np

import rcxl
from tests.support import TEXTBOOK_COLUMN

FIELDS = TEXTBOOK_COLUMN | {"method": "fibre", "elements": 10, "shear_span": 2400}
TURNS, TARGET = 7, 10


def compare(title, ours, theirs):
    times, results = {ours: [], theirs: []}, {}
    ours()
    for _ in range(TURNS):
        for run, taken in times.items():
            start = time.perf_counter()
            results[run] = run()
            taken.append(time.perf_counter() - start)
    ratio = min(times[theirs]) / min(times[ours])
    apart = abs(results[ours] - results[theirs]).max() / abs(results[theirs]).max()
    print(
        f"{title}: rcxl {1e3 * min(times[ours]):.1f} ms, OpenSees {1e3 * min(times[theirs]):.0f} "
        f"ms, ratio {ratio:.1f} (target {TARGET}); forces differ by {apart:.2%} of the peak at most"
    )


def main():
    try:
        from tests.peers.opensees_member import Cantilever, cycles
    except (ImportError, RuntimeError):
        sys.exit("this benchmark needs OpenSeesPy: pip install -e '.[test]' on Python 3.11")
    ramp = np.linspace(0, 96, 201)[1:]
    compare(
        "pushover, 200 steps to 4% drift",
        lambda: rcxl.pushover(FIELDS | {"max_drift": 0.04, "points": 201}).shear[1:],
        lambda: Cantilever().shears(ramp) / 1e3,
    )
    history = cycles([12, 24, 36, 48, 72, 96], 0.576)
    compare(
        f"cycles, {len(history)} steps to 4% drift",
        lambda: rcxl.cyclic(FIELDS, history).shear,
        lambda: Cantilever().shears(history) / 1e3,
    )


if __name__ == "__main__":
    main()
