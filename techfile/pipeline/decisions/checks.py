"""Finds the checks that a person may close, and marks those that they have closed.

Only a check without a verdict can be closed, so never a failure. It keeps the verdict 'unknown', as techfile has still
not made it. It is closed for the inputs that its item or calculation had then, and any change in those opens it again.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from techfile.domain.facts.declaration import Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.citations import cited
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import CHECKS, STATUS_CHOICES, Record, Texts, short_digest
from techfile.domain.model.decisions.standing import Decision, decision_on
from techfile.domain.model.decisions.state import CALCS, ManualCheck, act_key, check_key, unlisted_key
from techfile.domain.model.findings import Finding, FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.subject import Unlisted
from techfile.domain.translation import tr


class FoundCheck(NamedTuple):
    check: ManualCheck
    facts: Texts


def find_checks(assessment: Assessment, record: Record) -> Iterator[FoundCheck]:
    tables = [*assessment.tables, assessment.machinery] if assessment.machinery else assessment.tables
    for table in tables:
        yield from _of_items(table, record)
    for calc in assessment.calcs:
        if findings := [finding for finding in calc.findings if finding.can_be_closed]:
            facts = {"inputs": calc_digest(calc)}
            if calc.vessel:  # its fatigue, say, rests on all its walls
                facts["vessel"] = next(design.digest for design in assessment.vessels if design.id == calc.vessel)
            yield from (_found(CALCS, calc.id, finding, facts, record) for finding in findings)
    for act in assessment.papers.other_acts if assessment.papers else ():
        if act.given_for:
            title = f"{cited(act.act)}: {act.subject}"
            check = ManualCheck(
                act_key(act.id), tr("product"), act.id, title, act.remark, str(act.source), act.decision
            )
            yield FoundCheck(check, act.given_for)
    yield from (_of_unlisted(each, record) for each in assessment.unlisted)


def closing_of(record: Record, key: str, facts: Texts, changed: str) -> Decision | None:
    """What a person has decided on a check, if anything. `changed` is said where it was for other facts."""
    entry = record.entry(CHECKS, key)
    return decision_on(CHECKS, entry, facts, changed) if entry.fields else None


def _of_unlisted(unlisted: Unlisted, record: Record) -> FoundCheck:
    key, facts = unlisted_key(unlisted.subject.id), {"named": short_digest([word.lower() for word in unlisted.words])}
    decision = closing_of(record, key, facts, tr("The project names other equipment than when this was closed."))
    check = ManualCheck(key, tr("product"), unlisted.subject.id, unlisted.title, unlisted.text, "", decision)
    return FoundCheck(check, facts)


def calc_digest(calc: Calculation) -> str:
    given = {each.name: plain_value(each.value) for each in calc.given if each.origin != "assumed"}
    return short_digest([calc.method.id, given])


def item_digests(tables: Sequence[ItemTable]) -> list[tuple[str, str]]:
    """Each item's id, with a digest of its inputs."""
    rows = ((table, row, name) for table in tables for row, name in enumerate(table.listing.ids))
    return [(name, short_digest([name, _inputs(table, row)])) for table, row, name in rows]


def _of_items(table: ItemTable, record: Record) -> Iterator[FoundCheck]:
    """Rows that share an id, such as the chambers of a vessel, share their checks."""
    ids = table.listing.ids
    first: dict[tuple[str, str], tuple[FindingColumn, int]] = {}
    for column in (column for column in table.findings if column.can_be_closed):
        for row in np.flatnonzero(column.rows).tolist():
            first.setdefault((ids[row], column.rule), (column, row))
    rows: dict[str, list[int]] = {}
    for row, name in enumerate(ids if first else ()):
        rows.setdefault(name, []).append(row)

    @cache
    def facts(name: str) -> Texts:
        return {"inputs": short_digest([_inputs(table, row) for row in rows[name]])}

    for (name, _), (column, row) in sorted(first.items(), key=lambda each: rows[each[0][0]][0]):
        yield _found(table.topic, name, column.describe(row), facts(name), record)


def _inputs(table: ItemTable, row: int) -> dict[str, object]:
    given = table.listing.given
    return {name: plain_value(column.value(row)) for name, column in given.items() if column.present[row]}


def plain_value(value: Value | None) -> object:
    """A value as plain data. A table's cell may hold a table."""
    if isinstance(value, Tabular):
        return {name: list(map(plain_value, value.values(name))) for name in value.columns}
    return sorted(value) if isinstance(value, tuple) else value


def _found(subject: str, owner: str, finding: Finding, facts: Texts, record: Record) -> FoundCheck:
    key = check_key(subject, owner, finding.rule)
    changed = tr("The inputs of {owner} have changed since this was closed.", owner=owner)
    decision = closing_of(record, key, facts, changed)
    source = str(finding.source or "")
    return FoundCheck(ManualCheck(key, owner, finding.rule, finding.title, finding.text, source, decision), facts)


def with_closed_checks(assessment: Assessment, checks: list[ManualCheck]) -> Assessment:
    closed = {check.key: check.decision for check in checks if check.decision and check.decision.holds}
    if not closed:
        return assessment
    return replace(
        assessment,
        tables=[_closed_table(table, closed) for table in assessment.tables],
        machinery=_closed_table(assessment.machinery, closed) if assessment.machinery else None,
        calcs=[_closed_calc(calc, closed) for calc in assessment.calcs],
    )


def _closed(finding: Finding, decision: Decision) -> Finding:
    message = tr(
        "{title}: {decision}. That is a person's word, and not techfile's result, which is: {finding}",
        title=finding.title,
        decision=decision.statement.removesuffix("."),
        finding=finding.message,
    )
    return replace(finding, message=message, closed_as=decision.status)


def _closed_calc(calc: Calculation, closed: Mapping[str, Decision]) -> Calculation:
    findings = []
    for finding in calc.findings:
        decision = closed.get(check_key(CALCS, calc.id, finding.rule)) if finding.can_be_closed else None
        findings.append(_closed(finding, decision) if decision else finding)
    return replace(calc, findings=findings)


def _closed_table(table: ItemTable, closed: Mapping[str, Decision]) -> ItemTable:
    findings = [part for column in table.findings for part in _split(table, column, closed) if part.rows.any()]
    return replace(table, findings=findings)


def _split(table: ItemTable, column: FindingColumn, closed: Mapping[str, Decision]) -> Iterator[FindingColumn]:
    """The column for the rows in which it is still open, and one for each way in which it was closed."""
    if not column.can_be_closed:
        yield column
        return
    keys = {row: check_key(table.topic, table.listing.ids[row], column.rule) for row in np.flatnonzero(column.rows)}
    decisions = {int(row): closed[key] for row, key in keys.items() if key in closed}
    left = column.rows.copy()
    left[list(decisions)] = False
    yield replace(column, rows=left)
    for status in STATUS_CHOICES[CHECKS]:
        rows = np.zeros(len(table), bool)
        rows[[row for row, decision in decisions.items() if decision.status == status]] = True
        yield replace(column, rows=rows, closed_as=status, describe=partial(_describe, column, decisions))


def _describe(column: FindingColumn, decisions: Mapping[int, Decision], row: int) -> Finding:
    return _closed(column.describe(row), decisions[row])
