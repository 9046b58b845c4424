"""A comparison of two revisions: short for the terminal, and whole as JSON or CSV."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import fields
from itertools import zip_longest
from typing import Any

from techfile.domain.model.changes import SECTIONS, STATUS, Change, Comparison, Section, status_words, value_words
from techfile.domain.phrases import counted, some_of
from techfile.reports.data.csv_result import csv_line

DIFF_FORMAT = 1
_HEADINGS: dict[Section, str] = {
    "category": "Categories",
    "verdict": "Verdicts",
    "entry": "Added and removed",
    "input": "Inputs",
    "claim": "Claims",
    "document": "Documents",
    "declaration": "Declarations",
    "risk": "Risks",
    "note": "Notes",
    "result": "Other results",
    "basis": "Rules",
}
_ABSENT: dict[Section, str] = {
    "input": "not given",
    "verdict": "not raised",
    "note": "not raised",
    "category": "unknown or none",
}
_MOST_LINES, _MOST_NAMED, _MOST_VARIANTS, _LONGEST = 15, 4, 3, 70
_BAD = ("fail", "invalid")


def changes_json(comparison: Comparison) -> Iterator[str]:
    yield json.dumps({"format": DIFF_FORMAT, "remarks": comparison.remarks}, ensure_ascii=False).removesuffix("}")
    yield ', "changes": ['
    for index, change in enumerate(comparison.changes):
        yield f"{',' if index else ''}\n {json.dumps(vars(change), ensure_ascii=False)}"
    yield "]}\n"


def changes_csv(comparison: Comparison) -> Iterator[str]:
    yield csv_line([column.name for column in fields(Change)])
    yield from (csv_line([_cell(value) for value in vars(change).values()]) for change in comparison.changes)


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        words = all(isinstance(member, str) for member in value)
        return value_words(value) if words else json.dumps(value, ensure_ascii=False)
    return float(value) if isinstance(value, int) and not isinstance(value, bool) else value


def print_changes(comparison: Comparison) -> None:
    from techfile.reports.terminal.screen import Screen

    screen = Screen()
    # The lowest and the highest possible category only repeat a category that is known.
    repeats = {repr((c.subject, c.old, c.new)) for c in comparison.changes if c.section == "category"}
    shown = [c for c in comparison.changes if c.section != "result" or repr((c.subject, c.old, c.new)) not in repeats]
    sections = {name: own for name in SECTIONS if (own := [c for c in shown if c.section == name])}
    screen.line(_summary(sections), "bold")
    for name, changes in sections.items():
        groups = _grouped(changes)
        screen.heading(_HEADINGS[name])
        screen.table(["For", "What", "Old", "New"], map(_row, groups[:_MOST_LINES]), toned=(2, 3))
        if rest := sum(map(len, groups[_MOST_LINES:])):
            screen.line(f"And {counted(rest, 'more change')}. --format csv lists them all.")


def _summary(sections: dict[Section, list[Change]]) -> str:
    if not sections:
        return "No difference."
    if list(sections) == ["basis"]:
        return "No difference in the inputs or the results, though the rules differ."
    counts = (f"{_HEADINGS[name].lower()} {len(changes):,}" for name, changes in sections.items())
    return f"Changes: {', '.join(counts)}."


def _grouped(changes: Sequence[Change]) -> list[list[Change]]:
    """Those that changed alike share a line. So do many different numbers for one fact. The weightiest come first."""
    by_fact: dict[tuple[str, ...], dict[str, list[Change]]] = {}
    for c in changes:
        by_fact.setdefault((c.kind, c.change, c.name, c.label), {}).setdefault(repr((c.old, c.new)), []).append(c)
    groups: list[list[Change]] = []
    for variants in by_fact.values():
        merged = len(variants) > _MOST_VARIANTS and changes[0].section == "result"
        groups += [[c for own in variants.values() for c in own]] if merged else variants.values()
    return sorted(groups, key=_weight)


def _weight(group: Sequence[Change]) -> tuple[bool, ...]:
    first = group[0]
    worse = first.section in ("verdict", "entry") and any(word in str(first.new) for word in _BAD)
    return not worse, first.change == "changed", first.section == "risk" and "." in first.name


def _row(group: Sequence[Change]) -> list[str]:
    first = group[0]
    subjects = some_of([change.subject for change in group], _MOST_NAMED)
    if first.change != "changed":
        return [subjects, f"{first.kind} {first.change}", _short(first.old or ""), _short(first.new or "")]
    old, new = _sides(first)
    if any((change.old, change.new) != (first.old, first.new) for change in group):
        return [subjects, f"{first.label} (values of {first.subject})", old, new]
    return [subjects, first.label, old, new]


def _sides(change: Change) -> tuple[str, str]:
    """Each with no more than shows the difference."""
    old, new, absent = change.old, change.new, _ABSENT.get(change.section, "none")
    if change.section == "basis" and change.name == "packs":
        return f"{str(old)[:12]}…", f"{str(new)[:12]}…"
    if (change.section, change.name) == ("verdict", STATUS):
        old, new = status_words(old), status_words(new)
    if isinstance(old, str) and isinstance(new, str):
        return _from_the_difference(old, new)
    if isinstance(old, list) and isinstance(new, list):
        if not all(isinstance(member, str) for member in (*old, *new)):
            return _first_unequal_row(old, new)
        if len(value_words([*old, *new])) > _LONGEST and set(old) & set(new):
            gone, come = ([word for word in own if word not in other] for own, other in ((old, new), (new, old)))
            old, new = (["…", *words] for words in (gone, come))
    exact = value_words(old) == value_words(new)
    first, second = (absent if v is None else _short(value_words(v, change.unit, exact)) for v in (old, new))
    return first, second


def _from_the_difference(old: str, new: str) -> tuple[str, str]:
    same = next((i for i, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new)))
    start = old.rfind(" ", 0, same - 15) + 1 if max(len(old), len(new)) > _LONGEST and same > 30 else 0
    first, second = (_short(f"{'… ' * bool(start)}{text[start:]}") for text in (old, new))
    return first, second


def _first_unequal_row(old: list[Any], new: list[Any]) -> tuple[str, str]:
    number, rows = next(
        (n, pair) for n, pair in enumerate(zip_longest(old, new, fillvalue=...), 1) if pair[0] != pair[1]
    )

    def words(row: Any, other: Any) -> str:
        if isinstance(row, dict):
            cells = {name: v for name, v in row.items() if not isinstance(other, dict) or other.get(name) != v}
            return ", ".join(f"{name} {value_words(value)}" for name, value in cells.items())
        return "none" if row in (None, ...) else value_words(row)

    first, second = (_short(f"first in row {number}: {words(*pair)}") for pair in (rows, rows[::-1]))
    return first, second


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
