"""Applies a profile's answers on columns and units to a list, and refuses those that cannot be used."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import permutations

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.nominal_sizes import size_unit
from techfile.domain.language.phrases import listed
from techfile.domain.model.lists.list_reading import Candidate
from techfile.domain.model.lists.profile import BadAnswer, Entry, Profile, refuse_bad_answers, storable, text_key
from techfile.domain.model.lists.profile_sheets import COLUMNS, NO_COLUMN
from techfile.domain.translation import tr
from techfile.domain.units.conversion import find_conversion
from techfile.inputs.grids.grid import Table, letters
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.columns.choice import choose_columns
from techfile.inputs.lists.common_words import ID
from techfile.inputs.lists.headings import Headings, is_unit, not_an_input

_MOST_CANDIDATES = 3
# not translated: spellings of units, which are read back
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


def _wrong_unit(unit: str, fact: Fact) -> str:
    problem = tr("{unit} is no unit of the {label}.", unit=quoted(unit), label=fact.label)
    units = usual_units(fact)
    remedy = tr("Use {units}.", units=listed(units, "or")) if units else tr("Empty this cell.")
    return f"{problem} {remedy}"


def column_labels(table: Table) -> list[str]:
    """The names by which a profile knows the columns. They stay the same when a column moves."""
    seen: Counter[str] = Counter()
    labels, last = [], ""
    for readings in table.headings:
        own = storable(" ".join(readings[0].split()))
        # not translated: stored in profiles, and read back
        unnamed = f"(no heading, after {last})" if last else "(no heading)"
        heading, last = own or unnamed, own or last
        seen[text_key(heading)] += 1
        number = seen[text_key(heading)]
        # not translated: stored in profiles, and read back
        labels.append(heading if number == 1 else f"{heading} (no. {number})")
    return labels


@dataclass
class InputColumn:
    """What is known of one input's column."""

    name: str
    fact: Fact
    taken: int | None  # by its heading
    candidates: list[Candidate]  # the likeliest first
    entry: Entry | None = None  # the profile's, if it has an answer that fits this list
    is_chosen: bool = False  # by an answer or a flag
    column: int | None = None  # the one that is read
    unit: str = ""
    without_unit: set[int] = field(default_factory=set)  # the columns whose unit had to be guessed

    @property
    def is_open(self) -> bool:
        """Whether the user has yet to choose. The column that was taken is the first of the candidates."""
        others = self.candidates if self.taken is None else self.candidates[1:]
        return bool(others) and not self.is_chosen


