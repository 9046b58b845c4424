"""Opens an xlsx file as what it is: a zip archive of parts, with their content types and their relationships."""

import io
import posixpath
import zipfile
from typing import Any, NamedTuple
from urllib.parse import unquote

from lxml import etree

from techfile.domain.files.archives import zipped

MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
RELATED = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}"
_RELATIONS = "http://schemas.openxmlformats.org/package/2006/relationships"
_TYPES = "[Content_Types].xml"
# not translated: names in the XML
_OVERRIDE, _EXTENSION, _RELATIONSHIP = "Override", "Extension", "Relationship"
_TARGET, _EXTERNAL, _TYPE = "Target", "External", "Type"  # not translated: names in the XML
_NO_RELATIONS = f'<Relationships xmlns="{_RELATIONS}"/>'  # not translated: XML


class Relation(NamedTuple):
    id: str
    type: str
    target: str  # a part's name, or an address outside the file
    is_external: bool = False

    @property
    def kind(self) -> str:
        return self.type.rpartition("/")[2]


def tag_of(element: Any) -> str:
    """Its name without the namespace."""
    return str(element.tag).rpartition("}")[2]


def parsed(content: bytes) -> Any:
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True, huge_tree=True)
    return etree.fromstring(content, parser)


def add_child(parent: Any, tag: str, **attributes: str) -> Any:
    """Appends an element of the parent's namespace."""
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, tag), attributes)


def placed_child(parent: Any, tag: str, order: tuple[str, ...], another: bool = False) -> Any:
    """The child of this name, which is added if need be. Excel refuses children that are out of `order`."""
    if not another and (found := parent.find(f"{{*}}{tag}")) is not None:
        return found
    later = order[order.index(tag) + 1 :]
    place = next((index for index, child in enumerate(parent) if tag_of(child) in later), len(parent))
    child = add_child(parent, tag)
    parent.insert(place, child)
    return child


def remove(element: Any) -> None:
    element.getparent().remove(element)


class Package:
    """A part's XML is parsed once, and changes to it are in what `packed` gives."""

    def __init__(self, raw: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(raw))
        self._members = {name.lstrip("/"): name for name in self._archive.namelist() if not name.endswith("/")}
        self._names = {name.lower(): name for name in self._members}
        self._contents: dict[str, bytes] = {}
        self._trees: dict[str, Any] = {}
        self.workbook = self.related("", "officeDocument")

    @property
    def names(self) -> list[str]:
        return list(self._names.values())

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._names

    def content(self, part: str) -> bytes:
        if part in self._trees:
            return bytes(etree.tostring(self._trees[part], encoding="UTF-8", xml_declaration=True, standalone=True))
        return (
            self._contents[part]
            if part in self._contents
            else self._archive.read(self._members[self._names[part.lower()]])
        )

    def xml(self, part: str) -> Any:
        if part not in self._trees:
            self._trees[part] = parsed(self.content(part))
        return self._trees[part]

    def put(self, part: str, content: bytes, content_type: str = "") -> None:
        self._names[part.lower()], self._contents[part] = part, content
        self._trees.pop(part, None)
        if content_type:
            types = self.xml(_TYPES)
            for entry in [entry for entry in types if entry.get("PartName") == f"/{part}"]:
                remove(entry)
            add_child(types, _OVERRIDE, PartName=f"/{part}", ContentType=content_type)

    def content_type(self, part: str) -> str:
        types = {(e.get("PartName") or e.get(_EXTENSION)).lower(): e.get("ContentType") for e in self.xml(_TYPES)}
        found = types.get(f"/{part}".lower()) or types.get(part.rpartition(".")[2].lower())
        return str(found or "application/octet-stream")

    def relations(self, part: str) -> list[Relation]:
        """Those of a part, or of the whole file if `part` is empty. One that leads nowhere is left out."""
        found = []
        for entry in self.xml(_relations_of(part)) if _relations_of(part) in self else ():
            target = entry.get(_TARGET, "")
            is_external = entry.get("TargetMode") == _EXTERNAL or target.startswith("#")  # a shape's link to a cell
            if not is_external:
                path = posixpath.normpath(posixpath.join("/", posixpath.dirname(part), unquote(target)))
                target = self._names.get(path.lstrip("/").lower(), "")
            if target or is_external:
                found.append(Relation(entry.get("Id"), entry.get(_TYPE), target, is_external))
        return found

    def related(self, part: str, kind: str) -> str:
        return next((relation.target for relation in self.relations(part) if relation.kind == kind), "")

    def relate(self, part: str, relation: Relation) -> str:
        """Adds a relationship, and gives its id. One that has no id gets a free one."""
        if _relations_of(part) not in self:
            self.put(_relations_of(part), _NO_RELATIONS.encode())
        entries = self.xml(_relations_of(part))
        taken = {entry.get("Id") for entry in entries}
        name = relation.id or next(f"rId{n}" for n in range(1, len(taken) + 2) if f"rId{n}" not in taken)
        entry = add_child(entries, _RELATIONSHIP, Id=name, Type=relation.type, Target=relation.target)
        if not relation.is_external:
            entry.set(_TARGET, posixpath.relpath(f"/{relation.target}", f"/{posixpath.dirname(part)}"))
        elif not relation.target.startswith("#"):
            entry.set("TargetMode", _EXTERNAL)
        return name

    def sheets(self) -> dict[str, Relation]:
        """By their names, in order."""
        relations = {relation.id: relation for relation in self.relations(self.workbook)}
        entries = self.xml(self.workbook).iterfind("{*}sheets/{*}sheet")
        return {e.get("name"): relations[key] for e in entries if (key := e.get(f"{RELATED}id")) in relations}

    def packed(self) -> bytes:
        return zipped({part: self.content(part) for part in self.names})


def _relations_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")
