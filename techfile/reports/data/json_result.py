"""Writes the JSON result, in format 1."""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.languages import current_language
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation, CalculationStep
from techfile.domain.model.findings import Finding
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.vessels import VesselDesign
from techfile.reports.data.json_project import (
    decisions_entry,
    declaration_entry,
    document_entry,
    own_text_entries,
    paper_lists,
    register_entry,
    risk_entry,
)
from techfile.reports.wording.calculation_text import MOST_TABLE_ROWS, sweep_points

JSON_FORMAT = 1


def json_text(assessment: Assessment, explain: bool = False) -> Iterator[str]:
    """The text in pieces, one entry a line, so that a long list is never held twice."""
    facts, stated = _facts(assessment), assessment.stated
    head = {
        "format": JSON_FORMAT,
        "date": assessment.date.isoformat(),
        "language": current_language(),
        "project": assessment.about.model_dump() if assessment.about else None,
        "units": {name: fact.unit for name, fact in facts.items() if fact.unit},
        "labels": {name: fact.label for name, fact in facts.items()},
        "categories": [name for name, fact in facts.items() if _is_category(name, fact)],
        "fingerprint": assessment.fingerprint()._asdict(),
        "inputs": [name for table in assessment.tables for name in table.facts if name in table.inputs],
        "parts": {part: {name: fact.english(v) for name, (fact, v) in own.items()} for part, own in stated.items()},
        "part_inputs": {part: {name: plain(v) for name, (_, v) in own.items()} for part, own in stated.items()},
        "cross_check": assessment.cross_check._asdict() if assessment.cross_check else None,
        "draft": assessment.draft if assessment.about else None,
        "messages": assessment.messages,
        "coverage": assessment.coverage,
        "replaced": assessment.replaced,
        "not_declared": assessment.not_declared,
        "machinery": next(_items(assessment.machinery, explain)) if assessment.machinery else None,
        "register": register_entry(assessment.register) if assessment.register else None,
        **({"decisions": decisions_entry(assessment.decisions)} if assessment.decisions else {}),
    }
    lists = {
        **({"open_points": map(asdict, assessment.open_points)} if assessment.about else {}),
        **({"own_texts": own_text_entries(assessment.own_texts)} if assessment.own_texts else {}),
        "items": (entry for table in assessment.tables for entry in _items(table, explain)),
        **({"vessels": map(_vessel, assessment.vessels)} if assessment.vessels else {}),
        "calcs": map(calc_entry, assessment.calcs),
        "documents": map(document_entry, assessment.documents),
        "declarations": (declaration_entry(assessment, each) for each in assessment.declarations),
        **(paper_lists(assessment, assessment.papers) if assessment.papers else {}),
        "risks": map(risk_entry, assessment.risks),
        "rules": ({**vars(rule), "source": rule.source.model_dump()} for rule in assessment.rules),
    }
    yield _dumps(head).removesuffix("}")
    for key, entries in lists.items():
        yield f',\n"{key}": ['
        yield from (f"{',' if index else ''}\n {_dumps(entry)}" for index, entry in enumerate(entries))
        yield "]"
    yield "}\n"


def _facts(assessment: Assessment) -> dict[str, Fact]:
    """The facts of the items, the product and the parts. A calculation's names are its own."""
    tables = filter(None, [*assessment.tables, assessment.machinery])
    stated = {name: fact for own in assessment.stated.values() for name, (fact, _) in own.items()}
    return {name: fact for table in tables for name, fact in table.facts.items()} | stated


def _is_category(name: str, fact: Fact) -> bool:
    """Whether it is a main result that puts an item in a named class. Only results have a dot in their names."""
    return "." in name and fact.shown_in == "terminal" and fact.type == "choice" and isinstance(fact.values[0], str)


def _dumps(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False)


def plain(value: Value | None) -> Any:
    """A value as JSON holds it: 40, not 40.0. A table is its rows, or only their number if it is very long."""
    if isinstance(value, Tabular):
        if value.size > MOST_TABLE_ROWS:
            return str(value)
        columns = [list(map(plain, value.values(name))) for name in value.columns]
        if len(columns) == 1:
            return columns[0]
        return [dict(zip(value.columns, row, strict=True)) for row in zip(*columns, strict=True)]
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value


