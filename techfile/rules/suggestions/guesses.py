"""Guesses the features that a project leaves unstated, each with its reason and the one part that it belongs on.

The grounds are tried from the strongest to the weakest, and a feature keeps the first that it gets:

1. A part's own name. "Hydraulic unit" makes `hydraulic` likely on that part.
2. The product's name, its description and its limits.
3. The kind of machine, which has usual parts and features.
4. What any machine is likely to have, such as a drive.
5. Companions: what usually comes with a feature that is stated, or likely on one of the grounds above.

Only the first can put one feature on several parts. The others are silent once any part has the feature. A "no" takes
the guess away after its part is chosen, so that the question does not come back on the next part.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from techfile.domain.errors import quoted
from techfile.domain.frozen import frozen
from techfile.domain.model.project import WHOLE
from techfile.domain.translation import tr
from techfile.rules.suggestions.knowledge import Knowledge
from techfile.rules.suggestions.phrases import tokens_of
from techfile.rules.suggestions.reading import Mention
from techfile.rules.suggestions.schema import Companion, MachineKind, UsualPart

_SHORTEST_TELLING_WORD = 4  # of a part's name: "and" does not tell which part a sentence is about


class DescribedPart(NamedTuple):
    id: str
    name: str
    features: Collection[str]
    without: Collection[str]


@frozen
class Description:
    """What a project says of its product."""

    name: str
    description: str
    limits: Mapping[str, str]
    parts: Sequence[DescribedPart]  # the last is the whole product
    kind: MachineKind | None
    is_machine: bool  # a complete one, with a drive and controls of its own
    subjects: Collection[str]  # of its items
    size_classes: Collection[str] = ()


class Guess(NamedTuple):
    part: str
    feature: str
    reason: str
    named_by_part: bool = False


def guess_features(
    described: Description, knowledge: Knowledge, vocabulary: Mapping[str, Mapping[str, str]]
) -> list[Guess]:
    """The likely features, the best founded first. `vocabulary` has the features by their group."""
    guesser = _Guesser(described, knowledge, vocabulary)
    guesser.read_part_names()
    guesser.read_texts()
    if described.kind:
        guesser.follow_kind(described.kind)
    guesser.drop_unsupported()
    if described.is_machine:
        guesser.add_companions([each for each in knowledge.companions if not each.given])
    guesser.add_companions([each for each in knowledge.companions if each.given])
    return guesser.guesses


class _Guesser:
    def __init__(
        self, described: Description, knowledge: Knowledge, vocabulary: Mapping[str, Mapping[str, str]]
    ) -> None:
        self._described, self._knowledge = described, knowledge
        names = [part.name for part in described.parts[:-1]]
        self._reader = knowledge.reader([described.name, described.description, *described.limits.values(), *names])
        self._groups = {feature: group for group, features in vocabulary.items() for feature in features}
        self._parts = {part.id: part for part in described.parts}
        self._own_parts = described.parts[:-1]
        self._stated = {feature for part in described.parts for feature in part.features}
        self._has = {part.id: set(part.features) for part in described.parts}  # stated or likely
        # The features about which there is nothing more to guess for the machine as a whole.
        self._settled = set(self._stated)
        self._covered = {word for name in described.subjects for word in knowledge.covered_by_subject.get(name, ())}
        self._named = set(self._stated)  # stated, or named in a text
        self._sure = set(self._stated)  # stated, named in several words, or what makes it its kind of machine
        self.guesses: list[Guess] = []

    def read_part_names(self) -> None:
        for part in self._own_parts:
            for mention in self._reader.mentions(part.name):
                hints = self._knowledge.hints(mention.feature)
                whole = hints.whole
                if not (mention.denied or ((whole or hints.once) and mention.feature in self._settled)):
                    reason = tr(
                        "The part {part} has {words} in its name.", part=quoted(part.name), words=_said(mention)
                    )
                    self._add(Guess(WHOLE if whole else part.id, mention.feature, reason, named_by_part=not whole))
                    self._note(mention)

    def read_texts(self) -> None:
        denied = set()
        for mention, reason in self._mentions():
            if mention.denied:
                denied.add(mention.feature)
                continue
            if mention.feature not in self._settled:
                self._add(Guess(self._home(mention.feature, mention.beside), mention.feature, reason))
            self._note(mention)
        self._settled |= denied

    def _note(self, mention: Mention) -> None:
        self._named.add(mention.feature)
        if not mention.is_one_word:
            self._sure.add(mention.feature)

    def _mentions(self) -> Iterator[tuple[Mention, str]]:
        read, described = self._reader.mentions, self._described
        for mention in read(described.name):
            yield mention, tr("The product's name says {words}.", words=_said(mention))
        for mention in read(described.description):
            yield mention, tr("The description says {words}.", words=_said(mention))
        for key, text in described.limits.items():
            groups = self._knowledge.limits_read_for.get(key)
            for mention in read(text):
                if groups is None or self._groups.get(mention.feature) in groups:
                    yield mention, tr("The limits say {words}.", words=_said(mention))

    def follow_kind(self, kind: MachineKind) -> None:
        reason = tr("It is usual on this kind of machine: {kind}.", kind=kind.title)
        self._sure.update(kind.features, *(usual.features for usual in kind.parts))
        for usual in kind.parts:
            for feature in (*usual.features, *usual.likely):
                if self._is_open(feature):
                    self._add(Guess(self._home(feature, usual=usual), feature, reason))
        for feature in (*kind.features, *kind.likely):
            if self._is_open(feature):
                self._add(Guess(self._home(feature), feature, reason))

    def drop_unsupported(self) -> None:
        """Takes back what the rest of the machine speaks against.

        To have no fence makes only a robot collaborative, and the "press" of a baler is its ram.
        """
        for guess in [guess for guess in self.guesses if not self._is_supported(guess.feature)]:
            self.guesses.remove(guess)
            self._has[guess.part].discard(guess.feature)

    def add_companions(self, companions: Sequence[Companion]) -> None:
        # A companion brings none of its own, or the machine would soon have everything.
        has = {part: set(features) for part, features in self._has.items()}
        anywhere = set(self._described.size_classes).union(*has.values())
        for companion in companions:
            if (companion.also and anywhere.isdisjoint(companion.also)) or anywhere.intersection(companion.unless):
                continue
            owners = [part for word in companion.given for part in has if word in has[part]]
            if companion.given and not owners:
                continue
            for feature in companion.likely:
                if self._is_open(feature) and self._is_supported(feature):
                    self._add(Guess(self._home(feature, owners=owners), feature, companion.why))

    def _is_open(self, feature: str) -> bool:
        """Whether a guess that no word of the user's backs is in order."""
        hints = self._knowledge.hints(feature)
        too_small = feature not in self._sure and any(size in self._described.size_classes for size in hints.not_on)
        return feature not in self._settled and self._named.isdisjoint(hints.rivals) and not too_small

    def _is_supported(self, feature: str) -> bool:
        hints = self._knowledge.hints(feature)
        if feature not in self._sure and self._sure.intersection(hints.yields_to):
            return False
        return not hints.needs or any(has.intersection(hints.needs) for has in self._has.values())

    def _add(self, guess: Guess) -> None:
        self._settled.add(guess.feature)
        part, whole = self._parts[guess.part], self._parts[WHOLE]
        answered = (self._has[part.id], part.without, whole.features, whole.without, self._covered)
        if guess.feature in self._groups and not any(guess.feature in words for words in answered):
            self.guesses.append(guess)
            self._has[part.id].add(guess.feature)

    def _home(
        self, feature: str, beside: Collection[str] = (), usual: UsualPart | None = None, owners: Sequence[str] = ()
    ) -> str:
        """The part on which a feature of the machine belongs.

        `beside` are the words around the one that names it, `usual` is the part that has it on this kind of machine,
        and `owners` are the parts that have its companion.
        """
        hints = self._knowledge.hints(feature)
        if hints.whole:
            return WHOLE
        # Where the question was answered with no, there it stays.
        homes = [part.id for part in self._own_parts if feature in part.without]
        homes += [part for part in owners if part != WHOLE]
        homes += [part.id for part in self._own_parts if usual and part.id == usual.id]
        homes += [part.id for word in hints.near for part in self._own_parts if word in self._has[part.id]]
        homes += [part.id for part in self._own_parts if _telling_words(part.name).intersection(beside)]
        homes += self._parts_like(usual or self._usual_part_with(feature))
        return homes[0] if homes else WHOLE

    def _usual_part_with(self, feature: str) -> UsualPart | None:
        parts = self._described.kind.parts if self._described.kind else ()
        return next((part for part in parts if feature in (*part.features, *part.likely)), None)

    def _parts_like(self, usual: UsualPart | None) -> list[str]:
        """The user's parts that share features with a usual one, the most alike first."""
        if usual is None:
            return []
        shared = {
            part.id: len(self._has[part.id].intersection([*usual.features, *usual.likely])) + (part.id == usual.id)
            for part in self._own_parts
        }
        return sorted((part for part, count in shared.items() if count), key=lambda part: -shared[part])


def _said(mention: Mention) -> str:
    return quoted(mention.words)


def _telling_words(name: str) -> set[str]:
    return {token.text for token in tokens_of(name) if len(token.text) >= _SHORTEST_TELLING_WORD}
