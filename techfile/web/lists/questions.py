"""Prepares a profile's questions for the page, and reads the answers that it sends back."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.profile import BadAnswersError, Entry, Profile, storable
from techfile.domain.model.lists.profile_sheets import COLUMNS, SHEETS
from techfile.domain.translation import tr
from techfile.inputs.profile.workbook import read_profile
from techfile.web.refusals import Problem


# not translated: OpenAPI
class AnsweredQuestion(BaseModel):
    sheet: str
    row: int | None = Field(None, description="In the profile that was sent, if the question is there.")
    cells: dict[str, str] = Field(description="The question as it was asked, with its answers.")


class Blank(BaseModel):
    key: str
    label: str
    help: str
    needed: bool
    offered: list[str]


# not translated: OpenAPI
class Question(AnsweredQuestion):
    id: str
    title: str = Field(description="Of its sheet.")
    instruction: str
    blanks: list[Blank]


_ANSWERS = TypeAdapter(list[AnsweredQuestion])


def sent_profile(content: bytes, answers: bytes, label: str, topic: str) -> Profile:
    """The workbook, if one was sent, with what was answered on the page."""
    profile = read_profile(content, Path(label), topic) if content else Profile(label, topic)
    try:
        given = _ANSWERS.validate_json(answers or b"[]")
    except ValidationError:
        raise TechfileError(
            tr("The answers cannot be read. Send a JSON list of the questions, with their cells.")
        ) from None
    for answered in given:
        if (sheet := SHEETS.get(answered.sheet)) is None:
            raise TechfileError(
                tr("An answer names no sheet of a profile. Use one of: {sheets}.", sheets=", ".join(SHEETS))
            )
        cells = {each.key: storable(answered.cells.get(each.key, "")) for each in sheet.fields}
        if saved := _saved_in_row(profile.on(sheet), answered.row):
            saved.cells |= {key: cells[key] for key in sheet.answers}
            saved.changed = True
        elif (entry := Entry(sheet, cells)).answers:
            profile.entries.append(entry)
    return profile


def _saved_in_row(entries: Iterable[Entry], row: int | None) -> Entry | None:
    if row is None:
        return None
    return next((entry for entry in entries if entry.row == row), None)


def shown_questions(entries: Sequence[Entry]) -> list[Question]:
    """The questions for the page, without the columns that raise none: those have a place of their own there."""
    return [
        Question(
            id=_id(entry),
            sheet=entry.sheet.name,
            title=entry.sheet.title,
            instruction="" if entry.sheet is COLUMNS else entry.sheet.instruction,
            row=entry.row,
            cells=entry.cells | {"question": entry["question"]},
            blanks=[
                Blank(
                    key=each.key,
                    label=tr(each.heading),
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
