"""Counts how many rows of a register have each rating."""

from collections import Counter
from typing import NamedTuple

from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register


class HeatCell(NamedTuple):
    risks: int
    level: str


class HeatMap(NamedTuple):
    down: str
    across: str
    keys: tuple[str, str]  # of the register's columns
    columns: list[str]
    rows: list[tuple[str, list[HeatCell]]]
    column_labels: list[str]  # for a reader, while `columns` and `rows` have the values of the register's cells
    row_labels: list[str]


def heat_maps(register: Register) -> list[tuple[str, bool, HeatMap]]:
    """The maps to show, each with its title and whether it counts the confirmed rows."""
    words = register.words
    maps = [(words[f"heat.{stage}"], True, heat_map(register, stage)) for stage in ("initial", "residual")]
    if register.counted(confirmed=False):
        maps.append((words["heat.unconfirmed"], False, heat_map(register, "initial", confirmed=False)))
    return maps


def heat_map(register: Register, stage: str, confirmed: bool = True) -> HeatMap:
    """Of two factors, one against the other. Of more, the first against the level, as only that has one colour."""
    scale, keys = register.scale, register.factor_keys(stage)
    first, *others = scale.factors
    second = others[0] if len(others) == 1 else None
    ratings = [getattr(risk, stage) for risk in register.counted(confirmed)]
    counts = Counter(
        (folded(rating.factors.get(first, "")), folded(rating.factors.get(second, "") if second else rating.level))
        for rating in ratings
    )
    columns = scale.words(second) if second else list(scale.levels)

    def cell(name: str, column: str) -> HeatCell:
        level = scale.rate({first: name, second: column}).level if second else column
        return HeatCell(counts[folded(name), folded(column)], level)

    return HeatMap(
        down=scale.factors[first].label,
        across=scale.factors[second].label if second else register.words["heat.level"],
        keys=(keys[first], keys[second] if second else stage),
        columns=columns,
        rows=[(name, [cell(name, column) for column in columns]) for name in reversed(scale.words(first))],
        column_labels=[scale.label(name, second or "") for name in columns],
        row_labels=[scale.label(name, first) for name in reversed(scale.words(first))],
    )
