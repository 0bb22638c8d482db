"""Fitting best_estimate's own rules to tests, over arrays, on all series or with some left out."""

import re
from functools import cache, reduce

import numpy as np
from scipy.optimize import least_squares

from rcxl.equations.compiler import compiled
from rcxl.member.calibration import FITTED
from rcxl.member.estimate.givens import GIVENS
from rcxl.member.estimate.kinds import equations_for
from rcxl.member.estimate.rules import COLUMN, LAP, RULES, WALL
from rcxl.stages.case import Case
from rcxl.stages.estimated import estimate_of
from tests.validation.forms import STAGES
from tests.validation.specimens import STRENGTHS_ONLY

OUTER_FOLDS, INNER_FOLDS = 10, 5
_ON_ARRAYS = {
    "MAX": lambda *values: reduce(np.maximum, values),
    "MIN": lambda *values: reduce(np.minimum, values),
    "SQRT": np.sqrt,
    "EXP": np.exp,
    "LN": np.log,
}
_SYMBOLS = {"yielding": "θy", "shear": "Vp", "ultimate": "Δu", "mode": "κ", "brittle": "κv"}
_ROBUST_SCALES = {"yielding": 0.3, "shear": 0.1, "ultimate": 0.3}
_UNFAILED = 0.8  # on the shortfall from a test that never failed
_MODE_SLOPE, _MISSED_SHEAR = 5.5, 1.2  # log-odds over ln(kappa); the cost over a false alarm's
_MILDER = {"mode": ["flexure"], "brittle": ["flexure", "flexure_shear"]}  # a reserve over 1
_NO_LAP = 1e6


