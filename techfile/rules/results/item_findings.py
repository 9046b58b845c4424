"""Runs one topic's rules on a list of items, and turns the outcome into statuses and findings."""

from collections.abc import Callable, Iterator
from dataclasses import field, replace
from functools import partial

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.truth import Mask, Needs, Rows, Truth, merge_needs
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.model.calculation import CalculationStep
from techfile.domain.model.findings import Finding, FindingColumn, Status, Step, Verdict
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.rules.engine.run import evaluate
from techfile.rules.engine.run_result import Refused
from techfile.rules.forms.base import Rule
from techfile.rules.forms.check import Check
from techfile.rules.language.schema import CALC
from techfile.rules.results.explanation import Explainer
from techfile.rules.results.pictures import pictures
from techfile.rules.ruleset import Evaluation, RuleSet

_UNMET: dict[str, tuple[Verdict, Status]] = {
    "fail": ("fail", "fail"),
    "note": ("note", "pass"),
    "open": ("unknown", "incomplete"),
    "refuse": ("fail", "invalid"),
    "unchecked": ("unknown", "pass"),
}


@frozen
class EvaluatedItems:
    table: ItemTable
    evaluation: Evaluation
    rows: Rows  # the row of the evaluation that stands for each item
    messages: list[str] = field(default_factory=list)
    owners: Rows | None = None  # in ascending order, the item of each row, where an item may take several

    def all_rows(self, item: int) -> range:
        """An item's rows in the evaluation, such as one for each of its fluids."""
        if self.owners is None:
            return range(item, item + 1)
        return range(*np.searchsorted(self.owners, [item, item + 1]).tolist())


def evaluate_items(listing: Listing, rules: RuleSet, topic: str) -> EvaluatedItems:
    """Derives all facts of the topic for each item, with its findings."""
    evaluation = evaluate(rules, listing.given, len(listing), _targets(rules, topic))
    return EvaluatedItems(_FindingsBuilder(evaluation, topic, listing).table(), evaluation, np.arange(len(listing)))


def _targets(rules: RuleSet, topic: str) -> list[str]:
    """The topic's inputs and results, and all that its rules give or its tables and pictures show."""
    declared = rules.declared
    names = [name for name, fact in declared.of(topic).items() if fact.required or name in declared.inputs]
    names += [name for rule in rules.rules if rule.topic == topic for name in rule.writes]
    names += [name for layout in declared.views if layout.topic == topic for name in layout.reads]
    if topic != CALC:
        names += [name for pack in declared.packs if pack.pack.topic == topic for name in pack.pack.pictures.numbers]
    return names


