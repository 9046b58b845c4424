"""Finds each of a table's columns in a file, and the unit of its numbers. Where either is in doubt, it refuses."""

import re
from collections.abc import Mapping

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.domain.units.conversion import Conversion, find_conversion
from techfile.inputs.grids.grid import letters
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.columns.choice import no_such_column
from techfile.inputs.lists.columns.units import not_a_unit
from techfile.inputs.lists.headings import UNCLEAR, Headings, is_unit, words_of
from techfile.inputs.tables.amplitudes import amplitude_of, says
from techfile.inputs.tables.top import HeadedGrid

_ORDER = re.compile(r"(?:t|time|timestamp|date|zeit|aika|index|sample|step|no|nr)\b", re.IGNORECASE)
_MEASURED = re.compile(r"strain|force|load|dehnung|kraft|venymä|voima|[µμu][εe]\b|[µμu]m/m|%", re.IGNORECASE)
_IN_PERCENT = re.compile(r"%[)\]]?$")
_OTHER_UNITS = ("bar", "N", "N.m", "mm", "kg", "s", "V")


class ColumnFinder:
    def __init__(self, table: HeadedGrid, facts: Mapping[str, Fact], options: ListOptions, headings: Headings) -> None:
        self._table, self._facts, self._options, self._headings = table, facts, options, headings
        self._matches = [headings.match(readings) for readings in table.headings]

    def columns(self) -> dict[str, int]:
        """Those that may be left out, and are, are not among them."""
        columns = {}
        for name in self._facts:
            found = self._candidates(name)
            if len(found) == 1:
                columns[name] = found[0]
            elif found or not self._is_left_out(name):
                raise self._unclear_column(name, found or self._unused() or self._table.filled)
        if len(set(columns.values())) < len(columns):
            raise TechfileError(tr("One column is taken twice. Name each under 'columns'."), self._table.grid.name)
        return columns

    def _candidates(self, name: str) -> list[int]:
        table, wanted = self._table, self._options.columns.get(name)
        found = [index for index, match in enumerate(self._matches) if match and match.name == name]
        if found:
            return found if wanted else found + self._rivals(name)
        if wanted:
            return [self._by_letter(wanted)]
        if amplitude_of(name):
            return [index for index in table.filled if says(table.heading(index)) == "amplitude"]
        if len(self._facts) == 1:
            return [index for index in table.filled if not _ORDER.match(table.heading(index))]
        return []

    def _rivals(self, name: str) -> list[int]:
        """'Stress 2' is as likely as 'Stress', and a lone heading may be the title of several columns."""
        table = self._table
        unknown = [index for index, match in enumerate(self._matches) if not match]
        rivals = [index for index in unknown if self._headings.resembled(table.heading(index)) == name]
        if len(table.headings) == len(self._facts) == 1:
            rivals += [index for index in table.filled if index > 0]
        return rivals

    def _by_letter(self, wanted: str) -> int:
        table = self._table
        by_letter = {letters(index): index for index in table.filled}
        if wanted not in by_letter:
            known = [readings[0] for readings in table.headings if readings[0]] or list(by_letter)
            raise no_such_column(wanted, known, table.grid.name)
        return by_letter[wanted]

    def _unused(self) -> list[int]:
        unknown = [index for index in self._table.filled if index >= len(self._matches) or not self._matches[index]]
        return [index for index in unknown if letters(index) not in self._options.columns.values()]

    def _is_left_out(self, name: str) -> bool:
        """Where a heading is not understood, it may be that of this column: a default must not take its place."""
        fact = self._facts[name]
        is_optional = fact.assume is not None or fact.may_be_empty
        return is_optional and (self._options.columns.get(name) == "" or not self._unused())

    def _unclear_column(self, name: str, offered: list[int]) -> TechfileError:
        table, letter = self._table, letters(offered[-1])
        shown = [f"{letters(index)} {quoted(table.heading(index))}".removesuffix(" ''") for index in offered[:10]]
        # not translated: the keys of a project file
        key = f"column: {letter}" if len(self._facts) == 1 else f"columns: {{{name}: {letter}}}"
        sentences = [
            tr(
                "It is not clear which column is {name}: {columns}. Choose it, like '{{file: {file}, {key}}}'.",
                name=name,
                columns=listed(shown, "or"),
                file=table.grid.path.name,
                key=key,
            )
        ]
        if amplitude_of(name):
            sentences.append(
                tr("If it holds amplitudes, name it {name}, and they are doubled.", name=amplitude_of(name))
            )
        return TechfileError(" ".join(sentences), table.grid.name)

    def unit(self, name: str, index: int) -> str:
        """That of the column's bare numbers. It is the fact's own only where nothing hints at another."""
        fact, heading = self._facts[name], re.sub(r"[(\[]-[)\]]", "", self._table.heading(index))
        if name in self._options.units:
            unit = self._options.units[name]
            if not is_unit(unit, fact) and not find_conversion(unit, fact.read_as):
                raise TechfileError(not_a_unit(unit, name), self._table.grid.name)
            return unit
        if fact.type != "number":
            return ""
        if fact.unit == "%" and _IN_PERCENT.search(heading):  # the sign is no word of a heading
            return "%"
        match = self._matches[index] if heading else None
        unit = match.unit if match and match.unit not in ("", UNCLEAR) else self._headings.unit_in(heading, name)
        if unit == UNCLEAR or (not unit and fact.read_as and self._hints_at_another_unit(name, heading, bool(match))):
            raise self._unclear_unit(name, heading)
        return unit

    def _hints_at_another_unit(self, name: str, heading: str, is_known: bool) -> bool:
        words = words_of(heading)
        if "%" in heading or any(
            find_conversion(word, kind) for word in words[1:] for kind in _OTHER_UNITS if word != "in"
        ):
            return True
        if (not is_known or name in self._options.columns) and _MEASURED.search(heading):
            return True
        stated = [word for word in (*words, *words_of(self._table.title)) if len(word) > 1]
        return any(find_conversion(word, self._facts[name].read_as) not in (None, Conversion(1)) for word in stated)

    def _unclear_unit(self, name: str, heading: str) -> TechfileError:
        fact, above = self._facts[name], quoted(f"{self._table.title} {heading}")
        problem = tr("The unit of {name} is not clear from {heading}.", name=name, heading=above)
        # not translated: the keys of a project file
        key = f"unit: {fact.unit}" if len(self._facts) == 1 else f"units: {{{name}: {fact.unit or '%'}}}"
        remedy = (
            tr("Give it, like '{key}'.", key=key) if fact.read_as else tr("Write plain numbers, under a plain heading.")
        )
        return TechfileError(f"{problem} {remedy}", self._table.grid.name)
