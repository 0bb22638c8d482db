"""Ways to read a member's printed steps, for the tests of both parts of Eurocode 8."""

import rcxl


def checks(fields):
    """Return whether each check passes, by its name."""
    said = (line["meaning"].rpartition(": ") for line in rcxl.steps(fields))
    return {
        name.removeprefix("Check of "): word == "passes"
        for name, _, word in said
        if name.startswith("Check of ")
    }


def every(fields, symbol):
    """Return each value that a symbol takes, in order."""
    return [line["value"] for line in rcxl.steps(fields) if line["symbol"] == symbol]


def remarks(fields):
    """Return the assumptions, notes and warnings as one text."""
    return "\n".join(line["meaning"] for line in rcxl.steps(fields) if line["value"] == "")


def source_of(fields, start):
    """Return the source of the last line whose meaning starts so."""
    return [line["source"] for line in rcxl.steps(fields) if line["meaning"].startswith(start)][-1]
