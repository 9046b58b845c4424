"""techfile new."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated, BinaryIO

import typer

from techfile.cli.options import Rules
from techfile.cli.output import say
from techfile.domain.errors import TechfileError
from techfile.domain.phrases import listed
from techfile.inputs.fluids import fluid_columns
from techfile.inputs.lists.headings import ID_FACT
from techfile.pipeline.assess import load_methods, load_rules
from techfile.pipeline.item_facts import LIFT
from techfile.pipeline.pressure.classification import PED
from techfile.pipeline.project import vocabulary
from techfile.reports.files.atomic import atomic
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.loading.rating_methods import DEFAULT, PLR, load_rating_method

_PACKAGE = Path(__file__).parents[2]
# An installed copy has the examples inside the package, and a checkout has them beside it.
_EXAMPLES = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "examples"


class Template(StrEnum):
    PROJECT = "project"
    SCHEMA = "schema"
    PED_LIST = "ped-list"
    LIFT_LIST = "lift-list"
    FLUIDS = "fluids"


def new_command(
    template: Annotated[Template, typer.Argument(help="What to start.")],
    path: Annotated[Path | None, typer.Argument(metavar="FILE", help="By default the template's name.")] = None,
    output: Annotated[Path | None, typer.Option("-o", "--output", metavar="FILE", help="The same as FILE.")] = None,
    example: Annotated[str | None, typer.Option(metavar="NAME", help="For a project: start from this example.")] = None,
    rules: Rules = None,
) -> None:
    """Write a project file to start from, its JSON Schema for an editor, or an Excel template to fill in."""
    examples = {file.stem: file for file in sorted([*_EXAMPLES.glob("*.yaml"), *_EXAMPLES.glob("more/*.yaml")])}
    if template == Template.PROJECT and str(path) in examples and not (example or Path(str(path)).is_dir()):
        example, path = str(path), None
    if example is not None and (template != Template.PROJECT or example not in examples):
        raise TechfileError(f"Use it with 'new project', and name one of {listed(examples, 'or')}.", "--example")
    suffixes = {Template.PROJECT: (".yaml", ".yml"), Template.SCHEMA: (".json",)}.get(template, (".xlsx",))
    usual = "project.schema" if template == Template.SCHEMA else example or template
    path = output or path or Path()
    path = path / f"{usual}{suffixes[0]}" if path.is_dir() else path
    if path.suffix.lower() not in suffixes:
        raise TechfileError(f"Give this file the extension {suffixes[0]}.", str(path))
    if path.exists():
        raise TechfileError("The file exists, and may hold your work. Choose another name, or remove it.", str(path))
    with atomic(path) as stream:
        if template == Template.PROJECT:
            stream.write((examples[example] if example else _PACKAGE / "inputs" / "starter.yaml").read_bytes())
        elif template == Template.SCHEMA:
            stream.write(_schema(rules or []).encode())
        else:
            _write_list(stream, template, rules or [])
    say(f"Wrote {path}")


def _schema(folders: list[Path]) -> str:
    from techfile.inputs.project.schema import project_schema

    rules, methods = load_rules(None, folders), load_methods(None, folders)
    known = vocabulary(rules, methods, (load_rating_method(DEFAULT, folders), load_rating_method(PLR, folders)))
    schema = project_schema(known, list(map(methods.described, methods.ids)), rules.declared.vocabulary)
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


def _write_list(stream: BinaryIO, template: Template, folders: list[Path]) -> None:
    from techfile.reports.workbook.template import write_template

    topic = LIFT if template == Template.LIFT_LIST else PED
    current = load_rules(None, folders, topic)
    inputs = current.declared.inputs_of(topic)
    offered = {
        rule.key: sorted(names[0] for names in rule.names) for rule in current.rules if isinstance(rule, Catalogue)
    }
    if template == Template.FLUIDS:
        write_template(stream, "Fluids", fluid_columns(inputs), {"same_as": offered.get("fluid", [])})
    else:
        write_template(stream, "Lifts" if topic == LIFT else "Pressure equipment", {"id": ID_FACT, **inputs}, offered)
