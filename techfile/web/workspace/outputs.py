"""Makes a project's outputs for download, and writes the workbook that is edited in turn with the page."""

import codecs
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from techfile.domain.confinement import permitted
from techfile.domain.errors import TechfileError
from techfile.domain.files.versions import version_on_disk
from techfile.domain.model.assessment import Assessment
from techfile.domain.translation import current_catalogue, tr, translatable, using_catalogue
from techfile.pipeline.assess import assess
from techfile.reports.data.csv_result import csv_text, register_csv
from techfile.reports.data.json_result import json_text
from techfile.reports.document.html import html_text
from techfile.reports.document.pdf import pdf_bytes
from techfile.reports.files.outputs import check_not_protected, write_outputs
from techfile.reports.workbook.saving import WorkbookFiles
from techfile.web.downloads import XLSX, workbook_bytes
from techfile.web.workspace.project import OpenProject


class Download(NamedTuple):
    ending: str  # of the file's name
    title: str
    media_type: str
    make: Callable[[Assessment], bytes]


def _csv(text: str) -> bytes:
    """Excel reads UTF-8 only with the mark, and other programs are better off without it."""
    return text.encode() if text.isascii() else codecs.BOM_UTF8 + text.encode()


def _register_csv(assessment: Assessment) -> bytes:
    return _csv("".join(register_csv(assessment.register)) if assessment.register else "")


def _dossier(assessment: Assessment) -> bytes:
    from techfile.reports.dossier import dossier_archive

    return dossier_archive(assessment)


DOWNLOADS = {
    "dossier": Download("-technical-file.zip", translatable("Technical file in Word"), "application/zip", _dossier),
    "workbook": Download(".xlsx", translatable("Workbook"), XLSX, workbook_bytes),
    "register": Download("-register.xlsx", translatable("Risk register"), XLSX, partial(workbook_bytes, whole=False)),
    "report": Download(".html", translatable("Report"), "text/html", lambda a: html_text(a).encode()),
    "pdf": Download(".pdf", translatable("Report as PDF"), "application/pdf", pdf_bytes),
    "csv": Download(".csv", translatable("Results as CSV"), "text/csv", lambda a: _csv("".join(csv_text(a)))),
    "register-csv": Download("-register.csv", translatable("Register as CSV"), "text/csv", _register_csv),
    "json": Download(
        ".json", translatable("Results as JSON"), "application/json", lambda a: "".join(json_text(a)).encode()
    ),
}


def check_no_drafts(project: OpenProject) -> None:
    if project.drafts:
        raise TechfileError(tr("A value that was typed is not in the project yet. Mend it or discard it first."))


def assessed_afresh(project: OpenProject, workbook: Path | None = None) -> Assessment:
    """From the files alone, as the command line does, so that what is signed rests on nothing that was reused."""
    with using_catalogue(current_catalogue()):  # so that the project's own language does not take its place
        return assess(project.path, date=project.packs.date, rules=project.packs.folders, workbook=workbook)


def write_workbook_in_folder(project: OpenProject) -> list[str]:
    """Keeps the edits, columns and sheets of the one that is there, as `techfile assess -o out` does.

    Gives what there is to say of that, such as edits that are only in the backup.
    """
    check_no_drafts(project)
    path = permitted(project.workbook)
    version = version_on_disk(path)
    assessment = assessed_afresh(project, path)
    check_not_protected(path, assessment.files_read)
    files = WorkbookFiles(assessment, path, version, in_memory=True)
    write_outputs(files.outputs, assessment.files_named)
    known = set(project.assessment.messages)
    return [text for text in (*assessment.messages, *files.messages) if text not in known]
