"""Words the messages on a list whose remedy is a flag on the command line, and a control on the page."""

from techfile.domain.facts.declaration import Fact
from techfile.domain.front_end import is_for_the_page
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.inputs.flags import flag_name


def no_row_of_headings(inputs: list[str]) -> str:
    examples = listed(inputs[:6])
    if is_for_the_page():
        return tr(
            "No row of headings was found. Use headings such as {examples}, or say under Columns what each one holds.",
            examples=examples,
        )
    return tr(
        "No row of headings was found. Use headings such as {examples}, "
        'or name a column like --column {name}="its heading".',
        examples=examples,
        name=inputs[0],
    )


def choose_the_sheet() -> str:
    return tr("Choose it under Sheet.") if is_for_the_page() else tr("Choose it with --sheet.")


def choose_a_column(name: str, letter: str) -> str:
    if is_for_the_page():
        return tr("Choose one under Columns.")
    return tr("Choose one, like --column {name}={letter}.", name=name, letter=letter)


def choose_the_limit(name: str, letter: str) -> str:
    if is_for_the_page():
        return tr("Choose one under Columns.")
    return tr("Choose, like --column {name}={letter}.", name=name, letter=letter)


def confirm_the_column(name: str, letter: str) -> str:
    if is_for_the_page():
        return tr("If so, choose that for column {letter}.", letter=letter)
    return tr("If so, add --column {name}={letter}.", name=name, letter=letter)


def read_one_case(name: str, letter: str) -> str:
    if is_for_the_page():
        return tr("To read one alone, choose it under Columns.")
    return tr("To read one alone, name it like --column {name}={letter}.", name=name, letter=letter)


def give_the_unit(name: str, fact: Fact) -> str:
    if is_for_the_page():
        return tr("Put it in the heading, or give it under Columns.")
    example = "kPa" if fact.unit == "bar" else fact.unit
    return tr("Put it in the heading, or give it like --unit {name}={unit}.", name=name, unit=example)


def pick_a_column_or_give_a_value(name: str) -> str:
    if is_for_the_page():
        return tr("Pick one, or give one value for all rows under Values for empty cells.")
    return tr("Pick one, or give one value for all rows as {flag}.", flag=flag_name(name))
