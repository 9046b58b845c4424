"""Translates the options' help when a command is built.

An option is declared at import, before the language is known, so its help is only marked there, with `translatable`.
"""

from typing import Any

from typer.core import TyperArgument, TyperCommand, TyperOption

from techfile.domain.translation import tr

INPUT_PREFIX = "input_"  # of the parameters that stand for a pack's inputs, whose help is the pack's own text


class TranslatedCommand(TyperCommand):
    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        for parameter in self.params:
            if str(parameter.name).startswith(INPUT_PREFIX):
                continue
            if isinstance(parameter, TyperArgument | TyperOption) and parameter.help:
                parameter.help = tr(parameter.help)
