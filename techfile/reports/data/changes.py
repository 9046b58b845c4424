"""Writes all the changes between two revisions as JSON or CSV."""

import json
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from techfile.domain.model.changes import Change, Comparison, value_words
from techfile.reports.data.csv_result import csv_line

DIFF_FORMAT = 1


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
