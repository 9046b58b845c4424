"""Turns the inputs that a subject's packs declare into flags of its command.

An input's flag is its name. Where an option has that name too, the input keeps the flag, so that no later option breaks
a user's pack, and the option becomes `--techfile-NAME`. Only `--rules` and `--help` never give way, and there the input
becomes `--own-NAME`. The prefixes are those of rules/loading/names/clashes.py.
"""

import inspect
from collections.abc import Collection, Container, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, NamedTuple

import typer

from techfile.cli.help_texts import INPUT_PREFIX, TranslatedCommand
from techfile.cli.messages import say
from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.groups import Group, grouped
from techfile.domain.facts.parsing import read_value
from techfile.domain.translation import tr
from techfile.inputs.flags import flag_name
from techfile.rules.loading.names.fixed_names import OWN

_ALWAYS_OPTIONS = ("--rules", "--help")
_LISTING_OPTIONS = "techfile.listing_options"  # set while Typer lists the options that are no inputs
_METAVARS = {"flag": "[yes|no]", "list": "A,B", "number": "NUMBER", "choice": "WORD"}


class HelpSection(NamedTuple):
    title: str
    help: str
    parameters: list[str]


class InputFlags:
    def __init__(self, facts: Mapping[str, Fact]) -> None:
        self._facts = facts
        self._flags = _flags_of(facts)
        # An input's name may hold a dot, and a parameter's may not.
        self._keys = {name: f"{INPUT_PREFIX}{index}" for index, name in enumerate(facts)}

    @property
    def flags(self) -> list[str]:
        return [flag for own in self._flags.values() for flag in own]

    def parameters(self) -> list[inspect.Parameter]:
        """For the signature of the command's function, from which Typer makes the flags."""
        return [_parameter(self._keys[name], self._flags[name], fact) for name, fact in self._facts.items()]

    def values(self, given: Mapping[str, Any]) -> dict[str, Value]:
        """The inputs' values, from what Typer passes for the parameters."""
        values = {}
        for name, key in self._keys.items():
            if given[key] is None:
                continue
            try:
                values[name] = read_value(given[key], self._facts[name])
            except BadValueError as error:
                raise TechfileError(str(error), self._flags[name][0]) from None
        return values

    def notes(self) -> list[str]:
        """A sentence for each input whose flag is not simply its name."""
        return [
            tr("{usual} is taken, so the input '{name}' has the flag {flag}.", usual=usual, name=name, flag=flags[0])
            for name, flags in self._flags.items()
            if (usual := flag_name(name)) not in flags
        ]

    def help_sections(self, groups: Mapping[str, Group], arguments: Sequence[str]) -> list[HelpSection]:
        """The inputs by group, without those that the other arguments rule out, as `--drive` may."""
        sections = grouped(self._facts, groups, self._stated(arguments)) if groups else []
        return [HelpSection(group.title, group.help, [self._keys[name] for name in group.inputs]) for group in sections]

    def deciding_flags(self) -> list[str]:
        """The flags whose values rule other inputs out."""
        deciding = {name for fact in self._facts.values() for name in fact.only_for}
        return [flags[0] for name, flags in self._flags.items() if name in deciding]

    def _stated(self, arguments: Sequence[str]) -> dict[str, Value]:
        """The inputs among arguments that Typer will not parse, as it stops at --help. A wrong value is passed over."""
        names = {flag: name for name, flags in self._flags.items() for flag in flags}
        words = [part for word in arguments for part in word.split("=", 1)]
        stated = {}
        for flag, text in pairwise(words):
            if flag in names:
                with suppress(BadValueError):
                    stated[names[flag]] = read_value(text, self._facts[names[flag]])
        return stated

    def with_yes_or_no(self, arguments: Sequence[str]) -> list[str]:
        """Gives each yes/no flag its value. It may be written `--tested`, `--tested yes` or `--no-tested`."""
        facts = {flag: self._facts[name] for name, flags in self._flags.items() for flag in flags}
        switches = {flag: fact for flag, fact in facts.items() if fact.type == "flag"}
        denials = {f"--no-{flag[2:]}": flag for flag in switches}
        written = []
        for word, following in pairwise([*arguments, "-"]):
            if word in switches and not _is_value(following, switches[word]):
                word += "=yes"
            elif word in denials and word not in facts:
                word = f"{denials[word]}=no"
            written.append(word)
        return written


