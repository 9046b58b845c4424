"""Holds one project while it is open on the page: its files as they were last read, their result, and its history."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from techfile.domain.confinement import confined_to, permitted
from techfile.domain.errors import TechfileError
from techfile.domain.files.versions import ABSENT, FileChangedError, version_of
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import Record
from techfile.domain.translation import Catalogue, current_catalogue, tr
from techfile.domain.yaml_file import YamlFile
from techfile.inputs.project.file import OpenedProject
from techfile.inputs.project.own_texts import folded_texts
from techfile.pipeline.decisions import store
from techfile.pipeline.decisions.translations import listing_own_texts
from techfile.reports.files.outputs import Backup
from techfile.web.editing.encoding import EditableText
from techfile.web.editing.rewriting import Rewritten, rewritten
from techfile.web.packs import Packs
from techfile.web.workspace.drafts import Draft, drafts_content, drafts_path, read_drafts, relocated
from techfile.web.workspace.effects import Effect, effects_between
from techfile.web.workspace.history import Contents, History, Step
from techfile.web.workspace.outcome import Fault, Outcome, outcome_of, place_words
from techfile.web.workspace.renaming import with_mentions
from techfile.web.workspace.results import Results, ResultsByLanguage
from techfile.web.workspace.saving import Edit, Saver, in_order, of_the_original
from techfile.web.workspace.stored_files import (
    Stamp,
    content_or_none,
    free_record_name,
    parsed_project,
    replace_files,
    stamps_of,
)

OUTPUTS = "out"  # the folder beside the project, as in `techfile assess PROJECT -o out`


class OpenProject:
    """Use it only within `in_use`."""

    def __init__(self, path: Path, folder: Path, packs: Packs) -> None:
        self.path, self.folder, self.packs = path, folder, packs
        self.workbook = path.parent / OUTPUTS / f"{path.stem}.xlsx"
        self.history = History()
        self.file: YamlFile | None = None  # None while it is not YAML, and so cannot be edited here
        self.drafts: list[Draft] = []
        self._by_language = ResultsByLanguage()
        self._workbook_problems: dict[Catalogue, str] = {}
        self._contents: dict[Path, bytes | None] = {}  # of the project file, its drafts and its record
        self._stamps: dict[Path, Stamp] = {}  # of the other files that it names
        self._workbook_stamp: Stamp = None
        self._day = packs.day
        self._turn = threading.Lock()

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """One request at a time, within the folder, and after a look for changes from outside."""
        with self._turn, confined_to(self.folder):
            is_behind = self._by_language.turn_to_language(lambda: self.revision)
            if self._is_out_of_date():
                self._read_changes_from_outside()
            elif is_behind:
                self._results.before_typing = self.outcome.assessment
                self._read()
            self._take_workbook()
            yield

    @property
    def _results(self) -> Results:
        return self._by_language.current

    @property
    def outcome(self) -> Outcome:
        return self._results.outcome

    @property
    def effects(self) -> list[Effect]:
        return self._results.effects

    @property
    def workbook_problem(self) -> str:
        return self._workbook_problems.get(current_catalogue(), "")

    def why_held_back(self, draft: Draft) -> str:
        """A stored draft's message may be in another language, so the drafts are tried once in each."""
        known = self._results.draft_messages
        if draft.key not in known and self.file:
            known |= {each.key: each.message for each in self.drafts}
            with suppress(TechfileError):
                tried = Saver(self._source().text, self.file, self.outcome, self._assessed).each([], self.drafts)
                known |= {each.key: each.message for each in tried.drafts}
        return known.get(draft.key, draft.message)

    def with_own_texts(self) -> Assessment:
        """The assessment with the user's texts listed, which it has by itself only once two languages are in use."""
        if self.assessment.own_texts or self.file is None:
            return self.assessment
        with listing_own_texts():
            return self._assessed(self._with_record().file).assessment or self.assessment

    @property
    def data(self) -> dict[str, Any]:
        """Of a text in several languages it has the original."""
        return folded_texts(self.file.data)[0] if self.file else {}

    @property
    def _written(self) -> dict[str, Any]:
        return self.file.data if self.file else {}

    @property
    def version(self) -> str:
        """Of what people have said. An edit must name it, and so cannot overwrite what it has not seen."""
        said = (content or b"" for path, content in self._contents.items() if path != drafts_path(self.path))
        return version_of("".join(map(version_of, said)).encode())[:20]

    @property
    def revision(self) -> str:
        """Of all that the page shows."""
        shown = (self.version, self.drafts, sorted(self._stamps.items()), self._workbook_stamp, self._day)
        return version_of(repr(shown).encode())[:20]

    @property
    def assessment(self) -> Assessment:
        if self.outcome.assessment is None:
            raise TechfileError(tr("The project has no result until its errors are mended."))
        return self.outcome.assessment

    def beside(self, name: str) -> Path:
        return OpenedProject(YamlFile(self.path.name, None, {}), self.path.parent).beside(name)

    def check_version(self, version: str) -> None:
        if version != self.version:
            raise FileChangedError(Path(self.path.name))

    def edit(self, edits: Sequence[Edit], typing: str = "", whole: bool = False) -> None:
        """Changes the project file. With `whole` it is all or none, and otherwise a bad value becomes a draft."""
        if self.file is None:
            raise TechfileError(tr("The file is not one that the page can change. Mend it in an editor."))
        source, versions = self._source(), folded_texts(self.file.data)[1]
        edits = [of_the_original(edit, versions) for edit in edits]
        saver = Saver(source.text, self.file, self.outcome, self._assessed)
        if whole:
            saved = saver.whole(with_mentions(edits, self._written), self.drafts)
        else:
            saved = saver.each(edits, self.drafts)
        written = saved.written
        content = self._contents[self.path] if written.text == source.text else source.encoded(written.text)
        self._write({self.path: content, drafts_path(self.path): drafts_content(saved.drafts)}, typing)
        self.file, self.drafts = written.file, saved.drafts
        self._results.draft_messages = {draft.key: draft.message for draft in saved.drafts}
        self._took(saved.outcome)
        if shared := [place_words(self.data, path) for path in written.shared]:
            text = tr("The file shares this value with {places}, so it changed there too.", places=some_of(shared, 3))
            self.effects.insert(0, Effect(text, "warning", ""))

    def decide(self, change: Callable[[Assessment], Record], typing: str = "", on_texts: bool = False) -> None:
        """Changes the record of decisions. A project that has none gets one. `on_texts` is for translations."""
        assessment, named = self.assessment, self._with_record()
        if on_texts and not assessment.own_texts:
            assessment = self.with_own_texts()
        elif named.file.data != self._written:
            assessment = self._assessed(named.file).assessment or assessment
        before = (
            self._results.before_typing.decisions
            if self._results.before_typing and self.history.continues(typing)
            else None
        )
        if before and assessment.decisions:
            # The record remembers each value that is replaced, and a half-typed word is not one to remember.
            record = replace(assessment.decisions.record, sections=before.record.sections)
            assessment = replace(assessment, decisions=replace(assessment.decisions, record=record))
        self._save_record(named, change(assessment), typing)

    def undo(self) -> None:
        if self.history.done:
            self._restore(self.history.done[-1].after, self.history.done[-1].before)
            self.history.undone.append(self.history.done.pop())

    def redo(self) -> None:
        if self.history.undone:
            self._restore(self.history.undone[-1].before, self.history.undone[-1].after)
            self.history.done.append(self.history.undone.pop())

    def _restore(self, now: Contents, wanted: Contents) -> None:
        replace_files(now, wanted)
        self._results.before_typing = self.outcome.assessment
        self._read()

    def _with_record(self) -> Rewritten:
        """The project file as it is once it names a record."""
        data = self._written
        name = data.get("decisions") or free_record_name(self.path)
        return rewritten(self._source().text, in_order(data | {"decisions": name}, data), self.path.name)

    def _save_record(self, named: Rewritten, record: Record, typing: str) -> None:
        path = self.beside(named.file.data["decisions"])
        known = self._contents.get(path)
        if output := store.record_output(path, record, ABSENT if known is None else version_of(known)):
            assert isinstance(output.content, bytes)
            project = {} if named.file.data == self._written else {self.path: self._source().encoded(named.text)}
            self._write({path: output.content, **project}, typing, {path: output.backup})
            self._read()

    def _write(self, contents: Contents, typing: str, backups: Mapping[Path, Backup] | None = None) -> None:
        after = {path: content for path, content in contents.items() if content != self._contents.get(path)}
        before = {path: self._contents.get(path) for path in after}
        if after:
            replace_files(before, after, backups)
        if not self.history.continues(typing):
            self._results.before_typing = self.outcome.assessment
        if after:
            self.history.add(Step(before, after, typing))
        self._contents |= after

    def _source(self) -> EditableText:
        return EditableText.of(self._contents[self.path] or b"")

    def _assessed(self, file: YamlFile, workbook: Path | None = None) -> Outcome:
        with self._results.reusable.in_use():
            return outcome_of(file, self.path, self.folder, self.packs, workbook)

    def _is_out_of_date(self) -> bool:
        if not self._contents or self._day != self.packs.day or stamps_of(self._stamps) != self._stamps:
            return True
        try:
            return any(content_or_none(path) != content for path, content in self._contents.items())
        except TechfileError:
            return True

    def _read_changes_from_outside(self) -> None:
        version, is_first = self.version, not self._contents
        self._results.before_typing = self.outcome.assessment
        self._read()
        if self.version != version and not is_first:
            self.history.clear()  # to undo would now be to overwrite somebody's work
            self.effects.insert(0, Effect(tr("The project was changed outside the page, and read again."), "fair", ""))

    def _read(self) -> None:
        self._contents, self._day = {self.path: None}, self.packs.day
        self._stamps = stamps_of(self._stamps)
        try:
            self._contents = {path: content_or_none(path) for path in (self.path, drafts_path(self.path))}
            self.file = parsed_project(self._contents[self.path], self.path.name)
        except TechfileError as error:
            self.file, self.drafts = None, []
            self._took(Outcome(None, [Fault(None, str(error))]))
            return
        self.drafts = relocated(read_drafts(self._contents[drafts_path(self.path)]), self.data)
        self._track_record()
        self._took(self._assessed(self.file))

    def _track_record(self) -> None:
        own = {path: self._contents[path] for path in (self.path, drafts_path(self.path))}
        with suppress(TechfileError):  # the assessment reports it
            if isinstance(name := self.data.get("decisions"), str):
                path = self.beside(name)
                own[path] = self._contents[path] if path in self._contents else content_or_none(path)
        self._contents = own

    def _took(self, outcome: Outcome) -> None:
        """A file's stamp from before the run is kept, so that a save during the run is noticed at the next look."""
        if self.file:
            self._track_record()
        others = outcome.files - self._contents.keys()
        self._stamps = stamps_of(others) | {path: stamp for path, stamp in self._stamps.items() if path in others}
        self._results.outcome, before = outcome, self._results.before_typing
        self._results.effects = effects_between(before, outcome.assessment) if before and outcome.assessment else []

    def _take_workbook(self) -> None:
        """Brings what was saved in Excel into the record. That knows what it has taken, so nothing comes twice."""
        stamp = stamps_of([self.workbook])[self.workbook]
        is_to_be_worded = bool(self._workbook_problems) and not self.workbook_problem
        if (stamp == self._workbook_stamp and not is_to_be_worded) or not (self.file and self.outcome.assessment):
            return
        others = self._workbook_problems if stamp == self._workbook_stamp else {}
        self._workbook_stamp = stamp
        try:
            named = self._with_record()
            merged = self._assessed(named.file, permitted(self.workbook)) if stamp else Outcome(None)
            decisions = merged.assessment.decisions if merged.assessment else None
            problem = " ".join(fault.message for fault in merged.faults)
            if decisions and decisions.changed:
                self._save_record(named, decisions.record, "")
                text = tr("The edits in {file} were taken in.", file=self.workbook.name)
                self.effects.insert(0, Effect(text, "good", "risks"))
        except TechfileError as error:
            problem = str(error)
        self._workbook_problems = others | {current_catalogue(): problem} if problem else {}
