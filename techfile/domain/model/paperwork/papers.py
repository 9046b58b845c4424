"""Holds what a project's papers say beyond the list of documents: standards, other acts, and what to sign."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Literal

from techfile.domain.facts.declaration import Source
from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.translation import tr, translatable

StandardStatus = Literal[
    "listed",
    "restricted",
    "to_be_withdrawn",
    "withdrawn",
    "other_edition",
    "undated",
    "listed_later",
    "not_listed",
    "no_list",
]
ActStatus = Literal["applies", "may_apply", "not_yet", "ruled_out"]
_STATUS_WORDS = {
    "listed": translatable("listed"),
    "restricted": translatable("restricted"),
    "to_be_withdrawn": translatable("about to be withdrawn"),
    "withdrawn": translatable("withdrawn"),
    "other_edition": translatable("not listed in this edition"),
    "undated": translatable("edition not named"),
    "listed_later": translatable("not known for this date"),
    "not_listed": translatable("not on our list"),
    "no_list": translatable("no list under this act"),
    "applies": translatable("applies"),
    "may_apply": translatable("may apply"),
    "not_yet": translatable("not yet"),
    "ruled_out": translatable("ruled out by the project"),
}


def standing_words(status: str) -> str:
    """The status of a standard or an act in a saved result, which may be one of a later release."""
    return tr(_STATUS_WORDS[status]) if status in _STATUS_WORDS else status


@keeps_its_language
@frozen
class Standard:
    """A standard on the project's date, under one act."""

    reference: str  # as the project names it, or of a proposal as it is listed
    status: StandardStatus
    remark: str
    act: str = ""
    named: bool = False  # by the project. Any other is only proposed.
    subject: str = ""
    because: str = ""  # why it is proposed
    rows: Sequence[str] = ()  # of the register, whose hazards it is for

    @property
    def status_words(self) -> str:
        return tr(_STATUS_WORDS[self.status])

    @property
    def is_open(self) -> bool:
        return self.named and self.status in ("withdrawn", "other_edition", "undated")


@keeps_its_language
@frozen
class OtherAct:
    """A Union act that the facts point to, and that is not assessed."""

    id: str
    act: str
    subject: str
    status: ActStatus
    remark: str
    source: Source
    is_open: bool  # the project neither declares it nor rules it out
    # Where the project file leaves it open: the facts for which a person may close it, and what they say.
    given_for: Mapping[str, str] = field(default_factory=dict, repr=False)
    decision: Decision | None = None
    reopened: str = ""  # why that decision no longer holds

    @property
    def explanation(self) -> str:
        return f"{self.remark} {self.reopened}".strip()

    @property
    def status_words(self) -> str:
        return tr(_STATUS_WORDS[self.status])


@frozen
class ContentItem:
    """Something that the law wants in the instructions or on the marking plate."""

    document: str  # its id
    chapter: str  # a key that items of several acts share
    title: str
    text: str  # from the facts, with a marked blank for what only the manufacturer knows
    insert: str  # what else belongs here: warnings, measures, declaration, marking, or nothing
    source: Source
    missing: Sequence[str]  # the inputs that would show whether it applies; empty if it surely does


@frozen
class Papers:
    to_sign: Sequence[Declaration]  # with those of several acts joined into one
    standards: Sequence[Standard]  # the named ones first
    list_notes: Sequence[str]  # how current the lists are. They go with every verdict.
    list_brief: str  # the same, where there is room for one line
    other_acts: Sequence[OtherAct]
    contents: Callable[[], list[ContentItem]] = field(repr=False, compare=False)  # worked out only for those who ask
    procedure_doubt: str = ""  # why the standards do not bear out a procedure that rests on them
