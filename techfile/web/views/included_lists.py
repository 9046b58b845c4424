"""Reads one of a project's lists with its profile, and keeps in the profile what is answered on the page."""

from collections.abc import Mapping
from typing import Any

from pydantic import ValidationError

from techfile.domain.errors import TechfileError
from techfile.domain.files.versions import ABSENT, version_of
from techfile.domain.front_end import wording_for_the_page
from techfile.domain.model.lists.profile import BadAnswersError
from techfile.domain.model.subject import Subject
from techfile.domain.translation import tr
from techfile.inputs.grids.files import content_of
from techfile.inputs.lists import ListOptions
from techfile.inputs.profile.sources import open_source
from techfile.inputs.project.entries import EntryReader
from techfile.inputs.project.shape import IncludedList
from techfile.pipeline.item_list import add_fluids
from techfile.pipeline.plant_profile import ProfiledList, profile_list
from techfile.reports.files.outputs import Backup, Output, write_outputs
from techfile.reports.workbook.profile import loses_parts
from techfile.web.editing.paths import value_at
from techfile.web.lists.questions import answer_problems, sent_profile, shown_questions
from techfile.web.refusals import FieldsError
from techfile.web.workspace.project import OpenProject


def list_questions(project: OpenProject, subject: Subject, entry: Mapping[str, Any], answers: bytes) -> dict[str, Any]:
    """`entry` is as under `lists`, where it may not stand yet: a list is included only once it can be read."""
    try:
        included = IncludedList.model_validate(entry)
    except ValidationError:
        raise TechfileError(tr("Name the list's file, and its profile.")) from None
    if not (included.profile or "").lower().endswith(".xlsx") or project.file is None:
        raise TechfileError(tr("A profile is an Excel workbook. Give it a name that ends in .xlsx."))
    fluids = value_at(project.data, (subject.section, "fluids"))
    rules = add_fluids(project.packs.rules(), project.beside(fluids) if isinstance(fluids, str) else None)
    facts, path = rules.declared.inputs_of(subject.id), project.beside(included.profile or "")
    common, reader = value_at(project.data, (subject.section, "common")), EntryReader(project.file)
    fill = reader.values(common if isinstance(common, dict) else {}, (), facts, ["part"])
    fill |= reader.values(included.fill, (), facts)
    columns = {name: heading or "" for name, heading in included.columns.items()}
    options = ListOptions(included.sheet, columns, included.units, fill, id_headings=subject.id_headings)
    content = content_of(path) if path.exists() else b""
    try:
        with wording_for_the_page():
            profile = sent_profile(content, answers, path.name, subject.id)
            source = open_source(project.beside(included.file), facts, options)
            profiled = profile_list(source, profile, rules, subject.id, options)
    except BadAnswersError as error:
        raise FieldsError(answer_problems(error)) from None
    if profile.has_news:
        backup = Backup.ALWAYS if content and loses_parts(content) else Backup.NEVER
        version = version_of(content) if content else ABSENT
        write_outputs([Output(path, profiled.workbook(), backup, read_as=version, is_input=True)])
        return list_questions(project, subject, entry, b"") if answers else _shown(profiled)
    return _shown(profiled)


def _shown(profiled: ProfiledList) -> dict[str, Any]:
    return {
        "questions": shown_questions(profiled.questions),
        "progress": profiled.progress(),
        "readable": profiled.listing is not None,
    }
