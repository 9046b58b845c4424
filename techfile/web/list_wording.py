"""The list reader's remedies name flags of the command line. On the page they name its controls."""

import re

from techfile.web.refusals import Problem

_REMEDIES = {
    r"Choose(?: one)?, like --column \S+\.": "Choose one under Columns.",
    r'or name a column like --column \S+="its heading"': "or say under Columns what each one holds",
    r"add --column \S+=([A-Z]+)\.": r"choose that for column \1.",
    r"give it like --unit \S+\.": "give it under Columns.",
    r"for all rows as --\S+\.": "for all rows under Values for empty cells.",
    r"Choose it with --sheet\.": "Choose it under Sheet.",
    r"or list them in a file for --fluids\.": "or use the command line with a file for --fluids.",
}


def in_page_words(message: str) -> str:
    for remedy, words in _REMEDIES.items():
        message = re.sub(remedy, words, message)
    return message


def list_problem(message: str) -> Problem:
    unit = re.search(r"give it like --unit ([\w.]+)=\S+$", message)
    return Problem(field=f"unit.{unit[1]}" if unit else "", message=in_page_words(message))
