"""`techfile assess` and `techfile risk` work on a project file."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from techfile.cli.cross_check import assessed
from techfile.cli.language import follow_project
from techfile.cli.messages import say
from techfile.cli.options import (
    CrossCheckOption,
    Date,
    Engine,
    EngineOption,
    Explain,
    Format,
    FormatOption,
    Rating,
    Rules,
    Strict,
    UsUnits,
)
from techfile.cli.output import check_destination, finish, report, result_file, save, version_to_replace
from techfile.domain.errors import TechfileError
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.decisions.record import Record
from techfile.domain.translation import tr, translatable
from techfile.domain.units.display import showing_us_units
from techfile.inputs.project.file import OpenedProject, open_project
from techfile.pipeline.assess import assess, assess_opened
from techfile.reports.files.outputs import Output, check_not_protected

ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT.yaml", help=translatable("The project file."))]


def assess_command(
    project: ProjectPath,
    output: Annotated[
        Path | None,
        typer.Option(
            "-o", "--output", metavar="DIR", help=translatable("Write NAME.xlsx and NAME.html in this folder.")
        ),
    ] = None,
    pdf: Annotated[
        bool, typer.Option("--pdf", help=translatable("Write NAME.pdf too. It needs the extra 'pdf'."))
    ] = False,
    form: FormatOption = Format.TABLE,
    explain: Explain = False,
    date: Date = None,
    rules: Rules = None,
    rating: Rating = None,
    strict: Strict = False,
    engine: EngineOption = Engine.COLUMNS,
    cross_check: CrossCheckOption = False,
    us_units: UsUnits = False,
) -> None:
    follow_project(project)
    if output is not None and (output.is_file() or output.suffix.lower() in (".xlsx", ".html", ".pdf")):
        raise TechfileError(tr("Here -o takes a folder, and the files are named after the project file."), str(output))
    if pdf and output is None:
        raise TechfileError(tr("Add -o DIR, to say where the PDF goes."), "--pdf")
    workbook = None if output is None else output / f"{project.stem}.xlsx"
    suffixes = (".html", ".pdf") if pdf else (".html",)
    reports = [workbook.with_suffix(suffix) for suffix in suffixes] if workbook else []
    versions = {path: check_destination(path, [project]) for path in reports}
    if workbook is not None:
        versions = {workbook: version_to_replace(workbook)} | versions
    with showing_us_units(us_units):
        run = partial(assess, project, date=date, rules=rules or (), rating=rating, workbook=workbook)
        assessment = assessed(run, engine, cross_check)
        assessment = _write(project, assessment, versions, explain, whole=True)
        report(assessment, [workbook, *reports], form, explain)
    if output is None and form == Format.TABLE:
        say(tr("Add -o DIR to write the workbook and the report."))
    finish(assessment, strict)


def risk_command(
    project: ProjectPath,
    output: Annotated[
        Path | None,
        typer.Option("-o", "--output", metavar="FILE.xlsx", help=translatable("If it exists, its edits are kept.")),
    ] = None,
    import_file: Annotated[
        Path | None,
        typer.Option(
            "--import", metavar="FILE", help=translatable("Take over an existing risk assessment, in Excel or CSV.")
        ),
    ] = None,
    forget_import: Annotated[
        str | None,
        typer.Option(metavar="FILE", help=translatable("Take an imported file's rows out again, with their edits.")),
    ] = None,
    form: FormatOption = Format.TABLE,
    explain: Explain = False,
    date: Date = None,
    rules: Rules = None,
    rating: Rating = None,
    strict: Strict = False,
    engine: EngineOption = Engine.COLUMNS,
    cross_check: CrossCheckOption = False,
) -> None:
    follow_project(project)
    if output is not None and (output.suffix.lower() != ".xlsx" or output.is_dir()):
        raise TechfileError(tr("The register is a workbook. Name a file with the extension .xlsx."), str(output))
    versions = {} if output is None else {output: version_to_replace(output)}

    def run(opened: OpenedProject, record: Record | None) -> Assessment:
        return assessed(partial(assess_opened, opened, date, rules or (), rating, output, record), engine, cross_check)

    if import_file is None and forget_import is None:
        assessment = run(open_project(project), None)
        assessment = _write(project, assessment, versions, explain, whole=False)
    else:
        from techfile.cli.commands.importing import with_changed_imports

        assessment, edited = with_changed_imports(project, import_file, forget_import, output, rules or [], run)
        assessment = _write(project, assessment, versions, explain, whole=False, with_decisions=edited)
    report(assessment, [output], form, explain, only_register=True)
    finish(assessment, strict)


def _write(
    project: Path,
    assessment: Assessment,
    versions: Mapping[Path, str],
    explain: bool,
    whole: bool,
    with_decisions: list[Output] | None = None,
) -> Assessment:
    """Writes the workbook and the reports, all or none. `versions` has each as it was before anything was read.

    A command that changes the decisions itself saves them even without a workbook, together `with_decisions`.
    Gives the assessment with the messages that writing adds.
    """
    outputs, workbook = list(with_decisions or ()), None
    for path, version in versions.items():
        if path.suffix.lower() == ".xlsx":
            from techfile.reports.workbook.saving import WorkbookFiles

            # A project may name its own register as a document, but may not read a list from it.
            check_not_protected(path, assessment.files_read)
            workbook = WorkbookFiles(assessment, path, version, whole)
            outputs += workbook.outputs
        else:
            outputs.append(result_file(assessment, path, explain, version))
    decisions = assessment.decisions
    if (outputs or with_decisions is not None) and decisions and decisions.path and decisions.changed:
        from techfile.pipeline.decisions.store import record_output

        # It goes first, so that a power cut never leaves it behind the workbook.
        record = record_output(decisions.path, decisions.record, decisions.version)
        save([record, *outputs] if record else outputs, assessment)
        if record:
            say(tr("Wrote {path}", path=record.path))
    else:
        save(outputs, assessment)
    if outputs and _is_to_be_told_of_decisions(assessment):
        say(
            tr(
                "What you decide is kept only in the workbook. To keep it beside the project, "
                "add this line to the project file: decisions: {name}.decisions.yaml",
                name=project.stem,
            )
        )
    return replace(assessment, messages=[*assessment.messages, *workbook.messages]) if workbook else assessment


def _is_to_be_told_of_decisions(assessment: Assessment) -> bool:
    """A project without the key is told once: with its first workbook that can be taken over."""
    saved = assessment.register.saved if assessment.register else None
    has_no_file = assessment.decisions is not None and assessment.decisions.path is None
    return has_no_file and not (saved and saved.decisions.contexts)
