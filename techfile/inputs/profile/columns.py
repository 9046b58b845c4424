"""A profile's columns and units: its answers as a list's options, and its questions."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import size_unit
from techfile.domain.model.lists.list_reading import Candidate
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import BadAnswer, Entry, Profile, refuse_bad_answers, storable, text_key
from techfile.domain.model.lists.profile_sheets import COLUMNS, NO_COLUMN
from techfile.domain.phrases import capitalised, listed
from techfile.domain.units.conversion import find_conversion, show_unit
from techfile.inputs.grids.grid import Table, letters, text_of
from techfile.inputs.lists import ListOptions, remedies
from techfile.inputs.lists.columns.choice import choose_columns
from techfile.inputs.lists.headings import ID, Headings, is_unit

_MOST_CANDIDATES, _SAMPLES, _LONGEST_SAMPLES = 3, 3, 28
_UNITS = {
    "bar": ("bar(g)", "bar(a)", "kPa(g)", "kPa(a)", "MPa(g)", "mbar(g)", "psig", "psia", "kg/cm2(g)"),
    "C": ("°C", "°F", "K"),
    "L": ("L", "m3", "ft3", "US gal", "UK gal"),
    "kg": ("kg", "t", "lb"),
    "mm": ("mm", "cm", "m", "in", "ft"),
    "m2": ("m2", "ft2"),
    "m/s": ("m/s", "m/min", "fpm"),
}


def usual_units(fact: Fact) -> Sequence[str]:
    if fact.written.inch_sizes:
        return ("inch", "DN")
    return _UNITS.get(fact.unit, (fact.unit,) if fact.unit else ())


def column_labels(table: Table) -> list[str]:
    """The names by which a profile knows the columns. They stay the same when a column moves."""
    seen: Counter[str] = Counter()
    labels, last = [], ""
    for readings in table.headings:
        own = storable(" ".join(readings[0].split()))
        heading, last = own or (f"(no heading, after {last})" if last else "(no heading)"), own or last
        seen[text_key(heading)] += 1
        labels.append(heading if seen[text_key(heading)] == 1 else f"{heading} (no. {seen[text_key(heading)]})")
    return labels


@dataclass
class Input:
    """What is known of one input's column."""

    name: str
    fact: Fact
    taken: int | None  # by its heading
    candidates: list[Candidate]  # the likeliest first
    entry: Entry | None = None  # the profile's, if it has an answer that fits this list
    is_chosen: bool = False
    column: int | None = None  # the one that is read
    unit: str = ""
    without_unit: set[int] = field(default_factory=set)

    @property
    def is_open(self) -> bool:
        return not self.is_chosen and len(self.candidates) > (self.taken is not None)


