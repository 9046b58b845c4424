"""Words what people decided, so that it is never taken for a result of techfile's."""

from collections import Counter
from collections.abc import Iterator

from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.notation import show_count, show_date
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import CHECKS
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.decisions.state import Decisions, ManualCheck, SignOff
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.model.register.coverage import EssentialRequirement
from techfile.domain.model.register.own_work import kept_path
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.wording.tones import Toned


def toned_standing(decision: Decision | None) -> Toned:
    """A person's word is never green, which is kept for what techfile has checked."""
    if decision is None:
        return Toned(tr("open"), "warning")
    if not decision.holds:
        return Toned(decision.standing, "warning")
    return Toned(tr("{status}, says {name}", status=keyword_label(decision.status), name=decision.by), "fair")


def duty_standings(register: Register) -> list[Toned]:
    """Whether each essential requirement is answered, and by what."""
    still_open = {duty.id for duty in register.unanswered_duties}
    return [_duty_standing(duty, duty.id in still_open) for duty in register.duties]


def _duty_standing(duty: EssentialRequirement, is_open: bool) -> Toned:
    holds = bool(duty.decision and duty.decision.holds)
    if not is_open and not holds:
        return Toned(tr("answered by its rows, which are all closed"), "fair")
    if is_open and duty.rows and (holds or (duty.decision is None and duty.status == "applies" and not duty.law)):
        return Toned(tr("open: rows that cite it are open"), "warning")
    return toned_standing(duty.decision)


def decided_checks(assessment: Assessment) -> list[ManualCheck]:
    """The checks that somebody has written something on."""
    decisions = assessment.decisions
    return (
        [each for each in decisions.checks if each.decision] if decisions and decisions.record.entries(CHECKS) else []
    )


def closed_lines(assessment: Assessment) -> Iterator[tuple[str, str]]:
    """A line that counts the closed checks, if there are any."""
    closed = (check.decision for check in decided_checks(assessment))
    counts = Counter(keyword_label(decision.status) for decision in closed if decision and decision.holds)
    if counts:
        tally = ", ".join(f"{words}: {show_count(count)}" for words, count in counts.items())
        yield (
            tr("Closed checks"),
            tr("{counts}. Named people say so. techfile did not make these checks.", counts=tally),
        )


def nothing_unknown(assessment: Assessment) -> str:
    if any(closed_lines(assessment)):
        return tr("Each check that techfile did not make is closed by a named person.")
    return tr("No check that was applied lacks an input.")


def name_and_date(signed: SignOff) -> str:
    return ", ".join(filter(None, [signed.by, show_date(signed.date)]))


def signed_lines(assessment: Assessment) -> Iterator[tuple[str, str]]:
    """A line for each signature that stands. One that does not is an open point."""
    for signed in assessment.decisions.sign_offs if assessment.decisions else ():
        if not signed.review:
            text = name_and_date(signed)
            yield tr(ROLE_LABELS[signed.role]), tr("{name}, as a draft", name=text) if assessment.draft else text


def outdated_signature(signed: SignOff) -> str:
    return tr(
        "{role} {name}: this no longer stands. {reason}",
        role=tr(ROLE_LABELS[signed.role]),
        name=name_and_date(signed),
        reason=signed.review,
    )


def where_kept(decisions: Decisions) -> str:
    if decisions.path is None:
        return tr(
            "They are kept only in this workbook. To keep them in a file beside the project, "
            "add the key 'decisions' to the project file."
        )
    return tr(
        "They are kept in {file}, beside the project, and come back from there if this workbook is deleted. "
        "So do your own sheets, pictures, formulas and formatting, from {kept}. Each run brings both up to date.",
        file=decisions.path.name,
        kept=kept_path(decisions.path).name,
    )
