"""Reads the answers of a form, and limits what a request may hold."""

from collections.abc import Mapping
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, ConfigDict

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import read_value
from techfile.domain.translation import tr
from techfile.web.refusals import Problem

_DEEPEST, _DEEPEST_STORED, _LONGEST = 4, 12, 5000


def _as_typed(value: Any, depth: int = 0) -> Any:
    """Every value as the text that a person would type. One that is blank is unknown."""
    if depth > _DEEPEST:
        raise ValueError(tr("This is nested too deeply."))
    if isinstance(value, dict):
        return {_text(key): _as_typed(inner, depth + 1) for key, inner in value.items()}
    if isinstance(value, list):
        return [_as_typed(inner, depth + 1) for inner in value]
    return None if value is None else _text(value).strip() or None


def _text(value: object) -> str:
    text = str(value)
    if len(text) > _LONGEST:
        raise ValueError(tr("A text may have {most:,} characters at most.", most=_LONGEST))
    return text.encode(errors="replace").decode()


def _as_stored(value: Any, depth: int = 0) -> Any:
    """Like `_as_typed`, for a part of a project file, which may be deeper and have whole paragraphs."""
    if depth > _DEEPEST_STORED:
        raise ValueError(tr("This is nested too deeply."))
    if isinstance(value, dict):
        return {_text(key): _as_stored(inner, depth + 1) for key, inner in value.items()}
    if isinstance(value, list):
        return [_as_stored(inner, depth + 1) for inner in value]
    return None if value is None else str(value).encode(errors="replace").decode()


Answers = dict[str, Annotated[Any, AfterValidator(_as_typed)]]
Stored = Annotated[Any, AfterValidator(_as_stored)]
Typed = Annotated[str, AfterValidator(_text)]


class Asked(BaseModel):
    # The base of what a request may hold. A key that we do not know is a mistake.
    model_config = ConfigDict(extra="forbid")


def unknown_key(name: str, known: Mapping[str, object], prefix: str = "") -> Problem:
    """The problem with a name that is no input. `prefix` is that of the field's name on the page."""
    message = tr("{name} is not an input.", name=quoted(_text(name)))
    return Problem(field=prefix + _text(name), message=f"{message} {nearest(name, known)}")


def read_answers(
    answers: Mapping[str, Any], facts: Mapping[str, Fact], problems: list[Problem], prefix: str = ""
) -> dict[str, Value]:
    """The values of a form. Each mistake is added to `problems`, so that all are shown at once."""
    values = {}
    for name, written in answers.items():
        if name not in facts:
            problems.append(unknown_key(name[:100], facts, prefix))
        elif written is not None:
            try:
                values[name] = read_value(written, facts[name])
            except BadValueError as error:
                problems.append(Problem(field=prefix + name, message=str(error)))
    return values
