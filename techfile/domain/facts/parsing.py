"""Reads what somebody typed for a fact as the fact's value."""

import re
import unicodedata
from collections.abc import Iterator, Sequence

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Spelling, Value
from techfile.domain.facts.measures import TYPED, Convention, read_measure
from techfile.domain.translation import tr, translatable
from techfile.domain.units.quantities import tidy

SEVERAL = "; "  # between the names in a text that may hold several
_YES = ["yes", "y", "x", "true", "1", "ja", "wahr", "kyllä", "tosi"]
_NO = ["no", "n", "false", "0", "nein", "falsch", "ei", "epätosi"]
_FLAGS = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)
_PUNCTUATION = re.compile(r"[.,:/()]")


def name_key(text: str) -> str:
    """One key for spellings that differ only in case, spacing, hyphens and underscores."""
    plain = text if text.isascii() else unicodedata.normalize("NFKC", tidy(text))
    return "".join(plain.casefold().split()).replace("-", "").replace("_", "")


def other_wordings(name: str, spelling: Spelling) -> Iterator[str]:
    """A name without the words around it that change nothing, and with its noun last: 'LP water feed system'."""
    words = name.casefold().split()
    before, after = ({name_key(word) for word in affixes} for affixes in (spelling.prefixes, spelling.suffixes))
    while len(words) > 1:
        if spelling.noun_first:
            yield " ".join([*words[1:], words[0]])
        if words[-1] in after:
            words = words[:-1]
        elif name_key(words[0]) in before:
            words = words[1:]
        elif name_key(words[0] + words[1]) in before:
            words = words[2:]
        else:
            return
        yield " ".join(words)


def _word_key(text: str) -> str:
    return _PUNCTUATION.sub("", name_key(text.strip().removesuffix(".0")))


def is_yes(text: str) -> bool:
    return _FLAGS.get(_word_key(text), False)


def is_no(text: str) -> bool:
    return _FLAGS.get(_word_key(text)) is False


def read_value(written: object, fact: Fact, convention: Convention = TYPED) -> Value:
    """The value of one text, or of a list of texts. Raises BadValueError where it is not one of this fact.

    >>> read_value("1,6 MPa", Fact(label="pressure", type="number", unit="bar"))
    16.0
    """
    if fact.type == "list":
        return _read_list(written, fact)
    if fact.written.several and isinstance(written, list) and written and all(isinstance(w, str) for w in written):
        written = SEVERAL.join(written)
    if not isinstance(written, str):
        raise BadValueError(tr("One value is expected here, not a list or a mapping."))
    if fact.type == "number":
        return within_range(read_measure(_as_number(written, fact), fact, convention), fact)
    if fact.type == "flag":
        if _word_key(written) not in _FLAGS:
            raise BadValueError(tr("{text} is neither yes nor no. Write one of the two.", text=quoted(written)))
        return _FLAGS[_word_key(written)]
    return read_choice(written, fact) if fact.type == "choice" else written.strip()


def _as_number(text: str, fact: Fact) -> str:
    """A pack may give a number other spellings, as a roping of 2 is written 2:1."""
    for number, spellings in fact.written.words.items():
        if text.replace(" ", "") in spellings:
            return number
    return text


def read_choice(text: str, fact: Fact) -> int | str:
    """The fact's value that the text spells, whatever its case and punctuation, or one of its other words."""
    if text in fact.values:
        return text
    own = {_word_key(str(value)): value for value in fact.values}
    others = {_word_key(word): own[_word_key(value)] for value, words in fact.written.words.items() for word in words}
    key = _word_key(text)
    # "I/II" must not become III once its punctuation is gone.
    several = sum(_word_key(word) in own for word in re.split(r"\W+", text.strip().removesuffix(".0"))) > 1
    for bare in (key, *(key.removeprefix(_word_key(prefix)) for prefix in fact.written.prefixes)):
        if bare in others:
            return others[bare]
        if bare in own and not several:
            return own[bare]
    raise BadValueError(
        tr(
            "{text} is not a known value for {label}. {hint}",
            text=quoted(text),
            label=fact.label,
            hint=nearest(text, fact.values),
        )
    )


def _read_list(written: object, fact: Fact) -> tuple[str, ...]:
    if isinstance(written, str):
        written = [] if name_key(written) in ("none", "no", "keine", "ei") else _members(written, fact)
    if not isinstance(written, Sequence) or not all(isinstance(part, str) for part in written):
        raise BadValueError(tr("A list of words is expected here, like [a, b]."))
    return tuple(dict.fromkeys(str(read_choice(part, fact)) if fact.values else part.strip() for part in written))


def _members(text: str, fact: Fact) -> list[str]:
    """The members of a list in one text. Spaces and dashes part them too, where that gives only known words."""
    members = []
    for part in re.split(r"[,;+/\n]" if fact.values else "[,;]", text):
        words = [word for word in re.split(r"[\s-]+", part) if word]
        members += words if all(word.upper() in fact.values for word in words) else [part]
    if not members:
        raise BadValueError(tr("{text} names nothing. Write 'none' if there is nothing to name.", text=quoted(text)))
    return members


def within_range(number: float, fact: Fact) -> float:
    """The number itself, if the fact can have it. One that it cannot is refused, never clamped."""
    if fact.above is not None and number <= fact.above:
        limit = fact.above
        message = translatable("{value} is impossible: {name} must be above {limit}. Check the number and unit.")
    elif fact.at_least is not None and number < fact.at_least:
        limit = fact.at_least
        message = translatable("{value} is impossible: {name} must be at least {limit}. Check the number and unit.")
    elif fact.at_most is not None and number > fact.at_most:
        limit = fact.at_most
        message = translatable("{value} is impossible: {name} must be at most {limit}. Check the number and unit.")
    elif fact.whole and number % 1:
        limit = None
        message = translatable("{value} is impossible: {name} must be a whole number. Check the number and unit.")
    else:
        return number
    raise BadValueError(tr(message, value=fact.words(number), name=fact.short, limit=fact.words(limit)))
