"""Loads the subjects, rules and methods that a run needs, as they are in force on its date."""

import datetime
import os
from collections.abc import Collection, Sequence
from pathlib import Path

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.language.phrases import listed
from techfile.domain.model.subject import Subject
from techfile.domain.translation import tr
from techfile.pipeline.item_facts import PART, PRODUCT, checked_topics
from techfile.rules.forms.check import Check
from techfile.rules.forms.table import Collect
from techfile.rules.loading.loader import rules_with, shipped_rules, shipped_rules_without
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.subjects import find_subject, list_subjects
from techfile.rules.register.checklists import REQUIREMENTS
from techfile.rules.register.hazards import FAILURES, ORIGINS, RISKS
from techfile.rules.register.sizes import SIZES
from techfile.rules.results.declarations import DECLARATIONS
from techfile.rules.results.documents import DOCUMENTS
from techfile.rules.ruleset import RuleSet

_UNCHECKED_TOPICS = (PART, PRODUCT, DOCUMENTS, RISKS, FAILURES)
_LISTS = (
    DOCUMENTS,
    RISKS,
    ORIGINS,
    REQUIREMENTS,
    DECLARATIONS,
    SIZES,
    "standards",
    "standard_lists",
    "acts",
    "contents",
)
PathLike = str | os.PathLike[str]
Day = datetime.date | str | None


def subjects(folders: Sequence[PathLike] = ()) -> dict[str, Subject]:
    """The shipped subjects and then those in the folders, by id. No rule is compiled."""
    return list_subjects(as_paths(folders))


def load_rules(date: Day, folders: Sequence[PathLike], subject: str = "") -> RuleSet:
    """The rules in force. With a `subject`, the shipped packs that it does not need may be left unread."""
    return all_rules(folders, subject).on(read_day(date))


def all_rules(folders: Sequence[PathLike], subject: str = "") -> RuleSet:
    """The rules of every date."""
    if folders:
        rules = rules_with(as_paths(folders))
    elif subject:
        rules = shipped_rules(find_subject(subject, subjects()).id)
    else:
        rules = shipped_rules()
    _check_reachable(rules)
    if subject:
        find_subject(subject, rules.declared.subjects)
    return rules


def project_rules(date: Day, folders: Sequence[PathLike], used: Collection[str]) -> RuleSet:
    """The rules in force for a project that has the subjects `used`. The packs of the others may be left unread."""
    if folders:
        return load_rules(date, folders)
    unneeded = [name for name, subject in subjects().items() if name not in used and not subject.always_loaded]
    return shipped_rules_without(*unneeded).on(read_day(date))


def load_methods(date: Day, folders: Sequence[PathLike]) -> Methods:
    return Methods(read_day(date), as_paths(folders))


def as_paths(folders: Sequence[PathLike]) -> list[Path]:
    """One folder may stand in place of a list."""
    return [Path(folder) for folder in ([folders] if isinstance(folders, str | os.PathLike) else folders)]


def read_day(date: Day) -> datetime.date:
    """The day that a user gave, or today."""
    try:
        day = datetime.date.fromisoformat(date) if isinstance(date, str) else date or datetime.date.today()
    except ValueError:
        raise TechfileError(tr("{text} is not a date. Write it like 2026-12-21.", text=quoted(date))) from None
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
