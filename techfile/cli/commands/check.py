"""Builds `techfile check SUBJECT` and the subjects' short forms. Their flags are the inputs that the packs declare.

So the subject and the folders of `--rules` are looked for before Typer parses the arguments. Only the packs of the
subject that is called are read.
"""

import inspect
import json
import sys
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import typer

from techfile.cli.commands.check_items import CheckOptions, check_items
from techfile.cli.help_texts import TranslatedCommand, TranslatedGroup
from techfile.cli.input_flags import InputFlags, command_class
from techfile.cli.messages import say
from techfile.cli.options import Format, FormatOption, Rules
from techfile.cli.unquoted import with_whole_options
from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.model.subject import Subject
from techfile.domain.translation import tr
from techfile.pipeline.packs import load_rules, subjects
from techfile.reports.data.csv_result import csv_line

CHECK = "check"
_BEFORE_THE_SUBJECT = ("--rules", "--format")  # the options that may stand there


def add_called_subject(app: typer.Typer, arguments: list[str]) -> list[str]:
    """Adds the command of the subject that the arguments call, and gives them back as it expects them.

    If they call none, it adds nothing and gives nothing.
    """
    called = arguments[0] if arguments else ""
    if called == CHECK and (reordered := _subject_first(arguments[1:])):
        subject = _named_subject(reordered[0], subjects(_rule_folders(reordered)))
        group = typer.Typer(cls=TranslatedGroup, rich_markup_mode=None)
        app.add_typer(group, name=CHECK)
        return [CHECK, *_add_subject(group, subject, reordered)]
    if called in _short_forms():
        # A user's pack may have taken the place of the shipped subject.
        return _add_subject(app, subjects(_rule_folders(arguments))[called], arguments)
    return []


def input_flags_of_called(arguments: list[str]) -> list[str]:
    """The flags of the inputs of the subject that the arguments call, if they call one."""
    called, *_ = (_subject_first(arguments[1:]) if arguments[:1] == [CHECK] else arguments) or [""]
    folders = _rule_folders(arguments)
    if called not in subjects(folders):
        return []
    return InputFlags(load_rules(None, folders, called).declared.inputs_of(called)).flags


def add_subject_list(app: typer.Typer) -> None:
    """Adds `check` without a subject, and the lines that the short forms have in the help."""
    about = tr("Check one item, or a list, of any subject that the packs declare. Without a subject, list them.")
    usage = "[OPTIONS] [SUBJECT [LIST]]"  # not translated: the names of arguments
    app.command(CHECK, help=about, options_metavar=usage, cls=TranslatedCommand)(_list_subjects)
    for name, subject in _short_forms().items():
        app.command(name, help=subject.help)(_refuse_late_subject)


def _short_forms() -> dict[str, Subject]:
    return {name: subject for name, subject in subjects().items() if subject.short_command}


def _refuse_late_subject() -> None:
    """Runs only for a call like `techfile -- SUBJECT`."""
    raise TechfileError(tr("Write the command first, right after 'techfile'."))


def _subject_first(arguments: list[str]) -> list[str]:
    """The arguments of `check` with the subject at their front, or nothing if they name none."""
    at = 0
    while at < len(arguments) and arguments[at].partition("=")[0] in _BEFORE_THE_SUBJECT:
        at += 1 if "=" in arguments[at] else 2
    if at >= len(arguments) or arguments[at] == "--help":
        return []
    if arguments[at].startswith("-"):
        raise TechfileError(tr("Name the subject first, like: techfile check SUBJECT {flag}", flag=arguments[at]))
    # Those from before the subject go last, where no word after them can be taken for a part of their value.
    return [*arguments[at:], *arguments[:at]]


def _rule_folders(arguments: Sequence[str]) -> list[str]:
    apart = [folder for option, folder in pairwise(arguments) if option == "--rules"]
    return apart + [word.removeprefix("--rules=") for word in arguments if word.startswith("--rules=")]


def _named_subject(name: str, known: Mapping[str, Subject]) -> Subject:
    if name in known:
        return known[name]
    sentences = [
        tr("{name} is not a subject.", name=quoted(name)),
        nearest(name, known),
        tr("For a subject of your own packs, add --rules DIR."),
    ]
    raise TechfileError(" ".join(sentences))


def _add_subject(app: typer.Typer, subject: Subject, arguments: list[str]) -> list[str]:
    """Adds the subject's command, and gives back the arguments with whole values."""
    declared = load_rules(None, _rule_folders(arguments), subject.id).declared
    flags = InputFlags(declared.inputs_of(subject.id))

    def command(context: typer.Context, **given: Any) -> None:
        for note in flags.notes():
            say(note)
        options = CheckOptions(**{name: given[name] for name in CheckOptions._fields if name in given})
        check_items(subject, options, flags.values(given), context.command_path)

    options = dict(inspect.signature(CheckOptions).parameters)
    if not subject.takes_fluids:
        del options["fluids"]
    parameters = [inspect.signature(command).parameters["context"], *options.values(), *flags.parameters()]
    command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    with_groups = command_class(flags, declared.groups.get(subject.id, {}), flags.with_yes_or_no(arguments))
    app.command(subject.id, help=subject.help, cls=with_groups)(command)
    return with_whole_options(flags.with_yes_or_no(arguments))


def _list_subjects(rules: Rules = None, form: FormatOption = Format.TABLE) -> None:
    found = subjects(rules or ()).values()
    if form == Format.JSON:
        entries = [subject.model_dump(include={"id", "title", "help"}) for subject in found]
        print(json.dumps({"format": 1, "subjects": entries}, ensure_ascii=False, indent=1))
    elif form == Format.CSV:
        rows = [("id", "title", "help"), *((subject.id, subject.title, subject.help) for subject in found)]
        sys.stdout.writelines(map(csv_line, rows))
    else:
        width = max(len(subject.id) for subject in found)
        for subject in found:
            say(f"{subject.id:{width}}  {subject.help}", sys.stdout)
        say(tr("For a subject's inputs, run: techfile check SUBJECT --help"))
