"""Reads a workbook's cells in another process (`sheet_worker.py`), so that no file can crash this one."""

import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from pathlib import Path
from typing import IO, Any

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, Grid, Merge, letters

MOST_SHEET_ROWS = 1_048_576  # calamine reads no more, and in an ods file it drops the rest without a word
_WORKER = Path(__file__).with_name("sheet_worker.py")
_LEAST_MEMORY, _MEMORY_FOR_A_BYTE = 1_500_000_000, 8


@contextmanager
def reading_sheets(raw: bytes, path: Path, unpacked: int, *only: str) -> Iterator[Iterator[Grid]]:
    """The reading starts at once, and goes on while the caller does something else."""
    spec = find_spec("python_calamine")
    if spec is None or spec.origin is None:
        raise TechfileError(tr("The library python-calamine is missing. Install techfile again."), str(path))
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
            raise TechfileError(
                tr("The workbook needs too much memory. {limit}", limit=_cell_limit()), str(path)
            ) from None
        match answer:
            case "rows", more:
                rows += more
            case "sheet", name, hidden, merges:
                yield Grid(path, rows, name, hidden, [Merge(*start, *end) for start, end in merges])
                rows = []
            case "too_large", name, bottom, right:
                raise too_large(path, name, bottom, right)
            case "too_many_cells", _:
                raise TechfileError(_cell_limit(), str(path))
            case "too_many_rows", _:
                raise too_many_rows(path)
            case "unrecognised", why:
                also = tr("If it opens without one, it may be too large. {limit}", limit=_cell_limit())
                raise TechfileError(f"{unreadable(path, why).message} {also}", str(path))
            case "damaged", why:
                raise unreadable(path, why)
            case _:
                return


def too_large(path: Path, sheet: str, bottom: int, right: int) -> TechfileError:
    if bottom >= MOST_SHEET_ROWS:
        return too_many_rows(path)
    reach = tr("The sheet {sheet} reaches {cell}.", sheet=quoted(sheet), cell=f"{letters(right)}{bottom + 1}")
    return TechfileError(f"{reach} {_cell_limit()}", str(path))


def _cell_limit() -> str:
    return tr(
        "A workbook may span {columns:,} columns and {cells:,} cells at most, counted from A1. "
        "Delete the rows and columns that lie far beyond your data (Ctrl+End goes there), or split it.",
        columns=MOST_COLUMNS,
        cells=MOST_CELLS,
    )


def too_many_rows(path: Path) -> TechfileError:
    message = tr(
        "A workbook's sheet may hold {most:,} rows at most. "
        "Split it, or save it as CSV, which may hold {most_in_csv:,} rows.",
        most=MOST_SHEET_ROWS,
        most_in_csv=MOST_ROWS,
    )
    return TechfileError(message, str(path))


def unreadable(path: Path, why: object) -> TechfileError:
    message = tr("The workbook cannot be read ({reason}). Remove any password, and save it again as .xlsx.", reason=why)
    return TechfileError(message, str(path))
