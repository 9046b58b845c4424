"""Lists the documents that techfile can draft, and drafts those that a product needs."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.paperwork.dossier import CLASSIFICATION
from techfile.domain.translation import tr, translatable
from techfile.reports.document.blocks import Block
from techfile.reports.dossier.drafts import calculations, checklists, description, forms, instructions, marking
from techfile.reports.dossier.drafts.risk_analysis import of_risk_analysis, risk_analysis
from techfile.reports.dossier.material import Material


class Kind(NamedTuple):
    id: str
    title: str  # where no clause gives it one
    write: Callable[[Material], Iterable[Block]]
    shows: Callable[[Material, OpenPoint], bool] = lambda material, point: False  # whether the point is its own


class Draft(NamedTuple):
    id: str
    number: int
    title: str
    blocks: list[Block]
    open_points: list[OpenPoint]


def _points(*kinds: str) -> Callable[[Material, OpenPoint], bool]:
    return lambda _, point: point.kind in kinds


def _plate(name: str, title: str) -> Kind:
    return Kind(name, title, partial(marking.plate, name))


def _manual(name: str, title: str) -> Kind:
    return Kind(name, title, partial(instructions.instructions, name), _points("risks", "limits"))


# A document's place here is its number in every technical file, so a new one goes last.
KINDS = (
    Kind("general-description", translatable("General description"), description.description, _points("limits")),
    Kind(CLASSIFICATION, translatable("Classification"), calculations.classification, calculations.of_classification),
    Kind("risk-analysis", translatable("Risk analysis and assessment"), risk_analysis, of_risk_analysis),
    Kind(
        "design-calculations",
        translatable("Design calculations"),
        calculations.design_calculations,
        calculations.of_calculations,
    ),
    Kind("standards-list", translatable("List of the standards applied"), checklists.standards, _points("standards")),
    Kind(
        "requirements-list",
        translatable("List of the essential requirements"),
        checklists.requirements,
        _points("requirements"),
    ),
    Kind("material-specifications", translatable("Material specifications"), forms.material_list),
    Kind("test-reports", translatable("Test reports"), forms.test_plan),
    _plate("equipment-data", translatable("Equipment data and marking")),
    _manual("instructions", translatable("Operating instructions")),
    Kind("declaration", translatable("EU declaration of conformity"), marking.of_conformity),
    _plate("car-plate", translatable("Plate in the car")),
    Kind("loading-agreement", translatable("Loading agreement"), forms.agreements),
    _plate("spv-inscriptions", translatable("Inscriptions on the vessel or its data plate")),
    _manual("assembly-instructions", translatable("Assembly instructions")),
    Kind("incorporation-declaration", translatable("Declaration of incorporation"), marking.of_incorporation),
)


def drafts(material: Material) -> Iterator[Draft]:
    """Each writer gives nothing for a product that has no use for its document."""
    for number, kind in enumerate(KINDS, 1):
        document = material.documents.get(kind.id)
        if document and document.status == "not_applicable":
            continue
        if blocks := list(kind.write(material)):
            points = [point for point in material.assessment.open_points if kind.shows(material, point)]
            title = document.title if document else tr(kind.title)
            headings = [block["text"] for block in blocks if block["kind"] == "heading"]
            if kind.write is marking.of_conformity and len(headings) == 1:
                title = headings[0]  # as its own act calls it
            if headings == [title]:
                blocks = [block for block in blocks if block["kind"] != "heading"]
            yield Draft(kind.id, number, title, blocks, points)
