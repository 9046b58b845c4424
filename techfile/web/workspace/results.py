"""Holds what is known of an open project in one language. Two tabs may show it in two."""

from dataclasses import dataclass, field

from techfile.domain.model.assessment import Assessment
from techfile.domain.reuse import Reusable
from techfile.web.workspace.effects import Effect
from techfile.web.workspace.outcome import Outcome


@dataclass
class Results:
    outcome: Outcome = field(default_factory=lambda: Outcome(None))
    effects: list[Effect] = field(default_factory=list)  # of the last change
    before_typing: Assessment | None = None
    reusable: Reusable = field(default_factory=Reusable)
    draft_messages: dict[str, str] = field(default_factory=dict)  # by `Draft.key`
    revision: str = ""  # of the project, when a request in another language last took over
