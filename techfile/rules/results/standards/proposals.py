"""Proposes standards from the product's facts, its kind of machine, its hazards and the methods that it uses."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from techfile.domain.language.citations import cited
from techfile.domain.language.phrases import capitalised, natural_order, some_of
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.paperwork.papers import Standard
from techfile.domain.model.register.questions import KindOfMachine
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr, tr_count
from techfile.rules.forms.table import Collect
from techfile.rules.results.records import collectors, fields_of, records
from techfile.rules.results.standards.named import Checked, ListInUse
from techfile.rules.results.standards.references import Reference, references
from techfile.rules.results.standards.verdicts import standing
from techfile.rules.ruleset import Evaluation, RuleSet

STANDARDS = "standards"
_MOST_NAMED = 4


class Proposal(NamedTuple):
    standard: str  # without its year
    because: str
    rows: Sequence[str] = ()
    even_unlisted: bool = True


def proposal_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, STANDARDS, ["standard.id"])


def from_kind(kind: KindOfMachine | None) -> Iterator[Proposal]:
    if kind is None:
        return
    if kind.stated:
        because = tr("The kind of machine is: {kind}.", kind=kind.title)
    else:
        because = tr("The name or the description suggests this kind of machine: {kind}.", kind=kind.title)
    for standard in kind.standards:
        yield Proposal(standard, f"{because} {kind.standard_note}".strip(), even_unlisted=False)


def from_facts(evaluation: Evaluation) -> Iterator[Proposal]:
    for record in records(evaluation, proposal_rules(evaluation.rules)):
        because = capitalised(record.because(record.raised(range(evaluation.scope.size))))
        yield Proposal(record.text("standard.id"), f"{because.removesuffix('.')}." if because else "")


def from_hazards(risks: Sequence[Risk]) -> Iterator[Proposal]:
    """A hazard's standard is proposed only where it is listed under an act of this product."""
    rows: dict[str, list[str]] = {}
    for risk in risks:
        for standard in risk.standards:
            rows.setdefault(standard, []).append(risk.id)
    for standard in sorted(rows, key=natural_order):
        ids = rows[standard]
        because = tr_count(
            "For {count:,} hazard: {ids}.", "For {count:,} hazards: {ids}.", len(ids), ids=some_of(ids, _MOST_NAMED)
        )
        yield Proposal(standard, because, ids, even_unlisted=False)


def from_calculations(calcs: Sequence[Calculation]) -> Iterator[Proposal]:
    users: dict[str, dict[str, None]] = {}
    for calc in calcs:
        for source in calc.sources:
            users.setdefault(source.title, {})[calc.id] = None
    for title, ids in users.items():
        because = tr("Calculations draw on {source}: {ids}.", source=cited(title), ids=some_of(list(ids), _MOST_NAMED))
        yield from (Proposal(each.designation, because) for each in references(title) if each.number)


def standards(
    checked: Sequence[Checked], proposals: Iterable[Proposal], lists: Sequence[ListInUse], rules: RuleSet
) -> list[Standard]:
    """The named standards, and then the proposed ones that are not among them. Each has all its reasons."""
    fields = [fields_of(rule, index) for rule in proposal_rules(rules) for index in range(len(rule.rows))]
    not_for_hazards = {each["standard.id"] for each in fields if each.get("standard.not_for_hazards")}
    subjects = {str(each["standard.id"]): str(each.get("standard.subject") or "") for each in fields}
    grouped: dict[str, tuple[Reference, list[Proposal]]] = {}
    for proposal in proposals:
        reference = next(iter(references(proposal.standard)), Reference(proposal.standard))
        grouped.setdefault(_key(reference), (reference, []))[1].append(proposal)
    found = [(each.reference, each.standard) for each in checked]
    named = {_key(reference) for reference, _ in found}
    for key, (reference, own) in grouped.items():
        only_for_hazards = all(proposal.rows for proposal in own)
        if key not in named and not (only_for_hazards and reference.designation in not_for_hazards):
            editions = list(_listed_editions(reference, lists, rules.day))
            if not editions and any(proposal.even_unlisted for proposal in own):
                editions = [Standard(reference.designation, "not_listed", "")]
            found += [(reference, each) for each in editions]
    return [
        _with_reasons(
            standard, subjects.get(reference.designation, ""), grouped.get(_key(reference), (reference, []))[1]
        )
        for reference, standard in found
    ]


def _key(reference: Reference) -> str:
    return reference.number or reference.designation


def _with_reasons(standard: Standard, subject: str, proposals: Sequence[Proposal]) -> Standard:
    because = " ".join(dict.fromkeys(filter(None, (each.because for each in proposals))))
    return replace(standard, subject=subject, because=because, rows=[row for each in proposals for row in each.rows])


def _listed_editions(reference: Reference, lists: Sequence[ListInUse], day: date) -> Iterator[Standard]:
    """Under each act, the edition that is listed on the day and stays so the longest."""
    for each in lists:
        editions = each.journal.editions(reference.number) if each.journal else []
        if current := [edition for edition in editions if not edition.is_withdrawn(day)]:
            best = max(current, key=lambda one: (one.known_from <= day, one.withdrawn_on or date.max, one.year))
            verdict = each.under_act(standing(best, day, current))
            yield Standard(best.reference, verdict.status, verdict.remark, each.act)
