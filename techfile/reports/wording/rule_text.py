"""Puts a rule of any form into lines and tables of text, with its cells as the pack writes them."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from techfile.domain.facts.declaration import Source
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr, translatable
from techfile.domain.units.conversion import show_unit
from techfile.rules.forms.aggregate import Aggregate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue, Curve
from techfile.rules.forms.routine import Routine
from techfile.rules.forms.rows import OverRows
from techfile.rules.forms.search import Search
from techfile.rules.forms.sizing import Sizing
from techfile.rules.forms.table import Collect, RowRule, Table
from techfile.rules.language.context import OUTPUT_MARK
from techfile.rules.library import Entry

MARKS = ("unverified", "secondary", "primary")  # from the weakest
_BETWEEN = {
    "linear": translatable("interpolated"),
    "next_up": translatable("the next point up"),
    "next_down": translatable("the next point down"),
}
_UNMET = {
    "fail": translatable("fails"),
    "note": translatable("a note"),
    "open": translatable("left open"),
    "refuse": translatable("refused"),
    "assume": translatable("an assumption"),
    "unchecked": translatable("listed as not assessed"),
}
_AND = " and "  # not translated: conditions are shown as a pack writes them
_FORMS: list[tuple[type[Rule], str]] = [
    (Collect, translatable("collect table")),
    (Table, translatable("table")),
    (Curve, translatable("look-up by number")),
    (Catalogue, translatable("look-up by name")),
    (Check, translatable("check")),
    (Routine, translatable("routine")),
]


@frozen
class RuleLine:
    cells: list[str]
    source: Source


@frozen
class RuleText:
    id: str
    title: str
    form: str  # a key, in English
    topic: str
    when: str
    valid_from: date | None
    valid_to: date | None
    source: Source
    mark: str  # the weakest among its lines
    replaces_shipped: bool
    details: list[tuple[str, str]]  # what holds for all its lines
    headings: list[str]
    lines: list[RuleLine]

    @property
    def dates(self) -> str:
        """When it is in force, or nothing if it always is."""
        if self.valid_from and self.valid_to:
            return tr("from {start} to {end}", start=self.valid_from, end=self.valid_to)
        if self.valid_from:
            return tr("from {start}", start=self.valid_from)
        return tr("to {end}", end=self.valid_to) if self.valid_to else ""

    @property
    def form_label(self) -> str:
        return tr(self.form)

    @property
    def replacement_note(self) -> str:
        return tr("replaces a shipped rule") if self.replaces_shipped else ""


def rule_text(entry: Entry) -> RuleText:
    rule, written = entry.rule, entry.rule.context.written
    headings, lines = _table(entry, written)
    return RuleText(
        id=entry.id,
        title=rule.title,
        form=_form(rule),
        topic=rule.topic,
        when=_AND.join(filter(None, map(_condition, (rule.context.pack.when, written.get("when"))))),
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
    """A cell of a pack on one line. An empty list is the packs' own word for nothing."""
    if isinstance(cell, list | tuple):
        return ", ".join(map(cell_text, cell)) or "none"
    return " ".join(str(cell).split())


def _form(rule: Rule) -> str:
    for form, name in _FORMS:
        if isinstance(rule, form):
            return name
    return translatable("formula")


def _condition(when: Any) -> str:
    if isinstance(when, dict):
        return _AND.join(f"{name}: {cell_text(cell)}" for name, cell in when.items())
    return cell_text(when or "")


def _named(rule: Rule, name: str) -> str:
    unit = show_unit(rule.context.facts[name].unit)
    return f"{name} ({unit})" if unit else name


def _table(entry: Entry, written: dict[str, Any]) -> tuple[list[str], list[RuleLine]]:
    rule = entry.rule
    if isinstance(rule, RowRule) and written.get("rows"):
        places = [i for i, heading in enumerate(written["columns"]) if heading not in ("clause", "checked")]
        headings = [_heading(rule, written["columns"][i]) for i in places]
        rows = zip(written["rows"], rule.rows, strict=True)
        return headings, [RuleLine([cell_text(cells[i]) for i in places], row.source) for cells, row in rows]
    if isinstance(rule, RowRule):
        outputs = ([_named(rule, name), cell_text(cell)] for name, cell in written["then"].items())
        return [tr("Gives"), tr("Value")], [RuleLine(cells, rule.source) for cells in outputs]
    if isinstance(rule, Curve):
        headings = [_heading(rule, f"-> {name}") for name in rule.writes]
        headings.insert(len(headings) if rule.key_last else 0, _named(rule, rule.key))
        return headings, [RuleLine(list(map(cell_text, point)), rule.source) for point in written["points"]]
    if isinstance(rule, Catalogue):
        headings = [rule.key, *(_heading(rule, f"-> {name}") for name in rule.writes)]
        return headings, [
            RuleLine(
                ["; ".join(each["names"]), *(cell_text(each["facts"].get(name, "")) for name in rule.writes)], source
            )
            for each, source in zip(written["entries"], rule.sources, strict=True)
        ]
    if isinstance(rule, Check):
        cells = [_requirement(rule, written), tr(_UNMET["unchecked" if rule.asks_for else rule.consequence])]
        return [tr("Requires"), tr("If not")], [RuleLine(cells, rule.source)]
    formulas = ([_named(each, name), _formula(each, written)] for each in entry.rules for name in each.writes)
    return [tr("Gives"), tr("Formula")], [RuleLine(cells, rule.source) for cells in formulas]


