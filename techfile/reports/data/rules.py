"""Gives rules, and what the checker found, as entries for the JSON and as rows for CSV."""

from collections.abc import Iterator, Sequence
from typing import Any

from techfile.reports.data.json_result import plain
from techfile.reports.wording.rule_text import RuleText
from techfile.rules.checker.faults import Checked

_ON_EACH_ROW = ("when", "valid_from", "valid_to", "replaces_shipped")
Rows = Iterator[Sequence[str]]  # the headings come first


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
