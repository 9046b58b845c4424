"""A profile's fluid codes: its answers put into a list, and the questions on those that are left."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.facts.truth import Mask
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import BadAnswer, Entry, Profile, refuse_bad_answers, text_key
from techfile.domain.model.lists.profile_sheets import FLUIDS
from techfile.domain.phrases import listed
from techfile.inputs.fluids import OwnFluid, fluid_columns
from techfile.pipeline.pressure.classification import fluids_in
from techfile.pipeline.pressure.own_fluids import fluid_table
from techfile.rules.forms.base import NO_ROW
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.ruleset import RuleSet

FLUID = "fluid"
_TS, _STATE, _LISTED = "ts_max", "state", "same_as"


@dataclass
class _Code:
    """The rows that one question is about."""

    written: str  # in the list
    asked: str  # the same, or with the temperatures that an earlier answer does not cover
    rows: Mask
    stated: dict[str, Value]
    label: str = ""  # in the result, if it is answered


class FluidCodes:
    """A profile's answers on the fluid codes of a plant's lists."""

    input = FLUID  # in whose column the codes stand

    def __init__(self, profile: Profile, table: Catalogue, inputs: dict[str, Fact]) -> None:
        self._profile, self._table, self._inputs = profile, table, inputs
        self._facts = fluid_columns(inputs)
        faults: list[BadAnswer] = []
        self._answers = {key[1]: (entry, self._read(entry, faults)) for key, entry in profile.answered(FLUIDS).items()}
        refuse_bad_answers(faults)

    def is_listed(self, name: str) -> bool:
        return self._table.find(name) != NO_ROW

    def choices(self) -> dict[str, list[str]]:
        names = self._names()
        return {"Listed fluids": names, "Also give": [self._also(name, None) for name in names]}

    def explained(self, listing: Listing) -> tuple[Listing, list[OwnFluid]]:
        """The listing with each answered code spelt out, and those fluids' data.

        The new name holds the whole answer, so that one plant's NG is never taken for another's."""
        codes = self._codes(listing)
        answered = [code for code in codes if code.label]
        if not codes:
            return listing, []
        names = np.full(len(listing), len(codes), np.intp)
        given, fluids = dict(listing.given), {}
        for index, code in enumerate(codes):
            names[code.rows] = index
        texts = [*(code.label or code.written for code in codes), None]
        given[FLUID] = Column.given(FLUID, self._inputs[FLUID], texts, names)
        for code in answered:
            stated = dict(code.stated)
            if _LISTED in stated and _STATE in stated:  # the table's own limits are held against it, row by row
                fact = self._inputs[_STATE]
                own = given.get(_STATE) or Column.missing(_STATE, fact, len(listing))
                answer = Column.constant(stated.pop(_STATE), fact, len(listing))
                open_rows = code.rows & ~own.present
                for other, values in fact.written.not_filled_where.items():
                    open_rows &= ~given[other].test(values.__contains__).true if other in given else True
                given[_STATE] = answer.where(open_rows, own)
            place = self._answers[text_key(code.asked)][0].places.get(_LISTED, self._profile.name)
            fluids[code.label] = OwnFluid(code.label, stated, self._profile.name, place, FLUIDS.name)
        return replace(listing, given=given), list(fluids.values())

    def questions(
        self, listing: Listing, evaluated: ItemTable, settled: Mask, names: Mapping[str, list[str]], is_likely: bool
    ) -> list[Entry]:
        """`listing` is as it was read, and `judged` its result with the answers so far."""
        assert listing.original is not None
        heading = quoted(listing.original.headings[listing.original.taken[FLUID]])
        doubt = "" if is_likely else f"Only if you choose the column {heading}."
        questions = []
        for code in self._codes(listing):
            lacking = [
                key for key in FLUIDS.answers if key in evaluated.missing and evaluated.missing[key][code.rows].any()
            ]
            is_known = bool(code.label) or all(map(self.is_listed, fluids_in(code.written, self._table)))
            if is_known and not lacking and not code.label:
                continue
            waiting, temperatures = int((code.rows & ~settled).sum()), _temperatures(listing)[code.rows]
            temperatures = temperatures[~np.isnan(temperatures)]
            if not len(temperatures):
                temperatures = self._ambient(listing, code.rows)
            called = names.get(text_key(code.written), [])
            cells = {
                "code": code.asked,
                "rows": str(code.rows.sum()),
                "waiting": str(waiting),
                "highest": f"{temperatures.max():.12g}" if len(temperatures) else "",
                "names": "\n".join(called),
                "question": f"{doubt} {self._advice(code, called, temperatures, lacking if is_known else [])}".strip(),
            }
            needed = [] if doubt else lacking if is_known else [_LISTED] * bool(waiting)
            questions.append(Entry(FLUIDS, cells, needed=needed, offered=self._offered()))
        return sorted(questions, key=lambda entry: (not entry.needed, -int(entry["waiting"]), -int(entry["rows"])))

    def _ambient(self, listing: Listing, rows: Mask) -> NDArray[np.float64]:
        """The most that AMB may turn out to mean, for a code that has no other TS."""
        assert listing.original is not None
        column = listing.original.taken.get(_TS)
        cells = (
            () if column is None else (listing.original.columns[column][row] for row in np.flatnonzero(rows).tolist())
        )
        texts = {text_key(str(cell)) for cell in cells}
        limits = self._inputs[_TS].written.words_up_to.items()
        return np.array([limit for word, limit in limits if any(word.casefold() in text for text in texts)], float)

    def _read(self, entry: Entry, faults: list[BadAnswer]) -> dict[str, Value]:
        stated = {}
        for key, text in entry.answers.items():
            try:
                stated[key] = self._listed(text) if key == _LISTED else read_value(text, self._facts[key])
            except BadValueError as error:
                faults.append(BadAnswer(entry, key, str(error)))
        try:
            self._limit(entry)
        except BadValueError as error:
            faults.append(BadAnswer(entry, "highest", str(error)))
        return stated

    def _listed(self, text: str) -> str:
        if not self.is_listed(text):
            hint = nearest(text, (name for names in self._table.names for name in names)).partition("Use one of")[0]
            raise BadValueError(
                f"{quoted(text)} is not a listed fluid. Pick one from the drop-down, or empty this cell and give the "
                f"group and the state. {hint}".strip()
            )
        return self._table.names[self._table.find(text)][0]

    def _limit(self, entry: Entry) -> float | None:
        limit = read_value(entry["highest"], self._inputs[_TS]) if entry["highest"] else None
        return limit if isinstance(limit, float) else None

    def _codes(self, listing: Listing) -> list[_Code]:
        if FLUID not in listing.given:
            return []
        column, temperatures = listing.given[FLUID], _temperatures(listing)
        spellings: dict[str, list[int]] = {}
        labels = [str(label) for label in column.labels or ()]
        for index, label in enumerate(labels):
            spellings.setdefault(text_key(label), []).append(index)
        pending = [_Code(labels[at[0]], labels[at[0]], np.isin(column.data, at), {}) for at in spellings.values()]
        for code in pending:  # which grows
            if not code.rows.any() or text_key(code.asked) not in self._answers:
                continue
            entry, stated = self._answers[text_key(code.asked)]
            code.stated = {_LISTED: self._listed(code.written), **stated} if self.is_listed(code.written) else stated
            code.label = f"{code.written} ({', '.join(self._words(code.stated))})"
            if _holds_only_when_cool(code.stated):
                for words, beyond in _beyond(self._limit(entry), temperatures).items():
                    if (code.rows & beyond).any():
                        pending.append(_Code(code.written, f"{code.asked}, {words}", code.rows & beyond, {}))
                        code.rows = code.rows & ~beyond
        return [code for code in pending if code.rows.any()]

    def _words(self, stated: Mapping[str, Value]) -> list[str]:
        def words(key: str) -> str:
            fact, value = self._facts[key], stated[key]
            # A name is matched without its hyphens, and -20 °C must not pass for 20 °C.
            shown = f"{value:.12g} °C".replace("-", "minus ") if isinstance(value, float) else fact.words(value)
            return shown if key in (_LISTED, _STATE) else f"{fact.label.removeprefix('stated ')} {shown}"

        return [words(key) for key in FLUIDS.answers if key in stated]

    def _names(self) -> list[str]:
        return sorted({names[0] for names in self._table.names}, key=str.casefold)

    def _offered(self) -> dict[str, Sequence[str]]:
        choices = {key: self._facts[key] for key in FLUIDS.answers if self._facts[key].choices}
        return {_LISTED: self._names()} | {key: [*map(f.words, f.choices or ())] for key, f in choices.items()}

    def _advice(self, code: _Code, called: list[str], temperatures: NDArray[np.float64], lacking: list[str]) -> str:
        """Only a name that is exactly a listed one is suggested: oily water is not water."""
        if lacking:
            labels = listed(self._facts[key].label.removeprefix("stated ") for key in lacking)
            return f"Products of this name differ. Give the {labels}."
        if code.asked != code.written:
            return f"Your answer for {quoted(code.written)} was given for other temperatures. Answer for these too."
        fluids = {self._listed(name) for name in called if self.is_listed(name)}
        if len(fluids) == 1 and all(map(self.is_listed, called)):
            fluid = fluids.pop()
            return f"Perhaps {fluid}. {self._also(fluid, temperatures)}".strip()
        return "It has several names. If they are several fluids, answer for the worst." if len(called) > 1 else ""

    def _also(self, name: str, temperatures: NDArray[np.float64] | None) -> str:
        """What the table leaves open about a fluid of varying make-up, at these temperatures or at any."""
        values = self._table.values[self._table.find(name)]
        sentences = []
        if values.get("fluid.family") in ("liquid", "aqueous") and values.get("fluid.gas_above") is None:
            sentences.append("Give its state too.")
        for fact, sentence in (
            ("fluid.flash_point", "Give its flash point too, for TS from {low:g} to {high:g} °C."),
            ("fluid.gas_above", "Give its state too, for TS from {low:g} to {high:g} °C."),
        ):
            low, high = values.get(fact), values.get(f"{fact}_max")
            if not (isinstance(low, float) and isinstance(high, float)):
                continue
            if temperatures is None or ((temperatures > low) & (temperatures <= high)).any():
                sentences.append(sentence.format(low=low, high=high))
        return " ".join(sentences)


def fluid_codes(profile: Profile, rules: RuleSet, topic: str) -> FluidCodes:
    return FluidCodes(profile, fluid_table(rules), rules.declared.inputs_of(topic))


def _temperatures(listing: Listing) -> NDArray[np.float64]:
    return listing.given[_TS].data if _TS in listing.given else np.full(len(listing), np.nan)


def _holds_only_when_cool(stated: Mapping[str, Value]) -> bool:
    """A hotter liquid may boil, or pass its flash point. Its answer then holds up to the TS that the engineer saw."""
    may_boil = stated.get(_STATE) == "liquid" and "gas_above" not in stated
    may_flash = stated.get(_STATE) != "gas" and not {_LISTED, "flash_point"} & stated.keys()
    return may_boil or (may_flash and stated.get("group") != 1)


def _beyond(limit: float | None, temperatures: NDArray[np.float64]) -> dict[str, Mask]:
    if limit is None:
        return {"TS given": ~np.isnan(temperatures)}
    return {f"TS above {limit:g} °C": temperatures > limit, "TS unknown": np.isnan(temperatures)}
