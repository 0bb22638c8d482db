"""A curve as a small SVG picture, so that a notebook shows it without matplotlib."""

from html import escape
from typing import Any

import numpy as np

from rcxl.api.markup import extremes, figures
from rcxl.kernels.jit import Array

_WIDTH, _HEIGHT = 440, 250
_LEFT, _RIGHT, _TOP, _BOTTOM = 64, 410, 28, 208  # of the plotted area


def sketch(x: Array, y: Array, x_label: str, y_label: str) -> str:
    """Return an SVG of a curve, with axes through zero and its extremes written beside them."""
    x_ends, y_ends = extremes(np.append(x, 0.0)), extremes(np.append(y, 0.0))

    def across(values: Array | float) -> Any:
        return np.interp(values, x_ends, (_LEFT, _RIGHT))

    def up(values: Array | float) -> Any:
        return np.interp(values, y_ends, (_BOTTOM, _TOP))

    points = " ".join(f"{a:.1f},{b:.1f}" for a, b in zip(across(x), up(y), strict=True))
    axes = f"M{_LEFT},{up(0.0):.1f}H{_RIGHT}M{across(0.0):.1f},{_TOP}V{_BOTTOM}"
    texts = [
        _text(y_label, 4, _TOP - 14, "start"),
        _text(x_label, (_LEFT + _RIGHT) / 2, _HEIGHT - 6, "middle"),
        *(_text(figures(end), across(end), _BOTTOM + 18, "middle") for end in x_ends),
        *(_text(figures(end), _LEFT - 6, up(end) + 4, "end") for end in y_ends),
    ]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}"'
        ' font-size="12" fill="currentColor">'
        f'<path d="{axes}" fill="none" stroke="gray"/>'
        f'<polyline points="{points}" fill="none" stroke="#1f77b4" stroke-width="1.5"/>'
        f"{''.join(texts)}</svg>"
    )


def _text(text: str, x: float, y: float, anchor: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escape(text)}</text>'
