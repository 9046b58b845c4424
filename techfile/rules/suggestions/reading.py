"""Reads a user's text in one language: which features it names or denies, and which kinds of machine.

A longer phrase hides the shorter ones within it, so "laser scanner" is no laser, and the false friend "press the
button" is no press. In a language with compounds that holds within a word too: a "Laserscanner" is no laser.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from techfile.rules.suggestions.negation import NEGATION_ROLES, Negation
from techfile.rules.suggestions.phrases import Match, PhraseIndex, Token, tokens_of
from techfile.rules.suggestions.schema import Grammar
from techfile.rules.suggestions.spelling import Spelling

Phrases = Mapping[str, Iterable[str]]  # by their meaning
MOST_TOKENS = 5_000  # of one text
_FALSE_FRIEND, _OTHER_KIND = "", "other"  # the second as a project's machine_kind has it
_WORDS_BESIDE = 3
_ROLES = (*NEGATION_ROLES, "denied_forms", "ends_of_subject", "components")
_COMPOUND = 2  # the words after a name that may still belong to it


class Mention(NamedTuple):
    feature: str  # or the subject, for the name of an item
    words: str  # as the text has them
    denied: bool
    beside: frozenset[str]  # the words around it in its clause
    is_one_word: bool  # which says less than several, or than a compound of them


class NamedKind(NamedTuple):
    kind: str
    words: str


class Language:
    def __init__(
        self, grammars: Sequence[Grammar], synonyms: Phrases, names: Phrases, subject_names: Phrases | None = None
    ) -> None:
        """`synonyms` are by feature, `names` by kind of machine, and `subject_names` by subject."""
        self._grammar = grammar = _joined(grammars)
        endings = {ending: base or "" for ending, base in grammar.endings.items()}
        self._spelling = spelling = Spelling(
            endings, grammar.stems, grammar.letters, grammar.compounds_from, grammar.longest_gap
        )
        false_friends = {_FALSE_FRIEND: grammar.false_friends}
        self._features = PhraseIndex(spelling, {**synonyms, **false_friends})
        self._subjects = PhraseIndex(spelling, {**subject_names, **false_friends} if subject_names else {})
        # A name in another case, as in "nosturin koukku" (the crane's hook), is not what the text is about.
        of_names = replace(spelling, stems={}, last_part_only=True)
        self._kinds = PhraseIndex(of_names, {**names, **false_friends, _OTHER_KIND: grammar.other_kinds})
        self._roles = PhraseIndex(Spelling(letters=grammar.letters), {role: getattr(grammar, role) for role in _ROLES})
        self._negating_starts = PhraseIndex(Spelling(), {"": grammar.negating_starts})
        self._negating_ends = PhraseIndex(Spelling(endings), {"": grammar.negating_ends})

    def mentions(self, text: str) -> list[Mention]:
        return self._mentions(self._features, text)

    def subjects(self, text: str) -> list[Mention]:
        """The items that a text speaks of, such as an air receiver."""
        return self._mentions(self._subjects, text)

    def names_equipment(self, text: str) -> bool:
        tokens = tokens_of(text)[:MOST_TOKENS]
        return any(
            match.meaning != _FALSE_FRIEND for match in (*self._kinds.find(tokens), *self._subjects.find(tokens))
        )

    def known_letters(self, text: str) -> int:
        """How much of a text is in words that hold a phrase of this language."""
        tokens = tokens_of(text)[:MOST_TOKENS]
        matches = [match for index in (self._features, self._kinds, self._subjects) for match in index.find(tokens)]
        return sum(len(tokens[place].text) for place in {place for match in matches for place in match.places})

    def _mentions(self, index: PhraseIndex, text: str) -> list[Mention]:
        tokens = tokens_of(text)[:MOST_TOKENS]
        matches = _longest(index.find(tokens))
        if not matches:
            return []
        roles = self._roles.find(tokens)
        negation = Negation(tokens, roles, matches, self._grammar.most_words_denied)
        deniable = {role.places[0] for role in roles if role.meaning == "denied_forms"}

        def is_denied(match: Match) -> bool:
            has_the_form = not self._grammar.denied_forms or not deniable.isdisjoint(match.places)
            return (has_the_form and negation.denies(match)) or self._denies_itself(tokens, match)

        return [
            Mention(
                match.meaning,
                _quoted(text, tokens, match),
                is_denied(match),
                _beside(tokens, match),
                len(match.places) == 1 and not (match.is_joined and self._spelling.has_compounds),
            )
            for match in matches
            if match.meaning != _FALSE_FRIEND
        ]

    def _denies_itself(self, tokens: Sequence[Token], match: Match) -> bool:
        """As "unbeheizt", "staubfrei" and "pölytön" do."""
        before = self._spelling.folded(tokens[match.places[0]].text)[: match.spans[0][0]]
        after = self._spelling.folded(tokens[match.places[-1]].text)[match.spans[-1][1] :]
        return bool(self._negating_starts.find(tokens_of(before)) or self._negating_ends.find(tokens_of(after)))

    def kind(self, text: str) -> NamedKind | None:
        """The kind of machine that a text starts by naming. A "lathe chip conveyor for a press" is a conveyor.

        A "crane hook" is none, and "a crane lifts the hook" is a crane, as a word such as "the" ends the name.
        """
        tokens = tokens_of(text)[:MOST_TOKENS]
        matches = _longest(self._kinds.find(tokens))
        within = {place for match in matches for place in match.places}
        roles = self._roles.find(tokens)
        ends = [match.places[0] for match in roles if match.meaning == "ends_of_subject"]
        if self._spelling.has_compounds:
            # The "und" of "Füll- und Verschließmaschine" is within the name.
            ends = [place for place in ends if not text[: tokens[place].start].rstrip(", ").endswith("-")]
        ends += [place for place, token in enumerate(tokens) if token.text in ".;!?\n"]
        end = min((place for place in ends if place and place not in within), default=len(tokens))
        named = [match for match in matches if match.meaning != _FALSE_FRIEND and match.places[0] < end]
        if not named:
            return None
        # Of names that follow each other closely, the last is what the thing is.
        chosen = named[0]
        for match in named[1:]:
            between = tokens[chosen.places[-1] + 1 : match.places[0]]
            if match.places != chosen.places and len(between) <= 1 and not any(each.is_mark for each in between):
                chosen = match
        last = chosen.places[-1]
        following = {match.meaning for match in roles if last < match.places[0] <= min(last + _COMPOUND, end - 1)}
        if "components" in following and "ends_of_negation" not in following:
            return None
        return NamedKind(chosen.meaning, _quoted(text, tokens, chosen))


def _joined(grammars: Sequence[Grammar]) -> Grammar:
    """Phrases and endings add up, and a later number replaces an earlier one."""
    keys = dict(Grammar())
    for grammar in grammars:
        for key in grammar.model_fields_set:
            value = getattr(grammar, key)
            if isinstance(value, tuple):
                value = keys[key] + value
            elif isinstance(value, dict):
                value = keys[key] | value
            keys[key] = value
    return Grammar.model_construct(**keys)


def _longest(matches: Sequence[Match]) -> list[Match]:
    """The matches that no longer one holds."""
    letters = [match.letters for match in matches]
    holding: dict[int, list[set[tuple[int, int]]]] = {}
    for match, own in zip(matches, letters, strict=True):
        for place in match.places:
            holding.setdefault(place, []).append(own)
    kept: dict[tuple[str, tuple[int, ...]], Match] = {}
    for match, own in zip(matches, letters, strict=True):
        if not any(own < other for other in holding[match.places[0]]):
            kept.setdefault((match.meaning, match.places), match)
    return list(kept.values())


def _quoted(text: str, tokens: Sequence[Token], match: Match) -> str:
    return text[tokens[match.places[0]].start : tokens[match.places[-1]].end]


def _beside(tokens: Sequence[Token], match: Match) -> frozenset[str]:
    words = {tokens[place].text for place in match.places}
    for start, step in ((match.places[0], -1), (match.places[-1], 1)):
        for place in range(start + step, start + step * (_WORDS_BESIDE + 1), step):
            if not 0 <= place < len(tokens) or tokens[place].is_mark:
                break
            words.add(tokens[place].text)
    return frozenset(words)
