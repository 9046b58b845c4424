"""Holds what the register must answer: the origins of hazards, and the essential requirements."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from techfile.domain.model.decisions.standing import Decision
from techfile.domain.model.register.pointers import Pointer

CoverStatus = Literal["addressed", "ruled_out", "open"]
DutyStatus = Literal["applies", "may_apply", "not_raised"]


class OriginCoverage(NamedTuple):
    """One origin of hazards, and what the register has to say of it."""

    group: str
    origin: str
    status: CoverStatus
    rows: Sequence[str]
    reason: str
    stated: str  # the reason in the project file, which the workbook may have changed
    original: str = ""  # where the reason is the user's translation of this


class EssentialRequirement(NamedTuple):
    """An essential requirement, with the rows that answer it."""

    id: str
    title: str
    status: DutyStatus
    rows: Sequence[str]
    source: str
    decision: Decision | None = None  # a person's answer
    law: str = ""  # the name that its id starts with. Machinery's have none.
    items: Sequence[str] = ()  # that it binds, where it is not the whole product
    pointers: Sequence[Pointer] = ()
