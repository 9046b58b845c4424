"""Finds the names that a list gives its own codes, in a column beside them or on a legend sheet."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Original
from techfile.domain.model.lists.profile import text_key
from techfile.inputs.grids.grid import Grid, text_of
from techfile.inputs.lists.headings import has_word

IsKnown = Callable[[str], bool]
_Pair = tuple[str, str]  # a code, and a name for it
_OF_NAMES = re.compile(r"desc|name|service|fluid|medi|commod|bezeich|benenn|kuvaus|nimi|aine", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d_]{3}")
_DEFINED = re.compile(r"(.{1,12}?)(?:\s*[=:]\s*|\s+[-–—]\s+)(.+)")
_MOST_NAMES, _LONGEST_NAME, _ROWS_OF_A_LEGEND = 3, 80, 500


def names_of_codes(
    original: Original, name: str, fact: Fact, others: Sequence[Grid], is_known: IsKnown
) -> dict[str, list[str]]:
    """By the text_key of each code in the column of the input `name`. The legend's names come first."""
    own = original.taken[name]
    keys = {cell: text_key(text_of(cell)) for cell in set(original.columns[own])}
    codes = [keys[cell] for cell in original.columns[own]]
    found: dict[str, dict[str, str]] = defaultdict(dict)
    pairs = [pair for grid in others for pair in _in_legend(grid, set(codes) - {""}, is_known)]
    for index, heading in enumerate(original.headings):
        if index not in original.taken.values() and not has_word(heading, fact.written.other_subjects):
            pairs += _in_column(codes, heading, original.columns[index], is_known)
    for code, text in pairs:
        found[code].setdefault(text_key(text), " ".join(text.split()))
    return {code: list(names.values())[:_MOST_NAMES] for code, names in found.items()}


def _is_name(text: str, code: str) -> bool:
    return len(code) < len(text) <= _LONGEST_NAME and bool(_WORD.search(text))


def _in_column(codes: list[str], heading: str, cells: Sequence[object], is_known: IsKnown) -> list[_Pair]:
    """A column names the codes if its words go with them. 'Steam' under Tracing stands beside many codes."""
    counts = Counter(zip(codes, cells, strict=True)).most_common()
    pairs = [(code, text_of(cell)) for (code, cell), _ in counts if code and _is_name(text_of(cell), code)]
    usual = dict(reversed(pairs))
    with_usual = sum(count for (code, cell), count in counts if text_of(cell) == usual.get(code))
    named = sum(count for (code, cell), count in counts if code in usual and text_of(cell))
    tells_apart = 2 * len(set(usual.values())) > len(usual) and 3 * with_usual > named
    fits = _OF_NAMES.search(heading) or sum(map(is_known, set(usual.values()))) > 2
    return pairs if tells_apart and fits else []


def _in_legend(grid: Grid, codes: Collection[str], is_known: IsKnown) -> Iterator[_Pair]:
    """A name may share its code's cell, as in 'CW = cooling water', or stand to the right or to the left of it."""
    if len(grid.rows) > _ROWS_OF_A_LEGEND:
        return
    sides: dict[int, tuple[list[_Pair], list[_Pair]]] = defaultdict(lambda: ([], []))  # by the column of the codes
    for row in grid.rows:
        filled = [(column, text) for column, text in enumerate(map(text_of, row)) if text not in ("", "-", "=")]
        texts = [text for _, text in filled]
        for at, (column, text) in enumerate(filled):
            if (code := text_key(text)) in codes:
                right, left = sides[column]
                if at + 1 < len(texts) and _is_name(texts[at + 1], code):
                    right.append((code, texts[at + 1]))
                left_is_anothers = at > 1 and text_key(texts[at - 2]) in codes
                if at > 0 and not left_is_anothers and _is_name(texts[at - 1], code):
                    left.append((code, texts[at - 1]))
            yield from _defined_in(text, codes)

    def weight(side: list[_Pair]) -> tuple[int, int]:
        return sum(is_known(name) for _, name in side), len(side)

    blocks = [max(both, key=weight) for both in sides.values()]
    named: set[str] = set()
    # HC may stand among the insulations too. The block that has most of the codes is the one about them.
    for block in sorted(blocks, key=len, reverse=True):
        yield from (pair for pair in block if pair[0] not in named)
        named.update(code for code, _ in block)


def _defined_in(text: str, codes: Collection[str]) -> Iterator[_Pair]:
    for match in filter(None, map(_DEFINED.fullmatch, text.splitlines())):
        code = text_key(match[1])
        if code in codes and _is_name(match[2], code):
            yield code, match[2]
