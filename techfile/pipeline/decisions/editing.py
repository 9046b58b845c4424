"""Makes one decision at a time, for the page and for other programs.

Each function takes the assessment that the person is looking at, as their decision is given for its facts, and gives
a new record. To make several decisions before assessing again, pass each result on as `record`.
"""

from collections.abc import Collection, Iterable, Mapping

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.language.languages import languages
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.draft import Context, Draft
from techfile.domain.model.decisions.merge import row_ids_used, unused_id
from techfile.domain.model.decisions.placeholders import is_a_name, says_something
from techfile.domain.model.decisions.record import (
    ANSWERS,
    COLUMNS,
    IMPORTS,
    IS_OWN,
    NOTE,
    OWN,
    REVIEW,
    ROWS,
    SCALE_MAPPING,
    SECTIONS,
    STATUS_CHOICES,
    TRANSLATIONS,
    YES,
    Record,
    is_same,
)
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.decisions.written import decided, facts_now
from techfile.domain.model.own_texts import LANGUAGE, PROSE, has_words, text_key
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import LISTS, STAGES, STATUSES, Risk
from techfile.domain.translation import tr

Changes = Mapping[str, str | None]
_ANY_KEY = (ANSWERS, IMPORTS, SCALE_MAPPING)
_LONGEST_TEXT = 32_000  # a workbook's cell holds little more


def decide(assessment: Assessment, section: str, key: str, changes: Changes, record: Record | None = None) -> Record:
    """Sets some fields of one entry. None takes a field back, so that the generated value holds again."""
    editor = _Editor(assessment, record)
    editor.decide(section, key, changes)
    return editor.draft.done()


def decide_all(
    assessment: Assessment, section: str, keys: Iterable[str], changes: Changes, confirm: bool = False
) -> Record:
    """Sets the same fields in several entries. With `confirm`, each also stands for today's facts, changed or not."""
    editor = _Editor(assessment, None)
    for key in keys:
        editor.decide(section, key, changes)
        if confirm:
            editor.confirm(section, key)
    return editor.draft.done()


def accept_rows(
    assessment: Assessment, ids: Iterable[str], by: str, implemented: bool = False, record: Record | None = None
) -> Record:
    status = "implemented" if implemented else "accepted"
    return _judge(assessment, ids, {"status": status, "accepted_by": _name(by)}, record)


def dismiss_rows(
    assessment: Assessment, ids: Iterable[str], by: str, reason: str, record: Record | None = None
) -> Record:
    if not says_something(reason):
        raise TechfileError(tr("A row is dismissed only with a reason. Give one."))
    return _judge(assessment, ids, {"status": "dismissed", "accepted_by": _name(by), "reason": reason}, record)


def add_row(
    assessment: Assessment, cells: Changes, row_id: str = "", record: Record | None = None
) -> tuple[Record, str]:
    """Gives the record and the row's ID, which is `row_id` if that is free."""
    editor, wanted = _Editor(assessment, record), " ".join(row_id.split())
    taken = {*row_ids_used(editor.draft.record), *editor.rows}
    name = wanted if wanted and wanted not in taken else unused_id(wanted or IS_OWN, taken)
    editor.draft.set(ROWS, name, IS_OWN, YES)
    editor.decide(ROWS, name, cells)
    return editor.draft.done(), name


def remove_row(assessment: Assessment, row_id: str, record: Record | None = None) -> Record:
    """Removes an own row, or the decisions on a retired one."""
    editor = _Editor(assessment, record)
    editor.check_key(ROWS, row_id)
    if any(risk.id == row_id and risk.generated for risk in editor.register.rows):
        raise TechfileError(tr("The design raises the row {id}. Dismiss it with a reason instead.", id=quoted(row_id)))
    editor.draft.remove(ROWS, row_id)
    return editor.draft.done()


