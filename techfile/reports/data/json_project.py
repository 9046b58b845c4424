"""Makes the entries of the JSON result on a project's papers, risks and decisions."""

from collections.abc import Iterable, Iterator
from dataclasses import fields
from typing import Any

from techfile.domain.language.languages import current_language
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import CHECKS, REPLACED
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.model.paperwork.declarations import Declaration, bracketed
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import OtherAct, Papers
from techfile.domain.model.register.any_language import is_our_wording
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.imported import Imported
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, Risk
from techfile.domain.translation import ENGLISH
from techfile.reports.wording.reservations import reservations

_INTERNAL = ("stated", "original")  # of an origin


def document_entry(document: Document) -> dict[str, Any]:
    requirements = [{**vars(requirement), "source": str(requirement.source)} for requirement in document.requirements]
    return {
        **_fields_of(document, without=("is_of_procedure",)),
        "source": document.source,
        "requirements": requirements,
        "decision": _decision(document.decision),
    }


def paper_lists(assessment: Assessment, papers: Papers) -> dict[str, Iterable[object]]:
    return {
        "declarations_to_sign": (declaration_entry(assessment, each) for each in papers.to_sign),
        "standards": map(_fields_of, papers.standards),
        "standard_lists": papers.list_notes,
        "other_acts": map(_other_act, papers.other_acts),
    }


def declaration_entry(assessment: Assessment, declaration: Declaration) -> dict[str, Any]:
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


def risk_entry(risk: Risk) -> dict[str, Any]:
    internal = ("kept", "generated", "saved_row", "retired", "english", "originals")
    entry = {key: value for key, value in vars(risk).items() if key not in internal}
    if current_language() != ENGLISH.language:
        # What `diff` compares where the words differ. It is empty for a text whose English is not known.
        entry["english_digests"] = {k: digest(text) for k, text in risk.english.items() if is_our_wording(risk, k)}
    return entry | {stage: vars(getattr(risk, stage)) for stage in STAGES} | {"unconfirmed": risk.unconfirmed}


def own_text_entries(own: OwnTexts) -> Iterator[dict[str, Any]]:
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


def decisions_entry(decisions: Decisions) -> dict[str, Any]:
    """What people decided, and what each closed check and signature is worth now."""
    checks = decisions.checks if decisions.record.entries(CHECKS) else ()
    return {
        "file": decisions.path.name if decisions.path else None,
        "record": decisions.record.without(REPLACED).as_data(),
        "checks": [each._asdict() | {"decision": _decision(each.decision)} for each in checks if each.decision],
        "sign_off": [each._asdict() | {"holds": not each.review} for each in decisions.sign_offs],
        "conflicts": [each._asdict() for each in decisions.conflicts],
    }


def register_entry(register: Register) -> dict[str, Any]:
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


def _fields_of(result: Any, without: tuple[str, ...] = ()) -> dict[str, Any]:
    return {each.name: getattr(result, each.name) for each in fields(result) if each.name not in without}
