"""What is fitted, in which order, and the rival forms that each fit chooses among.

A constant is ``(start, pull)``: the fit starts there and is drawn back with that weight, against
a weight of 1 for a series of one test. A power's start is that which moves the result by 15% over
one standard deviation of its quantity. No constant may change sign.
"""

from typing import NamedTuple


class Form(NamedTuple):
    """The shipped rules, with some constants held at a value and some rules rewritten."""

    name: str
    held: dict = {}
    rewritten: dict = {}


class Stage(NamedTuple):
    name: str
    walls: bool
    measure: str
    constants: dict
    forms: tuple = (Form("shipped"),)


def _without(*names):
    return Form(f"no {' or '.join(names)}", dict.fromkeys(names, 0.0))


_SHIPPED = Form("shipped")
STAGES = (
    Stage(
        "column yield",
        False,
        "yielding",
        {"opening": (0.5, 0.0)},
        (
            _SHIPPED,
            Form("opening by bar size", {}, {"θy": "θ1*M4/M1 + ks*{opening}*0.15*db/Ls"}),
            Form("opening as a drift", {}, {"θy": "θ1*M4/M1 + ks*{opening}*0.002"}),
        ),
    ),
    Stage(
        "column strength",
        False,
        "shear",
        {
            "concrete": (0.3, 0.0),
            "concrete_round": (0.3, 0.4),
            "concrete_bars": (0.33, 0.1),
            "concrete_span": (0.5, 0.1),
            "ties": (0.9, 0.5),
            "ties_round": (0.3, 0.3),
            "concrete_size": (0.15, 0.5),
            "strut": (0.25, 0.1),
        },
        (
            _SHIPPED,
            _without("concrete_round"),
            _without("concrete_size"),
            _without("ties_round"),
            Form("ties alike at any span", {}, {"η": "0.7*{ties}*(1 + {ties_round}*kr)"}),
            Form("hardening within 1% drift", {"hardening": 0.01}),
            Form("hardening within 3% drift", {"hardening": 0.03}),
        ),
    ),
    Stage(
        "column drift",
        False,
        "ultimate",
        {
            "crushing": (0.04, 0.0),
            "crushing_ties": (0.25, 0.85),
            "crushing_load": (1.0, 0.2),
            "crushing_bars": (0.4, 0.5),
            "crushing_spacing": (0.3, 0.7),
            "crushing_size": (0.1, 0.8),
            "crushing_grade": (0.3, 0.4),
            "sliding": (0.04, 0.0),
            "sliding_concrete": (0.3, 0.6),
            "sliding_span": (0.45, 0.45),
            "sliding_share": (0.5, 0.85),
            "sliding_round": (0.35, 0.6),
            "sliding_load": (0.75, 0.3),
        },
        (
            _SHIPPED,
            _without("crushing_spacing"),
            _without("crushing_bars"),
            _without("crushing_size"),
            _without("crushing_grade"),
            _without("sliding_concrete"),
            _without("sliding_load"),
            Form("shear failure never before yield", {}, {"θs": "θy + {kb*}θps"}),
            _without("sliding_round"),
            Form(
                "one product, no competing limits",
                {"sliding": 9.0, "crushing_spacing": 0.0, "sliding_load": 0.0},
                {
                    "θpc": "0.003 + {crushing}*((0.02 + ωc)/0.07)^{crushing_ties}"
                    "*EXP({crushing_load}*(0.2 - nk) + {sliding_round}*kr)"
                    "*(MIN(MAX(σl, 5), 20)/9)^{crushing_bars}"
                    "*(MIN(MAX(α, 1.5), 4)/3)^{sliding_span}"
                    "*(0.05 + vs*b*h/(1000*Fe))^{sliding_share}"
                },
            ),
        ),
    ),
    Stage(
        "column mode",
        False,
        "mode",
        {
            "reserve": (1.0, 0.0),
            "reserve_span": (0.5, 0.5),
            "reserve_concrete": (0.2, 0.5),
            "reserve_size": (0.2, 0.5),
            "reserve_spacing": (0.2, 0.5),
        },
        (
            _SHIPPED,
            _without("reserve_concrete"),
            _without("reserve_size"),
            _without("reserve_spacing"),
        ),
    ),
    Stage(
        "wall strength",
        True,
        "shear",
        {
            "wall_hardening": (0.01, 10.0),
            "web": (0.3, 0.0),
            "web_bars": (0.33, 0.1),
            "web_flanges": (0.5, 0.1),
            "web_span": (1.0, 0.1),
            "web_ties": (0.8, 0.3),
            "web_strut": (0.3, 0.1),
        },
        (
            _SHIPPED,
            _without("web_flanges"),
            Form("ties alike at any span", {}, {"η": "{web_ties}"}),
        ),
    ),
    Stage(
        "wall drift",
        True,
        "ultimate",
        {
            "toe": (0.02, 0.0),
            "toe_ties": (0.25, 0.85),
            "toe_slenderness": (0.2, 1.0),
            "toe_span": (0.35, 0.6),
            "toe_concrete": (0.4, 0.5),
            "web_reserve": (1.0, 0.3),
            "web_reserve_power": (0.4, 0.55),
        },
        (_SHIPPED, _without("toe_concrete"), _without("toe_slenderness"), _without("toe_span")),
    ),
    Stage("wall mode", True, "mode", {"wall_reserve": (1.0, 0.0)}),
    Stage("wall brittleness", True, "brittle", {"wall_brittle": (1.0, 0.0)}),
)
