"""Tells a name or a reason from a word that only fills its cell, such as '?' or 'TBD'."""

from techfile.domain.language.phrases import same_text

# not translated: what people type. The register's formulas hold these lists too, so they are finite.
PLACEHOLDERS = ("", "?", "??", "???", "-", "--", "---", "–", "—", ".", "...", "…", "/", "tbd", "tbc", "todo", "to do")
# not translated: as above, and the same in every language, so that no row opens or closes with it
NO_NAMES = (*PLACEHOLDERS, "n/a", "n.a.", "none", "nobody", "niemand", "keiner", "offen", "k.a.", "ei kukaan", "avoin")


def says_something(text: str) -> bool:
    return same_text(text).lower() not in PLACEHOLDERS


def is_a_name(text: str) -> bool:
    return same_text(text).lower() not in NO_NAMES
