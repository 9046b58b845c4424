"""Rules, and what the checker found, for the terminal and as data."""

from collections.abc import Iterator, Sequence
from typing import Any

from techfile.domain.facts.declaration import Source
from techfile.domain.phrases import counted, listed, some_of
from techfile.reports.data.json_result import plain
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.rule_text import RuleText
from techfile.rules.checker.faults import Checked

_REPLACES = "replaces a shipped rule"
_MOST_COLUMNS = 7  # a terminal would break the words of more
_ON_EACH_ROW = ("when", "valid_from", "valid_to", "replaces_shipped")
Rows = Iterator[Sequence[str]]


def summary_data(rule: RuleText) -> dict[str, Any]:
    return {
        **{key: getattr(rule, key) for key in ("id", "title", "form", "topic", "when")},
        "valid_from": rule.valid_from and rule.valid_from.isoformat(),
        "valid_to": rule.valid_to and rule.valid_to.isoformat(),
        "document": rule.source.title,
        "clause": rule.source.clause,
        "checked": rule.mark,
        "replaces_shipped": rule.replaces_shipped,
    }


def rule_data(rule: RuleText, place: str) -> dict[str, Any]:
    rows = [{"cells": line.cells, "source": line.source.model_dump()} for line in rule.lines]
    about = {"place": place, "note": rule.source.note, "details": rule.details}
    return summary_data(rule) | about | {"columns": rule.headings, "rows": rows}


def list_rows(rules: Sequence[RuleText]) -> Rows:
    for index, data in enumerate(map(summary_data, rules)):
        if not index:
            yield list(data)
        yield [str(value).lower() if isinstance(value, bool) else value or "" for value in data.values()]


def rule_rows(rule: RuleText) -> Rows:
    shared = {key: value for key, value in zip(*list_rows([rule]), strict=True) if key in _ON_EACH_ROW}
    yield ["id", "row", *rule.headings, "document", "clause", "checked", *shared]
    for number, line in enumerate(rule.lines, 1):
        source = line.source
        yield [rule.id, str(number), *line.cells, source.title, source.clause, source.checked, *shared.values()]


def print_list(rules: Sequence[RuleText]) -> None:
    screen = Screen()

    def about(rule: RuleText) -> str:
        source = f"{rule.source.title}, {rule.source.clause} [{rule.mark}]"
        return f"{rule.title}. " + ", ".join(filter(None, [source, rule.dates, _REPLACES * rule.replaces_shipped]))

    # With more columns, a terminal would break the ids.
    screen.table(["ID", "Rule and source"], ((rule.id, about(rule)) for rule in rules))
    screen.heading(f"{counted(len(rules), 'rule')}. 'techfile rules show ID' prints one.")


def print_rule(rule: RuleText, place: str) -> None:
    screen = Screen()
    screen.line(f"{rule.id}: {rule.title}", "bold")
    about = [
        ("Form", f"{rule.form}, of the topic {rule.topic}"),
        ("When", rule.when or "always"),
        ("In force", rule.dates or "always"),
        ("Source", str(rule.source)),
        ("Note", rule.source.note),
        ("File", place),
        ("Your own", f"It {_REPLACES}." * rule.replaces_shipped),
    ]
    screen.table(["", ""], [pair for pair in (*about, *rule.details) if pair[1]])
    screen.line("")
    own_sources = any(line.source != rule.source for line in rule.lines)
    headings = [*rule.headings, *["Source"] * own_sources]
    rows = [[*line.cells, *[_beside(line.source, rule)] * own_sources] for line in rule.lines]
    if len(headings) <= _MOST_COLUMNS:
        screen.table(["Row", *headings], ([str(number), *row] for number, row in enumerate(rows, 1)))
        return
    pairs = [[pair for pair in zip(headings, row, strict=True) if pair[1] not in ("", "-")] for row in rows]
    lines = ((str(n) * (not i), *pair) for n, row in enumerate(pairs, 1) for i, pair in enumerate(row))
    screen.table(["Row", "Column", "Cell"], lines)


def _beside(source: Source, rule: RuleText) -> str:
    return f"{source.clause} [{source.checked}]" if source.title == rule.source.title else str(source)


def checked_data(checked: Checked) -> dict[str, Any]:
    findings = [
        {
            **{key: getattr(fault, key) for key in ("kind", "rule", "place", "message")},
            "given": None if fault.given is None else {name: plain(value) for name, value in fault.given.items()},
            "date": fault.day and fault.day.isoformat(),
        }
        for fault in checked.faults
    ]
    return {key: getattr(checked, key) for key in ("rules", "examples", "tables", "unproved")} | {"findings": findings}


def checked_rows(checked: Checked) -> Rows:
    yield ["kind", "rule", "place", "message", "given", "date"]
    yield from ([f.kind, f.rule, f.place, f.message, f.given_in_words, str(f.day or "")] for f in checked.faults)


def print_checked(checked: Checked) -> None:
    screen = Screen()
    for fault in checked.faults:
        screen.line(f"{fault.kind}: {fault.rule}" if fault.rule else fault.kind, "bold red")
        screen.line(fault.place, "dim", indent=2)
        screen.line(fault.message, indent=2)
        if fault.given_in_words:
            screen.line(f"Input{f' on {fault.day}' if fault.day else ''}: {fault.given_in_words}", indent=2)
    if checked.unproved:
        screen.line(f"No gap or overlap was found in these, but not every case was tried: {some_of(checked.unproved)}.")
    done = listed(map(counted, (checked.rules, checked.tables, checked.examples), ("rule", "table", "example")))
    screen.line(
        f"Checked {done}: {counted(len(checked.faults), 'finding') if checked.faults else 'no findings'}.", "bold"
    )
