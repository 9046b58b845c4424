"""A rule of any form as lines and tables of text, with its cells as the pack writes them."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from techfile.domain.facts.declaration import Source
from techfile.domain.phrases import capitalised
from techfile.domain.units.conversion import show_unit
from techfile.rules.forms.aggregate import Aggregate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue, Curve
from techfile.rules.forms.routine import Routine
from techfile.rules.forms.rows import OverRows
from techfile.rules.forms.search import Search
from techfile.rules.forms.table import Collect, RowRule, Table
from techfile.rules.language.context import OUTPUT_MARK
from techfile.rules.library import Entry

MARKS = ("unverified", "secondary", "primary")  # from the weakest
_BETWEEN = {"linear": "interpolated", "next_up": "the next point up", "next_down": "the next point down"}
_UNMET = {
    "fail": "fails",
    "note": "a note",
    "open": "left open",
    "refuse": "refused",
    "assume": "an assumption",
    "unchecked": "listed as not assessed",
}
_FORMS: list[tuple[type[Rule], str]] = [
    (Collect, "collect table"),
    (Table, "table"),
    (Curve, "look-up by number"),
    (Catalogue, "look-up by name"),
    (Check, "check"),
    (Routine, "routine"),
]


@dataclass(frozen=True)
class Line:
    cells: list[str]
    source: Source


@dataclass(frozen=True)
class RuleText:
    id: str
    title: str
    form: str
    topic: str
    when: str
    valid_from: date | None
    valid_to: date | None
    source: Source
    mark: str  # the weakest among its lines
    replaces_shipped: bool
    details: list[tuple[str, str]]  # what holds for all its lines
    headings: list[str]
    lines: list[Line]

    @property
    def dates(self) -> str:
        start, end = (
            f"{word} {day}" if day else "" for word, day in (("from", self.valid_from), ("to", self.valid_to))
        )
        return f"{start} {end}".strip()


def rule_text(entry: Entry) -> RuleText:
    rule, written = entry.rule, entry.rule.context.written
    headings, lines = _table(entry, written)
    return RuleText(
        id=entry.id,
        title=rule.title,
        form=next((words for form, words in _FORMS if isinstance(rule, form)), "formula"),
        topic=rule.topic,
        when=" and ".join(filter(None, map(_condition, (rule.context.pack.when, written.get("when"))))),
        valid_from=None if rule.valid_from == date.min else rule.valid_from,
        valid_to=None if rule.valid_to == date.max else rule.valid_to,
        source=rule.source,
        mark=min((source.checked for source in entry.sources), key=MARKS.index),
        replaces_shipped=entry.replaces_shipped,
        details=[(label, text) for label, text in _details(entry, written) if text],
        headings=headings,
        lines=lines,
    )


def cell_text(cell: Any) -> str:
    return ", ".join(map(cell_text, cell)) or "none" if isinstance(cell, list | tuple) else " ".join(str(cell).split())


def _condition(when: Any) -> str:
    if isinstance(when, dict):
        return " and ".join(f"{name}: {cell_text(cell)}" for name, cell in when.items())
    return cell_text(when or "")


def _named(rule: Rule, name: str) -> str:
    unit = show_unit(rule.context.facts[name].unit)
    return f"{name} ({unit})" if unit else name


def _table(entry: Entry, written: dict[str, Any]) -> tuple[list[str], list[Line]]:
    rule = entry.rule
    if isinstance(rule, RowRule) and written.get("rows"):
        places = [i for i, heading in enumerate(written["columns"]) if heading not in ("clause", "checked")]
        headings = [_heading(rule, written["columns"][i]) for i in places]
        rows = zip(written["rows"], rule.rows, strict=True)
        return headings, [Line([cell_text(cells[i]) for i in places], row.source) for cells, row in rows]
    if isinstance(rule, RowRule):
        outputs = ([_named(rule, name), cell_text(cell)] for name, cell in written["then"].items())
        return ["Gives", "Value"], [Line(cells, rule.source) for cells in outputs]
    if isinstance(rule, Curve):
        headings = [_heading(rule, f"-> {name}") for name in rule.writes]
        headings.insert(len(headings) if rule.key_last else 0, _named(rule, rule.key))
        return headings, [Line(list(map(cell_text, point)), rule.source) for point in written["points"]]
    if isinstance(rule, Catalogue):
        headings = [rule.key, *(_heading(rule, f"-> {name}") for name in rule.writes)]
        return headings, [
            Line(["; ".join(each["names"]), *(cell_text(each["facts"].get(name, "")) for name in rule.writes)], source)
            for each, source in zip(written["entries"], rule.sources, strict=True)
        ]
    if isinstance(rule, Check):
        return ["Requires", "If not"], [Line([_requirement(rule, written), _UNMET[rule.consequence]], rule.source)]
    formulas = ([_named(each, name), _formula(each, written)] for each in entry.rules for name in each.writes)
    return ["Gives", "Formula"], [Line(cells, rule.source) for cells in formulas]


def _heading(rule: Rule, heading: str) -> str:
    if heading == "why":
        return heading
    return ("→ " if OUTPUT_MARK.match(heading) else "") + _named(rule, OUTPUT_MARK.sub("", heading))


def _requirement(rule: Check, written: dict[str, Any]) -> str:
    if rule.demand not in rule.writes:
        return _condition(written.get("require")) or "nothing: it is said wherever the rule applies"
    unit = show_unit(rule.writes[rule.demand].unit)
    return f"{cell_text(written['demand'])} {rule.sign} {cell_text(written['limit'])}" + f" (in {unit})" * bool(unit)


def _formula(rule: Rule, written: dict[str, Any]) -> str:
    if isinstance(rule, Formula):
        supposed = ", ".join(f"{name}: {cell_text(value)}" for name, value in written.get("supposing", {}).items())
        return f"= {cell_text(rule.formula.text)}" + f", supposing {supposed}" * bool(supposed)
    if isinstance(rule, OverRows):
        rows = f"{written['counting']} from 1 to {rule.over}" if written.get("counting") else f"the rows of {rule.over}"
        if written.get("formula"):
            return f"the {written.get('take', 'sum')} of {cell_text(written['formula'])}, over {rows}"
        return f"a table of {', '.join(rule.fact.columns)}, over {rows}"
    if isinstance(rule, Search):
        return f"the highest {rule.varied} at which surely {_condition(written['such_that'])}"
    if isinstance(rule, Aggregate):
        items = "other items" if rule.without_own else "items"
        return f"the highest {rule.of} among the {items} with the same {rule.per}"
    return f"{written['routine']}({', '.join(rule.also_reads)})"


def _details(entry: Entry, written: dict[str, Any]) -> Iterator[tuple[str, str]]:
    rule = entry.rule
    if isinstance(rule, Table) and len(rule.rows) > 1:
        yield "Hit", "one row matches" if rule.unique else "the first row that matches"
    if isinstance(rule, Collect):
        yield "Hit", f"each row that matches adds a record to {rule.into}"
    if isinstance(rule, RowRule) and written.get("rows"):
        yield from ((f"→ {_named(rule, name)}", cell_text(cell)) for name, cell in written.get("then", {}).items())
    for gap in written.get("gaps", ()):
        yield "Refused on purpose", f"{_condition(gap['when'])}. {cell_text(gap['why'])}"
    if isinstance(rule, Curve):
        yield "Between points", _BETWEEN[rule.between]
        for end in ("below", "above"):
            formulas = (
                f"{name} = {cell_text(text)}" for name, text in zip(rule.writes, written.get(end, ()), strict=False)
            )
            yield f"{capitalised(end)} the points", "; ".join(formulas) or "refused"
    if isinstance(rule, Catalogue):
        yield "Another name", "gives no value" if written.get("unlisted") == "none" else "refused"
    if isinstance(rule, Check):
        yield "If not met", cell_text(written[rule.consequence])
        yield "If met", cell_text(written.get("pass", ""))
        yield "If an input is absent", "listed as not assessed" * rule.optional
        yield from ((f"Its {key} goes to", written.get(key, "")) for key in ("verdict", "utilisation"))
    yield "Why", cell_text(written.get("why", ""))
    yield "Facts", "; ".join(_legend(entry))


def _legend(entry: Entry) -> Iterator[str]:
    """The fields of a record explain themselves."""
    facts, rules = entry.rule.context.facts, entry.rules
    names = [name for rule in rules for name in (*rule.reads, *rule.writes) if name in facts]
    yield from (f"{_named(entry.rule, name)}: {facts[name].label}" for name in dict.fromkeys(names))
