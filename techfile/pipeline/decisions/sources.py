"""Brings together the places that hold a project's decisions: its file of decisions, and the workbook."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from techfile.domain.confinement import permitted
from techfile.domain.errors import TechfileError, quoted
from techfile.domain.files.versions import ABSENT
from techfile.domain.language.phrases import first_few
from techfile.domain.model.decisions.draft import Draft
from techfile.domain.model.decisions.merge import Merged, merge_records
from techfile.domain.model.decisions.record import ANSWERS, Record, value_digest
from techfile.domain.model.decisions.written import add_typed
from techfile.domain.model.project import Project
from techfile.domain.model.register.edited_workbook import EditedWorkbook
from techfile.domain.model.register.own_work import kept_path
from techfile.domain.translation import tr
from techfile.inputs.project.file import ShapedProject

_ID = ("project", "decisions_of", "id")  # where the record keeps its earlier ids, as if they were a field's values


class Sources:
    """`record` takes the place of the file's. For a `workbook` that does not exist, its kept copy is read, if any."""

    def __init__(self, shaped: ShapedProject, project: Project, workbook: Path | None, record: Record | None) -> None:
        self.path = _path(shaped)
        self.stored, self.version = record or Record(), ABSENT
        self._project, self._project_file = project.id, Path(shaped.file.name).name
        if self.path is not None and record is None:
            from techfile.pipeline.decisions.store import read_record

            self.stored, _, self.version = read_record(self.path)
            _check_owner(self.stored, self.path, shaped, project)
        elif self.path is not None:
            from techfile.pipeline.decisions.store import version_holding

            self.version = version_holding(self.path, self.stored)
        kept = kept_path(self.path) if self.path and workbook and not workbook.exists() else None
        self._is_restored = kept is not None and permitted(kept).exists()
        workbook = kept if self._is_restored else workbook
        self.workbook = self._read(workbook) if workbook and workbook.exists() else None
        # The rows need the rules to have run. All else is known before.
        self.early = self.merged(lambda _: None).record

    def _read(self, path: Path) -> EditedWorkbook:
        from techfile.inputs.edited_workbook import read_edited_workbook

        saved = read_edited_workbook(path)
        was_ours = saved.project == self.stored.project or value_digest(saved.project) in self.stored.replaced(*_ID)
        if saved.project != self._project and not was_ours:
            message = tr(
                "This is the register of another project, {id}, and is left as it was. Choose another place. "
                "If you only renamed the project, give it the old name as its 'id'.",
                id=quoted(saved.project),
            )
            raise TechfileError(message, str(path))
        return saved

    @property
    def _is_blank(self) -> bool:
        """Whether there is no record at all. One from which all was taken back still names its project."""
        return not self.stored.sections and (self.version == ABSENT or not self.stored.project)

    def answers(self) -> dict[str, str]:
        """The yes or no to each question that has one."""
        return {key: text for key, text in self.early.values(ANSWERS, "answer").items() if text in ("yes", "no")}

    def merged(self, add_rows: Callable[[Draft], None]) -> Merged:
        """The record with the workbook's edits. `add_rows` adds those on the register's sheets."""
        if self.workbook is None:
            return Merged(self.stored, [], [], {})
        written = self.workbook.decisions
        draft = Draft(written.record)
        add_rows(draft)
        add_typed(draft, written)
        if not self._is_blank:
            base = written.record if written.is_a_copy else Record()
            return merge_records(base, draft.done(), self.stored, self.workbook.name)
        # There is no file, or not any more. Then all that the workbook holds is the record.
        draft.apply_choices()
        return Merged(draft.done(), [], [], {})

    def named(self, record: Record) -> Record:
        """The record with its project's names. It remembers an earlier id, which a workbook may still have."""
        if self.stored.project not in ("", self._project):
            draft = Draft(record)
            draft.remember(*_ID, self.stored.project)
            record = draft.done()
        return replace(record, project=self._project, project_file=self._project_file)

    def is_other_than_stored(self, record: Record) -> bool:
        """Whether the file is to be written. It also follows a new name of its project."""
        is_renamed = self.stored.project not in ("", self._project)
        return self.path is not None and (is_renamed or record.as_data() != self.stored.as_data())

    def messages(self, merged: Merged) -> Iterator[str]:
        answers = merged.record.values(ANSWERS, "answer")
        if unclear := [f"{key} ({quoted(text)})" for key, text in answers.items() if text not in ("yes", "no", "")]:
            yield tr("These answers are neither yes nor no, so they do not count: {ids}", ids=first_few(unclear))
        if self.workbook is None or self.path is None:
            return
        if self._is_restored and self.workbook.own_work and self.workbook.own_work.is_any:
            yield tr("Your own sheets, formulas and formatting are taken from {file}.", file=self.workbook.name)
        names = {"workbook": self.workbook.name, "file": self.path.name}
        if self._is_blank and self.workbook.decisions.is_a_copy and self.workbook.decisions.record.sections:
            yield tr("{file} is gone or empty, so the decisions are taken from {workbook}.", **names)
        if merged.outdated:
            yield tr(
                "{workbook} has edits that were taken before and have been changed since. The newer decisions hold: "
                "{ids}.",
                ids=first_few(merged.outdated),
                **names,
            )
        if merged.unknown:
            yield tr(
                "{file} no longer has decisions that {workbook} was written with, so they are only in that workbook "
                "or its backup: {ids}.",
                ids=first_few(merged.unknown),
                **names,
            )


def _path(shaped: ShapedProject) -> Path | None:
    name = shaped.written.decisions
    if name is None or shaped.folder is None:
        return None
    if Path(name).suffix.lower() not in (".yaml", ".yml"):
        message = tr("'decisions' names a YAML file beside the project, like 'decisions: drill.decisions.yaml'.")
        raise shaped.file.error(("decisions",), message)
    path = shaped.beside(name)
    if path.name.casefold() == Path(shaped.file.name).name.casefold() and path.parent == shaped.folder:
        raise shaped.file.error(("decisions",), tr("The decisions need a file of their own. Name another."))
    return path


def _check_owner(record: Record, path: Path, shaped: ShapedProject, project: Project) -> None:
    """A copy of a project file that became another product must not take the first one's decisions for its own."""
    owner = Path(record.project_file.replace("\\", "/")).name
    if record.project in ("", project.id) or owner.casefold() in ("", Path(shaped.file.name).name.casefold()):
        return
    if shaped.folder is not None and any(owner == each.name for each in shaped.folder.iterdir()):
        message = tr(
            "These are the decisions of another project, {id} in {file}. Name another file under 'decisions'. "
            "If it is the same product, give both project files the same 'id'.",
            id=quoted(record.project),
            file=owner,
        )
        raise TechfileError(message, str(path))
