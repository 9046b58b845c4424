"""Finds the texts of a pack that people read, and replaces each.

One walk serves two ends. With a function that collects the texts it fills the catalogue, and with one that looks them
up it translates the pack. Ids, choice values, spellings, cells that are tested, examples, and the document and clause
of a source are never touched, so a translated pack gives the same results. Choice values and citations are translated
only as they are shown, by `domain/language/choices.py` and `domain/language/citations.py`.

>>> pack = {"title": "Pins", "inputs": {"fit": {"label": "fit", "values": ["loose", "tight"]}}}
>>> with_texts(pack, str.upper, set())
{'title': 'PINS', 'inputs': {'fit': {'label': 'FIT', 'values': ['loose', 'tight']}}}
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from typing import Any

from techfile.domain.language.citations import LAW
from techfile.domain.translation import current_catalogue

Change = Callable[[str], str]
# Takes the value under a key, and gives it back with its texts replaced.
Step = Callable[[Any], Any]

_PLACE = re.compile(r"\{[^{}]*\}")
_LETTER = re.compile(r"[A-Za-z]")
_WORD = re.compile(r"(^|[\s\[])[A-Za-z][a-z]{2,}($|[\s,.:;'\[])| [a-z]{2} ")
_OUTPUT = "->"
_CHECK_SENTENCES = ("pass", "fail", "note", "open", "refuse", "assume", "unchecked")
_NO_TEST_OF_THE_TEXT = ("-", "given", "not(given)", "none")
# Text facts by which the code or a stored file finds things.
_KEYS = {
    *("document.id", "requirement.id", "declaration.instead_of"),
    *("hazard.origin", "hazard.requirement", "hazard.standards"),
    *("requirement.documents", "declaration.joins", "act.id", "act.applies_from"),
    *("standard.id", "standard.act", "standard.list", "standard.list_of"),
}
# Phrases of that kind: a law's name in `hazard.requirement`, and the statuses that a register stores and JSON gives.
_KEY_PHRASES = ("law.", "status.")


def prose_facts(packs: Iterable[dict[str, Any]]) -> set[str]:
    """The facts whose values are for people to read, such as a hazard's situation.

    These are the texts, and the lists without fixed `values`, that no rule of these packs tests or looks up.
    """
    prose: set[str] = set()
    keys = set(_KEYS)
    for pack in packs:
        for name, fact in (pack.get("inputs", {}) | pack.get("facts", {})).items():
            is_free = fact.get("type") in ("text", "list") and "values" not in fact and "from_vocabulary" not in fact
            (prose if is_free else keys).add(name)
        for rule in pack.get("rules", ()):
            keys.update(name for name, cell in _tests(rule) if cell not in _NO_TEST_OF_THE_TEXT)
            keys.update(rule[key] for key in ("lookup", "per") if key in rule)
    return prose - keys


def _tests(rule: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    for key in ("when", "require", "such_that"):
        if isinstance(rule.get(key), dict):
            yield from rule[key].items()
    for row in rule.get("rows", ()):
        yield from (pair for pair in zip(rule["columns"], row, strict=True) if not pair[0].startswith(_OUTPUT))


def choice_values(pack: dict[str, Any]) -> Iterator[str]:
    """The values of its choices and lists, its features, the origins of hazards, and the statuses of their rows."""
    for fact in (pack.get("inputs", {}) | pack.get("facts", {})).values():
        yield from fact.get("values", ())
    for features in pack.get("vocabulary", {}).values():
        yield from features
    for rule in (rule for rule in pack.get("rules", ()) if rule.get("into") == "origins"):
        column = rule["columns"].index(f"{_OUTPUT} hazard.origin")  # not translated: a column's heading
        yield from (origin.strip() for row in rule["rows"] for origin in row[column].split(";"))
    yield from (word for key, word in pack.get("wording", {}).items() if key.startswith("status."))


def citations_in(data: Any) -> Iterator[str]:
    """The documents and clauses of all sources in a pack or in a part of one, and the laws that its hazards name."""
    if isinstance(data, list):
        for each in data:
            yield from citations_in(each)
    elif isinstance(data, dict):
        yield from (data[key] for key in ("document", "clause") if isinstance(data.get(key), str))
        if isinstance(requirements := data.get("hazard.requirement"), str):
            yield from LAW.findall(requirements)
        if "rows" in data and "clause" in data.get("columns", ()):
            yield from filter(None, (row[data["columns"].index("clause")] for row in data["rows"]))
        yield from citations_in([value for key, value in data.items() if key != "examples"])


def own_meanings(pack: dict[str, Any]) -> dict[str, str]:
    """The texts that have a translation of their own in this pack, each with its context, which is the pack's title."""
    return dict.fromkeys(pack.get("own_meanings", ()), pack["title"])


