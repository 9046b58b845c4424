"""Applies what people decided on documents, essential requirements, limits and signatures."""

import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.draft import Context
from techfile.domain.model.decisions.placeholders import is_a_name
from techfile.domain.model.decisions.record import (
    DOCUMENTS,
    LIMITS,
    NOT_APPLICABLE,
    ORIGINS,
    REQUIREMENTS,
    ROLES,
    SIGN_OFF,
    Address,
    Entry,
    Record,
    short_digest,
)
from techfile.domain.model.decisions.standing import decision_on
from techfile.domain.model.decisions.state import SignOff
from techfile.domain.model.decisions.written import DECIDED
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.project import FEATURES, ExistingDocument, Project
from techfile.domain.model.register.coverage import EssentialRequirement
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.inputs.project.document_section import named_file, says_it_exists
from techfile.pipeline.decisions.checks import calc_digest, item_digests
from techfile.rules.register.checklists import citing_rows


def with_decided_papers(project: Project, record: Record, beside: Callable[[str], Path]) -> Project:
    """The project with the record's limits and documents in the place of its own."""
    documents = dict(project.documents)
    for name, entry in record.entries(DOCUMENTS).items():
        stated = documents.pop(name, None)
        if paper := _existing(entry, stated):
            is_stated = stated is not None and stated.reference == paper.reference
            absent = stated.absent if stated and is_stated else _is_absent_file(paper.reference, beside)
            documents[name] = ExistingDocument(paper.reference, absent)
    limits = {**project.risk.limits, **{key: text.strip() for key, text in record.values(LIMITS, "text").items()}}
    return replace(project, documents=documents, risk=replace(project.risk, limits=limits))


def _existing(entry: Entry, stated: ExistingDocument | None) -> ExistingDocument | None:
    """As in a project file, a reference alone says that the document exists."""
    reference = entry.fields.get("reference", stated.reference if stated else "").strip()
    if entry.text("status"):
        return ExistingDocument(reference) if entry.text("status") == "present" else None
    if "reference" not in entry.fields:
        return stated
    return ExistingDocument(reference) if says_it_exists(reference) else None


def _is_absent_file(reference: str, beside: Callable[[str], Path]) -> bool:
    try:
        return bool(named_file(reference)) and not os.path.exists(beside(reference))  # noqa: PTH110
    except TechfileError:  # the page may not look outside its folder, so it has not seen the file
        return True


def paper_contexts(project: Project, documents: list[Document], register: Register) -> dict[Address, Context]:
    """`project` is as its file has it, without the record."""
    contexts = {(DOCUMENTS, each.id): _document_context(each, project.documents.get(each.id)) for each in documents}
    for key in register.limits:
        contexts[LIMITS, key] = Context(stated=_said(text=project.risk.limits.get(key, "")))
    for cover in register.coverage:
        contexts[ORIGINS, f"{cover.group}/{cover.origin}"] = Context(stated=_said(reason=cover.stated))
    return contexts


def _said(**texts: str) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text}


def _document_context(document: Document, stated: ExistingDocument | None) -> Context:
    clauses = [(r.source.document, r.source.clause, sorted(r.items), sorted(r.missing)) for r in document.requirements]
    said = _said(status="" if stated.absent else "present", reference=stated.reference) if stated else {}
    return Context({"required_by": short_digest(sorted(clauses))}, said)


def decided_document(document: Document, entry: Entry, context: Context) -> Document:
    if not entry.fields or document.status == "present":
        return document
    document = replace(document, reference=entry.fields.get("reference", context.stated.get("reference", "")))
    if entry.text("status") in ("", "missing", "present"):  # if present, its file is not there
        return document
    changed = tr("What requires this document has changed since.")
    decision = decision_on(DOCUMENTS, entry, context.facts, changed)
    is_waived = decision.holds and decision.status == NOT_APPLICABLE
    return replace(document, decision=decision, status="not_applicable" if is_waived else document.status)


def requirement_contexts(project: Project, generated: Register, assessment: Assessment) -> dict[Address, Context]:
    """An answer is given for the hazards, items and calculations that bear on the requirement.

    Where no hazard cites it, it is also given for the product's features.
    """
    duties = assessment.register.duties if assessment.register else ()
    citing = citing_rows(generated, [duty.id for duty in duties])
    triggers = {risk.id: sorted(risk.triggered_by) for risk in generated.rows}
    stated = (part.given.get(FEATURES) for part in project.parts)
    features = sorted({word for words in stated if isinstance(words, tuple) for word in words})
    items = item_digests(assessment.tables) if any(duty.law for duty in duties) else []

    @cache
    def of_items(ids: frozenset[str]) -> str:
        """A requirement that names no items binds them all."""
        return short_digest(sorted(digest for name, digest in items if name in ids or not ids))

    of_calcs = {calc.id: calc_digest(calc) for calc in assessment.calcs}
    contexts = {}
    for duty in duties:
        rows = {name: triggers[name] for name in citing[duty.id]}
        calcs = sorted(of_calcs[pointer.id] for pointer in duty.pointers if pointer.kind == "calculation")
        facts = _said(
            hazards=short_digest(rows) if rows else "",
            features="" if rows else short_digest(features),
            items=of_items(frozenset(duty.items)) if duty.law else "",
            calculations=short_digest(calcs) if calcs else "",
            applies="perhaps" if duty.status == "may_apply" else "",
        )
        contexts[REQUIREMENTS, duty.id] = Context(facts)
    return contexts


def decided_duty(duty: EssentialRequirement, entry: Entry, context: Context) -> EssentialRequirement:
    if not entry.fields:
        return duty
    changed = tr("The features, items, calculations or hazards that bear on this have changed since it was answered.")
    decision = decision_on(REQUIREMENTS, entry, context.facts, changed)
    failed = [pointer.text for pointer in duty.pointers if pointer.state in ("fail", "invalid")]
    if failed and decision.holds:
        decision = decision._replace(lacks=tr("Mend what fails first ({failures}).", failures="; ".join(failed)))
    return duty._replace(decision=decision)


def sign_offs(record: Record, contexts: Mapping[Address, Context]) -> Iterator[SignOff]:
    """A signature stands for the design and all other decisions as they were when it was given."""
    for role in ROLES:
        entry, review = record.entry(SIGN_OFF, role), ""
        if not is_a_name(entry.text("by")):
            continue
        if entry.given_for.get("design") != contexts[SIGN_OFF, role].facts["design"]:
            review = tr("The design, or what the rules make of it, has changed since this was signed.")
        elif entry.given_for.get(DECIDED) != record.content_digest:
            review = tr("Decisions have changed since this was signed.")
        yield SignOff(role, entry.text("by"), entry.text("date"), review)
