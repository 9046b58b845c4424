"""Gives one row of the register in full: its cells, its rating scales, and why it is there and open."""

from collections.abc import Mapping

from techfile.domain.language.choices import choice_label, choice_labels, origin_label
from techfile.domain.language.citations import with_laws_named
from techfile.domain.language.notation import local_digits
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.decisions.record import ROWS
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.questions import Question
from techfile.domain.model.register.rating import Scale, folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, Risk
from techfile.domain.translation import tr, translatable
from techfile.web.views.decided import Shown
from techfile.web.views.decided.conflicts import shown_conflicts
from techfile.web.views.places import Places
from techfile.web.workspace.project import OpenProject

# The register's own advice speaks of the workbook's cells.
_NEXT = {
    "proposal": translatable("Check the rating and the measures. Then accept the row, or dismiss it."),
    "reason": translatable("Give the reason for dismissing it."),
    "rate": translatable("Rate it before and after the measures."),
    "implement": translatable("Once the measures are in place, accept it as implemented."),
}
_TONES = {"closed": "good", "implement": "fair", "review": "bad", "fails": "bad"}
_MATRIX = 2  # factors


def level(register: Register, name: str) -> tuple[str, str]:
    return register.level_label(name), register.scale.tone(name)


def standing(register: Register, risk: Risk) -> tuple[str, str]:
    """Its words and its tone."""
    if risk.retired:
        return tr("retired"), ""
    if risk.standing == "closed" and register.has_status(risk, "dismissed"):
        return register.status_label(risk), "fair"
    return register.words[f"standing.{risk.standing}"], _TONES.get(risk.standing, "warning")


def factor_choices(scale: Scale, factor: str) -> list[Shown]:
    return [{"value": word, "label": scale.label(word, factor)} for word in scale.words(factor)]


def origin_choices(register: Register) -> list[Shown]:
    return [
        {
            "group": {"value": cover.group, "label": choice_label(cover.group)},
            "origin": {"value": cover.origin, "label": origin_label(cover.origin)},
        }
        for cover in register.coverage
    ]


def shown_question(question: Question, situations: Mapping[str, str]) -> Shown:
    return {
        "key": question.id,
        "title": question.text,
        "part": question.part_name,
        "reason": question.reason,
        "answer": question.answer,
        "hazards": [situations[name] for name in question.rows if name in situations],
    }


def one_row(project: OpenProject, register: Register, row_id: str) -> Shown:
    order = [risk.id for risk in register.rows]
    risk = next((each for each in (*register.rows, *register.retired) if each.id == row_id), None)
    if risk is None:
        return {"order": order, "row": None}
    cells = register.cells(risk)
    places = Places(project.data, project.packs.rules(), project.assessment)
    inputs = (places.of_row(risk, name) for name in risk.missing)
    row = {
        "key": risk.id,
        "title": risk.situation or tr("(no text)"),
        "state": "retired" if risk.retired else risk.standing,
        "standing": standing(register, risk),
        "next": "" if risk.retired else _next(register, risk),
        "cells": cells | dict(risk.originals) | {key: risk.own_cells.get(key, "") for key in register.own_columns},
        "readings": _readings(risk),
        "status": register.status_label(risk),
        "ratings": {stage: _rating(register, risk, stage) for stage in STAGES},
        "is_judged": not register.has_status(risk, "proposed"),
        "is_generated": (bool(risk.generated) or risk.made_in == "import") and not risk.retired,
        "questions": [shown_question(each, {}) for each in register.open_questions if risk.id in each.rows],
        "inputs": [place._asdict() for place in inputs if place],
        "items": risk.items,
        "proof": _proof(register, risk, places),
        "imported": _as_imported(register, risk),
        "conflicts": [each for each in shown_conflicts(project) if each["about"] == (ROWS, risk.id)],
    }
    return {
        "order": order,
        "row": row,
        "headings": {key: register.heading(key) for key in cells} | dict(register.own_columns),
        "calculations": [
            {"value": name, "label": tr("{calc} (PL {pl})", calc=name, pl=each.pl) if each.pl else name}
            for name, each in sorted(register.calculations.items(), key=lambda each: not each[1].pl)
        ],
        "own_columns": list(register.own_columns),
        "scales": {stage: _scale(register, stage) for stage in STAGES},
        "origins": origin_choices(register),
    }


def _readings(risk: Risk) -> dict[str, str]:
    """How the cells read in the language in use, where their fields hold English values or the user's original."""
    labelled = {
        "group": (risk.group, choice_label(risk.group)),
        "origin": (risk.origin, origin_label(risk.origin)),
        "requirement": (risk.requirement, with_laws_named(risk.requirement)),
        "phases": (", ".join(risk.phases), choice_labels(risk.phases)),
        "exposed": (", ".join(risk.exposed), choice_labels(risk.exposed)),
    }
    labels = {key: label for key, (value, label) in labelled.items() if label != value.replace("_", " ")}
    return labels | {key: getattr(risk, key) for key in risk.originals}


def _next(register: Register, risk: Risk) -> str:
    if risk.standing in ("fails", "prove"):
        return f"{register.on_proof(risk)} {register.words[f'action.{risk.standing}']}"
    if risk.standing == "rate" and risk.old_rating:
        return tr("Say under Import what your scale means, or rate the row here.")
    return tr(_NEXT[risk.standing]) if risk.standing in _NEXT else ""


def _proof(register: Register, risk: Risk, places: Places) -> Shown | None:
    if not risk.proof:
        return None
    tone = "bad" if risk.proof in FAILED else "warning" if risk.proof in (*UNSETTLED, "none") else "good"
    place = places.of_calc(register.calculation_id(risk.calculation))
    return {"text": register.on_proof(risk), "tone": tone, "place": place and place._asdict()}


def _as_imported(register: Register, risk: Risk) -> Shown | None:
    old = next((row for row in register.imported.rows if row.id == risk.id), None) if register.imported else None
    return {"file": old.file, "cells": list(old.by_heading.items())} if old else None


def _rating(register: Register, risk: Risk, stage: str) -> Shown:
    scale, rating = register.scale_of(stage), getattr(risk, stage)
    # A workbook may spell a value in other capitals.
    spelt = {name: {folded(word): word for word in scale.words(name)} for name in scale.factors}
    typed = {name: rating.factors.get(name, "") for name in scale.factors}
    return {
        "level": (
            scale.label(rating.level) or register.level_label(""),
            "fair" if stage == "plr" else scale.tone(rating.level),
        ),
        "score": "" if rating.score is None else f"{scale.score} {local_digits(f'{rating.score:g}')}",
        "values": [spelt[name].get(folded(text), text) for name, text in typed.items()],
    }


def _scale(register: Register, stage: str) -> Shown:
    scale = register.scale_of(stage)
    factors = [
        {
            "key": key,
            "label": capitalised(scale.factors[name].label),
            "help": scale.factors[name].help,
            "choices": factor_choices(scale, name),
        }
        for name, key in register.factor_keys(stage).items()
    ]
    levels = [(scale.label(name), scale.tone(name)) for name, _ in scale.outcomes] if len(factors) == _MATRIX else []
    return {"heading": register.words[f"column.{stage}"], "factors": factors, "matrix": levels}
