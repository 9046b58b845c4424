"""Says what a reader must know before signing a draft declaration."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from techfile.domain.language.phrases import listed
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.translation import tr, translatable

_OPEN_WORK = {
    "conflict": translatable("conflicts between editors"),
    "sign_off": translatable("signatures that no longer stand"),
    "not_assessed": translatable("checks that were not assessed"),
    "claim": translatable("claims on the unsafe side"),
    **dict.fromkeys(["risks", "origins", "limits"], translatable("the risk register")),
    "standards": translatable("standards"),
    "other_acts": translatable("other Union acts"),
    "requirements": translatable("essential requirements"),
    **dict.fromkeys(["documents_missing", "documents_unknown"], translatable("documents")),
}
# The kinds of reservation, each of which is also its label.
_KINDS = (
    translatable("failures"),
    translatable("objection"),
    translatable("incomplete"),
    translatable("open work"),
    translatable("may not be needed"),
)


class Reservation(NamedTuple):
    kind: Literal["failures", "objection", "incomplete", "open work", "may not be needed"]
    text: str

    @property
    def forbids_signing(self) -> bool:
        return self.kind in ("failures", "objection")


def reservations(assessment: Assessment, declaration: Declaration) -> list[Reservation]:
    """The reasons not to sign this declaration yet, the gravest first."""
    points = assessment.open_points
    found = [Reservation("objection", tr("Do not sign. {reason}", reason=text)) for text in declaration.objections]
    if failing := [point for point in points if point.is_failure and point.text not in declaration.objections]:
        text = tr(
            "Do not sign: the product has failures ({names}), and is not shown to conform.", names=_subjects(failing)
        )
        found.append(Reservation("failures", text))
    if unfinished := [point for point in points if point.kind == "incomplete"]:
        text = tr(
            "Do not sign yet: the results are incomplete ({names}), so conformity is not shown.",
            names=_subjects(unfinished),
        )
        found.append(Reservation("incomplete", text))
    work = [tr(_OPEN_WORK[point.kind]) for point in points if not point.is_failure and point.kind != "incomplete"]
    if assessment.untranslated:
        work.append(tr("translations of your own texts"))
    if work:
        text = tr("Still open: {work}.", work=listed(dict.fromkeys(work)))
        found.append(Reservation("open work", text))  # not translated: a key in the JSON
    if declaration.missing:
        text = tr("Whether it is needed at all depends on {inputs}.", inputs=listed(declaration.missing))
        found.append(Reservation("may not be needed", text))  # not translated: a key in the JSON
    return found


def reservation_label(kind: str) -> str:
    return tr(kind) if kind in _KINDS else kind


def _subjects(points: Sequence[OpenPoint]) -> str:
    return ", ".join(dict.fromkeys(point.subject for point in points))
