"""Checks the standards that a project names, and words what a declaration must then say of them."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from techfile.domain.errors import nearest, quoted
from techfile.domain.frozen import frozen
from techfile.domain.language.citations import cited
from techfile.domain.language.phrases import listed
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.paperwork.papers import Standard
from techfile.domain.translation import tr
from techfile.rules.results.records import collectors, records
from techfile.rules.results.standards.journal import Journal, journal, journal_names
from techfile.rules.results.standards.references import Reference, references
from techfile.rules.results.standards.verdicts import Verdict, judged
from techfile.rules.ruleset import Evaluation

STANDARD_LISTS = "standard_lists"
_PRESUMING = ("listed", "restricted", "to_be_withdrawn", "listed_later")


@frozen
class ListInUse:
    """An act of the product, and the list that speaks of its standards."""

    act: str
    journal: Journal | None
    list_of: str  # the earlier act whose list it is, where none is known under this one
    note: str
    brief: str
    needs_date: bool
    decides_procedure: bool
    needs_type: str  # the procedure needs a standard of this type, or of a later letter, which is more specific

    def under_act(self, verdict: Verdict) -> Verdict:
        """What an earlier act's list has is not thereby listed under this one."""
        if not self.list_of or verdict.status not in _PRESUMING:
            return verdict
        earlier = tr("Under {act}: {remark}", act=self.list_of, remark=verdict.remark)
        return verdict._replace(status="no_list", remark=earlier)


class Checked(NamedTuple):
    reference: Reference
    under: ListInUse | None
    verdict: Verdict

    @property
    def standard(self) -> Standard:
        act = self.under.act if self.under else ""
        return Standard(str(self.reference), self.verdict.status, self.verdict.remark, act, named=True)


def lists_in_use(evaluation: Evaluation) -> list[ListInUse]:
    by_act = {}
    for record in records(evaluation, collectors(evaluation.rules, STANDARD_LISTS, ["standard.act"])):
        name, sure = record.text("standard.list"), bool(record.truth.true.any())
        if name and name not in journal_names():
            hint = nearest(name, journal_names())
            raise record.rule.context.error(tr("{name} is no list of standards. {hint}", name=quoted(name), hint=hint))
        if sure or record.text("standard.act") not in by_act:
            by_act[record.text("standard.act")] = ListInUse(
                act=record.text("standard.act"),
                journal=journal(name) if name else None,
                list_of=record.text("standard.list_of"),
                note=record.rule.why_text(record.index, record.scope, 0),
                brief=record.text("standard.brief"),
                needs_date=bool(record.fields.get("standard.needs_date")),
                decides_procedure=sure and bool(record.fields.get("standard.decides_procedure")),
                needs_type=record.text("standard.needs_type"),
            )
    return list(by_act.values())


def list_notes(lists: Sequence[ListInUse]) -> Iterator[str]:
    """How current each list is, and whose it is."""
    for each in lists:
        if each.journal:
            decision, day = max(each.journal.decisions.items(), key=lambda pair: pair[1])
            yield tr(
                "The list under {act} was collected on {collected}, and ends with Decision (EU) {decision} of {day}.",
                act=cited(each.list_of or each.act),
                collected=each.journal.collected,
                decision=decision,
                day=day,
            )
        if each.note:
            yield each.note
    if any(each.journal for each in lists):
        yield tr(
            "Later decisions, and those on a single standard, are not in it. Only the Official Journal is authentic "
            "(© European Union, eur-lex.europa.eu)."
        )


def list_brief(lists: Sequence[ListInUse]) -> str:
    days = [each.journal.collected for each in lists if each.journal]
    briefs = [tr("Lists of {day}.", day=min(days))] if days else []
    return " ".join([*briefs, *(each.brief for each in lists if each.brief)])


def check_named(text: str, lists: Sequence[ListInUse], day: date) -> list[Checked]:
    """A verdict on each reference in the text, under every act whose list has it."""
    checked = []
    for reference in references(text):
        verdicts = ((each, judged(reference, each.journal, day)) for each in lists if each.journal)
        found = [Checked(reference, each, each.under_act(verdict)) for each, verdict in verdicts if verdict]
        checked += found or [Checked(reference, None, Verdict("not_listed", _why_absent(reference, lists)))]
    return checked


