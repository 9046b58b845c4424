"""What a reader must know before signing a draft declaration, and the draft as data."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from techfile.domain.model.assessment import Assessment
from techfile.domain.model.declarations import Declaration, bracketed
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.phrases import listed

_WORK = {
    "not_assessed": "checks that were not assessed",
    "claim": "claims on the unsafe side",
    **dict.fromkeys(["risks", "origins", "limits"], "the risk register"),
    "requirements": "essential requirements",
    **dict.fromkeys(["documents_missing", "documents_unknown"], "documents"),
}


class Reservation(NamedTuple):
    kind: Literal["failures", "objection", "incomplete", "open work", "may not be needed"]
    text: str

    @property
    def forbids_signing(self) -> bool:
        return self.kind in ("failures", "objection")


def reservations(assessment: Assessment, declaration: Declaration) -> list[Reservation]:
    points = assessment.open_points
    found = [Reservation("objection", f"Do not sign. {text}") for text in declaration.objections]
    failing = [point for point in points if point.is_failure and point.text not in declaration.objections]
    if failing:
        text = f"Do not sign: the product has failures ({_subjects(failing)}), and is not shown to conform."
        found.append(Reservation("failures", text))
    if unfinished := [point for point in points if point.kind == "incomplete"]:
        text = f"Do not sign yet: the results are incomplete ({_subjects(unfinished)}), so conformity is not shown."
        found.append(Reservation("incomplete", text))
    if work := [point for point in points if not point.is_failure and point.kind != "incomplete"]:
        found.append(Reservation("open work", f"Still open: {listed(dict.fromkeys(_WORK[p.kind] for p in work))}."))
    if declaration.missing:
        text = f"Whether it is needed at all depends on {listed(declaration.missing)}."
        found.append(Reservation("may not be needed", text))
    return found


def _subjects(points: Sequence[OpenPoint]) -> str:
    return ", ".join(dict.fromkeys(point.subject for point in points))


def declaration_entry(assessment: Assessment, declaration: Declaration) -> dict[str, Any]:
    """For the JSON, where a blank stands in square brackets."""
    return {
        "id": declaration.id,
        "title": declaration.title,
        "source": str(declaration.source),
        "missing": declaration.missing,
        "reservations": [each._asdict() for each in reservations(assessment, declaration)],
        "lines": [{"label": label, "text": bracketed(text)} for label, text in declaration.lines],
    }