def add_column(assessment: Assessment, heading: str, record: Record | None = None) -> tuple[Record, str]:
    """Gives the record, and the key of the column with this heading, by which its cells are set."""
    editor, heading = _Editor(assessment, record), " ".join(heading.split())
    if not heading:
        raise TechfileError(tr("A column needs a heading. Give one."))
    editor.draft.set(COLUMNS, f"{OWN}{heading}:0", "heading", heading)
    return editor.draft.done(), f"{OWN}{heading}:0"


def remove_column(assessment: Assessment, key: str, record: Record | None = None) -> Record:
    """Removes an own column, with its cells and their notes."""
    editor = _Editor(assessment, record)
    _check_among(key, editor.register.own_columns)
    if editor.register.imported:
        from techfile.rules.register.imported.stored import own_cells

        if any(key in own_cells(row) for row in editor.register.imported.rows):
            raise TechfileError(tr("This column is that of an imported file, and goes when that file is taken out."))
    editor.draft.remove(COLUMNS, key)
    for row_id in list(editor.draft.record.entries(ROWS)):
        for name in (key, NOTE + key):
            editor.draft.set(ROWS, row_id, name, None)
    return editor.draft.done()


def confirm(assessment: Assessment, section: str, key: str, record: Record | None = None) -> Record:
    """Somebody has looked at what changed, and the decision now stands for today's facts."""
    editor = _Editor(assessment, record)
    editor.check_key(section, key)
    editor.confirm(section, key)
    return editor.draft.done()


def resolve(assessment: Assessment, conflict_id: str, take_other: bool = False, record: Record | None = None) -> Record:
    """Keeps the record's value, or takes the other one."""
    draft = _Editor(assessment, record).draft
    conflict = next((each for each in draft.record.conflicts if each.id == conflict_id), None)
    if conflict is None:
        raise TechfileError(tr("This conflict is settled already."))
    draft.resolve(conflict, take_other)
    return draft.done()


def _name(by: str) -> str:
    if not is_a_name(by):
        raise TechfileError(tr("Only a named person can accept or dismiss a row. Give the name."))
    return by


def _judge(assessment: Assessment, ids: Iterable[str], changes: Changes, record: Record | None) -> Record:
    editor = _Editor(assessment, record)
    for name in ids:
        editor.decide(ROWS, name, changes)
        editor.confirm(ROWS, name)
    return editor.draft.done()


