"""Gives the lists that a named person answers: checks, requirements, documents, other acts, and the signatures."""

from techfile.domain.language.citations import cited, with_laws_named
from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.decisions.record import ROLES, STATUS_CHOICES
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.decisions.state import CALCS, act_key
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.register.coverage import EssentialRequirement
from techfile.domain.model.register.pointers import Pointer
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr, tr_count
from techfile.pipeline.item_facts import MACHINERY
from techfile.reports.wording.papers import NOT_ASSESSED, standard_status
from techfile.reports.wording.tones import keyword_tone
from techfile.web.editing.paths import value_at
from techfile.web.views.decided import Shown
from techfile.web.views.decided.row import standing
from techfile.web.views.places import Places
from techfile.web.workspace.project import OpenProject

_MOST_CHECKS, _MOST_TO_LOOK_AT = 2000, 30


def _choices(section: str) -> list[Shown]:
    return [{"value": status, "label": keyword_label(status)} for status in STATUS_CHOICES[section]]


def _answer(decision: Decision | None, is_open: bool, waits_for: str = "") -> Shown:
    """How a person's answer stands. `waits_for` is what else keeps it open."""
    if decision and decision.review:
        words = tr("open: to review"), "bad"
    elif decision and decision.status == "not_met":
        words = keyword_label(decision.status), "bad"
    elif is_open:
        words = tr("open"), "warning"
    elif decision and decision.holds:
        words = keyword_label(decision.status), "good" if decision.status == "met" else "fair"
    else:
        words = tr("closed"), "good"
    lacks = decision.lacks if decision else ""
    return {
        "state": "open" if is_open else "closed",
        "standing": words,
        "lacks": (lacks or waits_for) if is_open else "",
        "review": decision.review if decision else "",
        "by": decision.by if decision and decision.holds else "",
    }


def checks(project: OpenProject, _: list[str]) -> Shown:
    """Those of other acts stand with the standards. Of very many, the open ones are given first."""
    assessment = project.assessment
    places = Places(project.data, project.packs.rules(), assessment)
    found = [c for c in assessment.decisions.checks if c.key != act_key(c.rule)] if assessment.decisions else []
    closed = {check.key for check in found if check.decision and check.decision.holds}
    listed = found if len(found) <= _MOST_CHECKS else sorted(found, key=lambda c: c.key in closed)[:_MOST_CHECKS]
    subjects = {table.topic for table in assessment.tables}
    entries = []
    for check in listed:
        topic, place = check.key.partition("/")[0], places.of_unlisted(check.key)
        if topic == CALCS:
            place = places.of_calc(check.owner)
        elif topic in subjects:
            place = places.of_item(topic, check.owner)
        entries.append(
            {
                "key": check.key,
                "title": check.title or check.text,
                "owner": check.owner if topic != MACHINERY else tr("product"),
                "text": check.text,
                "source": check.source,
                "place": place and place._asdict(),
                **_answer(check.decision, check.key not in closed),
            }
        )
    return {"entries": entries, "left_out": len(found) - len(listed), "choices": _choices("checks")}


def requirements(project: OpenProject, _: list[str]) -> Shown:
    register = project.assessment.register
    if register is None:
        return {"entries": []}
    places = Places(project.data, project.packs.rules(), project.assessment)
    rows, unanswered = {risk.id: risk for risk in register.rows}, {duty.id for duty in register.unanswered_duties}
    entries = [
        _requirement(register, duty, [rows[name] for name in duty.rows], duty.id in unanswered)
        | {"pointers": [_pointer(each, places) for each in _failures_first(duty)]}
        for duty in register.duties
    ]
    return {"entries": entries, "choices": _choices("requirements")}


