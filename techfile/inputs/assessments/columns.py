"""Tells what each column of an assessment holds.

The heading comes first, and the cells settle what it leaves open: 'Risk' and 'Consequence' head sentences in one file
and ratings in the next. A rating is the residual one where a heading over any of its columns says so, where the other
is said to be the initial one, or else where it comes a second time.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from techfile.domain.model.register import imported
from techfile.domain.model.register.imported import INITIAL, LEVEL, MEASURES, OTHER, RESIDUAL, SCORE, SITUATION, OldCell
from techfile.domain.model.register.word_lists import HeadingWords
from techfile.domain.translation import tr, translatable

FACTORS = ("severity", "probability", "exposure", "avoidance", "factor")
VAGUE = "description"  # it is the hazard's only where no other column is
_RATINGS = (*FACTORS, LEVEL)
_LONGEST_HEADING, _LONGEST_VALUE, _LONGEST_SYMBOL = 120, 40, 3
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\d\s*[-–]\s*\d+")
_CODE = re.compile(r"[^\W\d]{0,2} ?\d[\d.,]*(\W.*)?|\w{1,2}|[IVX]+|[A-Z]\s*[-–=:(].*|[+-]+", re.DOTALL)
_NUMBER = re.compile(r"[\d.,\s]+")
_LABELS = {
    imported.NUMBER: translatable("Number"),
    SITUATION: translatable("Hazardous situation"),
    "consequence": translatable("Consequence"),
    "origin": translatable("Origin"),
    "exposed": translatable("Exposed"),
    "part": translatable("Part"),
    "group": translatable("Group"),
    "phases": translatable("Phases"),
    **dict.fromkeys(MEASURES, translatable("Measures")),
    "owner": translatable("Owner"),
    "due": translatable("Due date"),
    "comment": translatable("Comment"),
    imported.PLR: translatable("Old PLr"),
    INITIAL: translatable("Rating before the measures"),
    RESIDUAL: translatable("Rating after the measures"),
}


def role_label(cell: OldCell) -> str:
    label = _LABELS.get(cell.stage or cell.role)
    return tr(label) if label else tr("Kept as your own columns")


def heading_role(heading: str, words: HeadingWords) -> str:
    """What a heading stands for by itself, or nothing. What it has in brackets counts last."""
    bare = " ".join(_BRACKETS.sub(" ", heading).split()).strip(" .:?*")
    if len(bare) > _LONGEST_HEADING:
        return ""
    return words.whole.whole(bare) or words.within.first(bare) or words.within.first(heading[:_LONGEST_HEADING])


@dataclass
class _Column:
    readings: Sequence[str]
    values: Sequence[str]  # the filled cells
    role: str
    is_rating: bool  # by its cells
    stage: str

    @property
    def group(self) -> str:
        """The headings above its own."""
        return self.readings[0].removesuffix(self.readings[-1])


def column_roles(headings: Sequence[Sequence[str]], values: Sequence[Sequence[str]], words: HeadingWords) -> list[str]:
    """`headings` has each column's readings, and `values` its filled cells."""
    columns = [_column(readings, cells, words) for readings, cells in zip(headings, values, strict=True)]
    _find_the_hazard(columns)
    _settle_by_cells(columns)
    _take_unknown_factors(columns)
    rated = [column for column in columns if column.role in _RATINGS]
    _share_stages(columns, words)
    _give_stages(columns)
    for stage in (INITIAL, RESIDUAL):
        _name_ratings([column for column in rated if column.stage == stage])
    return [OTHER if column.role in ("", VAGUE) else column.role for column in columns]


def _column(readings: Sequence[str], values: Sequence[str], words: HeadingWords) -> _Column:
    role = next(filter(None, (heading_role(reading, words) for reading in reversed(readings))), "")
    stage = words.stages.first(readings[0])
    if stage and role in ("", LEVEL):
        role = _factor_beside_stage(readings[-1], words) or LEVEL
    if role not in (*_RATINGS, *MEASURES, "consequence"):
        stage = ""
    like_a_scale = sum(_is_scale_value(text, words) for text in values)
    return _Column(readings, values, role, bool(values) and 2 * like_a_scale > len(values), stage)


def _factor_beside_stage(heading: str, words: HeadingWords) -> str:
    """A symbol is known only as a whole heading, which in 'S after' it is without the stage."""
    for said in words.stages.found(heading).values():
        if (role := words.whole.whole(heading.replace(said, "").strip(" ()-,."))) in FACTORS:
            return role
    return ""


def _is_scale_value(text: str, words: HeadingWords) -> bool:
    return len(text) <= _LONGEST_VALUE and bool(_CODE.fullmatch(text) or words.scale.whole(text))


