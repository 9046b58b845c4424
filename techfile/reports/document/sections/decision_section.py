"""Makes the section on the checks that people closed, and the lines for those who sign."""

from collections.abc import Callable, Iterator

from techfile.domain.language.notation import show_date
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.translation import tr
from techfile.reports.document import blocks
from techfile.reports.document.blocks import Block, coloured, heading, noted, paragraph, table
from techfile.reports.wording.decisions import decided_checks, outdated_signature, toned_standing


def closed_checks(assessment: Assessment, is_shown: Callable[[str], bool] = lambda _: True) -> Iterator[Block]:
    """`is_shown` chooses among the items and calculations, by their ids."""
    rows = [
        [
            check.owner,
            noted(check.title, check.source),
            coloured(toned_standing(check.decision)),
            noted(check.decision.reference, check.decision.review),
        ]
        for check in decided_checks(assessment)
        if check.decision and is_shown(check.owner)
    ]
    if rows:
        yield heading(tr("Checks closed by people"))
        yield paragraph(tr("techfile did not make these checks, and has not seen what they refer to."), "small")
        yield from table([tr("For"), tr("Check"), tr("Standing"), tr("Reference or reason")], rows, [1.5, 4, 3, 4])


def signatures(assessment: Assessment, signed_for: list[tuple[str, str]]) -> Iterator[Block]:
    """Only a name that was given for this very design and these decisions is filled in."""
    given = assessment.decisions.sign_offs if assessment.decisions else ()
    yield from (paragraph(outdated_signature(signed), "bad") for signed in given if signed.review)
    names = {signed.role: (signed.by, show_date(signed.date)) for signed in given if not signed.review}
    if names and assessment.draft:
        yield paragraph(tr("The names below were given for a draft. They close none of its open points."), "warning")
    signers = [(tr(label), *names.get(role, ("", ""))) for role, label in ROLE_LABELS.items()]
    yield blocks.signatures(signed_for, signers)
