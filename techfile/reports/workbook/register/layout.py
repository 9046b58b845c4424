"""Lays out the columns of the register's sheet, and makes the formulas that stand in some of them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.decisions.placeholders import NO_NAMES, PLACEHOLDERS
from techfile.domain.model.decisions.record import OWN
from techfile.domain.model.register.edited_workbook import LISTS_SHEET, EditedColumn
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import NO_VALUE, OTHER_ORIGIN, STAGES, STATUSES, Risk
from techfile.reports.workbook.register.columns import (
    COLUMNS,
    DATE_WIDTH,
    FACTOR_WIDTH,
    MOST_FACTORS_SHOWN,
    OWN_WIDTH,
    SCORE_WIDTH,
    WIDTHS_BEFORE_GROUPS,
    Column,
)
from techfile.reports.workbook.register.proofs import has_proof, proof_formulas, proof_lists
from techfile.reports.workbook.writing.formulas import FormulaCell, literal, sheet_prefix

SPARE_ROWS = 1000  # below the last, for rows that users add. They have drop-downs and colours, and are counted.
_KEYS = {column.key for column in COLUMNS}


class Heading(NamedTuple):
    key: str
    text: str
    width: float
    hidden: bool = False
    note: str = ""
    level: int = 0  # of the group that it is folded in, if any
    to_fill: bool = True


def _room_for(heading: str) -> int:
    """The width at which none of its words is split."""
    return max(map(len, heading.replace("-", " ").split()), default=0) + 1


def _heading(column: Column, text: str) -> Heading:
    is_folded = column.shown != "always"
    return Heading(
        column.key, text, max(column.width, _room_for(text)), is_folded, level=int(is_folded), to_fill=column.to_fill
    )


def _as_left(saved: EditedColumn, ours: Heading | None, has_groups: bool) -> Heading:
    """A column as the user left it. In a workbook without groups, ours are folded and made to fit the page."""
    width, hidden, level = saved.width or OWN_WIDTH, saved.hidden, saved.level
    if ours is None:
        return Heading(saved.key, saved.heading, width, hidden, saved.note, level)
    if not has_groups:
        hidden, level = hidden or ours.hidden, ours.level
        if saved.width is None or abs(width - WIDTHS_BEFORE_GROUPS.get(saved.key, ours.width)) < 1.5:
            width = ours.width
    if saved.heading != ours.text:  # as in another language
        width = max(width, _room_for(ours.text))
    return ours._replace(width=width, hidden=hidden, note=saved.note, level=level)


def _is_none_of(cell: str, words: tuple[str, ...]) -> str:
    """FIND takes no wildcards, and unlike a list in braces it is allowed in a conditional format."""
    return f'ISERROR(FIND("|"&LOWER({_typed(cell)})&"|","|{"|".join(words)}|"))'


def _typed(cell: str) -> str:
    """The formula for a cell's text without stray spaces and line breaks."""
    return f"TRIM(CLEAN({cell}))"


