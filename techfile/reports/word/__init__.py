"""Writes a document's blocks as a Word file, with real styles, fields and equations, so that people can edit it."""

import datetime
import io
from collections.abc import Mapping
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn

from techfile.domain.files.archives import without_times
from techfile.reports.word.body import Body, numbered_headings
from techfile.reports.word.margins import fill_margins
from techfile.reports.word.start import Start

_LONGEST_PROPERTY = 255
# Entries in a table of contents. Word asks before it adds their pages, which a short document is not worth.
_MOST_WITHOUT_PAGES = 8
_NAMESPACES = nsdecls("w", "r", "m", "wp", "a", "pic")


def word_bytes(content: Mapping[str, Any], start: Start) -> bytes:
    """`content` is as `reports/dossier/content.py` makes it. The same content gives the same bytes."""
    document = docx.Document(io.BytesIO(start.content))
    body = Body(document.part, start.styles, start.width)
    xml = [
        body.blocks(content["first_page"]),
        body.contents(content["contents"], content["blocks"], start.numbers_headings),
        body.blocks(content["blocks"]),
    ]
    # not translated: XML
    written = parse_xml(f"<w:document {_NAMESPACES}><w:body>{''.join(xml)}</w:body></w:document>")
    fill_margins(document, start, content)
    _describe(document, content)
    if len(list(numbered_headings(content["blocks"]))) > _MOST_WITHOUT_PAGES:
        _update_fields_on_opening(document)
    # To move the page setup here is quick. To move a long body there takes lxml a time that grows with its square.
    written[0].append(document.element.body.find(qn("w:sectPr")))
    document.part._element = written
    stream = io.BytesIO()
    document.save(stream)
    return without_times(stream.getvalue())


def _update_fields_on_opening(document: Any) -> None:
    update = parse_xml(f'<w:updateFields {nsdecls("w")} w:val="true"/>')  # not translated: XML
    document.settings.element.find(qn("w:compat")).addprevious(update)  # Word insists on this order


def _describe(document: Any, content: Mapping[str, Any]) -> None:
    """The file's properties, which a template's fields can show too."""
    properties, values = document.core_properties, content["placeholders"]
    named = {"title": "title", "subject": "product", "author": "manufacturer", "identifier": "number"}
    for name, key in (named | {"version": "revision", "content_status": "state"}).items():
        setattr(properties, name, values[key][:_LONGEST_PROPERTY])
    properties.last_modified_by, properties.language = "techfile", content["language"]
    year, month, day = content["date"]
    properties.created = properties.modified = datetime.datetime(year, month, day, tzinfo=datetime.UTC)
