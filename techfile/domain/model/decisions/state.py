"""Holds the decisions as one run found them, with all that can be decided on."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.decisions.draft import Context
from techfile.domain.model.decisions.record import Address, Conflict, Record
from techfile.domain.model.decisions.standing import Decision

CALCS = "calcs"  # in a check's key, it stands where an item has its subject


def check_key(subject: str, owner: str, rule: str) -> str:
    return f"{subject}/{owner}/{rule}"


def act_key(act: str) -> str:
    """That of another Union act, which is closed as a check is."""
    return check_key("acts", "product", act)


def unlisted_key(subject: str) -> str:
    """That of equipment which is named but not listed. It is closed as a check is."""
    return check_key("unlisted", "product", subject)


class ManualCheck(NamedTuple):
    """A check that techfile did not or cannot make, and that a person may close."""

    key: str
    owner: str  # the id of the item or the calculation
    rule: str
    title: str
    text: str  # what techfile has to say of it
    source: str
    decision: Decision | None


class SignOff(NamedTuple):
    role: str
    by: str
    date: str
    review: str  # why it no longer stands, as sentences


@keeps_its_language
@frozen
class Decisions:
    record: Record  # with the edits of the workbook, if one was read
    shown: Record  # the same, with each text in the language of the run where the user has given it so
    path: Path | None  # None where the project has no key `decisions`
    version: str  # of the file, as it was read
    changed: bool  # whether the record is another than the file's
    sign_offs: Sequence[SignOff]
    # Most runs need neither, and a long list has many.
    find_checks: Callable[[], list[ManualCheck]] = field(repr=False, compare=False)
    find_contexts: Callable[[], Mapping[Address, Context]] = field(repr=False, compare=False)

    @cached_property
    def checks(self) -> list[ManualCheck]:
        return self.find_checks()

    @cached_property
    def contexts(self) -> Mapping[Address, Context]:
        return self.find_contexts()

    @property
    def conflicts(self) -> list[Conflict]:
        return self.record.conflicts
