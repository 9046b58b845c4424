"""A command for one item or a list, such as techfile ped. Its flags are the inputs that its packs declare."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any

import typer

from techfile.cli.cross_check import assessed
from techfile.cli.options import (
    Columns,
    CrossCheckOption,
    Date,
    Engine,
    EngineOption,
    Explain,
    Fluids,
    Format,
    FormatOption,
    OutputFile,
    ProfileFile,
    Rules,
    Sheet,
    Strict,
    Units,
    UsUnits,
)
from techfile.cli.output import check_destination, check_room, finish, report, say, write_file
from techfile.cli.progress import progress_bar
from techfile.domain.errors import BadValueError, TechfileError
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import read_value
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.list_reading import AmbiguousListError
from techfile.domain.model.lists.listing import Listing
from techfile.domain.units.display import showing_us_units
from techfile.inputs.flags import flag_name, read_flags, read_pairs, single_item
from techfile.inputs.lists import ListOptions, read_list
from techfile.pipeline.assess import load_rules
from techfile.pipeline.item_list import add_fluids, assess_items
from techfile.rules.engine.ruleset import RuleSet

_TRY_A_PROFILE = "To be asked about fluid codes, columns and odd cells in a workbook, add --profile plant.xlsx."
_ROWS_WORTH_A_PROFILE = 10  # that are not settled


@dataclass(frozen=True)
class ItemCommand:
    topic: str
    help: str

    def register(self, app: typer.Typer, arguments: list[str]) -> list[str]:
        """Add the command, and give back the arguments as it expects them. Packs are read only if it is called."""
        facts: Mapping[str, Fact] = {}
        if arguments[:1] == [self.topic]:
            facts = load_rules(None, _rule_folders(arguments), self.topic).declared.inputs_of(self.topic)
        app.command(self.topic, help=self.help)(self._function(facts))
        return _with_explicit_flags(arguments, facts)

    def _function(self, facts: Mapping[str, Fact]) -> Callable[..., None]:
        names = {f"input_{index}": name for index, name in enumerate(facts)}

        def command(
            source: Annotated[Path | None, typer.Argument(metavar="LIST", help="A list, one item a row.")] = None,
            output: OutputFile = None,
            form: FormatOption = Format.TABLE,
            explain: Explain = False,
            date: Date = None,
            rules: Rules = None,
            strict: Strict = False,
            engine: EngineOption = Engine.COLUMNS,
            cross_check: CrossCheckOption = False,
            us_units: UsUnits = False,
            sheet: Sheet = None,
            column: Columns = None,
            unit: Units = None,
            fluids: Fluids = None,
            profile: ProfileFile = None,
            item_id: Annotated[str, typer.Option("--id", metavar="TEXT", help="The name of a single item.")] = "item",
            **inputs: str | None,
        ) -> None:
            values = read_flags({names[key]: text for key, text in inputs.items() if text is not None}, facts)
            if source is None and (not values or sheet or column or unit or profile):
                raise TechfileError(f"Give a list, or one item's inputs as flags. See techfile {self.topic} --help.")
            if output is not None:
                check_destination(output, [source, fluids])
                if profile is not None and output.resolve() == profile.resolve():
                    raise TechfileError("The result would replace the profile. Choose another name.", str(output))
            current = add_fluids(load_rules(date, rules or (), self.topic), fluids)
            options = ListOptions(sheet, read_pairs(column, "--column"), read_pairs(unit, "--unit"), values)
            with showing_us_units(us_units):
                with progress_bar(source, writes=output is not None) as progress:
                    closing: list[str] = []
                    if source is None:
                        listing = single_item(item_id, values, facts)
                    elif profile is None:
                        listing = _without_profile(source, facts, options)
                    else:
                        listing, current, closing = _with_profile(source, profile, current, self.topic, options)
                    check_room(listing, output)
                    progress("Assessing", 0)
                    assessment = assessed(partial(assess_items, listing, current, self.topic), engine, cross_check)
                    if output is not None:
                        progress("Writing", 0)
                        write_file(assessment, output, explain, partial(progress, "Writing"))
                report(assessment, [output], form, explain)
            if source is not None and profile is None and _has_questions(assessment):
                closing = [_TRY_A_PROFILE]
            for message in closing:
                say(message)
            finish(assessment, strict)

        fixed = list(inspect.signature(command).parameters.values())[:-1]
        fixed = [parameter for parameter in fixed if parameter.name != "fluids" or "fluid" in facts]
        # An input of a user's pack keeps its flag, though an option of that name came later.
        fixed = [parameter for parameter in fixed if parameter.name != "profile" or "profile" not in facts]
        parameters = [*fixed, *(_parameter(key, name, facts[name]) for key, name in names.items())]
        command.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
        return command


def _without_profile(source: Path, facts: Mapping[str, Fact], options: ListOptions) -> Listing:
    try:
        return read_list(source, facts, options)
    except AmbiguousListError as error:
        raise TechfileError(f"{error.message} {_TRY_A_PROFILE}", error.place) from None


def _with_profile(
    source: Path, path: Path, rules: RuleSet, topic: str, options: ListOptions
) -> tuple[Listing, RuleSet, list[str]]:
    """Also gives what to say after the result."""
    from techfile.pipeline.plant_profile import profile_file

    profiled = profile_file(source, path, rules, topic, options)
    return profiled.readable(), profiled.rules(rules), profiled.closing()


def _has_questions(assessment: Assessment) -> bool:
    counts = assessment.counts()
    return counts["incomplete"] + counts["invalid"] >= _ROWS_WORTH_A_PROFILE


def _parameter(key: str, name: str, fact: Fact) -> inspect.Parameter:
    metavar = {"flag": "[yes|no]", "list": "A,B", "number": "NUMBER", "text": "TEXT", "choice": "WORD"}[fact.type]
    choices = f": {', '.join(map(str, fact.values))}" if fact.type == "choice" else ""
    option = typer.Option(flag_name(name), metavar=metavar, help=f"{fact.prompt}{choices}. {fact.help}")
    annotation: Any = Annotated[str | None, option]
    return inspect.Parameter(key, inspect.Parameter.KEYWORD_ONLY, default=None, annotation=annotation)


def _rule_folders(arguments: list[str]) -> list[str]:
    """Looked for before the arguments are parsed, because a user's packs may add flags."""
    apart = [folder for option, folder in pairwise(arguments) if option == "--rules"]
    return apart + [word.removeprefix("--rules=") for word in arguments if word.startswith("--rules=")]


def _with_explicit_flags(arguments: list[str], facts: Mapping[str, Fact]) -> list[str]:
    """A yes/no input may be written `--unstable-gas`, `--unstable-gas yes` or `--no-unstable-gas`."""
    flags = {flag_name(name): fact for name, fact in facts.items() if fact.type == "flag"}
    written = []
    for word, following in pairwise([*arguments, "-"]):
        if word in flags and not _is_value(following, flags[word]):
            word += "=yes"
        elif word.startswith("--no-") and word.replace("--no-", "--", 1) in flags:
            word = word.replace("--no-", "--", 1) + "=no"
        written.append(word)
    return written


def _is_value(word: str, fact: Fact) -> bool:
    """A word that is neither yes nor no is taken for a value too, and refused, unless it is an option or a file."""
    try:
        read_value(word, fact)
    except BadValueError:
        return not (word.startswith("-") or Path(word).suffix)
    return True
