"""Declares the keys of a pack whose topic is `machines`. docs/synonyms.md describes them."""

from typing import Annotated, Literal

from pydantic import Field, NonNegativeInt, PositiveInt, StringConstraints

from techfile.domain.facts.declaration import Model, Text
from techfile.rules.suggestions.spelling import LONGEST_GAP

Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$")]
Features = tuple[str, ...]
Phrases = tuple[Text, ...]


class Grammar(Model):
    """What it takes to read one language, besides its synonyms."""

    signs: Phrases = ()  # words and letters that tell a text of this language. With none, every text is read in it
    endings: dict[str, str | None] = Field(default_factory=dict)  # of a plural or a case, each with what it replaces
    stems: dict[Text, Phrases] = Field(default_factory=dict)  # by the end of a word: what that becomes in other forms
    letters: dict[Text, Text] = Field(default_factory=dict)  # each with the other way to write it
    compounds_from: PositiveInt | None = None  # a word of so many letters is found within a longer one too
    longest_gap: Annotated[int, Field(ge=1, le=10)] = LONGEST_GAP
    negations: Phrases = ()  # that stand before what they deny
    negations_after: Phrases = ()
    negating_starts: Phrases = ()  # of the word itself
    negating_ends: Phrases = ()
    most_words_denied: NonNegativeInt = 3  # between a negation and what it denies: "no large external hydraulic unit"
    denied_forms: Phrases = ()  # if there are any, a negation denies only a word of such a form
    alternatives: Phrases = ()  # which carry a negation on along a list
    ends_of_negation: Phrases = ()
    ends_of_subject: Phrases = ()  # after which a name or a sentence speaks of something else than the machine
    components: Phrases = ()  # after the name of a machine, these name only a piece of one
    false_friends: Phrases = ()  # that hold a synonym or the name of a machine, and do not mean it
    other_kinds: Phrases = ()  # that hold the name of a kind of machine, and are machines of a kind that no pack has


class FeatureHints(Model):
    """How to ask about one feature, and where it belongs."""

    question: Text | None = None
    whole: bool = False  # it is a feature of the product, and not of one part
    near: Features = ()  # it belongs on a part that has one of these
    needs: Features = ()  # it is likely only on a machine that has one of these
    rivals: Features = ()  # on a machine that has one of these, it is likely only where the text names it
    yields_to: Features = ()  # on a machine that surely has one of these, one word alone means that one
    not_on: tuple[str, ...] = ()  # on a machine of one of these size classes, it is not taken to be usual
    once: bool = False  # one system serves the whole machine, so a second part's name does not suggest it again


class Companion(Model):
    """A part that has one of `given` usually has all of `likely`. With none given, any machine does.

    `also` and `unless` may name size classes as well as features.
    """

    given: Features = Field((), alias="if")
    also: Features = Field((), alias="and")  # one of these must be somewhere on the machine
    unless: Features = ()  # and none of these
    likely: Features = Field(min_length=1)
    why: Text


class UsualPart(Model):
    id: Id
    name: Text
    features: Features = ()  # that make it this kind of machine
    likely: Features = ()  # that many such machines have
    give: tuple[str, ...] = ()  # the inputs that are worth stating


class MachineKind(Model):
    """A common kind of machine."""

    id: Id
    title: Text
    field: Text
    names: Phrases = Field(min_length=1)
    standards: tuple[Text, ...] = ()  # of type C, without their years
    standard_note: str = ""
    category: str = ""  # the `listed_category` that such a machine may be in
    special_uses: tuple[str, ...] = ()
    features: Features = ()
    likely: Features = ()
    parts: tuple[UsualPart, ...] = Field(min_length=1)


# What a column of an assessment can hold. A heading with the words of several is taken for the first.
ColumnRole = Literal[
    "number", "owner", "due", "comment", "plr", "severity", "probability", "avoidance", "exposed", "exposure", "factor",
    "other", "status", "level", "safety_function", "design", "information", "safeguard", "measures", "group", "part",
    "origin", "consequence", "phases", "situation", "description",
]  # fmt: skip


class AssessmentWords(Model):
    """The words by which an existing risk assessment is read, and compared with the generated rows."""

    headings: dict[ColumnRole, Phrases] = Field(default_factory=dict)  # anywhere in a heading
    whole_headings: dict[ColumnRole, Phrases] = Field(default_factory=dict)
    before: Phrases = ()  # in the heading of a rating before the measures
    after: Phrases = ()
    totals: Phrases = ()  # that start a line of sums
    scale_words: Phrases = ()  # by which a column of ratings is told from one of sentences
    groups: dict[str, Phrases] = Field(default_factory=dict)  # by group of hazards
    hazards: dict[str, Phrases] = Field(default_factory=dict)  # under any names, which are the same in all languages
    sources: dict[str, Phrases] = Field(default_factory=dict)
    enough_alone: tuple[str, ...] = ()  # the hazards that are recognised without a source


class MachinesPack(Model):
    format: int
    topic: Text
    title: Text
    language: Text = "en"  # of its synonyms, its grammar and its machines' names
    grammar: Grammar | None = None
    synonyms: dict[str, Phrases] = Field(default_factory=dict)  # by feature
    machine_names: dict[str, Phrases] = Field(default_factory=dict)  # by the id of a kind that any pack has
    subject_names: dict[str, Phrases] = Field(default_factory=dict)  # by subject: its `names` in this language
    features: dict[str, FeatureHints] = Field(default_factory=dict)
    companions: tuple[Companion, ...] = ()
    size_classes: dict[str, dict[str, float]] = Field(default_factory=dict)  # each with the most of some quantities
    assessments: AssessmentWords | None = None
    machines: tuple[MachineKind, ...] = ()
    # By the key of a limit: the only kinds of feature that are read from it. One that is not here is read for all.
    limits_read_for: dict[str, tuple[str, ...]] = Field(default_factory=dict)
    # By subject: the features whose hazards that subject's own rules raise.
    covered_by_subject: dict[str, Features] = Field(default_factory=dict)
