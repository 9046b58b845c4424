"""Rates imported rows by what the user says that each value of the old scale means.

Any old value may give any factor of the register's method, so an old scale may have more factors than ours, or only a
level. Nothing is guessed:

- A column that gives a factor for one of its values must give it for a row's value too, or that row has none.
- Where several columns give one factor, the value that makes the risk highest holds.
- The old level counts only in a row that lacks one of its factors.
- After the measures, a factor for which the file has no column is as it was before them.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product

from techfile.domain.errors import BadValueError
from techfile.domain.language.phrases import natural_order
from techfile.domain.model.decisions.record import SCALE_MAPPING, Record
from techfile.domain.model.register.imported import (
    INITIAL,
    LEVEL,
    RESIDUAL,
    SCORE,
    ImportedRow,
    OldCell,
    ScaleValue,
    mapping_field,
)
from techfile.domain.model.register.rating import Scale
from techfile.domain.translation import tr

_NO_VALUE = ("", "-", "–", "—", "?")


def _column_key(row: ImportedRow, cell: OldCell) -> str:
    return f"{row.source}/{cell.factor}"


def _value_key(row: ImportedRow, cell: OldCell) -> str:
    return f"{_column_key(row, cell)}/{' '.join(cell.text.casefold().split())}"


def _is_filled(cell: OldCell) -> bool:
    return cell.text not in _NO_VALUE


def deciding_cells(row: ImportedRow, stage: str) -> list[OldCell]:
    """The cells from which a stage is rated. Some may be empty."""
    cells = [cell for cell in row.valid_cells if cell.stage and cell.factor != SCORE]
    own = [cell for cell in cells if cell.stage == stage]
    factors = {cell.factor: cell for cell in own if cell.factor != LEVEL}
    levels = [cell for cell in own if cell.factor == LEVEL and _is_filled(cell)]
    if levels and not (factors and all(map(_is_filled, factors.values()))):
        return levels
    if not any(map(_is_filled, factors.values())):
        return []
    before = {cell.factor: cell for cell in cells if cell.stage == INITIAL and cell.factor != LEVEL}
    return list((before | factors).values())


class ScaleMapping:
    def __init__(self, rows: Sequence[ImportedRow], record: Record, scale: Scale) -> None:
        self._scale = scale
        self.messages: list[str] = []
        self._values: dict[str, ScaleValue] = {}
        self._given_by: dict[str, set[str]] = {}  # the factors that each old column gives
        users: dict[str, dict[str, None]] = {}
        for stage, row in product((INITIAL, RESIDUAL), rows):
            for cell in filter(_is_filled, deciding_cells(row, stage)):
                key = _value_key(row, cell)
                users.setdefault(key, {})[row.id] = None
                if key not in self._values:
                    means = dict(self._means(record.entry(SCALE_MAPPING, key).fields, cell))
                    self._values[key] = ScaleValue(key, row.file, cell.heading, cell.text, (), means, self._usual(cell))
                    self._given_by.setdefault(_column_key(row, cell), set()).update(means)
        columns = list(self._given_by)

        def order(key: str) -> tuple[object, ...]:
            source, factor, value = key.split("/", 2)
            return natural_order(source), columns.index(f"{source}/{factor}"), natural_order(value)

        self.values = [self._values[key]._replace(rows=tuple(users[key])) for key in sorted(self._values, key=order)]

    def _usual(self, cell: OldCell) -> tuple[str, ...]:
        return tuple(name for name in self._scale.factors if cell.factor in (name, LEVEL))

    def _means(self, fields: Mapping[str, str], cell: OldCell) -> Iterator[tuple[str, str]]:
        for factor in self._scale.factors:
            if text := fields.get(mapping_field(self._scale, factor), "").strip():
                try:
                    yield factor, self._scale.read(factor, text)
                except BadValueError as error:
                    message = tr(
                        "The old value {heading} {value} is not mapped. {why}",
                        heading=cell.heading,
                        value=cell.text,
                        why=error,
                    )
                    self.messages.append(message)

    def factors(self, row: ImportedRow, stage: str) -> dict[str, str]:
        """Each factor's value, or nothing where the mapping does not give it."""
        cells = deciding_cells(row, stage)
        offered = {name: self._offered(row, cells, name) for name in self._scale.factors}
        ratings = [self._scale.rate(dict(zip(offered, each, strict=True))) for each in product(*offered.values())]
        if not ratings[0].level:  # without all factors, it cannot be told which of several values is the worst
            return {name: "" if words[1:] else words[0] for name, words in offered.items()}
        return dict(max(ratings, key=lambda each: (self._scale.rank(each.level), each.score or 0)).factors)

    def _offered(self, row: ImportedRow, cells: Sequence[OldCell], factor: str) -> list[str]:
        giving = [cell for cell in cells if factor in self._given_by.get(_column_key(row, cell), ())]
        words = {
            self._values[_value_key(row, cell)].means.get(factor, "") if _is_filled(cell) else "" for cell in giving
        }
        if not words or "" in words:
            return [""]
        return [word for word in reversed(self._scale.words(factor)) if word in words]
