"""Limits a hazard's severity to the worst that a part of the stated size can do."""

from collections.abc import Mapping
from typing import NamedTuple

from techfile.domain.facts.declaration import Value
from techfile.rules.forms.table import Collect
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

SIZES = "sizes"
_SEVERITY, _RESIDUAL_SEVERITY = "hazard.severity", "hazard.residual_severity"


class SizedHazard(NamedTuple):
    estimates: Mapping[str, Value | None]
    consequence: str = ""  # the key of a phrase for the rule's own, which names the harm that a large machine does
    reason: str = ""
    source: str = ""  # of the band, where that lowered the severity


def size_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, SIZES, [rules.declared.shipped(name) for name in ("size.kinds", "size.severity")])


class SizeBands:
    """The bands that the parts fall into. Of those that surely hold for a part, the most severe one counts."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, declared = evaluation, evaluation.rules.declared
        self._sized_by, self._kinds, self._limit = map(
            declared.shipped, ("hazard.sized_by", "size.kinds", "size.severity")
        )
        self._rank = declared.facts[_SEVERITY].values.index
        self._bands: list[Record] | None = None

    def applied(self, hazard: Record, row: int) -> SizedHazard:
        """The hazard's estimates for the part in this row. Its size never raises them."""
        band = self._band(hazard.text(self._sized_by), row)
        if band is None:
            return SizedHazard(hazard.fields)
        limit = band.text(self._limit)
        lowered = {
            name: limit
            for name in (_SEVERITY, _RESIDUAL_SEVERITY)
            if hazard.text(name) and self._rank(hazard.text(name)) > self._rank(limit)
        }
        if not lowered:
            return SizedHazard(hazard.fields, reason=band.because([row]))
        return SizedHazard(hazard.fields | lowered, f"sized.{limit}", band.because([row]), str(band.source))

    def _band(self, kind: str, row: int) -> Record | None:
        if not kind:
            return None
        if self._bands is None:
            self._bands = list(records(self._evaluation, size_rules(self._evaluation.rules)))
        holding = [band for band in self._bands if kind in band.words(self._kinds) and band.truth.true[row]]
        return max(holding, key=lambda band: self._rank(band.text(self._limit)), default=None)
