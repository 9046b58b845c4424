"""Sums up an assessment in the lines and sentences that several reports share."""

from collections import Counter
from collections.abc import Mapping, Sequence

from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.notation import show_count
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.conclusions import Conclusion, tally
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.register.rating import Tone
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count, translatable
from techfile.reports.wording.calculation_text import headline
from techfile.reports.wording.decisions import closed_lines
from techfile.reports.wording.item_text import Line, fact_lines, main_facts
from techfile.reports.wording.tones import Toned, toned_keyword

_ABOUT = {
    "description": translatable("Description"),
    "manufacturer": translatable("Manufacturer"),
    "revision": translatable("Revision"),
}
HOW_CHECKED = translatable(
    "primary: read in the legal text. secondary: read in a guide, a thesis or another program. "
    "unverified: no source was found, or it is our own reading."
)
REPLACED = translatable("Rules that your packs replace")


def replaced_line(assessment: Assessment) -> str:
    """Names the shipped rules that a user's packs replace, on a terminal."""
    return f"{tr(REPLACED)}: {', '.join(assessment.replaced)}"


def replaced_sentence(assessment: Assessment) -> str:
    """Names the shipped rules that a user's packs replace, in a report or on the page."""
    return tr("Your packs replace these shipped rules: {rules}.", rules=", ".join(assessment.replaced))


def title_of(assessment: Assessment) -> str:
    if assessment.about:
        return assessment.about.name
    return assessment.calcs[0].title if assessment.calcs else tr("Equipment assessment")


def about_lines(assessment: Assessment) -> list[Line]:
    """What the project says of the product, besides its name."""
    about = assessment.about.model_dump(exclude={"name"}, exclude_none=True) if assessment.about else {}
    return [(tr(_ABOUT[key]), text) for key, text in about.items()]


def fingerprint_lines(assessment: Assessment) -> list[Line]:
    found = assessment.fingerprint()
    return [(tr("Inputs (SHA-256)"), found.inputs), (tr("Rule packs (SHA-256)"), found.packs)]


def result_lines(assessment: Assessment, name_only_calc: bool = False) -> list[Line]:
    """A line for each subject, one for the calculations, and one for machinery law.

    With `name_only_calc`, a single calculation is given with its title and results, and not just counted.
    """
    lines = [(table.subject.sheet, _subject_summary(table)) for table in assessment.tables]
    if name_only_calc and len(assessment.calcs) == 1:
        calc = assessment.calcs[0]
        lines.append((tr("Calculation"), f"{calc.title} ({calc.verdict}). {capitalised(headline(calc))}"))
    elif assessment.calcs:
        lines.append((tr("Calculations"), calc_tally(assessment.calcs)))
    if law := assessment.machinery:
        facts = fact_lines(law, main_facts(law))
        lines.append((tr("Machinery law"), " ".join(f"{label}: {text}." for label, text in facts)))
    return [*lines, *closed_lines(assessment)]


def _subject_summary(table: ItemTable) -> str:
    results = " ".join(f"{label} {counts}." for label, counts in result_tallies(table))
    return f"{item_tally(table)}. {results}".strip()


def result_tallies(table: ItemTable) -> list[Line]:
    """How many items have each value of each main result, such as ('Category', 'SEP: 3, II: 1')."""
    tallies = {name: table.tally(name) for name in table.results}
    return [(capitalised(table.facts[name].label), tally_words(counts)) for name, counts in tallies.items() if counts]


def tally_words(counts: Mapping[str, int]) -> str:
    """Such as 'high: 2, low: 14'."""
    return ", ".join(f"{words}: {show_count(count)}" for words, count in counts.items())


def item_count(count: int) -> str:
    return tr_count("{count:,} item", "{count:,} items", count)


def item_tally(table: ItemTable) -> str:
    """Such as '11 items: 1 incomplete, 10 classified'. A single item has its whole verdict."""
    return _verdict_tally(item_count(len(table)), table.conclusions)


def calc_tally(calcs: Sequence[Calculation]) -> str:
    """As `item_tally`, for calculations."""
    total = tr_count("{count:,} calculation", "{count:,} calculations", len(calcs))
    return _verdict_tally(total, [calc.conclusion for calc in calcs])


def _verdict_tally(total: str, conclusions: Sequence[Conclusion]) -> str:
    if len(conclusions) == 1:
        return f"{total} ({conclusions[0].text})"
    counts = ", ".join(f"{show_count(count)} {keyword_label(word)}" for word, count in tally(conclusions).items())
    return f"{total}: {counts}"


def level_tally(register: Register, stage: str) -> str:
    """How many risks have each level at this stage, with those that are still to confirm apart."""
    tallies = (register.tally(stage, which).items() for which in (True, False))
    confirmed, others = (tally_words({register.scale.label(level): n for level, n in each}) for each in tallies)
    if not others:
        return confirmed or register.words["summary.none"]
    if not confirmed:
        return tr("none confirmed (to confirm, {others})", others=others)
    return tr("{confirmed} (to confirm, {others})", confirmed=confirmed, others=others)


def document_tally(documents: Sequence[Document]) -> str:
    """Such as 'present: 2, missing: 9'."""
    return tally_words(Counter(keyword_label(document.status) for document in documents))


def document_remark(document: Document) -> str:
    """Why a document counts as missing or unknown, where there is more to say than its status."""
    if decision := document.decision:
        grounds = "; ".join(filter(None, [decision.reason, decision.reference]))
        return tr("{reason} ({name})", reason=grounds, name=decision.by) if decision.holds else decision.standing
    if document.file_absent and document.status == "missing":
        return tr("no file {file}", file=document.reference)
    if document.status == "unknown":
        needed = dict.fromkeys(name for requirement in document.requirements for name in requirement.missing)
        return tr("depends on {inputs}", inputs=listed(needed))
    return ""


def document_status(document: Document) -> Toned:
    """A document's status, followed by any remark."""
    status, remark = toned_keyword(document.status), document_remark(document)
    return Toned(f"{status}: {remark}", status.tone) if remark else status


def untranslated_sentence(assessment: Assessment) -> str:
    return tr_count(
        "{count:,} of your own texts in the instructions or the declaration lacks a translation into this language.",
        "{count:,} of your own texts in the instructions or the declaration lack a translation into this language.",
        assessment.untranslated,
    )


def project_verdict(assessment: Assessment) -> tuple[str, Tone]:
    """Whether a project can be signed, in one line."""
    points = assessment.open_points
    if failures := sum(point.is_failure for point in points):
        text = tr_count(
            "DRAFT. Do not sign: {count:,} failure among {open_points}.",
            "DRAFT. Do not sign: {count:,} failures among {open_points}.",
            failures,
            open_points=tr_count("{count:,} open point", "{count:,} open points", len(points)),
        )
        return text, "bad"
    if points:
        text = tr_count(
            "DRAFT. Nothing that was checked fails, but it has {count:,} open point.",
            "DRAFT. Nothing that was checked fails, but it has {count:,} open points.",
            len(points),
        )
        return text, "warning"
    cautions = [untranslated_sentence(assessment)] if assessment.untranslated else []
    if not assessment.is_declared:
        text = tr("No open point, but the draft of the declaration has blanks. Fill them in before you sign it.")
        return " ".join([text, *cautions]), "warning"
    if cautions:
        return " ".join([tr("No open point, but do not deliver it in this language yet."), *cautions]), "warning"
    return tr("No open point. Check the assumptions and the sources before you sign."), "good"
