"""Looks up the translations that a user gave, and gathers each text that a run has asked about.

They come from the project file and from the record's section `translations`, where the record's hold. An entry there
also keeps its original and the places that it has stood in. A text without a translation, in a place whose earlier text
had one, is thus known to have an outdated one. For a translation in the project file the entry notes only that it was
seen beside this original, so that it does not pass for one of the next.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property

from techfile.domain.language.languages import current_language, known_language
from techfile.domain.language.phrases import first_few
from techfile.domain.model.decisions.draft import Context, Draft
from techfile.domain.model.decisions.record import TRANSLATIONS, Address, Entry, Record, is_same
from techfile.domain.model.own_texts import (
    LANGUAGE,
    Outdated,
    OwnText,
    OwnTexts,
    TextPlace,
    has_words,
    is_language_code,
    text_key,
)
from techfile.domain.translation import ENGLISH, tr
from techfile.inputs.project.file import ShapedProject
from techfile.pipeline.decisions.sources import Sources

_TEXT, _PLACES, _SEEN = "text", "places", "seen:"
_JOINT = "; "
_MOST_NAMED = 12
_is_listing = ContextVar("is_listing", default=False)


@contextmanager
def listing_own_texts() -> Iterator[None]:
    """Within it a run lists the user's texts though one language is all there is, for a first translation."""
    token = _is_listing.set(True)
    try:
        yield
    finally:
        _is_listing.reset(token)


