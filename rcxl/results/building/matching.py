"""Which loads belong to which member of a schedule."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from rcxl.fields.spelling import plain
from rcxl.results.batch import label_of
from rcxl.schedules.loads import Load, Loads, Owner
from rcxl.schedules.loads.columns import roles_of, text_of

_JOINS = ("-", " ", "_", "/", ":", "@", ".", " - ", " / ", ", ")
_BOTH, _UNIQUE, _LABEL = "storey and label", "unique name", "label"
_Key = tuple[str, ...]


class Matches(NamedTuple):
    """The load cases of each member, and those that match no member.

    ``found_by`` counts the matches made in each way, such as by label.
    """

    cases: list[list[Load]]
    strays: list[tuple[Owner, list[Load]]]
    found_by: Counter[str]


def match_loads(members: Sequence[Mapping[str, Any]], loads: Loads) -> Matches:
    """Return the load cases of each member, and those that match no member.

    The loads of one id go to the members that name it most exactly.
    """
    index: dict[_Key, list[int]] = {}
    storeys = [_normalised(_storey_of(member)) for member in members]
    for number, member in enumerate(members):
        if label := label_of(member):
            name = _normalised(label)
            keys: list[_Key] = [
                ("exact", label),
                ("normalised", name),
                ("pair", storeys[number], name),
            ]
            for key in keys:
                index.setdefault(key, []).append(number)
    owners: list[list[Owner]] = [[] for _ in members]
    strays, found_by = [], Counter[str]()
    for owner, cases in loads.cases.items():
        for way, key in _lookup_keys(owner):
            numbers = index.get(key, [])
            if way == _LABEL and owner.storey:  # not those that stand on another storey
                numbers = [number for number in numbers if not storeys[number]]
            if numbers:
                found_by[way] += 1
                for number in numbers:
                    owners[number].append(owner)
                break
        else:
            strays.append((owner, cases))
    return Matches([_cases_of(them, loads) for them in owners], strays, found_by)


def storey_header(member: Mapping[str, Any]) -> str | None:
    """Return the name of a member's own column of storeys, if it has one."""
    return roles_of(tuple(member)).get("storey")


def title_of(member: Mapping[str, Any]) -> str:
    """Return a member's id, after its storey if the schedule has a column of them."""
    label = label_of(member)
    return label and f"{_storey_of(member)} {label}".strip()


def _storey_of(member: Mapping[str, Any]) -> str:
    return text_of(member.get(storey_header(member) or ""))


def _lookup_keys(owner: Owner) -> Iterator[tuple[str, _Key]]:
    """Yield each way to find the member of some loads, with its key, the most exact first."""
    storey, label = _normalised(owner.storey), _normalised(owner.label)
    if storey and label:
        yield _BOTH, ("pair", storey, label)
        for join in _JOINS:
            yield _BOTH, ("normalised", storey + join + label)
            yield _BOTH, ("normalised", label + join + storey)
        yield _BOTH, ("normalised", f"{label} ({storey})")
    for way, name in ((_UNIQUE, owner.unique_name), (_LABEL, owner.label)):
        if name:
            yield way, ("exact", name)
            yield way, ("normalised", _normalised(name))


def _cases_of(owners: list[Owner], loads: Loads) -> list[Load]:
    """Return the load cases of all these owners in one list.

    If they are on several storeys, each case's name starts with its storey.
    """
    if len({owner.storey for owner in owners}) < 2:
        return [load for owner in owners for load in loads.cases[owner]]
    return [
        load._replace(name=f"{owner.storey} {load.name}".strip())
        for owner in owners
        for load in loads.cases[owner]
    ]


def _normalised(name: str) -> str:
    """Return a name in plain lower-case letters, so that two spellings of it compare equal."""
    return plain(name).casefold()