def calc_entry(calc: Calculation) -> dict[str, Any]:
    """A calculation's entry under `calcs`."""
    facts, values = calc.method.facts, calc.inputs | dict(calc.facts)
    names = [*values, *(claim.name for claim in calc.claims)]
    entry = {
        "id": calc.id,
        "method": calc.method.id,
        "title": calc.title,
        "part": calc.part or None,
        **({"vessel": calc.vessel} if calc.vessel else {}),
        "status": calc.status,
        "verdict": calc.verdict,
        "inputs": {name: plain(value) for name, value in calc.inputs.items()},
        "facts": {name: plain(value) for name, value in calc.facts.items()},
        "units": {name: facts[name].unit for name in names if facts[name].unit},
        "labels": {name: facts[name].label for name in names},
        # Format 1 has each check's title here, by its id. No id is the name of a count.
        "checks": calc.checks._asdict() | {finding.rule: finding.title for finding in calc.findings if finding.title},
        "digests": {n: _digest(v) for n, v in values.items() if isinstance(v, Tabular) and v.size > MOST_TABLE_ROWS},
        "missing": calc.missing,
        "findings": list(map(_finding, calc.findings)),
        "assumptions": calc.assumptions,
        "steps": list(map(_step, calc.steps)),
        "claims": [
            {
                "fact": c.name,
                "claimed": plain(c.claimed),
                "computed": plain(c.computed),
                "agrees": c.agrees,
                "unsafe": c.unsafe,
            }
            for c in calc.claims
        ],
    }
    if calc.sweep:
        names, rows = sweep_points(calc.sweep)
        entry["sweep"] = [dict(zip(names, map(plain, row), strict=True)) for row in rows]
    return entry


def _vessel(design: VesselDesign) -> dict[str, Any]:
    internal = ("topic", "row", "digest", "sketch", "walls")
    own = {each.name: getattr(design, each.name) for each in fields(design) if each.name not in internal}
    return own | {"components": list(map(asdict, design.walls))}


def _digest(table: Tabular) -> str:
    """A hash by which two tables that are too long to be listed can still be told apart."""
    whole = hashlib.sha256()
    for name, cells in sorted(table.columns.items()):
        is_numbers = isinstance(cells, np.ndarray) or all(isinstance(cell, float) for cell in cells)
        whole.update(table.numbers(name).astype("<f8").tobytes() if is_numbers else repr(list(cells)).encode())
    return f"{table.size:,} rows, SHA-256 {whole.hexdigest()[:16]}"  # not translated: diff compares it


def _step(step: CalculationStep) -> dict[str, Any]:
    words = {key: getattr(step, key) for key in ("formula", "substituted", "result", "note")}
    return {"fact": step.name, "symbol": step.fact.short, **words, "source": str(step.source)}


def _items(table: ItemTable, explain: bool) -> Iterator[dict[str, Any]]:
    stated = ((name, column) for name, column in table.listing.given.items() if name in table.facts)
    given = {name: column.converted(plain) for name, column in stated if name in table.inputs and column.present.any()}
    for row in range(len(table)):
        yield item_entry(
            table, row, {name: cells[row] for name, cells in given.items() if cells[row] is not None}, explain
        )


def item_entry(table: ItemTable, row: int, inputs: dict[str, Any], explain: bool) -> dict[str, Any]:
    """An item's entry under `items`. `inputs` are as given, while among the facts a rule may have filled one in."""
    item = table.item(row)
    entry = {
        "id": item.id,
        "status": item.status,
        "verdict": item.verdict,
        "checks": item.checks._asdict(),
        "inputs": inputs,
        "facts": {name: plain(value) for name, value in item.facts.items()},
        "missing": item.missing,
        "findings": [_finding(finding) for finding in item.findings],
        "assumptions": item.assumptions,
    }
    if explain:
        entry["explanation"] = [
            {"text": step.text, "rule": step.rule, "source": str(step.source or "")} for step in table.explain(row)
        ]
    return entry


def _finding(finding: Finding) -> dict[str, Any]:
    source = str(finding.source or finding.place)
    entry = {"rule": finding.rule, "verdict": finding.verdict, "message": finding.text, "source": source}
    if finding.closed_as:
        entry["closed_as"] = finding.closed_as
    if sides := finding.comparison:
        return entry | {name: getattr(sides, name) for name in ("demand", "limit", "utilisation", "unit")}
    return entry
