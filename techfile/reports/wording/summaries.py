"""Phrases that several reports share."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.conclusions import Conclusion, tally
from techfile.domain.model.documents import Document
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.rating import Tone
from techfile.domain.model.register.risks import Register
from techfile.domain.phrases import capitalised, counted, listed

# Line breaks, and what a terminal would take for a command.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")
_SUBJECTS = {"ped": "Classification", "lift": "Lifts"}
HOW_CHECKED = (
    "primary: read in the legal text. secondary: read in a guide, a thesis or another program. "
    "unverified: no source was found, or it is our own reading."
)
REPLACED = "Rules that your packs replace"
NOT_ASSESSED = "Not assessed (--explain says what each one needs)"


def printable(text: str) -> str:
    return _CONTROL.sub(" ", text)


def shortened(name: str, most: int) -> str:
    """Without its middle, as names often differ only at the end."""
    return name if len(name) <= most else f"{name[: most - most // 3 - 1]}…{name[-(most // 3) :]}"


def tally_words(tally: Mapping[Any, int]) -> str:
    return ", ".join(f"{words}: {count:,}" for words, count in tally.items())


def document_status(document: Document) -> str:
    if document.file_absent and document.status == "missing":
        return f"missing: no file {document.reference}"
    if document.status != "unknown":
        return document.status
    needed = dict.fromkeys(name for requirement in document.requirements for name in requirement.missing)
    return f"unknown: depends on {listed(needed)}"


def subject_of(table: ItemTable) -> str:
    return _SUBJECTS[table.topic]


def title_of(assessment: Assessment) -> str:
    if assessment.about:
        return assessment.about.name
    return assessment.calcs[0].title if assessment.calcs else "Equipment assessment"


def fingerprint_lines(assessment: Assessment) -> list[tuple[str, str]]:
    found = assessment.fingerprint()
    return [("Inputs (SHA-256)", found.inputs), ("Rule packs (SHA-256)", found.packs)]


def fact_cells(table: ItemTable, name: str) -> list[str]:
    """A fact for each item, without its unit."""
    fact = table.facts[name]
    return table.cells(name, lambda value: "" if value is None else fact.words(value, with_unit=False), "unknown")


def fact_lines(table: ItemTable) -> list[tuple[str, str]]:
    """The facts of a table's only item, each with its label."""

    def words(name: str) -> str:
        fact = table.facts[name]
        return str(table.cells(name, lambda value: "" if value is None else fact.words(value), "unknown")[0])

    lines = [(capitalised(fact.label), words(name)) for name, fact in table.facts.items() if fact.shown_in != "data"]
    return [line for line in lines if line[1]]


def main_fact_lines(table: ItemTable) -> list[tuple[str, str]]:
    """Those of `fact_lines` that are worth a place in a summary."""
    main = {capitalised(fact.label) for fact in table.facts.values() if fact.shown_in == "terminal"}
    return [(label, text) for label, text in fact_lines(table) if label in main]


def about_lines(assessment: Assessment) -> list[tuple[str, str]]:
    """What the project says of the product, besides its name."""
    about = assessment.about.model_dump(exclude={"name"}, exclude_none=True) if assessment.about else {}
    return [(capitalised(key), text) for key, text in about.items()]


def item_tally(table: ItemTable) -> str:
    """Such as '11 items: 1 incomplete, 10 classified'. A single item has its whole verdict."""
    return _verdict_tally("item", table.conclusions)


def calc_tally(calcs: Sequence[Calculation]) -> str:
    return _verdict_tally("calculation", [calc.conclusion for calc in calcs])


def _verdict_tally(noun: str, conclusions: Sequence[Conclusion]) -> str:
    if len(conclusions) == 1:
        return f"1 {noun} ({conclusions[0].text})"
    counts = ", ".join(f"{count:,} {word}" for word, count in tally(conclusions).items())
    return f"{counted(len(conclusions), noun)}: {counts}"


def project_verdict(assessment: Assessment) -> tuple[str, Tone]:
    """Whether a project can be signed, in one line."""
    points = assessment.open_points
    if failures := sum(point.is_failure for point in points):
        return f"DRAFT. Do not sign: {counted(failures, 'failure')} among {counted(len(points), 'open point')}.", "bad"
    if points:
        return f"DRAFT. Nothing that was checked fails, but it has {counted(len(points), 'open point')}.", "warning"
    return "No open point. Check the assumptions and the sources before you sign.", "good"


def level_tally(register: Register, stage: str) -> str:
    return tally_words(register.tally(stage)) or register.words["summary.none"]
