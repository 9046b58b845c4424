"""Puts the name of a document, or a clause of it, into the language in use. Its numbers stay as they are.

Most citations are numbers with a few fixed words, as in 'Annex I, points 3 and 4'. Those words are translated one by
one. A citation that describes its place, such as 'limits of the method', is in the catalogue as a whole.
"""

import re

from techfile.domain.translation import ENGLISH, current_catalogue

CONTEXT = "citation"
# not translated: the extractor takes them from here
WORDS = (
    *("Directive", "Regulation", "Decision", "No", "EC", "EEC", "Annex", "Annexes", "Article", "Articles", "Part"),
    *("Table", "Tables", "Figure", "point", "points", "item", "items", "paragraph", "section", "entry"),
    *("module", "modules", "eq.", "p.", "pp.", "et al.", "and", "to", "as used in"),
)
_FIXED_WORD = re.compile(rf"(?<![\w.-])(?:{'|'.join(map(re.escape, WORDS))})(?![\w-])")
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
    return _FIXED_WORD.sub(lambda word: catalogue.pgettext(CONTEXT, word[0]), citation)


def with_laws_named(requirements: str) -> str:
    """Essential requirements for a reader. A register's cell keeps the English names, by which it is read back."""
    return LAW.sub(lambda law: current_catalogue().pgettext(CONTEXT, law[0]), requirements)
