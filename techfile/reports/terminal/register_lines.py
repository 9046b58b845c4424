"""Prints the risk register and machinery law on a terminal."""

from collections import Counter

from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.item_text import fact_lines
from techfile.reports.wording.summaries import level_tally, tally_words
from techfile.reports.wording.tones import Toned, toned_keyword

_MOST_ROWS = 200


def print_machinery(screen: Screen, table: ItemTable, register: Register) -> None:
    screen.heading(register.words["sheet.machinery"])
    screen.table(["", ""], fact_lines(table))
    rows = [(toned_keyword(each.keyword), f"{each.text} ({each.source})") for each in table.item(0).findings]
    if rows:
        screen.table(["", ""], rows)


def print_register(screen: Screen, register: Register, explain: bool) -> None:
    words = register.words
    risks = [risk for risk in register.rows if not risk.question.strip()]
    total = tr_count("{count:,} risk", "{count:,} risks", len(register.rows))
    screen.heading(f"{total}   {level_tally(register, 'initial') if register.live else ''}")
    if risks:
        headings = [words[f"column.{key}"] for key in ("id", "level", "situation")]
        screen.table(headings, [_row(register, risk) for risk in risks[:_MOST_ROWS]])
    if len(risks) > _MOST_ROWS:
        screen.line(
            tr_count(
                "{count:,} more row in the workbook and the JSON.",
                "{count:,} more rows in the workbook and the JSON.",
                len(risks) - _MOST_ROWS,
            )
        )
    _print_likely(screen, register)
    _print_proofs(screen, register)
    if register.imported:
        from techfile.reports.terminal.imported_lines import print_imported

        print_imported(screen, register, register.imported)
    screen.line(f"{register.scale.title}. {words['state.proposals'] if register.rows else words['summary.none']}")
    covers = Counter(words[f"cover.{cover.status}"] for cover in register.coverage)
    screen.line(f"{words['sheet.coverage']}   {tally_words(covers)}")
    screen.line(register.state, "bold")
    if explain:
        for risk in register.rows:
            _explanation(screen, register, risk)


def _print_likely(screen: Screen, register: Register) -> None:
    """The rows that rest on a guess, and then their questions."""
    words = register.words
    if likely := [risk for risk in register.rows if risk.question.strip()]:
        screen.heading(tr_count("{count:,} likely risk, to confirm", "{count:,} likely risks, to confirm", len(likely)))
        headings = [words[f"column.{key}"] for key in ("id", "level", "situation")]
        screen.table(headings, [_row(register, risk) for risk in likely[:_MOST_ROWS]])
    if questions := register.open_questions:
        screen.heading(words["sheet.questions"])
        rows = [(question.id, f"{question.text} ({question.reason})") for question in questions[:_MOST_ROWS]]
        screen.table([words["column.id"], words["column.ask"]], rows)
        screen.line(words["to_do.questions"])
    if (kind := register.machine_kind) and not kind.stated:
        screen.line(
            tr("It was taken for this kind of machine: {kind}. 'machine_kind' can name another.", kind=kind.title)
        )


def _print_proofs(screen: Screen, register: Register) -> None:
    """The rows that name a calculation, and how many with a PLr name none."""
    words, keys = register.words, ("plr", "achieved_pl", "proof")
    if named := [risk for risk in register.live if risk.calculation.strip()][:_MOST_ROWS]:
        screen.heading(tr("Safety functions"))
        rows = [(risk.id, risk.calculation, *(str(register.computed(risk)[key]) for key in keys)) for risk in named]
        screen.table([words[f"column.{key}"] for key in ("id", "calculation", *keys)], rows)
    if register.draft and (unproved := register.with_proof("none")):
        screen.line(words["state.unproved"].format(count=len(unproved)))


def _row(register: Register, risk: Risk) -> tuple[str, str, str]:
    notes = []
    if risk.missing:
        notes.append(f"{register.words['column.missing']} {listed(risk.missing)}")
    if not register.has_status(risk, "proposed"):
        notes.append(register.status_label(risk))
    if risk.standing in ("review", "fails"):
        notes.append(register.words[f"standing.{risk.standing}"])
    if risk.old_rating:
        notes.append(f"{register.words['column.old_rating']}: {' '.join(risk.old_rating.split())}")
    level = Toned(register.level_label(risk.level), register.scale.tone(risk.level))
    return risk.id, level, f"{risk.situation} ({'; '.join(notes)})" if notes else risk.situation


def _explanation(screen: Screen, register: Register, risk: Risk) -> None:
    factors = register.scale.factors
    rated = listed(
        f"{factors[name].label} {register.scale.label(value, name)}"
        for name, value in risk.initial.factors.items()
        if value
    )
    screen.line(f"{risk.id}: {risk.because.removesuffix('.')}. {capitalised(rated)}.", indent=2)
    screen.line(risk.source, "dim", indent=6)
