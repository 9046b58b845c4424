"""Makes one list of documents from the clauses that ask for them."""

from collections.abc import Mapping, Sequence
from typing import Literal

from techfile.domain.model.paperwork.documents import Document, Requirement
from techfile.domain.model.project import ExistingDocument
from techfile.rules.forms.table import Collect
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

DOCUMENTS = "documents"
_MOST_NAMED = 100


def document_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, DOCUMENTS, ["document.id", "document.title"])


def document_ids(rules: RuleSet) -> list[str]:
    """Lists all ids, also of rules not in force, so that one project file serves on both sides of a change of law."""
    tables = [
        rule for rule in (*rules.rules, *rules.out_of_force) if isinstance(rule, Collect) and rule.into == DOCUMENTS
    ]
    ids = (rule.record(index).get("document.id") for rule in tables for index in range(len(rule.rows)))
    return list(dict.fromkeys(map(str, ids)))


def required_documents(
    evaluation: Evaluation, ids: Sequence[str], existing: Mapping[str, ExistingDocument] | None
) -> list[Document]:
    """Gives each document that some rule asks for, or may ask for, with its status and its clauses.

    `ids` names the item in each row of the evaluation. A row that stands for the whole product has no name.
    `existing` is None where there is no project to say which documents exist.
    """
    asked: dict[str, list[Record]] = {}
    for record in records(evaluation, document_rules(evaluation.rules)):
        asked.setdefault(record.text("document.id"), []).append(record)
    documents = []
    for document, reasons in asked.items():
        requirements = _once_each([_requirement(record, ids) for record in reasons])
        paper = (existing or {}).get(document)
        status: Literal["present", "required", "missing", "unknown"]
        if paper and not paper.absent:
            status = "present"
        elif all(requirement.missing for requirement in requirements):
            status = "unknown"
        else:
            status = "required" if existing is None else "missing"
        documents.append(
            Document(
                id=document,
                title=reasons[0].text("document.title"),
                status=status,
                reference=paper.reference if paper else "",
                file_absent=bool(paper and paper.absent),
                requirements=requirements,
                is_of_procedure=any(record.fields.get("document.of_procedure") for record in reasons),
            )
        )
    return documents


def _once_each(requirements: Sequence[Requirement]) -> tuple[Requirement, ...]:
    """A user's pack may ask again for what a shipped one does, by the same clause and in the same words."""
    kept: list[Requirement] = []
    for new in requirements:
        if not any(_covers(old, new) for old in kept):
            kept.append(new)
    return tuple(kept)


def _covers(old: Requirement, new: Requirement) -> bool:
    same_clause = (old.source.document, old.source.clause) == (new.source.document, new.source.clause)
    if not same_clause or old.content != new.content or old.missing:
        return False
    # One that names no items is for the whole product.
    return not old.items or (bool(new.items) and set(new.items) <= set(old.items))


def _requirement(record: Record, ids: Sequence[str]) -> Requirement:
    rows = record.raised(range(len(ids)))
    # Of a long list, naming every item would say no more than naming none.
    whole_product = not ids[rows[-1]] or _MOST_NAMED < len(rows) == len(ids) - 1
    return Requirement(
        content=record.text("document.content"),
        source=record.source,
        because=record.because(rows),
        items=() if whole_product else tuple(ids[row] for row in rows),
        missing=record.missing(rows),
    )
