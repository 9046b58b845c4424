"""`techfile new` writes a file to start from."""

import io
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

import typer

from techfile.cli.messages import say
from techfile.cli.options import Rules
from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.files.versions import ABSENT
from techfile.domain.language.phrases import listed
from techfile.domain.model.subject import Subject
from techfile.domain.translation import tr, translatable
from techfile.inputs.examples import example_projects
from techfile.inputs.flags import read_pairs
from techfile.inputs.fluids import fluid_columns
from techfile.inputs.lists.common_words import ID_FACT
from techfile.pipeline.decisions import with_decisions_key
from techfile.pipeline.packs import load_methods, load_rules, subjects
from techfile.pipeline.project.reading import vocabulary
from techfile.reports.files.outputs import Backup, Output, write_outputs
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.loading.rating_methods import DEFAULT, PLR, load_rating_method

_PACKAGE = Path(__file__).parents[2]


_PROJECT, _SCHEMA, _FLUIDS = "project", "schema", "fluids"
_LIST = "list"

Template = Annotated[
    str,
    typer.Argument(
        metavar="TEMPLATE",
        help=translatable(
            "project, schema, fluids, SUBJECT-list or SUBJECT-project. 'techfile check' lists the subjects."
        ),
    ),
]
File = Annotated[Path | None, typer.Argument(metavar="FILE", help=translatable("By default the template's name."))]
OutputFile = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="FILE", help=translatable("The same as FILE."))
]
Example = Annotated[
    str | None, typer.Option(metavar="NAME", help=translatable("For a project: start from this example."))
]
Machine = Annotated[
    str | None,
    typer.Option(
        metavar="NAME", help=translatable("For a project: start from this kind of machine. 'list' lists them.")
    ),
]
OnlyFor = Annotated[
    list[str] | None,
    typer.Option(
        "--for", metavar="NAME=VALUE", help=translatable("For a subject: only the inputs that such an item needs.")
    ),
]


def new_command(
    template: Template,
    path: File = None,
    output: OutputFile = None,
    example: Example = None,
    machine: Machine = None,
    rules: Rules = None,
    only_for: OnlyFor = None,
) -> None:
    if only_for and template in (_PROJECT, _SCHEMA, _FLUIDS):
        raise TechfileError(tr("Use it with a subject's template, such as SUBJECT-list or SUBJECT-project."), "--for")
    if machine is not None and (template != _PROJECT or example):
        raise TechfileError(tr("Use it with 'new project', and without --example."), "--machine")
    if machine == _LIST:
        _list_machines(rules or [])
        return
    examples = example_projects()
    if template == _PROJECT and str(path) in examples and not (example or Path(str(path)).is_dir()):
        example, path = str(path), None
    if example is not None and (template != _PROJECT or example not in examples):
        message = tr("Use it with 'new project', and name one of {examples}.", examples=listed(examples, "or"))
        raise TechfileError(message, "--example")
    wanted, folders = output or path or Path(), rules or []
    if machine is not None:
        name, content = _starting_point(machine, folders)
        path = _new_file(wanted, name, ".yaml", ".yml")
    elif template == _PROJECT:
        path = _new_file(wanted, example or template, ".yaml", ".yml")
        content = (examples[example] if example else _PACKAGE / "inputs" / "starter.yaml").read_bytes()
    elif template == _SCHEMA:
        path = _new_file(wanted, "project.schema", ".json")
        content = _schema(folders).encode()
    else:
        subject = _subject_of(template, folders)
        if template == subject.project_template:
            path = _new_file(wanted, template, ".yaml", ".yml")
            content = with_decisions_key(_empty_project(subject, folders, only_for), path).encode()
        else:
            path = _new_file(wanted, template, ".xlsx")
            content = _empty_list(template, subject, folders, only_for)
    if template == _PROJECT:
        content = with_decisions_key(content.decode(), path).encode()
    write_outputs([Output(path, content, Backup.NEVER, read_as=ABSENT)])
    say(tr("Wrote {path}", path=path))


def _starting_point(name: str, folders: list[Path]) -> tuple[str, bytes]:
    """The id of the kind of machine that goes by this name, and a project file for it."""
    from techfile.pipeline.risks.machines import find_kind, starting_project

    kind = find_kind(name, folders)
    return kind.id, starting_project(kind, folders).encode()


