"""In a pseudo-language, all that the server gives the page to show as a label or a sentence is translated."""

import re
import shutil
from typing import get_args

from techfile.domain.language.choices import is_a_word
from techfile.domain.model.register.rating import Tone
from techfile.domain.yaml_file import read_yaml
from techfile.web import language
from techfile.web.packs import Packs
from tests.conftest import EXAMPLES
from tests.locale.pseudo import MARK, catalogue, strings_in
from tests.web.workspace.conftest import Workspace

PROJECT = "hot-tapping-drill.yaml"
SHOWN = {"label", "title", "heading", "help", "default", "message", "why", "levels", "found", "law", "verdict"}
VIEWS = [
    *(["product"], ["parts", "0"], ["items", "ped", "0"], ["calcs", "0"], ["checks"], ["requirements"], ["standards"]),
    *(["risks", tab] for tab in ("rows", "questions", "origins", "maps")),
    *(["risks", "row", "body/seal-leak"], ["documents"], ["translations", "de"], ["sign-off"]),
]
# A step lays these keys out by itself, and does not show their labels.
LAID_OUT = {"Product", "Limits", "Parts", "Pressure equipment", "Lifts", "Items", "Common", "Lists", "Risk"}
LAID_OUT |= {"Documents", "Calcs", "Inputs", "Claimed", "Sweep", "Tabulate"}
NAMES_OF_LANGUAGES = {each["label"] for each in language.language_choices()}


def shown_in(reply):
    """A text with its tone counts by its first member."""
    for keys, text in strings_in(reply):
        if keys[-1] in SHOWN and keys[0] not in ("data", "decided") and text not in get_args(Tone):
            yield text
    for row in reply.get("view", {}).get("rows", ()):
        yield from (row[key][0] for key in ("standing", "initial") if isinstance(row, dict) and key in row)


def test_no_english_escapes_to_the_page(tmp_path, monkeypatch):
    shutil.copy(EXAMPLES / PROJECT, tmp_path)
    monkeypatch.setattr(language, "catalogue_of", lambda code: catalogue())
    tab = Workspace(tmp_path, Packs("2026-12-21"), PROJECT)
    tab.client.headers[language.HEADER] = "de"
    methods = [{"label": each["subject"], "title": each["title"]} for each in tab.client.get("/api/methods").json()]
    replies = [tab.get("form").json(), tab.get("outputs").json(), {"methods": methods}]
    replies += [tab.state(view=view, about=about) for view, *about in VIEWS]
    shown = {text for reply in replies for text in shown_in(reply)}
    own = {text.strip() for _, text in strings_in(read_yaml(tmp_path / PROJECT).data)} | NAMES_OF_LANGUAGES
    assert len(shown) > 1000
    left = {text for text in shown - own - LAID_OUT if MARK not in text and is_a_word(re.sub(r"[\d.]+ \S+$", "", text))}
    assert not left, " | ".join(sorted(left))
