"""Rewrites a pack with other names for some facts and rules, wherever it uses them. Its lines stay where they were."""

import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any

from techfile.domain.facts.declaration import Fact
from techfile.domain.frozen import frozen
from techfile.domain.yaml_file import Location, YamlFile
from techfile.rules.language.context import OUTPUT_MARK

_NAME = r"[A-Za-z_]\w*(?:\.\w+)*"
_IN_EXPRESSION = re.compile(rf"""'[^']*'|"[^"]*"|(?<![\w.])(?P<name>(?>{_NAME}))(?!\s*\()""", re.ASCII)
_IN_SENTENCE = re.compile(rf"(?<=\{{)(?P<name>{_NAME})(?=\}})", re.ASCII)
# Only a bound can be a fact: what follows a sign, or stands at an end of an interval.
_IN_CELL = re.compile(rf"(?:[<>=]|\.\.)\s*(?P<name>{_NAME})|[(\[\]]\s*(?P<low>{_NAME})\s*\.\.\s*(?P<high>{_NAME})?")
_NAMING = (
    *("lookup", "gives", "derive", "over", "counting", "highest", "highest_of", "per", "verdict", "utilisation"),
    *("lowest", "settle", "asks_for", "of", "x", "y", "product", "result"),
)
_EXPRESSIONS = ("formula", "at_which", "up_to", "demand", "limit", "below", "y_range")
_SHAPE_EXPRESSIONS = ("box", "polygon", "ellipse", "line", "dimension", "text", "utilisation", "at_least")
_CONDITIONS = ("when", "require", "such_that")
_SENTENCES = ("why", "pass", "fail", "note", "open", "refuse", "assume", "unchecked")
_SLOTS = ("demand", "limit", "utilisation")
_OTHER_DECLARATION = "declaration.instead_of"  # its value is the id of a rule
Change = Callable[[Any], Any]


def _texts(change: Callable[[str], str]) -> Change:
    """For a text or a list of texts. Any other shape is left for the compiler to refuse."""

    def changed(written: Any) -> Any:
        if isinstance(written, list):
            return list(map(changed, written))
        return change(written) if isinstance(written, str) else written

    return changed


def _each(change: Change) -> Change:
    """For each member of a list."""
    return lambda written: list(map(change, written)) if isinstance(written, list) else written


def _keys(written: Any, changes: Mapping[str, Change]) -> Any:
    """A mapping with each of the `changes` made to the value of its key."""
    if not isinstance(written, dict):
        return written
    return {key: changes[key](value) if key in changes else value for key, value in written.items()}


def _values(change: Change) -> Change:
    """For each value of a mapping."""
    return lambda written: _keys(written, dict.fromkeys(written, change)) if isinstance(written, dict) else written


