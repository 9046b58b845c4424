"""Puts the name of a document, or a clause of it, into the language in use. Its numbers stay as they are.

Most citations are numbers with a few fixed words, as in 'Annex I, points 3 and 4'. Those words are translated one by
one, and an article with its paragraph by a pattern. A citation that describes its place,
such as 'limits of the method', is in the catalogue as a whole.
"""

import re

from techfile.domain.translation import ENGLISH, current_catalogue, tr_in

CONTEXT = "citation"
# not translated: the extractor takes them from here
WORDS = (
    "Annex II, Table",  # the PED's charts, which its German text does not call tables
    *("Directive", "Regulation", "Decision", "No", "EC", "EEC", "Annex", "Annexes", "Article", "Articles", "Part"),
    *("Table", "Tables", "Figure", "point", "points", "item", "items", "paragraph", "section", "entry"),
    *("module", "modules", "eq.", "p.", "pp.", "et al.", "and", "to", "as used in"),
)
_FIXED_WORD = re.compile(rf"(?<![\w.-])(?:{'|'.join(map(re.escape, WORDS))})(?![\w-])")
# not translated: patterns
_BETWEEN, _LETTERS = r", | and | to ", r"(?:\([a-z]{1,4}\)){1,2}"
_ARTICLE = rf"[0-9]+(?:\([0-9]+\)(?:{_LETTERS})?)?(?![\w(]|\.[0-9])"
_SAME_ARTICLE = rf"(?:\([0-9]+\)(?:{_LETTERS})?|{_LETTERS})"
# Compiled on first use, which in English never comes.
_WORD_OR_ARTICLES = (
    rf"(?P<articles>\bArticle {_ARTICLE}(?:(?:{_BETWEEN}){_SAME_ARTICLE})*"
    rf"|\bArticles {_ARTICLE}(?:(?:{_BETWEEN})(?:{_ARTICLE}|{_SAME_ARTICLE}))*)|{_FIXED_WORD.pattern}"
)
LAW = re.compile(r"(?:^|(?<=; ))[A-Z][a-z]+(?= [0-9]|$)")  # its short name, as in 'PED 2.3; Machinery 1.6.3'
_OTHER_WORD = re.compile(r"(?<![\w(])[a-z]{2,}|\([a-z]{4,}|^[A-Z][a-z]+$")


def is_descriptive(citation: str) -> bool:
    """Whether it has words other than the fixed ones and names.

    >>> is_descriptive("Article 4(1)(a)(ii) and Annex II"), is_descriptive("Table 2, class 1 in compression")
    (False, True)
    """
    return bool(_OTHER_WORD.search(_FIXED_WORD.sub("0", citation)))


def cited(citation: str) -> str:
    """A description that the catalogue lacks is a user's own, and is left alone."""
    catalogue = current_catalogue()
    if catalogue is ENGLISH:
        return citation
    if is_descriptive(citation):
        return catalogue.pgettext(CONTEXT, citation)
    return re.sub(_WORD_OR_ARTICLES, _in_the_language, citation)


def _in_the_language(found: re.Match[str]) -> str:
    if not found["articles"]:
        return current_catalogue().pgettext(CONTEXT, found[0])
    pieces, levels = [], list[str]()
    for index, piece in enumerate(re.split(f"({_BETWEEN})", found["articles"].partition(" ")[2])):
        if index % 2:
            pieces.append(cited(piece))
        else:
            levels = _levels(piece, levels)
            pieces.append(_article(levels))
    return "".join(pieces)


def _levels(reference: str, before: list[str]) -> list[str]:
    """The article, its paragraph, its letter and its numeral. One such as (b) has the first from the one before.

    >>> _levels("(b)", ["4", "1", "a", "i"]), _levels("(ii)", ["4", "1", "a", "i"]), _levels("(3)", ["14", "2"])
    (['4', '1', 'b'], ['4', '1', 'a', 'ii'], ['14', '3'])
    """
    own = re.findall(r"\w+", reference)
    if not reference.startswith("("):
        return own
    is_numeral = len(before) > 3 and not own[0].strip("ivx")
    return [*before[: 1 if own[0].isdecimal() else 3 if is_numeral else 2], *own]


def _article(levels: list[str]) -> str:
    match levels:
        case [number]:
            return tr_in("citation", "Article {number}", number=number)
        case [number, paragraph]:
            return tr_in("citation", "Article {number}({paragraph})", number=number, paragraph=paragraph)
    places = dict(zip(("number", "paragraph", "letter", "numeral"), levels, strict=False))
    if "numeral" in places:
        return tr_in("citation", "Article {number}({paragraph})({letter})({numeral})", **places)
    return tr_in("citation", "Article {number}({paragraph})({letter})", **places)


def with_laws_named(requirements: str) -> str:
    """Essential requirements for a reader. A register's cell keeps the English names, by which it is read back."""
    return LAW.sub(lambda law: current_catalogue().pgettext(CONTEXT, law[0]), requirements)
