"""Puts a command's help into the language in use: the options' texts, and the words that Typer adds.

An option is declared at import, before the language is known, so its help is only marked there, with `translatable`.
"""

import re
from collections.abc import Iterable
from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand, TyperGroup, TyperOption

from techfile.cli.language import FLAG, FLAG_BESIDE_AN_INPUT
from techfile.domain.language.languages import languages
from techfile.domain.translation import tr, translatable

INPUT_PREFIX = "input_"  # of the parameters that stand for a pack's inputs, whose help is the pack's own text
_HEADINGS = (translatable("Arguments"), translatable("Options"), translatable("Commands"))
_HELP_ON_HELP = translatable("Show this message and exit.")
_REMARKS = re.compile(r"(?<=[\[ ])(?:default: (?P<default>[^;\]]*)|required)(?=(?:;[^\[\]]*)?\]$)")


class _Formatter(typer.Context.formatter_class):  # type: ignore[misc, valid-type]
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, f"{tr('Usage:')} ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(tr(heading) if heading in _HEADINGS else heading)

    def write_dl(self, rows: Iterable[tuple[str, str]], *arguments: Any, **named: Any) -> None:
        shown = list(rows)
        if shown and shown[-1][1] == _HELP_ON_HELP:
            shown.insert(-1, _language_row(any(name.startswith(f"{FLAG} ") for name, _ in shown)))
        super().write_dl([(name, _translated(text)) for name, text in shown], *arguments, **named)


def _translated(text: str) -> str:
    def remark(found: re.Match[str]) -> str:
        return tr("required") if found["default"] is None else tr("default: {value}", value=found["default"])

    return tr(text) if text == _HELP_ON_HELP else _REMARKS.sub(remark, text)


class _Context(typer.Context):
    formatter_class = _Formatter


def _language_row(is_taken: bool) -> tuple[str, str]:
    """The flag is no option of Typer's, as `language.py` takes it out before Typer sees the arguments."""
    about = tr("The language of the sentences. By default it is the project's, or else English.")
    return f"{FLAG_BESIDE_AN_INPUT if is_taken else FLAG} [{'|'.join(languages())}]", about


class TranslatedCommand(TyperCommand):
    context_class = _Context

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        for parameter in self.params:
            if str(parameter.name).startswith(INPUT_PREFIX):
                continue
            if isinstance(parameter, TyperArgument | TyperOption) and parameter.help:
                parameter.help = tr(parameter.help)


class TranslatedGroup(TyperGroup):
    context_class = _Context
