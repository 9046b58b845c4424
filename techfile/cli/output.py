"""Writes a result to a file and to standard output, and sets the exit status."""

import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import BinaryIO, NoReturn

import typer

from techfile.cli.messages import FAILED, say
from techfile.cli.options import Format
from techfile.domain.errors import TechfileError
from techfile.domain.files.versions import version_on_disk
from techfile.domain.language.phrases import listed
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr
from techfile.reports.data.csv_result import csv_text, register_csv, write_csv
from techfile.reports.document.pdf import check_pdf_possible, pdf_bytes
from techfile.reports.files.kinds import holds_a_profile, holds_a_register
from techfile.reports.files.outputs import Output, check_not_protected, check_writable, write_outputs
from techfile.reports.wording.summaries import replaced_line

_EXTENSIONS = (".xlsx", ".csv", ".json", ".html", ".pdf")


def check_destination(path: Path, sources: Iterable[Path | None]) -> str:
    """Refuses a file that cannot or must not be written, and gives its version, by which a later save is noticed.

    Called before the work, so that a slip costs no time.
    """
    if path.suffix.lower() not in _EXTENSIONS:
        message = tr("The extension tells the format. Use {extensions}.", extensions=listed(_EXTENSIONS, "or"))
        raise TechfileError(message, str(path))
    if path.suffix.lower() == ".pdf":
        check_pdf_possible()
    check_not_protected(path, filter(None, sources))
    if holds_a_profile(path):
        raise TechfileError(tr("This is a plant's profile, and holds your answers. Choose another name."), str(path))
    if holds_a_register(path):
        raise TechfileError(tr("This is a risk register, and may hold your edits. Choose another name."), str(path))
    return version_to_replace(path)


def version_to_replace(path: Path) -> str:
    check_writable(path)
    return version_on_disk(path)


def check_room(listing: Listing, path: Path | None) -> None:
    """Refuses a list that the workbook could not hold. Called before the rules run."""
    if path is not None and path.suffix.lower() == ".xlsx":
        from techfile.reports.workbook.writing.capacity import check_listing

        check_listing(listing)


def result_file(
    assessment: Assessment,
    path: Path,
    explain: bool,
    read_as: str | None,
    progress: Callable[[float], None] = lambda _: None,
) -> Output:
    """The result in the format that the extension tells."""

    def write(stream: BinaryIO) -> None:
        if path.suffix.lower() == ".xlsx":
            from techfile.reports.workbook import write_workbook

            write_workbook(assessment, stream, progress)
        elif path.suffix.lower() == ".html":
            from techfile.reports.document.html import html_text

            stream.write(html_text(assessment).encode())
        elif path.suffix.lower() == ".pdf":
            stream.write(pdf_bytes(assessment))
        elif path.suffix.lower() == ".json":
            from techfile.reports.data.json_result import json_text

            stream.writelines(piece.encode() for piece in json_text(assessment, explain))
        else:
            write_csv(assessment, stream)

    return Output(path, write, read_as=read_as)


def save(outputs: Sequence[Output], assessment: Assessment) -> None:
    """Writes all the files or none, and names the backups. If it is none, the result's warnings are shown here."""
    try:
        written = write_outputs(outputs, assessment.files_named)
    except TechfileError:
        for message in assessment.messages:
            say(message)
        raise
    for backup in filter(None, (each.backup for each in written)):
        say(tr("The previous file is kept as {backup}", backup=backup))


def report(
    assessment: Assessment, written: Sequence[Path | None], form: Format, explain: bool, only_register: bool = False
) -> None:
    """Prints the messages, the result, and the names of the files that were `written`."""
    checked = [assessment.cross_check.text] if assessment.cross_check else []
    messages = [*assessment.messages, *checked]
    for message in messages:
        say(message)
    if form == Format.TABLE:
        _print_table(assessment, explain, only_register, messages)
    elif form == Format.JSON:
        from techfile.reports.data.json_result import json_text

        sys.stdout.writelines(json_text(assessment, explain))
    else:
        for sentence in assessment.coverage:
            say(sentence)
        if assessment.replaced:
            say(replaced_line(assessment))
        register = assessment.register if only_register else None
        sys.stdout.writelines(register_csv(register) if register else csv_text(assessment))
    sys.stdout.flush()
    for path in filter(None, written):
        # A project's screen ends with its files. Other output may be data for a program, and is kept clean.
        stream = sys.stdout if form == Format.TABLE and assessment.about else sys.stderr
        say(tr("Wrote {path}", path=path), stream)


def _print_table(assessment: Assessment, explain: bool, only_register: bool, messages: Sequence[str]) -> None:
    from techfile.reports.terminal.full_result import print_assessment
    from techfile.reports.terminal.project_summary import print_project
    from techfile.reports.terminal.screen import Screen

    screen = Screen()
    if assessment.about:
        lines_used = sum(len(message) // screen.width + 1 for message in messages)
        print_project(screen, assessment, explain, only_register, lines_used)
    else:
        print_assessment(screen, assessment, explain)


def finish(assessment: Assessment, strict: bool) -> NoReturn:
    """Ends the command with the exit status that the result calls for."""
    sys.stdout.flush()
    raise typer.Exit(FAILED if assessment.failed or (strict and assessment.has_unknowns) else 0)
