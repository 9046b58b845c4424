"""Holds what a run has to say about an item: its findings, and the steps that led to its results."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal

from techfile.domain.facts.declaration import Source
from techfile.domain.facts.truth import Mask, Rows
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr

Verdict = Literal["pass", "fail", "unknown", "note"]
Status = Literal["pass", "incomplete", "fail", "invalid"]
STATUSES: tuple[Status, ...] = ("pass", "incomplete", "fail", "invalid")  # each outranks those before it
WORST_FIRST: tuple[Verdict, ...] = ("fail", "unknown", "note", "pass")
INPUT_RULE = "input"
CLAIM_RULE = "claimed"
SWEEP_RULE = "sweep"


@frozen
class Comparison:
    """The two sides of a check."""

    demand: float
    limit: float
    utilisation: float | None  # a limit of zero or less has none
    unit: str
    rounded_up: tuple[bool, bool] = (False, False)  # whether each side is, where the finding's text prints it


class _Closable:
    """A verdict, which a person may have closed."""

    verdict: Verdict
    closed_as: str

    @property
    def keyword(self) -> str:
        """What a person is shown in the place of its verdict."""
        return self.closed_as or self.verdict

    @property
    def is_open(self) -> bool:
        return self.verdict == "unknown" and not self.closed_as


@frozen
class Finding(_Closable):
    rule: str
    verdict: Verdict
    message: str
    source: Source | None = None
    place: str = ""  # the cell or line, where the finding is about one
    title: str = ""
    comparison: Comparison | None = None
    closed_as: str = ""  # how a person has closed a check that techfile did not make

    @property
    def can_be_closed(self) -> bool:
        """Whether it is a clause's check that has no verdict."""
        return self.verdict == "unknown" and self.is_check and self.source is not None

    @property
    def is_check(self) -> bool:
        """Whether it is the verdict of a check, and not a remark on an input, a claim or a sweep."""
        return bool(self.title) and self.rule not in (CLAIM_RULE, SWEEP_RULE)

    @property
    def text(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


@frozen
class FindingColumn(_Closable):
    """One finding for all the rows that have it. It becomes text only for a row that somebody asks about."""

    verdict: Verdict
    rows: Mask
    describe: Callable[[int], Finding]
    status: Status = "pass"  # the best that an item with this finding can be
    about: Callable[[int], Sequence[str]] = lambda row: ()  # the inputs whose cells a user should look at
    rule: str = ""
    title: str = ""
    closed_as: str = ""  # as in a finding
    group: str = ""  # the id of its rule's
    lacks_inputs: bool = False  # a check that would be made if the inputs that it is `about` were given

    @property
    def can_be_closed(self) -> bool:
        return self.verdict == "unknown" and self.is_check and bool(self.rule)

    @property
    def is_check(self) -> bool:
        """Whether it is the verdict of a check, and not a result's reason or the refusal of an input."""
        return bool(self.title) and self.status != "invalid"

    @property
    def optional(self) -> bool:
        """A check that was not assessed, and that the item's status does not wait for."""
        return self.is_open and self.status == "pass"

    def take(self, rows: Rows) -> "FindingColumn":
        return replace(
            self,
            rows=self.rows[rows],
            describe=lambda row: self.describe(int(rows[row])),
            about=lambda row: self.about(int(rows[row])),
        )


@frozen
class Step:
    """One link in the chain from the inputs to a result."""

    statement: str
    working: str = ""
    why: str = ""
    rule: str = ""
    source: Source | None = None

    @property
    def text(self) -> str:
        if self.working:
            sentence = tr("{statement}, because {working}.", statement=self.statement, working=self.working)
        else:
            sentence = f"{self.statement}."
        return f"{sentence} {self.why}".strip()
