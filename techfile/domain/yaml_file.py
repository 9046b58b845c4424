"""Reads YAML files so that every value knows its line. Every scalar stays text: clause 4.10 is not 4.1."""

import codecs
import pickle
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from techfile.domain.errors import TechfileError, at_line, quoted
from techfile.domain.files.refusals import unreadable
from techfile.domain.files.retry import retried
from techfile.domain.frozen import frozen
from techfile.domain.translation import ENGLISH, current_catalogue, tr

Location = tuple[str | int, ...]
MOST_BYTES = 5_000_000
MOST_LEVELS = 50
# Counted with aliases expanded.
MOST_VALUES, MOST_CHARACTERS = 1_000_000, 20_000_000
_TEXT_TAG = "tag:yaml.org,2002:str"
_COLON_IN_BRACKETS = "found unexpected ':'"  # not translated: the parser's own words
_EMPTY = {"", "~", "null", "Null", "NULL"}  # not translated: how YAML spells no value


@frozen
class YamlFile:
    name: str
    data: Any
    lines: dict[Location, int] | None  # None where they are to be read again from the file

    def __reduce__(self) -> tuple[Any, ...]:
        """Only a shipped pack is ever stored, and its lines are wanted only for an error."""
        return _StoredFile.packed, (self.name, pickle.dumps(self.data, pickle.HIGHEST_PROTOCOL))

    @property
    def all_lines(self) -> dict[Location, int]:
        return _read_again(self.name).all_lines if self.lines is None else self.lines

    def place(self, location: Location) -> str:
        """File and line of a value, or of the nearest thing around it that the file has."""
        lines = self.all_lines
        while location and location not in lines:
            location = location[:-1]
        return at_line(self.name, lines.get(location, 1))

    def error(self, location: Location, message: str) -> TechfileError:
        return TechfileError(message, self.place(location))


class _StoredFile(YamlFile):
    """A file among the compiled packs. Its data stay packed until they are asked for, as a run reads only the rules."""

    _packed: bytes

    @classmethod
    def packed(cls, name: str, data: bytes) -> YamlFile:
        file = cls.__new__(cls)
        vars(file).update(name=name, lines=None, _packed=data)
        return file

    @cached_property
    def data(self) -> Any:
        return pickle.loads(self._packed)


@cache
def _read_again(name: str) -> YamlFile:
    return read_yaml(Path(name))


