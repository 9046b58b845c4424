"""Writes the sheet on which users translate their own texts."""

from techfile.domain.language.languages import languages
from techfile.domain.model.decisions.record import TRANSLATIONS, Record
from techfile.domain.model.own_texts import LANGUAGE, OwnText, OwnTexts, State
from techfile.domain.model.register.rating import Tone
from techfile.domain.translation import tr
from techfile.reports.wording.tones import Toned
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_TONES: dict[State, Tone] = {"given": "good", "missing": "warning", "outdated": "warning", "optional": "fair"}


def add_translations(book: Book, own: OwnTexts, record: Record) -> None:
    """The column of the run's language stands next to the texts."""
    texts, codes = own.texts, sorted(languages(), key=lambda code: code != own.language)
    keys = [text.key for text in texts]

    def translation(code: str) -> FormColumn:
        cells = [record.entry(TRANSLATIONS, t.key).fields.get(code, t.translations.get(code, "")) for t in texts]
        hint = tr("Your translation into {language}. If the text is to stay as it is, copy it here.", language=code)
        width = 45 if code == own.language else 25
        return FormColumn(code, SheetColumn(code, cells, width, narrowest=width, hint=hint))

    hint = tr("The language that the text is written in. Correct it if it is another.")
    written_in = SheetColumn(tr("Written in"), [text.language for text in texts], 13, narrowest=13, hint=hint)
    states = [Toned(own.state_words(text), _TONES[text.state(own.language)]) for text in texts]
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(tr("Where it stands"), [text.where for text in texts], 28),
        SheetColumn(tr("Your text"), [text.text for text in texts], 45),
        translation(codes[0]),
        SheetColumn(tr("Standing"), states, 16),
        FormColumn(LANGUAGE, written_in, {code: code for code in languages()}),
        *map(translation, codes[1:]),
        SheetColumn(tr("Note"), list(map(_note, texts)), 45),
        SheetColumn(tr("ID"), keys, 13),
    ]
    add_form(book, tr(sheet_names.TRANSLATIONS), TRANSLATIONS, tr("ID"), keys, columns)


def _note(text: OwnText) -> str:
    return "\n".join(text.on_outdated(code) for code in text.outdated if code != text.language)
