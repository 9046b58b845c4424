"""Writes the report as one HTML file that needs no network."""

import marshal
import re
from collections.abc import Sequence
from pathlib import Path

import jinja2

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.model.assessment import Assessment
from techfile.reports.document import document

_TEMPLATES = Path(__file__).parent / "templates"
_ENVIRONMENT = jinja2.Environment(autoescape=True, trim_blocks=True, lstrip_blocks=True)


@cached_on_disk
def _compiled(name: str) -> bytes:
    return marshal.dumps(_ENVIRONMENT.compile((_TEMPLATES / name).read_text(encoding="utf-8"), name))


def html_text(assessment: Assessment) -> str:
    template = jinja2.Template.from_code(_ENVIRONMENT, marshal.loads(_compiled("report.html.j2")), _ENVIRONMENT.globals)
    content, style = document(assessment), (_TEMPLATES / "report.css").read_text(encoding="utf-8")
    return template.render(content, style=style, page_footer=_css_content(content["page_number"]))


def _css_content(pieces: Sequence[str]) -> str:
    """Words and the names of counters, in turn, as the value of CSS's property `content`."""
    parts = []
    for index, piece in enumerate(pieces):
        if index % 2:
            parts.append(f"counter({piece})")
        elif piece:
            escaped = re.sub(r"[^\w ]", lambda sign: f"\\{ord(sign[0]):x} ", piece)
            parts.append(f'"{escaped}"')
    return " ".join(parts)
