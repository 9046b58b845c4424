"""Runs as a program of its own, and turns the workbook on its standard input into pickled sheets on its output.

Calamine makes room for every cell up to the farthest, and where there is none it aborts the process, which must not be
techfile's. This imports nothing of ours, so that it starts at once. It has no catalogue either, so each answer starts
with a key, which `sheets.py` puts into words.
"""

import gc
import io
import pickle
import sys
from collections.abc import Iterator

_BATCH = 1000  # rows
# not translated: the starts of calamine's own errors, which have no types to tell them apart
_FAULTS = {
    "Cell limit": "too_many_cells",
    "row number overflow": "too_many_rows",
    "Cannot detect": "unrecognised",  # all that it says of any fault in xls or ods
}
_NO_MEMORY = "pointer is null"  # not translated: how calamine fails where Python has no memory left


def _limit_memory(most: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    soft, hard = resource.getrlimit(resource.RLIMIT_AS)
    if sys.platform == "linux" and not 0 <= soft <= most:
        resource.setrlimit(resource.RLIMIT_AS, (most, hard))


def _answers(most_rows: int, cells_left: int, only: list[str]) -> Iterator[tuple[object, ...]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    for about in book.sheets_metadata:
        if about.typ != SheetTypeEnum.WorkSheet or (only and about.name not in only):
            continue
        sheet = book.get_sheet_by_name(about.name)
        bottom, right = sheet.end or (0, 0)
        cells_left -= (bottom + 1) * (right + 1)
        if bottom >= most_rows or cells_left < 0:
            yield "too_large", about.name, bottom, right
            return
        hidden, merges = about.visible != SheetVisibleEnum.Visible, sheet.merged_cell_ranges or ()
        rows = sheet.to_python(skip_empty_area=False)
        # In batches, so that one is packed while the last is unpacked.
        yield from (("rows", rows[start : start + _BATCH]) for start in range(0, len(rows), _BATCH))
        yield "sheet", about.name, hidden, merges
    yield ("done",)


def _send(answer: tuple[object, ...]) -> None:
    pickler = pickle.Pickler(sys.stdout.buffer, pickle.HIGHEST_PROTOCOL)
    pickler.fast = True  # no object stands twice, and a note of each would take longer than all the rest
    pickler.dump(answer)
    sys.stdout.buffer.flush()


def _fault(error: str) -> str:
    for start, key in _FAULTS.items():
        if error.startswith(start):
            return key
    return "damaged"


def main(libraries: str, memory: str, most_rows: str, most_cells: str, *only: str) -> None:
    gc.disable()
    sys.path.append(libraries)
    _limit_memory(int(memory))
    try:
        for answer in _answers(int(most_rows), int(most_cells), list(only)):
            _send(answer)
    except BaseException as error:  # the reader is in Rust, and its panics are not Exceptions
        if not isinstance(error, MemoryError) and _NO_MEMORY not in str(error):
            _send((_fault(str(error)), str(error)))


if __name__ == "__main__":
    main(*sys.argv[1:])
