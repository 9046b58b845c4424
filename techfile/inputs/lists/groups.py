"""Tells whether the group heading above a column leaves the column about the item itself.

Size under 'Line data' is the line's, and Size under 'Drain' is not. No list of other subjects is ever complete, so
a group counts as the item's own only if all its words are known to be.
"""

from collections.abc import Sequence

from techfile.domain.facts.declaration import Fact
from techfile.inputs.lists.common_words import NEUTRAL_GROUPS, TITLE_WORDS
from techfile.inputs.lists.headings import Match, has_word, words_of


def is_under_unknown_group(match: Match, readings: Sequence[str], fact: Fact) -> bool:
    """Only for an input whose pack gives it `own_subjects`."""
    written = fact.written
    if not (match.group and written.own_subjects):
        return False
    return not (has_word(readings[0], written.unmistakable_words) or is_neutral(match.group, written.own_subjects))


def is_neutral(group: str, own_subjects: tuple[str, ...] = ()) -> bool:
    if has_word(group, TITLE_WORDS):
        return True
    words = [word for word in words_of(group) if len(word) > 1 and not word.isdecimal()]
    return all(has_word(word, (*NEUTRAL_GROUPS, *own_subjects)) for word in words)
