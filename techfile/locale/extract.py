"""Collects the sentences of the Python modules, the page's scripts and the shipped packs in `techfile.pot`.

Run `python -m techfile.locale.extract`. It also brings each language's file in step. The template names
each sentence's files, but no lines and no date, so it changes only when a sentence does. The HTML and Typst templates
hold no words of their own: they get them from Python.
"""

import ast
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

from babel.messages.catalog import Catalog
from babel.messages.pofile import write_po

from techfile.domain.expressions import syntax
from techfile.domain.language import choices, citations
from techfile.domain.yaml_file import read_yaml
from techfile.locale.update import update_catalogues
from techfile.reports.wording.method_text import field_title
from techfile.rules.language.pack_texts import choice_values, citations_in, own_meanings, prose_facts, with_texts
from techfile.rules.loading.pack_files import all_shipped_paths
from techfile.web.catalogue import messages_in, plurals_in

PACKAGE = Path(__file__).parents[1]
TEMPLATE = PACKAGE / "locale" / "techfile.pot"


class InContext(NamedTuple):
    context: str
    text: str


Message = str | InContext | tuple[str, ...]  # a sentence, one with its context, or its singular and plural

# How many of the first arguments are the message.
_PYTHON_CALLS = {"tr": 1, "translatable": 1, "tr_count": 2, "tr_in": 2}
# not translated: it is for translators
_HEADER = r"""# techfile's sentences. Written by `python -m techfile.locale.extract`.
#
# A name in braces is a place for a value. Keep every place, and move it as the language needs.
# In a pack's sentence, [[double brackets]] hold words that are left out where a place in them has no value.
# The name of a sheet or of a pack's table has 31 characters at most: letters, digits, spaces and , . -
# The context "choice" marks the label of a value that people choose, and "citation" a clause or a word of one.
msgid ""
msgstr ""
"Project-Id-Version: techfile\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"

"""


def python_messages(source: str) -> Iterator[Message]:
    """Read from the syntax tree, because before Python 3.12 Babel does not see a call within an f-string."""
    calls = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        if isinstance(call.func, ast.Name) and call.func.id in _PYTHON_CALLS:
            arguments = call.args[: _PYTHON_CALLS[call.func.id]]
            texts = [str(each.value) for each in arguments if isinstance(each, ast.Constant)]
            if len(texts) == len(arguments) and call.func.id == "tr_in":
                yield InContext(*texts)
            elif len(texts) == len(arguments):
                yield texts[0] if len(texts) == 1 else tuple(texts)


def script_messages(source: str) -> list[Message]:
    """Found as the server finds them. Babel does not see a call within the arguments of another."""
    return [*messages_in(source), *plurals_in(source)]


def _pack_messages() -> Iterator[tuple[Path, Message]]:
    packs = {path: read_yaml(path).data for path in all_shipped_paths()}
    prose = prose_facts(packs.values())
    texts: list[str] = []

    def collect(text: str) -> str:
        texts.append(text)
        return text

    for path, data in packs.items():
        texts.clear()
        with_texts(data, collect, prose)
        contexts = own_meanings(data)
        yield from ((path, InContext(contexts[text], text) if text in contexts else text) for text in texts)
        labels = (value.replace("_", " ") for value in choice_values(data) if choices.is_a_word(value))
        yield from ((path, InContext(choices.CONTEXT, label)) for label in labels)
        yield from ((path, label) for label in _own_labels(data))
        if path.parents[1].name == "methods":
            yield path, field_title(path.parent.name)
        described = filter(citations.is_descriptive, citations_in(data))
        yield from ((path, InContext(citations.CONTEXT, citation)) for citation in described)


def _own_labels(pack: dict[str, Any]) -> Iterator[InContext]:
    """The choice values that the pack lists under `own_meanings`."""
    for fact in (pack.get("inputs", {}) | pack.get("facts", {})).values():
        for value in (value for value in fact.get("values", ()) if value in pack.get("own_meanings", ())):
            yield InContext(choices.own_context(fact["values"]), value.replace("_", " "))


def _listed_words() -> Iterator[tuple[Path, Message]]:
    """The words that the code keeps in lists, and looks up one by one."""
    yield from ((Path(citations.__file__), InContext(citations.CONTEXT, word)) for word in citations.WORDS)
    yield from ((Path(syntax.__file__), InContext(syntax.WORD_CONTEXT, word)) for word in syntax.PRINTED_WORDS)


def _messages() -> list[tuple[str, Message]]:
    """Each with the name of its file, in the order of those names on any system."""
    found = [*_pack_messages(), *_listed_words()]
    for pattern, read in (("*.py", python_messages), ("*.js", script_messages)):
        for path in PACKAGE.rglob(pattern):
            found += [(path, message) for message in read(path.read_text(encoding="utf-8"))]
    named = [(path.relative_to(PACKAGE.parent).as_posix(), message) for path, message in found]
    return sorted(named, key=lambda pair: pair[0])


def template() -> str:
    """The text that `techfile.pot` should have."""
    catalogue = Catalog()
    for name, message in _messages():
        context, text = message if isinstance(message, InContext) else (None, message)
        catalogue.add(text, context=context, locations=[(name, 0)])
    for entry in catalogue:
        entry.flags.clear()  # Babel guesses them from each % and brace, and its releases guess differently
    written = BytesIO()
    write_po(written, catalogue, width=0, omit_header=True, include_lineno=False)
    return _HEADER + written.getvalue().decode().rstrip("\n") + "\n"


if __name__ == "__main__":
    TEMPLATE.write_text(template(), encoding="utf-8", newline="\n")
    update_catalogues(TEMPLATE)
