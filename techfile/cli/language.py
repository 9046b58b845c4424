"""Chooses the language of a command: by `--lang`, wherever that stands, or else by the project file."""

from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.language.languages import catalogue_of, known_language, languages, unknown_language
from techfile.domain.translation import choose_catalogue, is_language_chosen, tr

FLAG = "--lang"
FLAG_BESIDE_AN_INPUT = "--techfile-lang"  # as input_flags.py renames any option whose flag an input has


def follow_flag(arguments: list[str], is_taken: bool) -> list[str]:
    """Gives back the other arguments. It comes before Typer, whose help and errors are to be in the language too."""
    flag = FLAG_BESIDE_AN_INPUT if is_taken else FLAG
    others = []
    words = iter(arguments)
    for word in words:
        if word == "--":
            others += [word, *words]
        elif word in (flag, FLAG_BESIDE_AN_INPUT):
            _choose(next(words, ""))
        elif word.partition("=")[0] in (flag, FLAG_BESIDE_AN_INPUT):
            _choose(word.partition("=")[2])
        else:
            others.append(word)
    return others


def follow_project(*paths: Path) -> None:
    """Goes on in the language of the first of these files that names one, unless the flag was given."""
    from techfile.inputs.project.language import project_language

    for path in paths:
        if not is_language_chosen() and (language := project_language(path)):
            choose_catalogue(catalogue_of(language))


def _choose(language: str) -> None:
    if not language or language.startswith("-"):
        raise TechfileError(tr("Name a language after it: {names}.", names=", ".join(languages())), FLAG)
    if known_language(language) is None:
        raise TechfileError(unknown_language(language), FLAG)
    choose_catalogue(catalogue_of(language))
