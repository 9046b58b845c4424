"""`techfile dossier` writes a project's technical file as Word documents."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from techfile.cli.commands.project import ProjectPath
from techfile.cli.language import follow_project
from techfile.cli.messages import say
from techfile.cli.options import Date, Rating, Rules, Strict, UsUnits
from techfile.cli.output import finish
from techfile.domain.translation import tr, translatable
from techfile.domain.units.display import showing_us_units


def dossier_command(
    project: ProjectPath,
    output: Annotated[
        Path, typer.Option("-o", "--output", metavar="DIR", help=translatable("The folder for the documents."))
    ],
    pdf: Annotated[
        bool, typer.Option("--pdf", help=translatable("Write the drafts as one PDF too. It needs the extra 'pdf'."))
    ] = False,
    html: Annotated[bool, typer.Option("--html", help=translatable("Write the drafts as one HTML file too."))] = False,
    workbook: Annotated[
        Path | None,
        typer.Option("--workbook", metavar="FILE.xlsx", help=translatable("A risk register whose edits count.")),
    ] = None,
    date: Date = None,
    rules: Rules = None,
    rating: Rating = None,
    strict: Strict = False,
    us_units: UsUnits = False,
) -> None:
    from techfile.pipeline.dossier import dossier
    from techfile.reports.dossier.summary import summary_lines

    follow_project(project)
    with showing_us_units(us_units):
        made = dossier(
            project, output, pdf=pdf, html=html, date=date, rules=rules or (), rating=rating, workbook=workbook
        )
    assessment = made.assessment
    for message in assessment.messages:
        say(message)
    if (
        assessment.decisions
        and not assessment.decisions.path
        and not (assessment.register and assessment.register.saved)
    ):
        say(tr("This project has no file of decisions. If you have edited its register, add --workbook FILE.xlsx."))
    for line in summary_lines(made):
        say(line, sys.stdout)
    finish(assessment, strict)
