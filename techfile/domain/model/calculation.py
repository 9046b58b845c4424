"""Describes a method of calculation, and holds what one run of it found."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import field
from functools import cached_property
from typing import Any

from techfile.domain.expressions.syntax import Expression
from techfile.domain.facts.declaration import Fact, Source, Value
from techfile.domain.frozen import frozen
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.model.conclusions import CheckCounts, Conclusion
from techfile.domain.model.findings import Finding, Status
from techfile.domain.model.pictures import Picture
from techfile.domain.translation import tr, translatable

_ORIGINS = (translatable("assumed"), translatable("not used"))


@frozen
class Method:
    """What there is to say of a method before it is run."""

    id: str
    title: str
    subject: str
    about: str
    assumptions: Sequence[str]
    validity: Sequence[str]  # beyond the ranges of the inputs
    checks: Sequence[str]
    sources: Sequence[Source]
    facts: Mapping[str, Fact]  # all, also the columns of its tables
    inputs: Mapping[str, Fact]
    results: Mapping[str, Fact]
    steps: Sequence[str]  # the facts on the way to the results
    defaults: Mapping[str, str]  # for an input that may be left out, what takes its place
    formulas: Mapping[str, str]
    failure: str  # what happens to the part if a check is not met
    replaces_shipped: bool = False
    answers: str = ""  # the essential requirements that it bears on

    @property
    def named(self) -> dict[str, Fact]:
        """What may be claimed, tabulated or referred to: all that is given or worked out."""
        return {**self.results, **self.inputs, **{name: self.facts[name] for name in self.steps}}

    @property
    def main_results(self) -> list[str]:
        return [name for name, fact in self.results.items() if fact.shown_in == "terminal"]


@keeps_its_language
@frozen
class Given:
    """An input of a calculation, with where its value came from."""

    name: str
    fact: Fact
    value: Value | None
    origin: str  # "assumed", "not used", the reference that gave it, or nothing

    @property
    def origin_label(self) -> str:
        """The origin in the user's language."""
        return tr(self.origin) if self.origin in _ORIGINS else self.origin


@keeps_its_language
@frozen
class CalculationStep:
    """One step. A formula has `expression`, with only the branches that were taken; a look-up has just `note`."""

    name: str
    fact: Fact
    value: Value | None  # None where it has one for each row of a table
    source: Source
    note: str = ""
    expression: Expression | None = None
    operands: Mapping[str, tuple[Fact, Value | None]] = field(default_factory=dict)
    over: str = ""  # "sum", "max" or "min", where the formula is worked out for each row of a table

    @cached_property
    def formula(self) -> str:
        """The formula in symbols."""
        text = self.expression.printed(lambda name: self.operands[name][0].short) if self.expression else ""
        return f"{'Σ' if self.over == 'sum' else self.over}({text})" if self.over else text

    @property
    def has_single_values(self) -> bool:
        """Whether it has a formula into which values can be put."""
        return bool(self.expression and self.expression.names) and self.value is not None and not self.over

    @cached_property
    def substituted(self) -> str:
        """The formula with the values in place of the symbols, where it has single values."""
        if self.expression is None or not self.has_single_values:
            return ""
        return self.expression.printed(lambda name: self.operands[name][0].words(self.operands[name][1]))

    @property
    def result(self) -> str:
        return "" if self.value is None else self.fact.words(self.value)


@keeps_its_language
class LazySteps(Sequence[CalculationStep]):
    """Steps that are made only if somebody reads them. Their sources are known without that."""

    def __init__(self, make: Callable[[], list[CalculationStep]], sources: Sequence[Source]) -> None:
        self._make, self.sources = make, sources

    @cached_property
    def _steps(self) -> list[CalculationStep]:
        return self._make()

    def __getitem__(self, index: Any) -> Any:
        return self._steps[index]

    def __iter__(self) -> Iterator[CalculationStep]:
        return iter(self._steps)

    def __len__(self) -> int:
        return len(self._steps)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._steps == list(other)

    def __add__(self, other: Sequence[CalculationStep]) -> list[CalculationStep]:
        return [*self, *other]

    def __repr__(self) -> str:
        return repr(self._steps)


@frozen
class Claim:
    """Somebody's own result beside the computed one. `agrees` is None where nothing could be computed."""

    name: str
    fact: Fact
    claimed: Value
    computed: Value | None
    agrees: bool | None
    unsafe: bool | None  # None where it agrees, or where neither side is the safe one


@frozen
class Sweep:
    """The points are in the order of the first input, and within that of the second."""

    axes: Mapping[str, Sequence[Value]]
    results: Mapping[str, Sequence[Value | None]]
    statuses: Sequence[Status]


@keeps_its_language
@frozen
class Calculation:
    id: str
    title: str
    method: Method
    status: Status
    given: Sequence[Given]
    facts: Mapping[str, Value | None]
    findings: Sequence[Finding]
    steps: Sequence[CalculationStep] = ()
    missing: Sequence[str] = ()
    assumptions: Sequence[str] = ()
    claims: Sequence[Claim] = ()
    sweep: Sweep | None = None
    part: str = ""
    pictures: Callable[[], list[Picture]] = field(default=list, repr=False, compare=False)
    vessel: str = ""  # the id of the item from whose components it was made

    @property
    def inputs(self) -> dict[str, Value | None]:
        return {given.name: given.value for given in self.given}

    @cached_property
    def checks(self) -> CheckCounts:
        if self.status == "invalid":
            return CheckCounts()
        verdicts = [finding.verdict for finding in self.findings if finding.is_check]
        return CheckCounts(verdicts.count("pass"), verdicts.count("fail"), verdicts.count("unknown"))

    @cached_property
    def conclusion(self) -> Conclusion:
        return Conclusion(self.status, self.checks, "calculated", sum(bool(f.closed_as) for f in self.findings))

    @property
    def verdict(self) -> str:
        """The status and the checks, in words for people."""
        return self.conclusion.text

    @property
    def utilisation(self) -> float | None:
        """The highest of its checks."""
        ratios = (f.comparison.utilisation for f in self.findings if f.comparison and f.verdict != "note")
        return max((ratio for ratio in ratios if ratio is not None), default=None)

    @property
    def sources(self) -> list[Source]:
        of_steps = self.steps.sources if isinstance(self.steps, LazySteps) else [step.source for step in self.steps]
        found = [*of_steps, *(f.source for f in self.findings if f.source)]
        return list(dict.fromkeys(found))
