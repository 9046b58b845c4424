"""How far a result goes: the count of its checks, and the verdict that a person is shown.

A status of `pass` only says that nothing failed and that no required input is absent. Programs get that status. People
get the conclusion, which is `pass` only where there were checks and all of them were made.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from techfile.domain.model.findings import Status
from techfile.domain.phrases import counted

# What was done for something that has no checks to pass, or whose checks are not its main result.
Work = Literal["classified", "calculated", "checked"]
PARTLY_CHECKED, NOT_CHECKED = "partly checked", "not checked"
_WORST_FIRST = ("invalid", "fail", "incomplete", NOT_CHECKED, PARTLY_CHECKED, "classified", "calculated", "pass")


class CheckCounts(NamedTuple):
    passed: int = 0
    failed: int = 0
    not_assessed: int = 0


class Conclusion(NamedTuple):
    status: Status
    checks: CheckCounts
    work: Work

    @property
    def word(self) -> str:
        if self.status != "pass":
            return self.status
        if self.work == "classified":
            return self.work
        if self.checks.not_assessed:
            return PARTLY_CHECKED if self.checks.passed else NOT_CHECKED
        if self.checks.passed:
            return "pass"
        return self.work if self.work == "calculated" else NOT_CHECKED

    @property
    def text(self) -> str:
        """Such as 'partly checked: 3 checks passed, 20 not assessed'."""
        passed, failed, not_assessed = self.checks
        counts = [
            (n, what) for n, what in ((failed, "failed"), (passed, "passed"), (not_assessed, "not assessed")) if n
        ]
        if not counts:
            return self.word
        (first, what), *rest = counts
        return ", ".join([f"{self.word}: {counted(first, 'check')} {what}", *(f"{n:,} {what}" for n, what in rest)])


def tally(conclusions: Iterable[Conclusion]) -> dict[str, int]:
    """How many have each verdict, the worst first."""
    counts: Counter[str] = Counter()
    for conclusion, count in Counter(conclusions).items():
        counts[conclusion.word] += count
    return {word: counts[word] for word in _WORST_FIRST if counts[word]}
