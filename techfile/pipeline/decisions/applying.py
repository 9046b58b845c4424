"""Applies a project's decisions to one run: first to its register, and at the end to all the rest."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import first_few
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.draft import Context, Draft
from techfile.domain.model.decisions.record import (
    CHECKS,
    COLUMNS,
    CONFLICTS,
    DOCUMENTS,
    ORIGINS,
    REQUIREMENTS,
    ROLES,
    ROWS,
    SIGN_OFF,
    Address,
    Entry,
    Record,
    is_same,
    own_heading,
    short_digest,
)
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.decisions.written import facts_now
from techfile.domain.model.project import Project
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.domain.translation import tr
from techfile.pipeline.decisions import papers
from techfile.pipeline.decisions.checks import find_checks, with_closed_checks
from techfile.pipeline.decisions.shown_texts import shown_record
from techfile.pipeline.decisions.sources import Sources
from techfile.pipeline.decisions.translations import Translations
from techfile.pipeline.fingerprint import inputs_digest
from techfile.rules.register.decided_rows import MEASURES, DecidedRows, row_context, settle_rows
from techfile.rules.register.edits import Row

_NOT_THE_DESIGN = ("decisions", "language", "dossier")  # keys of a project file


class Decider:
    """`project` is as its file has it, and `data` is that file's content."""

    def __init__(self, sources: Sources, project: Project, data: Mapping[str, object], day: str) -> None:
        self._sources, self._project, self._data, self._day = sources, project, data, day
        self.record = sources.early
        self._generated: Register | None = None
        self._row_contexts: Mapping[str, Context] = {}

    def edited(self, generated: Register) -> tuple[Register, list[str]]:
        """The generated register with the decisions on its rows, and messages on what happened."""
        self._generated, workbook = generated, self._sources.workbook
        if self._sources.path is None and workbook is None and not self.record.sections:
            return generated, []
        from techfile.rules.register.typed_rows import TypedRows

        contexts, typed = self._generated_contexts(generated), []

        def add_rows(draft: Draft) -> None:
            if workbook is not None:
                typed.append(TypedRows(draft, workbook, generated, contexts))

        merged = self._sources.merged(add_rows)
        self.record = merged.record
        if self._sources.path is None and workbook is not None:
            from techfile.rules.register.merge import merge

            register, messages = merge(generated, workbook, self._day)
            return register, [*messages, *self._sources.messages(merged)]
        saved = [(merged.renamed.get(name, name), row, gone) for each in typed for name, row, gone in each.rows]
        register, messages = self._from_record(generated, contexts, saved)
        for each in typed:
            if named := [merged.renamed.get(name, name) for name in each.named]:
                messages.append(generated.words["merged.named"].format(count=len(named), ids=first_few(named)))
            if removed := [name for name in each.removed if name not in self.record.entries(ROWS)]:
                messages.append(tr("Rows that you deleted, with their decisions: {ids}", ids=first_few(removed)))
            if gone := [quoted(own_heading(key)) for key in each.removed_columns if key not in register.own_columns]:
                messages.append(tr("Columns that you deleted, with their cells: {columns}", columns=first_few(gone)))
        return register, [*messages, *self._sources.messages(merged)]

    def _generated_contexts(self, generated: Register) -> dict[str, Context]:
        stated = {**self._project.risk.changes, **{own.id: own for own in self._project.risk.own}}
        return {risk.id: row_context(generated, risk, stated.get(risk.id)) for risk in generated.rows}

    def _from_record(
        self, generated: Register, contexts: Mapping[str, Context], saved: list[tuple[str, Row, bool]]
    ) -> tuple[Register, list[str]]:
        from techfile.rules.register.kept_cells import with_kept_cells, workbook_news

        draft, workbook = Draft(self.record), self._sources.workbook
        settle_rows(draft, generated, contexts)
        _add_project_conflicts(draft, {(ROWS, name): context for name, context in contexts.items()})
        self.record = draft.done()
        decided = DecidedRows(generated, self.record, contexts, self._day)
        self._row_contexts = decided.contexts
        register = with_kept_cells(decided.register, self.record, workbook, saved)
        messages = list(_on_rows(decided, self.record))
        if workbook is not None:
            messages += workbook_news(register, workbook, {name: row for name, row, _ in saved})
        return register, messages

    def finished(self, assessment: Assessment, texts: Translations) -> Assessment:
        """The assessment with its closed checks, documents, requirements, signatures and own texts."""
        assert assessment.register is not None
        register, draft = assessment.register, Draft(self.record)
        found = cache(lambda: list(find_checks(assessment, shown_record(self.record, texts))))
        contexts = cache(lambda: self._contexts(assessment, register, {f.check.key: f.facts for f in found()}))
        decided, signed = assessment, []
        if self.record.without(ROWS, COLUMNS).sections:
            has_a_file = self._sources.path is not None
            settled = {
                at: each for at, each in contexts().items() if at[0] != ROWS and (has_a_file or at[0] != ORIGINS)
            }
            _give_for_today(draft, settled)
            _add_project_conflicts(draft, settled)
            self.record = draft.done()
            with_papers = _with_papers(assessment, register, shown_record(self.record, texts, settled), settled)
            decided = with_closed_checks(with_papers, [each.check for each in found()])
            signed = list(papers.sign_offs(self.record, settled))
        of_texts = texts.contexts(self.record)
        self.record = _with_conflicts(texts.noted(self.record), of_texts)
        sources = self._sources
        decisions = Decisions(
            record=sources.named(self.record),
            shown=shown_record(self.record, texts),
            path=sources.path,
            version=sources.version,
            changed=sources.is_other_than_stored(self.record),
            sign_offs=signed,
            find_checks=lambda: [each.check for each in found()],
            find_contexts=lambda: contexts() | of_texts,
        )
        messages = [*decided.messages, *texts.messages()]
        return replace(decided, decisions=decisions, own_texts=texts.result(), messages=messages)

    def _contexts(
        self, assessment: Assessment, register: Register, checks: Mapping[str, Mapping[str, str]]
    ) -> dict[Address, Context]:
        generated = self._generated or register
        design = Context({"design": self._design_digest(assessment, generated)})
        return {
            **{(ROWS, name): context for name, context in self._row_contexts.items()},
            **papers.paper_contexts(self._project, assessment.documents, register),
            **papers.requirement_contexts(self._project, generated, assessment),
            **{(CHECKS, key): Context(facts) for key, facts in checks.items()},
            **{(SIGN_OFF, role): design for role in ROLES},
        }

    def _design_digest(self, assessment: Assessment, generated: Register) -> str:
        """Of the project's files and of what the rules make of them, whatever the language and the day."""
        rows = {
            name: {key: text for key, text in context.facts.items() if key != MEASURES}
            for name, context in self._generated_contexts(generated).items()
        }
        results = [[table.statuses for table in assessment.tables], [calc.status for calc in assessment.calcs]]
        data = {key: value for key, value in self._data.items() if key not in _NOT_THE_DESIGN}
        documents = sorted(document.id for document in assessment.documents)
        return short_digest([data, inputs_digest(self._project.files), rows, results, documents])