def _requirement(register: Register, duty: EssentialRequirement, rows: list[Risk], is_open: bool) -> Shown:
    waiting = [risk for risk in rows if risk.standing != "closed"]
    waits_for = tr_count("It waits for {count} open row.", "It waits for {count} open rows.", len(waiting))
    shown = sorted(rows, key=lambda risk: risk.standing == "closed")[:_MOST_TO_LOOK_AT]
    return {
        "key": duty.id,
        "title": f"{with_laws_named(duty.id)} {duty.title}",
        "law": with_laws_named(duty.law or register.words["law.machinery"]),
        "found": register.words[f"duty.{duty.status}"],
        "source": duty.source,
        "waits": bool(waiting),
        "items": duty.items[:_MOST_TO_LOOK_AT],
        "rows": [(risk.id, risk.situation, *standing(register, risk)) for risk in shown],
        "more": len(rows) - len(shown) + max(len(duty.pointers) - _MOST_TO_LOOK_AT, 0),
        **_answer(duty.decision, is_open, waits_for if waiting else ""),
    }


def _failures_first(duty: EssentialRequirement) -> list[Pointer]:
    return sorted(duty.pointers, key=lambda pointer: pointer.state not in ("fail", "invalid"))[:_MOST_TO_LOOK_AT]


def _pointer(pointer: Pointer, places: Places) -> Shown:
    shown = {"title": pointer.title or pointer.id, "id": pointer.id, "kind": pointer.kind}
    shown_state = {"standing": (keyword_label(pointer.state), keyword_tone(pointer.state) or "")}
    place = places.of_calc(pointer.id) if pointer.kind == "calculation" else None
    return {**shown, **shown_state, "place": place and place._asdict()}


def documents(project: OpenProject, _: list[str]) -> Shown:
    entries = [
        _document(document) | {"file": value_at(project.data, ("documents", document.id, "file"))}
        for document in project.assessment.documents
    ]
    return {"entries": entries, "choices": _choices("documents")}


def _document(document: Document) -> Shown:
    answer = _answer(document.decision, document.status not in ("present", "not_applicable"))
    words = tr("may be required") if document.status == "unknown" else keyword_label(document.status)
    return answer | {
        "key": document.id,
        "title": document.title,
        "status": document.status,
        "standing": answer["standing"] if answer["review"] else (words, keyword_tone(document.status) or ""),
        "lacks": tr("The file is not there.") if document.file_absent else answer["lacks"],
        "reference": document.reference,
        "clauses": list(dict.fromkeys((each.content, str(each.source)) for each in document.requirements)),
    }


def standards(project: OpenProject, _: list[str]) -> Shown:
    papers = project.assessment.papers
    if papers is None:
        return {"entries": [], "standards": []}
    acts = [
        _answer(act.decision, act.is_open)
        | {
            "key": act_key(act.id),
            "title": f"{cited(act.act)}: {act.subject}",
            "found": act.status_words,
            "text": act.remark,
            "source": str(act.source),
            "can_close": bool(act.given_for),
        }
        for act in papers.other_acts
    ]
    listed = [
        {
            "reference": each.reference,
            "subject": each.subject,
            "named": each.named,
            "standing": (each.status_words, "warning" if each.is_open else standard_status(each).tone or "good"),
            "remark": " ".join(filter(None, [each.act and f"{cited(each.act)}.", each.remark, each.because])),
        }
        for each in papers.standards
    ]
    return {
        "entries": acts,
        "choices": _choices("checks"),
        "acts_note": tr(NOT_ASSESSED),
        "standards": listed,
        "list_notes": " ".join(papers.list_notes),
        "doubt": papers.procedure_doubt,
    }


def sign_off(project: OpenProject, _: list[str]) -> Shown:
    assessment = project.assessment
    signed = {each.role: each._asdict() for each in assessment.decisions.sign_offs} if assessment.decisions else {}
    return {
        "roles": [{"role": role, "label": tr(ROLE_LABELS[role]), **signed.get(role, {})} for role in ROLES],
        "other_points": sum(point.kind != "sign_off" for point in assessment.open_points),
    }
