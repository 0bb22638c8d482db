"""One member worked through the rules: its limits, failure mode and curve, in N and mm."""

import math
from statistics import NormalDist

import numpy as np

from rcxl._lazy import lazy
from rcxl.errors import RangeError
from rcxl.member.estimate.kinds import MemberKind
from rcxl.member.response import MemberCurve, MemberPoint, MemberResponse
from rcxl.member.shear import Envelope
from rcxl.section.spacing import evenly

GREATEST_DRIFT = 0.12  # of any percentile
# The symbol of each limit, and of its drift before P-delta if it is a failure of the member.
_LIMITS = {
    "concrete_strain": ("Δc", "θc"),
    "shear_failure": ("Δs", "θs"),
    "lap_splice": ("Δo", "θo"),
    "steel_rupture": ("Δr", "θr"),
    "drift_cap": ("Δm", "θm"),
    "strength_loss": ("Δp", ""),
    "section_rule": ("Δk", ""),
}
_NAMES = {symbol: name for name, (symbol, _) in _LIMITS.items()}
MOST_LIMITS = len(_LIMITS)
LIMIT_WORDS = {
    "concrete_strain": "Core crushing, bar buckling",
    "shear_failure": "Shear failure",
    "hinge_degradation": "Hinge worn by cyclic shear",
    "lap_splice": "Lap splice",
    "steel_rupture": "Bar rupture",
    "drift_cap": "Greatest drift in tests",
    "strength_loss": "20% of force lost to P-delta",
    "section_rule": "Section's given ultimate rule",
}


class Estimate:
    """The default model's prediction for one member: its limit states, failure mode and curve.

    ``symbols`` has each of ``GIVENS``, and gains the rest. ``leaning`` is the axial force that acts
    through the sway.
    """

    def __init__(self, kind: MemberKind, symbols: dict[str, float], leaning: float) -> None:
        self.kind, self.symbols, self._leaning = kind, symbols, leaning
        kind.work_out(symbols)
        if symbols["NΔ"] >= symbols["ke"]:
            raise RangeError(
                "axial: the member buckles under this load alone; reduce it, or shorten shear_span"
            )
        self.mode = "flexure" if symbols["κ"] >= 1 else "flexure_shear"
        if symbols["κv"] < 1:
            self.mode = "shear"

    @lazy
    def states(self) -> MemberResponse:
        """The limit states of the whole member."""
        symbols = self.symbols
        length, last = symbols["L"], symbols["Δu"] / symbols["L"]
        ultimate = peak = self._point(last, self._strength_at(last))
        for drift, strength in self._corners:
            if drift < last and 1e3 * strength - self._leaning * drift > peak.shear * (1 - 1e-12):
                step = self._point(drift, strength)
                if peak is ultimate or step.shear > peak.shear:
                    peak = step
        shear, span = min(1e3 * symbols["Vy"], peak.shear), symbols["Ls"]
        reach = symbols["Δy"]
        yielding = MemberPoint(reach, shear, (shear + self._leaning * reach / length) * span)
        governing = min(filter(symbols.__contains__, _NAMES), key=symbols.__getitem__)
        return MemberResponse(yielding, peak, ultimate, self._limit_name(_NAMES[governing]))

    @property
    def competing(self) -> list[tuple[str, float]]:
        """Each limit and the whole member's displacement at it, least first."""
        symbols = self.symbols
        found = [
            (self._limit_name(_NAMES[symbol]), symbols[symbol])
            for symbol in _NAMES
            if symbol in symbols and (symbol != "Δp" or symbols["θΔ"] < 1)
        ]
        return sorted(found, key=lambda limit: limit[1])

    @property
    def limits(self) -> dict[str, float]:
        """One span's displacement at each failure of the member, before P-delta."""
        symbols = self.symbols
        return {
            self._limit_name(name): symbols[drift] * symbols["Ls"]
            for name, (_, drift) in _LIMITS.items()
            if drift in symbols
        }

    @property
    def envelope(self) -> Envelope:
        """One span's shear strength. It falls to meet the curve only if shear is the mode."""
        symbols, span = self.symbols, self.symbols["Ls"]
        strength, end = symbols["Vn"], min(symbols["θs"], symbols["θm"])
        if self.mode == "flexure":
            start, left = symbols["θe"], max(symbols["κ"] * symbols["Fn"], symbols["Vp"])
        else:  # it holds for as long as the curve does, or it would cut the curve before failure
            start, left = symbols["θd"], 0.8 * symbols["Vp"]
        start = min(start, end)
        return Envelope(1e3 * strength, 1e3 * min(left, strength), (start * span, end * span))

    def percentile(self, share: float) -> float:
        """Return the ultimate displacement that this share of like members would fall short of."""
        symbols, normal = self.symbols, NormalDist()
        # The scatter is defined by the 16th percentile, which is not quite one deviation out.
        deviations = -normal.inv_cdf(share) / normal.inv_cdf(0.16)
        collapse = symbols["Fm"] / symbols["NΔ"] if symbols["NΔ"] else math.inf
        greatest = min(GREATEST_DRIFT, collapse) * symbols["L"]
        return min(symbols["Δu"] * math.exp(deviations * symbols["σ"]), greatest)

    def curve(self, drift: float | None, points: int) -> MemberCurve:
        """Return the whole member's curve to a drift, but never past the ultimate point."""
        symbols, states = self.symbols, self.states
        assert states.peak is not None
        length, end, why = symbols["L"], symbols["Δu"], states.governed_by
        through = [states.peak.displacement, symbols["θe"] * length] if drift is None else []
        if drift is not None and drift * length <= end:
            end, why = drift * length, "max_drift"
        displacements = evenly(end, points, *sorted(set(through)))
        drifts, strengths = zip((0.0, 0.0), *self._corners, strict=True)
        forces = 1e3 * np.interp(displacements / length, drifts, strengths)
        shears = forces - self._leaning * displacements / length
        return MemberCurve(displacements, shears, forces * symbols["Ls"], why, 0.0)

    @lazy
    def _corners(self) -> tuple[tuple[float, float], ...]:
        """The drift and the moment over the span, in kN, at each corner of the curve."""
        symbols, greatest = self.symbols, self.symbols["Fm"]
        return (
            (symbols["θe"], symbols["Fy"]),
            (symbols["θh"], greatest),
            (symbols["θd"], greatest),
            (symbols["θf"], 0.8 * greatest),
        )

    def _strength_at(self, drift: float) -> float:
        """Return the moment over the span, in kN, at a drift."""
        before = strength = 0.0
        for after, next_strength in self._corners:
            if drift <= after:
                return strength + (next_strength - strength) * (drift - before) / (after - before)
            before, strength = after, next_strength
        return strength

    def _point(self, drift: float, strength: float) -> MemberPoint:
        symbols, force = self.symbols, 1e3 * strength
        return MemberPoint(
            drift * symbols["L"], force - self._leaning * drift, force * symbols["Ls"]
        )

    def _limit_name(self, name: str) -> str:
        """Return a limit's name. A hinge that shear wears away has still failed in flexure."""
        return "hinge_degradation" if name == "shear_failure" and self.mode == "flexure" else name
