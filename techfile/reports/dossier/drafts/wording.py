"""Words what several drafts say alike, and joins the items that several acts ask for."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.open_points import OpenPoint
from techfile.domain.model.paperwork.declarations import BLANK_START, blank
from techfile.domain.model.paperwork.papers import ContentItem
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block
from techfile.reports.document.sections import first_page
from techfile.reports.dossier.material import Material


class Topic(NamedTuple):
    """All that the acts ask for under one heading."""

    title: str
    text: str
    inserts: list[str]
    sources: str


def topics(material: Material, items: Iterable[ContentItem]) -> list[Topic]:
    by_title: dict[str, list[ContentItem]] = {}
    first_with: dict[str, str] = {}  # two acts may ask for the very same under different titles
    for item in items:
        is_prose = BLANK_START in item.text and "\n" in item.text
        title = first_with.setdefault(item.text, item.title) if is_prose else item.title
        by_title.setdefault(title, []).append(item)
    return [_topic(material, title, alike) for title, alike in by_title.items()]


def _topic(material: Material, title: str, items: Sequence[ContentItem]) -> Topic:
    lines = list(dict.fromkeys(line for item in items for line in item.text.split("\n") if line))
    if all(item.missing for item in items):
        needed = material.labels_of(name for item in items for name in item.missing)
        lines.insert(0, blank(tr("only if it applies, which depends on {inputs}", inputs=needed)))
    inserts = list(dict.fromkeys(item.insert for item in items if item.insert))
    return Topic(title, "\n".join(lines), inserts, "; ".join(dict.fromkeys(str(item.source) for item in items)))


def depends_on(material: Material, inputs: Sequence[str]) -> str:
    return tr("depends on {inputs}", inputs=material.labels_of(inputs)) if inputs else ""


def point_table(material: Material, points: Iterable[OpenPoint]) -> list[Block]:
    """A point names the keys that are to be typed, and so says in small print what each stands for."""
    labels = material.inputs.labels

    def meanings(point: OpenPoint) -> str:
        keys = (key for key in point.target.inputs if "_" in key and key in labels and key in point.text)
        return "\n".join(f"{key}: {labels[key]}" for key in keys)

    return first_page.point_table(points, meanings)


def safety_function(register: Register, risk: Risk) -> str:
    """With the performance level that it needs, and what its calculation shows."""
    required = f" ({register.words['column.plr']} {risk.plr.level})" if risk.plr.level else ""
    function = f"{risk.safety_function}{required}" if risk.safety_function.strip() else ""
    return "\n".join(filter(None, [function, register.on_proof(risk)]))


def sentence(text: str) -> str:
    """With a capital and a full stop."""
    text = capitalised(text.strip())
    return text if not text or text.endswith((".", "?", "!")) else f"{text}."
