"""The options that all commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"
    CSV = "csv"


class Engine(StrEnum):
    COLUMNS = "columns"
    RETE = "rete"


EngineOption = Annotated[
    Engine, typer.Option("--engine", help="'rete' is a slower second engine, with the extra 'rete'.")
]
CrossCheckOption = Annotated[bool, typer.Option("--cross-check", help="Run both engines, and fail on any difference.")]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="The form of standard output.")]
OutputFile = Annotated[
    Path | None, typer.Option("-o", "--output", metavar="FILE", help="Write .xlsx, .csv, .json, .html or .pdf.")
]
Explain = Annotated[bool, typer.Option("--explain", help="Show every step, with its clause and its numbers.")]
Date = Annotated[
    str | None, typer.Option("--date", metavar="YYYY-MM-DD", help="Use the rules in force on this day, not today's.")
]
Rules = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own rule packs. May be repeated.")
]
Rating = Annotated[
    str | None,
    typer.Option("--rating", metavar="METHOD", help="matrix, graph, hybrid, hrn, iso-14798, or a .yaml file."),
]
Strict = Annotated[bool, typer.Option("--strict", help="Exit with 1 also where something is unknown.")]
Sheet = Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="The sheet that holds the list.")]
Columns = Annotated[
    list[str] | None,
    typer.Option("--column", metavar="INPUT=HEADING", help="An input's column, by heading or letter. May be repeated."),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--unit", metavar="INPUT=UNIT", help="The unit of a column's numbers. May be repeated."),
]
Fluids = Annotated[Path | None, typer.Option("--fluids", metavar="FILE", help="A list of your own fluids and codes.")]
ProfileFile = Annotated[
    Path | None,
    typer.Option(
        "--profile",
        metavar="FILE.xlsx",
        help="What your plant's lists mean: columns, units, fluid codes, odd cells. It is written for you to answer.",
    ),
]
UsUnits = Annotated[
    bool,
    typer.Option("--us-units", help="Show lb, in, ft², lbf and ft/min. The facts in JSON and CSV keep their units."),
]
