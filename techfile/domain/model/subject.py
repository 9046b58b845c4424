"""Describes a subject: a kind of item that a pack has rules for, such as pressure equipment or lifts."""

from collections.abc import Container
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import Field, StringConstraints, model_validator

from techfile.domain.facts.declaration import Model, Text
from techfile.domain.translation import tr

KEY_PATTERN = r"^[A-Za-z][A-Za-z0-9_.-]*$"
Key = Annotated[str, StringConstraints(pattern=KEY_PATTERN)]
SheetName = Annotated[str, StringConstraints(pattern=r"^\w[\w ,.-]{0,30}$")]


class Reminder(Model):
    """What whoever signs a report must know about the items for which a flag is yes."""

    fact: str
    label: Text
    text: Text  # in which {items} stands for their ids

    def sentence(self, items: str) -> str:
        return self.text.replace("{items}", items)


class Subject(Model):
    """What a pack says under `subject:`. Only the title is needed. The texts are the pack's, and are not translated."""

    id: Key  # the pack's topic
    title: SheetName  # names the items as a kind: their default part, and the sheet of the list template
    help: Text  # of its command
    tab: Text  # of its form on the page
    heading: Text  # over that form
    lead: str = ""  # under the heading
    sheet: SheetName  # of its results, and the heading over them in a report
    section: Key  # its key in a project file
    part: Key  # the id of the part for the items that name none
    id_headings: tuple[Text, ...] = ()  # of a list's id column, where it has none of the usual ones
    names: tuple[Text, ...] = ()  # by which a product's description speaks of such an item

    lists_documents: bool = False  # also without a project
    lists_clauses: bool = False  # that were applied, and says that the rest of each code is not covered
    checks_sheet: bool = False  # with a row for each check of each item
    charts: bool = False  # in the workbook
    details: Literal["each_item", "dossier", "duties"] = "each_item"  # how a report shows a few items
    numbers_heading: str = ""  # over the table of numbers that follows the duties
    headline: tuple[str, ...] = ()  # facts that the page shows first, besides those of the terminal's table
    reminders: tuple[Reminder, ...] = ()
    # Yes/no inputs of the product. Each is yes, unless the project states it, where every item has the flag named.
    sets_for_product: dict[str, str] = Field(default_factory=dict)

    # Only a shipped subject has these.
    short_command: bool = False  # `techfile ID` beside `techfile check ID`
    always_loaded: bool = False  # other packs read its facts, so a project without such items needs its packs too
    takes_fluids: bool = False  # from a file of the user's own
    has_components: bool = False  # an item of a project may list them, and is then calculated as a vessel
    hook: str = ""  # names what pipeline/hooks.py does for it that no pack can say

    @model_validator(mode="before")
    @classmethod
    def _with_defaults(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        from_title = dict.fromkeys(("help", "tab", "heading", "sheet"), data.get("title"))
        from_id = dict.fromkeys(("section", "part"), data.get("id"))
        return from_title | from_id | data

    @property
    def template(self) -> str:
        """The name by which `techfile new` writes an empty list."""
        return f"{self.id}-list"

    @property
    def project_template(self) -> str:
        """The name by which it writes a project with one item to fill in."""
        return f"{self.id}-project"


def plain_subject(topic: str) -> Subject:
    """Stands in for a topic whose results make a table though it has no items, as the product's under machinery law."""
    names: dict[str, Any] = dict.fromkeys(("id", "title", "help", "tab", "heading", "sheet", "section", "part"), topic)
    return Subject.model_construct(**names)


def full_name(name: str, inputs: Container[str]) -> str:
    """The input that a user means by a name.

    All packs share their names, so a user's `speed` goes by `own.speed`, because lifts have one. Where no other input
    of that name is at hand, the plain name serves too.

    >>> full_name("speed", ["own.speed"]), full_name("speed", ["speed", "own.speed"])
    ('own.speed', 'speed')
    """
    return f"own.{name}" if name not in inputs and f"own.{name}" in inputs else name


class Unlisted(NamedTuple):
    """A subject that has no item, though the project's own words name one."""

    subject: Subject
    words: tuple[str, ...]  # as they are written there

    @property
    def title(self) -> str:
        return tr("{subject}: nothing is listed", subject=self.subject.title)

    @property
    def text(self) -> str:
        return tr(
            "You wrote “{words}”. It is checked only if you add it as an item. If it is no part of the product, close "
            "this check as not applicable.",
            words=self.words[0],
        )
