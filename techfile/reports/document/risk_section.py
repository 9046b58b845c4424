"""The section on risks."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from techfile.domain.model.register.rating import Rating
from techfile.domain.model.register.risks import OriginCoverage, Register, Risk
from techfile.domain.phrases import capitalised, some_of
from techfile.reports.document.blocks import Block, Cell, facts, heading, paragraph, table, word
from techfile.reports.pictures.heat_maps import heat_map


def section(register: Register) -> Iterator[Block]:
    words = register.words
    yield heading(words["sheet.register"])
    yield paragraph(f"{register.state} {words['state.proposals']}", "warning" if register.draft else "good")
    yield heading(words["summary.limits"], 2)
    unstated = word(words["summary.not_stated"], "warning")
    yield from facts((words[f"limit.{key}"], text or unstated) for key, text in register.limits.items())
    yield heading(words["sheet.heat_maps"], 2)
    yield paragraph(f"{register.scale.title}. {register.scale.about}", "small")
    yield from (_heat_map(register, stage) for stage in ("initial", "residual"))
    yield heading(words["column.situation"], 2)
    headings = [words[f"column.{key}"] for key in ("situation", "initial", "measures", "residual")]
    yield from table(headings, (_row(register, risk) for risk in register.rows), [4.7, 1.5, 5.3, 1.75])
    yield heading(words["sheet.coverage"], 2)
    statuses = ("addressed", "ruled_out", "open")
    rows = []
    for group, members in groupby(register.coverage, lambda cover: cover.group):
        covers = list(members)
        rows.append([capitalised(group), *(_origins([c for c in covers if c.status == s]) for s in statuses)])
    lengths = [sum(len(row[place]) for row in rows) for place in (1, 2, 3)]
    widths = [1.7, *(1.8 + 6 * length / (sum(lengths) or 1) for length in lengths)]
    yield from table([words["column.group"], *(capitalised(words[f"cover.{s}"]) for s in statuses)], rows, widths)
    if register.duties:
        yield heading(words["sheet.requirements"], 2)
        headings = [words[f"column.{key}"] for key in ("requirement", "status", "rows")]
        lines = ([f"{d.id} {d.title}", words[f"duty.{d.status}"], some_of(d.rows, 8)] for d in register.duties)
        yield from table(headings, lines, [4.8, 2.4, 5.2])


def _origins(covers: Sequence[OriginCoverage]) -> str:
    """Those that are ruled out for the same reason share it."""
    named: dict[str, list[str]] = {}
    for cover in covers:
        named.setdefault(cover.reason if cover.status == "ruled_out" else "", []).append(cover.origin)
    return "\n".join("; ".join(origins) + f": {reason}" * bool(reason) for reason, origins in named.items())


def _heat_map(register: Register, stage: str) -> Block:
    found = heat_map(register, stage)
    rows = [
        [
            name,
            *(
                {"text": str(cell.risks or "·"), "note": cell.level, "tone": register.scale.tone(cell.level)}
                for cell in cells
            ),
        ]
        for name, cells in found.rows
    ]
    headings = [f"{capitalised(found.across)} →\n{capitalised(found.down)} ↓", *found.columns]
    return {"kind": "heat", "title": register.words[f"heat.{stage}"], "headings": headings, "rows": rows}


def _row(register: Register, risk: Risk) -> list[Cell]:
    words = register.words

    def rated(rating: Rating) -> Cell:
        factors = ", ".join(filter(None, rating.factors.values()))
        return {"text": register.level_words(rating.level), "tone": register.scale.tone(rating.level), "note": factors}

    plr = f" ({words['column.plr']} {risk.plr.level})" if risk.plr.level else ""
    steps = [
        f"{number}. {text}" for number, text in enumerate((risk.design, risk.safeguard, risk.information), 1) if text
    ]
    steps += [f"{words['column.safety_function']}: {risk.safety_function}{plr}"] * bool(risk.safety_function)
    stated = {key: getattr(risk, key) for key in ("accepted_by", "owner", "due", "reason", "comment", "review")}
    stated["missing"] = ", ".join(risk.missing)
    remarks = " ".join(f"{words[f'column.{key}']}: {text.removesuffix('.')}." for key, text in stated.items() if text)
    about = [risk.part, risk.because.removesuffix("."), risk.requirement]
    state = f"{capitalised(risk.status)}; {words[f'standing.{risk.standing}']}"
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
