"""Declares the keys of a rule pack, format 1. docs/rules.md describes them."""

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
RuleId = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][\w.-]*$")]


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


class RuleSpec(Model):
    id: RuleId
    title: Text
    source: SourceSpec = SourceSpec()
    valid_from: date | None = None
    valid_to: date | None = None
    when: When = Field(default_factory=dict)
    why: str = ""
    group: str = ""
    answers: str = ""  # the essential requirements that a check bears on, as in 'PED 2.2.3; Machinery 1.3.2'
    replaces: bool = False  # the shipped rule of this id, where that is not plain without it
    examples: list[Example] = Field(default_factory=list)


class GapSpec(Model):
    when: When
    why: Text


class TableSpec(RuleSpec):
    hit: Literal["unique", "first", "collect"] = "unique"
    into: str = ""
    columns: list[str] = Field(default_factory=list)
    rows: list[list[Written]] = Field(default_factory=list)
    then: dict[str, Written] = Field(default_factory=dict)
    gaps: list[GapSpec] = Field(default_factory=list)


class CurveSpec(RuleSpec):
    lookup: str
    gives: list[str] = Field(min_length=1)
    between: Literal["linear", "next_up", "next_down"]
    points: list[list[str]] = Field(min_length=2)
    key_last: bool = False
    below: list[str] | None = None
    above: list[str] | None = None


class Entry(Model):
    names: list[Text] = Field(min_length=1)
    facts: dict[str, Written]
    source: SourceSpec = SourceSpec()


class CatalogueSpec(RuleSpec):
    lookup: str
    gives: list[str] = Field(min_length=1)
    entries: list[Entry]
    unlisted: Literal["refuse", "none"] = "refuse"


class FormulaSpec(RuleSpec):
    derive: str
    formula: Text
    supposing: dict[str, str] = Field(default_factory=dict)


class FormulasSpec(RuleSpec):
    formulas: dict[str, Text] = Field(min_length=1)


class OverSpec(RuleSpec):
    derive: str
    over: str
    counting: str = ""
    formula: str = ""
    take: Literal["sum", "max", "min"] = "sum"


class RoutineSpec(RuleSpec):
    routine: str
    gives: list[str] = Field(min_length=1)


class SearchSpec(RuleSpec):
    derive: str
    highest: str
    such_that: dict[str, str] = Field(min_length=1)


class SizingSpec(RuleSpec):
    derive: str
    lowest: str
    at_which: Text
    up_to: Text


class AggregateSpec(RuleSpec):
    derive: str
    highest_of: str
    per: str
    without_own: bool = False


class CheckSpec(RuleSpec):
    require: When | None = None
    demand: Text | None = None
    limit: Text | None = None
    asks_for: list[str] = Field(default_factory=list)
    strictly: bool = False
    unit: str = ""
    passed: Text | None = Field(None, alias="pass")
    fail: Text | None = None
    note: Text | None = None
    open: Text | None = None
    refuse: Text | None = None
    assume: Text | None = None
    unchecked: Text | None = None
    optional: bool = False
    verdict: str = ""
    utilisation: str = ""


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
