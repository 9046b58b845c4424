"""Holds a plant's profile: what its lists leave open, and what an engineer answered. docs/profile.md describes it."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.profile_sheets import SHEETS, Sheet
from techfile.domain.translation import tr, translatable

PROFILE_FORMAT = 1
ANSWERED = translatable("Answered in your profile.")
_UNWRITABLE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST = 2000  # characters in a cell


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


def written_headings(sheet: Sheet, marks: Iterable[Sequence[object]]) -> dict[str, str]:
    """By key. `marks` are the rows of the hidden sheet, where a translated one follows its sheet's name and its key."""
    translated = {row[1]: str(row[2]) for row in marks if len(row) > 2 and row[0] == sheet.name}
    return {each.key: translated.get(each.key, each.heading) for each in sheet.fields}


def find_fields(
    sheet: Sheet, rows: Sequence[Sequence[object]], marks: Iterable[Sequence[object]]
) -> tuple[int, dict[str, int]]:
    """The index of the row of headings, and of each field's column in it. Users add rows and columns of their own."""
    keys = {text_key(heading): key for key, heading in written_headings(sheet, marks).items()}

    def found(row: Sequence[object]) -> dict[str, int]:
        texts = [" ".join(str(cell).casefold().split()) for cell in row]
        return {key: texts.index(text) for text, key in keys.items() if text in texts}

    return max(enumerate(map(found, rows or [[]])), key=lambda pair: len(pair[1]))