@frozen
class Renaming:
    """Each private method rewrites one kind of thing that a pack may hold."""

    facts: Mapping[str, str]
    ids: Mapping[str, str]
    declared: Mapping[str, Fact]  # by the old names, to tell a choice's value from a fact
    keeping_spellings: Collection[str] = ()  # renamed facts whose spellings stay with the old name

    def applied(self, file: YamlFile) -> YamlFile:
        if not self.facts and not self.ids:
            return file
        text = repr(file.data)
        if not any(name in text for name in (*self.facts, *self.ids)):
            return file  # as most do, and looking through a pack key by key takes long
        declarations = self._by_fact(lambda _, fact: self._declaration(fact))
        changes = self._common() | {
            "inputs": declarations,
            "facts": declarations,
            "spellings": lambda spellings: {
                name if name in self.keeping_spellings else self._name(name): self._spelling(spelling)
                for name, spelling in spellings.items()
            },
            "groups": _values(lambda group: _keys(group, self._common())),
            "rules": _each(self._rule),
            "tables": _each(self._view),
            "subject": self._subject,
            "pictures": _values(_each(self._picture)),
        }
        data = _keys(file.data, changes)
        return file if data == file.data else replace(file, data=data, lines=self._lines(file.all_lines))

    def _lines(self, lines: dict[Location, int]) -> dict[Location, int]:
        """The lines of the declarations, under their new names too."""
        found = dict(lines)
        for place, line in lines.items():
            if len(place) > 1 and place[1] in self.facts:
                found[(place[0], self._name(str(place[1])), *place[2:])] = line
        return found

    def _common(self) -> dict[str, Change]:
        return {
            **dict.fromkeys(_NAMING, _texts(self._name)),
            **dict.fromkeys(_EXPRESSIONS, _texts(self._expression)),
            **dict.fromkeys(_CONDITIONS, self._condition),
            "supposing": self._by_fact(self._output),
            "only_for": self._by_fact(lambda _, values: values),
            "examples": _each(self._example),
        }

    def _name(self, name: str) -> str:
        return self.facts.get(name, name)

    def _by_fact(self, change: Callable[[str, Any], Any]) -> Change:
        def changed(written: Any) -> Any:
            if not isinstance(written, dict):
                return written
            return {self._name(name): change(name, value) for name, value in written.items()}

        return changed

    def _within(self, pattern: re.Pattern[str], text: str, kept: tuple[object, ...] = ()) -> str:
        spans = [match.span(key) for match in pattern.finditer(text) for key, name in match.groupdict().items() if name]
        for start, end in reversed(spans):
            if text[start:end] not in kept:
                text = text[:start] + self._name(text[start:end]) + text[end:]
        return text

    def _expression(self, text: str) -> str:
        return self._within(_IN_EXPRESSION, text)

    def _sentences(self, slots: tuple[str, ...] = ()) -> Change:
        return _texts(lambda text: self._within(_IN_SENTENCE, text, slots))

    def _cell(self, name: str, cell: Any) -> Any:
        values = self.declared[name].values if name in self.declared else ()
        return self._within(_IN_CELL, cell, values) if isinstance(cell, str) else cell

    def _condition(self, when: Any) -> Any:
        return self._expression(when) if isinstance(when, str) else self._by_fact(self._cell)(when)

    def _output(self, name: str, cell: Any) -> Any:
        if not isinstance(cell, str):
            return cell
        if name == _OTHER_DECLARATION:
            return self.ids.get(cell, cell)
        return self._expression(cell) if cell.startswith("=") else cell

    def _declaration(self, fact: Any) -> Any:
        changes = {"columns": _texts(self._name), "why": self._sentences()}
        return _keys(fact, self._common() | changes | {"written": self._spelling})

    def _spelling(self, spelling: Any) -> Any:
        def name(old: str) -> str:
            return old if old in self.keeping_spellings else self._name(old)

        changes = dict.fromkeys(("only_with", "followed_by"), _texts(name))
        changes["ambiguous"] = lambda ambiguity: _keys(ambiguity, dict.fromkeys(("means", "beside"), _texts(name)))
        return _keys(spelling, changes | {"not_filled_where": lambda other: {name(n): v for n, v in other.items()}})

    def _rule(self, rule: dict[str, Any]) -> Any:
        columns = rule.get("columns")

        def cell(heading: str, written: Any) -> Any:
            if heading == "why":
                return self._sentences(("tests",))(written)
            if OUTPUT_MARK.match(heading):
                return self._output(OUTPUT_MARK.sub("", heading), written)
            return written if heading in ("clause", "checked") else self._cell(heading, written)

        def row(cells: Any) -> Any:
            fits = isinstance(cells, list) and isinstance(columns, list) and len(cells) == len(columns)
            return list(map(cell, map(str, columns or ()), cells)) if fits else cells

        changes = {
            **dict.fromkeys(_SENTENCES, self._sentences(_SLOTS if "demand" in rule else ("tests",))),
            "id": _texts(lambda name: self.ids.get(name, name)),
            "columns": self._headings(self._name),
            "rows": _each(row),
            "then": self._by_fact(self._output),
            "gaps": _each(lambda gap: _keys(gap, {"when": self._condition})),
            "above": _texts(self._expression),
            "entries": _each(lambda entry: _keys(entry, {"facts": self._by_fact(self._output)})),
            "formulas": self._by_fact(lambda _, text: _texts(self._expression)(text)),
        }
        return _keys(rule, self._common() | changes)

    def _headings(self, change: Callable[[str], str]) -> Change:
        return _texts(lambda text: ("-> " if OUTPUT_MARK.match(text) else "") + change(OUTPUT_MARK.sub("", text)))

    def _example(self, example: Any) -> Any:
        def name(old: str) -> str:
            """What is not a fact is the id of a check, which stands for its verdict."""
            return self._name(old) if old in self.declared else self.ids.get(old, old)

        def names(written: Any) -> Any:
            return {name(old): value for old, value in written.items()} if isinstance(written, dict) else written

        return _keys(example, {"given": names, "expect": names, "columns": self._headings(name)})

    def _view(self, view: Any) -> Any:
        def cell(written: Any) -> Any:
            return self._condition(written) if isinstance(written, dict) else self._sentences()(written)

        return _keys(view, {"when": self._condition, "rows": _each(_each(cell))})

    def _subject(self, subject: Any) -> Any:
        names = _texts(self._name)
        changes = {
            "headline": names,
            "reminders": _each(lambda reminder: _keys(reminder, {"fact": names})),
            "sets_for_product": self._by_fact(lambda _, flag: names(flag)),
        }
        return _keys(subject, changes)

    def _picture(self, picture: Any) -> Any:
        of_row = dict.fromkeys(("value", "at_most", "at_least"), _texts(self._name))
        of_view = {"when": self._condition, "shapes": _each(self._shape)}
        changes = {
            **dict.fromkeys(("bars", "against"), _values(_texts(self._name))),
            "rows": _each(lambda row: _keys(row, of_row | {"when": self._condition})),
            "views": _each(lambda view: _keys(view, of_view)),
        }
        return _keys(picture, self._common() | changes)

    def _shape(self, shape: Any) -> Any:
        changes = dict.fromkeys(_SHAPE_EXPRESSIONS, _texts(self._expression))
        slots = ("length", "at_least") if isinstance(shape, dict) and "dimension" in shape else ()
        return _keys(shape, changes | {"when": self._condition, "label": self._sentences(slots)})
