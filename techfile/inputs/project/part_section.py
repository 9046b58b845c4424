"""The section `parts` of a project file, and the part that each item belongs to."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.project import WHOLE, Part
from techfile.domain.yaml_file import Location
from techfile.inputs.project.entries import EntryReader

# For each topic, its section, and the id and name of the part for its items that name none.
SECTIONS = {"ped": ("pressure_equipment", "product", "Pressure equipment"), "lift": ("lifts", "lifts", "Lifts")}


class Owner(NamedTuple):
    part: object
    location: Location


def read_parts(
    reader: EntryReader,
    entries: list[dict[str, Any]],
    owners: Mapping[str, list[Owner]],
    facts: Mapping[str, Fact],
    whole: Part,
) -> list[Part]:
    parts = {WHOLE: whole}
    for index, (name, entry) in enumerate(zip(reader.ids(entries, ("parts",)), entries, strict=True)):
        given = reader.values(entry, ("parts", index), facts, ["id", "name"])
        if name == WHOLE:
            reader.problem(("parts", index), f"'{WHOLE}' is the whole product. Put its features under 'product'.")
        parts[name] = Part(name, str(entry.get("name") or name), given, [])
    for topic, (_, usual, name) in SECTIONS.items():
        for row, (owner, location) in enumerate(owners[topic]):
            if owner is None:
                parts.setdefault(usual, Part(usual, name, {}, [])).items.append((topic, row))
            elif str(owner) in parts:
                parts[str(owner)].items.append((topic, row))
            else:
                reader.problem(location, f"{quoted(owner)} is not an id under 'parts'. {nearest(str(owner), parts)}")
    return [*list(parts.values())[1:], whole]
