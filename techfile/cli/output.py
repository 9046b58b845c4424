"""Writes a result to a file and to standard output, and sets the exit status."""

import codecs
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import NoReturn

import typer

from techfile.cli.messages import FAILED, say
from techfile.cli.options import Format
from techfile.domain.errors import TechfileError
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.lists.listing import Listing
from techfile.domain.phrases import listed
from techfile.domain.translation import tr
from techfile.reports.data.csv_result import csv_text, register_csv
from techfile.reports.data.json_result import json_text
from techfile.reports.document.pdf import check_pdf_possible, pdf_bytes
from techfile.reports.files.atomic import atomic, holds_a_profile, holds_a_register, keep_previous
from techfile.reports.wording.summaries import replaced_line

_EXTENSIONS = (".xlsx", ".csv", ".json", ".html", ".pdf")


def check_destination(path: Path, sources: Iterable[Path | None]) -> None:
    """Refuses a file that cannot or must not be written. Called before the work, so that a slip costs no time."""
    if path.suffix.lower() not in _EXTENSIONS:
        message = tr("The extension tells the format. Use {extensions}.", extensions=listed(_EXTENSIONS, "or"))
        raise TechfileError(message, str(path))
    if path.suffix.lower() == ".pdf":
        check_pdf_possible()
    _check_not_an_input(path, sources)
    if holds_a_profile(path):
        raise TechfileError(tr("This is a plant's profile, and holds your answers. Choose another name."), str(path))
    if holds_a_register(path):
        raise TechfileError(tr("This is a risk register, and may hold your edits. Choose another name."), str(path))


def check_room(listing: Listing, path: Path | None) -> None:
    """Refuses a list that the workbook could not hold. Called before the rules run."""
    if path is not None and path.suffix.lower() == ".xlsx":
        from techfile.reports.workbook.writing.capacity import check_listing

        check_listing(listing)


def _check_not_an_input(path: Path, sources: Iterable[Path | None]) -> None:
    if path.exists() and any(source and source.exists() and path.samefile(source) for source in sources):
        raise TechfileError(tr("The result would replace the input. Choose another name."), str(path))


def write_file(
    assessment: Assessment, path: Path, explain: bool, progress: Callable[[float], None] = lambda _: None
) -> None:
    """Writes the result in the format that the extension tells."""
    with atomic(path) as stream:
        if path.suffix.lower() == ".xlsx":
            from techfile.reports.workbook import write_workbook

            write_workbook(assessment, stream, progress)
        elif path.suffix.lower() == ".html":
            from techfile.reports.document.html import html_text

            stream.write(html_text(assessment).encode())
        elif path.suffix.lower() == ".pdf":
            stream.write(pdf_bytes(assessment))
        elif path.suffix.lower() == ".json":
            stream.writelines(piece.encode() for piece in json_text(assessment, explain))
        else:
            pieces = [piece.encode() for piece in csv_text(assessment)]
            # Excel reads UTF-8 only with the mark, and other programs are better off without it.
            stream.writelines(pieces if all(map(bytes.isascii, pieces)) else [codecs.BOM_UTF8, *pieces])


def write_register(assessment: Assessment, path: Path, whole: bool) -> None:
    """Writes a project's workbook, or only its register unless `whole`, and keeps a copy of the previous file."""
    from techfile.reports.workbook import write_workbook

    _check_not_an_input(path, assessment.files_read)
    with atomic(path) as stream:
        write_workbook(assessment, stream, whole=whole)
        backup = keep_previous(path)
    if backup:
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
