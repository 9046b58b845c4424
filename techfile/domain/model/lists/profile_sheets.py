"""Lays out a profile's workbook: its sheets of questions, their columns, and the words that answer them.

A stored profile is read back by its sheets' names and its answer words, so these are English in every language. A
sheet keeps the headings of the language that it was made in, and the hidden sheet notes those that are not English.
"""

from typing import NamedTuple

from techfile.domain.frozen import frozen
from techfile.domain.translation import tr, translatable

# not translated: a stored profile is read back by it
MARK_SHEET = "techfile profile"  # hidden: the format in B1, the subject in B2, and then translated headings
# not translated: a stored profile is read back by it
CHOICES_SHEET = "Choices"  # what the drop-downs offer, a column each
# not translated: a stored profile is read back by it
HEADINGS = "Headings of your lists"  # the column of CHOICES_SHEET that grows with each list
# not translated: a stored profile's answers are read back by these words
NO_COLUMN, UNKNOWN, LEAVE_OUT, KEEP = "(none)", "unknown", "leave out", "keep"
# The places by which an instruction or a help names those words.
_FIXED_WORDS = {
    "no_column": NO_COLUMN,
    "unknown": UNKNOWN,
    "leave_out": LEAVE_OUT,
    "keep": KEEP,
    "choices": CHOICES_SHEET,
}


class Field(NamedTuple):
    """A column of a sheet of questions. It is found by its heading, wherever it stands."""

    key: str
    heading: str
    width: int
    is_answer: bool = False
    help_message: str = ""

    @property
    def help(self) -> str:
        """What to answer, in the user's language."""
        return tr(self.help_message, **_FIXED_WORDS) if self.help_message else ""


@frozen
class Sheet:
    """A sheet of the profile, with one kind of question. Its title and instruction come in the user's language."""

    name: str
    title_message: str
    instruction_message: str
    fields: tuple[Field, ...]
    identity: tuple[str, ...]  # the fields by which a question is known again in another list

    @property
    def title(self) -> str:
        return tr(self.title_message)

    @property
    def instruction(self) -> str:
        return tr(self.instruction_message, **_FIXED_WORDS)

    @property
    def answers(self) -> list[str]:
        """The keys of the fields that the user fills."""
        return [each.key for each in self.fields if each.is_answer]


_ROWS = Field("rows", translatable("Rows"), 7)
# not translated: a stored profile is read back by the name
COLUMNS = Sheet(
    "Columns",
    translatable("Which column holds what"),
    translatable(
        "Fill the yellow cells. Check the other rows against the first cells, and choose a column or a unit only where "
        "techfile took the wrong one."
    ),
    (
        Field("label", translatable("Input"), 20),
        Field("found", translatable("Columns found"), 28),
        Field("samples", translatable("First cells"), 26),
        Field("unit_found", translatable("Unit found"), 7),
        Field("question", translatable("Question"), 34),
        Field(
            "column",
            translatable("Your column"),
            26,
            True,
            translatable("The column that holds this input, or {no_column}."),
        ),
        Field(
            "unit",
            translatable("Your unit"),
            10,
            True,
            translatable("The unit of the numbers that have none beside them."),
        ),
        Field("input", translatable("Key"), 12),
    ),
    ("input", "found"),
)
# not translated: a stored profile is read back by the name
FLUIDS = Sheet(
    "Fluids",
    translatable("What each fluid code means"),
    translatable(
        "Pick a listed fluid. If none fits, give the group and the state instead. For an oil or a fuel, add its flash "
        "point. A suggestion counts only once you have picked it."
    ),
    (
        Field("code", translatable("Code"), 14),
        _ROWS,
        Field("waiting", translatable("Not settled"), 7),
        Field("highest", translatable("Highest TS (°C)"), 9),
        Field("names", translatable("Name in the list"), 24),
        Field("question", translatable("Suggestion"), 32),
        Field(
            "same_as",
            translatable("Listed fluid"),
            22,
            True,
            translatable("A fluid whose data techfile has. The sheet {choices} has them all."),
        ),
        Field(
            "group",
            translatable("Group"),
            8,
            True,
            translatable("1 if it is flammable, toxic or oxidising, or if TS is above its flash point."),
        ),
        Field(
            "state",
            translatable("State at TS"),
            9,
            True,
            translatable(
                "Gas if its vapour pressure at the highest TS is more than 0.5 bar above the atmosphere. "
                "This is not the phase in operation."
            ),
        ),
        Field(
            "flash_point",
            translatable("Flash point (°C)"),
            9,
            True,
            translatable("From section 9 of the safety data sheet."),
        ),
        Field(
            "gas_above",
            translatable("Gas above (°C)"),
            9,
            True,
            translatable("In place of the state: the TS above which it counts as a gas."),
        ),
        Field(
            "hazard_statements",
            translatable("H-codes"),
            14,
            True,
            translatable("In place of the group: from the safety data sheet, or none."),
        ),
        Field(
            "unstable_gas",
            translatable("Unstable gas"),
            9,
            True,
            translatable("Yes for a gas that can decompose by itself."),
        ),
    ),
    ("code",),
)
# not translated: a stored profile is read back by the name
CELLS = Sheet(
    "Cells",
    translatable("What each odd cell means"),
    translatable(
        "Type the one value that the text stands for. Where it holds several, the highest counts. Or pick '{unknown}', "
        "or '{leave_out}' for rows that are not to be assessed."
    ),
    (
        Field("heading", translatable("Column"), 28),
        Field("text", translatable("Text"), 24),
        _ROWS,
        Field("first", translatable("First in"), 22),
        Field("question", translatable("Why it is asked"), 52),
        Field(
            "means",
            translatable("It means"),
            18,
            True,
            translatable("A value as it would stand in this column. A unit may follow."),
        ),
    ),
    ("heading", "text"),
)
# not translated: a stored profile is read back by the name
ROWS = Sheet(
    "Rows",
    translatable("Which rows are deleted or reserved"),
    translatable("These rows may stand for nothing that exists. Pick '{leave_out}' or '{keep}'."),
    (
        Field("heading", translatable("Column"), 28),
        Field("text", translatable("Text"), 28),
        _ROWS,
        Field("first", translatable("First in"), 22),
        Field("question", translatable("Until you answer"), 40),
        Field("means", translatable("These rows"), 14, True),
    ),
    ("heading", "text"),
)
SHEETS = {sheet.name: sheet for sheet in (COLUMNS, FLUIDS, CELLS, ROWS)}
