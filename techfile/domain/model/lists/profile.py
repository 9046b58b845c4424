"""Holds a plant's profile: what its lists leave open, and what an engineer answered. docs/profile.md describes it.

A stored profile is read back by its sheets' names, its headings and its answer words, so these are English in every
language. Titles, instructions and help are translated.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr, translatable

PROFILE_FORMAT = 1
ANSWERED = translatable("Answered in your profile.")
# not translated: a stored profile is read back by it
MARK_SHEET = "techfile profile"  # hidden: the format in B1, and the subject in B2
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
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST = 2000  # characters in a cell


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


@dataclass(frozen=True)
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


_ROWS = Field("rows", "Rows", 7)  # not translated: a stored profile is read back by the heading
# not translated: a stored profile is read back by the name and the headings
COLUMNS = Sheet(
    "Columns",
    translatable("Which column holds what"),
    translatable(
        "Fill the yellow cells. Check the other rows against the first cells, and choose a column or a unit only where "
        "techfile took the wrong one."
    ),
    (
        Field("label", "Input", 20),
        Field("found", "Columns found", 28),
        Field("samples", "First cells", 26),
        Field("unit_found", "Unit found", 7),
        Field("question", "Question", 34),
        Field("column", "Your column", 26, True, translatable("The column that holds this input, or {no_column}.")),
        Field("unit", "Your unit", 10, True, translatable("The unit of the numbers that have none beside them.")),
        Field("input", "Key", 12),
    ),
    ("input", "found"),
)
# not translated: a stored profile is read back by the name and the headings
FLUIDS = Sheet(
    "Fluids",
    translatable("What each fluid code means"),
    translatable(
        "Pick a listed fluid. If none fits, give the group and the state instead. For an oil or a fuel, add its flash "
        "point. A suggestion counts only once you have picked it."
    ),
    (
        Field("code", "Code", 14),
        _ROWS,
        Field("waiting", "Not settled", 7),
        Field("highest", "Highest TS (°C)", 9),
        Field("names", "Name in the list", 24),
        Field("question", "Suggestion", 32),
        Field(
            "same_as",
            "Listed fluid",
            22,
            True,
            translatable("A fluid whose data techfile has. The sheet {choices} has them all."),
        ),
        Field(
            "group",
            "Group",
            8,
            True,
            translatable("1 if it is flammable, toxic or oxidising, or if TS is above its flash point."),
        ),
        Field(
            "state",
            "State at TS",
            9,
            True,
            translatable(
                "Gas if its vapour pressure at the highest TS is more than 0.5 bar above the atmosphere. "
                "This is not the phase in operation."
            ),
        ),
        Field("flash_point", "Flash point (°C)", 9, True, translatable("From section 9 of the safety data sheet.")),
        Field(
            "gas_above",
            "Gas above (°C)",
            9,
            True,
            translatable("In place of the state: the TS above which it counts as a gas."),
        ),
        Field(
            "hazard_statements",
            "H-codes",
            14,
            True,
            translatable("In place of the group: from the safety data sheet, or none."),
        ),
        Field("unstable_gas", "Unstable gas", 9, True, translatable("Yes for a gas that can decompose by itself.")),
    ),
    ("code",),
)
# not translated: a stored profile is read back by the name and the headings
CELLS = Sheet(
    "Cells",
    translatable("What each odd cell means"),
    translatable(
        "Type the one value that the text stands for. Where it holds several, the highest counts. Or pick '{unknown}', "
        "or '{leave_out}' for rows that are not to be assessed."
    ),
    (
        Field("heading", "Column", 28),
        Field("text", "Text", 24),
        _ROWS,
        Field("first", "First in", 22),
        Field("question", "Why it is asked", 52),
        Field(
            "means", "It means", 18, True, translatable("A value as it would stand in this column. A unit may follow.")
        ),
    ),
    ("heading", "text"),
)
# not translated: a stored profile is read back by the name and the headings
ROWS = Sheet(
    "Rows",
    translatable("Which rows are deleted or reserved"),
    translatable("These rows may stand for nothing that exists. Pick '{leave_out}' or '{keep}'."),
    (
        Field("heading", "Column", 28),
        Field("text", "Text", 28),
        _ROWS,
        Field("first", "First in", 22),
        Field("question", "Until you answer", 40),
        Field("means", "These rows", 14, True),
    ),
    ("heading", "text"),
)
SHEETS = {sheet.name: sheet for sheet in (COLUMNS, FLUIDS, CELLS, ROWS)}


def storable(text: str) -> str:
    """The text as it comes back from a workbook: without the characters and the length that a cell cannot hold."""
    return _UNWRITABLE.sub("", text)[:_LONGEST].strip()


def text_key(text: str) -> str:
    """A key to compare texts by. Case and spacing do not matter. A new line does: 2 over 1/2 is not 2 1/2."""
    return "\n".join(" ".join(line.split()) for line in storable(text).casefold().split("\n"))


@dataclass(eq=False)
class Entry:
    """One question, and any answer to it."""

    sheet: Sheet
    cells: dict[str, str]
    row: int | None = None  # in the workbook, if it is there yet
    places: Mapping[str, str] = field(default_factory=dict)
    needed: Sequence[str] = ()  # the answers without which this list is not settled
    offered: Mapping[str, Sequence[str]] = field(default_factory=dict)  # by field, for its drop-down
    changed: bool = False  # an answer was given elsewhere than in the workbook

    def __getitem__(self, key: str) -> str:
        return self.cells.get(key, "")

    @property
    def identity(self) -> tuple[str, ...]:
        return (self.sheet.name, *(text_key(self[key]) for key in self.sheet.identity))

    @property
    def answers(self) -> dict[str, str]:
        return {key: self[key] for key in self.sheet.answers if self[key]}

    @property
    def is_open(self) -> bool:
        return bool(self.needed)

    def widen(self, other: "Entry") -> None:
        """Where two columns may be TS, a question that nobody has seen yet shows the higher."""
        if self.row is None and not self.answers and other["highest"]:
            self.cells["highest"] = max(filter(None, (self["highest"], other["highest"])), key=float)


@dataclass
class Profile:
    name: str
    subject: str
    entries: list[Entry] = field(default_factory=list)
    headings: list[str] = field(default_factory=list)  # of the lists that it has met
    content: bytes | None = None  # of its file, if it has one yet

    def on(self, sheet: Sheet) -> Iterator[Entry]:
        return (entry for entry in self.entries if entry.sheet is sheet)

    def answered(self, sheet: Sheet) -> dict[tuple[str, ...], Entry]:
        """The sheet's questions that have an answer, by their identity. Two answers that differ are refused."""
        found: dict[tuple[str, ...], Entry] = {}
        for entry in self.on(sheet):
            if not entry.answers:
                continue
            first = found.setdefault(entry.identity, entry)
            if first.answers != entry.answers:
                message = tr("Row {row} answers the same question in another way. Keep one of the two.", row=first.row)
                raise BadAnswersError([BadAnswer(entry, next(iter(entry.answers)), message)])
        return found

    def ask(self, questions: Iterable[Entry]) -> list[Entry]:
        """The questions as the profile has them, each once. New ones are added, and no answer changes."""
        known = {entry.identity: entry for entry in sorted(self.entries, key=lambda entry: bool(entry.answers))}
        asked: dict[tuple[str, ...], Entry] = {}
        for question in questions:
            if (key := question.identity) in asked:
                asked[key].widen(question)
                continue
            entry = asked[key] = known.get(key, question)
            entry.needed, entry.offered = question.needed, question.offered
            if entry is not question and question.answers and not entry.answers:  # as options of the command gave them
                entry.cells |= question.answers
                entry.changed = True
        saved = [entry for entry in self.entries if entry.row is not None]
        self.entries = list(dict.fromkeys([*saved, *asked.values(), *self.entries]))
        return sorted(asked.values(), key=lambda entry: list(SHEETS).index(entry.sheet.name))

    @property
    def has_news(self) -> bool:
        """Whether it holds anything that its file does not, and so must be written."""
        return self.content is None or any(entry.row is None or entry.changed for entry in self.entries)


class BadAnswer(NamedTuple):
    entry: Entry
    key: str
    message: str

    @property
    def place(self) -> str:
        return self.entry.places.get(self.key) or tr("sheet '{name}'", name=self.entry.sheet.name)


class BadAnswersError(TechfileError):
    def __init__(self, faults: Sequence[BadAnswer]) -> None:
        super().__init__("\n".join(f"{fault.place}: {fault.message}" for fault in faults))
        self.faults = faults


def refuse_bad_answers(faults: Sequence[BadAnswer]) -> None:
    if faults:
        raise BadAnswersError(faults)


def find_fields(sheet: Sheet, rows: Sequence[Sequence[object]]) -> tuple[int, dict[str, int]]:
    """The index of the row of headings, and of each field's column in it. Users add rows and columns of their own."""
    keys = {text_key(each.heading): each.key for each in sheet.fields}

    def found(row: Sequence[object]) -> dict[str, int]:
        texts = [" ".join(str(cell).casefold().split()) for cell in row]
        return {key: texts.index(text) for text, key in keys.items() if text in texts}

    return max(enumerate(map(found, rows or [[]])), key=lambda pair: len(pair[1]))
