"""Holds each language's file against the template. Run `python -m techfile.locale.check`.

It finds what a program can: it cannot tell whether a translation means what the English does.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import PoFileError

from techfile.domain.language import choices
from techfile.locale.distinct import Distinct, shipped_sets
from techfile.locale.extract import TEMPLATE
from techfile.locale.update import Key, entries, forms_of, read_catalogue
from techfile.reports.workbook.writing.names import fitting_name

_PLACE = re.compile(r"\{[^{}]*\}")
_OPTIONAL = re.compile(r"\[\[(.*?)\]\]", re.DOTALL)
_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:[ \xa0\u202f]\d{3})+(?!\d)")
_ENGLISH_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?!\d)")
_NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
_DAY = re.compile(r"\b(\d{1,2})\.(\d{1,2})\.(\d{4})\b")
_MOST_SHOWN = 200


# not translated: it is for those who keep the catalogues
def faults(path: Path, wanted: Mapping[Key, Message], sets: Iterable[Distinct] = ()) -> Iterator[str]:
    """One line for each fault of a language's file. `wanted` are the template's entries."""
    try:
        catalogue = read_catalogue(path)
    except (PoFileError, ValueError) as error:
        yield f"{path.name}: it cannot be read: {error}"
        return
    if catalogue.locale_identifier != path.stem:
        yield f'{path.name}: its header needs "Language: {path.stem}"'
    found = entries(catalogue)
    for key in {**wanted, **found}:
        if key not in found or key not in wanted:
            problems = ["missing" if key in wanted else "outdated, as the template no longer has it"]
        else:
            problems = list(dict.fromkeys(_entry_faults(found[key], catalogue)))
        line = f":{found[key].lineno}" if key in found else ""
        yield from (f"{path.name}{line}: {problem}: {key[1][0][:80]!r}" for problem in problems)
    for each in sets:
        yield from (f"{path.name}: {problem}" for problem in _set_faults(each, found))


# not translated: as above
def _entry_faults(entry: Message, catalogue: Catalog) -> Iterator[str]:
    english, forms = forms_of(entry.id), forms_of(entry.string)
    if not any(forms):
        yield "empty"
        return
    if entry.fuzzy:
        yield "fuzzy"
    if len(forms) != (catalogue.num_plurals if entry.pluralizable else 1) or not all(form.strip() for form in forms):
        yield f"it needs {catalogue.num_plurals} plural forms" if entry.pluralizable else "empty"
        return
    for index, form in enumerate(forms):
        # The first form may be for other counts than one, and then needs the places of the English plural.
        models = english if index == 0 else english[-1:]
        yield from min((list(_text_faults(model, form)) for model in models), key=len)


# not translated: as above
def _text_faults(english: str, text: str) -> Iterator[str]:
    if _places(english) != _places(text):
        yield "the places differ"
    if _optional_parts(english) != _optional_parts(text):
        yield "the [[optional parts]] differ"
    if not _same_numbers(_PLACE.sub("{}", english), _PLACE.sub("{}", text)):
        yield "the numbers differ"


def _places(text: str) -> tuple[set[str], int, int]:
    """With the count of stray braces, which would stop the sentence from being filled."""
    rest = _PLACE.sub("", text)
    return set(_PLACE.findall(text)), rest.count("{"), rest.count("}")


def _optional_parts(text: str) -> tuple[list[list[str]], int, int]:
    return sorted(sorted(_PLACE.findall(part)) for part in _OPTIONAL.findall(text)), text.count("[["), text.count("]]")


def _same_numbers(english: str, text: str) -> bool:
    """In any order, with either decimal mark, and with a space between thousands: 1,500 may be 1 500 but not 1.500."""
    if sorted(_NUMBER.findall(english)) == sorted(_NUMBER.findall(text)) and "," not in "".join(_NUMBER.findall(text)):
        return True
    if set(_ENGLISH_THOUSANDS.findall(english)) & set(_NUMBER.findall(text)):
        # It is a slip unless the English itself speaks of a decimal comma, and so quotes the number.
        return all(f"'{number}'" in english for number in _ENGLISH_THOUSANDS.findall(english))
    english = _ENGLISH_THOUSANDS.sub(lambda number: number[0].replace(",", ""), english)
    text = _DAY.sub(lambda day: f"{day[3]}-{day[2]:0>2}-{day[1]:0>2}" if day[0] not in english else day[0], text)
    return _numbers(english) == _numbers(text)


def _numbers(text: str) -> list[str]:
    ungrouped = _THOUSANDS.sub(lambda number: re.sub(r"\D", "", number[0]), text)
    return sorted(number.replace(",", ".") for number in _NUMBER.findall(ungrouped))


# not translated: as above
def _set_faults(texts: Distinct, found: Mapping[Key, Message]) -> Iterator[str]:
    context = None if texts.are_sheets else choices.CONTEXT
    first_with: dict[str, str] = {}
    for english in dict.fromkeys(texts.members):
        entry = found.get((texts.own_context, (english,))) or found.get((context, (english,)))
        text = str(entry.string) if entry and entry.string else english
        if texts.are_sheets and text != english and fitting_name(text, lambda _: False) != text:
            yield f"a sheet cannot be named {text!r}, as it is too long or has a sign that Excel forbids"
        if (other := first_with.setdefault(text.casefold(), english)) != english:
            yield f"{other!r} and {english!r} are both {text!r}, and must differ as {texts.name}"


def all_faults(paths: Sequence[Path] = ()) -> list[str]:
    """Of these files, or else of every language."""
    wanted, sets = entries(read_catalogue(TEMPLATE)), shipped_sets()
    return [fault for path in paths or sorted(TEMPLATE.parent.glob("*.po")) for fault in faults(path, wanted, sets)]


if __name__ == "__main__":
    lines = all_faults()
    print(*lines[:_MOST_SHOWN], f"{len(lines)} faults", sep="\n")  # not translated: as above
    raise SystemExit(bool(lines))