def read_yaml(path: Path) -> YamlFile:
    """The file as dicts, lists, texts and None. It may be UTF-8, or UTF-16 with a byte order mark."""
    try:
        with retried(lambda: path.open("rb")) as stream:
            raw = stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if len(raw) > MOST_BYTES:
        raise TechfileError(
            tr("A YAML file may hold {most} MB at most. Split it.", most=MOST_BYTES // 10**6), str(path)
        )
    return parse_yaml(yaml_text(raw, path), str(path))


def yaml_encoding(raw: bytes) -> str:
    return "utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"


def yaml_text(raw: bytes, path: Path) -> str:
    try:
        return raw.decode(yaml_encoding(raw))
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise TechfileError(tr("This is not UTF-8 text. Save the file as UTF-8."), at_line(path, line)) from None


def parse_yaml(text: str, name: str) -> YamlFile:
    """Like `read_yaml`, for a text. `name` stands for the file in errors."""
    try:
        try:
            return _parsed(text, name, pure=False)
        except YAMLError as error:
            # The fast parser refuses '[EN ISO 12100:2010]', which is valid YAML.
            if getattr(error, "problem", None) != _COLON_IN_BRACKETS:
                raise
            return _parsed(text, name, pure=True)
    except (YAMLError, AssertionError, UnicodeError) as error:
        raise _syntax_error(error, text, name) from None


def _parsed(text: str, name: str, pure: bool) -> YamlFile:
    builder = _Builder(name)
    return YamlFile(name, builder.document(iter(YAML(typ="safe", pure=pure).parse(text))), builder.lines)


def _syntax_error(error: Exception, text: str, name: str) -> TechfileError:
    """The parser's error with its line and a remedy. Its errors differ in which attributes they have."""
    mark, start = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    line = mark.line + 1 if mark else text.encode()[: getattr(error, "position", 0)].count(b"\n") + 1
    problem = getattr(error, "problem", None) or getattr(error, "reason", None)
    if not problem or current_catalogue() is not ENGLISH:  # the parser has only English
        problem = tr("it cannot be parsed")
    if start and start.line + 1 != line:
        sentences = [
            tr(
                "This is not valid YAML ({problem}, in what starts on line {line}).",
                problem=problem,
                line=start.line + 1,
            )
        ]
    else:
        sentences = [tr("This is not valid YAML ({problem}).", problem=problem)]
    if (position := text.find(":\xa0")) >= 0:
        odd_line = text.count("\n", 0, position) + 1
        sentences.append(tr("Line {line} has a no-break space after a colon: type a plain one.", line=odd_line))
    sentences.append(tr("Indent with spaces, close every bracket and quote, and put text that holds ': ' in quotes."))
    return TechfileError(" ".join(sentences), at_line(name, line))


class _Anchored(NamedTuple):
    """What an anchor stands for, and how much each alias of it adds to the file."""

    value: Any
    values: int
    characters: int
    levels: int


class _Builder:
    """Builds the data from the parser's events. It notes each value's line, and refuses a file that is too large."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: dict[Location, int] = {}
        self._anchors: dict[str, _Anchored] = {}
        self._count = self._characters = self._deepest = 0

    def document(self, stream: Iterator[Any]) -> Any:
        data, seen = None, False
        for event in stream:
            if isinstance(event, events.NodeEvent):
                if seen:
                    raise self._error(event, tr("A second document starts here. Remove the '---' above it."))
                data, seen = self._node(event, stream, ()), True
        return data

    def _error(self, event: Any, message: str) -> TechfileError:
        return TechfileError(message, at_line(self.name, event.start_mark.line + 1))

    def _node(self, event: Any, stream: Iterator[Any], location: Location) -> Any:
        self.lines.setdefault(location, event.start_mark.line + 1)
        if isinstance(event, events.AliasEvent):
            return self._alias(event, len(location))
        if event.tag not in (None, "!", _TEXT_TAG):
            raise self._error(event, tr("A tag such as '!include' does nothing. Remove it, or put the text in quotes."))
        count, characters, deepest = self._count, self._characters, self._deepest
        self._deepest = 0
        self._grow(event, 1, len(getattr(event, "value", "")), len(location))
        value: Any
        if isinstance(event, events.ScalarEvent):
            value = None if not event.style and event.value in _EMPTY else event.value
        elif isinstance(event, events.SequenceStartEvent):
            value = []
            while not isinstance(entry := next(stream), events.SequenceEndEvent):
                value.append(self._node(entry, stream, (*location, len(value))))
        else:
            value = self._mapping(stream, location)
        if event.anchor:
            sizes = self._count - count, self._characters - characters, self._deepest - len(location)
            self._anchors[event.anchor] = _Anchored(value, *sizes)
        if deepest > self._deepest:
            self._deepest = deepest
        return value

    def _grow(self, event: Any, values: int, characters: int, level: int) -> None:
        self._count += values
        self._characters += characters
        if level > self._deepest:
            self._deepest = level
        if level > MOST_LEVELS:
            raise self._error(
                event, tr("The file is nested more than {most} levels deep. Flatten it.", most=MOST_LEVELS)
            )
        if self._count > MOST_VALUES or self._characters > MOST_CHARACTERS:
            if self._count > MOST_VALUES:
                fault = tr("With its aliases expanded, the file holds more than {most:,} values.", most=MOST_VALUES)
            else:
                fault = tr(
                    "With its aliases expanded, the file holds more than {most:,} characters.", most=MOST_CHARACTERS
                )
            remedy = tr("Use fewer aliases, and keep a long list or table in a file of its own.")
            raise self._error(event, f"{fault} {remedy}")

    def _alias(self, event: Any, level: int) -> Any:
        if event.anchor not in self._anchors:
            raise self._error(
                event, tr("No '&{anchor}' is complete before this line. Define it first.", anchor=event.anchor)
            )
        anchored = self._anchors[event.anchor]
        self._grow(event, anchored.values, anchored.characters, level + anchored.levels)
        return anchored.value

    def _mapping(self, stream: Iterator[Any], location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merges = False  # in quotes, '<<' is a key like any other
        while not isinstance(key := next(stream), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self._error(key, tr("A key must be a plain word. Put text that starts with a bracket in quotes."))
            inner = (*location, key.value)
            if key.value in mapping:
                raise self._error(
                    key,
                    tr("{key} is already set on line {line}. Keep one.", key=quoted(key.value), line=self.lines[inner]),
                )
            self.lines[inner] = key.start_mark.line + 1
            self._characters += len(key.value)
            merges = merges or (key.value == "<<" and not key.style)
            mapping[key.value] = self._node(next(stream), stream, inner)
        if not merges:
            return mapping
        merged = mapping.pop("<<")
        layers = [mapping, *(merged if isinstance(merged, list) else [merged])]
        if not all(isinstance(layer, dict) for layer in layers):
            raise self._error(key, tr("'<<' takes the alias of a mapping, like '<<: *common'."))
        return {name: value for layer in reversed(layers) for name, value in layer.items()}