def _list_machines(folders: list[Path]) -> None:
    from techfile.pipeline.risks.machines import machine_kinds
    from techfile.reports.terminal.screen import Screen

    by_field: dict[str, list[tuple[str, str, str]]] = {}
    for kind in machine_kinds(folders).values():
        by_field.setdefault(kind.field, []).append(
            (kind.id, kind.title, ", ".join(kind.standards) or tr("none listed"))
        )
    screen = Screen()
    for field, rows in by_field.items():
        screen.heading(field)
        screen.table([tr("Name"), tr("Machine"), tr("Type C standards")], rows)


def _new_file(wanted: Path, usual_name: str, *suffixes: str) -> Path:
    """The file to write, which must not exist. In a folder it gets its usual name."""
    path = wanted / f"{usual_name}{suffixes[0]}" if wanted.is_dir() else wanted
    if path.suffix.lower() not in suffixes:
        raise TechfileError(tr("Give this file the extension {extension}.", extension=suffixes[0]), str(path))
    if path.exists():
        message = tr("The file exists, and may hold your work. Choose another name, or remove it.")
        raise TechfileError(message, str(path))
    return path


def _subject_of(template: str, folders: list[Path]) -> Subject:
    """The subject whose inputs give the template its columns."""
    known = subjects(folders).values()
    lists = {name: subject for subject in known for name in (subject.template, subject.project_template)}
    for subject in known:
        if subject.takes_fluids:
            lists[_FLUIDS] = subject
    if template in lists:
        return lists[template]
    sentences = [
        tr("{name} is not a template.", name=quoted(template)),
        nearest(template, [_PROJECT, _SCHEMA, *lists]),
        tr("For a subject of your own packs, add --rules DIR."),
    ]
    raise TechfileError(" ".join(sentences))


def _schema(folders: list[Path]) -> str:
    from techfile.inputs.project.schema import project_schema

    rules, methods = load_rules(None, folders), load_methods(None, folders)
    known = vocabulary(rules, methods, (load_rating_method(DEFAULT, folders), load_rating_method(PLR, folders)))
    schema = project_schema(known, list(map(methods.described, methods.ids)), rules.declared.vocabulary)
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def _deciding_values(pairs: list[str] | None, inputs: Mapping[str, Fact]) -> dict[str, Value]:
    """What --for says. Only an input that rules others out can stand there."""
    deciding = [name for name in inputs if any(name in fact.only_for for fact in inputs.values())]
    values = {}
    for name, text in read_pairs(pairs, "--for").items():
        if name not in deciding:
            message = tr("{name} rules out no other input. {hint}", name=quoted(name), hint=nearest(name, deciding))
            raise TechfileError(message, "--for")
        try:
            values[name] = read_value(text, inputs[name])
        except BadValueError as error:
            raise TechfileError(str(error), "--for") from None
    return values


def _empty_project(subject: Subject, folders: list[Path], only_for: list[str] | None) -> str:
    from techfile.inputs.project.blank_project import blank_project

    declared = load_rules(None, folders, subject.id).declared
    known = _deciding_values(only_for, declared.inputs_of(subject.id))
    return blank_project(subject, declared.grouped_inputs(subject.id, known), known)


def _empty_list(template: str, subject: Subject, folders: list[Path], only_for: list[str] | None) -> bytes:
    from techfile.reports.workbook.template import write_template

    rules = load_rules(None, folders, subject.id)
    inputs = rules.declared.inputs_of(subject.id)
    catalogues = [rule for rule in rules.rules if isinstance(rule, Catalogue)]
    offered = {catalogue.key: sorted(names[0] for names in catalogue.names) for catalogue in catalogues}
    stream = io.BytesIO()
    if template == _FLUIDS:
        write_template(stream, tr("Fluids"), fluid_columns(inputs), {"same_as": offered.get("fluid", [])})
    else:
        groups = rules.declared.grouped_inputs(subject.id, _deciding_values(only_for, inputs))
        columns = {name: fact for group in groups for name, fact in group.inputs.items()}
        titles = {group.id: group.title for group in groups if group.id}
        write_template(stream, subject.title, {"id": ID_FACT, **columns}, offered, titles)
    return stream.getvalue()