def _why_absent(reference: Reference, lists: Sequence[ListInUse]) -> str:
    if not any(each.journal for each in lists):
        return tr("techfile holds no list under an act that applies to this product.")
    if reference.number:
        other = reference.number.removeprefix("ISO ") if "ISO" in reference.number else f"ISO {reference.number}"
        alike = [edition for each in lists if each.journal for edition in each.journal.editions(other)]
        if alike and reference.european:
            return tr("Did you mean {reference}?", reference=alike[-1].reference)
        if any(journal(name).editions(reference.number) for name in journal_names()):
            return tr("Our lists do not have it as listed under an act that applies to this product.")
    return tr("It may be listed under another act, or have been withdrawn before our lists begin.")


def procedure_doubt(checked: Sequence[Checked], lists: Sequence[ListInUse]) -> str:
    """A procedure that rests on harmonised standards needs one that is listed, and that is for this kind of product."""
    for each in (each for each in lists if each.decides_procedure and checked):
        own = [verdict for _, under, verdict in checked if under is each]
        types = {verdict.edition.type for verdict in own if verdict.edition and verdict.status in _PRESUMING}
        lost = [v for v in own if v.status in ("withdrawn", "other_edition") or (v.edition and v.edition.restricted)]
        if lost or not any(kind >= each.needs_type for kind in types):
            return tr(
                "The project says fully_harmonised, but under {act} a standard that it names is withdrawn, "
                "restricted or not listed in that edition, or none for this kind of machine is listed. Unless listed "
                "standards cover every requirement, a notified body must take part.",
                act=cited(each.act),
            )
    return ""


def declared_text(stated: str, others: str, checked: Sequence[Checked], lists: Sequence[ListInUse]) -> str:
    """The standards of a declaration: the project's own words, and then whatever limits the presumption."""
    needs_date = any(each.needs_date for each in lists)
    lines = [stated] if stated else []
    if not stated and not others and needs_date:
        wanted = tr(
            "standards applied, each with the date on which its reference was published in the Official Journal; "
            "other specifications with their own dates"
        )
        lines.append(blank(wanted))
    lines += dict.fromkeys(line for each in checked for line in _reservation(each))
    unlisted = [str(ref) for ref, under, _ in checked if under is None and not ref.published]
    if unlisted and (acts := [cited(each.act) for each in lists if each.journal]):
        lines.append(
            tr(
                "No presumption of conformity with {acts} is claimed from {standards}.",
                acts=listed(acts, "or"),
                standards=listed(unlisted),
            )
        )
    if others:
        lines.append(
            tr("Other specifications, from which no presumption of conformity is claimed: {list}", list=others)
        )
    return "\n".join(lines)


def _reservation(checked: Checked) -> Iterator[str]:
    reference, under, verdict = checked
    if under is None:
        return
    names = {"standard": str(reference), "act": cited(under.act)}
    if verdict.status == "withdrawn" and verdict.edition:
        yield tr(
            "{standard} was withdrawn from the Official Journal on {day}. No presumption of conformity with {act} is "
            "claimed from it.",
            day=verdict.edition.withdrawn_on,
            **names,
        )
    elif verdict.status in ("other_edition", "undated") and not reference.published:
        yield tr(
            "{standard}: a presumption of conformity with {act} is claimed only for an edition that is listed.", **names
        )
    elif verdict.status == "no_list" and not reference.published:
        if under.needs_date:
            wanted = tr(
                "date of publication in the Official Journal under {act}, if it is listed there", act=cited(under.act)
            )
            yield f"{reference}: {blank(wanted)}"
        else:
            yield tr(
                "No presumption of conformity with {acts} is claimed from {standards}.",
                acts=cited(under.act),
                standards=reference,
            )
    elif verdict.edition and verdict.edition.restricted:
        yield tr(
            "{standard} is listed under {act} with a restriction, which limits the presumption of conformity.", **names
        )
