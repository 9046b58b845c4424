"""The keys, values and ids of a project file's entries."""

from collections.abc import Collection, Mapping
from typing import Any

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.yaml_file import Location, YamlFile
from techfile.domain.yaml_validation import Problems


class EntryReader:
    """Reads on past a mistake, so that all of them are reported at once."""

    def __init__(self, file: YamlFile) -> None:
        self._file = file
        self.problems = Problems()

    def problem(self, location: Location, message: str) -> None:
        self.problems.append(self._file.error(location, message))

    def values(
        self, written: Mapping[str, Any], location: Location, facts: Mapping[str, Fact], others: Collection[str] = ()
    ) -> dict[str, Value]:
        values = {}
        for key, text in written.items():
            if key not in facts and key not in others:
                self.problem(
                    (*location, key), f"{quoted(key)} is not a known key here. {nearest(key, [*others, *facts])}"
                )
            elif key in others and text is not None and not isinstance(text, str):
                self.problem((*location, key), f"'{key}' must be one text.")
            elif key in facts and text is not None:
                try:
                    values[key] = read_value(text, facts[key])
                except BadValueError as error:
                    self.problem((*location, key), f"{key}: {error}")
        return values

    def ids(self, entries: list[dict[str, Any]], location: Location, telling: Collection[str] = ()) -> list[str]:
        """Entries may share an id where a key among `telling` tells them apart."""
        ids = [str(entry.get("id") or "").strip() for entry in entries]
        seen = set()
        for index, (name, entry) in enumerate(zip(ids, entries, strict=True)):
            key = (name, *(str(entry.get(other)) for other in telling))
            if not name:
                self.problem((*location, index), "'id' is missing. Give each entry a short name of its own.")
            elif key in seen:
                self.problem((*location, index, "id"), f"The id {quoted(name)} is already in use. Choose another.")
            seen.add(key)
        return ids
