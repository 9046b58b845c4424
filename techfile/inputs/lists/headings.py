"""Tells which input a heading stands for, and in what unit.

Headings are compared by their words, without case, spaces or punctuation. A heading of several rows has several
*readings*, the fullest first: 'Design' over 'Pressure' is 'Design Pressure', 'Pressure Design' and 'Pressure'.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from fnmatch import translate
from functools import lru_cache
from itertools import dropwhile, product
from typing import NamedTuple

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import size_unit
from techfile.domain.translation import tr
from techfile.domain.units.conversion import find_conversion
from techfile.domain.units.quantities import tidy
from techfile.inputs.lists.common_words import FIRST_CASES, ID, OTHER_CASES, OTHER_CONDITIONS, id_fact

_UPPER_END = {"to", "bis"}  # after the name of a number. Before a name it is where a line leads.
_INSIDE = {"internal", "int"}  # of a pressure or a volume. An internal type is a lining's.
_FILLERS = {"max", "maximum", "maximal", "maks", "in", "conditions", "condition", "data", *_UPPER_END, *_INSIDE}
_WORD = re.compile(r'[^\W_]+(?:/c?m{0,2}2|/s|/min)?|["°]')
_CAMEL = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
_BRACKETED = re.compile(r"[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]]")
_CASE_NUMBER = re.compile(r"[1-9AB]|II?")
_MOST_WORDS = 12
_START = 4  # letters, which rule out nearly every cell that is no heading
UNCLEAR = "?"  # as a unit: the heading says something about it that is not understood


class Match(NamedTuple):
    name: str
    unit: str  # as the heading writes it, or ""
    rank: int  # the higher displaces the lower
    code: bool = False  # the cells are a plant's own codes
    vague: bool = False  # the heading may mean something else
    group: str = ""  # the headings above it that were not understood
    ambiguous: bool = False  # plants use the heading for another input
    design_case: bool = False  # the column gives a design limit for one of several cases


_PAIRED, _WEAK, _LISTED, CHOSEN = range(4)  # the ranks of a match


@lru_cache(maxsize=4096)
def words_of(heading: str) -> tuple[str, ...]:
    plain = unicodedata.normalize("NFKC", tidy(heading).replace("º", "°")).replace("''", '"')
    return tuple(_WORD.findall(_CAMEL.sub(" ", plain)))


def heading_key(heading: str) -> str:
    """The form in which two headings are compared."""
    return _key(words_of(heading))


def _key(words: Sequence[str]) -> str:
    return "".join(words).casefold().replace("ä", "ae").replace("ö", "oe").replace("ü", "ue")


def has_word(text: str, wanted: tuple[str, ...]) -> bool:
    """Whether a text holds one of these words. In a wanted word, * stands for any letters."""
    return bool(wanted) and any(map(_any_of(wanted).match, words_of(text)))


@lru_cache(maxsize=256)
def _any_of(words: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, words)), re.IGNORECASE)


def is_unit(spelling: str, fact: Fact) -> bool:
    if fact.written.inch_sizes:
        return size_unit(spelling) is not None
    return bool(fact.unit) and find_conversion(spelling, fact.read_as) is not None


def not_an_input(name: str, facts: Mapping[str, Fact]) -> str:
    return tr("{name} is not an input. {hint}", name=quoted(name), hint=nearest(name, facts))


class Headings:
    """The headings that are known for some inputs, and for the id."""

    def __init__(self, facts: Mapping[str, Fact], chosen: Mapping[str, str], id_headings: Sequence[str] = ()) -> None:
        """`chosen` has the heading that the user named for an input."""
        self.facts = {ID: id_fact(id_headings), **facts}
        self.chosen = chosen
        for name in chosen.keys() - self.facts.keys():
            raise TechfileError(not_an_input(name, self.facts), "--column")
        self._known: dict[str, Match] = {}
        for name, fact in self.facts.items():
            vague = set(map(heading_key, fact.written.vague_headings))
            ambiguous = set(map(heading_key, fact.written.ambiguous.headings if fact.written.ambiguous else ()))
            for heading, match in _spellings(name, fact):
                key = heading_key(heading)
                match = match._replace(vague=True) if key in vague else match
                match = match._replace(ambiguous=True) if key in ambiguous else match
                if key not in self._known or (name not in chosen and match.rank >= min(self._known[key].rank, _WEAK)):
                    self._known[key] = match
                # Only from the front: 'TS min/max' must not teach 'TS min'.
                self._known.setdefault(_key(list(dropwhile(_is_filler, words_of(heading)))), match)
        self.own_subjects = tuple({word: None for fact in facts.values() for word in fact.written.own_subjects})
        self._starts = {key[:length] for key in self._known for length in range(_START + 1)}
        self._matches: dict[tuple[str, ...], Match | None] = {}

    def match(self, readings: Sequence[str]) -> Match | None:
        """The input that a column is for. Where the user has named an input's column, no other is."""
        match = self.recognised(readings)
        return None if match and match.name in self.chosen and match.rank != CHOSEN else match

    def recognised(self, readings: Sequence[str]) -> Match | None:
        """By the first reading of a heading that means something."""
        key = tuple(readings)
        if key not in self._matches:
            chosen = next(filter(None, map(self._as_chosen, readings)), None)
            self._matches[key] = chosen or self._in_its_group(readings)
        return self._matches[key]

    def _in_its_group(self, readings: Sequence[str]) -> Match | None:
        for text in readings:
            if match := self._as_known(text) or self._as_design_case(text):
                if text == readings[0]:
                    return match
                group = readings[0].removesuffix(text)
                if group == readings[0]:  # the same words, with the uppermost last
                    return None if has_word(group.split()[0], self.facts[match.name].written.other_subjects) else match
                return None if self.is_about_another(group, match.name) else match._replace(group=group)
        return None

    def _as_design_case(self, heading: str) -> Match | None:
        """The heading of a design limit with the name of a case, as in 'Alt Design Pressure' or 'Design Temp 2'."""
        words = words_of(heading)
        if not 1 < len(words) <= _MOST_WORDS:
            return None
        rest = _without_case(words)
        match = self._in_order(" ".join(rest)) if len(rest) < len(words) else None
        if match and self.facts[match.name].written.highest_of_range:
            return match._replace(design_case=True)
        return None

    def is_about_another(self, heading: str, name: str) -> bool:
        return has_word(heading, (*OTHER_CONDITIONS, *self.facts[name].written.other_subjects))

    def unit_under(self, readings: Sequence[str], name: str) -> str:
        """Of a column that the user has named by its letter."""
        known = self._in_its_group(readings)
        return known.unit if known and known.name == name else self.unit_in(readings[0], name)

    def _as_chosen(self, heading: str) -> Match | None:
        for name, wanted in self.chosen.items():
            written = (heading, _BRACKETED.sub("", heading), " ".join(self._trailing_unit(heading, name)[0]))
            if wanted and heading_key(wanted) in map(heading_key, written):
                return Match(name, self.unit_in(heading, name), CHOSEN)
        return None

    def unit_in(self, heading: str, name: str) -> str:
        """The unit of a heading of any wording. Half a unit, as of 'x100 kPa', is never taken."""
        fact = self.facts[name]
        if (known := self._as_known(heading)) and known.name == name:
            return known.unit
        if fact.type == "number" and (brackets := _BRACKETED.findall(heading)):
            units = (" ".join(words_of(" ".join(order))) for order in (brackets, brackets[::-1]))
            # In 'kPa(g)' the unit starts before the bracket.
            trailing = self._trailing_unit(heading, name)[1]
            reaches_out = len(brackets) == 1 and len(trailing.split()) > len(words_of(brackets[0]))
            return next((unit for unit in units if is_unit(unit, fact)), trailing if reaches_out else UNCLEAR)
        return self._trailing_unit(heading, name)[1]

    def _trailing_unit(self, heading: str, name: str) -> tuple[Sequence[str], str]:
        words = words_of(heading)
        for cut in range(max(1, len(words) - 3), len(words)):
            if is_unit(unit := " ".join(words[cut:]), self.facts[name]):
                return words[:cut], UNCLEAR if words[cut - 1][-1].isdigit() else unit
        return words, ""

    def _as_known(self, heading: str) -> Match | None:
        """Also with a unit in the middle, as in 'Pressure (bar)' over 'Design'."""
        unit_last = " ".join([_BRACKETED.sub(" ", heading), *_BRACKETED.findall(heading)])
        return self._in_order(heading) or self._in_order(unit_last)

    def _in_order(self, heading: str) -> Match | None:
        words = words_of(heading)
        if not words or len(words) > _MOST_WORDS:
            return None
        if _key(words[:1])[:_START] not in self._starts and not _is_filler(words[0]):
            return None
        for end in range(len(words), 0, -1):
            for found in (self._named(words[:end]), self._named_among_fillers(words[:end])):
                if found and end == len(words):
                    return found
                if found and (unit := self._unit_after(words[end:], found)):
                    return found._replace(unit=unit)
        return None

    def _named_among_fillers(self, words: Sequence[str]) -> Match | None:
        if (found := self._named(_without_fillers(words))) is None:
            return None
        fact, dropped = self.facts[found.name], {word.casefold() for word in words if _is_filler(word)}
        if dropped & _UPPER_END and (fact.type != "number" or words[0].casefold() in _UPPER_END):
            return None
        return None if dropped & _INSIDE and fact.type != "number" else found

    def _unit_after(self, words: Sequence[str], found: Match) -> str:
        """A unit, which may be followed by a word such as 'max', or in a row of units repeat the heading's."""
        fact = self.facts[found.name]
        half = len(words) // 2
        once = words[:half] if _key(words[:half]) == _key(words[half:]) else words
        return next((unit for part in (once, _without_fillers(once)) if is_unit(unit := " ".join(part), fact)), "")

    def _named(self, words: Sequence[str]) -> Match | None:
        """One name of an input, or two of the same: 'Design pressure PS'."""
        if (whole := self._known.get(_key(words))) or len(words) < 2:
            return whole if words else None
        for cut in range(1, len(words)):
            first, second = self._known.get(_key(words[:cut])), self._known.get(_key(words[cut:]))
            if first and second and first.name == second.name and len({first.unit, second.unit} - {""}) < 2:
                rank, vague = min(first.rank, second.rank), first.vague and second.vague
                return Match(first.name, first.unit or second.unit, rank, first.code or second.code, vague)
        return None

    def resembled(self, heading: str) -> str | None:
        """The number that a heading starts like, although the rest of it is not understood."""
        words = words_of(heading)[:_MOST_WORDS]
        starts = (self._known.get(_key(words[:end])) for end in range(len(words), 0, -1))
        return next((match.name for match in starts if match and self.facts[match.name].type == "number"), None)


