"""Finds the columns that were not taken and may hold an input. They are pointed out to the user, and never read."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from techfile.domain.errors import quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed
from techfile.domain.model.lists.list_reading import Candidate
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.samples import RATE, Samples, mostly_fits
from techfile.inputs.lists.common_words import LOWER_LIMITS
from techfile.inputs.lists.headings import Headings, has_word, heading_key, is_unit

_MOST_SUGGESTED = 3
_MISSPELT = 0.88  # how alike two headings are


def likely_columns(name: str, free: Sequence[int], samples: Samples, headings: Headings) -> list[Candidate]:
    """Those of the `free` columns that may hold the input `name`, the likeliest first."""
    fact, scored = headings.facts[name], []
    if fact.written.only_with:
        return []
    for column in free:
        heading = samples.table.heading(column)
        doubt = _doubt_about(heading, fact)
        score = 1 if doubt else _likeness(name, column, samples, headings)
        if score:
            scored.append((-score, Candidate(column, heading, doubt)))
    return [candidate for _, candidate in sorted(scored)]


def suggestion(name: str, fact: Fact, candidates: Sequence[Candidate], is_taken: bool) -> str:
    """The message that points to these columns. `is_taken` says whether the input was read from another."""
    shown = candidates[:_MOST_SUGGESTED]
    columns = listed(column_names(shown), "or")
    remedy = remedies.confirm_the_column(name, letters(shown[0].column))
    if is_taken:
        return " ".join([tr("The {label} could also be in {columns}.", label=fact.label, columns=columns), remedy])
    problem = tr("No column was taken for the {label}. It may be in {columns}.", label=fact.label, columns=columns)
    return " ".join([problem, remedy, *dict.fromkeys(one.doubt for one in shown if one.doubt)])


def column_names(candidates: Sequence[Candidate]) -> list[str]:
    return [
        tr("{heading} (column {letter})", heading=quoted(one.heading), letter=letters(one.column)) for one in candidates
    ]


def _doubt_about(heading: str, fact: Fact) -> str:
    """The pack's sentence on why such a heading may mean something else, if it has one."""
    for words, why in fact.written.doubtful_headings.items():
        if heading_key(words) in heading_key(heading):
            return why
    return ""


def _likeness(name: str, column: int, samples: Samples, headings: Headings) -> int:
    """Points for a heading that is like the input's, and for cells that are like its values."""
    fact, heading = headings.facts[name], samples.table.heading(column)
    written, resembles = fact.written, headings.resembled(heading) == name
    if not (resembles or written.heading_words) or headings.is_about_another(heading, name):
        return 0
    if fact.type == "number" and _is_only_a_rate(heading, fact):
        return 0
    named = resembles or _is_misspelt(heading, fact) or has_word(heading, written.heading_words)
    texts = samples.some(column)
    if not texts or (fact.type == "number" and not resembles and not any(re.search(r"\d", text) for text in texts)):
        return 0
    cells_fit = bool(written.heading_words) and mostly_fits(texts[:: len(texts) // 20 + 1], fact)
    if fact.type == "choice":
        return 2 if cells_fit else 0
    in_unit = bool(fact.unit) and is_unit(headings.unit_in(heading, name), fact)
    signs = [(named, 2), (cells_fit, 2), (named and in_unit, 1), (resembles, 1)]
    if written.highest_of_range and has_word(heading, LOWER_LIMITS):
        return int(named)  # so that the upper limit beside it is offered first
    return sum(points for holds, points in signs if holds)


def _is_misspelt(heading: str, fact: Fact) -> bool:
    without_unit = heading.partition("(")[0].partition("[")[0]
    known = [heading_key(spelling) for spelling in fact.written.headings]
    return bool(get_close_matches(heading_key(without_unit), known, 1, _MISSPELT))


def _is_only_a_rate(heading: str, fact: Fact) -> bool:
    """As 'Capacity (m3/h)' is, and 'Capacity (m3 or m3/h)' is not."""
    return bool(RATE.search(heading)) and not any(is_unit(part, fact) for part in re.split(r"[\s,;]+", heading))
