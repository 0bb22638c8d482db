"""The curves that the Python API returns: arrays that plot, tabulate and display themselves."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np

from rcxl.api.extras import import_extra
from rcxl.api.markup import extremes, figures, html_display, html_table, with_unit
from rcxl.api.plotting import literal, new_axes
from rcxl.api.sketch import sketch
from rcxl.errors import InputError
from rcxl.fields.units import SYSTEMS, default_unit
from rcxl.kernels.jit import Array
from rcxl.results.pushover import pushover_of
from rcxl.stages.case import Case
from rcxl.stages.curves import MemberStates, SectionStates, in_units, moment_curvature_of, size_of

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Curve:
    """What every curve can do. ``id`` is its member's, or ""."""

    _TITLE: ClassVar[str]
    _QUANTITIES: ClassVar[dict[str, str]]  # of each array; the first two are plotted

    id: str
    _system: str

    if TYPE_CHECKING:

        @property
        def stop_reason(self) -> str: ...

    @classmethod
    def _of(cls, case: Case, states: SectionStates | MemberStates) -> Self:
        """Return the states as a curve."""
        return cls(**vars(states), id=case.given.id or "", _system=case.system)

    def __copy__(self) -> Self:
        """Return the curve with its own arrays, so that changing them spoils no kept one."""
        parts = dict(vars(self))
        for name, part in parts.items():
            if isinstance(part, np.ndarray):
                parts[name] = part.copy()
        return type(self)(**parts)

    @property
    def units(self) -> dict[str, str]:
        """The unit of each array, by its name; "" for a strain."""
        return {name: default_unit(kind, self._system) for name, kind in self._QUANTITIES.items()}

    def to_frame(self) -> "pd.DataFrame":
        """Return a DataFrame with a column for each array.

        Its ``attrs`` hold ``units`` and ``stop_reason``.
        """
        pandas = import_extra("pandas", "to_frame()")
        frame = pandas.DataFrame({name: getattr(self, name) for name in self._QUANTITIES})
        frame.attrs.update(units=self.units, stop_reason=self.stop_reason)
        return frame

    def plot(self, ax: "Axes | None" = None, **style: Any) -> "Axes":
        """Draw the curve on matplotlib axes, new ones unless given, and return them.

        ``style`` goes to ``Axes.plot``. The line's label is the member's id, for ``ax.legend()``.
        """
        ax = new_axes() if ax is None else ax
        labels = self._axis_labels(self._system)
        drawn = ax.get_xlabel(), ax.get_ylabel()
        if drawn != labels and drawn in map(self._axis_labels, SYSTEMS):
            raise InputError(
                f"ax: it shows {drawn[1]}, but this curve is {labels[1]};"
                " give the members the same units, or plot on other axes"
            )
        style.setdefault("label", literal(self.id))
        ax.plot(*self._plotted(), **style)
        ax.set(xlabel=labels[0], ylabel=labels[1])
        ax.grid(True, alpha=0.3)
        return ax

    def __repr__(self) -> str:
        whose = f" {self.id!r}" if self.id else ""
        summary = ", ".join(f"{name} {text}" for name, text in self._summary())
        return f"<{type(self).__name__}{whose}: {summary}>"

    def _repr_html_(self) -> str:
        picture = sketch(*self._plotted(), *self._axis_labels(self._system))
        return html_display(self._TITLE, self.id, picture, html_table(self._summary()))

    def _plotted(self) -> tuple[Array, Array]:
        x_name, y_name, *_ = self._QUANTITIES
        return getattr(self, x_name), getattr(self, y_name)

    def _axis_labels(self, system: str) -> tuple[str, str]:
        x_label, y_label, *_ = (
            with_unit(name.capitalize(), default_unit(kind, system))
            for name, kind in self._QUANTITIES.items()
        )
        return x_label, y_label

    def _summary(self) -> list[tuple[str, str]]:
        """Return the count of points, the range of each plotted array, and why the curve ends."""
        plotted = self._plotted()
        ranges = [
            (name, f"{' to '.join(map(figures, extremes(values)))} {unit}")
            for (name, unit), values in zip(self.units.items(), plotted, strict=False)
            if len(values)
        ]
        return [("points", str(len(plotted[0]))), *ranges, ("stop_reason", self.stop_reason)]


@dataclass(frozen=True, eq=False, repr=False)
class MomentCurvature(Curve, SectionStates):
    """A section's curve, in the member's units.

    Its arrays are ``curvature``, ``moment``, ``neutral_axis``, ``concrete_strain`` and
    ``steel_strain``. ``stop_reason`` says why it ends; ``residual`` is its worst unbalanced force.
    """

    _TITLE = "Moment-curvature curve"
    _QUANTITIES = {
        "curvature": "curvature",
        "moment": "moment",
        "neutral_axis": "length",
        "concrete_strain": "ratio",
        "steel_strain": "ratio",
    }


@dataclass(frozen=True, eq=False, repr=False)
class LoadDisplacement(Curve, MemberStates):
    """A member's pushover or cyclic curve, in its units.

    Its arrays are ``displacement``, ``shear`` (the net lateral force) and ``moment`` (at the fixed
    end). ``stop_reason`` says why it ends; ``residual`` is its worst unbalanced force.
    """

    _TITLE = "Load-displacement curve"
    _QUANTITIES = {"displacement": "length", "shear": "force", "moment": "moment"}


def section_curve(case: Case) -> MomentCurvature:
    """Return a case's moment-curvature curve."""
    return MomentCurvature._of(case, moment_curvature_of(case))


def pushover_curve(case: Case) -> LoadDisplacement:
    """Return a case's pushover curve."""
    return LoadDisplacement._of(case, in_units(case, pushover_of(case)))


def cyclic_curve(case: Case, displacements: Any, argument: str) -> LoadDisplacement:
    """Return a case's response to some displacements, which an error calls ``argument``."""
    from rcxl.stages import fibre

    try:
        history = np.array([] if isinstance(displacements, str) else [*displacements], np.float64)
    except (TypeError, ValueError):
        history = np.array([])
    if history.ndim != 1 or not len(history) or not np.isfinite(history).all():
        raise InputError(f"{argument}: give a flat sequence of one or more finite numbers")
    curve = fibre.cyclic(case, history * size_of(case, "length"))
    return LoadDisplacement._of(case, in_units(case, curve))
