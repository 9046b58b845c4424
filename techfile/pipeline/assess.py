"""The one pipeline: inputs, then rules, then an Assessment."""

import datetime
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.subject import Subject
from techfile.domain.phrases import listed
from techfile.domain.translation import tr
from techfile.inputs.calculations.request_reader import read_request
from techfile.inputs.flags import read_flags
from techfile.inputs.lists import ListOptions
from techfile.inputs.project.file import OpenedProject, check_shape, open_project
from techfile.pipeline.item_facts import PART, PRODUCT, checked_topics
from techfile.pipeline.item_list import add_fluids, assess_calculation, assess_items
from techfile.pipeline.plant_profile import profile_file
from techfile.pipeline.project import assess_project
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect
from techfile.rules.loading.loader import rules_with, shipped_rules, shipped_rules_without
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.subjects import find_subject, list_subjects
from techfile.rules.register.completeness import REQUIREMENTS
from techfile.rules.register.hazards import FAILURES, ORIGINS, RISKS
from techfile.rules.results.declarations import DECLARATIONS
from techfile.rules.results.documents import DOCUMENTS
from techfile.rules.ruleset import RuleSet

if TYPE_CHECKING:
    import pandas as pd

_UNCHECKED_TOPICS = (PART, PRODUCT, DOCUMENTS, RISKS, FAILURES)
_LISTS = (DOCUMENTS, RISKS, ORIGINS, REQUIREMENTS, DECLARATIONS)
PathLike = str | os.PathLike[str]
Day = datetime.date | str | None


def assess(
    path: PathLike,
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    rating: str | None = None,
    workbook: PathLike | None = None,
) -> Assessment:
    """Assess a project file, with any folders of own `rules`.

    The rules are those in force on `date`, or else on the project's date of placing on the market, or else today.
    `rating` takes the place of the project's method. If `workbook` exists, its edits go into the register.
    """
    return assess_opened(open_project(Path(path)), date, rules, rating, Path(workbook) if workbook else None)


def assess_opened(
    opened: OpenedProject,
    date: Day,
    folders: Sequence[PathLike],
    rating: str | None = None,
    workbook: Path | None = None,
) -> Assessment:
    shaped = check_shape(opened, subjects(folders))
    needed = shaped.sections.keys() | {name for name, subject in shaped.subjects.items() if subject.always_loaded}
    unneeded = [name for name in shaped.subjects if name not in needed]
    every_date = all_rules(folders) if folders else shipped_rules_without(*unneeded)
    rules = every_date.on(read_day(date or shaped.written.placed_on_market))
    return assess_project(shaped, rules, _paths(folders), rating, workbook)


def check(
    subject: str,
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    fill: Mapping[str, object] | None = None,
    fluids: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
) -> "pd.DataFrame":
    """Check each row as an item of a subject."""
    from techfile.inputs.frames import frame_table, read_frame
    from techfile.reports.data.data_frame import result_frame

    current = load_rules(date, rules, subject)
    if fluids is not None and not find_subject(subject, current.declared.subjects).takes_fluids:
        raise TechfileError(tr("The subject '{id}' has no fluids. Leave out 'fluids'.", id=subject))
    current = add_fluids(current, fluids)
    inputs = current.declared.inputs_of(subject)
    id_headings = current.declared.subject(subject).id_headings
    options = ListOptions(None, columns or {}, units or {}, _read_fill(fill or {}, inputs), id_headings=id_headings)
    if profile is None:
        return result_frame(assess_items(read_frame(frame, inputs, options), current, subject), frame)
    profiled = profile_file(frame_table(frame), Path(profile), current, subject, options)
    result = result_frame(profiled.assess(current, subject), frame.iloc[profiled.kept])
    result.attrs["profile"] = profiled.closing()
    return result


def _read_fill(fill: Mapping[str, object], inputs: Mapping[str, Fact]) -> dict[str, Value]:
    for name in fill:
        if name not in inputs:
            hint = nearest(name, inputs)
            raise TechfileError(tr("{name} is not an input. {hint}", name=quoted(name), hint=hint), "fill")
    return read_flags({name: str(value) for name, value in fill.items() if value is not None}, inputs)


