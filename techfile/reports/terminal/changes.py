"""Prints the changes between two revisions on a terminal, in brief."""

from collections.abc import Sequence
from typing import Any

from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import some_of
from techfile.domain.model.changes import SECTIONS, STATUS, Change, Comparison, Kind, Section, status_words, value_words
from techfile.domain.model.paperwork.papers import standing_words
from techfile.domain.model.register.rating import Tone
from techfile.domain.translation import tr, tr_count, translatable
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.reservations import reservation_label
from techfile.reports.wording.tones import Toned, keyword_tone, toned_keyword

# For each section, its heading and its part of the first line.
_SECTIONS: dict[Section, tuple[str, str]] = {
    "category": (translatable("Categories"), translatable("categories {changes:,}")),
    "verdict": (translatable("Verdicts"), translatable("verdicts {changes:,}")),
    "entry": (translatable("Added and removed"), translatable("added and removed {changes:,}")),
    "input": (translatable("Inputs"), translatable("inputs {changes:,}")),
    "claim": (translatable("Claims"), translatable("claims {changes:,}")),
    "document": (translatable("Documents"), translatable("documents {changes:,}")),
    "declaration": (translatable("Declarations"), translatable("declarations {changes:,}")),
    "standard": (translatable("Standards and other acts"), translatable("standards and acts {changes:,}")),
    "risk": (translatable("Risks"), translatable("risks {changes:,}")),
    "decision": (translatable("Decisions"), translatable("decisions {changes:,}")),
    "note": (translatable("Notes"), translatable("notes {changes:,}")),
    "result": (translatable("Other results"), translatable("other results {changes:,}")),
    "basis": (translatable("Rules"), translatable("rules {changes:,}")),
}
_ADDED_OR_REMOVED: dict[Kind, tuple[str, str]] = {
    "item": (translatable("item added"), translatable("item removed")),
    "calculation": (translatable("calculation added"), translatable("calculation removed")),
    "part": (translatable("part added"), translatable("part removed")),
    "product": (translatable("product added"), translatable("product removed")),
    "document": (translatable("document added"), translatable("document removed")),
    "declaration": (translatable("declaration added"), translatable("declaration removed")),
    "standard": (translatable("standard added"), translatable("standard removed")),
    "act": (translatable("act added"), translatable("act removed")),
    "risk": (translatable("risk added"), translatable("risk removed")),
    "decision": (translatable("decided"), translatable("taken back")),
    "rules": (translatable("rules added"), translatable("rules removed")),
}
_ABSENT: dict[Section, str] = {
    "input": translatable("not given"),
    "verdict": translatable("not raised"),
    "note": translatable("not raised"),
    "category": translatable("unknown or none"),
}
_MOST_LINES, _MOST_NAMED, _MOST_VARIANTS, _LONGEST = 15, 4, 3, 70
_BAD = ("fail", "invalid")


def print_changes(comparison: Comparison) -> None:
    screen = Screen()
    # The lowest and the highest possible category only repeat a category that is known.
    repeats = {repr((c.subject, c.old, c.new)) for c in comparison.changes if c.section == "category"}
    shown = [c for c in comparison.changes if c.section != "result" or repr((c.subject, c.old, c.new)) not in repeats]
    sections: dict[Section, list[Change]] = {}
    for change in sorted(shown, key=lambda change: SECTIONS.index(change.section)):
        sections.setdefault(change.section, []).append(change)
    screen.line(_summary(sections), "bold")
    for name, changes in sections.items():
        groups = _grouped(changes)
        screen.heading(tr(_SECTIONS[name][0]))
        screen.table([tr("For"), tr("What"), tr("Old"), tr("New")], map(_row, groups[:_MOST_LINES]))
        if rest := sum(map(len, groups[_MOST_LINES:])):
            screen.line(
                tr_count(
                    "And {count:,} more change. --format csv lists them all.",
                    "And {count:,} more changes. --format csv lists them all.",
                    rest,
                )
            )


def _summary(sections: dict[Section, list[Change]]) -> str:
    if not sections:
        return tr("No difference.")
    if list(sections) == ["basis"]:
        return tr("No difference in the inputs or the results, though the rules differ.")
    counts = (tr(_SECTIONS[name][1], changes=len(changes)) for name, changes in sections.items())
    return tr("Changes: {counts}.", counts=", ".join(counts))


