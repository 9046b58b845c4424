"""Takes over an existing risk assessment.

As in `pipeline/decisions/editing.py`, each function takes the assessment that the person is looking at, and gives a new
record of decisions. Nothing is written here.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path, PureWindowsPath

from techfile.domain.errors import BadValueError, TechfileError, nearest, quoted
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.draft import Draft
from techfile.domain.model.decisions.record import COLUMNS, IMPORTS, ROWS, SCALE_MAPPING, Record
from techfile.domain.model.register.imported import ScaleValue, mapping_field
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.inputs.assessments import read_assessment
from techfile.pipeline.importing.keeping import Import, keep
from techfile.pipeline.packs import PathLike, as_paths
from techfile.rules.register.imported import stored
from techfile.rules.register.imported.words import heading_words

__all__ = ["Import", "forget_import", "import_assessment", "map_value", "scale_values"]


def import_assessment(
    assessment: Assessment, content: bytes, name: str, folders: Sequence[PathLike] = (), record: Record | None = None
) -> Import:
    """`content` is that of a workbook or a CSV file, and `name` is the file's. `folders` have the user's own packs."""
    register, draft = _opened(assessment, record)
    path = Path(" ".join(PureWindowsPath(name).name.split()) or "import")
    found = read_assessment(content, path, heading_words(as_paths(folders)))
    return keep(draft, found, path.name, [risk.id for risk in (*register.rows, *register.retired)])


def scale_values(assessment: Assessment) -> list[ScaleValue]:
    """The values of the old scales, with what each is mapped to so far."""
    imported = assessment.register.imported if assessment.register else None
    return list(imported.scale_values) if imported else []


def map_value(
    assessment: Assessment, key: str, means: Mapping[str, str | None], record: Record | None = None
) -> Record:
    """Says which value an old one gives to each of these factors. An empty one takes that back."""
    register, draft = _opened(assessment, record)
    if key not in (known := [value.key for value in scale_values(assessment)]):
        raise TechfileError(tr("{name} is not known here. {hint}", name=quoted(key), hint=nearest(key, known, "")))
    for factor, text in means.items():
        try:
            word = register.scale.read(factor, text) if text else None
        except BadValueError as error:
            raise TechfileError(str(error)) from None
        draft.set(SCALE_MAPPING, key, mapping_field(register.scale, factor), word)
    return draft.done()


def forget_import(assessment: Assessment, name: str, record: Record | None = None) -> Record:
    """Takes a file's rows out again, with the decisions on them and the mapping of its scale."""
    _, draft = _opened(assessment, record)
    names = stored.file_names(draft.record)
    sources = [source for source, each in names.items() if each.casefold() == PureWindowsPath(name).name.casefold()]
    if not sources:
        hint = nearest(name, names.values(), "")
        raise TechfileError(tr("No file {name} was imported. {hint}", name=quoted(name), hint=hint).strip())
    rows = [row for row in stored.imported_rows(draft.record) if row.source in sources]
    for row in rows:
        draft.remove(ROWS, row.id)
        draft.remove(IMPORTS, row.id)
    for source in sources:
        draft.remove(IMPORTS, stored.FILE + source)
    for key in [key for key in draft.record.entries(SCALE_MAPPING) if key.partition("/")[0] in sources]:
        draft.remove(SCALE_MAPPING, key)
    for key in {key for row in rows for key in stored.own_cells(row)}:
        if not draft.record.values(ROWS, key):
            draft.remove(COLUMNS, key)
    return draft.done()


def _opened(assessment: Assessment, record: Record | None) -> tuple[Register, Draft]:
    if assessment.decisions is None or assessment.decisions.path is None or assessment.register is None:
        raise TechfileError(tr("This project has no file for decisions. Add the key 'decisions' to it."))
    return assessment.register, Draft(assessment.decisions.record if record is None else record)
