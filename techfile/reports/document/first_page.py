"""The reviewer's questions: what is this, what fails, what is unknown, and what is still to do."""

from collections.abc import Iterable, Iterator, Sequence

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.phrases import capitalised, counted, some_of
from techfile.reports.document.blocks import Block, facts, heading, paragraph, table, word
from techfile.reports.wording.calculation_text import headline
from techfile.reports.wording.summaries import (
    REPLACED,
    about_lines,
    calc_tally,
    item_tally,
    level_tally,
    main_fact_lines,
    project_verdict,
    shortened,
    subject_of,
    tally_words,
)

_MOST_UNKNOWNS, _MOST_NAMED, _LONGEST = 8, 6, 300
_NOTIFIED_BODY = "ped.notified_body"
_UNKNOWN = ("incomplete", "not_assessed")
Line = tuple[str, str]


def blocks(assessment: Assessment) -> list[Block]:
    """The last three answers are the open points, in their order."""
    points = assessment.open_points
    failures = [(point.subject, point.text) for point in points if point.is_failure]
    unknowns = [point for point in points if point.kind in _UNKNOWN]
    unknown_lines = _in_brief(unknowns[:_MOST_UNKNOWNS])
    if rest := unknowns[_MOST_UNKNOWNS:]:
        unknown_lines.append((counted(len(rest), "more point"), "They are in the section Open points."))
    to_do = _in_brief(point for point in points if not point.is_failure and point.kind not in _UNKNOWN)
    return [
        *([paragraph(*project_verdict(assessment))] if assessment.about else []),
        _answer("What is this?", [(label, brief(text)) for label, text in _subject(assessment)], "plain"),
        _answer("What fails?", failures, "bad", "Nothing that was checked fails."),
        _answer("What is unknown?", unknown_lines, "warning", "No check that was applied lacks an input."),
        _answer("What is still to do?", [*to_do, *_before_signing(assessment)], "fair"),
        paragraph("techfile certifies nothing. Only the clauses under Sources were applied.", "small"),
    ]


def _in_brief(points: Iterable[OpenPoint]) -> list[Line]:
    return [(shortened(point.subject, 80), brief(point.text)) for point in points]


def open_points(assessment: Assessment) -> Iterator[Block]:
    """The whole list, where the first page had no room for it."""
    points = assessment.open_points
    is_cut = any(len(point.text) > _LONGEST for point in points if not point.is_failure)
    if is_cut or sum(point.kind in _UNKNOWN for point in points) > _MOST_UNKNOWNS:
        yield heading("Open points")
        rows = ([word(point.heading, "bad" if point.is_failure else "warning"), point.text] for point in points)
        yield from table(["For", "What is open"], rows, [1, 3])


def in_full(assessment: Assessment) -> Iterator[Block]:
    """What the first page has no room for, of the product's description."""
    lines = [*([("Name", assessment.about.name)] if assessment.about else []), *about_lines(assessment)]
    if any(len(text) > _LONGEST for _, text in lines):
        yield heading("The product")
        yield from facts(lines)


def _answer(question: str, lines: Sequence[Line], look: str, otherwise: str = "") -> Block:
    # With nothing to show it stays plain. Green would say that everything was checked.
    rows = [list(line) for line in lines]
    return {"kind": "answer", "text": question, "look": look if rows else "plain", "rows": rows or [["", otherwise]]}


def brief(text: str) -> str:
    """Cut after a sentence, or else after a word."""
    if len(text) <= _LONGEST:
        return text.replace("\n", " ")
    start = text[:_LONGEST].replace("\n", " ")
    end = next((at + len(gap) for gap in (". ", " ") if (at := start.rfind(gap)) > _LONGEST // 2), _LONGEST)
    return f"{start[:end]}…"


def _subject(assessment: Assessment) -> Iterator[Line]:
    yield from about_lines(assessment)
    for items in assessment.tables:
        results = (
            f"{capitalised(items.facts[name].label)} {tally_words(items.tally(name))}." for name in items.results
        )
        yield subject_of(items), f"{item_tally(items)}. {' '.join(results)}"
    if len(assessment.calcs) == 1:
        calc = assessment.calcs[0]
        yield "Calculation", f"{calc.title} ({calc.verdict}). {capitalised(headline(calc))}"
    elif assessment.calcs:
        yield "Calculations", calc_tally(assessment.calcs)
    if law := assessment.machinery:
        yield "Machinery law", " ".join(f"{label}: {text}." for label, text in main_fact_lines(law))
    if register := assessment.register:
        yield register.words["summary.initial"], level_tally(register, "initial")


def _before_signing(assessment: Assessment) -> Iterator[Line]:
    """What whoever signs must know, and no input can close."""
    for items in (items for items in assessment.tables if _NOTIFIED_BODY in items.columns):
        if ids := list(dict.fromkeys(items.ids_of(items.columns[_NOTIFIED_BODY].test(bool).true))):
            yield "Notified body", f"The Pressure Equipment Directive requires one for {some_of(ids, _MOST_NAMED)}."
    if assessment.unverified:
        titles = dict.fromkeys(rule.source.title for rule in assessment.rules if rule.source.checked == "unverified")
        yield "Unverified sources", brief("; ".join(titles))
    if assessment.replaced:
        yield REPLACED, brief(f"Check {some_of(assessment.replaced)}.")
    yield "Approval", "Check the assumptions and the sources, and sign on the last page."
