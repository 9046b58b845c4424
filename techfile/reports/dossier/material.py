"""Holds all that the drafts are written from, and finds in it what several of them show."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.dossier import DossierInputs
from techfile.domain.model.paperwork.papers import ContentItem, Papers
from techfile.domain.model.project import WHOLE, About
from techfile.domain.model.register.register import Register
from techfile.reports.document.blocks import Block
from techfile.reports.document.sections.paper_blocks import picture


@frozen
class Material:
    assessment: Assessment
    about: About
    register: Register
    papers: Papers
    inputs: DossierInputs

    @cached_property
    def documents(self) -> dict[str, Document]:
        return {document.id: document for document in self.assessment.documents}

    @cached_property
    def _contents(self) -> list[ContentItem]:
        return self.papers.contents()

    def contents_of(self, document: str) -> list[ContentItem]:
        return [item for item in self._contents if item.document == document]

    def labels_of(self, inputs: Iterable[str]) -> str:
        """The inputs as a sentence names them. The open points give their keys."""
        labels = self.inputs.labels
        return listed(dict.fromkeys(f"'{labels.get(name, name)}'" for name in inputs))

    def pictures_of_part(self, part: str) -> Iterator[Block]:
        """A picture that names neither a part nor a hazard is of the whole product."""
        for each in self.inputs.presentation.illustrations:
            if part == (each.part or ("" if each.hazard else WHOLE)):
                yield picture(each.image, each.caption)

    def pictures_of_hazard(self, row: str) -> Iterator[Block]:
        for each in self.inputs.presentation.illustrations:
            if each.hazard == row:
                # It may come at the top of a page, above another hazard.
                yield picture(each.image, f"{each.caption} ({row})" if each.caption else row, most_height=65)


def material_of(assessment: Assessment) -> Material:
    assert assessment.about and assessment.register and assessment.papers and assessment.dossier_inputs  # a project's
    inputs = assessment.dossier_inputs(assessment)
    return Material(assessment, assessment.about, assessment.register, assessment.papers, inputs)
