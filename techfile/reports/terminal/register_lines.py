"""The risk register and machinery law on a terminal."""

from collections import Counter

from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.risks import Register, Risk
from techfile.domain.phrases import capitalised, counted, listed
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.summaries import fact_lines, tally_words

_MOST_ROWS = 200


def print_machinery(screen: Screen, table: ItemTable, register: Register) -> None:
    screen.heading(register.words["sheet.machinery"])
    screen.table(["", ""], fact_lines(table))
    rows = [(finding.verdict, f"{finding.text} ({finding.source})") for finding in table.item(0).findings]
    if rows:
        screen.table(["", ""], rows, toned=[0])


def print_register(screen: Screen, register: Register, explain: bool) -> None:
    words, risks = register.words, register.rows
    screen.heading(f"{counted(len(risks), 'risk')}   {tally_words(register.tally('initial'))}")
    headings = [words[f"column.{key}"] for key in ("id", "level", "situation")]
    rows = [(risk.id, register.level_words(risk.level), _situation(register, risk)) for risk in risks[:_MOST_ROWS]]
    if rows:
        tones = {register.level_words(level): register.scale.tone(level) for level in ("", *register.scale.levels)}
        screen.table(headings, rows, toned=[1], tones=tones)
    if risks[_MOST_ROWS:]:
        screen.line(f"{counted(len(risks) - _MOST_ROWS, 'more row')} in the workbook and the JSON.")
    screen.line(f"{register.scale.title}. {words['state.proposals'] if risks else words['summary.none']}")
    covers = Counter(words[f"cover.{cover.status}"] for cover in register.coverage)
    screen.line(f"{words['sheet.coverage']}   {tally_words(covers)}")
    screen.line(register.state, "bold")
    for risk in risks if explain else ():
        rated = listed(
            f"{register.scale.factors[name].label} {value}" for name, value in risk.initial.factors.items() if value
        )
        screen.line(f"{risk.id}: {risk.because.removesuffix('.')}. {capitalised(rated)}.", indent=2)
        screen.line(risk.source, "dim", indent=6)


def _situation(register: Register, risk: Risk) -> str:
    notes = [f"{register.words['column.missing']} {listed(risk.missing)}"] * bool(risk.missing)
    notes += [risk.status] * (not register.has_status(risk, "proposed"))
    notes += [register.words["standing.review"]] * (risk.standing == "review")
    return f"{risk.situation} ({'; '.join(notes)})" if notes else risk.situation
