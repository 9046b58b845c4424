"""Compares two revisions. A project is first assessed and put in the JSON form, so that both ways give one answer."""

from collections.abc import Collection, Sequence
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.language.phrases import listed
from techfile.domain.model.changes import Comparison, changes_between
from techfile.domain.translation import current_catalogue, tr, using_catalogue
from techfile.domain.yaml_file import read_yaml
from techfile.inputs.saved_result.decisions import decision_entries
from techfile.inputs.saved_result.entries import entries, lacking
from techfile.inputs.saved_result.languages import in_any_language
from techfile.inputs.saved_result.reader import SavedResult, parse_result, read_result
from techfile.pipeline.assess import assess
from techfile.pipeline.decisions.store import read_record
from techfile.pipeline.packs import Day, PathLike
from techfile.reports.data.json_result import json_text
from techfile.rules.loading.pack_files import shipped_prose_facts

_PROJECTS = (".yaml", ".yml")
_OTHERS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".html", ".pdf")


def diff(old: PathLike, new: PathLike, *, date: Day = None, rules: Sequence[PathLike] = ()) -> Comparison:
    """Each is a project file or a saved JSON result, or both are files of decisions.

    `date` and `rules` are for assessing a project file.
    """
    paths = Path(old), Path(new)
    if records := [path for path in paths if _is_a_record(path)]:
        if len(records) == 1:
            raise TechfileError(tr("A file of decisions can only be compared with another."), str(records[0]))
        return Comparison(changes_between(*(list(decision_entries(read_record(each).record, {})) for each in paths)))
    before, after = (_result(path, date, rules) for path in paths)
    remarks, left_out = [], set()
    for path, result in zip(paths, (before, after), strict=True):
        if lacks := lacking(result):
            remarks.append(
                tr(
                    "{file} is from an earlier techfile, so this was not compared as such: {lacking}.",
                    file=path,
                    lacking=listed(lacks),
                )
            )
            left_out.update(lacks)
    if (date or rules) and not any(map(_is_project, paths)):
        remarks.append(tr("Both are saved results, so --date and --rules had no effect."))
    worded: Collection[str] = ()
    if before.language != after.language:
        worded = shipped_prose_facts()
        remarks.append(
            tr(
                "The results are in two languages, so techfile's own sentences, such as the lines of a declaration, "
                "were not compared. All that they rest on was."
            )
        )
    sides = ((before, after), (after, before))
    found = (in_any_language(entries(one, other, left_out), one, other, worded) for one, other in sides)
    return Comparison(changes_between(*found), remarks)


def _is_project(path: Path) -> bool:
    return path.suffix.lower() in _PROJECTS


def _is_a_record(path: Path) -> bool:
    if not _is_project(path):
        return False
    data = read_yaml(path).data
    return isinstance(data, dict) and "decisions_of" in data


def _result(path: Path, date: Day, rules: Sequence[PathLike]) -> SavedResult:
    if path.suffix.lower() in _OTHERS:
        message = tr(
            "Only a project file (.yaml) or a JSON result can be compared. "
            "For a list, save its result first, as in 'techfile ped LIST -o RESULT.json'."
        )
        raise TechfileError(message, str(path))
    if _is_project(path):
        with using_catalogue(current_catalogue()):  # and not in the project's own language
            return parse_result("".join(json_text(assess(path, date=date, rules=rules))), str(path))
    return read_result(path)
