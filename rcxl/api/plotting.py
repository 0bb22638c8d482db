"""What the results' ``plot`` methods share."""

from typing import TYPE_CHECKING

from rcxl.api.extras import import_extra

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def new_axes(height: float = 4.0) -> "Axes":
    """Return the axes of a new figure, whose height is in inches."""
    pyplot = import_extra("matplotlib.pyplot", "plot()")
    _, ax = pyplot.subplots(figsize=(6.4, height), layout="constrained")
    ax.locator_params(axis="x", nbins=6)  # more would run together, for curvatures in 1/in
    return ax


def literal(text: str) -> str:
    """Return a text that matplotlib shows as it is, not as mathematics between dollar signs."""
    return text.replace("$", r"\$")