class ColumnAnswers:
    """The column and the unit of each input, by the list's headings and the profile's answers."""

    def __init__(self, table: Table, facts: Mapping[str, Fact], options: ListOptions, profile: Profile) -> None:
        self.table, self.command_options, self.profile = table, options, profile
        self.labels = column_labels(table)
        self.by_label = {text_key(label): index for index, label in enumerate(self.labels)}
        profile.headings = list(dict.fromkeys([NO_COLUMN, *profile.headings, *self.labels]))
        self._headings = Headings(facts, {}, options.id_headings)
        self._refuse_unknown_names()
        choice = choose_columns(table, self._headings)
        self.inputs: dict[str, InputColumn] = {}
        for name, fact in self._headings.facts.items():
            likely = choice.likely.get(name, [])[:_MOST_CANDIDATES]
            if name in choice.taken:
                column = choice.taken[name].column
                rivals = [one for one in likely if name != ID and self._is_headed(one.column, name)]
                rivals += choice.possible_cases.get(name, [])[:_MOST_CANDIDATES]
                self.inputs[name] = InputColumn(name, fact, column, [Candidate(column, ""), *rivals], column=column)
            else:
                rivals = sorted(choice.rivals.get(name, []), key=self._doubtfulness)
                guesses = [] if name in options.fill else likely
                self.inputs[name] = InputColumn(name, fact, None, rivals or guesses)
            self._answer(self.inputs[name])
        self._refuse_shared()

    def options(self, columns: Mapping[str, int | None], units: Mapping[str, str]) -> ListOptions:
        """The command's own options come before the profile's answers, and those before the guesses that are given."""
        own = [each for each in self.inputs.values() if each.entry]
        chosen = {**columns, **{each.name: each.column for each in own if each.is_chosen}}
        return replace(
            self.command_options,
            columns={
                **{name: self._heading_or_letter(name, at) for name, at in chosen.items()},
                **self.command_options.columns,
            },
            units={**units, **{each.name: each.unit for each in own if each.unit}, **self.command_options.units},
        )

    def used(self) -> Iterator[str]:
        """A phrase on each answer that counted."""
        for each in self.inputs.values():
            if not each.entry:
                continue
            label = each.fact.short
            if each.is_chosen and each.name not in self.command_options.columns:
                if each.column is None:
                    yield tr("no {label}", label=label)
                else:
                    yield tr("{name} from {heading}", name=label, heading=quoted(self.labels[each.column]))
            if each.unit and each.name not in self.command_options.units:
                yield tr("{label} in {unit}", label=label, unit=each.unit)

    def _doubtfulness(self, rival: Candidate) -> tuple[bool, int]:
        match = self._headings.match(self.table.headings[rival.column])
        return bool(match and match.vague), sum(cell == "" for cell in self.table.columns[rival.column])

    def _is_headed(self, column: int, name: str) -> bool:
        match = self._headings.match(self.table.headings[column])
        return match is not None and match.name == name

    def _refuse_unknown_names(self) -> None:
        faults, known = [], {text_key(heading) for heading in self.profile.headings}
        for entry in self.profile.answered(COLUMNS).values():
            if (fact := self._headings.facts.get(entry["input"])) is None:
                faults.append(BadAnswer(entry, "input", not_an_input(entry["input"], self._headings.facts)))
            elif entry["unit"] and not is_unit(entry["unit"], fact):
                faults.append(BadAnswer(entry, "unit", _wrong_unit(entry["unit"], fact)))
            if entry["column"] and text_key(entry["column"]) not in known:
                message = tr(
                    "No list has a column {name}. Pick one from the drop-down. {hint}",
                    name=quoted(entry["column"]),
                    hint=nearest(entry["column"], self.labels, otherwise=""),
                )
                faults.append(BadAnswer(entry, "column", message.strip()))
        refuse_bad_answers(faults)

    def candidate_labels(self, each: InputColumn) -> list[str]:
        return [self.labels[candidate.column] for candidate in each.candidates]

    def _answer(self, each: InputColumn) -> None:
        """An answer holds for another list if the engineer chose it among all that this list offers."""
        found = set(map(text_key, self.candidate_labels(each)))

        def offered(entry: Entry) -> set[str]:
            return {line for line in text_key(entry["found"]).split("\n") if line in self.by_label or line[:1] != "("}

        def fits(entry: Entry) -> bool:
            if (answer := text_key(entry["column"])) in ("", NO_COLUMN):
                return offered(entry) - {""} == found
            return answer in self.by_label and found <= offered(entry) | {answer}

        entries = [e for e in self.profile.on(COLUMNS) if e["input"] == each.name and e.answers and fits(e)]
        entries = [entry for entry in entries if offered(entry) - {""} == found] or entries
        if len({repr(entry.answers) for entry in entries}) == 1:
            each.entry = entries[0]
            if each.entry["column"]:
                each.is_chosen, each.column = True, self.by_label.get(text_key(each.entry["column"]))
            each.unit = each.entry["unit"]
            self._refuse_a_rivals_unit(each)
        if each.name in self.command_options.columns:
            named = choose_columns(self.table, Headings(self._headings.facts, self.command_options.columns)).taken
            column = named[each.name].column if each.name in named else None
            each.unit = each.unit if column == each.column else ""  # it was answered for another column
            each.is_chosen, each.column = True, column

    def _refuse_a_rivals_unit(self, each: InputColumn) -> None:
        """Among several columns, a unit that contradicts the chosen one's heading was meant for another."""
        if not (each.entry and each.unit and each.is_chosen and len(each.candidates) > 1) or each.column is None:
            return
        own = self._headings.unit_under(self.table.headings[each.column], each.name)
        meanings = {
            size_unit(u) if each.fact.written.inch_sizes else find_conversion(u, each.fact.read_as)
            for u in (own, each.unit)
        }
        if is_unit(own, each.fact) and len(meanings) > 1:
            message = tr(
                "The heading of the column that you chose says {unit}. Empty this cell, or mend that heading.",
                unit=quoted(own),
            )
            refuse_bad_answers([BadAnswer(each.entry, "unit", message)])

    def _refuse_shared(self) -> None:
        chosen = [each for each in self.inputs.values() if each.is_chosen and each.column is not None]
        faults = []
        for each, other in permutations(chosen, 2):
            if each.entry and each.name not in self.command_options.columns and other.column == each.column:
                message = tr("This column is chosen for the {label} too. Choose another.", label=other.fact.label)
                faults.append(BadAnswer(each.entry, "column", message))
        refuse_bad_answers(faults)
        for each in self.inputs.values():
            if not each.is_chosen and each.column in [other.column for other in chosen]:
                each.column = None

    def _heading_or_letter(self, name: str, column: int | None) -> str:
        """By its letter, unless that is some column's heading too, as V and DN may be."""
        if column is None:
            return ""
        alone = Headings({name: self._headings.facts[name]}, {name: letters(column)})
        is_heading = any((match := alone.match(readings)) and match.name == name for readings in self.table.headings)
        return self.table.headings[column][0] if is_heading else letters(column)