class Layout:
    """The register's columns. They keep the order and the widths that the user gave them."""

    def __init__(self, register: Register) -> None:
        self._register, self._words = register, register.words
        self._taken: set[str] = set()
        usual = list(self._usual())
        # A factor gives way: a company's matrix may well have one that is called 'consequence'.
        named = {column.key: self._distinct(column) for column in sorted(usual, key=lambda c: c.key not in _KEYS)}
        self.retired = self._distinct(Heading("retired", self._words["column.retired"], DATE_WIDTH, to_fill=False))
        self.columns = self._ordered([named[column.key] for column in usual])
        self.letters = {column.key: xl_col_to_name(index) for index, column in enumerate(self.columns)}
        self.lists = self._lists()
        self._patterns = dict(self._formulas())

    def _usual(self) -> Iterator[Heading]:
        register = self._register
        known = {"id", *register.cells(Risk("")), *register.computed(Risk(""))}
        for column in (column for column in COLUMNS if column.key in known):
            if column.key in STAGES:
                yield from self._factors(column.key)
            yield _heading(column, self._words[f"column.{column.key}"])

    def _factors(self, stage: str) -> Iterator[Heading]:
        scale, pattern = self._register.scale_of(stage), self._words[f"column.{stage}_factor"]
        are_shown = stage == "initial" and len(scale.factors) <= MOST_FACTORS_SHOWN
        for name, key in self._register.factor_keys(stage).items():
            column = Column(key, FACTOR_WIDTH, "always" if are_shown else "folded")
            yield _heading(column, capitalised(pattern.format(factor=scale.factors[name].label)))
        if scale.score:
            column = Column(self._register.score_key(stage), SCORE_WIDTH, to_fill=False)
            yield _heading(column, capitalised(pattern.format(factor=scale.score)))

    def _distinct(self, column: Heading, ours: bool = True) -> Heading:
        """A column is found again by its heading, so no other may share one with a column of ours."""
        text, number = column.text, 1
        while folded(text) in self._taken:
            number += 1
            text = f"{column.text} ({number})"
        if ours:
            self._taken.add(folded(text))
        return column._replace(text=text)

    def _ordered(self, usual: list[Heading]) -> list[Heading]:
        ours = {column.key: column for column in usual}
        saved = self._register.saved.columns if self._register.saved else ()
        has_groups = any(column.level for column in saved if column.key in ours)
        columns = [
            _as_left(column, ours.get(column.key), has_groups)
            for column in saved
            if column.key in ours or column.key.startswith(OWN)
        ]
        known = {column.key for column in columns}
        columns += [
            Heading(key, text, OWN_WIDTH) for key, text in self._register.own_columns.items() if key not in known
        ]
        for index, column in enumerate(usual):
            keys = [each.key for each in columns]
            if column.key not in keys:
                columns.insert(keys.index(usual[index - 1].key) + 1 if index else 0, column)
        filled = {
            c.key for c in COLUMNS if c.shown == "if_filled" and any(getattr(r, c.key) for r in self._register.rows)
        }
        named = any(risk.calculation for risk in self._register.rows)
        if named or any(result.pl for result in self._register.calculations.values()):
            filled |= {column.key for column in COLUMNS if column.shown == "if_calculated"}
        columns = [column._replace(hidden=False) if column.key in filled else column for column in columns]
        return [column if column.key in ours else self._distinct(column, ours=False) for column in columns]

    def _lists(self) -> dict[str, list[str] | list[float | None]]:
        """What the drop-downs offer, and each method's outcome for every combination of its factors."""
        lists: dict[str, list[str] | list[float | None]] = {"status": [self._words[f"status.{s}"] for s in STATUSES]}
        for stage in ("initial", "plr"):
            scale = self._register.scale_of(stage)
            lists |= {key: scale.words(name) for name, key in self._register.factor_keys(stage).items()}
            lists[stage] = [level for level, _ in scale.outcomes]
            lists[self._register.score_key(stage)] = [score for _, score in scale.outcomes]
        origins = [(cover.group, cover.origin) for cover in self._register.coverage]
        groups = list(dict.fromkeys(group for group, _ in origins))
        # Each group's origins stand together, as the drop-down offers one stretch of them.
        origins = sorted([*origins, *((group, OTHER_ORIGIN) for group in groups)], key=lambda o: groups.index(o[0]))
        lists["group"] = groups or [""]
        lists["origin"] = [origin for _, origin in origins] or [""]
        lists["group_of_origin"] = [group for group, _ in origins] or [""]
        lists.update(proof_lists(self._register))
        return lists

    def origin_choices(self) -> str:
        """The formula for the origins of the group in the second row, or for all if it has no known group."""
        group, groups, origins = (
            f"${self.letters['group']}2",
            self.list_range("group_of_origin"),
            self.list_range("origin"),
        )
        size = f"COUNTIF({groups},{group})"
        return f"=IF({size}=0,{origins},OFFSET({origins},MATCH({group},{groups},0)-1,0,{size},1))"

    def list_range(self, key: str) -> str:
        key = key.replace("residual", "initial", 1) if key.startswith("residual") else key
        letter = xl_col_to_name(list(self.lists).index(key))
        return f"{sheet_prefix(LISTS_SHEET)}${letter}$1:${letter}${len(self.lists[key])}"

    def whole_column(self, key: str) -> str:
        return f"{sheet_prefix(self._words['sheet.register'])}${self.letters[key]}:${self.letters[key]}"

    def cells(self, key: str) -> str:
        """A column with its heading and the spare rows, for a formula that a whole column would make slow."""
        letter, last = self.letters[key], len(self._register.rows) + 1 + SPARE_ROWS
        return f"{sheet_prefix(self._words['sheet.register'])}${letter}$1:${letter}${last}"

    def in_place(self, row: str) -> str:
        """The test of whether a row's measures count."""
        status, name, review = (f"${self.letters[key]}{row}" for key in ("status", "accepted_by", "review"))
        implemented = literal(self._words["status.implemented"])
        unproved = has_proof(self._register, f"${self.letters['proof']}{row}", (*FAILED, *UNSETTLED))
        return f'AND(TRIM({status})={implemented},{_is_none_of(name, NO_NAMES)},{_typed(review)}="",NOT({unproved}))'

    def _formulas(self) -> Iterator[tuple[str, str]]:
        """The formula of each computed column, with a null character for the number of the row."""
        cell = {key: f"{letter}\0" for key, letter in self.letters.items()}
        unrated = literal(self._words["level.unrated"])
        for stage in STAGES:
            keys = list(self._register.factor_keys(stage).values())
            sizes = [len(fact.values) for fact in self._register.scale_of(stage).factors.values()]
            place = "+".join(
                f"(MATCH(TRIM({cell[key]}),{self.list_range(key)},0)-1)*{math.prod(sizes[index + 1 :])}"
                for index, key in enumerate(keys)
            )
            for key in (key for key in (stage, self._register.score_key(stage)) if key in cell):
                otherwise = unrated if key in ("initial", "residual") else literal(NO_VALUE)
                yield key, f"=IFERROR(INDEX({self.list_range(key)},1+{place}),{otherwise})"
        yield from proof_formulas(self._register, cell, self.list_range)
        in_place = self.in_place("\0")
        yield "level", f"=IF({in_place},{cell['residual']},{cell['initial']})"
        yield "standing", self._standing_formula(cell, unrated)

    def _standing_formula(self, cell: dict[str, str], unrated: str) -> str:
        """Nested IFs, in which the first test that holds says what a row still needs."""

        def standing(key: str) -> str:
            return literal(self._words[f"standing.{key}"])

        status = {name: f"TRIM({cell['status']})={literal(self._words[f'status.{name}'])}" for name in STATUSES}
        named = _is_none_of(cell["accepted_by"], NO_NAMES)
        reasons = ",".join(_is_none_of(cell[key], PLACEHOLDERS) for key in ("reason", "comment"))
        live = f"NOT({status['dismissed']})"
        steps = [
            (f'{_typed(cell["review"])}<>""', standing("review")),
            (f"AND({has_proof(self._register, cell['proof'], FAILED)},{live})", standing("fails")),
            (f'AND({_typed(cell["question"])}<>"",{live})', standing("confirm")),
            (f'AND({_typed(cell["old_rating"])}<>"",{cell["initial"]}={unrated},{live})', standing("rate")),
            (f"NOT(AND({named},OR({','.join(status[name] for name in STATUSES[1:])})))", standing("proposal")),
            (status["dismissed"], f"IF(OR({reasons}),{standing('closed')},{standing('reason')})"),
            (f'{_typed(cell["missing"])}<>""', standing("confirm")),
            (f"OR({cell['initial']}={unrated},{cell['residual']}={unrated})", standing("rate")),
            (has_proof(self._register, cell["proof"], UNSETTLED), standing("prove")),
            (status["implemented"], standing("closed")),
        ]
        formula = standing("implement")
        for test, then in reversed(steps):
            formula = f"IF({test},{then},{formula})"
        return f"={formula}"

    def computed(self, risk: Risk, row: int) -> dict[str, FormulaCell]:
        values = self._register.computed(risk)
        return {
            key: FormulaCell(pattern.replace("\0", str(row + 1)), values[key])
            for key, pattern in self._patterns.items()
        }
