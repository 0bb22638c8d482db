"""The default model, with the constants that ship, against real column tests."""

import numpy as np
import pytest

import rcxl
from rcxl.member.calibration import LOWER_BOUND
from tests.validation import peer

NAMES = (
    "peak_moment [Nmm]",
    "yield_displacement",
    "ultimate_displacement",
    "failure_mode",
    "notes",
)


def test_predictions_meet_their_targets(shared_data):
    tests = peer.load(shared_data / "peer-columns.csv")
    rows = rcxl.check(tests.rows, NAMES)
    moment, yielding, ultimate, mode, notes = (
        np.array([row[name] for row in rows]) for name in NAMES
    )
    assert not any("tested range" in note for note in notes)
    for ratios, within, spread in (
        ((moment / tests.moment)[tests.mode == "flexure"], 0.08, 0.12),
        ((yielding / tests.yielding)[np.isfinite(tests.yielding)], 0.15, 0.30),
        ((ultimate / tests.ultimate)[tests.reached], 0.15, 0.38),
    ):
        median, log_sd = peer.scatter(ratios)
        assert median == pytest.approx(1, abs=within) and log_sd <= spread
    assert np.mean(mode == tests.mode) >= 0.8
    short = (tests.ultimate < LOWER_BOUND * ultimate)[tests.reached]
    assert 0.05 < short.mean() <= 0.16  # the bound is set on series left out, which scatter more
