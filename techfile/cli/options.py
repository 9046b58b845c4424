"""Declares the options that several commands share. `help_texts.py` translates their help."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from techfile.domain.translation import translatable


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"


class Engine(StrEnum):
    COLUMNS = "columns"
    RETE = "rete"


EngineOption = Annotated[
    Engine, typer.Option("--engine", help=translatable("'rete' is a slower second engine, with the extra 'rete'."))
]
CrossCheckOption = Annotated[
    bool, typer.Option("--cross-check", help=translatable("Run both engines, and fail on any difference."))
]
FormatOption = Annotated[
    Format, typer.Option("--format", case_sensitive=False, help=translatable("The form of standard output."))
]
OutputFile = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="FILE", help=translatable("Write .xlsx, .csv, .json, .html or .pdf.")),
]
Explain = Annotated[
    bool, typer.Option("--explain", help=translatable("Show every step, with its clause and its numbers."))
]
Date = Annotated[
    str | None,
    typer.Option("--date", metavar="YYYY-MM-DD", help=translatable("Use the rules in force on this day, not today's.")),
]
Rules = Annotated[
    list[Path] | None,
    typer.Option("--rules", metavar="DIR", help=translatable("A folder of your own rule packs. May be repeated.")),
]
Rating = Annotated[
    str | None,
    typer.Option(
        "--rating", metavar="METHOD", help=translatable("matrix, graph, hybrid, hrn, iso-14798, or a .yaml file.")
    ),
]
Strict = Annotated[bool, typer.Option("--strict", help=translatable("Exit with 1 also where something is unknown."))]
Sheet = Annotated[
    str | None, typer.Option("--sheet", metavar="NAME", help=translatable("The sheet that holds the list."))
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="INPUT=HEADING",
        help=translatable("An input's column, by heading or letter. May be repeated."),
    ),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--unit", metavar="INPUT=UNIT", help=translatable("The unit of a column's numbers. May be repeated.")),
]
Fluids = Annotated[
    Path | None, typer.Option("--fluids", metavar="FILE", help=translatable("A list of your own fluids and codes."))
]
ProfileFile = Annotated[
    Path | None,
    typer.Option(
        "--profile",
        metavar="FILE.xlsx",
        help=translatable(
            "What your plant's lists mean: columns, units, fluid codes, odd cells. It is written for you to answer."
        ),
    ),
]
UsUnits = Annotated[
    bool,
    typer.Option(
        "--us-units", help=translatable("Show lb, in, ft², lbf and ft/min. The facts in JSON and CSV keep their units.")
    ),
]
