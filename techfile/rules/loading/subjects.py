"""Reads the subjects that packs declare. Listing them compiles no rule, so it is quick.

A user's subject outlasts whatever is shipped later. It takes the place of a shipped subject with its id, and it keeps
its section from a shipped subject or a project key of that name. Only the names that were there first are refused.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.model.subject import KEY_PATTERN, Subject
from techfile.domain.translation import tr
from techfile.domain.yaml_file import YamlFile
from techfile.domain.yaml_validation import check_format, validated
from techfile.rules.engine.declared import Declared
from techfile.rules.language.context import Context
from techfile.rules.language.schema import PACK_FORMAT
from techfile.rules.loading.names.fixed_names import SHIPPED, fixed_names
from techfile.rules.loading.pack_files import own_topic_files, subject_files, topic_of

_KEY = "subject"
_ONLY_SHIPPED = ("short_command", "always_loaded", "takes_fluids", "has_components", "hook")


def list_subjects(folders: Sequence[Path] = ()) -> dict[str, Subject]:
    """The shipped subjects and then those in a user's folders, by id."""
    return joined_subjects(shipped_subjects(), own_subjects(own_topic_files(folders)))


def find_subject(name: str, subjects: Mapping[str, Subject]) -> Subject:
    if name not in subjects:
        raise TechfileError(tr("{name} is not a subject. {hint}", name=quoted(name), hint=nearest(name, subjects)))
    return subjects[name]


@cached_on_disk
def shipped_subjects() -> dict[str, Subject]:
    return read_subjects(subject_files().values())


def read_subjects(files: Iterable[YamlFile]) -> dict[str, Subject]:
    """The subjects of those of the files that declare one."""
    found: dict[str, Subject] = {}
    for file in filter(_declares_subject, files):
        subject = _read(file)
        if subject.id in found:
            raise file.error((_KEY,), tr("Another pack declares the subject '{id}' too. Keep one.", id=subject.id))
        if any(other.section == subject.section for other in found.values()):
            raise _section_taken(file, subject)
        found[subject.id] = subject
    return found


def own_subjects(files: Sequence[YamlFile]) -> dict[str, Subject]:
    """The same for a user's packs, which may not take the names that were there first."""
    found = read_subjects(files)
    for file in filter(_declares_subject, files):
        subject = found[str(topic_of(file))]
        if subject.id in fixed_names().topics:
            message = tr(
                "The topic '{id}' is techfile's own. To add rules to it, remove 'subject'. "
                "For a new subject, choose another topic.",
                id=subject.id,
            )
            raise file.error(("topic",), message)
        if subject.section in fixed_names().project_keys:
            raise _section_taken(file, subject)
        for key in _ONLY_SHIPPED:
            if getattr(subject, key):
                raise file.error((_KEY, key), tr("Only a shipped subject can have '{key}'. Remove it.", key=key))
    return found


def replaced_subjects(own: Sequence[YamlFile]) -> list[str]:
    """The shipped subjects whose ids a user's packs declare, and which are therefore not loaded."""
    return [name for name in own_subjects(own) if name in shipped_subjects()]


def joined_subjects(shipped: Mapping[str, Subject], own: Mapping[str, Subject]) -> dict[str, Subject]:
    """A shipped subject gives up its id, or else its section, to a user's."""
    sections = {subject.section for subject in own.values()}
    kept = {name: subject for name, subject in shipped.items() if name not in own}
    for name, subject in kept.items():
        if subject.section in sections:
            kept[name] = subject.model_copy(update={"section": SHIPPED + subject.section})
    return {**kept, **own}


def check_named_facts(context: Context, declared: Declared) -> None:
    """Refuses a pack whose subject names a fact that does not fit."""
    subject = declared.subjects[context.pack.topic]

    def check(here: Context, name: str, among: Mapping[str, Fact], must_be_flag: bool = True) -> None:
        fitting = [each for each, fact in among.items() if fact.type == "flag" or not must_be_flag]
        if name not in fitting:
            hint = nearest(name, fitting)
            raise here.error(tr("{name} is not a fact that can be used here. {hint}", name=quoted(name), hint=hint))

    own = declared.of(subject.id)
    for name in subject.headline:
        check(context.at(_KEY, "headline"), name, own, must_be_flag=False)
    for index, reminder in enumerate(subject.reminders):
        check(context.at(_KEY, "reminders", index), reminder.fact, own)
    of_the_product = declared.inputs_of("machinery")
    for product_input, flag in subject.sets_for_product.items():
        here = context.at(_KEY, "sets_for_product", product_input)
        check(here, flag, own)
        if of_the_product:  # which has none where a shipped subject is loaded alone
            check(here, product_input, of_the_product)


def _declares_subject(file: YamlFile) -> bool:
    return isinstance(file.data, dict) and _KEY in file.data


def _read(file: YamlFile) -> Subject:
    check_format(file, "pack", PACK_FORMAT)
    written = file.data[_KEY]
    if not isinstance(written, dict) or not written.get("title"):
        raise file.error((_KEY,), tr("A subject needs a title. Write it like 'subject: {{title: Cranes}}'."))
    if "id" in written:
        raise file.error((_KEY, "id"), tr("A subject's id is the pack's topic. Remove 'id'."))
    if not isinstance(topic_of(file), str) or not re.fullmatch(KEY_PATTERN, str(topic_of(file))):
        raise file.error(("topic",), tr("A subject's topic is its id. Write one word, like 'topic: cranes'."))
    with_id = replace(file, data={_KEY: written | {"id": topic_of(file)}})
    return validated(Subject, with_id, (_KEY,))


def _section_taken(file: YamlFile, subject: Subject) -> TechfileError:
    message = tr("A project file already has the key '{key}'. Give the subject another 'section'.", key=subject.section)
    return file.error((_KEY, "section"), message)
