"""How long Excel waits for rcxl: the first result of a new interpreter, and a repeated one.

Run as ``python -m tests.benchmarks.startup``. The COM crossing needs Windows, and is left out.
"""

import pickle
import statistics
import subprocess
import sys
import time

from rcxl.cli.warm_up import compile_kernels
from rcxl.excel import udfs

RUNS = 9
CALLS = 2000
COLUMN = (
    ("width", 400.0),
    ("depth", 600.0),
    ("cover", 40.0),
    ("bars_top", "4x25"),
    ("bars_bottom", "4x25"),
    ("bars_side", "2x25"),
    ("ties", "10@100"),
    ("fc", 30.0),
    ("fy", 400.0),
    ("axial", 720.0),
    ("shear_span", 2400.0),
)
RESULT = "displacement_ductility"
IMPORTS = "import xlwings, numpy, numba"
FIRST_RESULT = f"from rcxl.excel.udfs import *; assert RC_RESULT({COLUMN}, {RESULT!r}) > 1"


def seconds_to_finish(code):
    """Time a new interpreter to the end of the code; Excel does not wait for it to shut down."""
    start = time.perf_counter()
    subprocess.run(
        [sys.executable, "-E", "-P", "-c", f"{code}; import os; os._exit(0)"], check=True
    )
    return time.perf_counter() - start


def seconds_per_repeat():
    # COM delivers new objects on every call, so no string's hash is known beforehand.
    calls = [pickle.loads(pickle.dumps((COLUMN, RESULT))) for _ in range(CALLS)]
    start = time.perf_counter()
    for arguments in calls:
        udfs.RC_RESULT(*arguments)
    return (time.perf_counter() - start) / CALLS


def main():
    compile_kernels()
    pairs = [(seconds_to_finish(IMPORTS), seconds_to_finish(FIRST_RESULT)) for _ in range(RUNS)]
    peer, ours = (statistics.median(times) for times in zip(*pairs, strict=True))
    print(f"import xlwings, numpy, numba  {peer:6.3f} s   (median of {RUNS}, taken in turn)")
    print(f"start to first RC_RESULT      {ours:6.3f} s   ratio {ours / peer:.2f}, target 1.5")
    assert udfs.RC_RESULT(COLUMN, RESULT) > 1
    repeat = statistics.median(seconds_per_repeat() for _ in range(RUNS))
    print(f"repeated RC_RESULT            {repeat * 1e6:6.1f} us  target 100")


if __name__ == "__main__":
    main()
