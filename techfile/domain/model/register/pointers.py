"""Holds what bears on an essential requirement besides the register's rows."""

from typing import Literal

from techfile.domain.frozen import frozen
from techfile.domain.language.keywords import keyword_label
from techfile.domain.translation import tr


@frozen
class Pointer:
    """Something to look at when a requirement is judged. It is no proof that the requirement is met."""

    kind: Literal["calculation", "check", "document"]
    id: str
    title: str
    state: str  # the key of its verdict, or of a document's status

    @property
    def text(self) -> str:
        state = keyword_label(self.state)
        if self.kind == "calculation":
            return tr("Calculation {id}: {state}", id=self.id, state=state)
        if self.kind == "check":
            return tr("{title}: {state}", title=self.title, state=state)
        return tr("Document {id}: {state}", id=self.id, state=state)
