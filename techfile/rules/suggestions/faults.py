"""Finds what is wrong in a pack whose topic is `machines`."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from techfile.domain.errors import nearest, quoted
from techfile.domain.model.register.word_lists import is_phrase
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location
from techfile.rules.engine.declared import Declared
from techfile.rules.suggestions.phrases import words_of
from techfile.rules.suggestions.schema import MachinesPack


def faults(
    pack: MachinesPack, declared: Declared, kinds: Collection[str], size_classes: Collection[str]
) -> Iterator[tuple[Location, str]]:
    """Each name in a pack that stands for nothing, and each phrase that cannot be read."""
    for location, names, known in _names(pack, declared, kinds, [*size_classes, *pack.size_classes]):
        for name in (name for name in names if name not in known):
            hint = nearest(name, known, otherwise=tr("Correct it, or declare it in a pack."))
            yield location, tr("{name} is not known here. {hint}", name=quoted(name), hint=hint)
    for written, is_usable in ((_assessment_phrases(pack), is_phrase), (_phrases(pack), words_of)):
        for location, phrase in ((at, each) for at, phrases in written for each in phrases if not is_usable(each)):
            message = tr(
                "{phrase} is not a phrase. Write words, with * only at the ends of a word and ... only between words.",
                phrase=quoted(phrase),
            )
            yield location, message
    for index, kind in enumerate(pack.machines):
        ids = [part.id for part in kind.parts]
        if len({*ids, "general"}) <= len(ids):
            yield ("machines", index, "parts"), tr("Give each part an id of its own, other than 'general'.")


def _names(
    pack: MachinesPack, declared: Declared, kinds: Collection[str], sizes: Collection[str]
) -> Iterator[tuple[Location, Iterable[str], Collection[str]]]:
    """Each place that holds names, with those names and the ones that it may hold."""
    words = [word for group in declared.vocabulary.values() for word in group]
    yield from ((("size_classes", name), most, declared.inputs_of("part")) for name, most in pack.size_classes.items())
    yield from ((("synonyms", name), [name], words) for name in pack.synonyms)
    yield from ((("machine_names", name), [name], kinds) for name in pack.machine_names)
    yield from ((("subject_names", name), [name], declared.subjects) for name in pack.subject_names)
    for name, hints in pack.features.items():
        yield ("features", name), [name, *hints.near, *hints.needs, *hints.rivals, *hints.yields_to], words
        yield ("features", name, "not_on"), hints.not_on, sizes
    for index, each in enumerate(pack.companions):
        yield ("companions", index), [*each.given, *each.likely], words
        yield ("companions", index), [*each.also, *each.unless], [*words, *sizes]
    yield from ((("limits_read_for", key), groups, declared.vocabulary) for key, groups in pack.limits_read_for.items())
    yield from ((("covered_by_subject", key), names, words) for key, names in pack.covered_by_subject.items())
    choices = {name: list(map(str, declared.facts[name].values)) for name in ("listed_category", "special_uses")}
    for index, kind in enumerate(pack.machines):
        yield ("machines", index), [*kind.features, *kind.likely], words
        yield ("machines", index, "category"), filter(None, [kind.category]), choices["listed_category"]
        yield ("machines", index, "special_uses"), kind.special_uses, choices["special_uses"]
        for number, part in enumerate(kind.parts):
            yield ("machines", index, "parts", number), [*part.features, *part.likely], words
            yield ("machines", index, "parts", number, "give"), part.give, declared.inputs_of("part")


def _assessment_phrases(pack: MachinesPack) -> Iterator[tuple[Location, Sequence[str]]]:
    for key, value in pack.assessments or ():
        if isinstance(value, dict):
            yield from ((("assessments", key, name), phrases) for name, phrases in value.items())
        else:
            yield ("assessments", key), value


def _phrases(pack: MachinesPack) -> Iterator[tuple[Location, Sequence[str]]]:
    yield from ((("synonyms", name), phrases) for name, phrases in pack.synonyms.items())
    yield from ((("machine_names", name), phrases) for name, phrases in pack.machine_names.items())
    yield from ((("machines", index, "names"), kind.names) for index, kind in enumerate(pack.machines))
    yield from ((("subject_names", name), phrases) for name, phrases in pack.subject_names.items())
    yield from ((("grammar", key), phrases) for key, phrases in pack.grammar or () if isinstance(phrases, tuple))
