"""Checks a YAML file against a pydantic model, and gives the file and line of everything that is wrong."""

import re
from typing import Any, Literal, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from techfile.domain.errors import SeveralErrors, TechfileError, nearest, quoted
from techfile.domain.translation import ENGLISH, current_catalogue, tr, tr_count, translatable
from techfile.domain.yaml_file import Location, YamlFile

ModelT = TypeVar("ModelT", bound=BaseModel)
_MOST_SHOWN, _MOST_SOUGHT = 10, 100
_NOT_A_MAPPING = translatable("{key} must be 'key: value' lines.")
_NOT_A_LIST = translatable("{key} must be a list, like [a, b] or lines that start with '- '.")
_WRONG_TYPE = {  # by pydantic's name for the error
    "dict_type": _NOT_A_MAPPING,
    "list_type": _NOT_A_LIST,
    "tuple_type": _NOT_A_LIST,
    "string_type": translatable("{key} must be one text."),
    "string_too_short": translatable("{key} must be some text."),
    "bool_parsing": translatable("{key} must be yes or no."),
    "date_from_datetime_parsing": translatable("{key} must be a date, like 2026-12-21."),
}
_REASONS = {  # by pydantic's name for the error, or the first word of that
    "int": translatable("It must be a whole number"),
    "float": translatable("It must be a number"),
    "finite": translatable("It must be a number"),
    "bool": translatable("It must be yes or no"),
    "date": translatable("It must be a date, like 2026-12-21"),
    "greater_than": translatable("It must be above {gt}"),
    "greater_than_equal": translatable("It must be at least {ge}"),
    "less_than": translatable("It must be below {lt}"),
    "less_than_equal": translatable("It must be at most {le}"),
    "too_short": translatable("The number of its entries must be at least {min_length}"),
    "too_long": translatable("The number of its entries must be at most {max_length}"),
    "string_too_long": translatable("The number of its characters must be at most {max_length}"),
    "string_pattern_mismatch": translatable("It must match the pattern {pattern}"),
}
_NO_FORMAT = {
    "decisions": translatable("This is not a file of decisions: it has no format number."),
    "pack": translatable("This is not a rule pack: it has no format number. Start it with 'format: {newest}'."),
    "project": translatable("This is not a project file: it has no format number. Start it with 'format: {newest}'."),
}


def check_format(file: YamlFile, kind: Literal["pack", "project", "decisions"], newest: int) -> None:
    """Refuses a file without a format number that we read. Call it first: a later format may differ in any way."""
    if not isinstance(file.data, dict) or file.data.get("format") is None:
        raise file.error((), tr(_NO_FORMAT[kind], newest=newest))
    if file.data["format"] not in [str(number) for number in range(1, newest + 1)]:
        message = tr(
            "Format {format} is not one that this techfile reads (up to {newest}). "
            "Correct the number, or upgrade techfile.",
            format=quoted(file.data["format"]),
            newest=newest,
        )
        raise file.error(("format",), message)


class Problems(list[TechfileError]):
    """Collects errors, and raises them once it has many, because a hint for each of thousands would take minutes."""

    def append(self, problem: TechfileError) -> None:
        if len(self) >= _MOST_SOUGHT:
            lines = list(dict.fromkeys(map(str, self)))[:_MOST_SHOWN]
            raise SeveralErrors("\n".join([*lines, tr("There are many more problems.")]), self)
        super().append(problem)


def raise_all(problems: list[TechfileError]) -> None:
    """Report the problems together, so that they can be mended in one go."""
    lines = list(dict.fromkeys(map(str, problems)))
    if len(lines) > _MOST_SHOWN:
        left_out = len(lines) - _MOST_SHOWN
        lines[_MOST_SHOWN:] = [tr_count("There is {count} more problem.", "There are {count} more problems.", left_out)]
    if lines:
        raise SeveralErrors("\n".join(lines), problems)


def validated(model: type[ModelT], file: YamlFile, location: Location = ()) -> ModelT:
    """The part of the file at `location`, as a `model`."""
    data = file.data
    for step in location:
        data = data[step]
    try:
        return model.model_validate(data)
    except ValidationError as error:
        details = error.errors(include_url=False)
    # One mistake in a value that may take several shapes is reported once for each shape.
    firsts: dict[Location, Any] = {}
    for detail in details:
        firsts.setdefault(_written_path(data, detail["loc"], missing=detail["type"] == "missing"), detail)
    problems = Problems()
    for path, detail in firsts.items():
        problems.append(file.error((*location, *path), _message(model, detail, path)))
    raise_all(problems)
    raise AssertionError("pydantic gave no detail")  # not translated: only a programmer can meet it


def _written_path(data: Any, path: Location, missing: bool) -> Location:
    """The path without the names that pydantic adds for the members of a union."""
    kept: list[str | int] = []
    for step in path:
        if (isinstance(data, dict) and step in data) or (isinstance(data, list) and isinstance(step, int)):
            data = data[step]  # type: ignore[index]
            kept.append(step)
    return (*kept, path[-1]) if missing else tuple(kept)


def _message(model: type[BaseModel], detail: Any, path: Location) -> str:
    key = next((step for step in reversed(path) if isinstance(step, str)), "")
    match detail["type"]:
        case "extra_forbidden":
            return tr(
                "{key} is not a known key here. {hint}", key=quoted(key), hint=nearest(key, _keys(model, path[:-1]))
            )
        case "missing":
            return tr("'{name}' is missing. Add it.", name=key)
        case "value_error":
            return str(detail["ctx"]["error"])
        case "model_type" | "dict_type" if not key:
            return tr("This must be 'key: value' lines.")
        case "model_type":
            keys = ", ".join(_keys(model, path))
            return tr("{key} must be 'key: value' lines. Its keys are: {keys}.", key=quoted(key), keys=keys)
        case kind if kind in _WRONG_TYPE:
            return tr(_WRONG_TYPE[kind], key=quoted(key))
    return tr(
        "{key} cannot be {value}. {reason}.", key=quoted(key), value=quoted(detail["input"]), reason=reason_for(detail)
    )


def reason_for(detail: Any) -> str:
    """Why pydantic refuses a value. It has only English, so another language gets our words."""
    if current_catalogue() is ENGLISH:
        return str(detail["msg"])
    kind, limits = detail["type"], detail.get("ctx", {})
    if kind in ("literal_error", "enum"):
        return tr("It must be one of: {values}", values=", ".join(re.findall(r"'[^']*'|[0-9]+", limits["expected"])))
    reason = _REASONS.get(kind) or _REASONS.get(kind.partition("_")[0])
    return tr(reason, **limits) if reason else tr("It has the wrong form")


def _keys(model: type[BaseModel], path: Location) -> list[str]:
    """The keys of the model that is nested at `path`."""
    for step in path:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if step in fields:
            model = _nested_model(fields[str(step)].annotation) or model
    return [field.alias or name for name, field in model.model_fields.items()]


def _nested_model(annotation: Any) -> type[BaseModel] | None:
    if not get_args(annotation) and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_nested_model, get_args(annotation))), None)