class Columns:
    def __init__(self, table: Table, facts: Mapping[str, Fact], options: ListOptions, profile: Profile) -> None:
        self._table, self._options, self._profile = table, options, profile
        self.labels = column_labels(table)
        self.by_label = {text_key(label): index for index, label in enumerate(self.labels)}
        profile.headings = list(dict.fromkeys([NO_COLUMN, *profile.headings, *self.labels]))
        self._headings = Headings(facts, {})
        self._check()
        choice = choose_columns(table, self._headings)
        self.inputs: dict[str, Input] = {}
        for name, fact in self._headings.facts.items():
            likely = choice.likely.get(name, [])[:_MOST_CANDIDATES]
            if name in choice.taken:
                column = choice.taken[name].column
                rivals = [one for one in likely if name != ID and self._is_headed(one.column, name)]
                self.inputs[name] = Input(name, fact, column, [Candidate(column, ""), *rivals], column=column)
            else:
                rivals = sorted(choice.rivals.get(name, []), key=self._doubtfulness)
                self.inputs[name] = Input(name, fact, None, rivals or likely * (name not in options.fill))
            self._answer(self.inputs[name])
        self._refuse_shared()

    def options(self, columns: Mapping[str, int | None], units: Mapping[str, str]) -> ListOptions:
        """The command's own options come before the profile's answers, and those before the guesses that are given."""
        own = [each for each in self.inputs.values() if each.entry]
        chosen = {**columns, **{each.name: each.column for each in own if each.is_chosen}}
        return replace(
            self._options,
            columns={**{name: self._called(name, at) for name, at in chosen.items()}, **self._options.columns},
            units={**units, **{each.name: each.unit for each in own if each.unit}, **self._options.units},
        )

    def used(self) -> Iterator[str]:
        for each in (each for each in self.inputs.values() if each.entry):
            label = each.fact.short
            if each.is_chosen and each.name not in self._options.columns:
                yield f"no {label}" if each.column is None else f"{label} from {quoted(self.labels[each.column])}"
            if each.unit and each.name not in self._options.units:
                yield f"{label} in {each.unit}"

    def questions(self, trial: Listing | None, missing: Collection[str]) -> list[Entry]:
        """A row for each input that has a column or is wanted. `trial` is the list as it is likeliest to be read."""
        questions = []
        for each in self.inputs.values():
            is_main = each.name == ID or each.fact.show == "always"
            is_main_and_brief = each.name == ID or (is_main and each.fact.shown_in == "terminal")
            lacking = is_main and (each.name in missing or (trial is None and is_main_and_brief))
            is_wanted = lacking or (is_main_and_brief and each.name not in self._options.fill)
            if each.candidates or each.is_chosen or is_wanted:
                questions.append(self._question(each, trial, lacking))
        return sorted(questions, key=lambda entry: not entry.needed)

    def _doubtfulness(self, rival: Candidate) -> tuple[bool, int]:
        match = self._headings.match(self._table.headings[rival.column])
        return bool(match and match.vague), sum(cell == "" for cell in self._table.columns[rival.column])

    def _is_headed(self, column: int, name: str) -> bool:
        match = self._headings.match(self._table.headings[column])
        return match is not None and match.name == name

    def _check(self) -> None:
        faults, known = [], {text_key(heading) for heading in self._profile.headings}
        for entry in self._profile.answered(COLUMNS).values():
            if (fact := self._headings.facts.get(entry["input"])) is None:
                message = f"{quoted(entry['input'])} is not an input. {nearest(entry['input'], self._headings.facts)}"
                faults.append(BadAnswer(entry, "input", message))
            elif entry["unit"] and not is_unit(entry["unit"], fact):
                remedy = f"Use {listed(usual_units(fact), 'or')}." if usual_units(fact) else "Empty this cell."
                faults.append(
                    BadAnswer(entry, "unit", f"{quoted(entry['unit'])} is no unit of the {fact.label}. {remedy}")
                )
            if entry["column"] and text_key(entry["column"]) not in known:
                hint = nearest(entry["column"], self.labels).partition("Use one of")[0]
                message = f"No list has a column {quoted(entry['column'])}. Pick one from the drop-down. {hint}"
                faults.append(BadAnswer(entry, "column", message.strip()))
        refuse_bad_answers(faults)

    def _found(self, each: Input) -> list[str]:
        return [self.labels[candidate.column] for candidate in each.candidates]

    def _answer(self, each: Input) -> None:
        """An answer holds for another list if the engineer chose it among all that this list offers."""
        found = set(map(text_key, self._found(each)))

        def offered(entry: Entry) -> set[str]:
            return {line for line in text_key(entry["found"]).split("\n") if line in self.by_label or line[:1] != "("}

        def fits(entry: Entry) -> bool:
            if (answer := text_key(entry["column"])) in ("", NO_COLUMN):
                return offered(entry) - {""} == found
            return answer in self.by_label and found <= offered(entry) | {answer}

        entries = [e for e in self._profile.on(COLUMNS) if e["input"] == each.name and e.answers and fits(e)]
        entries = [entry for entry in entries if offered(entry) - {""} == found] or entries
        if len({repr(entry.answers) for entry in entries}) == 1:
            each.entry = entries[0]
            if each.entry["column"]:
                each.is_chosen, each.column = True, self.by_label.get(text_key(each.entry["column"]))
            each.unit = each.entry["unit"]
            self._refuse_a_rivals_unit(each)
        if each.name in self._options.columns:
            named = choose_columns(self._table, Headings(self._headings.facts, self._options.columns)).taken
            column = named[each.name].column if each.name in named else None
            each.unit = each.unit if column == each.column else ""  # it was answered for another column
            each.is_chosen, each.column = True, column

    def _refuse_a_rivals_unit(self, each: Input) -> None:
        """Among several columns, a unit that contradicts the chosen one's heading was meant for another."""
        if not (each.entry and each.unit and each.is_chosen and len(each.candidates) > 1) or each.column is None:
            return
        own = self._headings.unit_under(self._table.headings[each.column], each.name)
        meanings = {
            size_unit(u) if each.fact.written.inch_sizes else find_conversion(u, each.fact.read_as)
            for u in (own, each.unit)
        }
        if is_unit(own, each.fact) and len(meanings) > 1:
            message = (
                f"The heading of the column that you chose says {quoted(own)}. Empty this cell, or mend that heading."
            )
            refuse_bad_answers([BadAnswer(each.entry, "unit", message)])

    def _refuse_shared(self) -> None:
        chosen = [each for each in self.inputs.values() if each.is_chosen and each.column is not None]
        refuse_bad_answers(
            [
                BadAnswer(
                    each.entry, "column", f"This column is chosen for the {other.fact.label} too. Choose another."
                )
                for each in chosen
                for other in chosen
                if each.entry and each.name not in self._options.columns
                if other is not each and other.column == each.column
            ]
        )
        for each in self.inputs.values():
            if not each.is_chosen and each.column in [other.column for other in chosen]:
                each.column = None

    def _called(self, name: str, column: int | None) -> str:
        """By its letter, unless that is some column's heading too, as V and DN may be."""
        if column is None:
            return ""
        alone = Headings({name: self._headings.facts[name]}, {name: letters(column)})
        is_heading = any((match := alone.match(readings)) and match.name == name for readings in self._table.headings)
        return self._table.headings[column][0] if is_heading else letters(column)

    def _question(self, each: Input, trial: Listing | None, lacking: bool) -> Entry:
        fact, needed, sentences = each.fact, [], []
        shown = [each.column] if each.is_chosen and each.column is not None else [c.column for c in each.candidates]
        if each.is_open or (lacking and not each.is_chosen and not each.candidates):
            needed = ["column"]
            sentences = [self._which(each), *dict.fromkeys(one.doubt for one in each.candidates if one.doubt)]
        if unitless := [column for column in shown if column in each.without_unit]:
            needed.append("unit")
            headings = listed(quoted(self.labels[column]) for column in unitless)
            sentences.append(f"The numbers under {headings} have no unit. Which is it?")
        read = trial.original.reading.taken.get(each.name) if trial and trial.original else None
        unit = read.unit if read and not unitless else None
        cells = {
            "label": "ID" if each.name == ID else capitalised(f"{fact.label} {fact.symbol}".strip()),
            "found": each.entry["found"] if each.entry else self._unused("\n".join(self._found(each)), each.name),
            "samples": "\n".join(map(self._samples, shown)),
            "unit_found": "" if unit is None else unit.replace("° ", "°") or show_unit(fact.unit),
            "question": " ".join(sentences),
            "input": each.name,
        }
        if each.name in self._options.columns:
            cells["column"] = NO_COLUMN if each.column is None else self.labels[each.column]
        if each.name in self._options.units:
            cells["unit"] = self._options.units[each.name]
        return Entry(
            COLUMNS, cells, needed=needed, offered={"column": self._profile.headings, "unit": usual_units(fact)}
        )

    def _unused(self, found: str, name: str) -> str:
        """A question whose answer names a column of another list is asked anew, in a row of its own."""
        found = found or NO_COLUMN
        answered = Entry(COLUMNS, {"input": name, "found": found}).identity in self._profile.answered(COLUMNS)
        return f"{found}\n(in {self._table.name})" if answered else found

    def _which(self, each: Input) -> str:
        label, found = each.fact.label, [quoted(label) for label in self._found(each)]
        if each.taken is not None:
            return f"{found[0]} was taken, but the {label} could also be in {listed(found[1:], 'or')}. Which is it?"
        if len(found) > 1:
            return f"Is the {label} in {listed(found, 'or')}?"
        if found:
            return f"Is the {label} in {found[0]}? Pick it if so."
        return f"No column was found for the {label}. {remedies.pick_a_column_or_give_a_value(each.name)}"

    def _samples(self, column: int) -> str:
        texts = (" ".join(text_of(cell).split()) for cell in dict.fromkeys(self._table.columns[column]))
        return " · ".join(islice(filter(None, texts), _SAMPLES))[:_LONGEST_SAMPLES].rstrip(" ·")