class Translations:
    def __init__(self, shaped: ShapedProject, sources: Sources) -> None:
        self._sources, self._entries = sources, sources.early.entries(TRANSLATIONS)
        self._language = current_language()
        self._project_language = known_language(shaped.written.language) or ENGLISH.language
        self._in_the_file: dict[str, dict[str, str]] = {}
        for versions in shaped.versions.values():
            self._in_the_file.setdefault(text_key(next(iter(versions.values()))), {}).update(versions)
        # Without the key `language` nobody has chosen to work in another, so this order is likely a slip.
        self._not_first = [
            shaped.file.place(location)
            for location, versions in shaped.versions.items()
            if not shaped.written.language and ENGLISH.language in list(versions)[1:]
        ]
        self._found: dict[str, OwnText] = {}
        in_use = {self._language, sources.workbook.language if sources.workbook else ""}
        has_several = self._entries or self._in_the_file or in_use - {"", self._project_language}
        self.are_needed = bool(has_several) or _is_listing.get()

    def shown(self, text: str, place: TextPlace | None = None) -> str:
        """The text in the language of the run, or else as it is. Only one that has a place is listed."""
        if not (self.are_needed and has_words(text)):
            return text
        key = text_key(text)
        own = self._found.get(key) or self._own_text(key, text, place)
        if place and place not in own.places:
            own.places.append(place)
            earlier = {code: each for code, each in self._earlier(key, place) if code not in own.translations}
            own = self._found[key] = own._replace(outdated={**earlier, **own.outdated})
        return text if own.shown(self._language) == own.text else own.shown(self._language)

    def _own_text(self, key: str, text: str, place: TextPlace | None) -> OwnText:
        entry, in_the_file = self._entries.get(key, Entry()), self._in_the_file.get(key, {})
        language = next(iter(in_the_file), "") or self._language_of(key, entry)
        stated, outdated = {}, {}
        for code, translation in list(in_the_file.items())[1:]:
            if before := self._seen_beside_another(entry, code, translation, place):
                outdated[code] = Outdated(before.given_for.get(_TEXT, ""), translation)
            else:
                stated[code] = translation
        given = {code: each for code, each in (stated | _translations_in(entry)).items() if has_words(each)}
        given.pop(language, None)  # or the original could be replaced without anybody looking at it again
        return OwnText(key, text, language, [], given, {c: o for c, o in outdated.items() if c not in given}, stated)

    def _language_of(self, key: str, entry: Entry) -> str:
        if is_language_code(entry.text(LANGUAGE)):
            return entry.text(LANGUAGE)
        workbook = self._sources.workbook
        return workbook.language if workbook and key in self._newly_typed else self._project_language

    @cached_property
    def _newly_typed(self) -> set[str]:
        """The keys of the texts that are new in a workbook whose language is not the project's."""
        workbook = self._sources.workbook
        if workbook is None or workbook.language in ("", self._project_language):
            return set()
        texts = [cell.text for row in workbook.rows for cell in row.values()]
        texts += [text for cells in workbook.decisions.typed.values() for text in cells.values()]
        texts += [typed for typed, _ in workbook.reasons.values()]
        listed = {key for section, key in workbook.decisions.contexts if section == TRANSLATIONS}
        return set(map(text_key, set(texts))) - listed - _text_keys(self._sources.stored)

    @cached_property
    def _keys_by_place(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, entry in self._entries.items():
            for place in _places_of(entry):
                found.setdefault(place, []).append(key)
        return found

    def _earlier(self, key: str, place: TextPlace) -> Iterator[tuple[str, Outdated]]:
        for entry in (self._entries[other] for other in self._keys_by_place.get(place.id, ()) if other != key):
            original = entry.given_for.get(_TEXT, "")
            yield from ((code, Outdated(original, text)) for code, text in _translations_in(entry).items() if text)

    def _seen_beside_another(self, entry: Entry, code: str, text: str, place: TextPlace | None) -> Entry | None:
        if place is None or entry.text(_SEEN + code) == text_key(text):
            return None
        others = (self._entries[key] for key in self._keys_by_place.get(place.id, ()))
        return next((other for other in others if other.text(_SEEN + code) == text_key(text)), None)

    def contexts(self, record: Record) -> dict[Address, Context]:
        return {
            (TRANSLATIONS, key): Context(_facts(own, record.entry(TRANSLATIONS, key)), own.stated)
            for key, own in self._found.items()
        }

    def noted(self, record: Record) -> Record:
        """The record with what the next run must know of each text. A translation is never dropped from it."""
        if not self.are_needed:
            return record
        draft = Draft(record)
        for key, own in self._found.items():
            if key in self._newly_typed and own.language != self._project_language:
                draft.set(TRANSLATIONS, key, LANGUAGE, own.language)
            for code, text in own.stated.items():
                draft.set(TRANSLATIONS, key, _SEEN + code, text_key(text))
            if (entry := draft.record.entry(TRANSLATIONS, key)).fields:
                draft.give_for(TRANSLATIONS, key, _facts(own, entry))
        needed = {text_key(each.original) for own in self._found.values() for each in own.outdated.values()}
        needed |= {*self._found, *_text_keys(record)}
        for key, entry in record.entries(TRANSLATIONS).items():
            if key not in needed and not _translations_in(entry):
                draft.remove(TRANSLATIONS, key)
        return draft.done()

    def result(self) -> OwnTexts | None:
        """There is none while the project, its texts and the run have one language."""
        texts = list(self._found.values())
        in_use = {self._language, *(code for own in texts for code in (own.language, *own.translations, *own.outdated))}
        is_wanted = in_use != {self._project_language} or _is_listing.get()
        return OwnTexts(self._language, self._project_language, texts) if is_wanted else None

    def messages(self) -> Iterator[str]:
        if (found := self.result()) and found.lacking:
            yield tr(
                "Your own texts that are not given in {language} are shown as they are: {count} ({places}). {remedy}",
                language=found.language,
                count=len(found.lacking),
                places=found.named(found.lacking, _MOST_NAMED),
                remedy=found.remedy,
            )
        if self._not_first:
            yield tr(
                "{places}: the first language of a text is its original, on which decisions rest. If the English is "
                "the original, put it first. If not, give the project its 'language'.",
                places=first_few(self._not_first),
            )
        for own in self._found.values():
            typed = self._entries.get(own.key, Entry()).text(own.language)
            if typed and not is_same(typed, own.text):
                yield tr(
                    "{place}: the text counts as written in {language}, so its translation into that is not used. "
                    "Correct its language on the sheet Translations, or change the text where it stands.",
                    place=own.where,
                    language=own.language,
                )


def _translations_in(entry: Entry) -> dict[str, str]:
    return {code: text.strip() for code, text in entry.fields.items() if is_language_code(code)}


def _places_of(entry: Entry) -> list[str]:
    return list(filter(None, entry.given_for.get(_PLACES, "").split(_JOINT)))


def _facts(own: OwnText, entry: Entry) -> dict[str, str]:
    places = sorted({*_places_of(entry), *(place.id for place in own.places)})
    return {_TEXT: own.text, _PLACES: _JOINT.join(places)}


def _text_keys(record: Record) -> set[str]:
    entries = (entry for section in record.without(TRANSLATIONS).sections.values() for entry in section.values())
    return set(map(text_key, {text for entry in entries for text in entry.fields.values()}))