class CommandWithInputs(TranslatedCommand):
    """Renames each option whose flag an input has, and says so whenever that flag is used."""

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        inputs = {flag for each in self.params if str(each.name).startswith(INPUT_PREFIX) for flag in each.opts}
        self._renamed: dict[str, str] = {}
        for option in self.params:
            if str(option.name).startswith(INPUT_PREFIX):
                continue
            self._renamed |= {flag: _free_flag(flag, "techfile", inputs) for flag in inputs.intersection(option.opts)}
            option.opts = [self._renamed.get(flag, flag) for flag in option.opts]

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        used = {word.partition("=")[0] for word in args}
        for flag, renamed in self._renamed.items():
            if flag in used:
                say(tr("{flag} is an input of the packs. For the option, write {option}.", flag=flag, option=renamed))
        self._drop_unused_inputs(used)
        return super().parse_args(ctx, args)

    def _drop_unused_inputs(self, used: set[str]) -> None:
        """Typer makes a validator even for a flag that is not given. Only the help, and a hint at a slip, need all."""
        known = {flag for each in self.params for flag in (*each.opts, *each.secondary_opts)}
        if all(word in known for word in used if word.startswith("-")):
            self.params = [
                each for each in self.params if not str(each.name).startswith(INPUT_PREFIX) or used & set(each.opts)
            ]


def command_class(flags: InputFlags, groups: Mapping[str, Group], arguments: Sequence[str]) -> type[CommandWithInputs]:
    """A command whose help has a section for each group of its inputs."""

    class CommandWithGroups(CommandWithInputs):
        def get_params(self, ctx: Any) -> list[Any]:
            parameters = super().get_params(ctx)
            hides_inputs = ctx.meta.get(_LISTING_OPTIONS)
            return [each for each in parameters if not (hides_inputs and str(each.name).startswith(INPUT_PREFIX))]

        def format_options(self, ctx: Any, formatter: Any) -> None:
            ctx.meta[_LISTING_OPTIONS] = True
            super().format_options(ctx, formatter)
            del ctx.meta[_LISTING_OPTIONS]
            by_name = {each.name: each for each in self.params}
            for section in flags.help_sections(groups, arguments):
                with formatter.section(section.title):
                    if section.help:
                        formatter.write_text(section.help)
                    formatter.write_dl([by_name[name].get_help_record(ctx) for name in section.parameters])
            if deciding := flags.deciding_flags():
                formatter.write_paragraph()
                hint = tr(
                    "With --help, any of these leaves out the inputs that it rules out: {flags}.",
                    flags=", ".join(deciding),
                )
                formatter.write_text(hint)

    return CommandWithGroups if groups else CommandWithInputs


def _flags_of(names: Collection[str]) -> dict[str, list[str]]:
    """The flags of each input. No two inputs share one."""
    flags = {}
    taken = set(_ALWAYS_OPTIONS)
    for name in names:
        flags[name] = [_free_flag(flag_name(name), "own", taken)]
        taken.update(flags[name])
    # A user's input is renamed `own.volume` where any shipped subject has a `volume`. If this one has none, the flag
    # that the user expects is free.
    for name in names:
        plain = flag_name(name.removeprefix(OWN))
        if name.startswith(OWN) and plain not in taken:
            flags[name].insert(0, plain)
            taken.add(plain)
    return flags


def _free_flag(flag: str, prefix: str, taken: Container[str]) -> str:
    while flag in taken:
        flag = f"--{prefix}-{flag[2:]}"
    return flag


def _parameter(key: str, flags: Sequence[str], fact: Fact) -> inspect.Parameter:
    choices = f": {', '.join(map(str, fact.values))}" if fact.type == "choice" else ""
    option = typer.Option(*flags, metavar=_METAVARS.get(fact.type, "TEXT"), help=f"{fact.prompt}{choices}. {fact.help}")
    annotation: Any = Annotated[str | None, option]
    return inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def _is_value(word: str, fact: Fact) -> bool:
    """A word that is neither yes nor no is taken for a value too, and refused, unless it is an option or a file."""
    try:
        read_value(word, fact)
    except BadValueError:
        return not (word.startswith("-") or Path(word).suffix)
    return True
