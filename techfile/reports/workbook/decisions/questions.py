"""Writes the sheet on which the user answers the questions about likely hazards."""

from techfile.domain.model.decisions.record import ANSWERS
from techfile.domain.model.register.questions import NO, YES
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn


def add_questions(book: Book, register: Register) -> None:
    """The open questions, and then the answered ones, so that an answer can be changed."""
    words, questions = register.words, register.questions_to_show
    if not questions:
        return
    situations = {risk.id: risk.situation for risk in register.rows}
    choices = {answer: words[f"answer.{answer}"] for answer in (YES, NO)}
    hint = tr("Yes confirms the hazards, and no takes them off the register. Save, and run techfile again.")
    answers = [choices.get(question.answer, "") for question in questions]
    hazards = ["\n".join(f"{row}: {situations[row]}" for row in question.rows) for question in questions]
    ids = [question.id for question in questions]
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(words["column.part"], [question.part_name for question in questions], 20),
        SheetColumn(words["column.ask"], [question.text for question in questions], 42),
        FormColumn("answer", SheetColumn(words["column.answer"], answers, 10, narrowest=10, hint=hint), choices),
        SheetColumn(words["column.why_asked"], [question.reason for question in questions], 36),
        SheetColumn(words["column.situation"], hazards, 64),
        SheetColumn(words["column.id"], ids, 26),
    ]
    add_form(book, words["sheet.questions"], ANSWERS, words["column.id"], ids, columns)
