"""Keeps the earlier name for those who do not yet import `techfile.rules.ruleset`."""

from typing import Any

from techfile.rules.engine.run_result import RunResult

Evaluation = RunResult[Any]
