"""Gives the user's own texts, each with how it stands in one language."""

from techfile.domain.language.languages import current_language, known_language
from techfile.domain.model.own_texts import OwnText
from techfile.domain.translation import tr
from techfile.web.views.decided import Shown
from techfile.web.workspace.project import OpenProject


def translations(project: OpenProject, about: list[str]) -> Shown:
    """`about` is the language. What reaches the instructions or a declaration comes first."""
    own = project.with_own_texts().own_texts
    language = known_language(next(iter(about), "")) or current_language()
    texts = sorted(own.texts if own else (), key=lambda text: not text.is_for_readers)
    return {"entries": [_entry(text, language) for text in texts]}


def _entry(text: OwnText, language: str) -> Shown:
    state = text.state(language)
    standings = {
        "given": (tr("original") if text.language == language else tr("translated"), "good"),
        "missing": (tr("to translate"), "warning"),
        "outdated": (tr("outdated"), "bad"),
        "optional": (tr("may stay as it is"), "fair"),
    }
    return {
        "key": text.key,
        "title": text.text,
        "where": text.where,
        "language": text.language,
        "translation": text.translations.get(language, ""),
        "state": "open" if state in ("missing", "outdated") else "closed",
        "standing": standings[state],
        "outdated": text.on_outdated(language) if state == "outdated" else "",
        "is_for_readers": text.is_for_readers,
    }
