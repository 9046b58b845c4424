"""Joins the engine to the forms.

The engine orders and runs anything that keeps to its protocol, and hands back the same objects. Everything above it
uses the two names here, and so gets rules with all that `forms/base.py` gives them: titles, examples and explanations.
"""

from techfile.rules.engine.graph import RuleGraph
from techfile.rules.engine.run_result import RunResult
from techfile.rules.forms.base import Rule

RuleSet = RuleGraph[Rule]
Evaluation = RunResult[Rule]
