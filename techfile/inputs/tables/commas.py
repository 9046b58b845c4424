"""Splits a text anew where its commas are decimal commas, or where spaces divide its columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.translation import tr
from techfile.domain.units.quantities import tidy
from techfile.inputs.lists.headings import Headings, is_unit, words_of
from techfile.inputs.tables.top import HeadedGrid, with_headings

_DECIMAL_COMMA = re.compile(r"[+-]?[0-9][0-9. ]*(?:,[0-9]+)?(?:[eE][+-]?[0-9]+)?(?: ?[^0-9,]*2?)")
_NO_PAIR = re.compile(r"[^,]+|-0,.*|.*,0[0-9].*")  # what two whole numbers never look like
_SPACED = re.compile(r"[0-9.,eE+:-]+(?: +[0-9.,eE+:-]+)+")
_SPACED_CELL = re.compile(r"[^\s#]\S*(?: +[(\[][^)\]]*[)\]])?")


def split_anew(table: HeadedGrid, facts: Mapping[str, Fact], headings: Headings) -> HeadedGrid:
    """`table` was split at commas, which is also done where a text shows no delimiter at all."""
    grid, lines = table.grid, [tidy(",".join(row)) for row in table.sample]
    if _most_match(lines, _SPACED):
        rows = [_SPACED_CELL.findall(",".join(row)) for row in grid.rows]
        return with_headings(replace(grid, rows=rows, delimiter=" "), headings)
    if len(facts) == 1 and _most_match(lines, _DECIMAL_COMMA) and _is_one_column(table, lines, facts, headings):
        return with_headings(replace(grid, rows=[[",".join(row)] for row in grid.rows], delimiter="\n"), headings)
    return table


def _most_match(lines: Sequence[str], pattern: re.Pattern[str]) -> bool:
    return 2 * sum(bool(pattern.fullmatch(line)) for line in lines) > len(lines)


def _is_one_column(table: HeadedGrid, lines: Sequence[str], facts: Mapping[str, Fact], headings: Headings) -> bool:
    ((name, fact),) = facts.items()
    shown = [readings[0] for readings in table.headings]
    if len(shown) == 2 and is_unit(" ".join(words_of(shown[1])), fact):
        return True  # 'Stress, MPa'
    if len(shown) > 1 or headings.chosen.get(name) == "B":
        return False
    named = shown and (headings.match(shown) or headings.unit_in(shown[0], name))
    if named or all(len(row) == 1 for row in table.sample) or any(map(_NO_PAIR.fullmatch, lines)):
        return True
    message = tr(
        "{line} can be one number or two. For one, put the heading '{name}' above it. "
        "For two, choose like 'column: B'.",
        line=quoted(lines[0]),
        name=name,
    )
    raise TechfileError(message, table.grid.place(table.start))
