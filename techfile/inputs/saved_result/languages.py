"""Makes two results comparable whose words differ by language, or by a translation that was added or corrected."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from techfile.domain.model.changes import Entry, Field
from techfile.domain.model.register.checksums import digest
from techfile.inputs.saved_result.reader import SavedResult


def in_any_language(
    entries: list[Entry], result: SavedResult, other: SavedResult, worded: Collection[str]
) -> list[Entry]:
    """`entries` are those of `result`. The facts that are `worded` by a pack are compared only within one language."""
    wording = _Wording(result, other, worded if result.language != other.language else ())
    return [replace(entry, fields=list(wording.fields(entry))) for entry in entries] if wording.matters else entries


class _Wording:
    def __init__(self, result: SavedResult, other: SavedResult, worded: Collection[str]) -> None:
        self._worded, self._is_one_language = worded, result.language == other.language
        self._originals = {each.shown: each.text for each in result.own_texts}
        self._english, self._their_english = _english_digests(result), _english_digests(other)
        self._own_titles = {place.id for each in (*result.own_texts, *other.own_texts) for place in each.places}
        self.matters = bool(result.own_texts or other.own_texts or {result.language, other.language} != {"en"})
        self._parts = {*self._originals, *self._originals.values(), *(each.text for each in other.own_texts)}

    def fields(self, entry: Entry) -> Iterator[Field]:
        for each in entry.fields:
            if entry.kind == "risk" and isinstance(each.value, str):
                yield each._replace(compared=self._of_a_row(entry.key[0], each.name, each.value))
            elif self._is_comparable(entry, each):
                yield self._as_original(each) if isinstance(each.value, str) else self._without_words(each)

    def _is_comparable(self, entry: Entry, each: Field) -> bool:
        if self._is_one_language:
            return True
        if entry.kind == "declaration":  # the inputs that fill its lines are compared
            return each.name == "reservations"
        if (entry.kind, each.name) == ("calculation", "title"):
            return f"calcs/{entry.key[0]}/title" in self._own_titles
        return each.section == "input" or each.name not in self._worded

    def _as_original(self, each: Field) -> Field:
        text = self._originals.get(each.value, each.value)
        if text == each.value:
            return each
        return each._replace(compared=text.split() if isinstance(each.compared, list) else text)

    def _without_words(self, each: Field) -> Field:
        """A table of results may have sentences among its cells."""
        rows = each.value if isinstance(each.value, list) else []
        if self._is_one_language or each.section != "result" or not (rows and isinstance(rows[0], dict)):
            return each
        return each._replace(compared=[[cell for cell in row.values() if not isinstance(cell, str)] for row in rows])

    def _of_a_row(self, row: str, key: str, text: str) -> str:
        """A digest of techfile's English, or of the user's original. Of any other words only that they are there."""
        ours, theirs = self._english.get(row, {}), self._their_english.get(row, {})
        if key == "part":  # a row's ID names its part, whose name may be ours
            is_known = self._is_one_language or text in self._parts
        else:
            is_known = "" not in (ours.get(key), theirs.get(key))
            is_known = is_known and (self._is_one_language or key not in ("question", "review"))
        return (ours.get(key) or digest(self._originals.get(text, text))) if is_known else "?"


def _english_digests(result: SavedResult) -> dict[str, Mapping[str, str]]:
    return {risk.id: risk.english_digests for risk in result.risks if risk.english_digests}