def _find_the_hazard(columns: Sequence[_Column]) -> None:
    """Where no heading says 'hazard', the first column of sentences under the next best heading has it."""
    named = [column for column in columns if column.role == SITUATION]
    for column in (column for column in named if column.is_rating and not all(each.is_rating for each in named)):
        column.role = OTHER  # such as the hazard's number in a checklist
    if named:
        for column in (column for column in columns if column.role == VAGUE and not column.is_rating):
            before = columns[columns.index(column) - 1]
            column.role = SITUATION if before.role in (SITUATION, "group") else VAGUE
        return
    for role in (VAGUE, LEVEL, "origin", "group", "consequence"):
        for column in columns:
            if column.role == role and column.values and not column.is_rating and not column.stage:
                column.role = SITUATION
                return


def _settle_by_cells(columns: Sequence[_Column]) -> None:
    for column in columns:
        is_prose = bool(column.values) and 2 * sum(len(text) > _LONGEST_VALUE for text in column.values) > len(
            column.values
        )
        if column.role == "consequence" and column.is_rating:
            column.role = "severity"
        elif column.role in MEASURES and column.is_rating:
            column.role = LEVEL if column.stage == RESIDUAL else OTHER  # such as 'After measures', or 'Measure no.'
        elif column.role in _RATINGS and is_prose:
            column.role = OTHER


def _take_unknown_factors(columns: Sequence[_Column]) -> None:
    """A symbol over a column of ratings, beside another such column, is a factor of the firm's own."""
    for order in (columns, columns[::-1]):
        for before, column in pairwise(order):
            is_a_symbol = 0 < len(column.readings[-1]) <= _LONGEST_SYMBOL
            if not column.role and is_a_symbol and column.is_rating and before.role in _RATINGS:
                column.role = "factor"


def _share_stages(columns: Sequence[_Column], words: HeadingWords) -> None:
    """A stage holds for a whole rating, although a heading that is not merged may stand over any one of its columns."""
    first, second = _two_ratings(columns)
    if not first:
        return
    # Such a heading was copied to the blanks on its right, and so may have reached into the second rating.
    reached = first[-1].group
    stated = [column for column in second if not (reached and column.group == reached)]
    of_first, of_second = ({column.stage for column in rating if column.stage} for rating in (first, stated))
    if of_first == of_second or len(of_first) > 1 or len(of_second) > 1:
        return
    is_hazard_first = any(column.role == SITUATION for column in columns[: columns.index(first[0])])
    if is_hazard_first and RESIDUAL in of_first and not of_second:
        return  # the second may be a target, after further measures
    is_reversed = RESIDUAL in of_first or INITIAL in of_second
    for rating, stage in zip((first, second), (RESIDUAL, INITIAL) if is_reversed else (INITIAL, RESIDUAL), strict=True):
        for column in rating:
            column.stage = words.stages.first(column.readings[-1]) or stage


def _two_ratings(columns: Sequence[_Column]) -> tuple[list[_Column], list[_Column]]:
    """The columns of each, where the second repeats the first, or shares a factor with it across the measures."""
    places = [index for index, column in enumerate(columns) if column.role in _RATINGS]
    rated = [columns[index] for index in places]
    roles, half = [column.role for column in rated], len(rated) // 2
    cuts = [
        cut
        for cut, (before, after) in enumerate(pairwise(places), 1)
        if any(column.role in MEASURES for column in columns[before:after])
    ]
    if roles[:half] == roles[half:]:
        cuts = [half]
    if len(cuts) != 1 or not set(FACTORS).intersection(roles[: cuts[0]], roles[cuts[0] :]):
        return [], []
    return rated[: cuts[0]], rated[cuts[0] :]


def _give_stages(columns: Sequence[_Column]) -> None:
    """A rating whose heading does not say is the residual one only where it comes a second time."""
    initial: list[_Column] = []
    has_turned = False  # measures or a residual rating have followed the initial ones
    previous_stage = ""
    for column in columns:
        if column.role in _RATINGS and not column.stage:
            alike = [each for each in initial if each.role == column.role]
            has_same_heading = any(each.readings[-1].casefold() == column.readings[-1].casefold() for each in alike)
            is_their_result = column.role == LEVEL and previous_stage == RESIDUAL and bool(initial)
            column.stage = RESIDUAL if has_same_heading or (alike and has_turned) or is_their_result else INITIAL
        previous_stage = column.stage if column.role in _RATINGS else ""
        if previous_stage == INITIAL:
            initial.append(column)
        has_turned = has_turned or (bool(initial) and (column.role in MEASURES or previous_stage == RESIDUAL))


def _name_ratings(columns: Sequence[_Column]) -> None:
    """Of several columns for the result, the one in words is the level and the others are scores."""
    results = [column for column in columns if column.role == LEVEL]
    for column in sorted(results, key=lambda column: all(map(_NUMBER.fullmatch, column.values)))[1:]:
        column.role = SCORE
    count: Counter[str] = Counter()
    for column in columns:
        name = column.role
        if name == "factor":  # it is found again after the measures by its symbol
            name = f"factor-{''.join(filter(str.isalnum, column.readings[-1].casefold()))}"
        count[name] += 1
        column.role = f"{column.stage}.{name}" + (f"-{count[name]}" if count[name] > 1 and name != SCORE else "")