class _FindingsBuilder:
    def __init__(self, evaluation: Evaluation, topic: str, listing: Listing) -> None:
        self._evaluation, self._scope = evaluation, evaluation.scope
        self._topic, self._listing = topic, listing
        self._declared = evaluation.rules.declared
        self._explainer = Explainer(evaluation)
        self._checks = [rule for rule in evaluation.applied if isinstance(rule, Check) and rule.topic == topic]
        self._required = [name for name, fact in self._declared.of(topic).items() if fact.required]
        self._needs: list[Needs] = []

    def table(self) -> ItemTable:
        findings = [*self._listing.findings, *self._refusals(), *self._results(), *self._verdicts()]
        invalid = np.zeros(len(self._listing), bool)
        for finding in findings:
            invalid |= finding.rows & (finding.status == "invalid")
        # Nothing is concluded about an item whose inputs cannot be trusted.
        findings = [f if f.status == "invalid" else replace(f, rows=f.rows & ~invalid) for f in findings]
        missing = merge_needs(self._needs, ~invalid)
        columns = self._shown(invalid)
        views = [layout.view(self._scope) for layout in self._declared.views if layout.topic == self._topic]
        return ItemTable(
            subject=self._declared.subject(self._topic),
            listing=self._listing,
            facts={name: self._declared.facts[name] for name in columns},
            declared=self._declared.facts,
            inputs=self._declared.inputs,
            added=self._declared.added,
            columns=columns,
            findings=[finding for finding in findings if finding.rows.any()],
            missing={name: missing[name] for name in self._declared.facts if name in missing},
            assumptions=merge_needs(self._assumptions(), ~invalid),
            explain=lambda row: [] if invalid[row] else self._explain(list(columns), row),
            reason=lambda row: "" if invalid[row] else self._explainer.reason(row),
            groups=self._declared.groups.get(self._topic, {}),
            steps=lambda row: [] if invalid[row] else self._steps(row),
            draw=partial(pictures, self._evaluation, self._topic),
            views=[replace(view, rows=view.rows & ~invalid) for view in views if (view.rows & ~invalid).any()],
        )

    def _shown(self, invalid: Mask) -> dict[str, Column]:
        columns = {}
        for name, fact in self._declared.of(self._topic).items():
            if name not in self._scope.columns or fact.show == "never":
                continue
            column = self._scope[name]
            if name in self._evaluation.assumed:
                column = Column.constant(None, fact, len(column)).where(self._evaluation.assumed[name], column)
            elif name not in self._declared.inputs and invalid.any():
                column = Column.constant(None, fact, len(column)).where(invalid, column)
            if fact.show == "always" or column.present.any():
                columns[name] = column
        return dict(sorted(columns.items(), key=lambda entry: entry[0] not in self._declared.inputs))

    def _explain(self, shown: list[str], row: int) -> list[Step]:
        checked = [name for check in self._checks if self._scope[check.met].present[row] for name in check.reads]
        return self._explainer.steps([*shown, *checked], row)

    def _steps(self, row: int) -> list[CalculationStep]:
        from techfile.rules.results.item_steps import item_steps

        return item_steps(self._evaluation, self._topic, row)

    def _refusals(self) -> Iterator[FindingColumn]:
        for refused in self._evaluation.refused:
            yield FindingColumn("fail", refused.rows, partial(self._refusal, refused), "invalid")

    def _refusal(self, refused: Refused[Rule], row: int) -> Finding:
        facts, values = self._declared.facts, {name: self._scope[name].value(row) for name in refused.rule.reads}
        shown = listed(
            tr("{fact} is {value}", fact=facts[n].short, value=facts[n].words(value))
            for n, value in values.items()
            if value is not None and facts[n].type != "flag"
        )
        message = tr("{reason} Here {values}.", reason=refused.reason, values=shown)
        return Finding(refused.rule.id, "fail", message, refused.rule.source)

    def _results(self) -> Iterator[FindingColumn]:
        """A finding for each result that an item must have: how it was reached, or what it waits for."""
        for name in self._required:
            column = self._scope[name]
            self._needs.append(column.needs)
            if self._declared.facts[name].reason:
                yield FindingColumn("pass", column.present, partial(self._reached, name))
            yield FindingColumn(
                "unknown",
                column.unknown,
                partial(self._unknown, name),
                "incomplete",
                partial(self._explainer.needed, name),
            )

    def _reached(self, name: str, row: int) -> Finding:
        return Finding(name, "pass", self._explainer.reason(row), self._explainer.deciding_source(row))

    def _unknown(self, name: str, row: int) -> Finding:
        return Finding(
            name, "unknown", self._explainer.unknown(name, row), self._evaluation.rules.writers[name][0].source
        )

    def _verdicts(self) -> Iterator[FindingColumn]:
        for check in (check for check in self._checks if check.consequence in _UNMET):
            for finding in self._verdicts_of(check):
                yield replace(finding, rule=check.id, title=check.title, group=check.group)

    def _verdicts_of(self, check: Check) -> Iterator[FindingColumn]:
        met = self._scope[check.met]
        if met.is_void and not met.needs:
            return  # it applies to no item
        unmet = met.test(lambda value: not value)
        verdict, status = _UNMET[check.consequence]
        if check.consequence == "unchecked":
            # No input would get it checked, so it is also listed where it only may apply.
            unmet = Truth.certain(unmet.possible)
        yield FindingColumn(verdict, unmet.true, self._describer(check, verdict), status, self._checked(check))
        if check.reports_pass:
            yield FindingColumn("pass", met.test(bool).true, self._describer(check, "pass"))
        # A method's `open` check is one on whether the method holds at all, so it too must be made.
        is_required = check.consequence == "fail" or (check.consequence == "open" and self._topic == CALC)
        if unmet.needs and (is_required or check.optional):
            if not check.optional:
                self._needs.append(unmet.needs)
            status, needed = "pass" if check.optional else "incomplete", partial(self._explainer.needed, check.met)
            describe = partial(self._not_assessed, check)
            yield FindingColumn("unknown", unmet.unknown, describe, status, needed, lacks_inputs=True)

    def _describer(self, check: Check, verdict: Verdict) -> Callable[[int], Finding]:
        def describe(row: int) -> Finding:
            message, sides = check.message(verdict == "pass", self._scope, row), check.comparison(self._scope, row)
            return Finding(check.id, verdict, message, check.source, title=check.title, comparison=sides)

        return describe

    def _checked(self, check: Check) -> Callable[[int], list[str]]:
        """The first input that a check reads is the one that it is about."""
        inputs = [name for name in check.reads if name in self._declared.inputs]
        return lambda _: inputs[:1]

    def _not_assessed(self, check: Check, row: int) -> Finding:
        needed = listed(self._explainer.needed(check.met, row))
        message = tr("Not assessed: {title}. Give {inputs}.", title=check.title, inputs=needed)
        return Finding(check.id, "unknown", message, check.source, title=check.title)

    def _assumptions(self) -> Iterator[Needs]:
        for name, fact in self._declared.facts.items():
            if name in self._evaluation.relied_on:
                yield {fact.assumption: self._evaluation.relied_on[name]}
        for check in (check for check in self._checks if check.consequence == "assume"):
            rows = self._scope[check.met].test(lambda value: not value).true
            if rows.any():
                yield {check.message(False, self._scope, int(rows.argmax())): rows}
