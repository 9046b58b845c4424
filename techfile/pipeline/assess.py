"""The one pipeline: inputs, then rules, then an Assessment."""

import datetime
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Value
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.phrases import listed
from techfile.inputs.calculations.request_reader import read_request
from techfile.inputs.flags import read_flags
from techfile.inputs.lists import ListOptions
from techfile.inputs.project.file import OpenedProject, open_project
from techfile.pipeline.item_facts import CHECKED_TOPICS, LIFT, PART, PRODUCT
from techfile.pipeline.item_list import add_fluids, assess_calculation, assess_items
from techfile.pipeline.plant_profile import profile_file
from techfile.pipeline.pressure.classification import PED
from techfile.pipeline.project import assess_project
from techfile.rules.engine.ruleset import RuleSet
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect
from techfile.rules.loading.loader import rules_with, shipped_rules, shipped_rules_without
from techfile.rules.loading.methods import Methods
from techfile.rules.register.completeness import REQUIREMENTS
from techfile.rules.register.hazards import FAILURES, ORIGINS, RISKS
from techfile.rules.results.declarations import DECLARATIONS
from techfile.rules.results.documents import DOCUMENTS

if TYPE_CHECKING:
    import pandas as pd

_TOPICS = (*CHECKED_TOPICS, PART, PRODUCT, DOCUMENTS, RISKS, FAILURES)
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
    every_date = all_rules(folders) if folders or opened.has_lifts else shipped_rules_without(LIFT)
    rules = every_date.on(read_day(date or opened.placed_on_market))
    return assess_project(opened, rules, _paths(folders), rating, workbook)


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
    return _assess_frame(frame, add_fluids(load_rules(date, rules, PED), fluids), PED, columns, units, profile)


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
    current = load_rules(date, rules, LIFT)
    written = {} if standard is None else {"standard": standard if isinstance(standard, str) else ",".join(standard)}
    return _assess_frame(frame, current, LIFT, columns, units, profile, read_flags(written, current.declared.facts))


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


def _assess_frame(
    frame: "pd.DataFrame",
    rules: RuleSet,
    topic: str,
    columns: Mapping[str, str] | None,
    units: Mapping[str, str] | None,
    profile: PathLike | None,
    fill: Mapping[str, Value] | None = None,
) -> "pd.DataFrame":
    from techfile.inputs.frames import frame_table, read_frame
    from techfile.reports.data.data_frame import result_frame

    options = ListOptions(None, columns or {}, units or {}, fill or {})
    if profile is None:
        listing = read_frame(frame, rules.declared.inputs_of(topic), options)
        return result_frame(assess_items(listing, rules, topic), frame)
    profiled = profile_file(frame_table(frame), Path(profile), rules, topic, options)
    result = result_frame(profiled.assess(rules, topic), frame.iloc[profiled.kept])
    result.attrs["profile"] = profiled.closing()
    return result


def load_rules(date: Day, folders: Sequence[PathLike], *topics: str) -> RuleSet:
    """The rules in force. With `topics`, the shipped packs of other topics may be left unread."""
    return all_rules(folders, *topics).on(read_day(date))


def all_rules(folders: Sequence[PathLike], *topics: str) -> RuleSet:
    """Those of every date."""
    rules = rules_with(_paths(folders)) if folders else shipped_rules(*topics)
    _check_reachable(rules)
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
    """A rule whose result nothing reads would be lost in silence."""
    for rule in rules.rules:
        if rule.topic not in _TOPICS:
            raise rule.context.file.error(
                ("topic",), f"{quoted(rule.topic)} is no topic. {nearest(rule.topic, _TOPICS)}"
            )
        if isinstance(rule, Check) and rule.topic not in CHECKED_TOPICS:
            raise rule.context.error(f"A check belongs in a pack whose topic is {listed(CHECKED_TOPICS, 'or')}.")
        if isinstance(rule, Collect) and rule.into not in _LISTS:
            raise rule.context.at("into").error(f"'into' must be {listed(_LISTS, 'or')}.")
