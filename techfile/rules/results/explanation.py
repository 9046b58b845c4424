"""Explains in words how one item got its results."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from techfile.domain.facts.declaration import Source
from techfile.domain.facts.truth import Mask
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.findings import Step
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import Table
from techfile.rules.ruleset import Evaluation


class Explainer:
    """Reads the trace of an evaluation. In its methods, `row` is the item's row there."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._scope = evaluation.scope
        self._declared = evaluation.rules.declared
        self._needs_in_order: dict[str, list[str]] = {}

    @cached_property
    def derived(self) -> list[str]:
        """The derived facts, in the order in which they were complete."""
        written = [name for rule in reversed(self._evaluation.applied) for name in reversed(rule.writes)]
        return [name for name in reversed(dict.fromkeys(written)) if name in self._declared.facts]

    def origins(self, names: Iterable[str], row: int) -> dict[str, tuple[Rule, int] | None]:
        """These facts and all that decided them, each with the rule and row that gave it, if any did."""
        origins: dict[str, tuple[Rule, int] | None] = {}
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) not in origins and name in self._scope.columns:
                origins[name] = origin = self._origin(name, row)
                if origin:
                    rule, fired = origin
                    waiting += rule.deciding_facts(name, fired)
                else:
                    waiting += self._known_upstream(name, row)
        return origins

    def steps(self, names: Iterable[str], row: int) -> list[Step]:
        """How these facts came about, from the inputs on."""
        origins = self.origins(names, row)
        steps = self._inputs([name for name, origin in origins.items() if origin is None], row)
        for name in self.derived:
            if name in origins and (step := self._step(name, origins[name], row)):
                # Facts that one row gave for the same reason are stated together.
                if steps and step.rule and replace(steps[-1], statement=step.statement) == step:
                    step = replace(step, statement=f"{steps.pop().statement}. {step.statement}")
                steps.append(step)
        return steps

    def reason(self, row: int) -> str:
        """The few steps that the pack marks as the reason, in one paragraph."""
        return " ".join(dict.fromkeys(text for text, _ in self._reasons(row)))

    def deciding_source(self, row: int) -> Source | None:
        sources = [source for _, source in self._reasons(row)]
        return sources[-1] if sources else None

    @cached_property
    def _marked(self) -> dict[str, Mask]:
        """The facts that are marked as reasons, each with the items whose required results rest on it."""
        facts, size = self._declared.facts, self._scope.size
        reached = {name: np.ones(size, bool) for name in self.derived if facts[name].required}
        for name in reversed(self.derived):
            if name not in reached:
                continue
            decided = reached[name] & ~self._evaluation.resolved_by_cases.get(name, np.zeros(size, bool))
            for rule, fired, rows in self._evaluation.decisions(name):
                for used in rule.deciding_facts(name, fired):
                    reached[used] = reached.get(used, False) | (rows & decided)
        return {name: reached[name] for name in self.derived if name in reached and facts[name].reason}

    def _reasons(self, row: int) -> Iterator[tuple[str, Source]]:
        for name, rows in self._marked.items():
            if not rows[row]:
                continue
            if self._is_resolved_by_cases(name, row):
                statement, inputs = self._statement(name, row), self._inputs_tried(name, row)
                text = tr("{statement}, whatever {inputs} may be.", statement=statement, inputs=inputs)
                yield text, self._source_of(name)
            elif origin := self._origin(name, row):
                rule, fired = origin
                if why := rule.why_text(fired, self._scope, row):
                    yield why, rule.source_of(fired)

    def _is_resolved_by_cases(self, name: str, row: int) -> bool:
        return name in self._evaluation.resolved_by_cases and bool(self._evaluation.resolved_by_cases[name][row])

    def _source_of(self, name: str) -> Source:
        return self._evaluation.rules.writers[name][0].source

    def _origin(self, name: str, row: int) -> tuple[Rule, int] | None:
        if self._scope[name].value(row) is None or self._is_resolved_by_cases(name, row):
            return None
        return self._evaluation.origin(name, row)

    def _known_upstream(self, name: str, row: int) -> Iterable[str]:
        """What is still worth showing behind a fact that no single rule decided."""
        fact = self._declared.facts.get(name)
        if fact is None or not (self._scope[name].unknown[row] or self._is_resolved_by_cases(name, row)):
            return ()
        return fact.settle or [read for rule in self._evaluation.rules.writers.get(name, ()) for read in rule.reads]

    def _inputs(self, names: list[str], row: int) -> list[Step]:
        given, assumed = [], self._evaluation.assumed
        for name, fact in self._declared.facts.items():
            if name in names and name in self._declared.inputs:
                value = self._scope[name].value(row)
                if value is not None and not (name in assumed and assumed[name][row]):
                    given.append(f"{fact.short} {fact.words(value)}")
        return [Step(tr("Given: {values}", values=", ".join(given)))] if given else []

    def _statement(self, name: str, row: int) -> str:
        fact = self._declared.facts[name]
        return f"{capitalised(fact.label)}: {fact.words(self._scope[name].value(row))}"

    def _inputs_tried(self, name: str, row: int) -> str:
        """The missing inputs that turned out to make no difference to the fact."""
        waited = self._evaluation.waited_for[name]
        return listed(need for need in self._declared.facts if need in waited and waited[need][row])

    def _step(self, name: str, origin: tuple[Rule, int] | None, row: int) -> Step | None:
        fact = self._declared.facts[name]
        if self._is_resolved_by_cases(name, row):
            working = tr("the rules give this whatever {inputs} may be", inputs=self._inputs_tried(name, row))
            return Step(self._statement(name, row), working, source=self._source_of(name))
        if origin is None:
            if fact.required and self._scope[name].unknown[row]:
                return Step(self.unknown(name, row).removesuffix("."), source=self._source_of(name))
            return None
        rule, fired = origin
        if fact.shown_in == "data" or (fact.show == "never" and rule.only_copies(name, fired)):
            return None
        where = rule.id
        if isinstance(rule, Table) and len(rule.rows) > 1:
            where = tr("{rule}, row {row}", rule=rule.id, row=fired + 1)
        why = rule.why_text(fired, self._scope, row)
        # A sentence that is written to be the reason holds the numbers itself.
        working = "" if why and fact.reason else rule.derivation(name, fired, self._scope, row)
        return Step(self._statement(name, row), working, why, where, rule.source_of(fired))

    def needed(self, name: str, row: int) -> list[str]:
        """The inputs that an unknown fact waits for, in the order of their declaration."""
        needs = self._scope[name].needs
        if name not in self._needs_in_order:
            self._needs_in_order[name] = [need for need in self._declared.facts if need in needs]
        return [need for need in self._needs_in_order[name] if needs[need][row]]

    def unknown(self, name: str, row: int) -> str:
        """What is still certain of an unknown fact, and what would settle it."""
        fact, column = self._declared.facts[name], self._scope[name]
        label = capitalised(fact.label)
        if column.is_refused(row):
            return tr("{label} cannot be given.", label=label)
        possible, inputs = column.possible_values(row) if fact.type == "choice" else [], listed(self.needed(name, row))
        if len(possible) > 1:
            values = listed(map(fact.words, possible), "or")
            return tr(
                "{label} is not settled: it is {values}. It depends on {inputs}.",
                label=label,
                values=values,
                inputs=inputs,
            )
        return tr("{label} is not settled. It depends on {inputs}.", label=label, inputs=inputs)