def _heading(rule: Rule, heading: str) -> str:
    if heading == "why":
        return heading
    return ("→ " if OUTPUT_MARK.match(heading) else "") + _named(rule, OUTPUT_MARK.sub("", heading))


def _requirement(rule: Check, written: dict[str, Any]) -> str:
    if rule.asks_for:
        return tr("the inputs {names}", names=", ".join(rule.asks_for))
    if rule.demand not in rule.writes:
        return _condition(written.get("require")) or tr("nothing: it is said wherever the rule applies")
    comparison = f"{cell_text(written['demand'])} {rule.sign} {cell_text(written['limit'])}"
    unit = show_unit(rule.writes[rule.demand].unit)
    compared = tr("{comparison} (in {unit})", comparison=comparison, unit=unit) if unit else comparison
    return "; ".join(filter(None, [compared, _condition(written.get("require"))]))


def _formula(rule: Rule, written: dict[str, Any]) -> str:
    if isinstance(rule, Formula):
        formula = f"= {cell_text(rule.formula.text)}"
        supposed = ", ".join(f"{name}: {cell_text(value)}" for name, value in written.get("supposing", {}).items())
        return tr("{formula}, supposing {values}", formula=formula, values=supposed) if supposed else formula
    if isinstance(rule, OverRows):
        return _over_rows(rule, written)
    if isinstance(rule, Search):
        condition = _condition(written["such_that"])
        return tr("the highest {fact} at which surely {condition}", fact=rule.varied, condition=condition)
    if isinstance(rule, Sizing):
        return tr("the lowest {fact} at which {condition}", fact=rule.varied, condition=rule.goal.text)
    if isinstance(rule, Aggregate) and rule.without_own:
        return tr("the highest {fact} among the other items with the same {group}", fact=rule.of, group=rule.per)
    if isinstance(rule, Aggregate):
        return tr("the highest {fact} among the items with the same {group}", fact=rule.of, group=rule.per)
    return f"{written['routine']}({', '.join(rule.also_reads)})"


def _over_rows(rule: OverRows, written: dict[str, Any]) -> str:
    counter = written.get("counting")
    if written.get("formula"):
        places = {"function": written.get("take", "sum"), "formula": cell_text(written["formula"])}
        if counter:
            return tr(
                "the {function} of {formula}, over {counter} from 1 to {last}",
                counter=counter,
                last=rule.over,
                **places,
            )
        return tr("the {function} of {formula}, over the rows of {table}", table=rule.over, **places)
    columns = ", ".join(rule.fact.columns)
    if counter:
        return tr(
            "a table of {columns}, over {counter} from 1 to {last}", columns=columns, counter=counter, last=rule.over
        )
    return tr("a table of {columns}, over the rows of {table}", columns=columns, table=rule.over)


def _details(entry: Entry, written: dict[str, Any]) -> Iterator[tuple[str, str]]:
    rule = entry.rule
    if isinstance(rule, Table) and len(rule.rows) > 1:
        yield tr("Hit"), tr("one row matches") if rule.unique else tr("the first row that matches")
    if isinstance(rule, Collect):
        yield tr("Hit"), tr("each row that matches adds a record to {collection}", collection=rule.into)
    if isinstance(rule, RowRule) and written.get("rows"):
        yield from ((f"→ {_named(rule, name)}", cell_text(cell)) for name, cell in written.get("then", {}).items())
    for gap in written.get("gaps", ()):
        yield tr("Refused on purpose"), f"{_condition(gap['when'])}. {cell_text(gap['why'])}"
    if isinstance(rule, Curve):
        yield tr("Between points"), tr(_BETWEEN[rule.between])
        for end, label in (("below", tr("Below the points")), ("above", tr("Above the points"))):
            formulas = zip(rule.writes, written.get(end, ()), strict=False)
            yield label, "; ".join(f"{name} = {cell_text(text)}" for name, text in formulas) or tr("refused")
    if isinstance(rule, Catalogue):
        yield tr("Another name"), tr("gives no value") if written.get("unlisted") == "none" else tr("refused")
    if isinstance(rule, Check):
        yield tr("If not met"), cell_text(written.get(rule.consequence, ""))
        yield tr("If met"), cell_text(written.get("pass", ""))
        if rule.optional:
            yield tr("If an input is absent"), tr("listed as not assessed")
        yield tr("Its verdict goes to"), written.get("verdict", "")
        yield tr("Its utilisation goes to"), written.get("utilisation", "")
    yield tr("Why"), cell_text(written.get("why", ""))
    yield tr("Facts"), "; ".join(_legend(entry))


def _legend(entry: Entry) -> Iterator[str]:
    """The label of each fact that the rule reads or writes. The fields of a record need none."""
    facts, rules = entry.rule.context.facts, entry.rules
    names = [name for rule in rules for name in (*rule.reads, *rule.writes) if name in facts]
    yield from (f"{_named(entry.rule, name)}: {facts[name].label}" for name in dict.fromkeys(names))
