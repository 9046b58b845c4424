"""Finds the open points among the items' and the calculations' checks."""

from collections.abc import Iterator, Sequence

import numpy as np

from techfile.domain.language.phrases import some_of
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions import record
from techfile.domain.model.decisions.state import CALCS, Decisions, check_key, unlisted_key
from techfile.domain.model.findings import CLAIM_RULE, Finding, FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.open_points.point import FAILURES, PRODUCT, Kind, OpenPoint, Target
from techfile.domain.model.subject import Unlisted
from techfile.domain.translation import tr, tr_count

_MOST_DESCRIBED = 50  # items with one finding. More of them share a point, which gives their number.
_MOST_NAMED = 6


def of_items(table: ItemTable, is_the_product: bool = False) -> Iterator[OpenPoint]:
    """The product under machinery law is a table of one row, whose inputs stand elsewhere in a project file."""
    for column in table.findings:
        if column.verdict == "fail":
            kind: Kind = "invalid" if column.status == "invalid" else "failure"
            yield from _of_finding(table, column, kind, is_the_product)
        elif column.is_open and not column.optional:
            yield from _of_finding(table, column, "incomplete", is_the_product)
    yield from _not_assessed(table, is_the_product)


def _of_finding(table: ItemTable, column: FindingColumn, kind: Kind, is_the_product: bool) -> Iterator[OpenPoint]:
    """Items whose findings have the same text share a point."""
    rows = np.flatnonzero(column.rows).tolist()
    rules = (column.rule,) if column.rule else ()

    def target(rows: Sequence[int]) -> Target:
        return _item_target(table, [column], rows, is_the_product)

    if len(rows) > _MOST_DESCRIBED:
        ids = tuple(dict.fromkeys(table.ids_of(column.rows)))
        text = tr("The first is {item}: {finding}", item=ids[0], finding=column.describe(rows[0]).text)
        yield OpenPoint(kind, tr_count("{count:,} item", "{count:,} items", len(rows)), text, ids, rules, target(rows))
        return
    by_text: dict[str, list[int]] = {}
    for row in rows:
        by_text.setdefault(column.describe(row).text, []).append(row)
    for text, alike in by_text.items():
        names = dict.fromkeys(table.listing.ids[row] for row in alike)
        named = ", ".join(names) if kind in FAILURES else some_of(list(names), _MOST_NAMED)
        yield OpenPoint(kind, _subject(named, is_the_product), text, tuple(names), rules, target(alike))


def _subject(items: str, is_the_product: bool) -> str:
    return tr("Machinery law") if is_the_product else items


def _item_target(
    table: ItemTable, columns: Sequence[FindingColumn], rows: Sequence[int], is_the_product: bool
) -> Target:
    ids = tuple(dict.fromkeys(table.listing.ids[row] for row in rows))
    inputs = dict.fromkeys(name for column in columns for name in column.about(rows[0]))
    checks = tuple(check_key(table.topic, name, c.rule) for name in ids for c in columns if c.can_be_closed)
    section, keys = (PRODUCT, ()) if is_the_product else (table.topic, ids)
    return Target(section, keys, tuple(inputs), record.CHECKS if checks else "", checks)


def _calc_target(calc: Calculation, findings: Sequence[Finding]) -> Target:
    checks = tuple(check_key(CALCS, calc.id, finding.rule) for finding in findings if finding.can_be_closed)
    return Target(CALCS, (calc.id,), tuple(calc.missing), record.CHECKS if checks else "", checks)


def _not_assessed(table: ItemTable, is_the_product: bool) -> Iterator[OpenPoint]:
    """The checks that the same items lack share a point."""
    by_items: dict[bytes, list[FindingColumn]] = {}
    for column in table.findings:
        if column.optional:
            by_items.setdefault(np.packbits(column.rows).tobytes(), []).append(column)
    for columns in by_items.values():
        ids = tuple(dict.fromkeys(table.ids_of(columns[0].rows)))
        text = _not_assessed_text([column.title for column in columns])
        rules = tuple(column.rule for column in columns)
        target = _item_target(table, columns, np.flatnonzero(columns[0].rows).tolist(), is_the_product)
        yield OpenPoint("not_assessed", _subject(some_of(ids, _MOST_NAMED), is_the_product), text, ids, rules, target)


def _not_assessed_text(titles: Sequence[str]) -> str:
    return tr_count(
        "{count:,} check not assessed: {titles}.",
        "{count:,} checks not assessed: {titles}.",
        len(titles),
        titles="; ".join(titles),
    )


def of_unlisted(unlisted: Sequence[Unlisted], decisions: Decisions | None) -> Iterator[OpenPoint]:
    checks = decisions.checks if unlisted and decisions else ()
    closed = {check.key for check in checks if check.decision and check.decision.holds}
    for each in unlisted:
        if (key := unlisted_key(each.subject.id)) not in closed:
            yield OpenPoint("not_assessed", each.title, each.text, target=Target("", (), (), record.CHECKS, (key,)))


def of_calculation(calc: Calculation) -> Iterator[OpenPoint]:
    findings = [finding for finding in calc.findings if finding.rule != CLAIM_RULE]
    kind: Kind = "invalid" if calc.status == "invalid" else "failure"
    for finding in findings:
        if finding.verdict == "fail":
            yield OpenPoint(kind, calc.id, finding.text, (calc.id,), (finding.rule,), Target(CALCS, (calc.id,)))
    if unknown := [finding for finding in findings if finding.is_open]:
        rules, target = tuple(finding.rule for finding in unknown), _calc_target(calc, unknown)
        if calc.status == "incomplete":
            yield OpenPoint("incomplete", calc.id, " ".join(f.text for f in unknown), (calc.id,), rules, target)
        else:
            text = _not_assessed_text([finding.title or finding.text.removesuffix(".") for finding in unknown])
            yield OpenPoint("not_assessed", calc.id, text, (calc.id,), rules, target)


def of_claims(calcs: Sequence[Calculation]) -> Iterator[OpenPoint]:
    unsafe = [(calc.id, claim.fact.label) for calc in calcs for claim in calc.claims if claim.unsafe]
    if unsafe:
        named = "; ".join(f"{name} ({label})" for name, label in unsafe)
        text = tr("Correct or remove the claimed values that flatter the design: {claims}.", claims=named)
        subject = tr_count("{count:,} claim on the unsafe side", "{count:,} claims on the unsafe side", len(unsafe))
        ids = tuple(dict.fromkeys(name for name, _ in unsafe))
        yield OpenPoint("claim", subject, text, ids, target=Target(CALCS, ids, ("claimed",)))
