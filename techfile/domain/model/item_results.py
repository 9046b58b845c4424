"""Holds the results for a list of items, as columns."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.groups import Group
from techfile.domain.facts.truth import Mask, Needs, Rows, take_needs
from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.calculation import CalculationStep
from techfile.domain.model.conclusions import CheckCounts, Conclusion, Work
from techfile.domain.model.findings import STATUSES, Finding, FindingColumn, Status, Step
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.pictures import Picture
from techfile.domain.model.subject import Subject
from techfile.domain.translation import tr


@frozen
class Item:
    """One row of an ItemTable."""

    id: str
    status: Status
    facts: dict[str, Value | None]
    missing: list[str]
    findings: list[Finding]
    assumptions: list[str]
    checks: CheckCounts
    verdict: str  # the status and the checks, in words for people


@frozen
class View:
    """A small table that some items have."""

    title: str
    columns: list[str]
    signed_by: list[str]
    rows: Mask
    cells: Callable[[int], list[list[str]]]

    def take(self, rows: Rows) -> "View":
        return replace(self, rows=self.rows[rows], cells=lambda row: self.cells(int(rows[row])))


@keeps_its_language
@dataclass
class ItemTable:
    """The inputs, results and findings of one subject's items."""

    subject: Subject
    listing: Listing
    facts: dict[str, Fact]
    inputs: frozenset[str]
    added: frozenset[str]  # facts that came after format 1 was released, and so stand last in a CSV
    columns: dict[str, Column]
    findings: list[FindingColumn]
    missing: Needs
    assumptions: Needs  # the rows that rely on each, by its sentence
    explain: Callable[[int], list[Step]]
    reason: Callable[[int], str]
    views: list[View]
    draw: Callable[[Rows, Sequence[str], bool], list[Picture]]  # the pictures of some rows, given their ids
    groups: Mapping[str, Group]
    steps: Callable[[int], list[CalculationStep]]  # of a row's calculation dossier
    declared: Mapping[str, Fact]  # all facts, also the inputs that no item has

    def __len__(self) -> int:
        return len(self.listing)

    @property
    def topic(self) -> str:
        return self.subject.id

    @cached_property
    def _ranks(self) -> Rows:
        """Each row's worst status, as its place in STATUSES."""
        ranks = np.zeros(len(self), np.intp)
        for finding in sorted(self.findings, key=lambda finding: STATUSES.index(finding.status)):
            ranks[finding.rows] = STATUSES.index(finding.status)
        return ranks

    @cached_property
    def statuses(self) -> list[Status]:
        statuses: list[Status] = np.array(STATUSES, object)[self._ranks].tolist()
        return statuses

    @cached_property
    def conclusions(self) -> list[Conclusion]:
        """Rows that have the same conclusion share one tuple, so a long list costs little."""
        checks = [finding for finding in self.findings if finding.is_check]
        counts = [
            sum((check.rows for check in checks if check.verdict == verdict), np.zeros(len(self), np.intp))
            for verdict in ("pass", "fail", "unknown")
        ]
        closed = sum((check.rows for check in checks if check.closed_as), np.zeros(len(self), np.intp))
        codes = np.ravel_multi_index([self._ranks, *counts, closed], (len(STATUSES), *[len(checks) + 1] * 4))
        _, first, like = np.unique(codes, return_index=True, return_inverse=True)
        work: Work = "classified" if any(fact.required and fact.reason for fact in self.facts.values()) else "checked"
        distinct = [
            Conclusion(
                STATUSES[self._ranks[row]], CheckCounts(*(int(each[row]) for each in counts)), work, int(closed[row])
            )
            for row in first.tolist()
        ]
        return list(map(distinct.__getitem__, like.tolist()))

    @cached_property
    def verdicts(self) -> list[str]:
        """Each row's conclusion in words."""
        texts = {conclusion: conclusion.text for conclusion in set(self.conclusions)}
        return list(map(texts.__getitem__, self.conclusions))

    def counts(self) -> dict[Status, int]:
        counts = np.bincount(self._ranks, minlength=len(STATUSES)).tolist()
        return {status: count for status, count in zip(STATUSES, counts, strict=True) if count}

    def take(self, rows: Rows, listing: Listing) -> "ItemTable":
        """Some of the rows, which from now on stand for the items of `listing`."""
        findings = [finding.take(rows) for finding in self.findings]
        return replace(
            self,
            listing=listing,
            columns={name: column.take(rows) for name, column in self.columns.items()},
            findings=[finding for finding in findings if finding.rows.any()],
            views=[view.take(rows) for view in self.views],
            draw=lambda own, ids, grouped: self.draw(rows[own], ids, grouped),
            missing=take_needs(self.missing, rows),
            assumptions=take_needs(self.assumptions, rows),
            explain=lambda row: self.explain(int(rows[row])),
            steps=lambda row: self.steps(int(rows[row])),
            reason=lambda row: self.reason(int(rows[row])),
        )

    def pictures(self, grouped: bool = True) -> list[Picture]:
        """Without `grouped`, those that belong to a group's part of a dossier are left out."""
        valid = self._ranks != STATUSES.index("invalid")
        return self.draw(np.flatnonzero(valid), self.ids_of(valid), grouped)

    def ids_of(self, rows: Mask) -> list[str]:
        return [self.listing.ids[row] for row in np.flatnonzero(rows).tolist()]

    def span(self, name: str, row: int) -> str:
        """What can be said of an unknown fact: 'I to III', or nothing."""
        fact = self.facts[name]
        possible = self.columns[name].possible_values(row) if fact.type == "choice" and fact.required else []
        if len(possible) < 2:
            return ""
        return tr("{lowest} to {highest}", lowest=fact.words(possible[0]), highest=fact.words(possible[-1]))

    def tally(self, name: str) -> dict[str, int]:
        """How many items have each value of a choice. Those with none count under their status."""
        column, fact = self.columns[name], self.facts[name]
        counts = np.bincount(column.data[column.present], minlength=len(fact.choices or ())).tolist()
        tally = {fact.words(value): count for value, count in zip(fact.choices or (), counts, strict=True)}
        invalid = self._ranks == STATUSES.index("invalid")
        tally |= {tr("unknown"): int((column.unknown & ~invalid).sum()), tr("invalid"): int(invalid.sum())}
        return {words: count for words, count in tally.items() if count}

    @property
    def results(self) -> list[str]:
        """The choices that every item must have, by which a list is summed up."""
        return [name for name, fact in self.facts.items() if fact.required and fact.choices]

    def findings_by_row(self, wanted: Callable[[FindingColumn], bool]) -> dict[int, list[Finding]]:
        found: dict[int, list[Finding]] = {}
        for finding in filter(wanted, self.findings):
            for row in np.flatnonzero(finding.rows).tolist():
                found.setdefault(row, []).append(finding.describe(row))
        return dict(sorted(found.items()))

    def remarks_by_row(self) -> dict[int, list[Finding]]:
        """All but what passes, and the optional checks that were not assessed."""
        return self.findings_by_row(lambda finding: finding.verdict != "pass" and not finding.optional)

    def missing_by_row(self) -> list[tuple[str, ...]]:
        return self._names_by_row(list(self.missing.items()))

    def not_assessed_by_row(self) -> list[tuple[str, ...]]:
        return self._names_by_row([(finding.rule, finding.rows) for finding in self.findings if finding.optional])

    def _names_by_row(self, named: list[tuple[str, Mask]]) -> list[tuple[str, ...]]:
        """Rows that have the same names share one tuple."""
        if not named:
            return [()] * len(self)
        packed = np.ascontiguousarray(np.packbits([rows for _, rows in named], axis=0).T)
        _, first, like = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True, return_inverse=True)
        tuples = [tuple(name for name, rows in named if rows[row]) for row in first.tolist()]
        return [tuples[index] for index in like.tolist()]

    def item(self, row: int) -> Item:
        return Item(
            self.listing.ids[row],
            self.statuses[row],
            {name: column.value(row) for name, column in self.columns.items()},
            [name for name, rows in self.missing.items() if rows[row]],
            [finding.describe(row) for finding in self.findings if finding.rows[row]],
            [sentence for sentence, rows in self.assumptions.items() if rows[row]],
            self.conclusions[row].checks,
            self.verdicts[row],
        )

    def __iter__(self) -> Iterator[Item]:
        return map(self.item, range(len(self)))
