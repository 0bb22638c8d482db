"""The command line. Exit 0: all done; 1: written, but some rows or cells failed; 2: nothing done."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from rcxl import __version__
from rcxl.errors import RcxlError

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"rcxl {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(
        False, "--version", callback=_show_version, is_eager=True, help="Show the version."
    ),
) -> None:
    """Seismic ductility of reinforced concrete, in the engineer's spreadsheet."""


@app.command("check")
def _check(
    schedule: Annotated[Path, typer.Argument(help="CSV or xlsx: a header row, one member a row.")],
    outputs: Annotated[
        str | None, typer.Option(help="Results, as peak_moment,curvature_ductility.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .csv or .xlsx file to write.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet that holds the schedule.")] = None,
    encoding: Annotated[str | None, typer.Option(help="Of a CSV file, as cp932.")] = None,
) -> None:
    """Calculate each member of a schedule. Without -o, print CSV."""
    from rcxl.cli.check import check_schedule

    raise typer.Exit(check_schedule(schedule, outputs, output, sheet, encoding))


def main() -> None:
    """Run the command named on the command line."""
    try:
        app(prog_name="rcxl")
    except (RcxlError, OSError) as error:
        print(f"rcxl: {error}", file=sys.stderr)
        sys.exit(2)
