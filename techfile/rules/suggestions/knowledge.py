"""Loads the packs whose topic is `machines`, and joins a user's own to the shipped ones.

A folder under `languages/` is named by its language's code. Only its grammar is loaded before a text needs the rest.
"""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.frozen import frozen
from techfile.domain.yaml_file import YamlFile
from techfile.domain.yaml_validation import Problems, check_format, raise_all, validated
from techfile.rules.language.schema import PACK_FORMAT
from techfile.rules.loading.loader import rules_with
from techfile.rules.loading.pack_files import MACHINES, PACKS, own_machine_files, pack_files, shipped_file
from techfile.rules.suggestions.reader import ENGLISH, Reader, Signs
from techfile.rules.suggestions.reading import Language, Mention, NamedKind
from techfile.rules.suggestions.schema import Companion, FeatureHints, MachineKind, MachinesPack

_NO_HINTS = FeatureHints.model_construct()
_LANGUAGES, _GRAMMAR = PACKS / MACHINES / "languages", "grammar.yaml"


@frozen
class Knowledge:
    """All that the packs know of machines in general."""

    languages: Mapping[str, Callable[[], Language]]  # what loads each, by its code
    signs: Signs
    features: Mapping[str, FeatureHints]
    companions: Sequence[Companion]
    kinds: Mapping[str, MachineKind]
    limits_read_for: Mapping[str, Collection[str]]
    covered_by_subject: Mapping[str, Collection[str]]
    size_classes: Mapping[str, Mapping[str, float]]

    def classes_of(self, highest: Mapping[str, float]) -> set[str]:
        """The size classes of a machine with these quantities. One that is not stated may be of any size."""
        return {
            name
            for name, limits in self.size_classes.items()
            if all(highest.get(quantity, math.inf) <= most for quantity, most in limits.items())
        }

    def hints(self, feature: str) -> FeatureHints:
        return self.features.get(feature, _NO_HINTS)

    def reader(self, texts: Iterable[str]) -> Reader:
        """For the texts of one project, which help to tell each other's language."""
        return Reader(self.languages, self.signs, texts)

    def mentions(self, text: str) -> list[Mention]:
        return self.reader([text]).mentions(text)

    def named_kind(self, *texts: str) -> NamedKind | None:
        """The kind of machine that the first of these texts to name one is about."""
        named = next(filter(None, map(self.reader(texts).kind, texts)), None)
        return named if named and named.kind in self.kinds else None


def load_knowledge(folders: Sequence[Path] = ()) -> Knowledge:
    files = own_machine_files(folders)
    if not files:
        return _shipped_knowledge()
    from techfile.rules.suggestions.faults import faults

    own = list(map(_pack, files))
    kinds = [kind.id for pack in (*_basic_packs(), *own) for kind in pack.machines]
    problems, declared = Problems(), rules_with(folders).declared
    for file, pack in zip(files, own, strict=True):
        for location, message in faults(pack, declared, kinds, _shipped_knowledge().size_classes):
            problems.append(file.error(location, message))
    raise_all(problems)
    return _joined(own)


def all_packs(folders: Sequence[Path] = ()) -> list[MachinesPack]:
    """The shipped packs, and then the user's own. Of those under `languages/` it has only the grammars."""
    return [*_basic_packs(), *map(_pack, own_machine_files(folders))]


def shipped_packs() -> list[MachinesPack]:
    return [*_basic_packs(), *(pack for folder in sorted(_LANGUAGES.iterdir()) for pack in _word_packs(folder.name))]


@cached_on_disk
def _basic_packs() -> list[MachinesPack]:
    paths = [path for path in pack_files(PACKS / MACHINES) if _LANGUAGES not in path.parents or path.name == _GRAMMAR]
    return [_pack(shipped_file(path)) for path in paths]


@cached_on_disk
def _word_packs(code: str) -> list[MachinesPack]:
    paths = [path for path in sorted(_LANGUAGES.glob("*/*.yaml")) if path.parent.name == code]
    return [_pack(shipped_file(path)) for path in paths if path.name != _GRAMMAR]


@cached_on_disk
def _shipped_knowledge() -> Knowledge:
    return _joined([])


@cached_on_disk
def _shipped_language(code: str) -> Language:
    return _language(code, [])


def _pack(file: YamlFile) -> MachinesPack:
    check_format(file, "pack", PACK_FORMAT)
    return validated(MachinesPack, file)


def _joined(own: Sequence[MachinesPack]) -> Knowledge:
    """Phrases and companions add up. A later pack's kind of machine, or hint on a feature, replaces an earlier one."""
    packs = [*_basic_packs(), *own]
    features: dict[str, FeatureHints] = {}
    for name, hints in (entry for pack in packs for entry in pack.features.items()):
        features[name] = features.get(name, hints).model_copy(update=hints.model_dump(exclude_unset=True))
    codes = dict.fromkeys([ENGLISH, *(pack.language for pack in packs if _has_words(pack))])
    changed = {code for code in codes for pack in own if _has_words(pack) and _is_read_in(code, pack)}
    return Knowledge(
        languages={
            code: cache(partial(_language, code, own)) if code in changed else partial(_shipped_language, code)
            for code in codes
        },
        signs=Signs(_added_up({pack.language: pack.grammar.signs} for pack in packs if pack.grammar)),
        features=features,
        companions=[companion for pack in packs for companion in pack.companions],
        kinds={kind.id: kind for pack in packs for kind in pack.machines},
        limits_read_for=_added_up(pack.limits_read_for for pack in packs),
        covered_by_subject=_added_up(pack.covered_by_subject for pack in packs),
        size_classes={name: limits for pack in packs for name, limits in pack.size_classes.items()},
    )


def _has_words(pack: MachinesPack) -> bool:
    return bool(pack.grammar or pack.synonyms or pack.machine_names or pack.subject_names or pack.machines)


def _is_read_in(code: str, own: MachinesPack) -> bool:
    """A user's pack that states no language has the firm's own words, and those may stand in any text."""
    if "language" in own.model_fields_set:
        return own.language == code
    return code == ENGLISH or (_LANGUAGES / code).is_dir()


def _language(code: str, own: Sequence[MachinesPack]) -> Language:
    packs = [pack for pack in (*_basic_packs(), *_word_packs(code)) if pack.language == code]
    packs += [pack for pack in own if _is_read_in(code, pack)]
    # Of two kinds with one name the first is taken, and that is to be the user's.
    names = [{kind.id: kind.names for kind in pack.machines} for pack in reversed(packs)]
    names += [pack.machine_names for pack in packs]
    grammars = [pack.grammar for pack in packs if pack.grammar and pack.language == code]
    synonyms, subjects = _added_up(pack.synonyms for pack in packs), _added_up(pack.subject_names for pack in packs)
    return Language(grammars, synonyms, _added_up(names), subjects)


def _added_up(mappings: Iterable[Mapping[str, Sequence[str]]]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for mapping in mappings:
        for key, values in mapping.items():
            found.setdefault(key, []).extend(values)
    return found
