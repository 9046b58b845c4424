"""The names that a list gives its own codes: in a column beside them, or on a sheet of legend."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.model.lists.listing import Original
from techfile.domain.model.lists.profile import text_key
from techfile.inputs.grids.grid import Grid, text_of
from techfile.inputs.lists.headings import has_word

IsKnown = Callable[[str], bool]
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
    for index in (index for index in range(len(original.columns)) if index not in original.taken.values()):
        if not has_word(original.headings[index], fact.written.other_subjects):
            pairs += _in_column(codes, original.headings[index], original.columns[index], is_known)
    for code, text in pairs:
        found[code].setdefault(text_key(text), " ".join(text.split()))
    return {code: list(names.values())[:_MOST_NAMES] for code, names in found.items()}


def _is_name(text: str, code: str) -> bool:
    return len(code) < len(text) <= _LONGEST_NAME and bool(_WORD.search(text))


def _in_column(codes: list[str], heading: str, cells: Sequence[object], is_known: IsKnown) -> list[tuple[str, str]]:
    """A column names the codes if its words go with them. 'Steam' under Tracing stands beside many codes."""
    counts = Counter(zip(codes, cells, strict=True)).most_common()
    pairs = [(code, text_of(cell)) for (code, cell), _ in counts if code and _is_name(text_of(cell), code)]
    usual = dict(reversed(pairs))
    with_usual = sum(count for (code, cell), count in counts if text_of(cell) == usual.get(code))
    named = sum(count for (code, cell), count in counts if code in usual and text_of(cell))
    tells_apart = 2 * len(set(usual.values())) > len(usual) and 3 * with_usual > named
    fits = _OF_NAMES.search(heading) or sum(map(is_known, set(usual.values()))) > 2
    return pairs if tells_apart and fits else []


def _in_legend(grid: Grid, codes: Collection[str], is_known: IsKnown) -> Iterator[tuple[str, str]]:
    sides: dict[int, tuple[list[tuple[str, str]], list[tuple[str, str]]]] = defaultdict(lambda: ([], []))
    for row in grid.rows if len(grid.rows) <= _ROWS_OF_A_LEGEND else ():
        filled = [(column, text) for column, cell in enumerate(row) if (text := text_of(cell)) not in ("", "-", "=")]
        for at, (column, text) in enumerate(filled):
            if (code := text_key(text)) in codes:
                is_anothers = at > 1 and text_key(filled[at - 2][1]) in codes
                left = [] if is_anothers else filled[:at][-1:]
                for side, beside in zip(sides[column], (filled[at + 1 : at + 2], left), strict=True):
                    side.extend((code, name) for _, name in beside if _is_name(name, code))
            for match in filter(None, map(_DEFINED.fullmatch, text.splitlines())):
                if (code := text_key(match[1])) in codes and _is_name(match[2], code):
                    yield code, match[2]
    blocks = [max(both, key=lambda side: (sum(is_known(n) for _, n in side), len(side))) for both in sides.values()]
    named: set[str] = set()
    # HC may stand among the insulations too. The block that has most of the codes is the one about them.
    for block in sorted(blocks, key=len, reverse=True):
        yield from (pair for pair in block if pair[0] not in named)
        named.update(code for code, _ in block)