def _spellings(name: str, fact: Fact) -> Iterator[tuple[str, Match]]:
    """Each heading of an input with what it means, the weakest first."""
    written = fact.written
    for pairs, code in ((written.paired_headings, False), (written.code_headings, True)):
        match = Match(name, "", _PAIRED, code)
        for firsts, seconds in pairs:
            for first, second in product(firsts, seconds):
                yield f"{first} {second}", match
                yield f"{second} {first}", match
    yield from ((heading, Match(name, "", _WEAK)) for heading in written.weak_headings)
    yield from ((heading, Match(name, "", _LISTED)) for heading in (name, *written.headings))
    for unit, headings in written.unit_headings.items():
        yield from ((heading, Match(name, unit, _LISTED)) for heading in headings)


def _without_case(words: Sequence[str]) -> list[str]:
    """A letter is a case's only after a word for one, as in 'bar A' it is absolute. A first digit numbers a column."""
    rest, after_case = [], False
    for index, word in enumerate(words):
        is_number = bool(_CASE_NUMBER.fullmatch(word)) and (after_case or (index > 0 and word.isdecimal()))
        after_case = has_word(word.rstrip("123456789"), (*OTHER_CASES, *FIRST_CASES))
        if not (after_case or is_number):
            rest.append(word)
    return rest


def _without_fillers(words: Sequence[str]) -> list[str]:
    return [word for word in words if not _is_filler(word)]


def _is_filler(word: str) -> bool:
    return word.casefold() in _FILLERS
