"""Finds columns that may give a design limit for another case, and words what is said of such cases."""

import re
from collections.abc import Sequence

from techfile.domain.errors import quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed
from techfile.domain.model.lists.list_reading import Candidate
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.samples import Samples
from techfile.inputs.lists.columns.suggestions import column_names
from techfile.inputs.lists.common_words import LOWER_LIMITS, OTHER_CASES
from techfile.inputs.lists.headings import Headings, has_word, words_of


def possible_cases(name: str, free: Sequence[int], samples: Samples, headings: Headings) -> list[Candidate]:
    """Those of the `free` columns that may give the limit `name` for another case, and are not read."""
    return [
        Candidate(column, samples.table.heading(column))
        for column in free
        if _may_be_a_case(name, samples.table.headings[column], headings)
        and any(re.search(r"\d", text) for text in samples.all(column))
    ]


def _may_be_a_case(name: str, readings: Sequence[str], headings: Headings) -> bool:
    if match := headings.recognised(readings):
        return match.name == name and match.design_case
    heading = readings[0]
    if headings.is_about_another(heading, name) or has_word(heading, LOWER_LIMITS):
        return False
    if has_word(heading, OTHER_CASES) and has_word(heading, headings.facts[name].written.heading_words):
        return True
    words = words_of(heading)
    return any(headings.resembled(" ".join(words[start:])) == name for start in range(len(words)))


def highest_was_taken(name: str, fact: Fact, columns: Sequence[Candidate]) -> str:
    said = tr(
        "The {label} is in each row the highest of these design cases: {columns}.",
        label=fact.label,
        columns=listed(column_names(columns)),
    )
    return f"{said} {remedies.read_one_case(name, letters(columns[0].column))}"


def cases_not_read(fact: Fact, columns: Sequence[Candidate], first: Candidate | None) -> str:
    """`first` is the column that was read, unless the user named it."""
    problem = tr(
        "Another design case may be in {columns}. It was not read, although the {label} is the highest of all cases.",
        label=fact.label,
        columns=listed(column_names(columns), "or"),
    )
    if first is None:
        return problem
    example = quoted(f"{first.heading} Case 2")  # not translated: a heading that is recognised
    return " ".join([problem, tr("To have it counted, head it like {example}, with its own unit.", example=example)])