def classify_ped(
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    fluids: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
) -> "pd.DataFrame":
    """Classify each row under the Pressure Equipment Directive. The result has the same index.

    `fluids` is a file of your own fluids. `columns` and `units` give an input's heading, and the unit of its numbers.
    `profile` is a plant's profile, which is written or extended as with --profile.
    """
    return check("ped", frame, date=date, rules=rules, fluids=fluids, columns=columns, units=units, profile=profile)


def check_lifts(
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    standard: str | Sequence[str] | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
) -> "pd.DataFrame":
    """Check each row against the codes in `standard`: any of en81, asme and ec1. The result has the same index."""
    fill = {} if standard is None else {"standard": standard if isinstance(standard, str) else ",".join(standard)}
    return check("lift", frame, date=date, rules=rules, fill=fill, columns=columns, units=units, profile=profile)


def calculate(
    method: str,
    inputs: Mapping[str, object],
    *,
    claimed: Mapping[str, object] | None = None,
    sweep: Mapping[str, object] | None = None,
    tabulate: Sequence[str] = (),
    date: Day = None,
    rules: Sequence[PathLike] = (),
) -> Calculation:
    """Run one method. A value is a number in the input's own unit, a text such as '40 bar', or for a table a list."""
    methods = load_methods(date, rules)
    written = {"inputs": inputs, "claimed": claimed, "sweep": sweep, "tabulate": tabulate}
    return assess_calculation(read_request(method, written, methods.described, Path), methods).calcs[0]


def subjects(folders: Sequence[PathLike] = ()) -> dict[str, Subject]:
    """The shipped subjects and then those in the folders, by id. No rule is compiled."""
    return list_subjects(_paths(folders))


def load_rules(date: Day, folders: Sequence[PathLike], subject: str = "") -> RuleSet:
    """The rules in force. With a `subject`, the shipped packs that it does not need may be left unread."""
    return all_rules(folders, subject).on(read_day(date))


def all_rules(folders: Sequence[PathLike], subject: str = "") -> RuleSet:
    """The rules of every date."""
    if folders:
        rules = rules_with(_paths(folders))
    elif subject:
        rules = shipped_rules(find_subject(subject, subjects()).id)
    else:
        rules = shipped_rules()
    _check_reachable(rules)
    if subject:
        find_subject(subject, rules.declared.subjects)
    return rules


def load_methods(date: Day, folders: Sequence[PathLike]) -> Methods:
    return Methods(read_day(date), _paths(folders))


def _paths(folders: Sequence[PathLike]) -> list[Path]:
    return [Path(folder) for folder in ([folders] if isinstance(folders, str | os.PathLike) else folders)]


def read_day(date: Day) -> datetime.date:
    try:
        day = datetime.date.fromisoformat(date) if isinstance(date, str) else date or datetime.date.today()
    except ValueError:
        raise TechfileError(f"{quoted(date)} is not a date. Write it like 2026-12-21.") from None
    return day.date() if isinstance(day, datetime.datetime) else day


def _check_reachable(rules: RuleSet) -> None:
    """Refuses a rule whose result nothing reads, as it would be lost in silence."""
    checked = checked_topics(rules)
    topics = (*checked, *_UNCHECKED_TOPICS)
    for rule in rules.rules:
        if rule.topic not in topics:
            message = tr("{topic} is no topic. {hint}", topic=quoted(rule.topic), hint=nearest(rule.topic, topics))
            raise rule.context.file.error(("topic",), message)
        if isinstance(rule, Check) and rule.topic not in checked:
            message = tr("A check belongs in a pack whose topic is {topics}.", topics=listed(checked, "or"))
            raise rule.context.error(message)
        if isinstance(rule, Collect) and rule.into not in _LISTS:
            raise rule.context.at("into").error(tr("'into' must be {lists}.", lists=listed(_LISTS, "or")))
