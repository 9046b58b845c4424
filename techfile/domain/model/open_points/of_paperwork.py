"""Finds the open points among declarations, standards, documents, translations, conflicts and signatures."""

from collections.abc import Iterator, Sequence

from techfile.domain.errors import quoted
from techfile.domain.language.citations import cited
from techfile.domain.language.phrases import listed
from techfile.domain.model.decisions import record
from techfile.domain.model.decisions.state import Decisions, act_key
from techfile.domain.model.decisions.wording import ROLE_LABELS, conflict_sentence
from techfile.domain.model.open_points.point import PRODUCT, OpenPoint, Target
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count


def of_objections(declarations: Sequence[Declaration]) -> Iterator[OpenPoint]:
    for declaration in declarations:
        for objection in declaration.objections:
            yield OpenPoint("objection", tr("Declaration"), objection, (declaration.id,), (), Target(PRODUCT))


def of_papers(papers: Papers) -> Iterator[OpenPoint]:
    if papers.procedure_doubt:
        target = Target(PRODUCT, inputs=("fully_harmonised", "standards"))
        yield OpenPoint("incomplete", tr("Harmonised standards"), papers.procedure_doubt, target=target)
    if doubtful := [each for each in papers.standards if each.is_open]:
        text = tr(
            "{standards} Name a listed edition, or move it to other_specifications.",
            standards=" ".join(dict.fromkeys(f"{each.reference}: {each.remark}" for each in doubtful)),
        )
        ids = tuple(dict.fromkeys(each.reference for each in doubtful))
        subject = tr_count("{count:,} standard to check", "{count:,} standards to check", len(ids))
        yield OpenPoint(
            "standards", subject, text, ids, target=Target(PRODUCT, inputs=("standards", "other_specifications"))
        )
    if acts := [each for each in papers.other_acts if each.is_open]:
        text = tr(
            "Not assessed: {acts}. Close each on the sheet Checks to close. Or name each that the product meets under "
            "other_legislation, and list under acts_ruled_out the id of any that does not apply ({ids}).",
            acts="; ".join(f"{cited(each.act)} ({each.status_words})" for each in acts),
            ids=", ".join(each.id for each in acts),
        )
        text = " ".join([text, *(f"{cited(each.act)}: {each.reopened}" for each in acts if each.reopened)])
        subject = tr_count("{count:,} other Union act", "{count:,} other Union acts", len(acts))
        keys = tuple(act_key(each.id) for each in acts)
        target = Target(PRODUCT, (), ("other_legislation", "acts_ruled_out"), record.CHECKS, keys)
        yield OpenPoint("other_acts", subject, text, tuple(each.id for each in acts), target=target)


def of_missing_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    wanted = [document for document in documents if document.status in ("missing", "required")]
    if wanted:
        subject = tr_count("{count:,} document to provide", "{count:,} documents to provide", len(wanted))
        titles = "; ".join(map(_title_of_missing, wanted))
        ids = tuple(document.id for document in wanted)
        target = Target(record.DOCUMENTS, ids, (), record.DOCUMENTS, ids)
        yield OpenPoint("documents_missing", subject, f"{titles}.", ids, target=target)


def _title_of_missing(document: Document) -> str:
    if document.file_absent:
        return tr("{title} (there is no file {file})", title=document.title, file=document.reference)
    return document.title


def of_unknown_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    unsure = [document for document in documents if document.inputs_to_give]
    if unsure:
        needed = dict.fromkeys(name for document in unsure for name in document.inputs_to_give)
        titles = "; ".join(document.title for document in unsure)
        text = tr("Give {inputs}. That decides on: {titles}.", inputs=listed(needed), titles=titles)
        subject = tr_count(
            "{count:,} document that may be required", "{count:,} documents that may be required", len(unsure)
        )
        ids = tuple(document.id for document in unsure)
        target = Target(record.DOCUMENTS, ids, tuple(needed), record.DOCUMENTS, ids)
        yield OpenPoint("documents_unknown", subject, text, ids, target=target)


def of_decisions(decisions: Decisions, register: Register | None) -> Iterator[OpenPoint]:
    for conflict in decisions.conflicts:
        text = f"{conflict_sentence(conflict, register)} {tr('Choose one on the sheet Conflicts.')}"
        target = Target(decisions=record.CONFLICTS, decision_keys=(conflict.id,))
        yield OpenPoint("conflict", conflict.key, text, (conflict.key,), target=target)
    for signed in (each for each in decisions.sign_offs if each.review):
        text = tr("{reason} The name {name} does not stand for it now.", reason=signed.review, name=quoted(signed.by))
        target = Target(decisions=record.SIGN_OFF, decision_keys=(signed.role,))
        yield OpenPoint("sign_off", tr(ROLE_LABELS[signed.role]), text, (signed.role,), target=target)
