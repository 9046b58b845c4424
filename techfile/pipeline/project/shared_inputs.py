"""Gives an item the inputs of a calculation that works out one of the item's own quantities, so that it has one value.

A method shares a quantity with an item where both run the same rule, as `test-pressure` does through `uses`. What that
rule reads means the same on both sides. Inputs that only have the same name are never taken for each other.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.truth import Mask
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.calculation_request import Reference, Request
from techfile.domain.model.findings import STATUSES, Finding
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.project import Project
from techfile.domain.translation import tr, translatable
from techfile.rules.loading.methods import Methods
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import RuleSet

RULE = "same-as-item"
_TITLE = translatable("The calculation and its item have the same inputs")
_DIFFERS = translatable(
    "The {label} is {own} here, but {other} for the item {item}, so the two have different results. "
    "Give both the same value."
)
_GOVERNED = translatable(
    "The calculation {calc} asks more of the item {item} than this one does, and its result is the item's."
)
_TAKEN = translatable("The {label} is taken from the calculation {calc}.")


@frozen
class Link:
    """A calculation, and an item that it is about."""

    calc: str
    topic: str
    row: int
    values: Mapping[str, Value]  # of the inputs that they share
    demand: tuple[float, ...]  # of two calculations about one item, the higher governs


@frozen
class Sharing:
    links: Sequence[Link]  # at most one for each item
    findings: Sequence[tuple[str, Finding]]  # each with the id of its calculation

    def listing(self, listing: Listing, topic: str, rules: RuleSet) -> Listing:
        """With the calculations' values where the items have none."""
        given = dict(listing.given)
        for link, name, rows in self._gaps(listing, topic):
            fact = rules.declared.facts[name]
            others = given[name] if name in given else Column.missing(name, fact, len(listing))
            given[name] = Column.constant(link.values[name], fact, len(listing)).where(rows, others)
        return replace(listing, given=given)

    def credited(self, evaluated: EvaluatedItems, listing: Listing) -> EvaluatedItems:
        """Each item says which of its inputs a calculation gave. `listing` is the items as they were stated."""
        said = dict(evaluated.table.assumptions)
        for link, name, rows in self._gaps(listing, evaluated.table.topic):
            text = tr(_TAKEN, label=evaluated.table.facts[name].label, calc=link.calc)
            said[text] = said.get(text, rows) | rows
        return replace(evaluated, table=replace(evaluated.table, assumptions=said))

    def remarked(self, calc: Calculation) -> Calculation:
        """The calculation with the findings on how it agrees with its item."""
        found = [finding for owner, finding in self.findings if owner == calc.id]
        status = calc.status
        if any(finding.verdict == "unknown" for finding in found):
            status = max(status, "incomplete", key=STATUSES.index)
        return replace(calc, status=status, findings=[*calc.findings, *found])

    def _gaps(self, listing: Listing, topic: str) -> Iterator[tuple[Link, str, Mask]]:
        """Each shared input that an item does not state, with the item's row."""
        for link in (link for link in self.links if link.topic == topic):
            for name in link.values:
                if _stated(listing, name, link.row) is None:
                    yield link, name, np.arange(len(listing)) == link.row


def may_share(project: Project, rules: RuleSet, methods: Methods) -> bool:
    """Whether the method of any calculation has inputs in common with the project's items."""
    topics = [topic for topic, listing in project.listings.items() if len(listing)]
    return any(_shared_names(request.method, topic, rules, methods) for request in project.calcs for topic in topics)


def sharing(project: Project, calcs: Sequence[Calculation], rules: RuleSet, methods: Methods) -> Sharing:
    """Finds the item that each calculation is about, and whether the two state the same inputs."""
    by_item: dict[tuple[str, int], list[Link]] = {}
    findings = []
    for request, calc in zip(project.calcs, calcs, strict=True):
        for topic, listing in project.listings.items():
            names = _shared_names(calc.method.id, topic, rules, methods)
            values = {name: value for name in names if (value := calc.inputs.get(name)) is not None}
            if not values or calc.status == "invalid":
                continue
            named = _named_rows(request, names, listing)
            rows = named or _rows_of_part(project, request.part, topic)
            differing = {row: found for row in rows if (found := _difference(calc, values, listing, row))}
            # A part may have items of several ratings. A calculation that names none is about those that it fits.
            if named or len(differing) == len(rows):
                findings += [(calc.id, finding) for finding in differing.values()]
            for row in (row for row in rows if row not in differing):
                by_item.setdefault((topic, row), []).append(Link(calc.id, topic, row, values, _demand(calc)))
    governing = {item: max(links, key=lambda link: link.demand) for item, links in by_item.items()}
    for (topic, row), worst in governing.items():
        text = tr(_GOVERNED, calc=worst.calc, item=project.listings[topic].ids[row])
        lesser = [link for link in by_item[topic, row] if link.demand and link.demand < worst.demand]
        findings += [(link.calc, Finding(RULE, "note", text, title=tr(_TITLE))) for link in lesser]
    return Sharing(list(governing.values()), findings)


def _shared_names(method: str, topic: str, rules: RuleSet, methods: Methods) -> list[str]:
    """The method's inputs that are read by a rule which the subject runs too."""
    of_subject = rules.once(("reads_by_rule", topic), lambda: _reads_by_rule(rules, topic))
    own, read = methods[method], set[str]()
    for rule in own.rules.rules:
        read.update(of_subject.get((rule.id, rule.context.file.name), ()))
    return [name for name in own.method.inputs if name in read and name in rules.declared.inputs]


def _reads_by_rule(rules: RuleSet, topic: str) -> dict[tuple[str, str], list[str]]:
    """What the topic's rules read, by their id and their file."""
    found: dict[tuple[str, str], list[str]] = {}
    for rule in rules.rules:
        if rule.topic == topic:
            found.setdefault((rule.id, rule.context.file.name), []).extend(rule.reads)
    return found


def _named_rows(request: Request, names: Sequence[str], listing: Listing) -> list[int]:
    """The items that the shared inputs refer to, as in `ps: =body.ps`."""
    references = [value for value in map(request.inputs.get, names) if isinstance(value, Reference)]
    owners = dict.fromkeys(target.owner for reference in references for target in reference.targets.values())
    return [listing.ids.index(owner) for owner in owners if owner in listing.ids]


def _rows_of_part(project: Project, part: str, topic: str) -> list[int]:
    """A calculation of the whole product is about an item only where there is no other."""
    if part in ("", project.parts[-1].id):
        return [0] if len(project.listings[topic]) == 1 else []
    return [row for each in project.parts if each.id == part for kind, row in each.items if kind == topic]


def _stated(listing: Listing, name: str, row: int) -> Value | None:
    return listing.given[name].value(row) if name in listing.given else None


def _difference(calc: Calculation, values: Mapping[str, Value], listing: Listing, row: int) -> Finding | None:
    for name, own in values.items():
        fact, other = calc.method.inputs[name], _stated(listing, name, row)
        # Values that print alike are the same: one is often typed from the other.
        if other is not None and fact.words(other) != fact.words(own):
            text = tr(_DIFFERS, label=fact.label, own=fact.words(own), other=fact.words(other), item=listing.ids[row])
            return Finding(RULE, "unknown", text, title=tr(_TITLE))
    return None


def _demand(calc: Calculation) -> tuple[float, ...]:
    """Its main results, each signed so that higher is the safe side."""
    results = ((calc.facts.get(name), calc.method.facts[name]) for name in calc.method.main_results)
    return tuple(-value if fact.unsafe == "higher" else value for value, fact in results if isinstance(value, float))
