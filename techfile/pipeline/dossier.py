"""Writes a project's technical file: assesses it, drafts its documents, and puts them in a folder."""

from collections.abc import Sequence
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr
from techfile.inputs.project.language import using_project_language
from techfile.pipeline.assess import assess
from techfile.pipeline.packs import Day, PathLike
from techfile.reports.document.pdf import check_pdf_possible
from techfile.reports.dossier import Dossier, write_dossier

_FILE_ENDINGS = (".docx", ".pdf", ".zip", ".html", ".xlsx")


def dossier(
    path: PathLike,
    folder: PathLike,
    *,
    pdf: bool = False,
    html: bool = False,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    rating: str | None = None,
    workbook: PathLike | None = None,
    language: str | None = None,
) -> Dossier:
    """Write a project's technical file as Word documents. One that somebody has edited is never overwritten.

    Args:
        path: The project file.
        folder: Where the documents go. It is made if need be.
        pdf: Whether to write the index and all drafts as one PDF too. It needs the extra 'pdf'.
        html: Likewise, as one HTML file.
        date: The day whose rules apply, as for `assess`.
        rules: Folders with your own packs.
        rating: A method of rating risks, or the .yaml file of one, in place of the project's.
        workbook: A risk register whose edits count. By default it is NAME.xlsx in `folder`, if that is there.
        language: 'en', 'de' or 'fi', for the sentences. By default it is the project's `language`, or else English.

    Returns:
        The `assessment`, the `files` with what was done to each, and `messages` on what changed.

    Raises:
        TechfileError: A file cannot be used or written. Then the folder is as it was.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     project = pathlib.Path(folder, "saw.yaml")
    ...     _ = project.write_text("{format: 1, name: Saw, product: {machinery: machinery}}")
    ...     made = dossier(project, pathlib.Path(folder, "file"))
    >>> [(file.path.name, file.action) for file in made.files if file.document == "instructions"]
    [('10-instructions.docx', 'written')]
    """
    project, target = Path(path), Path(folder)
    with using_project_language(project, language):
        if target.is_file() or (target.suffix.lower() in _FILE_ENDINGS and not target.is_dir()):
            raise TechfileError(tr("The technical file is a folder of documents. Name a folder."), str(target))
        if pdf:
            check_pdf_possible()
        if workbook is not None and not Path(workbook).is_file():
            raise TechfileError(tr("There is no such workbook. Check its name."), str(workbook))
        register = target / f"{project.stem}.xlsx" if workbook is None else Path(workbook)
        assessment = assess(project, date=date, rules=rules, rating=rating, workbook=register)
        return write_dossier(assessment, target, pdf=pdf, html=html)
