"""Brings each language's file in step with the template, and loses no translation.

A sentence that is new gets an empty entry. The translation of one that is gone stays at the file's end, marked `#~`,
where a translator can copy from it. It comes back by itself if the sentence does.
"""

from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog, Message
from babel.messages.pofile import read_po, write_po

Key = tuple[str | None, tuple[str, ...]]


def read_catalogue(path: Path) -> Catalog:
    with path.open("rb") as stream:
        return read_po(stream, abort_invalid=True)


def forms_of(text: str | tuple[str, ...] | list[str] | None) -> tuple[str, ...]:
    """The one text of a sentence, or all of a plural's."""
    return (text,) if isinstance(text, str) else tuple(text or ())


def entries(catalogue: Catalog) -> dict[Key, Message]:
    """By context and English, without the file's header."""
    return {_key(entry): entry for entry in catalogue if entry.id}


def _key(entry: Message) -> Key:
    return entry.context, forms_of(entry.id)


def update_catalogues(template: Path) -> None:
    wanted = entries(read_catalogue(template))
    for path in sorted(template.parent.glob("*.po")):
        temporary = path.with_suffix(".new")
        temporary.write_text(_updated(path, wanted), encoding="utf-8", newline="\n")
        temporary.replace(path)


def _updated(path: Path, wanted: dict[Key, Message]) -> str:
    old = read_catalogue(path)
    unused = {_key(entry): entry for entry in old.obsolete.values()}
    unused |= {key: entry for key, entry in entries(old).items() if any(forms_of(entry.string))}
    new = Catalog()
    new.mime_headers = [("Plural-Forms", old.plural_forms)]
    for key, sentence in wanted.items():
        empty = ("",) * old.num_plurals if sentence.pluralizable else ""
        new[sentence.id] = _plain(
            unused.pop(key) if key in unused else Message(sentence.id, empty, context=sentence.context)
        )
    for number, entry in enumerate(unused.values()):
        new.obsolete[str(number)] = _plain(entry)
    written = BytesIO()
    write_po(written, new, width=0, omit_header=True, no_location=True)
    header = path.read_text(encoding="utf-8").partition("\n\n")[0].rstrip("\n")
    return f"{header}\n\n{written.getvalue().decode().rstrip()}\n"


def _plain(entry: Message) -> Message:
    """Without the flags that Babel guesses from each % and brace."""
    entry.flags &= {"fuzzy"}
    return entry
