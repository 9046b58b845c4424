"""Makes a profile's questions on which column holds each input, and in which unit."""

from collections.abc import Collection
from itertools import islice

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import capitalised, listed
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import Entry
from techfile.domain.model.lists.profile_sheets import COLUMNS, NO_COLUMN
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import Table, text_of
from techfile.inputs.lists import remedies
from techfile.inputs.lists.columns.units import unit_for_display
from techfile.inputs.lists.common_words import ID
from techfile.inputs.profile.column_answers import ColumnAnswers, InputColumn, usual_units

_SAMPLES, _LONGEST_SAMPLES = 3, 28


def column_questions(columns: ColumnAnswers, trial: Listing | None, missing: Collection[str]) -> list[Entry]:
    """A row for each input that has a column or is wanted, with those that need an answer first.

    `trial` is the list as it is likeliest to be read, and `missing` the inputs that its results wait for.
    """
    questions = []
    for each in columns.inputs.values():
        is_main = each.name == ID or each.fact.show == "always"
        is_main_and_brief = each.name == ID or (is_main and each.fact.shown_in == "terminal")
        lacking = is_main and (each.name in missing or (trial is None and is_main_and_brief))
        is_wanted = lacking or (is_main_and_brief and each.name not in columns.command_options.fill)
        if each.candidates or each.is_chosen or is_wanted:
            questions.append(_question(columns, each, trial, lacking))
    return sorted(questions, key=lambda entry: not entry.needed)


def _question(columns: ColumnAnswers, each: InputColumn, trial: Listing | None, lacking: bool) -> Entry:
    fact, options, needed, sentences = each.fact, columns.command_options, [], []
    shown = [each.column] if each.is_chosen and each.column is not None else [one.column for one in each.candidates]
    if each.is_open or (lacking and not each.is_chosen and not each.candidates):
        needed = ["column"]
        sentences = [_which_column(columns, each), *dict.fromkeys(one.doubt for one in each.candidates if one.doubt)]
    if unitless := [column for column in shown if column in each.without_unit]:
        needed.append("unit")
        headings = listed(quoted(columns.labels[column]) for column in unitless)
        sentences.append(tr("The numbers under {headings} have no unit. Which is it?", headings=headings))
    read = trial.original.reading.taken.get(each.name) if trial and trial.original else None
    cells = {
        "label": tr("ID") if each.name == ID else capitalised(f"{fact.label} {fact.symbol}".strip()),
        "found": each.entry["found"] if each.entry else _columns_found(columns, each),
        "samples": "\n".join(_samples(columns.table, column) for column in shown),
        "unit_found": unit_for_display(read.unit, fact) if read and not unitless else "",
        "question": " ".join(sentences),
        "input": each.name,
    }
    if each.name in options.columns:
        cells["column"] = NO_COLUMN if each.column is None else columns.labels[each.column]
    if each.name in options.units:
        cells["unit"] = options.units[each.name]
    return Entry(COLUMNS, cells, needed=needed, offered={"column": columns.profile.headings, "unit": usual_units(fact)})


def _columns_found(columns: ColumnAnswers, each: InputColumn) -> str:
    """A question whose answer names a column of another list is asked anew, in a row of its own."""
    found = "\n".join(columns.candidate_labels(each)) or NO_COLUMN
    if Entry(COLUMNS, {"input": each.name, "found": found}).identity in columns.profile.answered(COLUMNS):
        return f"{found}\n(in {columns.table.name})"  # not translated: stored in profiles, and read back
    return found


def _which_column(columns: ColumnAnswers, each: InputColumn) -> str:
    label, found = each.fact.label, list(map(quoted, columns.candidate_labels(each)))
    if each.taken is not None:
        return tr(
            "{taken} was taken, but the {label} could also be in {others}. Which is it?",
            taken=found[0],
            label=label,
            others=listed(found[1:], "or"),
        )
    if len(found) > 1:
        return tr("Is the {label} in {columns}?", label=label, columns=listed(found, "or"))
    if found:
        return tr("Is the {label} in {column}? Pick it if so.", label=label, column=found[0])
    problem = tr("No column was found for the {label}.", label=label)
    return f"{problem} {remedies.pick_a_column_or_give_a_value(each.name)}"


def _samples(table: Table, column: int) -> str:
    texts = (" ".join(text_of(cell).split()) for cell in table.distinct(column).cells)
    return " · ".join(islice(filter(None, texts), _SAMPLES))[:_LONGEST_SAMPLES].rstrip(" ·")
