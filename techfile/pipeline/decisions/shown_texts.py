"""Puts users' translations in the places where a project holds their prose.

Nothing that is worked out or compared reads what these functions give, so a translation changes no result.
"""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.choices import choice_label, origin_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.decisions.record import (
    CHECKS,
    DOCUMENTS,
    LIMITS,
    ORIGINS,
    REQUIREMENTS,
    ROWS,
    Address,
    Record,
)
from techfile.domain.model.decisions.wording import field_label
from techfile.domain.model.own_texts import PROSE, TextPlace
from techfile.domain.model.project import Part, Project
from techfile.domain.model.register.any_language import is_our_wording
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr, translatable
from techfile.inputs.project.file import ShapedProject
from techfile.pipeline.decisions.translations import Translations
from techfile.rules.register.edits import with_text

_ABOUT = {
    "name": translatable("Name of the product"),
    "description": translatable("Description"),
    "manufacturer": translatable("Manufacturer"),
}
_IN_A_WARNING = ("part", "situation", "consequence", "information", "warning")


def shown_project(project: Project, shaped: ShapedProject, facts: Mapping[str, Fact], texts: Translations) -> Project:
    """With its name, description, particulars, parts' names and calculations' titles."""
    if not texts.are_needed:
        return project
    about = {
        key: texts.shown(text, TextPlace(key, tr(label), True, key == "manufacturer"))
        for key, label in _ABOUT.items()
        if (text := getattr(project.about, key))
    }
    given = dict(project.given)
    for name, value in project.given.items():
        if isinstance(value, str) and (fact := facts[name]).written.wording:
            place = TextPlace(f"product/{name}", capitalised(fact.label), True, fact.written.wording == "name")
            given[name] = texts.shown(value, place)
    named = {str(entry.get("id")).strip() for entry in shaped.written.parts or () if entry.get("name")}
    parts = [_shown_part(part, texts) if part.id in named else part for part in project.parts]
    calcs = list(project.calcs)
    for index, calc in enumerate(calcs):
        place = TextPlace(f"calcs/{calc.id}/title", tr("Title of the calculation {id}", id=calc.id))
        if (title := texts.shown(calc.title, place)) != calc.title:
            calcs[index] = replace(calc, title=title)
    return replace(project, about=project.about.model_copy(update=about), given=given, parts=parts, calcs=calcs)


def _shown_part(part: Part, texts: Translations) -> Part:
    place = TextPlace(f"parts/{part.id}/name", tr("Name of the part {id}", id=part.id), True)
    return replace(part, name=texts.shown(part.name, place))


def with_shown_captions(shaped: ShapedProject, texts: Translations) -> ShapedProject:
    section = shaped.written.dossier
    if not (texts.are_needed and section and section.pictures):
        return shaped
    pictures = []
    for entry in section.pictures:
        place = TextPlace(f"pictures/{entry.file}/caption", tr("Caption of {file}", file=entry.file), True)
        pictures.append(entry.model_copy(update={"caption": entry.caption and texts.shown(entry.caption, place)}))
    dossier = section.model_copy(update={"pictures": pictures})
    return replace(shaped, written=shaped.written.model_copy(update={"dossier": dossier}))


def shown_register(register: Register, part_names: Mapping[str, str], texts: Translations) -> Register:
    """`part_names` has the name to show for each part, by the one that the rows have."""
    if not texts.are_needed:
        return register
    limits = {
        key: texts.shown(text, TextPlace(f"{LIMITS}/{key}/text", register.words[f"limit.{key}"], True))
        for key, text in register.limits.items()
    }
    rows = [_shown_row(register, risk, part_names, texts) for risk in register.rows]
    retired = [_shown_row(register, risk, part_names, texts) for risk in register.retired]
    coverage = []
    for cover in register.coverage:
        origin = f"{cover.group}/{cover.origin}"
        label = f"{choice_label(cover.group)}/{origin_label(cover.origin)}"
        place = TextPlace(f"{ORIGINS}/{origin}/reason", tr("Reason for ruling out {origin}", origin=label))
        shown = texts.shown(cover.reason, place)
        coverage.append(cover._replace(reason=shown, original=cover.reason) if shown != cover.reason else cover)
    questions = [each._replace(part_name=part_names.get(each.part_name, each.part_name)) for each in register.questions]
    return replace(register, limits=limits, rows=rows, retired=retired, coverage=coverage, questions=questions)


def _shown_row(register: Register, risk: Risk, part_names: Mapping[str, str], texts: Translations) -> Risk:
    is_a_warning = bool((risk.information + risk.warning).strip()) and not register.has_status(risk, "dismissed")
    changes: dict[str, Any] = {}
    for key in PROSE[ROWS]:
        text = shown = getattr(risk, key)
        if key == "part" and (text in part_names or is_our_wording(risk, key)):
            shown = part_names.get(text, text)
        elif text and not is_our_wording(risk, key):
            words = tr("{column} of the row {id}", column=register.heading(key), id=risk.id)
            place = TextPlace(f"{ROWS}/{risk.id}/{key}", words, is_a_warning and key in _IN_A_WARNING)
            shown = texts.shown(text, None if risk.retired else place)
        if shown != text:
            changes[key] = shown
    kept = {
        key: with_text(cell, changes[key]) if key in changes and not cell.formula else cell
        for key, cell in risk.kept.items()
    }
    return replace(risk, **changes, kept=kept, originals={key: getattr(risk, key) for key in changes})


def shown_record(record: Record, texts: Translations, to_list: Collection[Address] = ()) -> Record:
    """With the grounds given for requirements, documents and checks. Only those `to_list` are listed."""
    if not texts.are_needed:
        return record
    sections = {name: dict(entries) for name, entries in record.sections.items()}
    for section in (REQUIREMENTS, DOCUMENTS, CHECKS):
        for key, entry in record.entries(section).items():
            fields = dict(entry.fields)
            for name in (name for name in PROSE[section] if name in fields):
                words = tr("{field} for {id}", field=field_label(section, name, None), id=key)
                place = TextPlace(f"{section}/{key}/{name}", words) if (section, key) in to_list else None
                fields[name] = texts.shown(fields[name], place)
            sections[section][key] = replace(entry, fields=fields)
    return replace(record, sections=sections)
