"""Reads a list that the page has sent, with the user's corrections and any profile."""

import re
from collections.abc import Mapping, Sequence

from pydantic import Field

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.profile import BadAnswersError
from techfile.domain.translation import tr
from techfile.inputs.flags import read_pairs
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.common_words import ID, ID_FACT
from techfile.inputs.lists.headings import is_unit
from techfile.inputs.lists.uploads import Upload
from techfile.inputs.profile.sources import source_in
from techfile.pipeline.item_list import assess_items
from techfile.pipeline.plant_profile import ProfiledList, profile_list
from techfile.reports.wording.plain_text import printable
from techfile.rules.ruleset import RuleSet
from techfile.web.answers import Asked, read_answers, unknown_key
from techfile.web.lists.questions import answer_problems, sent_profile
from techfile.web.packs import command_of
from techfile.web.refusals import FieldsError, Problem, refuse_any

MOST_ROWS = 100_000
PROFILE_NAME = "plant.xlsx"
_LONGEST_LABEL = 80


# not translated: OpenAPI
class Corrections(Asked):
    name: str = Field("list", description="Only a label, for messages.")
    sheet: str | None = None
    column: list[str] = Field([], description="An input's column, like ps=E. With no letter it has none.")
    unit: list[str] = Field([], description="The unit of a column's numbers, like ps=kPa.")
    fill: list[str] = Field([], description="A value for empty cells, like kind=piping.")
    profile: str | None = Field(None, description="A label for the plant's profile. With it, its questions are asked.")
    profile_size: int = Field(0, ge=0, description="The bytes of the profile's workbook, which follow the list's.")
    answers_size: int = Field(0, ge=0, description="The bytes of a JSON list of answered questions, which come last.")


class SentList:
    """The body of a request is the list, then the profile's workbook, then the answers. The last two may be empty."""

    def __init__(self, body: bytes, corrections: Corrections, rules: RuleSet, topic: str) -> None:
        self._corrections, self._rules, self._topic = corrections, rules, topic
        self._facts = rules.declared.inputs_of(topic)
        self._id_headings = rules.declared.subject(topic).id_headings
        answers_start = len(body) - corrections.answers_size
        profile_start = answers_start - corrections.profile_size
        if profile_start < 0:
            raise TechfileError(tr("The body is shorter than profile_size and answers_size say. Check them."))
        self._profile, self._answers = body[profile_start:answers_start], body[answers_start:]
        label = _label(corrections.name, "list")
        if profile_start == 0:
            raise TechfileError(tr("The file is empty. Choose another."), label)
        self.upload = Upload(body[:profile_start], label, self._facts, self._id_headings)

    def assessed(self) -> Assessment:
        if self._corrections.profile is not None:
            return self.profiled().assess(self._rules, self._topic)
        listing = self.upload.read(_options(self._corrections, self._facts, self._id_headings))
        self._check_rows(len(listing))
        return assess_items(listing, self._rules, self._topic)

    def profiled(self) -> ProfiledList:
        """The list as its profile reads it, with the questions that it raises."""
        options = self.upload.by_heading(_options(self._corrections, self._facts, self._id_headings))
        label = _label(self._corrections.profile or "", PROFILE_NAME)
        try:
            profile = sent_profile(self._profile, self._answers, label, self._topic)
            source = source_in(self.upload, options)
            self._check_rows(source.rows)
            return profile_list(source, profile, self._rules, self._topic, options)
        except BadAnswersError as error:
            raise FieldsError(answer_problems(error)) from None

    def _check_rows(self, rows: int) -> None:
        if rows > MOST_ROWS:
            command = command_of(self._rules.declared.subject(self._topic))
            raise TechfileError(
                tr(
                    "The page takes {most:,} rows at most. For more, run: {command} LIST",
                    most=MOST_ROWS,
                    command=command,
                )
            )


def _label(name: str, otherwise: str) -> str:
    """A file's name without its folder, fit to stand in a message."""
    return printable(re.split(r"[/\\]", name)[-1])[-_LONGEST_LABEL:].strip(". ") or otherwise


def _options(asked: Corrections, facts: Mapping[str, Fact], id_headings: Sequence[str]) -> ListOptions:
    columns, units, fill = (read_pairs(getattr(asked, key), key) for key in ("column", "unit", "fill"))
    known = {ID: ID_FACT, **facts}
    problems = [unknown_key(name, known, "column.") for name in columns if name not in known]
    for name, letter in columns.items():
        if letter and list(columns.values()).count(letter) > 1:
            problems.append(Problem(field=f"column.{name}", message=tr("A column holds one input. Choose another.")))
    for name, unit in units.items():
        if name not in facts:
            problems.append(unknown_key(name, facts, "unit."))
        elif not is_unit(unit, facts[name]):
            message = tr(
                "{unit} is not a unit of {label}. Check its spelling.", unit=quoted(unit), label=facts[name].label
            )
            problems.append(Problem(field=f"unit.{name}", message=message))
    values = read_answers({name: text or None for name, text in fill.items()}, facts, problems, "fill.")
    refuse_any(problems)
    return ListOptions(asked.sheet, columns, units, values, id_headings=id_headings)
