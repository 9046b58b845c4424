"""Works out what of some edits the project file can take, and what must wait as a draft.

All the edits, and the earlier drafts, are tried together. Each problem that the pipeline reports is put down to the
edit at its place, which is held back, and the rest are tried again. So one bad cell of a paste holds up no other, and a
draft goes into the file by itself once another edit has made it right.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from techfile.domain.errors import TechfileError
from techfile.domain.model.own_texts import Versions
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location, YamlFile
from techfile.web.editing.paths import NoSuchPlaceError, has, is_within, value_at, with_value, without
from techfile.web.editing.rewriting import Rewritten, rewritten
from techfile.web.workspace.drafts import Draft, draft_in, relocated
from techfile.web.workspace.outcome import Fault, Outcome, place_words

_NAMING_KEYS = ("id", "method", "file")  # without which an entry is nothing


@dataclass(frozen=True, eq=False)
class Edit:
    path: Location
    value: Any = None
    remove: bool = False
    # What the file is to have if this is held back. Typing '1.6 MPs' passes through '1.6', which must not stay.
    otherwise: "Edit | None" = None
    held_for: str = ""  # an earlier draft's message
    is_fallback: bool = False

    def applied(self, data: Any) -> Any:
        return without(data, self.path) if self.remove else with_value(data, self.path, self.value)


class Saved(NamedTuple):
    written: Rewritten
    outcome: Outcome
    drafts: list[Draft]


@dataclass(frozen=True)
class Saver:
    text: str
    file: YamlFile
    before: Outcome
    assess: Callable[[YamlFile], Outcome]

    def whole(self, edits: Sequence[Edit], drafts: Sequence[Draft]) -> Saved:
        """All of the edits or none, as when an entry is removed or renamed."""
        written, outcome = self._tried(edits)
        if outcome.faults and self.before.assessment:
            lines = [_with_place(fault, written.file.data) for fault in outcome.faults[:3]]
            raise TechfileError("\n".join([tr("Nothing was changed, as the project could then not be read."), *lines]))
        left = [draft for draft in drafts if not any(is_within(draft.path, edit.path) for edit in edits)]
        return Saved(written, outcome, relocated(_renamed(left, edits, written.file.data), written.file.data))

    def each(self, edits: Sequence[Edit], drafts: Sequence[Draft]) -> Saved:
        active = _with_drafts(edits, drafts)
        held: list[tuple[Edit, str]] = []
        while True:
            written, outcome = self._tried(active)
            blamed = self._blamed(active, outcome.faults)
            if not blamed:
                data = written.file.data
                return Saved(written, outcome, [draft_in(data, e.path, e.value, why) for e, why in held])
            remaining = []
            for edit in active:
                going_on, waiting = self._parted(edit, blamed[edit]) if edit in blamed else (edit, [])
                remaining += [going_on] if going_on else []
                held += waiting
            active = remaining

    def _tried(self, edits: Sequence[Edit]) -> tuple[Rewritten, Outcome]:
        data = self.file.data
        for edit in edits:
            try:
                data = edit.applied(data)
            except NoSuchPlaceError:
                if not edit.held_for:
                    message = tr("There is no place for this yet. Finish or remove the entry before it.")
                    raise TechfileError(message, place_words(data, edit.path)) from None
        written = rewritten(self.text, in_order(data, self.file.data), self.file.name)
        return written, self.before if written.text == self.text else self.assess(written.file)

    def _blamed(self, active: Sequence[Edit], faults: Sequence[Fault]) -> dict[Edit, list[Fault]]:
        known = {fault[:2] for fault in self.before.faults}
        blamed: dict[Edit, list[Fault]] = {}
        for fault in (fault for fault in faults if fault[:2] not in known):
            if (place := fault.location) is not None:
                for edit in (e for e in active if is_within(place, e.path) or is_within(e.path, place)):
                    blamed.setdefault(edit, []).append(fault)
        # In a project that was broken already, mending one problem may bring others to light.
        if blamed or not faults or not self.before.assessment:
            return blamed
        elsewhere = Fault(None, _with_place(faults[0], self.file.data))
        if earlier := [edit for edit in active if edit.held_for]:
            return {edit: [Fault(None, edit.held_for)] for edit in earlier}
        return {edit: [elsewhere] for edit in active}

    def _parted(self, edit: Edit, faults: Sequence[Fault]) -> tuple[Edit | None, list[tuple[Edit, str]]]:
        """What of a blamed edit goes on, and what is held back, with the reason."""
        if edit.is_fallback:
            return None, []
        cells = {fault.location[len(edit.path) :] if fault.location else (): fault.message for fault in faults}
        is_new_entry = isinstance(edit.path[-1], int) and not has(self.file.data, edit.path)
        if is_new_entry and "id" in (edit.value or ()) and all(_is_a_cell(edit.value, cell) for cell in cells):
            waiting = [(Edit((*edit.path, *cell), value_at(edit.value, cell)), why) for cell, why in cells.items()]
            value = edit.value
            for cell in cells:
                value = with_value(value, cell, None)  # unknown, where leaving it out could bring in a common value
            return replace(edit, value=value), waiting
        fallback = edit.otherwise and replace(edit.otherwise, is_fallback=True)
        return fallback, [(edit, " ".join(dict.fromkeys(fault.message for fault in faults)))]


def of_the_original(edit: Edit, versions: Mapping[Location, Versions]) -> Edit:
    """A new wording of a text in several languages goes to its original, and leaves its translations in the file."""
    if edit.path not in versions:
        return edit
    edit = replace(edit, otherwise=edit.otherwise and of_the_original(edit.otherwise, versions))
    if edit.remove or not (isinstance(edit.value, str) and edit.value.strip()):
        return edit
    return replace(edit, value={**versions[edit.path], next(iter(versions[edit.path])): edit.value})


def _is_a_cell(entry: Any, cell: Location) -> bool:
    return bool(cell) and cell[0] not in _NAMING_KEYS and isinstance(value_at(entry, cell), str)


def _with_drafts(edits: Sequence[Edit], drafts: Sequence[Draft]) -> list[Edit]:
    """An edit takes the place of the drafts within it, and one within a draft changes that draft."""
    active = [Edit(draft.path, draft.value, held_for=draft.message) for draft in drafts]
    for edit in edits:
        around = next((e for e in active if e.path != edit.path and is_within(edit.path, e.path)), None)
        if around is None or around.remove:
            active = [*(other for other in active if not is_within(other.path, edit.path)), edit]
            continue
        try:
            value = replace(edit, path=edit.path[len(around.path) :]).applied(around.value)
        except NoSuchPlaceError:
            active.append(edit)  # which is then refused, with its place
        else:
            active[active.index(around)] = Edit(around.path, value)
    return active


def _renamed(drafts: Sequence[Draft], edits: Sequence[Edit], data: Any) -> list[Draft]:
    """A draft follows its entry to a new id."""
    entries = [edit.path[:-1] for edit in edits if edit.path[-1] == "id"]
    return [
        draft_in(data, draft.path, draft.value, draft.message)
        if any(is_within(draft.path, entry) for entry in entries)
        else draft
        for draft in drafts
    ]


def in_order(data: dict[str, Any], before: dict[str, Any]) -> dict[str, Any]:
    """A new text goes with those at the head of the file, and a new section at the end."""
    keys = [key for key in data if key in before or not isinstance(data[key], str)]
    head = next((index for index, key in enumerate(keys) if isinstance(data[key], dict | list)), len(keys))
    return {key: data[key] for key in (*keys[:head], *(key for key in data if key not in keys), *keys[head:])}


def _with_place(fault: Fault, data: Any) -> str:
    return f"{place_words(data, fault.location)}: {fault.message}" if fault.location else fault.message
