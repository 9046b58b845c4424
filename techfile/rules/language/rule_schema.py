"""Declares the keys of each form of rule. Only compiling needs them, so most runs do not import this."""

from datetime import date
from typing import Annotated, Literal

from pydantic import Field, StringConstraints

from techfile.domain.facts.declaration import Model, Text
from techfile.rules.language.schema import Example, SourceSpec, When, Written

RuleId = Annotated[str, StringConstraints(pattern=r"^[A-Za-z0-9][\w.-]*$")]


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
