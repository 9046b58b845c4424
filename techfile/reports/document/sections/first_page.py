"""Answers the reviewer's questions: what is this, what fails, what is unknown, and what is still to do."""

from collections.abc import Callable, Iterable, Iterator, Sequence

from techfile.domain.language.languages import translation_notice
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.translation import tr, tr_count
from techfile.reports.document.blocks import Block, coloured, facts, heading, noted, paragraph, table, with_role
from techfile.reports.document.sections.paper_blocks import state_note
from techfile.reports.wording.decisions import nothing_unknown, signed_lines
from techfile.reports.wording.item_text import Line
from techfile.reports.wording.plain_text import shortened
from techfile.reports.wording.summaries import REPLACED, about_lines, level_tally, project_verdict, result_lines
from techfile.reports.wording.tones import Toned

_MOST_UNKNOWNS, _MOST_NAMED = 8, 6
_LONGEST_TEXT, _LONGEST_SUBJECT = 300, 80
_UNKNOWN = ("incomplete", "not_assessed")


def blocks(assessment: Assessment) -> list[Block]:
    """The first page. Its last three answers are the open points, in their order."""
    points = assessment.open_points
    failures = [(point.subject, point.text) for point in points if point.is_failure]
    unknowns = [point for point in points if point.kind in _UNKNOWN]
    unknown_lines = _in_brief(unknowns[:_MOST_UNKNOWNS])
    if rest := unknowns[_MOST_UNKNOWNS:]:
        label = tr_count("{count:,} more point", "{count:,} more points", len(rest))
        unknown_lines.append((label, tr("They are in the section Open points.")))
    to_do = _in_brief(point for point in points if not point.is_failure and point.kind not in _UNKNOWN)
    return [
        *([paragraph(*project_verdict(assessment))] if assessment.about else []),
        _answer(tr("What is this?"), [(label, brief(text)) for label, text in _overview(assessment)], "plain"),
        _answer(tr("What fails?"), failures, "bad", tr("Nothing that was checked fails.")),
        _answer(tr("What is unknown?"), unknown_lines, "warning", nothing_unknown(assessment)),
        _answer(tr("What is still to do?"), [*to_do, *_before_signing(assessment)], "fair"),
        paragraph(tr("techfile certifies nothing. Only the clauses under Sources were applied."), "small"),
        *on_translation(),
    ]


def on_translation() -> list[Block]:
    """Nothing, in English."""
    notice = translation_notice()
    return [state_note(notice, "small")] if notice else []


def open_points(assessment: Assessment) -> Iterator[Block]:
    """The section with all open points, where the first page had no room for them."""
    points = assessment.open_points
    is_cut = any(len(point.text) > _LONGEST_TEXT for point in points if not point.is_failure)
    if is_cut or sum(point.kind in _UNKNOWN for point in points) > _MOST_UNKNOWNS:
        yield from with_role("title", heading(tr("Open points")))
        yield from point_table(points)


def point_table(points: Iterable[OpenPoint], note: Callable[[OpenPoint], str] = lambda _: "") -> list[Block]:
    rows = ([coloured(Toned(p.heading, "bad" if p.is_failure else "warning")), noted(p.text, note(p))] for p in points)
    return table([tr("For"), tr("What is open")], rows, [1, 3])


def product(assessment: Assessment) -> Iterator[Block]:
    """The section with the product's whole description, where the first page had no room for it."""
    if assessment.about is None:
        return
    lines = [(tr("Name"), assessment.about.name), *about_lines(assessment)]
    if any(len(text) > _LONGEST_TEXT for _, text in lines):
        yield heading(tr("The product"))
        yield from facts(lines)


def brief(text: str) -> str:
    """The text on one line. A long one is cut after a sentence, or else after a word."""
    start = text[:_LONGEST_TEXT].replace("\n", " ")
    if len(text) <= _LONGEST_TEXT:
        return start
    for gap in (". ", " "):
        end = start.rfind(gap)
        if end > _LONGEST_TEXT // 2:
            return f"{start[: end + len(gap)]}…"
    return f"{start}…"


def _in_brief(points: Iterable[OpenPoint]) -> list[Line]:
    return [(shortened(point.subject, _LONGEST_SUBJECT), brief(point.text)) for point in points]


def _answer(question: str, lines: Sequence[Line], look: str, otherwise: str = "") -> Block:
    # With nothing to show it stays plain. Green would say that everything was checked.
    rows = [list(line) for line in lines]
    return {"kind": "answer", "text": question, "look": look if rows else "plain", "rows": rows or [["", otherwise]]}


def _overview(assessment: Assessment) -> Iterator[Line]:
    yield from about_lines(assessment)
    yield from result_lines(assessment, name_only_calc=True)
    if register := assessment.register:
        yield register.words["summary.initial"], level_tally(register, "initial")


def _before_signing(assessment: Assessment) -> Iterator[Line]:
    """What the person who signs must know, and no input can settle."""
    for items in assessment.tables:
        yield from _reminders(items)
    if assessment.unverified:
        titles = dict.fromkeys(
            rule.source.shown_title for rule in assessment.rules if rule.source.checked == "unverified"
        )
        yield tr("Unverified sources"), brief("; ".join(titles))
    if assessment.replaced:
        yield tr(REPLACED), brief(tr("Check {rules}.", rules=some_of(assessment.replaced)))
    yield from signed_lines(assessment)
    yield tr("Approval"), tr("Check the assumptions and the sources, and sign on the last page.")


def _reminders(items: ItemTable) -> Iterator[Line]:
    for reminder in items.subject.reminders:
        if reminder.fact in items.columns:
            ids = list(dict.fromkeys(items.ids_of(items.columns[reminder.fact].test(bool).true)))
            if ids:
                yield reminder.label, reminder.sentence(some_of(ids, _MOST_NAMED))
