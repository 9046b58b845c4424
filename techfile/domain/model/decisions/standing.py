"""Tells what a person's word on a check, a requirement or a document is worth now, and words it."""

from typing import NamedTuple

from techfile.domain.errors import quoted
from techfile.domain.front_end import is_for_the_page
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import listed
from techfile.domain.model.decisions.placeholders import is_a_name, says_something
from techfile.domain.model.decisions.record import NOT_APPLICABLE, STATUS_CHOICES, Entry, Texts
from techfile.domain.translation import tr


class Decision(NamedTuple):
    """What a person says of something that techfile cannot settle."""

    status: str  # a key, or else the text that was typed
    reference: str = ""
    reason: str = ""
    by: str = ""
    lacks: str = ""  # what it still needs, as a sentence
    review: str = ""  # why it no longer holds, as sentences

    @property
    def holds(self) -> bool:
        return not (self.lacks or self.review)

    @property
    def statement(self) -> str:
        """Such as 'verified elsewhere, by Ann: report 12'."""
        grounds = "; ".join(filter(None, [self.reference, self.reason]))
        return tr("{status}, by {name}: {grounds}", status=keyword_label(self.status), name=self.by, grounds=grounds)

    @property
    def standing(self) -> str:
        if self.review:
            return tr("open again: to review")
        return tr("open: {what_to_do}", what_to_do=self.lacks) if self.lacks else self.statement


def decision_on(section: str, entry: Entry, facts: Texts, changed: str) -> Decision:
    """It holds with a status, grounds and a name, for as long as its facts do. `changed` says that they do not."""
    reference = entry.text("reference") or entry.text("evidence")
    found = Decision(entry.text("status"), reference, entry.text("reason"), entry.text("by"))
    if lacks := _lacks(found, STATUS_CHOICES[section]):
        return found._replace(lacks=lacks)
    if entry.given_for and entry.given_for != facts:
        in_a_cell = tr("{reason} If it still holds, empty this note.", reason=changed)
        return found._replace(review=changed if is_for_the_page() else in_a_cell)
    return found


def _lacks(decision: Decision, choices: tuple[str, ...]) -> str:
    if decision.status not in choices:
        words = listed((quoted(keyword_label(choice)) for choice in choices), "or")
        return tr("Set the status to {choices}.", choices=words)
    if decision.status == "not_met":
        return tr("It is not met.")
    if not any(says_something(text) and _has_words(text) for text in (decision.reference, decision.reason)):
        return tr("Give the reason.") if decision.status == NOT_APPLICABLE else tr("Say where it is shown.")
    return "" if is_a_name(decision.by) and _has_words(decision.by) else tr("Give the name of who says so.")


def _has_words(text: str) -> bool:
    return any(map(str.isalnum, text))
