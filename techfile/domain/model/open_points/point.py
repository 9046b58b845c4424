"""Holds one open point: its kind, its words, and what to edit so as to close it."""

from typing import Literal, get_args

from techfile.domain.frozen import frozen
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.own_language import keeps_its_language

# Worst first.
Kind = Literal[
    "engines_differ",
    "failure",
    "invalid",
    "objection",
    "conflict",
    "incomplete",
    "not_assessed",
    "claim",
    "risks",
    "origins",
    "limits",
    "requirements",
    "standards",
    "other_acts",
    "documents_missing",
    "documents_unknown",
    "sign_off",
]
KINDS: tuple[Kind, ...] = get_args(Kind)
FAILURES = ("engines_differ", "failure", "invalid", "objection")
_VERDICTS = {"failure": "fail", "invalid": "invalid", "incomplete": "incomplete"}
PRODUCT = "product"  # the section of a project file


@frozen
class Target:
    """What to edit so as to close a point: a place in the project file, an entry of the decisions, or either."""

    section: str = ""  # of the project file: a subject's id, calcs, product, parts, limits or documents
    keys: tuple[str, ...] = ()  # the ids of what is meant there
    inputs: tuple[str, ...] = ()  # to give or to look at
    decisions: str = ""  # the section of the record. A failure has none.
    decision_keys: tuple[str, ...] = ()


@keeps_its_language
@frozen
class OpenPoint:
    kind: Kind
    subject: str
    text: str
    ids: tuple[str, ...] = ()  # of all the items, calculations, rows or documents that it is about
    rules: tuple[str, ...] = ()  # the checks that it is about
    target: Target = Target()

    @property
    def is_failure(self) -> bool:
        return self.kind in FAILURES

    @property
    def heading(self) -> str:
        """The subject, with the verdict where the text does not give it."""
        return f"{self.subject}: {keyword_label(_VERDICTS[self.kind])}" if self.kind in _VERDICTS else self.subject