class _Editor:
    def __init__(self, assessment: Assessment, record: Record | None) -> None:
        if assessment.decisions is None or assessment.decisions.path is None or assessment.register is None:
            raise TechfileError(tr("This project has no file for decisions. Add the key 'decisions' to it."))
        self._decisions: Decisions = assessment.decisions
        self.register: Register = assessment.register
        self._own_texts = assessment.own_texts
        self.rows = {risk.id: risk for risk in (*self.register.rows, *self.register.retired)}
        self.draft = Draft(self._decisions.record if record is None else record)

    def _context(self, section: str, key: str) -> Context:
        return self._decisions.contexts.get((section, key), Context())

    def check_key(self, section: str, key: str) -> None:
        sections = {*_ANY_KEY, ROWS, *(name for name, _ in self._decisions.contexts)}
        _check_among(section, sections)
        if not (section in _ANY_KEY or (section, key) in self._decisions.contexts):
            known = [each for name, each in self._decisions.contexts if name == section]
            _check_among(key, [*known, *self.draft.record.entries(section)])

    def decide(self, section: str, key: str, changes: Changes) -> None:
        self.check_key(section, key)
        context = self._context(section, key)
        changes = {name: text and self._original(section, key, name, text) for name, text in changes.items()}
        values = {name: self._value(section, key, name, text, context) for name, text in changes.items()}
        is_confirmed = section == ROWS and REVIEW in values and values[REVIEW] is None
        before = self.draft.record.entry(section, key).fields
        self.draft.decide(section, key, values, context)
        self._note_language(values[name] for name in PROSE.get(section, ()) if name in values)
        is_changed = before != self.draft.record.entry(section, key).fields
        if is_confirmed or (is_changed and not context.notes):
            self.draft.give_for(section, key, facts_now(self.draft.record, section, context))

    def _original(self, section: str, key: str, name: str, text: str) -> str:
        """A translation that comes back as it was shown stands for its original."""
        risk = self.rows.get(key) if section == ROWS else None
        if risk and name in risk.originals and is_same(text, getattr(risk, name)):
            return risk.originals[name]
        found, place = self._own_texts, f"{section}/{key}/{name}"
        for own in found.texts if found else ():
            if found and any(each.id == place for each in own.places) and is_same(text, own.shown(found.language)):
                return text if is_same(text, own.text) else own.text
        return text

    def _note_language(self, texts: Iterable[str | None]) -> None:
        """A new text is taken to be in the language that the person is working in."""
        found = self._own_texts
        if found and found.language != found.project_language:
            known = {*(own.key for own in found.texts), *self.draft.record.entries(TRANSLATIONS)}
            for key in {text_key(text) for text in texts if text and has_words(text)} - known:
                self.draft.set(TRANSLATIONS, key, LANGUAGE, found.language)

    def confirm(self, section: str, key: str) -> None:
        if section == ROWS:
            self.draft.set(ROWS, key, REVIEW, None)
        if facts := facts_now(self.draft.record, section, self._context(section, key)):
            self.draft.give_for(section, key, facts)

    def _value(self, section: str, key: str, name: str, text: str | None, context: Context) -> str | None:
        if section == TRANSLATIONS:
            _check_among(name, [LANGUAGE, *languages()])
        elif section != ROWS:
            _check_among(name, SECTIONS[section] or [name])
        elif name.removeprefix(NOTE) not in self.draft.record.entries(COLUMNS):
            _check_among(name.removeprefix(NOTE), [*self.register.cells(Risk("")), *self.register.own_columns])
        if name in ("given_for", "instead_of"):
            _check_among(name, ())
        if text is None:
            return None
        if len(text) > _LONGEST_TEXT:
            raise TechfileError(tr("A text may have {most:,} characters at most. Shorten it.", most=_LONGEST_TEXT))
        if section == ROWS:
            return self._cell(self.rows.get(key), name, text, context)
        choices = ("yes", "no") if section == ANSWERS else STATUS_CHOICES.get(section) if name == "status" else None
        if (section, name) == (TRANSLATIONS, LANGUAGE):
            choices = tuple(languages())
        if choices and text:
            _check_among(text, choices)
        return decided(text, context.stated.get(name))

    def _cell(self, risk: Risk | None, name: str, text: str, context: Context) -> str | None:
        """A row's cell as it is stored. It is no decision where it is what the rules and the project file give."""
        shown = text
        if name == "status":
            words = {status: self.register.words[f"status.{status}"] for status in STATUSES}
            text = next((status for status, word in words.items() if folded(word) == folded(text)), text)
            _check_among(text, STATUSES)
            shown = words[text]
        elif name == REVIEW:
            lines = (line for line in text.splitlines() if not any(is_same(line, note) for note in context.notes))
            return "\n".join(lines) if text.strip() else None
        elif name in LISTS:
            shown = text = ", ".join(filter(None, map(str.strip, text.split(","))))
        elif text.strip():
            shown = text = self._factor(name, text)
        generated = risk.generated.get(name, "") if risk else ""
        is_default = name == "status" and text == "proposed" and not generated
        return None if is_default or digest(shown) == generated else text

    def _factor(self, key: str, text: str) -> str:
        """If the cell is a factor of a rating, its value as the method spells it."""
        for stage in STAGES:
            for factor, each in self.register.factor_keys(stage).items():
                if each == key:
                    try:
                        return self.register.scale_of(stage).read(factor, text)
                    except BadValueError as error:
                        raise TechfileError(str(error)) from None
        return text


def _check_among(name: str, known: Collection[str]) -> None:
    if name not in known:
        raise TechfileError(tr("{name} is not known here. {hint}", name=quoted(name), hint=nearest(name, known, "")))
