"""Rewords the texts that a user's formula compares with our cells, where those are now in another language.

>>> words = {"closed": {"erledigt"}, "open: to rate": {"offen: bewerten"}}
>>> reworded('IF(B2="closed","closed",COUNTIF(B:B,"<>Closed"))', words)
('IF(B2="erledigt","closed",COUNTIF(B:B,"<>erledigt"))', [])
>>> reworded('COUNTIF(B:B,"open*")', words)
('COUNTIF(B:B,"open*")', ['open*'])
"""

import re
from collections.abc import Collection, Iterator, Mapping

from techfile.reports.workbook.writing.formulas import literal

Words = Mapping[str, Collection[str]]  # what each text has become, by what it was in lower case
_TOKEN = re.compile(r"""(?P<text>"(?:[^"]|"")*")|'(?:[^']|'')*'|(?P<call>[\w.]*)\(|\)""")
_CRITERION = re.compile(r"(<>|=)?(.*)", re.DOTALL)
_COMPARING = re.compile(r"(_xlfn\.)?(\w+IFS?|X?MATCH|[VHX]?LOOKUP|SEARCH|FIND|EXACT|SWITCH)", re.IGNORECASE)
_SIGNS = ("=", "<", ">")


def reworded(formula: str, words: Words) -> tuple[str, list[str]]:
    """Also gives the texts that are only a part of one of our words, or that have become several. They are left."""
    pieces, doubtful, done = [], [], 0
    for match in _compared_texts(formula):
        text = match[0][1:-1].replace('""', '"')
        sign, word = next(_CRITERION.finditer(text)).groups("")
        found = {each.lower(): each for each in words.get(word.lower(), ())}
        if len(found) == 1 and word.lower() not in found:
            pieces += [formula[done : match.start()], literal(sign + found.popitem()[1])]
            done = match.end()
        elif len(found) > 1 or (not found and _is_part_of_a_changed_word(word, words)):
            doubtful.append(text)
    return "".join([*pieces, formula[done:]]), doubtful


def _compared_texts(formula: str) -> Iterator[re.Match[str]]:
    """Any other text is one that the formula gives, and is the user's own."""
    calls: list[str] = []
    for match in _TOKEN.finditer(formula):
        if match["text"]:
            before, after = formula[: match.start()].rstrip(), formula[match.end() :].lstrip()
            is_beside_a_sign = before[1:].endswith(_SIGNS) or after.startswith(_SIGNS)
            if is_beside_a_sign or match[0] == formula or (calls and _COMPARING.fullmatch(calls[-1])):
                yield match
        elif match[0] == ")":
            del calls[-1:]
        elif match[0].endswith("("):
            calls.append(match["call"])


def _is_part_of_a_changed_word(text: str, words: Words) -> bool:
    part = text.lower().strip("*?")
    changed = (was for was, now in words.items() if any(part not in each.lower() for each in now))
    return any(map(str.isalpha, part)) and any(part in was for was in changed)
