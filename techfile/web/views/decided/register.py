"""Gives the tabs of the risk register: its rows in brief, its questions, its origins and its heat maps."""

from collections.abc import Callable

from techfile.domain.language.choices import choice_label, origin_label
from techfile.domain.model.decisions.record import ROWS
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import cleaned
from techfile.reports.document.sections import risk_section
from techfile.web.views.decided import Shown
from techfile.web.views.decided.imported import imported
from techfile.web.views.decided.row import level, one_row, origin_choices, shown_question, standing
from techfile.web.workspace.project import OpenProject

_COVER_TONES = {"addressed": "good", "ruled_out": "fair", "open": "warning"}


def risks(project: OpenProject, about: list[str]) -> Shown:
    """`about` is a tab, or 'row' and the ID of the row that is shown in full."""
    register = project.assessment.register
    if register is None:
        return {}
    tab, *rest = about or [ROWS]
    if tab == "row":
        return one_row(project, register, next(iter(rest), ""))
    counts = {
        "rows": len(register.actions),
        "questions": len(register.open_questions),
        "origins": len(register.open_origins),
    }
    return {"open": counts} | _TABS.get(tab, _rows)(register)


def _rows(register: Register) -> Shown:
    def tally(confirmed: bool) -> list[tuple[int, str, str]]:
        levels = [risk.level for risk in register.counted(confirmed)]
        return [(levels.count(each), *level(register, each)) for each in _levels(register) if each in levels]

    lacking = set(register.imported.lacking if register.imported else ())
    return {
        "rows": [_brief(register, r) | {"lacking": r.id in lacking} for r in (*register.rows, *register.retired)],
        "confirmed": tally(True),
        "unconfirmed": tally(False),
        "levels": [register.level_label(each) for each in _levels(register)],
        "origins": origin_choices(register),
        "proposals": register.words["state.proposals"],
    }


def _levels(register: Register) -> tuple[str, ...]:
    return ("", *register.scale.levels[::-1])


def _brief(register: Register, risk: Risk) -> Shown:
    measures = (risk.design, risk.safeguard, risk.information, risk.safety_function)
    others = (risk.consequence, origin_label(risk.origin), risk.requirement, risk.owner, risk.accepted_by, risk.comment)
    return {
        "key": risk.id,
        "title": risk.situation or tr("(no text)"),
        "part": risk.part,
        "state": "retired" if risk.retired else risk.standing,
        "standing": standing(register, risk),
        "initial": level(register, risk.initial.level),
        "residual": level(register, risk.residual.level),
        "unconfirmed": risk.unconfirmed and not register.has_status(risk, "dismissed"),
        "made_in": risk.made_in,
        "words": " ".join(filter(None, (*measures, *others, *risk.own_cells.values()))),
    }


def _questions(register: Register) -> Shown:
    situations = {risk.id: risk.situation for risk in register.rows}
    return {"questions": [shown_question(each, situations) for each in register.questions_to_show]}


def _origins(register: Register) -> Shown:
    return {
        "choices": origin_choices(register),
        "origins": [
            {
                "key": f"{cover.group}/{cover.origin}",
                "title": origin_label(cover.origin),
                "group": choice_label(cover.group),
                "state": cover.status,
                "standing": (register.words[f"cover.{cover.status}"], _COVER_TONES[cover.status]),
                "rows": cover.rows,
                "reason": cover.original or cover.reason,
            }
            for cover in register.coverage
        ],
    }


def _maps(register: Register) -> Shown:
    return {"blocks": cleaned(list(risk_section.heat_map_blocks(register)))}


def _settings(register: Register) -> Shown:
    return {"columns": list(register.own_columns.items()), "about": f"{register.scale.title}. {register.scale.about}"}


_TABS: dict[str, Callable[[Register], Shown]] = {
    "questions": _questions,
    "origins": _origins,
    "maps": _maps,
    "import": imported,
    "settings": _settings,
}
