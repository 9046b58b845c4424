"""A profile's questions as the page shows them, and the answers that it sends back."""

from collections.abc import Sequence
from pathlib import Path

from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.profile import BadAnswersError, Entry, Profile, storable
from techfile.domain.model.lists.profile_sheets import COLUMNS, SHEETS
from techfile.inputs.profile.workbook import read_profile
from techfile.web.list_wording import in_page_words
from techfile.web.refusals import Problem


class Answered(BaseModel):
    sheet: str
    row: int | None = Field(None, description="In the profile that was sent, if the question is there.")
    cells: dict[str, str] = Field(description="The question as it was asked, with its answers.")


class Blank(BaseModel):
    key: str
    label: str
    help: str
    needed: bool
    offered: list[str]


class Question(Answered):
    id: str
    title: str = Field(description="Of its sheet.")
    instruction: str
    blanks: list[Blank]


_ANSWERS = TypeAdapter(list[Answered])


def sent_profile(content: bytes, answers: bytes, label: str, topic: str) -> Profile:
    """The workbook, if one was sent, with what was answered on the page."""
    profile = read_profile(content, Path(label), topic) if content else Profile(label, topic)
    try:
        given = _ANSWERS.validate_json(answers or b"[]")
    except ValidationError:
        raise TechfileError(
            "The answers cannot be read. Send a JSON list of the questions, with their cells."
        ) from None
    for answered in given:
        if (sheet := SHEETS.get(answered.sheet)) is None:
            raise TechfileError(f"An answer names no sheet of a profile. Use one of: {', '.join(SHEETS)}.")
        cells = {each.key: storable(answered.cells.get(each.key, "")) for each in sheet.fields}
        if saved := next((e for e in profile.on(sheet) if answered.row is not None and e.row == answered.row), None):
            saved.cells |= {key: cells[key] for key in sheet.answers}
            saved.changed = True
        elif (entry := Entry(sheet, cells)).answers:
            profile.entries.append(entry)
    return profile


def shown_questions(entries: Sequence[Entry]) -> list[Question]:
    """The columns that raise no question have a place of their own on the page."""
    return [
        Question(
            id=_id(entry),
            sheet=entry.sheet.name,
            title=entry.sheet.title,
            instruction="" if entry.sheet is COLUMNS else entry.sheet.instruction,
            row=entry.row,
            cells=entry.cells | {"question": in_page_words(entry["question"])},
            blanks=[
                Blank(
                    key=each.key,
                    label=each.heading,
                    help=each.help,
                    needed=each.key in entry.needed,
                    offered=list(entry.offered.get(each.key, ())),
                )
                for each in entry.sheet.fields
                if each.is_answer and (each.key != "unit" or entry.offered.get(each.key))
            ],
        )
        for entry in entries
        if entry.sheet is not COLUMNS or entry.is_open or entry.answers
    ]


def answer_problems(error: BadAnswersError) -> list[Problem]:
    return [
        Problem(
            field=f"{_id(entry)}|{key}",
            message=f"{entry.places[key]}: {message}" if key in entry.places and not entry.changed else message,
        )
        for entry, key, message in error.faults
    ]


def _id(entry: Entry) -> str:
    return "|".join(entry.identity)
