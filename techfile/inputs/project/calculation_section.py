"""The section `calcs` of a project file, where an input may name an item's fact or another calculation's."""

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.calculation import Method
from techfile.domain.model.calculation_request import Request
from techfile.domain.yaml_file import YamlFile
from techfile.inputs.calculations.request_reader import CalcEntry, CalcReader

_MOST_OFFERED = 2000  # ids among which a near one is looked for


class ProjectCalcs(NamedTuple):
    requests: list[Request]
    files: list[Path]
    problems: list[TechfileError]


def read_calcs(
    file: YamlFile,
    entries: Sequence[CalcEntry],
    describe: Callable[[str], Method],
    items: Sequence[tuple[str, Mapping[str, Fact]]],
    parts: Collection[str],
    beside: Callable[[str], Path],
) -> ProjectCalcs:
    owners, repeats = dict(items), Counter(name for name, _ in items)
    sweeps = {e.id for e in entries if any((e.inputs or {}).get(name) is None for name in e.sweep or ())}

    def find(owner: str, name: str) -> Fact:
        if owner not in owners:
            known = list(owners)[-_MOST_OFFERED:]
            hint = nearest(owner, known) if len(known) < 30 or nearest(owner, known).startswith("Did") else "Check it."
            raise BadValueError(f"{quoted(owner)} is not the id of an item or of a calculation. {hint}")
        if repeats[owner] > 1:
            raise BadValueError(f"Several rows have the id {quoted(owner)}, so it names no one value. Write the value.")
        if owner in sweeps:
            raise BadValueError(f"{quoted(owner)} has a value for each point of its sweep. Give its swept inputs too.")
        if name not in owners[owner]:
            raise BadValueError(f"{quoted(owner)} has no fact {quoted(name)}. {nearest(name, owners[owner])}")
        return owners[owner][name]

    reader, methods = CalcReader(file.place, beside, find), {}
    for index, entry in enumerate(entries):
        with reader.placing(("calcs", index, "id")):
            if entry.id in owners:
                raise BadValueError(f"The id {quoted(entry.id)} is already in use. Choose another.")
        with reader.placing(("calcs", index, "part")):
            if entry.part and entry.part not in parts:
                raise BadValueError(f"{quoted(entry.part)} is not an id under 'parts'. {nearest(entry.part, parts)}")
        with reader.placing(("calcs", index, "method")):
            methods[index] = describe(entry.method)
            owners.setdefault(entry.id, methods[index].named)
    # A wrong method would make every reference to its calculation look wrong too.
    readable = methods if len(methods) == len(entries) else {}
    requests = [reader.request(entries[index], method, ("calcs", index)) for index, method in readable.items()]
    return ProjectCalcs(requests, reader.files, reader.problems)
