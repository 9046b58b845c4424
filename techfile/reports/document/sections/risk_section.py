"""Makes the section on risks. Its words come from the packs, as the register's own do."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from techfile.domain.language.choices import choice_label, origin_label
from techfile.domain.language.citations import with_laws_named
from techfile.domain.language.notation import joined
from techfile.domain.language.phrases import capitalised, some_of
from techfile.domain.model.register.coverage import EssentialRequirement, OriginCoverage
from techfile.domain.model.register.rating import Rating
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, Cell, coloured, facts, heading, noted, paragraph, table, with_role
from techfile.reports.pictures.heat_maps import HeatCell, HeatMap, heat_maps
from techfile.reports.wording.decisions import duty_standings
from techfile.reports.wording.papers import pointer_lines
from techfile.reports.wording.tones import Toned


def section(register: Register) -> Iterator[Block]:
    words = register.words
    yield from with_role("register_state", heading(words["sheet.register"]))
    yield paragraph(f"{register.state} {words['state.proposals']}", "warning" if register.draft else "good")
    yield heading(words["summary.limits"], 2)
    unstated = coloured(Toned(words["summary.not_stated"], "warning"))
    yield from facts((words[f"limit.{key}"], text or unstated) for key, text in register.limits.items())
    yield heading(words["sheet.heat_maps"], 2)
    yield from heat_map_blocks(register)
    yield from questions(register)
    yield from with_role("register_rows", heading(words["column.situation"], 2))
    headings = [words[f"column.{key}"] for key in ("situation", "initial", "measures", "residual")]
    yield from table(headings, (_row(register, risk) for risk in register.rows), [4.7, 1.5, 5.3, 1.75])
    yield heading(words["sheet.coverage"], 2)
    yield from coverage(register)
    if register.duties:
        yield heading(words["sheet.requirements"], 2)
        headings = [words[f"column.{key}"] for key in ("requirement", "status")] + [
            tr("Rows, and what else to look at")
        ]
        standings = duty_standings(register)
        lines = (_duty(register, duty, standing) for duty, standing in zip(register.duties, standings, strict=True))
        yield from table(headings, lines, [4.2, 3.6, 4.6])


def heat_map_blocks(register: Register) -> Iterator[Block]:
    yield paragraph(f"{register.scale.title}. {register.scale.about}", "small")
    yield from (_heat_map(register, title, found) for title, _, found in heat_maps(register))


def _duty(register: Register, duty: EssentialRequirement, standing: Toned) -> list[Cell]:
    found, decision = register.words[f"duty.{duty.status}"], duty.decision
    if decision is None:
        status = noted(found, standing if duty.rows else "")
    else:
        status = noted(standing, "; ".join(filter(None, [decision.reason, decision.reference, decision.review])))
    return [f"{duty.id} {duty.title}", status, noted(some_of(duty.rows, 8), pointer_lines(duty.pointers))]


def questions(register: Register) -> Iterator[Block]:
    """What is still to be answered, and what was answered outside the project file."""
    words = register.words
    if shown := register.questions_to_show:
        yield heading(words["sheet.questions"], 2)
        headings = [words[f"column.{key}"] for key in ("part", "ask", "why_asked", "answer")]
        rows = ([q.part_name, q.text, q.reason, words[f"answer.{q.answer}"] if q.answer else ""] for q in shown)
        yield from table(headings, rows, [2.4, 5.0, 4.4, 1.2])


def _ended(text: str) -> str:
    return text if text.endswith((".", "?")) else f"{text}."


def coverage(register: Register) -> list[Block]:
    """A row for each group of hazards, and a column for each status of its origins."""
    words, statuses = register.words, ("addressed", "ruled_out", "open")
    rows = []
    for group, members in groupby(register.coverage, lambda cover: cover.group):
        covers = list(members)
        cells = [_origins([cover for cover in covers if cover.status == status]) for status in statuses]
        rows.append([capitalised(choice_label(group)), *cells])
    lengths = [sum(len(row[place]) for row in rows) for place in (1, 2, 3)]
    widths = [1.7, *(1.8 + 6 * length / (sum(lengths) or 1) for length in lengths)]
    headings = [words["column.group"], *(capitalised(words[f"cover.{status}"]) for status in statuses)]
    return table(headings, rows, widths)


def _origins(covers: Sequence[OriginCoverage]) -> str:
    """The names of the origins. Those that are ruled out for the same reason share it."""
    by_reason: dict[str, list[str]] = {}
    for cover in covers:
        by_reason.setdefault(cover.reason if cover.status == "ruled_out" else "", []).append(origin_label(cover.origin))
    return "\n".join("; ".join(origins) + (f": {reason}" if reason else "") for reason, origins in by_reason.items())


def _heat_map(register: Register, title: str, found: HeatMap) -> Block:
    def cell(counted: HeatCell) -> Cell:
        return {
            "text": str(counted.risks or "·"),
            "note": register.scale.label(counted.level),
            "tone": register.scale.tone(counted.level),
        }

    rows = [[label, *map(cell, cells)] for label, (_, cells) in zip(found.row_labels, found.rows, strict=True)]
    headings = [f"{capitalised(found.across)} →\n{capitalised(found.down)} ↓", *found.column_labels]
    return {"kind": "heat", "title": title, "headings": headings, "rows": rows}


def _row(register: Register, risk: Risk) -> list[Cell]:
    words = register.words

    def rated(rating: Rating) -> Cell:
        factors = joined(register.scale.label(word, name) for name, word in rating.factors.items() if word)
        return {"text": register.level_label(rating.level), "tone": register.scale.tone(rating.level), "note": factors}

    plr = f" ({words['column.plr']} {risk.plr.level})" if risk.plr.level else ""
    steps = [
        f"{number}. {text}" for number, text in enumerate((risk.design, risk.safeguard, risk.information), 1) if text
    ]
    if risk.safety_function:
        steps.append(f"{words['column.safety_function']}: {risk.safety_function}{plr}")
    if risk.proof:
        steps.append(register.on_proof(risk))
    if risk.standards:
        steps.append(f"{words['column.standards']}: {', '.join(risk.standards)}")
    stated = {
        key: getattr(risk, key) for key in ("accepted_by", "owner", "due", "reason", "comment", "review", "question")
    }
    stated["old_rating"] = " ".join(risk.old_rating.split())
    stated["missing"] = ", ".join(risk.missing)
    remarks = " ".join(f"{words[f'column.{key}']}: {_ended(text)}" for key, text in stated.items() if text)
    about = [risk.part, risk.because.removesuffix("."), with_laws_named(risk.requirement)]
    state = f"{capitalised(register.status_label(risk))}; {words[f'standing.{risk.standing}']}"
    return [
        {
            "lead": risk.id,
            "text": f"{risk.situation} {capitalised(risk.consequence)}.",
            "note": ". ".join(filter(None, about)),
        },
        rated(risk.initial),
        {"lead": state, "text": "\n".join(steps), "note": remarks},
        rated(risk.residual),
    ]
