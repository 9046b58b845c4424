"""Opens a list as a table whose columns are not yet chosen, also where none of its headings is known."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from techfile.domain.facts.declaration import Fact
from techfile.domain.frozen import frozen
from techfile.inputs.grids.files import content_of
from techfile.inputs.grids.grid import Grid, Table
from techfile.inputs.lists import ListOptions
from techfile.inputs.lists.uploads import Upload


@frozen
class Source:
    table: Table
    other_sheets: Sequence[Grid] = ()  # where a legend may be

    @property
    def rows(self) -> int:
        return len(self.table.columns[0]) if self.table.columns else 0


def open_source(path: Path, facts: Mapping[str, Fact], options: ListOptions) -> Source:
    return source_in(Upload(content_of(path), str(path), facts, options.id_headings), options)


def source_in(upload: Upload, options: ListOptions) -> Source:
    table = upload.table(options)
    return Source(table, [grid for grid in upload.grids if grid.name != table.name])