def translated(text: str, contexts: Mapping[str, str] = {}) -> str:
    """A pack's text in the language in use. A translation with other places would read other facts, and is not used."""
    catalogue = current_catalogue()
    found = catalogue.pgettext(contexts[text], text) if text in contexts else catalogue.gettext(text)
    return found if set(_PLACE.findall(found)) == set(_PLACE.findall(text)) else text


def with_texts(pack: dict[str, Any], change: Change, prose: Collection[str]) -> dict[str, Any]:
    """A copy of a pack's data, with `change(text)` in the place of each text. `prose` comes from `prose_facts`."""
    return _Walk(change, prose).pack(pack)


def _under(**steps: Step) -> Step:
    """For a mapping: what to do under some of its keys. The others are kept."""
    return lambda data: {key: steps[key](value) if key in steps and value else value for key, value in data.items()}


def _each(step: Step) -> Step:
    """For a list, or for a mapping whose keys are names: what to do with every value."""

    def for_each(data: Any) -> Any:
        if isinstance(data, dict):
            return {key: step(value) for key, value in data.items()}
        return [step(value) for value in data]

    return for_each


class _Walk:
    def __init__(self, change: Change, prose: Collection[str]) -> None:
        self._change, self._prose = change, prose
        self._source = _under(note=self._text)

    def pack(self, pack: dict[str, Any]) -> dict[str, Any]:
        text, words, source = self._text, self._words, self._source
        spelling = _under(doubtful_headings=_each(text), ambiguous=_under(why=text))  # their warnings
        fact = _under(label=text, symbol=words, help=text, assumption=text, why=text, source=source, written=spelling)
        labels = _each(_under(label=text))
        picture = _under(
            title=text,
            caption=text,
            bars=self._labelled,
            against=self._labelled,
            rows=labels,
            views=_each(_under(title=text, shapes=labels)),
        )
        subject = _under(
            **dict.fromkeys(("title", "help", "tab", "heading", "lead", "sheet", "numbers_heading"), text),
            reminders=_each(_under(label=text, text=text)),
        )
        table = _under(title=text, columns=_each(text), rows=_each(_each(words)), signed_by=_each(text))
        changed: dict[str, Any] = _under(
            title=text,
            about=text,
            assumptions=_each(text),
            validity=_each(text),
            source=source,
            subject=subject,
            groups=_each(_under(title=text, help=text)),
            inputs=_each(fact),
            facts=_each(fact),
            spellings=_each(spelling),
            rules=_each(self._rule),
            tables=_each(table),
            pictures=_each(_each(picture)),
            vocabulary=_each(_each(text)),
            wording=self._wording,
            features=_each(_under(question=text)),
            companions=_each(_under(why=text)),
            machines=_each(_under(title=text, field=text, standard_note=text, parts=_each(_under(name=text)))),
        )(pack)
        return changed

    def _rule(self, rule: dict[str, Any]) -> Any:
        def row(cells: list[Any]) -> list[Any]:
            return [self._cell(heading, cell) for heading, cell in zip(rule["columns"], cells, strict=True)]

        return _under(
            **dict.fromkeys(("title", "why", *_CHECK_SENTENCES), self._text),
            source=self._source,
            then=self._outputs,
            rows=_each(row),
            gaps=_each(_under(why=self._text)),
            entries=_each(_under(facts=self._outputs, source=self._source)),
        )(rule)

    def _cell(self, heading: str, cell: Any) -> Any:
        if heading == "why":
            return self._text(cell)
        if heading.startswith(_OUTPUT):
            return self._output(heading.removeprefix(_OUTPUT).strip(), cell)
        return cell

    def _outputs(self, outputs: dict[str, Any]) -> dict[str, Any]:
        return {name: self._output(name, value) for name, value in outputs.items()}

    def _output(self, name: str, value: Any) -> Any:
        if name not in self._prose:
            return value
        if isinstance(value, list):
            return [self._words(each) for each in value]
        return value if value == "none" or value.startswith("=") else self._words(value)

    def _labelled(self, facts: dict[str, str]) -> dict[str, str]:
        """In a picture, the keys are labels and the values name facts."""
        return {self._words(label): name for label, name in facts.items()}

    def _wording(self, phrases: dict[str, str]) -> dict[str, str]:
        return {key: text if key.startswith(_KEY_PHRASES) else self._text(text) for key, text in phrases.items()}

    def _text(self, text: str) -> str:
        """For what is always language. A dash or a mere place has nothing to translate."""
        return self._change(text) if _LETTER.search(_PLACE.sub("", text)) else text

    def _words(self, value: Any) -> Any:
        """For what may as well be a code or a symbol, such as 'EN 81-20', 'B(design)+D' or 'F_min'."""
        return self._change(value) if isinstance(value, str) and _WORD.search(_PLACE.sub("", value)) else value
