"""Decides what a heading means that plants use for one input and the rules for another, as 'Fluid state'."""

from collections.abc import Mapping

from techfile.domain.facts.declaration import Ambiguity
from techfile.domain.model.lists.list_reading import Candidate
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.samples import Samples
from techfile.inputs.lists.columns.suggestions import column_names, likely_columns
from techfile.inputs.lists.headings import Headings, Match, has_word, heading_key, words_of


def settle_ambiguous(matches: dict[int, Match], samples: Samples, headings: Headings) -> list[str]:
    """Changes `matches`, which are by column. Gives a message on each such column, whichever way it is read."""
    messages = []
    for column, match in list(matches.items()):
        fact, readings = headings.facts[match.name], samples.table.headings[column]
        ambiguity = fact.written.ambiguous
        if not (match.ambiguous and ambiguity and {ambiguity.means, ambiguity.beside} <= headings.facts.keys()):
            continue
        if readings[0].strip() == match.name or has_word(readings[0], fact.written.unmistakable_words):
            continue
        if _keeps_its_meaning(column, ambiguity, matches, samples, headings):
            messages.append(_message(column, match.name, ambiguity.means, ambiguity, samples, headings))
        elif ambiguity.means in headings.chosen:  # the user wants no column for it
            del matches[column]
        else:
            matches[column] = Match(ambiguity.means, "", match.rank, group=match.group)
            messages.append(_message(column, ambiguity.means, match.name, ambiguity, samples, headings))
    return messages


def _keeps_its_meaning(
    column: int, ambiguity: Ambiguity, matches: Mapping[int, Match], samples: Samples, headings: Headings
) -> bool:
    """So it does in a list that was written for these rules, and where the other input has a column of its own."""
    table = samples.table
    if any(match.name == ambiguity.means and not (match.vague or match.ambiguous) for match in matches.values()):
        return True
    under_own_name = {
        at
        for at, match in matches.items()
        if heading_key(" ".join(words_of(table.heading(at))[:1])) == heading_key(match.name)
    }
    if column in under_own_name and any(headings.facts[matches[at].name].written.needs_unit for at in under_own_name):
        return True
    if any(match.name == ambiguity.beside for match in matches.values()):
        return False
    free = [at for at in range(len(table.headings)) if at not in matches]
    return not likely_columns(ambiguity.beside, free, samples, headings)


def _message(column: int, taken: str, other: str, ambiguity: Ambiguity, samples: Samples, headings: Headings) -> str:
    (name,) = column_names([Candidate(column, samples.table.heading(column))])
    read_as = tr("{column} was read as the {label}.", column=name, label=headings.facts[taken].label)
    doubt = tr("It could also be the {label}.", label=headings.facts[other].label)
    return " ".join([read_as, ambiguity.why, doubt, remedies.confirm_the_column(other, letters(column))])
