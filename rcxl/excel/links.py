"""Pointing a workbook's RC_ formulas at its own macros, whatever add-in they were saved with."""

import posixpath
import re

Parts = dict[str, bytes]

_BOOK = "xl/workbook.xml"
_RELATIONS = "xl/_rels/workbook.xml.rels"
_TYPES = "[Content_Types].xml"
_HOLDS_FORMULAS = re.compile(r"xl/(workbook|worksheets/[^/]+|tables/[^/]+)\.xml")
_FORMULA = re.compile(
    rb"(<(?:\w+:)?(?:f|formula[12]?|definedName|calculatedColumnFormula|totalsRowFormula)"
    rb"(?:\s[^>]*)?(?<!/)>)([^<]*RC_[^<]*)",
    re.IGNORECASE,
)
_PREFIXED_CALL = re.compile(
    rb"""("[^"]*"|&quot;.*?&quot;)"""  # text in a formula is left alone
    rb"""|(?:\[(\d+)\]!|(?:'[^']*\.xl\w+'|[\w.-]+\.xl\w+)!|_xludf\.|_xll\.|_xldudf_)+"""
    rb"""(?=RC_\w+\()""",
    re.IGNORECASE | re.DOTALL,
)
_LINK = re.compile(rb'<externalReference\b[^>]*?:id="([^"]+)"[^>]*/>')


def repair_calls(parts: Parts) -> list[str]:
    """Strip add-in names and paths from the calls in ``parts``, and return what was done."""
    links: set[int] = set()
    repaired = 0

    def strip(call: re.Match[bytes]) -> bytes:
        nonlocal repaired
        if call[1]:
            return call[0]
        repaired += 1
        links.add(int(call[2] or 0))
        return b""

    stale = False
    for name in filter(_HOLDS_FORMULAS.fullmatch, parts):
        parts[name] = _FORMULA.sub(lambda f: f[1] + _PREFIXED_CALL.sub(strip, f[2]), parts[name])
        stale |= b">#NAME?<" in parts[name]
    if repaired or stale:
        calculate_on_opening(parts)
    notes = [f"pointed {repaired} RC_ calls at the workbook's own macros"] if repaired else []
    for number in sorted(links - {0}, reverse=True):
        if not _is_used(parts, number) and not _drop_last_link(parts, number):
            notes.append("the link to the old add-in is unused: break it under Data, Edit Links")
    return notes


def _is_used(parts: Parts, number: int) -> bool:
    searched = (name for name in parts if name.endswith(".xml") and "sharedStrings" not in name)
    return any(b"[%d]" % number in parts[name] for name in searched)


def _drop_last_link(parts: Parts, number: int) -> bool:
    """Remove a link unless others follow it, since formulas know links by their place."""
    links = list(_LINK.finditer(parts[_BOOK]))
    if number != len(links):
        return number > len(links)
    identifier = re.escape(links[-1][1])
    relation = re.search(rb'<Relationship\b[^>]*\bId="%s"[^>]*/>' % identifier, parts[_RELATIONS])
    target = relation and re.search(rb'Target="([^"]+)"', relation[0])
    if not relation or not target:
        return False
    name = posixpath.normpath(posixpath.join("/xl", target[1].decode())).lstrip("/")
    folder, file = posixpath.split(name)
    parts.pop(name, None)
    parts.pop(f"{folder}/_rels/{file}.rels", None)
    parts[_RELATIONS] = parts[_RELATIONS].replace(relation[0], b"")
    override = rb'<Override\b[^>]*PartName="/%s"[^>]*/>' % re.escape(name.encode())
    parts[_TYPES] = re.sub(override, b"", parts[_TYPES])
    book = parts[_BOOK].replace(links[-1][0], b"")
    parts[_BOOK] = re.sub(rb"<externalReferences>\s*</externalReferences>", b"", book)
    return True


def calculate_on_opening(parts: Parts) -> None:
    """Mark the workbook so that Excel calculates every formula as it opens."""
    book = re.sub(rb'\sfullCalcOnLoad="[^"]*"', b"", parts[_BOOK])
    if b"<calcPr" not in book:
        before = rb"(?s)^.*(</sheets>|</functionGroups>|</externalReferences>|</definedNames>)"
        book = re.sub(before, rb"\g<0><calcPr/>", book)
    parts[_BOOK] = book.replace(b"<calcPr", b'<calcPr fullCalcOnLoad="1"', 1)
