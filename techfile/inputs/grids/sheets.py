"""A workbook's cells, read by another process, which no file can take this one down with."""

import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import IO, Any

from techfile.domain.errors import TechfileError, quoted
from techfile.inputs.grids.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid, Merge, letters

MOST_SHEET_ROWS = 1_048_576  # calamine reads no more, and in an ods file it drops the rest without a word
_WORKER = Path(__file__).with_name("sheet_worker.py")
_LEAST_MEMORY, _MEMORY_FOR_A_BYTE = 1_500_000_000, 8
_CELL_LIMIT = f"A workbook may span {MOST_COLUMNS:,} columns and {MOST_CELLS:,} cells at most, counted from A1."
_REMEDY = "Delete the rows and columns that lie far beyond your data (Ctrl+End goes there), or split it."


@contextmanager
def reading_sheets(raw: bytes, path: Path, unpacked: int, *only: str) -> Iterator[Iterator[Grid]]:
    """The reading starts at once, and goes on while the caller does something else."""
    spec = find_spec("python_calamine")
    if spec is None or spec.origin is None:
        raise TechfileError("The library python-calamine is missing. Install techfile again.", str(path))
    limits = (_LEAST_MEMORY + _MEMORY_FOR_A_BYTE * unpacked, MOST_SHEET_ROWS, MOST_CELLS)
    command = [sys.executable, "-I", "-S", str(_WORKER), str(Path(spec.origin).parent.parent), *map(str, limits), *only]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as worker:
        assert worker.stdin and worker.stdout
        try:
            with suppress(OSError), worker.stdin:  # if it has died, its silence tells
                worker.stdin.write(raw)
            yield _grids(worker.stdout, path)
        finally:
            worker.kill()


def _grids(answers: IO[bytes], path: Path) -> Iterator[Grid]:
    rows: list[list[Any]] = []
    while True:
        try:
            answer = pickle.load(answers)
        except (EOFError, pickle.UnpicklingError):
            raise TechfileError(f"The workbook needs too much memory. {_CELL_LIMIT} {_REMEDY}", str(path)) from None
        match answer:
            case "rows", more:
                rows += more
            case "sheet", name, hidden, merges:
                yield Grid(path, rows, name, hidden, [Merge(*start, *end) for start, end in merges])
                rows = []
            case "too large", name, bottom, right:
                raise too_large(path, name, bottom, right)
            case "damaged", why if why.startswith("Cell limit"):
                raise TechfileError(f"{_CELL_LIMIT} {_REMEDY}", str(path))
            case "damaged", "row number overflow":
                raise too_many_rows(path)
            case "damaged", why if why.startswith("Cannot detect"):  # all that calamine says of any fault in xls or ods
                also = f"If it opens without one, it may be too large. {_CELL_LIMIT} {_REMEDY}"
                raise TechfileError(f"{unreadable(path, why).message} {also}", str(path))
            case "damaged", why:
                raise unreadable(path, why)
            case _:
                return


def too_large(path: Path, sheet: str, bottom: int, right: int) -> TechfileError:
    if bottom >= MOST_SHEET_ROWS:
        return too_many_rows(path)
    reach = f"The sheet {quoted(sheet)} reaches {letters(right)}{bottom + 1}."
    return TechfileError(f"{reach} {_CELL_LIMIT} {_REMEDY}", str(path))


def too_many_rows(path: Path) -> TechfileError:
    problem = f"A workbook's sheet may hold {MOST_SHEET_ROWS:,} rows at most."
    return TechfileError(f"{problem} Split it, or save it as CSV, which may hold {MOST_ROWS:,} rows.", str(path))


def unreadable(path: Path, why: object) -> TechfileError:
    remedy = "Remove any password, and save it again as .xlsx."
    return TechfileError(f"The workbook cannot be read ({why}). {remedy}", str(path))