def _grouped(changes: Sequence[Change]) -> list[list[Change]]:
    """The changes that share a line, the gravest first: those that are alike, and many numbers for one fact."""
    by_fact: dict[tuple[str, ...], dict[str, list[Change]]] = {}
    for c in changes:
        by_fact.setdefault((c.kind, c.change, c.name, c.label), {}).setdefault(repr((c.old, c.new)), []).append(c)
    groups: list[list[Change]] = []
    for variants in by_fact.values():
        if len(variants) > _MOST_VARIANTS and changes[0].section == "result":
            groups.append([change for alike in variants.values() for change in alike])
        else:
            groups += variants.values()
    return sorted(groups, key=_weight)


def _weight(group: Sequence[Change]) -> tuple[bool, ...]:
    first = group[0]
    # A verdict's value has keys, and an added entry's description has their labels.
    bad = {"verdict": _BAD, "entry": tuple(map(keyword_label, _BAD))}.get(first.section, ())
    worse = any(word in str(first.new) for word in bad)
    return not worse, first.change == "changed", first.section == "risk" and "." in first.name


def _row(group: Sequence[Change]) -> list[str]:
    first = group[0]
    subjects = some_of([change.subject for change in group], _MOST_NAMED)
    if first.change != "changed":
        added, removed = _ADDED_OR_REMOVED[first.kind]
        what = tr(added if first.change == "added" else removed)
        if first.section == "standard":
            return [subjects, what, standing_words(first.old or ""), standing_words(first.new or "")]
        describe = toned_keyword if first.kind == "document" else _short  # a document is described by its status
        return [subjects, what, describe(first.old or ""), describe(first.new or "")]
    old, new = _sides(first)
    if _holds_keywords(first):
        old, new = Toned(old, _tone(first, first.old)), Toned(new, _tone(first, first.new))
    if any((change.old, change.new) != (first.old, first.new) for change in group):
        return [subjects, tr("{label} (values of {name})", label=first.label, name=first.subject), old, new]
    return [subjects, first.label, old, new]


def _holds_keywords(change: Change) -> bool:
    """Whether its values are verdicts or statuses, and not users' text."""
    return change.section in ("verdict", "note") or (
        change.section in ("document", "decision") and change.name == STATUS
    )


def _tone(change: Change, value: object) -> Tone | None:
    """An item's status of 'pass' does not say that every check was made, so it is not green."""
    is_no_failure = (change.section, change.name, value) == ("verdict", STATUS, "pass")
    return None if is_no_failure else keyword_tone(str(value))


def _sides(change: Change) -> tuple[str, str]:
    """The old value and the new, each cut down to what shows the difference."""
    old, new, absent = change.old, change.new, tr(_ABSENT.get(change.section, translatable("none")))
    if change.section == "basis" and change.name == "packs":
        return f"{str(old)[:12]}…", f"{str(new)[:12]}…"
    if (change.section, change.name) == ("verdict", STATUS):
        old, new = status_words(old), status_words(new)
    elif (change.section, change.name) == ("declaration", "reservations"):
        old, new = (list(map(reservation_label, kinds)) if isinstance(kinds, list) else kinds for kinds in (old, new))
    elif change.section == "standard":
        old, new = standing_words(old), standing_words(new)
    elif _holds_keywords(change):
        old, new = old and keyword_label(old), new and keyword_label(new)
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
    """Two texts. Long ones start a few words before the place where they part."""
    same = _alike_at_the_start(old, new)
    start = old.rfind(" ", 0, same - 15) + 1 if max(len(old), len(new)) > _LONGEST and same > 30 else 0
    first, second = (_short(f"… {text[start:]}" if start else text) for text in (old, new))
    return first, second


def _first_unequal_row(old: list[Any], new: list[Any]) -> tuple[str, str]:
    index = _alike_at_the_start(old, new)
    old_row, new_row = (rows[index] if index < len(rows) else None for rows in (old, new))

    def words(row: Any, other: Any) -> str:
        if isinstance(row, dict):
            cells = {name: v for name, v in row.items() if not isinstance(other, dict) or other.get(name) != v}
            return ", ".join(f"{name} {value_words(value)}" for name, value in cells.items())
        return tr("none") if row is None else value_words(row)

    first, second = (
        _short(tr("first in row {number}: {cells}", number=index + 1, cells=cells))
        for cells in (words(old_row, new_row), words(new_row, old_row))
    )
    return first, second


def _alike_at_the_start(old: Sequence[object], new: Sequence[object]) -> int:
    for index, (before, after) in enumerate(zip(old, new, strict=False)):
        if before != after:
            return index
    return min(len(old), len(new))


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
