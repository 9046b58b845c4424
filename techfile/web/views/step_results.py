"""Gives the results that one step of the workspace shows, and no more, so that a reply stays small."""

from dataclasses import replace
from typing import Any

import numpy as np

from techfile.domain.language.choices import choice_label
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.project import WHOLE
from techfile.reports.document.blocks import cleaned
from techfile.reports.document.sections import closing_sections, first_page
from techfile.reports.wording.calculation_text import headline
from techfile.reports.wording.item_text import fact_cells
from techfile.reports.wording.tones import keyword_tone
from techfile.web.editing.paths import entries_at
from techfile.web.results import calc_blocks, calc_headline, item_blocks, item_headline
from techfile.web.workspace.project import OpenProject

Shown = dict[str, Any]


def table_of(assessment: Assessment, topic: str) -> ItemTable | None:
    return next((table for table in assessment.tables if table.topic == topic), None)


def some_rows(table: ItemTable, rows: range) -> ItemTable:
    taken = np.arange(rows.start, rows.stop)
    return table.take(taken, table.listing.take(taken))


def _id_at(project: OpenProject, key: str, about: list[str]) -> str:
    ids = {str(index): str(entry.get("id")).strip() for index, entry in enumerate(entries_at(project.data, (key,)))}
    return ids.get(next(iter(about), ""), "")


def product(project: OpenProject, _: list[str]) -> Shown:
    return {"blocks": cleaned(list(closing_sections.machinery(project.assessment))[1:])}


def parts(project: OpenProject, about: list[str]) -> Shown:
    """The questions and hazards of one part. `about` is its position, or anything else for the whole product."""
    register = project.assessment.register
    if register is None:
        return {}
    part = _id_at(project, "parts", about) or WHOLE
    own = [risk for risk in register.live if risk.id.rpartition("/")[0] == part]
    asked = [question for question in register.open_questions if question.part == part]
    return {
        "questions": [{"feature": each.feature, "text": each.text, "reason": each.reason} for each in asked],
        "answered": [
            (each.text, choice_label(register.words[f"answer.{each.answer}"]))
            for each in register.questions
            if each.answer and each.part == part
        ],
        "hazards": [
            {
                "id": risk.id,
                "situation": risk.situation,
                "level": register.level_label(risk.initial.level),
                "tone": register.scale.tone(risk.initial.level) or "",
                "unconfirmed": risk.unconfirmed,
            }
            for risk in own
        ],
    }


def items(project: OpenProject, about: list[str]) -> Shown:
    """`about` is the subject, and the row that is shown in full. The rows of included lists are only counted."""
    whole = table_of(project.assessment, next(iter(about), ""))
    if whole is None:
        return {"rows": [], "results": [], "listed": 0}
    written = min(len(entries_at(project.data, (whole.subject.section, "items"))), len(whole))
    table = some_rows(whole, range(written)) if written < len(whole) else whole
    results = [name for name in table.results if name in table.columns]
    cells = [fact_cells(table, name, unknown=lambda span: span or "?") if written else [] for name in results]
    shown: Shown = {
        "results": [capitalised(table.facts[name].label) for name in results],
        "rows": [
            {
                "results": [column[row] for column in cells],
                "word": keyword_label(conclusion.word),
                "verdict": table.verdicts[row],
                "tone": keyword_tone(conclusion.word) or "",
            }
            for row, conclusion in enumerate(table.conclusions if written else ())
        ],
        "listed": len(whole) - written,
    }
    if about[1:] and about[1] in map(str, range(written)):
        shown["chosen"] = _one_item(project.assessment, table, int(about[1]))
    return shown


def _one_item(assessment: Assessment, table: ItemTable, row: int) -> Shown:
    own = some_rows(table, range(row, row + 1))
    vessels = [design for design in assessment.vessels if (design.topic, design.row) == (table.topic, row)]
    alone = replace(assessment, tables=[own], vessels=vessels, documents=[], part_assumptions={}, rules=[])
    return {
        "verdict": own.verdicts[0],
        "tone": keyword_tone(own.conclusions[0].word) or "",
        "headline": item_headline(own),
        "missing": [name for name, rows in own.missing.items() if rows[0]],
        "blocks": cleaned(list(item_blocks(alone))),
    }


def calcs(project: OpenProject, about: list[str]) -> Shown:
    """`about` is the position of the one that is shown in full."""
    shown: Shown = {"rows": {}}
    chosen = _id_at(project, "calcs", about)
    for calc in project.assessment.calcs:
        word = calc.conclusion.word
        tone = keyword_tone(word) or ""
        shown["rows"][calc.id] = {"word": keyword_label(word), "tone": tone, "result": capitalised(headline(calc))}
        if calc.id == chosen:
            shown["chosen"] = {
                "verdict": calc.verdict,
                "tone": tone,
                "headline": calc_headline(calc),
                "missing": list(calc.missing),
                "values": {each.name: each.fact.words(each.value) for each in calc.given if each.value is not None},
                "blocks": cleaned(calc_blocks(calc, ())),
            }
    return shown


def declaration(project: OpenProject, _: list[str]) -> Shown:
    return {"blocks": cleaned(list(closing_sections.declarations(project.assessment))[1:])}


def summary(project: OpenProject, _: list[str]) -> Shown:
    return {"blocks": cleaned(first_page.blocks(project.assessment))}
