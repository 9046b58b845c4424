"""Says how far a result goes: the count of its checks, and the verdict that a person is shown.

A status of `pass` only says that nothing failed and that no required input is absent. Programs get that status. People
get the conclusion, which is `pass` only where there were checks and all of them were made.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from techfile.domain.language.keywords import keyword_label
from techfile.domain.model.findings import Status
from techfile.domain.translation import tr_count

# What was done for something that has no checks to pass, or whose checks are not its main result.
Work = Literal["classified", "calculated", "checked"]
PARTLY_CHECKED, NOT_CHECKED = "partly checked", "not checked"  # not translated: keys, for `keyword_label`
_WORST_FIRST = ("invalid", "fail", "incomplete", NOT_CHECKED, PARTLY_CHECKED, "classified", "calculated", "pass")


class CheckCounts(NamedTuple):
    passed: int = 0
    failed: int = 0
    not_assessed: int = 0


def _in_words(checks: CheckCounts) -> str:
    """The counts that are not zero."""
    passed, failed, not_assessed = checks
    if failed and passed and not_assessed:
        return tr_count(
            "{count:,} check failed, {passed:,} passed, {not_assessed:,} not assessed",
            "{count:,} checks failed, {passed:,} passed, {not_assessed:,} not assessed",
            failed,
            passed=passed,
            not_assessed=not_assessed,
        )
    if failed and passed:
        return tr_count(
            "{count:,} check failed, {passed:,} passed",
            "{count:,} checks failed, {passed:,} passed",
            failed,
            passed=passed,
        )
    if failed and not_assessed:
        return tr_count(
            "{count:,} check failed, {not_assessed:,} not assessed",
            "{count:,} checks failed, {not_assessed:,} not assessed",
            failed,
            not_assessed=not_assessed,
        )
    if failed:
        return tr_count("{count:,} check failed", "{count:,} checks failed", failed)
    if passed and not_assessed:
        return tr_count(
            "{count:,} check passed, {not_assessed:,} not assessed",
            "{count:,} checks passed, {not_assessed:,} not assessed",
            passed,
            not_assessed=not_assessed,
        )
    if passed:
        return tr_count("{count:,} check passed", "{count:,} checks passed", passed)
    return tr_count("{count:,} check not assessed", "{count:,} checks not assessed", not_assessed)


class Conclusion(NamedTuple):
    status: Status
    checks: CheckCounts
    work: Work
    closed: int = 0  # of the checks that were not assessed, those that a person has closed

    @property
    def word(self) -> str:
        """The verdict as a key, which is English in every language."""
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
        """The verdict and the counts in the user's language.

        >>> Conclusion("pass", CheckCounts(passed=3, not_assessed=20), "checked").text
        'partly checked: 3 checks passed, 20 not assessed'
        """
        verdict = keyword_label(self.word)
        text = f"{verdict}: {_in_words(self.checks)}" if any(self.checks) else verdict
        if not self.closed:
            return text
        return tr_count(
            "{verdict}, of which {count:,} is closed by a named person",
            "{verdict}, of which {count:,} are closed by a named person",
            self.closed,
            verdict=text,
        )


def tally(conclusions: Iterable[Conclusion]) -> dict[str, int]:
    """How many have each verdict, by its key, the worst first."""
    counts: Counter[str] = Counter()
    for conclusion, count in Counter(conclusions).items():
        counts[conclusion.word] += count
    return {word: counts[word] for word in _WORST_FIRST if counts[word]}
