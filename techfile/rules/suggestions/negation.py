"""Tells which phrases of a text are denied.

A negation denies what closely follows it, and goes on along a list that ends in "or". Where a sentence can be read both
ways the feature counts as named, since that costs only a question.
"""

from collections.abc import Sequence

from techfile.rules.suggestions.phrases import Match, Token

NEGATION_ROLES = ("negations", "negations_after", "alternatives", "ends_of_negation")
_LONGEST_LIST = 20  # in tokens


class Negation:
    """The negations of one text."""

    def __init__(
        self, tokens: Sequence[Token], roles: Sequence[Match], matches: Sequence[Match], most_words_between: int
    ) -> None:
        self._tokens, self._most_words_between = tokens, most_words_between
        # A negation within a phrase, as in "no fence", is a part of its meaning and denies nothing else.
        self._in_phrases = {place for match in matches for place in match.places}
        free = [role for role in roles if self._in_phrases.isdisjoint(role.places)]
        before = {role.places for role in free if role.meaning == "negations"}
        self._negation_ends = {places[-1] for places in before}
        # Words that can deny either way, as the Finnish "ei ole", deny what stands before them only if nothing follows.
        free = [
            role
            for role in free
            if role.meaning != "negations_after" or role.places not in before or self._ends_clause(role.places[-1])
        ]
        self._starts = {name: {role.places[0] for role in free if role.meaning == name} for name in NEGATION_ROLES}

    def _ends_clause(self, place: int) -> bool:
        return place + 1 == len(self._tokens) or self._tokens[place + 1].is_mark

    def denies(self, match: Match) -> bool:
        if match.places[-1] + 1 in self._starts["negations_after"]:
            return True
        others = 0
        for place in range(match.places[0] - 1, max(-1, match.places[0] - _LONGEST_LIST), -1):
            token = self._tokens[place]
            if place in self._negation_ends:
                return True
            if token.text == "," and self._list_goes_on(place):
                others = 0
            elif token.is_mark or place in self._starts["ends_of_negation"]:
                return False
            elif place in self._starts["alternatives"]:
                others = 0
            elif place not in self._in_phrases:
                others += 1
            if others > self._most_words_between:
                return False
        return False

    def _list_goes_on(self, comma: int) -> bool:
        """Whether this comma stands in a list that ends in "or"."""
        for place in range(comma + 1, min(comma + _LONGEST_LIST, len(self._tokens))):
            token = self._tokens[place]
            if place in self._starts["alternatives"]:
                return True
            if (token.is_mark and token.text != ",") or place in self._starts["ends_of_negation"]:
                return False
        return False
