"""Numbers and HTML for display. Every text is escaped, so what a user typed stays text."""

from collections.abc import Iterable, Sequence
from html import escape

from rcxl.kernels.jit import Array


def figures(value: object) -> str:
    """Return a number to four figures, and anything else as its text.

    >>> figures(12345.6), figures(0.000123456), figures("flexure")
    ('12350', '0.0001235', 'flexure')
    """
    return f"{float(f'{value:.4g}') + 0.0:.12g}" if isinstance(value, float) else str(value)


def extremes(values: Array) -> tuple[float, float]:
    """Return the least and the greatest of some values, with rounding noise as zero."""
    least, greatest = float(values.min()), float(values.max())
    noise = 1e-9 * max(-least, greatest)
    return least * (abs(least) > noise), greatest * (abs(greatest) > noise)


def with_unit(name: str, unit: str) -> str:
    """Return a name with its unit in brackets, if it has one."""
    return f"{name} [{unit}]" if unit else name


def html_table(rows: Iterable[Sequence[object]], headings: Sequence[str] = ()) -> str:
    """Return a table with its numbers to the right and its texts to the left."""
    rows = list(rows)
    aligned = [
        "right" if any(isinstance(cell, float) for cell in column) else "left"
        for column in zip(*rows, strict=True)
    ]

    def line(tag: str, cells: Sequence[object]) -> str:
        written = (
            f'<{tag} style="text-align:{side};padding:2px 8px">{escape(figures(cell))}</{tag}>'
            for cell, side in zip(cells, aligned, strict=False)
        )
        return f"<tr>{''.join(written)}</tr>"

    head = f"<thead>{line('th', headings)}</thead>" if headings else ""
    return f"<table>{head}<tbody>{''.join(line('td', row) for row in rows)}</tbody></table>"


def html_display(title: str, member_id: str, *parts: str) -> str:
    """Return a whole display: a title after the member's id, then parts that are already HTML."""
    heading = escape(f"{member_id}: {title}" if member_id else title)
    # The classes keep Jupyter from typesetting what lies between two dollar signs.
    return (
        f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{heading}</b></p>{"".join(parts)}</div>'
    )
