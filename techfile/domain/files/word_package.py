"""Packs the parts of a Word file so that the same content always gives the same bytes."""

from html import escape

from techfile.domain.files.archives import zipped

WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
RELATED = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
MAIN_PART = "word/document.xml"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"


class WordPackage:
    """A new file, of only the parts that are added."""

    def __init__(self) -> None:
        self._parts: dict[str, bytes] = {}
        self._types: dict[str, str] = {}
        self._relations: dict[str, list[str]] = {}
        self.relate("", "rId1", f"{RELATED}/officeDocument", MAIN_PART)

    def add(self, part: str, content_type: str, content: bytes) -> None:
        self._parts[part], self._types[part] = content, content_type

    def relate(self, part: str, name: str, kind: str, target: str, is_external: bool = False) -> None:
        # not translated: XML
        where = f'Target="{escape(target)}" TargetMode="External"' if is_external else f'Target="/{escape(target)}"'
        self._relations.setdefault(part, []).append(
            f'<Relationship Id="{escape(name)}" Type="{escape(kind)}" {where}/>'  # not translated: XML
        )

    def packed(self) -> bytes:
        # not translated: XML
        types = "".join(
            f'<Override PartName="/{escape(p)}" ContentType="{escape(t)}"/>' for p, t in self._types.items()
        )
        # not translated: XML
        lists = {"[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">{types}</Types>'}
        for part, entries in self._relations.items():
            folder, slash, name = part.rpartition("/")
            # not translated: XML
            xml = f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(entries)}</Relationships>'
            lists[f"{folder}{slash}_rels/{name}.rels"] = xml
        return zipped({name: xml.encode() for name, xml in lists.items()} | self._parts)
