"""Holds what a user added to a workbook beside the cells that are merged, and says which of it is carried over."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import field
from pathlib import Path
from typing import Any, NamedTuple

from techfile.domain.frozen import frozen

Cells = Mapping[tuple[int, int], Any]  # values, by row and column from 0
# The kinds of a workbook's parts that are copied as they are, with all that they refer to.
CARRIED_PARTS = (
    *("externalLink", "person", "customXml", "connections", "sheetMetadata", "FeaturePropertyBag", "richValueRel"),
    *("rdRichValue", "rdRichValueStructure", "rdRichValueTypes", "rdArray", "richStyles", "rdRichValueWebImage"),
    *("rdSupportingPropertyBag", "rdSupportingPropertyBagStructure"),
)
LABELS = "classificationlabels"  # the kind of part that says how confidential the file is. It is copied too.
# These work only together with parts of the workbook that are not copied.
UNCARRIED_PARTS = ("slicer", "timeline")


def kept_path(decisions: Path) -> Path:
    """Where a copy of the workbook is kept, for what the file of decisions cannot hold as text."""
    return decisions.with_suffix(".kept")


class Link(NamedTuple):
    row: int
    column: int
    address: str  # outside the workbook
    location: str  # within the file that it leads to
    tip: str = ""


@frozen
class OwnWork:
    file: bytes = field(repr=False)  # the workbook as it was read
    sheets: Sequence[str] = ()  # the names of the user's own
    cells: Mapping[str, Cells] = field(default_factory=dict, repr=False)  # of each sheet of ours, as it was left
    hidden: Sequence[str] = ()  # sheets of ours
    # By the sheet of ours that they are on: links, and the XML of drop-downs and conditional formats.
    links: Mapping[str, Sequence[Link]] = field(default_factory=dict)
    rules: Mapping[str, Sequence[bytes]] = field(default_factory=dict, repr=False)
    title: str = ""  # among the file's properties, if it is not the one that was written
    # By the sheet of ours: the XML of the paper, the margins and the options for printing that the user chose.
    page_setups: Mapping[str, Sequence[bytes]] = field(default_factory=dict, repr=False)
    is_any: bool = False  # whether there is anything that the file of decisions cannot hold
    is_saved_since: bool = True  # by any program, since techfile wrote it
    written_edition: str = ""

    @property
    def edition(self) -> str:
        """Names this state of the user's own work, so that a workbook is known to descend from the kept copy."""
        is_new = self.is_any and (self.is_saved_since or not self.written_edition)
        return hashlib.sha256(self.file).hexdigest()[:12] if is_new else self.written_edition
