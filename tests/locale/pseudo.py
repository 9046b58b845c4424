"""Makes a pseudo-language from the catalogue's template, and finds the English that is left in a text.

"The {part} fails." becomes "ǀŢĥé {part} ƒáíĺš.". The mark is a letter, so that it may stand in a sheet's name.
"""

import re
import string
from functools import cache
from gettext import GNUTranslations
from io import BytesIO, StringIO

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po

from techfile.domain.translation import Catalogue
from techfile.locale.extract import template

MARK = "ǀ"
_ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž"
_ACCENT = str.maketrans(string.ascii_letters, _ACCENTED + _ACCENTED.upper())
_UNDO = str.maketrans(_ACCENTED, string.ascii_lowercase, MARK)
_PLACE = re.compile(r"((?<!\{)\{[^{}]*\}(?!\}))")
_WORD = re.compile(r"[^\W\d_]+")

current_template = cache(template)


def pseudo(message):
    parts = _PLACE.split(message)
    parts[::2] = [part.translate(_ACCENT) for part in parts[::2]]
    return MARK + "".join(parts)


def undone(text):
    """The same for a text in English and in the pseudo-language, whose mark hides a first letter from capitals.

    A choice value's label has spaces for its underscores.
    """
    return text.lower().translate(_UNDO).replace("_", " ")


class _Pseudo(GNUTranslations, Catalogue):
    pass


@cache
def catalogue():
    """Compiled and read back as a real translation would be."""
    messages = read_po(StringIO(current_template()), locale="en")
    for message in messages:
        if message.id:
            message.string = tuple(map(pseudo, message.id)) if message.pluralizable else pseudo(message.id)
    compiled = BytesIO()
    write_mo(compiled, messages)
    return _Pseudo(BytesIO(compiled.getvalue()))


def words(text):
    return tuple(_WORD.findall(text.replace(MARK, " ").lower()))


def english_in(text, phrases):
    """The runs of plain words in a text that are none of `phrases`, which are tuples as `words` gives them."""
    all_words = words(text)
    lengths = {}
    for phrase in filter(None, phrases):
        lengths.setdefault(phrase[0], set()).add(len(phrase))
    runs, run, known_up_to = set(), [], 0
    for index, word in enumerate((*all_words, MARK)):
        for length in lengths.get(word, ()):
            if all_words[index : index + length] in phrases:
                known_up_to = max(known_up_to, index + length)
        if word.isascii() and index >= known_up_to:
            run.append(word)
            continue
        if any(len(each) > 2 for each in run):  # shorter ones are symbols and units
            runs.add(" ".join(run))
        run = []
    return runs


def strings_in(data, path=()):
    """Each text of a YAML file's data, with the keys that lead to it."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from strings_in(value, (*path, key))
    elif isinstance(data, list):
        for value in data:
            yield from strings_in(value, path)
    elif isinstance(data, str):
        yield path, data
