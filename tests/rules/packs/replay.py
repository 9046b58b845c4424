"""An engine that runs the same examples again and again, and works afresh only what a changed rule can affect."""

from collections import defaultdict

from techfile.domain.errors import TechfileError
from techfile.rules.engine.run import Run, chosen_engine


class Replay:
    """One batch of examples. It must pass as it is."""

    def __init__(self, batch):
        self._batch = batch
        self._outcomes = {}
        self._involves = defaultdict(set)  # for each step of the plan, the rules that ran within it
        assert self._first_failure(set()) is None
        self.rules = set().union(*self._involves.values())

    def breaks(self, changed):
        try:
            return bool(self._first_failure(changed))
        except TechfileError:  # two rows, or two rules, now match an example
            return True

    def _first_failure(self, changed):
        token = chosen_engine.set(_Replaying)
        _Replaying.state = _State(self._outcomes, self._involves, changed)
        try:
            return next((text for _, text in self._batch.failures()), None)
        finally:
            chosen_engine.reset(token)


class _State:
    def __init__(self, outcomes, involves, changed):
        self.outcomes, self.involves, self.changed = outcomes, involves, changed
        self.scope = self.step = None
        self.stale = set()  # the facts that may differ from the first run


class _Replaying(Run):
    state: _State

    def outcomes(self, rule, scope):
        state = self.state
        state.scope = state.scope or scope
        if scope is state.scope:  # and not one in which something is supposed or tried
            state.step = rule
        if not state.changed:
            state.involves[state.step].add(rule)
        if scope is not state.scope:
            return super().outcomes(rule, scope)
        if not state.changed:
            state.outcomes[rule] = super().outcomes(rule, scope)
        elif state.changed & state.involves[rule] or state.stale.intersection(self.rules.dependencies(rule)):
            state.stale.update(rule.writes)
            return super().outcomes(rule, scope)
        return state.outcomes[rule]

    def assumptions_relied_on(self, plan, scope, assumed):
        return {}  # no example asks for them