class Fitter:
    def __init__(self, tests):
        self.tests = tests
        found = [estimate_of(Case(row)).symbols for row in tests.rows]
        self.givens = {name: np.array([it[name] for it in found]) for name, *_ in GIVENS}
        self.is_lapped = self.givens["lo"] > 0
        self.givens["lo"][~self.is_lapped] = _NO_LAP

    def fit(self, used, choosing):
        """Return the constants, the rewritten rules and each stage's form."""
        constants, rewritten, chosen = FITTED._asdict(), {}, {}
        for stage in STAGES:
            rows, form = np.flatnonzero(used & self._measured(stage)), stage.forms[0]
            if choosing and len(stage.forms) > 1:
                costs = [self._cross(stage, it, constants, rewritten, rows) for it in stage.forms]
                form = stage.forms[int(np.argmin(costs))]
            constants = self._solve(stage, form, constants, rewritten, rows)
            rewritten |= {(stage.walls, name): text for name, text in form.rewritten.items()}
            chosen[stage.name] = form.name
        return constants, rewritten, chosen

    def left_out(self, choosing):
        """Predict each series from the others; return that, and the forms that each fold chose."""
        count, forms = len(self.tests.rows), []
        found = {name: np.empty(count) for name in ("Δy", "Vp", "Δu", "κ", "κv")}
        folds = np.empty(count, int)
        for kind in (self.tests.is_wall, ~self.tests.is_wall):
            folds[kind] = self._folds(np.flatnonzero(kind), OUTER_FOLDS)
        for fold in range(OUTER_FOLDS):
            constants, rewritten, chosen = self.fit(folds != fold, choosing)
            forms.append(chosen)
            for walls in (False, True):
                rows = np.flatnonzero((folds == fold) & (self.tests.is_wall == walls))
                for name, values in found.items():
                    values[rows] = self._worker(name, walls, rewritten, rows)(constants)
        return found, forms

    def _measured(self, stage):
        """Laps follow a published rule, so their tests check it and are not fitted."""
        tests = self.tests
        if stage.measure in _MILDER:
            known = (tests.mode != "") & (tests.file != STRENGTHS_ONLY)
        else:
            known = np.isfinite(getattr(tests, stage.measure))
        known = tests.yielded if stage.measure == "yielding" else known
        return known & (tests.is_wall == stage.walls) & ~self.is_lapped

    def _folds(self, rows, count):
        """Deal out whole series, those with most displacements and then most tests first."""
        series, has_drift = self.tests.series[rows], np.isfinite(self.tests.ultimate[rows])
        names = sorted(
            set(series), key=lambda it: (-has_drift[series == it].sum(), -sum(series == it), it)
        )
        return np.array([names.index(name) % count for name in series])

    def _cross(self, stage, form, constants, rewritten, rows):
        folds, cost = self._folds(rows, INNER_FOLDS), 0.0
        for fold in range(INNER_FOLDS):
            fitted = self._solve(stage, form, constants, rewritten, rows[folds != fold])
            cost += np.sum(self._errors(stage, form, rewritten, rows[folds == fold])(fitted) ** 2)
        return cost

    def _solve(self, stage, form, constants, rewritten, rows):
        names = [name for name in stage.constants if name not in form.held]
        start, pull = np.array([stage.constants[name] for name in names]).T
        errors, known = self._errors(stage, form, rewritten, rows), constants | form.held

        def residuals(trials):
            found = errors(known | dict(zip(names, (trials * start).T[:, :, None], strict=True)))
            return np.hstack([found, (pull * start + 0.01) * (trials - 1)])

        def slopes(x):
            found = residuals(np.vstack([x, x + 1e-3 * np.eye(len(x))]))
            return (found[1:] - found[0]).T / 1e-3

        best = least_squares(
            lambda x: residuals(x[None])[0],
            np.ones(len(names)),
            slopes,
            (0.01, np.inf),
            ftol=1e-4,
            max_nfev=40,
        )
        return known | dict(zip(names, (best.x * start).tolist(), strict=True))

    def _errors(self, stage, form, rewritten, rows):
        """Return a function from constants to errors, whose sum of squares is the cost."""
        tests, measure = self.tests[rows], stage.measure
        rewritten = rewritten | {(stage.walls, name): it for name, it in form.rewritten.items()}
        work = self._worker(_SYMBOLS[measure], stage.walls, rewritten, rows)
        # Tests of one series repeat each other, so a series of n counts as the root of n.
        _, places, counts = np.unique(tests.series, return_inverse=True, return_counts=True)
        weights = counts[places] ** -0.5 * np.where(tests.file == STRENGTHS_ONLY, 0.5, 1.0)
        if measure in _MILDER:
            signs = np.where(np.isin(tests.mode, _MILDER[measure]), -1, 1)
            weights = weights * np.where(signs > 0, _MISSED_SHEAR, 1.0)
            return lambda it: np.sqrt(2 * weights * np.log1p(work(it) ** (signs * _MODE_SLOPE)))
        measured, scale = getattr(tests, measure), _ROBUST_SCALES[measure]
        measured = measured / self.givens["L"][rows] if measure == "yielding" else measured
        unfailed = (tests.reached == 0) & (measure == "ultimate")

        def errors(constants):
            error = np.log(work(constants) / measured)
            error = np.where(unfailed, _UNFAILED * np.minimum(error, 0), error)
            return error * np.sqrt(2 * weights / (1 + np.hypot(1, error / scale)))

        return errors

    def _worker(self, symbol, walls, rewritten, rows):
        changes = tuple((name, text) for (kind, name), text in rewritten.items() if kind == walls)
        work = _function(symbol, walls, changes, self.is_lapped[rows].any())
        givens = {name: values[rows] for name, values in self.givens.items()}
        if symbol == "Δu":
            givens["NΔ"] = givens["NΔ"] * ~self.tests.is_peer[rows]
        return lambda constants: work(givens | constants)


@cache
def _function(symbol, walls, changes, lapped):
    """Return a function from the givens and constants to a symbol, with only the lines needed."""
    texts = dict(changes)
    rules = [
        rule._replace(text=texts[rule.symbol], wall="") if rule.symbol in texts else rule
        for rule in RULES
    ]
    traits = frozenset((WALL if walls else COLUMN, LAP if lapped else ""))
    needed, steps = {symbol}, []
    for step in reversed(equations_for(traits, {name: name for name in FITTED._fields}, rules)):
        if step.symbol in needed:
            needed.update(re.findall(r"\w+", step.expression))
            steps.insert(0, step)
    return compiled([(step.symbol, step.expression) for step in steps], _ON_ARRAYS)
