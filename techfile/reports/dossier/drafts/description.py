"""Drafts the general description: what the product is, its limits, and its parts."""

from collections.abc import Iterator

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.paperwork.declarations import blank
from techfile.domain.model.project import WHOLE
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, facts, heading, paragraph, table, with_blanks
from techfile.reports.document.sections.item_section import one_item
from techfile.reports.document.sections.paper_blocks import prompt, prose, to_fill
from techfile.reports.dossier.material import Material
from techfile.reports.wording.item_text import Line, fact_lines, main_columns

_PARTICULARS = ("model", "serial_number", "year", "address", "installer", "installed_at")
_FOR_THE_PAPERS = "without"  # the features that a part has not, which only stop questions


def description(material: Material) -> Iterator[Block]:
    about, assessment = material.about, material.assessment
    if not material.documents:
        return
    yield heading(tr("The product"))
    maker = about.manufacturer or blank(tr("name of the manufacturer"))
    particulars = _stated(material, WHOLE, _PARTICULARS)
    yield from facts([(tr("Name"), about.name), (tr("Manufacturer"), with_blanks(maker)), *particulars])
    yield prose(about.description or blank(tr("what it is, what it is for, and how it works")))
    pictures = list(material.pictures_of_part(WHOLE))
    yield from pictures or [prompt(tr("a picture or a drawing of the whole product"))]
    yield heading(tr("Intended use and limits"))
    yield from limits(material)
    if parts := {part: name for part, name in material.inputs.part_names.items() if part != WHOLE}:
        yield heading(tr("Parts"))
    for part, name in parts.items():
        yield heading(name, 2)
        yield from material.pictures_of_part(part)
        lines = _stated(material, part, [key for key in assessment.stated.get(part, {}) if key != _FOR_THE_PAPERS])
        yield from facts(lines) or [paragraph(tr("The project states nothing more of this part."))]
    for items in assessment.tables:
        yield heading(tr("Main data: {subject}", subject=items.subject.title))
        columns = main_columns(items)
        if items.subject.details == "dossier":  # its main columns are results, and its first group describes it
            first = next(iter(items.groups), "")
            names = [name for name, fact in items.facts.items() if fact.group == first and name in items.inputs]
            for row, name in enumerate(items.listing.ids):
                yield from facts([(tr("ID"), name), *fact_lines(one_item(items, row), names)])
        elif len(items) == 1:
            yield from facts([(tr("ID"), items.listing.ids[0]), *((name, cells[0]) for name, cells in columns.items())])
        else:
            yield from table([tr("ID"), *columns], zip(items.listing.ids, *columns.values(), strict=True))


def limits(material: Material) -> list[Block]:
    words = material.register.words
    return facts(
        (words[f"limit.{key}"], text or to_fill(words["summary.not_stated"]))
        for key, text in material.register.limits.items()
    )


def _stated(material: Material, part: str, names: list[str] | tuple[str, ...]) -> list[Line]:
    stated = material.assessment.stated.get(part, {})
    known = (stated[name] for name in names if name in stated)
    return [(capitalised(fact.label), fact.words(value)) for fact, value in known if value not in ((), "")]
