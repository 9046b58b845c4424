"""Holds one row of the risk register, and names its cells."""

from collections.abc import Mapping
from dataclasses import field
from typing import Literal

from techfile.domain.frozen import frozen
from techfile.domain.model.decisions.placeholders import says_something
from techfile.domain.model.decisions.record import OWN
from techfile.domain.model.register.edited_workbook import EditedCell
from techfile.domain.model.register.proofs import Proof
from techfile.domain.model.register.rating import Rating

TEXTS = (
    *("part", "group", "origin", "situation", "consequence", "design", "safeguard", "information", "safety_function"),
    *("requirement", "status", "accepted_by", "owner", "due", "comment", "reason", "review", "because", "source"),
    *("warning", "question", "calculation", "old_rating"),
)
LISTS = ("phases", "exposed", "missing", "standards")
# The cells that came after the first release, in their order. They stand last, as a CSV file's columns must.
LATER_CELLS = ("standards", "warning", "question", "calculation", "old_rating")
# A change in these leaves what somebody accepted as it was.
BOOKKEEPING = (
    *("part", "source", "owner", "due", "comment", "status", "accepted_by", "reason", "because", "review"),
    *("standards", "warning", "question", "old_rating"),
)
# The texts that a hazard's rule gives, and those that are put together on each run from other things.
PACK_TEXTS = ("situation", "consequence", "design", "safeguard", "information", "safety_function", "warning")
COMPOSED = ("part", "because", "source", "question")
STAGES = ("initial", "residual", "plr")
STATUSES = ("proposed", "accepted", "implemented", "dismissed")
NO_VALUE = "–"
OTHER_ORIGIN = "other"
# What a row needs next, in the order in which it is asked for.
Standing = Literal["review", "fails", "proposal", "reason", "confirm", "rate", "prove", "implement", "closed"]


def is_cell_key(key: str) -> bool:
    """Whether it can be the key of a cell that a user edits. That of a factor has its stage, method and name."""
    is_a_factor = key.partition(".")[0] in STAGES and key.count(".") > 1 and not key.endswith(":score")
    return key in TEXTS or key in LISTS or key.startswith(OWN) or is_a_factor


@frozen
class Risk:
    """One row of the register: a hazard of one part, with its ratings and protective measures."""

    id: str
    part: str = ""
    group: str = ""
    origin: str = ""
    situation: str = ""
    consequence: str = ""
    phases: tuple[str, ...] = ()
    exposed: tuple[str, ...] = ()
    requirement: str = ""
    initial: Rating = field(default_factory=Rating)
    design: str = ""
    safeguard: str = ""
    information: str = ""
    safety_function: str = ""
    plr: Rating = field(default_factory=Rating)
    residual: Rating = field(default_factory=Rating)  # once the measures are in place
    status: str = ""
    accepted_by: str = ""
    owner: str = ""
    due: str = ""
    comment: str = ""
    reason: str = ""  # for a change or a dismissal
    review: str = ""  # what somebody must look at
    standing: Standing = "proposal"
    level: str = ""  # as it is now: the initial one, until the measures are implemented and nothing is to review
    because: str = ""
    triggered_by: tuple[str, ...] = ()
    items: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()  # the inputs that would show whether the hazard is there
    question: str = ""  # that would confirm it, where it rests on a feature that is only likely
    source: str = ""
    made_in: Literal["rules", "project", "workbook", "import"] = "rules"
    retired: str = ""  # the day
    standards: tuple[str, ...] = ()  # those that answer the hazard, without their years
    warning: str = ""  # how to avoid the harm, written to the reader of the instructions
    calculation: str = ""  # the id of the one that is to prove its safety function
    achieved_pl: str = ""  # by that calculation
    proof: Proof = ""
    old_rating: str = ""  # as an imported row has it in its file
    own_cells: Mapping[str, str] = field(default_factory=dict)  # in the user's own columns, by their keys
    # For the next run: the cells as the user left them, and a digest of each cell as it was generated.
    saved_row: int = 0  # where it stood on the register's sheet
    kept: Mapping[str, EditedCell] = field(default_factory=dict, repr=False)
    generated: Mapping[str, str] = field(default_factory=dict, repr=False)
    # The English of each generated cell that is in techfile's words, and not in a user's. It is empty if not known.
    english: Mapping[str, str] = field(default_factory=dict, repr=False)
    originals: Mapping[str, str] = field(default_factory=dict, repr=False)  # of cells that show a user's translation

    @property
    def has_reason(self) -> bool:
        return says_something(self.reason) or says_something(self.comment)

    @property
    def unconfirmed(self) -> bool:
        """Whether it is not yet known that the hazard is there."""
        return bool(self.question.strip() or self.missing)
