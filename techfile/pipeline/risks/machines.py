"""Lists and recognises the kinds of machine that the packs know, and starts a project from one."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import NamedTuple

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.model.project import WHOLE, Project
from techfile.domain.translation import tr
from techfile.pipeline.packs import PathLike, as_paths, project_rules
from techfile.rules.ruleset import RuleSet
from techfile.rules.suggestions.knowledge import Knowledge, load_knowledge
from techfile.rules.suggestions.schema import MachineKind
from techfile.rules.suggestions.starting_point import MACHINE_KIND, project_text

OTHER = "other"  # as a project's kind: none of ours, whatever its name suggests
_MACHINES = ("machinery", "partly_completed", "interchangeable_equipment")  # a sling for a crane is no crane


class Recognised(NamedTuple):
    kind: MachineKind
    stated: bool  # or else guessed from the name or the description


def machine_kinds(folders: Sequence[PathLike] = ()) -> Mapping[str, MachineKind]:
    return load_knowledge(as_paths(folders)).kinds


def find_kind(name: str, folders: Sequence[PathLike] = ()) -> MachineKind:
    """The kind that has this id or this title, or that goes by this name in any language."""
    knowledge = load_knowledge(as_paths(folders))
    titled = {kind.title.casefold(): kind for kind in knowledge.kinds.values()}
    if found := knowledge.kinds.get(name) or titled.get(name.casefold()) or _named(knowledge, name.replace("_", " ")):
        return found
    raise TechfileError(_not_a_kind(name, knowledge))


def recognised_kind(name: str, description: str = "", folders: Sequence[PathLike] = ()) -> MachineKind | None:
    return _named(load_knowledge(as_paths(folders)), name, description)


def kind_of(project: Project, rules: RuleSet) -> Recognised | None:
    """The kind that a project states, or else the one that it seems to be."""
    knowledge, key = load_knowledge(rules.declared.folders), rules.declared.shipped(MACHINE_KIND)
    stated = str(project.given.get(key, ""))
    if stated in knowledge.kinds:
        return Recognised(knowledge.kinds[stated], True)
    # Where a user's pack had this input first, it has values of its own.
    if stated not in ("", OTHER) and key in rules.declared.added:
        remedy = tr("Where none fits, write '{other}'.", other=OTHER)
        raise TechfileError(f"{_not_a_kind(stated, knowledge)} {remedy}", project.places.get(f"{WHOLE}/{key}", key))
    if stated or project.given.get("machinery") not in (None, *_MACHINES) or project.given.get("lifts_directive"):
        return None
    found = _named(knowledge, project.about.name, project.about.description or "")
    return Recognised(found, False) if found else None


def is_complete_machine(project: Project) -> bool:
    return project.given.get("machinery") == "machinery" and not project.given.get("lifts_directive")


def starting_project(
    kind: MachineKind | None, folders: Sequence[PathLike] = (), name: str = "", description: str = ""
) -> str:
    """The text of a project file that can be assessed as it is."""
    return project_text(kind, project_rules(None, folders, ()).declared, name.strip(), description.strip())


def _named(knowledge: Knowledge, *texts: str) -> MachineKind | None:
    found = knowledge.named_kind(*texts)
    return knowledge.kinds[found.kind] if found else None


def _not_a_kind(name: str, knowledge: Knowledge) -> str:
    spellings = {text: kind.id for kind in knowledge.kinds.values() for text in (*kind.names, kind.id)}
    spellings |= {kind.title.casefold(): kind.id for kind in knowledge.kinds.values()}
    named = _named(knowledge, name)
    close = [named.id] if named else get_close_matches(name.casefold(), spellings, n=1, cutoff=0.7)
    hint = nearest(spellings[close[0]], knowledge.kinds) if close else nearest(name, knowledge.kinds, otherwise="")
    sentences = [
        tr("{name} is not a kind of machine that techfile knows.", name=quoted(name)),
        hint,
        tr("'techfile new project --machine list' lists them."),
    ]
    return " ".join(filter(None, sentences))
