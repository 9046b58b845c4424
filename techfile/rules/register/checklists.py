"""Lists the essential requirements of each law, with the rows, calculations, checks and documents that bear on each.

Rows, methods and checks cite requirements in one notation: 'PED 2.2.3, 5(a); Machinery 1.3.2'. A citation reaches the
points below it and the one above it, so 'PED 2.2' bears on 2.2.1 to 2.2.4.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.register.coverage import DutyStatus, EssentialRequirement
from techfile.domain.model.register.pointers import Pointer
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.reuse import reused
from techfile.rules.forms.table import Collect
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

REQUIREMENTS = "requirements"
_MACHINERY = "machinery"  # the law of an id that names none
_NUMBER = re.compile(r"([0-9]+(?:\.[0-9]+)*)(?: ?\(([a-z])\))?")
_ID = re.compile(r"(?:(?P<law>[^\W\d]\S*) )?(?P<point>.*)", re.DOTALL)
Number = tuple[str, ...]


class Citation(NamedTuple):
    law: str  # the words before the numbers, folded. It is empty where there are none.
    numbers: tuple[Number, ...]


def requirement_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, REQUIREMENTS, ["requirement.id", "requirement.title"])


def _number(match: re.Match[str]) -> Number:
    return (*match[1].split("."), *filter(None, [match[2]]))


@lru_cache(maxsize=4096)
def citations(text: str) -> tuple[Citation, ...]:
    """What a text cites.

    >>> citations("PED 2.2, 5(a); 1.3.2")
    (Citation(law='ped', numbers=(('2', '2'), ('5', 'a'))), Citation(law='', numbers=(('1', '3', '2'),)))
    """
    found = []
    for part in text.split(";"):
        if numbers := list(_NUMBER.finditer(part)):
            found.append(Citation(folded(part[: numbers[0].start()].strip()), tuple(map(_number, numbers))))
    return tuple(found)


class Citations:
    """Finds which of some texts cite a requirement, a part of it, or the section that it is in."""

    def __init__(self, texts: Iterable[str], register: Register, ids: Iterable[str]) -> None:
        """`ids` are those of all the product's requirements."""
        self._machinery = (_MACHINERY, folded(register.words["law.machinery"]))
        laws = {_split(name)[0] for name in ids}
        # A number without a law is machinery's, or else that of the only law that there is.
        self._unnamed = laws.pop() if len(laws) == 1 else ""
        self._places: dict[tuple[str, Number], list[int]] = {}
        for place, text in enumerate(texts):
            for law, numbers in citations(text):
                for number in numbers:
                    self._places.setdefault((law, number), []).append(place)

    def places(self, name: str) -> list[int]:
        own_law, point = _split(name)
        names = (folded(own_law),) if own_law else self._machinery
        found: set[int] = set()
        for (law, number), places in self._places.items():
            shared = min(len(number), len(point))
            if (
                shared
                and number[:shared] == point[:shared]
                and (law.startswith(names) if law else own_law == self._unnamed)
            ):
                found.update(places)
        return sorted(found)


def citing_rows(register: Register, ids: Sequence[str]) -> dict[str, list[str]]:
    """For each requirement, the live rows that cite it."""
    live = register.not_guessed
    texts = tuple(risk.requirement for risk in live)

    def places() -> list[list[int]]:
        return list(map(Citations(texts, register, ids).places, ids))

    found = reused(("citations", texts, tuple(ids), register.words["law.machinery"]), places)
    return {name: [live[place].id for place in own] for name, own in zip(ids, found, strict=True)}


@frozen
class Checklists:
    """What the checklists are made from, besides the register."""

    law: Evaluation  # of the product under machinery law
    papers: Evaluation  # of each item, and last of the product
    ids: Sequence[str]  # of the rows of `papers`
    tables: Sequence[ItemTable]
    calcs: Sequence[Calculation]
    documents: Sequence[Document]

    def duties(self, register: Register) -> list[EssentialRequirement]:
        """A requirement applies if its pack says so, or if a row of the register cites it."""
        points = self._points()
        rows = citing_rows(register, list(points))
        pointers = [*self._calculations(), *self._checks(), *self._documents()]
        answers = Citations((text for text, _ in pointers), register, points)
        return [
            self._duty(name, own, rows[name], [pointers[place][1] for place in answers.places(name)])
            for name, own in points.items()
        ]

    def _points(self) -> dict[str, list[Record]]:
        """The records of each point. Machinery's come first, and those of another law are in its own order."""
        points: dict[str, list[Record]] = {}
        rules = requirement_rules(self.law.rules)
        for evaluation, of_machinery in ((self.law, True), (self.papers, False)):
            for record in records(evaluation, [rule for rule in rules if (rule.topic == _MACHINERY) == of_machinery]):
                points.setdefault(record.text("requirement.id"), []).append(record)
        return dict(sorted(points.items(), key=lambda point: _order(point[0])))

    def _duty(
        self, name: str, own: Sequence[Record], rows: list[str], pointers: Sequence[Pointer]
    ) -> EssentialRequirement:
        sure = [record for record in own if record.truth.true.any()]
        status: DutyStatus = "not_raised"
        if not sure:
            status = "may_apply"
        elif rows or any(record.fields.get("requirement.always") for record in sure):
            status = "applies"
        named = {document for record in own for document in record.words("requirement.documents")}
        documents = [_pointer(document) for document in self.documents if document.id in named]
        items: list[str] = []
        if own[0].scope is self.papers.scope:
            raising = np.any([record.truth.possible for record in own], axis=0)
            items = [self.ids[row] for row in np.flatnonzero(raising).tolist() if self.ids[row]]
        return EssentialRequirement(
            name,
            own[0].text("requirement.title"),
            status,
            rows,
            str(own[0].source),
            law=_split(name)[0],
            items=items,
            pointers=list(dict.fromkeys([*pointers, *documents])),
        )

    def _calculations(self) -> Iterator[tuple[str, Pointer]]:
        for calc in self.calcs:
            yield calc.method.answers, Pointer("calculation", calc.id, calc.title, calc.conclusion.word)

    def _checks(self) -> Iterator[tuple[str, Pointer]]:
        answers = {rule.id: rule.answers for rule in self.law.rules.rules if rule.answers}
        for table in self.tables:
            for finding in table.findings:
                if finding.rule in answers and finding.is_check and finding.verdict != "note":
                    yield answers[finding.rule], Pointer("check", finding.rule, finding.title, finding.verdict)

    def _documents(self) -> Iterator[tuple[str, Pointer]]:
        """A document that a point of the machinery annex asks for bears on that point."""
        annexes = {
            (rule.source.document, rule.source.clause)
            for rule in requirement_rules(self.law.rules)
            if rule.topic == _MACHINERY
        }
        for document in self.documents:
            for source in (requirement.source for requirement in document.requirements):
                for act, annex in annexes:
                    if source.document == act and (point := source.clause.partition(f"{annex}, ")[2]):
                        yield f"{_MACHINERY} {point}", _pointer(document)


def _pointer(document: Document) -> Pointer:
    return Pointer("document", document.id, document.title, document.status)


def _split(name: str) -> tuple[str, Number]:
    """The law and the number in an id. A preliminary remark has no number that could be cited."""
    parts = _ID.fullmatch(name)
    number = _NUMBER.fullmatch(parts["point"]) if parts else None
    return (parts["law"] or "") if parts else "", _number(number) if number else ()


def _order(name: str) -> tuple[str, list[tuple[int, str]]]:
    law, number = _split(name)
    return law, [(len(part), part) for part in number] if law else []
