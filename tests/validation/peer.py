"""The PEER column tests, and the statistics of a prediction against them."""

import csv
import re
from dataclasses import dataclass

import numpy as np

from tests.support import SHARED

SOURCE = SHARED / "data" / "peer-columns.csv"


@dataclass
class Columns:
    """Measured values in N and mm; NaN where there is none."""

    rows: list
    series: np.ndarray
    moment: np.ndarray
    shear: np.ndarray
    yielding: np.ndarray
    ultimate: np.ndarray
    reached: np.ndarray
    mode: np.ndarray
    is_round: np.ndarray


def load(source=SOURCE):
    with open(source, encoding="utf-8", newline="") as file:
        records = list(csv.DictReader(file))

    def measured(name):
        return np.array([float(record[f"measured_{name}"] or "nan") for record in records])

    return Columns(
        [
            {k: v for k, v in r.items() if not k.startswith(("measured", "specimen"))}
            for r in records
        ],
        np.array([_series(record["specimen"]) for record in records]),
        measured("peak_moment [kNm]") * 1e6,
        measured("peak_shear [kN]") * 1e3,
        measured("yield_displacement [mm]"),
        measured("ultimate_displacement [mm]"),
        measured("ultimate_reached") > 0,
        np.array([record["measured_failure_mode"] for record in records]),
        np.array([record["shape"] != "rect" for record in records]),
    )


def _series(specimen):
    """The authors and the year."""
    return re.match(r".*?(\d{4}|(?= No\.))", specimen)[0]


def scatter(ratios):
    """Return the median and the standard deviation of the logarithm."""
    return float(np.median(ratios)), float(np.std(np.log(ratios), ddof=1))
