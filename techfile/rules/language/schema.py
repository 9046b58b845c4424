"""Declares the keys of a rule pack, format 1, other than those of its rules. docs/rules.md describes them."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import Field, StringConstraints

from techfile.domain.facts.declaration import Checked, Fact, Model, Spelling, Text
from techfile.domain.facts.groups import Group
from techfile.rules.language.picture_schema import PicturesSpec

PACK_FORMAT = 1
# The topics of packs that stand alone, each with names of its own.
CALC, RATING = "calc", "rating"
Written = str | list[str]
When = dict[str, str] | str


class SourceSpec(Model):
    """A source in which anything may be left to the one around it: an entry's to its rule, a rule's to its pack."""

    document: Text | None = None
    edition: str | None = None
    clause: Text | None = None
    checked: Checked | None = None
    note: str | None = None


class Example(Model):
    """One case as `given` and `expect`, or many as `columns` and `rows` on top of those."""

    given: dict[str, str | list[Any]] = Field(default_factory=dict)
    expect: dict[str, str | list[Any]] = Field(default_factory=dict)
    columns: list[str] = Field(default_factory=list)
    rows: list[list[str | list[Any]]] = Field(default_factory=list)


class ViewSpec(Model):
    title: Annotated[str, StringConstraints(pattern=r"^[\w ,.-]{1,31}$")]  # it names a sheet
    when: When = Field(default_factory=dict)
    columns: list[str] = Field(min_length=2)
    rows: list[list[str | dict[str, str]]] = Field(min_length=1)
    signed_by: list[str] = Field(default_factory=list)


class FactSpec(Fact):
    """A fact may carry the one rule that gives it."""

    formula: str = ""
    when: When = Field(default_factory=dict)
    supposing: dict[str, str] = Field(default_factory=dict)
    over: str = ""
    counting: str = ""
    take: Literal["sum", "max", "min"] = "sum"
    why: str = ""
    source: SourceSpec = SourceSpec()

    @property
    def rule_keys(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self.model_fields_set - Fact.model_fields.keys()}


class Pack(Model):
    format: int
    topic: Text
    title: Text
    subject: dict[str, Any] | None = None  # a Subject, which loading/subjects.py reads
    source: SourceSpec = SourceSpec()
    valid_from: date | None = None
    valid_to: date | None = None
    when: dict[str, str] = Field(default_factory=dict)
    with_units: bool = False  # its formulas know their units, as those of a method always do
    groups: dict[Annotated[str, StringConstraints(pattern=r"^[a-z]\w*$")], Group] = Field(default_factory=dict)
    group: str = ""  # of its inputs, facts and rules that name none
    answers: str = ""  # of its checks that name none, and of a method as a whole
    inputs: dict[str, FactSpec] = Field(default_factory=dict)
    facts: dict[str, FactSpec] = Field(default_factory=dict)
    spellings: dict[str, Spelling] = Field(default_factory=dict)
    # Each rule is validated by itself, once its keys have shown its form. See `Context.written_rules`.
    rules: list[dict[str, Any]] = Field(default_factory=list)
    tables: list[ViewSpec] = Field(default_factory=list)
    pictures: PicturesSpec = Field(default_factory=PicturesSpec)
    examples: list[Example] = Field(default_factory=list)
    vocabulary: dict[str, dict[Annotated[str, StringConstraints(pattern=r"^\w+$")], Text]] = Field(default_factory=dict)
    wording: dict[str, Text] = Field(default_factory=dict)
    own_meanings: list[Text] = Field(default_factory=list)  # texts that mean something else in other packs
    # Of a method.
    about: str = ""
    assumptions: list[Text] = Field(default_factory=list)
    validity: list[Text] = Field(default_factory=list)
    uses: list[str] = Field(default_factory=list)
    shows: list[str] = Field(default_factory=list)
    hides: list[str] = Field(default_factory=list)
    failure: Literal[
        "",
        "unfit",
        "seizure",
        "leak",
        "fatigue",
        "fracture",
        "overturning",
        "collapse",
        "burst",
        "unguarded",
        "overpressure",
        "implosion",
    ] = ""
