"""Puts a profile's answers on fluid codes into a list, and asks about the codes that are left."""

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
from techfile.domain.translation import tr
from techfile.inputs.fluids import OwnFluid, fluid_columns
from techfile.pipeline.pressure.classification import fluids_in
from techfile.pipeline.pressure.fluid_advice import ANSWER_NAMES, advice_on_code, still_to_give
from techfile.pipeline.pressure.own_fluids import fluid_table
from techfile.rules.engine.protocol import NO_ROW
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
        """The listed fluids for the profile's drop-down, and a note beside each."""
        names = self._names()
        # not translated: a saved profile's lists are found again by these titles
        return {"Listed fluids": names, "Also give": [still_to_give(self._table, name) for name in names]}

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
                    if other in given:
                        open_rows &= ~given[other].test(values.__contains__).true
                given[_STATE] = answer.where(open_rows, own)
            place = self._answers[text_key(code.asked)][0].places.get(_LISTED, self._profile.name)
            fluids[code.label] = OwnFluid(code.label, stated, self._profile.name, place, FLUIDS.name)
        return replace(listing, given=given), list(fluids.values())

    def questions(
        self, listing: Listing, evaluated: ItemTable, settled: Mask, names: Mapping[str, list[str]], is_likely: bool
    ) -> list[Entry]:
        """`listing` is as it was read, and `evaluated` its result with the answers so far.

        `names` has what the list calls each code. `is_likely` says whether these are the likeliest columns.
        """
        assert listing.original is not None
        heading = quoted(listing.original.headings[listing.original.taken[FLUID]])
        doubt = "" if is_likely else tr("Only if you choose the column {heading}.", heading=heading)
        missing = {key: evaluated.missing[key] for key in FLUIDS.answers if key in evaluated.missing}
        questions = []
        for code in self._codes(listing):
            lacking = [key for key, rows in missing.items() if rows[code.rows].any()]
            is_known = bool(code.label) or all(map(self.is_listed, fluids_in(code.written, self._table)))
            if is_known and not lacking and not code.label:
                continue
            waiting, temperatures = int((code.rows & ~settled).sum()), _temperatures(listing)[code.rows]
            temperatures = temperatures[~np.isnan(temperatures)]
            if not len(temperatures):
                temperatures = self._ambient(listing, code.rows)
            called = names.get(text_key(code.written), [])
            answered_as = code.written if code.asked != code.written else ""
            advice = advice_on_code(self._table, answered_as, called, temperatures, lacking if is_known else [])
            cells = {
                "code": code.asked,
                "rows": str(code.rows.sum()),
                "waiting": str(waiting),
                "highest": f"{temperatures.max():.12g}" if len(temperatures) else "",
                "names": "\n".join(called),
                "question": f"{doubt} {advice}".strip(),
            }
            needed = []
            if is_likely and is_known:
                needed = lacking
            elif is_likely and waiting:
                needed = [_LISTED]
            questions.append(Entry(FLUIDS, cells, needed=needed, offered=self._offered()))
        return sorted(questions, key=lambda entry: (not entry.needed, -int(entry["waiting"]), -int(entry["rows"])))

    def _ambient(self, listing: Listing, rows: Mask) -> NDArray[np.float64]:
        """The most that AMB may turn out to mean, for a code that has no other TS."""
        assert listing.original is not None
        column = listing.original.taken.get(_TS)
        if column is None:
            return np.array([], float)
        texts = {text_key(str(listing.original.columns[column][row])) for row in np.flatnonzero(rows).tolist()}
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
            hint = nearest(text, (name for names in self._table.names for name in names), otherwise="")
            message = tr(
                "{name} is not a listed fluid. Pick one from the drop-down, or empty this cell and give the group and "
                "the state.",
                name=quoted(text),
            )
            raise BadValueError(f"{message} {hint}".strip())
        return self._table.names[self._table.find(text)][0]

    def _limit(self, entry: Entry) -> float | None:
        limit = read_value(entry["highest"], self._inputs[_TS]) if entry["highest"] else None
        return limit if isinstance(limit, float) else None

    def _codes(self, listing: Listing) -> list[_Code]:
        """The list's codes. Rows that are hotter than an answer covers are split off as a code of their own."""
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
        """The answers as they stand in the fluid's new name, which is the same in every language."""

        def words(key: str) -> str:
            fact, value = self._facts[key], stated[key]
            # A name is matched without its hyphens, and -20 °C must not pass for 20 °C.
            # not translated: part of the name under which the fluid is looked up
            shown = f"{value:.12g} °C".replace("-", "minus ") if isinstance(value, float) else fact.english(value)
            return shown if key in (_LISTED, _STATE) else f"{ANSWER_NAMES[key]} {shown}"

        return [words(key) for key in FLUIDS.answers if key in stated]

    def _names(self) -> list[str]:
        return sorted({names[0] for names in self._table.names}, key=str.casefold)

    def _offered(self) -> dict[str, Sequence[str]]:
        choices = {key: self._facts[key] for key in FLUIDS.answers if self._facts[key].choices}
        return {_LISTED: self._names()} | {key: [*map(f.english, f.choices or ())] for key, f in choices.items()}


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
    """The rows that an answer up to `limit` does not cover, by the words that are added to their code."""
    if limit is None:
        return {"TS given": ~np.isnan(temperatures)}  # not translated: a saved answer is found again by it
    # not translated: a saved answer is found again by these
    return {f"TS above {limit:g} °C": temperatures > limit, "TS unknown": np.isnan(temperatures)}
