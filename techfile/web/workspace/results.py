"""Holds what is known of an open project in one language. Two tabs may show it in two."""

from collections.abc import Callable
from dataclasses import dataclass, field

from techfile.domain.model.assessment import Assessment
from techfile.domain.reuse import Reusable
from techfile.domain.translation import current_catalogue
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


class ResultsByLanguage:
    def __init__(self) -> None:
        self.current = Results()  # in the language of the request that has the turn
        self._all = {current_catalogue(): self.current}

    def turn_to_language(self, revision: Callable[[], str]) -> bool:
        """Gives whether the project has changed since it was last assessed in the request's language."""
        wanted = self._all.get(current_catalogue())
        if wanted is self.current:
            return False
        self.current.revision = now = revision()
        self.current = self._all[current_catalogue()] = wanted or Results()
        return self.current.revision != now
