"""Drafts the risk analysis, with one block for each hazard."""

from collections.abc import Iterator

from techfile.domain.language.choices import choice_labels, origin_label
from techfile.domain.language.citations import with_laws_named
from techfile.domain.language.notation import joined
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.register.rating import Rating
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, Cell, facts, heading, noted, paragraph, table
from techfile.reports.document.sections import risk_section
from techfile.reports.document.sections.item_section import assumptions
from techfile.reports.document.sections.paper_blocks import prompt
from techfile.reports.dossier.drafts.description import limits
from techfile.reports.dossier.drafts.wording import safety_function, sentence
from techfile.reports.dossier.material import Material
from techfile.reports.wording.summaries import level_tally

_REMARKS = ("accepted_by", "owner", "due", "reason", "comment", "review", "question", "old_rating")


def risk_analysis(material: Material) -> Iterator[Block]:
    register = material.register
    if not register.rows and "risk-analysis" not in material.documents:
        return
    words = register.words
    yield from _method(register)
    yield heading(words["summary.limits"])
    yield from limits(material)
    yield heading(tr("Overview"))
    yield from facts((words[f"summary.{stage}"], level_tally(register, stage)) for stage in ("initial", "residual"))
    yield from (block for block in risk_section.heat_map_blocks(register) if block["kind"] == "heat")
    yield from risk_section.questions(register)
    yield heading(tr("Hazards"), new_page=bool(register.live))
    by_part: dict[str, list[Risk]] = {}
    for risk in register.live:
        by_part.setdefault(risk.part or words["part.whole"], []).append(risk)
    for part, risks in by_part.items():
        yield heading(part, 2)
        for risk in risks:
            yield from _hazard(material, risk)
            yield from material.pictures_of_hazard(risk.id)
    if not by_part:
        yield prompt(tr("the hazards, with their risks and protective measures"))
    yield from _dismissed(material)
    yield heading(words["sheet.coverage"])
    yield from risk_section.coverage(register)
    yield from assumptions(tr("Assumed of the product"), material.assessment.part_assumptions)


def of_risk_analysis(material: Material, point: OpenPoint) -> bool:
    is_about_a_row = point.subject in (risk.id for risk in material.register.rows)
    return is_about_a_row or point.kind in ("risks", "origins", "limits", "conflict")


def _method(register: Register) -> Iterator[Block]:
    scale, words = register.scale, register.words
    yield heading(words["rating.method"])
    yield paragraph(f"{sentence(scale.title)} {scale.about}")
    factors = [
        (capitalised(fact.label), noted(joined(scale.label(word, name) for word in scale.words(name)), fact.help))
        for name, fact in scale.factors.items()
    ]
    sources = "\n".join(map(str, scale.sources))
    yield from facts(
        [*factors, (words["rating.levels"], joined(map(scale.label, scale.levels))), (words["column.source"], sources)]
    )
    yield paragraph(f"{words['state.proposals']} {words['rating.proposals']}")


def _hazard(material: Material, risk: Risk) -> Iterator[Block]:
    register, words = material.register, material.register.words
    yield heading(f"{risk.id}: {origin_label(risk.origin)}" if risk.origin else risk.id, 3)
    lines: dict[str, Cell] = {
        "situation": noted(risk.situation, risk.because and f"{words['column.because']}: {sentence(risk.because)}"),
        "consequence": sentence(risk.consequence),
        "phases": choice_labels(risk.phases),
        "exposed": choice_labels(risk.exposed),
        "initial": _rated(register, risk.initial),
        "design": risk.design,
        "safeguard": risk.safeguard,
        "information": risk.information,
        "safety_function": safety_function(register, risk),
        "residual": _rated(register, risk.residual),
        "requirement": with_laws_named(risk.requirement),
        "standards": ", ".join(risk.standards),
        "status": _standing(material, risk),
    }
    for block in facts((words[f"column.{key}"], cell) for key, cell in lines.items() if cell):
        yield block | {"together": True}


def _rated(register: Register, rating: Rating) -> Cell:
    named = (
        f"{register.scale.factors[name].label}: {register.scale.label(word, name)}"
        for name, word in rating.factors.items()
        if word
    )
    level, factors = capitalised(register.level_label(rating.level)), joined(named)
    return {"text": f"{level} ({factors})" if factors else level, "tone": register.scale.tone(rating.level)}


def _standing(material: Material, risk: Risk) -> Cell:
    words, missing = material.register.words, material.labels_of(risk.missing)
    stated = {key: getattr(risk, key) for key in _REMARKS} | {"missing": missing, "source": risk.source}
    remarks = "\n".join(f"{words[f'column.{key}']}: {text}" for key, text in stated.items() if text)
    state = "; ".join(
        filter(None, [capitalised(material.register.status_label(risk)), words[f"standing.{risk.standing}"]])
    )
    return {"text": state, "note": remarks} | ({} if risk.standing == "closed" else {"tone": "warning"})


def _dismissed(material: Material) -> Iterator[Block]:
    register = material.register
    if dismissed := [risk for risk in register.rows if register.has_status(risk, "dismissed")]:
        yield heading(tr("Hazards that were dismissed"))
        headings = [register.words[f"column.{key}"] for key in ("id", "situation", "status")]
        rows = ([risk.id, risk.situation, _standing(material, risk)] for risk in dismissed)
        yield from table(headings, rows, [2.4, 5, 5])
