"""Finds what differs between two results.

Each result comes as entries (items, calculations, risks and so on) with fields. Entries are paired by kind and key, and
the fields of each pair are compared. Where several share a key, those with the same inputs are paired first, and then
those whose inputs differ least. So if two rows are both called L-1 and one's PS changes, that is one change in
whichever order they stand. An entry without a partner is added or removed.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field
from typing import Any, Literal, NamedTuple, get_args

from techfile.domain.frozen import frozen
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.notation import local_digits
from techfile.domain.translation import tr, tr_count
from techfile.domain.units.conversion import show_unit
from techfile.domain.units.rounding import show_number

# In the order in which a reviewer wants them.
Section = Literal[
    "category",
    "verdict",
    "entry",
    "input",
    "claim",
    "document",
    "declaration",
    "standard",
    "risk",
    "decision",
    "note",
    "result",
    "basis",
]
SECTIONS: tuple[Section, ...] = get_args(Section)
Kind = Literal[
    "item", "calculation", "part", "product", "document", "declaration", "standard", "act", "risk", "decision", "rules"
]
STATUS = "status"  # the name of that field
_MOST_COMPARED = 200  # entries with one key, up to which each is compared with each


class Field(NamedTuple):
    section: Section
    name: str
    label: str
    value: Any
    unit: str = ""
    detail: str = ""  # explains the value, and is not compared
    compared: Any = None  # stands for the value, where that may be spelt in several ways

    @property
    def comparable(self) -> Any:
        return self.value if self.compared is None else self.compared


@frozen
class Entry:
    """One thing in a result. Entries of two results may be the same thing if they have the same kind and key."""

    kind: Kind
    key: tuple[str, ...]
    name: str
    fields: Sequence[Field]  # without those that have no value
    described: Callable[[], tuple[str, str]] = lambda: ("", "")  # in brief and in full, for where it comes or goes

    @property
    def inputs(self) -> frozenset[tuple[str, str]]:
        return frozenset((each.name, repr(each.comparable)) for each in self.fields if each.section == "input")


@frozen
class Change:
    section: Section
    kind: Kind
    subject: str
    change: Literal["changed", "added", "removed"]
    name: str = ""
    label: str = ""
    old: Any = None
    new: Any = None
    unit: str = ""
    detail: str = ""


@frozen
class Comparison:
    changes: Sequence[Change]
    remarks: Sequence[str] = field(default_factory=list)  # on what could not be compared


def status_words(status: Any) -> Any:
    """A status as a person reads it. It does not tell how many checks were made, so it is not shown as a pass."""
    return tr("no failure") if status == "pass" else keyword_label(status)


def value_words(value: Any, unit: str = "", exact: bool = False) -> str:
    """A value of the JSON as a person reads it."""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    if isinstance(value, int | float):
        digits = local_digits(f"{value:.12g}") if exact else show_number(float(value))
        return f"{digits} {show_unit(unit)}".strip()
    if not isinstance(value, list):
        return str(value)
    if all(isinstance(member, str) for member in value):
        return ", ".join(value) or tr("none")
    return tr_count("a table of {count:,} row", "a table of {count:,} rows", len(value))


def changes_between(old: Sequence[Entry], new: Sequence[Entry]) -> list[Change]:
    """All that was changed, added or removed, in the order of `SECTIONS`."""
    before, after = _by_key(old), _by_key(new)
    changes: list[Change] = []
    for key in after | before:
        for pair in _paired(before.get(key, []), after.get(key, [])):
            changes += _changes(*pair)
    return sorted(changes, key=lambda change: SECTIONS.index(change.section))


def _by_key(entries: Sequence[Entry]) -> dict[tuple[str, ...], list[Entry]]:
    found: dict[tuple[str, ...], list[Entry]] = {}
    for entry in entries:
        found.setdefault((entry.kind, *entry.key), []).append(entry)
    return found


def _paired(old: list[Entry], new: list[Entry]) -> Iterator[tuple[Entry | None, Entry | None]]:
    """Where the key does not tell entries apart, their inputs do, so that their order does not matter."""
    if len(old) == len(new) == 1:
        yield old[0], new[0]
        return
    waiting: dict[object, list[Entry]] = {}
    for entry in reversed(old):
        waiting.setdefault(entry.inputs, []).append(entry)
    unmatched, taken = [], set()
    for entry in new:
        if twins := waiting.get(entry.inputs):
            taken.add(id(twins[-1]))
            yield twins.pop(), entry
        else:
            unmatched.append(entry)
    yield from _nearest([entry for entry in old if id(entry) not in taken], unmatched)


def _nearest(old: list[Entry], new: list[Entry]) -> Iterator[tuple[Entry | None, Entry | None]]:
    """Pairs the entries whose inputs differ least, or very many entries in their order."""
    if max(len(old), len(new)) > _MOST_COMPARED:
        candidates = [(index, index) for index in range(min(len(old), len(new)))]
    else:
        before, after = [entry.inputs for entry in old], [entry.inputs for entry in new]
        candidates = [(i, j) for i in range(len(old)) for j in range(len(new))]
        candidates.sort(
            key=lambda pair: (len(before[pair[0]] ^ after[pair[1]]), old[pair[0]].name != new[pair[1]].name)
        )
    left, partners = dict(enumerate(old)), {}
    for i, j in candidates:
        if i in left and j not in partners:
            partners[j] = left.pop(i)
    yield from ((partners.get(j), entry) for j, entry in enumerate(new))
    yield from ((entry, None) for entry in left.values())


_OWN_SECTIONS: Mapping[Kind, Section] = {
    "document": "document",
    "declaration": "declaration",
    "standard": "standard",
    "act": "standard",
    "risk": "risk",
    "decision": "decision",
}


def _changes(old: Entry | None, new: Entry | None) -> Iterator[Change]:
    if old and new:
        yield from _field_changes(old, new)
    elif entry := old or new:
        section = _OWN_SECTIONS.get(entry.kind, "entry")
        summary, detail = entry.described()
        before, after = (None, summary) if new else (summary, None)
        change: Literal["added", "removed"] = "added" if new else "removed"
        yield Change(section, entry.kind, entry.name, change, old=before, new=after, detail=detail)


def _field_changes(old: Entry, new: Entry) -> Iterator[Change]:
    if old.fields == new.fields:
        return
    before, after = ({_slot(each): each for each in entry.fields} for entry in (old, new))
    for slot, each in (before | after).items():
        was, now = before.get(slot), after.get(slot)
        if was and now and was.comparable == now.comparable and was.unit == now.unit:
            continue
        section: Section = "verdict" if was and was.section == "verdict" else each.section
        first = was.value if was else None
        second = now.value if now else None
        if was and now and was.unit != now.unit:
            first = f"{first} {was.unit}".strip()
        detail = now.detail if now else ""
        yield Change(section, new.kind, new.name, "changed", each.name, each.label, first, second, each.unit, detail)


def _slot(each: Field) -> tuple[str, str]:
    """A rule's finding is one field, whether it is a note or a verdict."""
    return "verdict" if each.section == "note" else each.section, each.name
