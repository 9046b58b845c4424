"""Holds everything that one run found. The pipeline makes an `Assessment`, and every report is written from one."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from techfile.domain.facts.declaration import Fact, Source, Value
from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.findings import Status
from techfile.domain.model.item_results import Item, ItemTable
from techfile.domain.model.open_points import OpenPoint, open_points
from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.model.project import About
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.model.subject import Unlisted
from techfile.domain.model.vessels import VesselDesign

if TYPE_CHECKING:
    from techfile.domain.model.paperwork.dossier import DossierInputs


@frozen
class RuleUsed:
    id: str
    title: str
    source: Source
    replaces_shipped: bool


class CrossCheck(NamedTuple):
    """What came of running both engines."""

    agree: bool
    text: str


class Fingerprint(NamedTuple):
    """Digests of what a result was made from, by which two results can be told apart."""

    inputs: str
    packs: str


@keeps_its_language
@dataclass
class Assessment:
    date: date
    tables: list[ItemTable]
    rules: list[RuleUsed]
    fingerprint: Callable[[], Fingerprint] = field(repr=False, compare=False)  # worked out only for those who ask
    about: About | None = None
    calcs: list[Calculation] = field(default_factory=list)
    documents: list[Document] = field(default_factory=list)
    declarations: list[Declaration] = field(default_factory=list)
    not_declared: list[str] = field(default_factory=list)  # why a declaration is not drafted
    stated: dict[str, dict[str, tuple[Fact, Value]]] = field(default_factory=dict)  # by part: its inputs
    cross_check: CrossCheck | None = None
    machinery: ItemTable | None = None  # one row, for the product under machinery law
    register: Register | None = None
    messages: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)  # all that the user's packs take the place of, used or not
    coverage: list[str] = field(default_factory=list)  # which clauses of each code were applied
    files_read: list[Path] = field(default_factory=list)  # those that a project includes
    files_named: list[Path] = field(default_factory=list)  # those, and its documents, profiles and the like
    part_assumptions: dict[str, list[str]] = field(default_factory=dict)  # the parts that rely on each
    decisions: Decisions | None = None  # of a project
    papers: Papers | None = None  # only a project has them
    dossier_inputs: "Callable[[Assessment], DossierInputs] | None" = field(default=None, repr=False, compare=False)
    vessels: list[VesselDesign] = field(default_factory=list)  # the items that were calculated from their components
    unlisted: list[Unlisted] = field(default_factory=list)
    # Assesses the same project in the language that is then in use.
    assessed_again: "Callable[[], Assessment] | None" = field(default=None, repr=False, compare=False)
    own_texts: OwnTexts | None = None  # of a project that has to do with more than one language

    def assumptions(self) -> dict[str, list[str]]:
        """Each assumption, with the items or parts that rely on it."""
        found = {text: table.ids_of(rows) for table in self.tables for text, rows in table.assumptions.items()}
        return found | self.part_assumptions

    @cached_property
    def open_points(self) -> list[OpenPoint]:
        """All that stands between this and a signature, worst first."""
        return open_points(
            tables=self.tables,
            calcs=self.calcs,
            machinery=self.machinery,
            engine_difference=self.cross_check.text if self.cross_check and not self.cross_check.agree else None,
            declarations=self.declarations,
            register=self.register,
            documents=self.documents,
            papers=self.papers,
            unlisted=self.unlisted,
            decisions=self.decisions,
        )

    @property
    def draft(self) -> bool:
        """A project is a draft for as long as it has an open point."""
        return self.about is not None and bool(self.open_points)

    @property
    def is_declared(self) -> bool:
        """Whether the drafts of the declarations lack nothing but a date and a signature."""
        return all(declaration.is_filled for declaration in self.declarations)

    @property
    def untranslated(self) -> int:
        """How many own texts reach the instructions or a declaration in another language than this one's.

        They hold back a delivery in this language. They are no open point, as those are the same in every language.
        """
        return sum(text.is_for_readers for text in self.own_texts.lacking) if self.own_texts else 0

    @property
    def risks(self) -> list[Risk]:
        return list(self.register.rows) if self.register else []

    @property
    def items(self) -> list[Item]:
        return [item for table in self.tables for item in table]

    @property
    def unverified(self) -> list[str]:
        """The clauses that were applied but not checked against their source, in one text for each source."""
        clauses: dict[str, dict[str, None]] = {}
        for source in (rule.source for rule in self.rules if rule.source.checked == "unverified"):
            clauses.setdefault(source.shown_title, {})[source.shown_clause] = None
        return [f"{title} ({'; '.join(found)})" for title, found in clauses.items()]

    def counts(self) -> Counter[Status]:
        """How many items have each status."""
        return sum((Counter(table.counts()) for table in self.tables), Counter())

    @property
    def failed(self) -> bool:
        """Whether anything fails or is invalid, a declaration is objected to, or the two engines differ."""
        statuses = [
            *self.counts(),
            *(calc.status for calc in self.calcs),
            *(self.machinery.statuses if self.machinery else ()),
            *("fail" for declaration in self.declarations if declaration.objections),
            *("fail" for _ in (self.register.with_proof(*FAILED) if self.register else ())),
        ]
        return not {"fail", "invalid"}.isdisjoint(statuses) or bool(self.cross_check and not self.cross_check.agree)

    @property
    def has_unknowns(self) -> bool:
        """Whether any check, document or hazard waits for an input, and no named person has closed it."""
        tables = [*self.tables, self.machinery] if self.machinery else self.tables
        return (
            any(finding.is_open for table in tables for finding in table.findings)
            or any(finding.is_open for calc in self.calcs for finding in calc.findings)
            or any(document.status == "unknown" for document in self.documents)
            or any(risk.missing and risk.standing != "closed" for risk in self.risks)
            or bool(self.register and self.register.with_proof(*UNSETTLED))
        )
