"""Says which clauses of each code a run applied, so that nobody takes its verdict for one on the whole code."""

from collections.abc import Collection, Iterator
from functools import partial

from techfile.domain.facts.declaration import Source
from techfile.domain.facts.truth import any_row
from techfile.domain.language.citations import cited as shown
from techfile.domain.language.phrases import natural_order
from techfile.domain.reuse import SameObjects, is_reusing, reused
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect
from techfile.rules.ruleset import Evaluation, RuleSet

_OWN = "techfile"  # the source of rules that only keep the books


def applied_clauses(evaluation: Evaluation) -> list[str]:
    """Gives a sentence for each code, and a last one on what is not covered."""
    clauses: dict[str, set[str]] = {}
    for _, source in sources_used(evaluation, only_visible=True):
        if source.document != _OWN:
            clauses.setdefault(source.shown_title, set()).add(source.clause)
    in_order = {title: map(shown, sorted(found, key=natural_order)) for title, found in clauses.items()}
    sentences = [
        tr("Applied from {document}: {clauses}.", document=title, clauses="; ".join(found))
        for title, found in in_order.items()
    ]
    return [*sentences, tr("The rest of each code is not covered, and a pass says nothing about it.")]


def idle_rules(rules: RuleSet, topics: Collection[str]) -> set[str]:
    """The ids of the rules that only find that a subject's law has nothing to say, as the project has no such items.

    They run for every product, and so a conveyor's sources would name the law on pressure equipment.
    """
    cited: dict[str, set[str]] = {}
    for rule in rules.rules:
        if rule.topic in rules.declared.subjects:
            cited.setdefault(rule.source.document, set()).add(rule.topic)
    foreign = {document for document, subjects in cited.items() if subjects.isdisjoint(topics) and document != _OWN}
    return {
        rule.id
        for rule in rules.rules
        if rule.source.document in foreign
        and not isinstance(rule, Collect | Check)
        and all(fact.show == "never" for fact in rule.writes.values())
    }


def sources_used(evaluation: Evaluation, only_visible: bool = False) -> Iterator[tuple[Rule, Source]]:
    """Gives the source of each row that fired, in the order of the rules.

    With `only_visible`, a row counts only if it gave a verdict, or a fact that is shown.
    """
    for rule in evaluation.applied:
        if isinstance(rule, Check):
            names = [rule.met]
        else:
            names = [name for name, fact in rule.writes.items() if not (only_visible and fact.show == "never")]
        columns = list(map(evaluation.scope.columns.get, names))
        if all(column is None or column.applies_nowhere for column in columns):
            continue
        find = partial(_sources_of, evaluation, rule, names)
        sources = reused(("sources", rule, only_visible, SameObjects(columns)), find) if is_reusing() else find()
        yield from ((rule, source) for source in sources)


def _sources_of(evaluation: Evaluation, rule: Rule, names: list[str]) -> list[Source]:
    return list(map(rule.source_of, sorted({row for name in names for row in _rows_fired(evaluation, rule, name)})))


def _rows_fired(evaluation: Evaluation, rule: Rule, name: str) -> list[int]:
    if isinstance(rule, Collect):
        return [list(rule.writes).index(name)] if any_row(evaluation.scope[name].test(bool).possible) else []
    return [row for writer, row, _ in evaluation.decisions(name) if writer is rule]