def _with_papers(
    assessment: Assessment, register: Register, record: Record, contexts: Mapping[Address, Context]
) -> Assessment:
    def of(section: str, key: str) -> tuple[Entry, Context]:
        return record.entry(section, key), contexts[section, key]

    documents = [papers.decided_document(each, *of(DOCUMENTS, each.id)) for each in assessment.documents]
    duties = [papers.decided_duty(duty, *of(REQUIREMENTS, duty.id)) for duty in register.duties]
    return replace(assessment, documents=documents, register=replace(register, duties=duties))


def _with_conflicts(record: Record, contexts: Mapping[Address, Context]) -> Record:
    if not contexts:
        return record
    draft = Draft(record)
    _add_project_conflicts(draft, contexts)
    return draft.done()


def _on_rows(decided: DecidedRows, record: Record) -> Iterator[str]:
    if decided.reopened:
        yield tr(
            "Rows that are open again, as what they were decided for has changed: {count} ({ids})",
            count=len(decided.reopened),
            ids=first_few(decided.reopened),
        )
    cells = decided.register.cells(Risk(""))
    rated = [name for name, e in record.entries(ROWS).items() if any(_is_other_rating(key, cells) for key in e.fields)]
    if rated:
        yield tr("Ratings by another method are kept with the decisions, and do not count: {ids}", ids=first_few(rated))


def _is_other_rating(key: str, cells: Mapping[str, str]) -> bool:
    return key.startswith(("initial.", "residual.", "plr.")) and key not in cells


def _give_for_today(draft: Draft, contexts: Mapping[Address, Context]) -> None:
    """A decision that was typed into the file has no facts yet, and is taken to be for today's."""
    for (section, key), context in contexts.items():
        entry = draft.record.entry(section, key)
        if entry.fields and context.facts and not entry.given_for:
            draft.give_for(section, key, facts_now(draft.record, section, context))


def _add_project_conflicts(draft: Draft, contexts: Mapping[Address, Context]) -> None:
    """The project file is an editor too. Where it has come to say otherwise than a decision, both are shown."""
    for conflict in draft.record.conflicts:
        if not conflict.origin and (conflict.section, conflict.key) in contexts:
            draft.put(CONFLICTS, conflict.id, Entry())
    for (section, key), context in contexts.items():
        entry = draft.record.entry(section, key)
        for name, stated in context.stated.items():
            is_known = is_same(stated, entry.fields.get(name)) or is_same(stated, entry.instead_of.get(name))
            if name in entry.fields and not is_known:
                draft.add_conflict(section, key, name, stated, "")
