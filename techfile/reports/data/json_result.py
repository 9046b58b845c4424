"""Writes the JSON result, in format 1."""

import hashlib
import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict, fields
from typing import Any

import numpy as np

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.languages import current_language
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation, CalculationStep
from techfile.domain.model.decisions.record import CHECKS, REPLACED
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.findings import Finding
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.model.paperwork.declarations import Declaration, bracketed
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import OtherAct, Papers
from techfile.domain.model.register.any_language import is_our_wording
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.imported import Imported
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, Risk
from techfile.domain.model.vessels import VesselDesign
from techfile.domain.translation import ENGLISH
from techfile.reports.wording.calculation_text import MOST_TABLE_ROWS, sweep_points
from techfile.reports.wording.reservations import reservations

JSON_FORMAT = 1
_INTERNAL = ("stated", "original")  # of an origin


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
        "register": _register(assessment.register) if assessment.register else None,
        **({"decisions": _decisions(assessment.decisions)} if assessment.decisions else {}),
    }
    lists = {
        **({"open_points": map(asdict, assessment.open_points)} if assessment.about else {}),
        **({"own_texts": _own_texts(assessment.own_texts)} if assessment.own_texts else {}),
        "items": (entry for table in assessment.tables for entry in _items(table, explain)),
        **({"vessels": map(_vessel, assessment.vessels)} if assessment.vessels else {}),
        "calcs": map(calc_entry, assessment.calcs),
        "documents": map(_document, assessment.documents),
        "declarations": (_declaration(assessment, each) for each in assessment.declarations),
        **(_papers(assessment, assessment.papers) if assessment.papers else {}),
        "risks": map(_risk, assessment.risks),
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


def _fields_of(result: Any, without: tuple[str, ...] = ()) -> dict[str, Any]:
    return {each.name: getattr(result, each.name) for each in fields(result) if each.name not in without}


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


def _document(document: Document) -> dict[str, Any]:
    requirements = [{**vars(requirement), "source": str(requirement.source)} for requirement in document.requirements]
    return {
        **_fields_of(document, without=("is_of_procedure",)),
        "source": document.source,
        "requirements": requirements,
        "decision": _decision(document.decision),
    }


def _papers(assessment: Assessment, papers: Papers) -> dict[str, Iterable[object]]:
    return {
        "declarations_to_sign": (_declaration(assessment, each) for each in papers.to_sign),
        "standards": map(_fields_of, papers.standards),
        "standard_lists": papers.list_notes,
        "other_acts": map(_other_act, papers.other_acts),
    }


def _declaration(assessment: Assessment, declaration: Declaration) -> dict[str, Any]:
    """A blank to fill in stands in square brackets."""
    return {
        "id": declaration.id,
        "title": declaration.title,
        "source": str(declaration.source),
        "missing": declaration.missing,
        "part_of": declaration.part_of or None,
        "reservations": [each._asdict() for each in reservations(assessment, declaration)],
        "lines": [{"label": label, "text": bracketed(text)} for label, text in declaration.lines],
    }


def _risk(risk: Risk) -> dict[str, Any]:
    internal = ("kept", "generated", "saved_row", "retired", "english", "originals")
    entry = {key: value for key, value in vars(risk).items() if key not in internal}
    if current_language() != ENGLISH.language:
        # What `diff` compares where the words differ. It is empty for a text whose English is not known.
        entry["english_digests"] = {k: digest(text) for k, text in risk.english.items() if is_our_wording(risk, k)}
    return entry | {stage: vars(getattr(risk, stage)) for stage in STAGES} | {"unconfirmed": risk.unconfirmed}


def _own_texts(own: OwnTexts) -> Iterator[dict[str, Any]]:
    lacking = {text.key for text in own.lacking}
    for text in own.texts:
        yield {
            "id": text.key,
            "text": text.text,
            "language": text.language,
            "shown": text.shown(own.language),
            "state": text.state(own.language),
            "translations": text.translations,
            "outdated": {code: each._asdict() for code, each in text.outdated.items()},
            "places": [{"id": place.id, "label": place.words} for place in text.places],
            "for_readers": text.is_for_readers,
            "remedy": own.remedy if text.key in lacking else "",
        }


def _other_act(act: OtherAct) -> dict[str, Any]:
    entry = _fields_of(act, without=("given_for", "reopened"))
    return entry | {"source": str(act.source), "decision": _decision(act.decision)}


def _decision(decision: Decision | None) -> dict[str, Any] | None:
    return decision._asdict() | {"holds": decision.holds} if decision else None


def _decisions(decisions: Decisions) -> dict[str, Any]:
    """What people decided, and what each closed check and signature is worth now."""
    checks = decisions.checks if decisions.record.entries(CHECKS) else ()
    return {
        "file": decisions.path.name if decisions.path else None,
        "record": decisions.record.without(REPLACED).as_data(),
        "checks": [each._asdict() | {"decision": _decision(each.decision)} for each in checks if each.decision],
        "sign_off": [each._asdict() | {"holds": not each.review} for each in decisions.sign_offs],
        "conflicts": [each._asdict() for each in decisions.conflicts],
    }


def _register(register: Register) -> dict[str, Any]:
    unanswered = register.unanswered_duties
    return {
        "draft": register.draft,
        "open": register.open_points,
        "rating": {"id": register.scale.id, "title": register.scale.title, "levels": register.scale.levels},
        "limits": {key: text or None for key, text in register.limits.items()},
        "origins": [{k: v for k, v in cover._asdict().items() if k not in _INTERNAL} for cover in register.coverage],
        "requirements": [
            duty._asdict()
            | {
                "decision": _decision(duty.decision),
                "answered": duty not in unanswered,
                "pointers": list(map(vars, duty.pointers)),
            }
            for duty in register.duties
        ],
        "retired": [risk.id for risk in register.retired],
        "counts": {
            name: {stage: register.tally(stage, confirmed) for stage in ("initial", "residual")}
            for name, confirmed in (("confirmed", True), ("unconfirmed", False))
        },
        "questions": [question._asdict() for question in register.questions],
        "machine_kind": register.machine_kind._asdict() if register.machine_kind else None,
        "imported": _imported(register.imported) if register.imported else None,
    }


def _imported(imported: Imported) -> dict[str, Any]:
    about = ("id", "file", "sheet", "row", "section", "is_struck", "is_gone")
    return {
        "rows": [{key: getattr(row, key) for key in about} | {"cells": row.by_heading} for row in imported.rows],
        "scale_values": [value._asdict() for value in imported.scale_values],
        "unrated": imported.unrated,
        "covered": [cover._asdict() for cover in imported.covered],
        "lacking": imported.lacking,
    }
