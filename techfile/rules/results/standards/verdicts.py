"""Says how a reference stands in a list of harmonised standards on one day."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from techfile.domain.language.phrases import listed, some_of
from techfile.domain.model.paperwork.papers import StandardStatus
from techfile.domain.translation import tr
from techfile.rules.results.standards.journal import Edition, Journal
from techfile.rules.results.standards.references import Reference

_MOST_EDITIONS_NAMED = 6


class Verdict(NamedTuple):
    status: StandardStatus
    remark: str
    edition: Edition | None = None  # the one that the reference was taken to mean


def judged(reference: Reference, journal: Journal, day: date) -> Verdict | None:
    """None where the list has no edition of that standard."""
    editions = journal.editions(reference.number)
    if not editions:
        return _series(journal.parts(reference.number), day) if reference.number else None
    current = [each for each in editions if not each.is_withdrawn(day)]
    if not reference.european:
        if not current:
            return None
        return Verdict("other_edition", _with_current(tr("Only the European standard is listed."), current))
    if reference.year is None:
        if not current:
            return _withdrawn(max(editions, key=_last_day), current)
        return Verdict("undated", _with_current(tr("Give its year, as only dated editions are listed."), current))
    same_year = _of_year(reference, editions)
    if not same_year and reference.national:
        text = tr("No edition on our list has this year. Name the European edition that the national one adopts.")
        return Verdict("other_edition", _with_current(text, current))
    if not same_year:
        return Verdict("other_edition", _with_current(tr("This edition is not on our list."), current))
    verdict = _of_edition(reference, same_year, current, day)
    if verdict.edition and verdict.edition.year != reference.year:
        taken = tr("It is taken to adopt {edition}. Check that on its title page.", edition=verdict.edition.reference)
        return verdict._replace(remark=f"{taken} {verdict.remark}")
    return verdict


def standing(edition: Edition, day: date, current: Sequence[Edition] = ()) -> Verdict:
    """How one edition stands. `current` are the editions of its standard that are not withdrawn."""
    if edition.is_withdrawn(day):
        return _withdrawn(edition, current)
    if day < edition.known_from:
        text = tr(
            "Our list has it from {list}, which is later than the project's date. It may have been listed before.",
            list=edition.listed_by,
        )
        return Verdict("listed_later", text, edition)
    remarks = [tr("Listed by {list}.", list=edition.listed_by)]
    if edition.restricted:
        remarks.append(tr("The presumption of conformity is restricted. Read the notice in the Official Journal."))
    if edition.withdrawn_on:
        remarks.append(
            tr(
                "It is withdrawn on {day} by Decision {decision}.",
                day=edition.withdrawn_on,
                decision=edition.withdrawn_by,
            )
        )
        staying = [each for each in current if not each.withdrawn_on]
        return Verdict(
            "to_be_withdrawn", _with_current(" ".join(remarks), staying) if staying else " ".join(remarks), edition
        )
    return Verdict("restricted" if edition.restricted else "listed", " ".join(remarks), edition)


def _of_year(reference: Reference, editions: Sequence[Edition]) -> list[Edition]:
    """A national adoption may bear its own year: that of the standard or its amendment, or the next."""
    exact = [each for each in editions if each.year == reference.year]
    if exact or not reference.national or reference.year is None:
        return exact
    years = {reference.year, reference.year - 1}
    adopted = [each for each in editions if each.year in years]
    return adopted or [each for each in editions if _last_amended(each) in years]


def _last_amended(edition: Edition) -> int | None:
    return max(filter(None, edition.amendments.values()), default=None)


def _of_edition(reference: Reference, same_year: Sequence[Edition], current: Sequence[Edition], day: date) -> Verdict:
    """Editions of one year differ in their amendments, and one may be listed while another is withdrawn."""
    exact = [each for each in same_year if each.amendments.keys() == reference.amendments]
    if not exact and not reference.amendments:
        # A national edition that bears the year of an amendment has taken it in.
        exact = [each for each in same_year if (reference.year or 0) >= (_last_amended(each) or 0) > each.year]
    if standing_now := [each for each in exact if not each.is_withdrawn(day)]:
        return standing(max(standing_now, key=lambda each: (each.known_from <= day, _last_day(each))), day, current)
    if any(not each.is_withdrawn(day) for each in same_year):
        remarks = [tr("It is listed only with other amendments.")]
        if exact:
            last = max(exact, key=_last_day)
            remarks.append(tr("As you name it, it left the list on {day}.", day=last.withdrawn_on))
        return Verdict("other_edition", _with_current(" ".join(remarks), current))
    if known := exact or [each for each in same_year if reference.amendments <= each.amendments.keys()]:
        return _withdrawn(max(known, key=_last_day), current)
    return Verdict("other_edition", _with_current(tr("This edition is not on our list."), current))


def _last_day(edition: Edition) -> date:
    return edition.withdrawn_on or date.max


def _withdrawn(edition: Edition, current: Sequence[Edition]) -> Verdict:
    text = tr(
        "Withdrawn on {day} by Decision {decision}, so it gives no presumption of conformity.",
        day=edition.withdrawn_on,
        decision=edition.withdrawn_by,
    )
    return Verdict("withdrawn", _with_current(text, current), edition)


def _series(parts: Sequence[Edition], day: date) -> Verdict | None:
    current = [each.reference for each in parts if not each.is_withdrawn(day)]
    if not current:
        return _withdrawn(max(parts, key=_last_day), []) if parts else None
    text = tr("Name each part with its year. The list has {editions}.", editions=some_of(current, _MOST_EDITIONS_NAMED))
    return Verdict("undated", text)


def _with_current(sentence: str, current: Sequence[Edition]) -> str:
    if not current:
        return f"{sentence} {tr('No edition of it is listed now.')}"
    return f"{sentence} {tr('The list has {editions}.', editions=listed(each.reference for each in current))}"
