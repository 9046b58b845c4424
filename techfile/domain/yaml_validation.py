"""A YAML file checked against a pydantic model, with the file and line of everything that is wrong."""

from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.yaml_file import Location, YamlFile

ModelT = TypeVar("ModelT", bound=BaseModel)
_MOST_SHOWN, _MOST_SOUGHT = 10, 100
_EXPECTED = {
    "model_type": "'key: value' lines",
    "dict_type": "'key: value' lines",
    "list_type": "a list, like [a, b] or lines that start with '- '",
    "tuple_type": "a list, like [a, b] or lines that start with '- '",
    "string_type": "one text",
    "string_too_short": "some text",
    "bool_parsing": "yes or no",
    "date_from_datetime_parsing": "a date, like 2026-12-21",
}


def check_format(file: YamlFile, what: str, newest: int) -> None:
    """Done first, because a file from a later release may differ in any other way too."""
    if not isinstance(file.data, dict) or file.data.get("format") is None:
        raise file.error((), f"This is not a {what}: it has no format number. Start it with 'format: {newest}'.")
    if file.data["format"] not in [str(number) for number in range(1, newest + 1)]:
        raise file.error(
            ("format",),
            f"Format {quoted(file.data['format'])} is not one that this techfile reads (up to {newest}). "
            "Correct the number, or upgrade techfile.",
        )


class Problems(list[TechfileError]):
    """Gives up when it has many, because a hint for each of thousands would take minutes."""

    def append(self, problem: TechfileError) -> None:
        if len(self) >= _MOST_SOUGHT:
            lines = list(dict.fromkeys(map(str, self)))[:_MOST_SHOWN]
            raise TechfileError("\n".join([*lines, "There are many more problems."]))
        super().append(problem)


def raise_all(problems: list[TechfileError]) -> None:
    """Report the problems together, so that they can be mended in one go."""
    lines = list(dict.fromkeys(map(str, problems)))
    if len(lines) > _MOST_SHOWN:
        lines[_MOST_SHOWN:] = [f"There are {len(lines) - _MOST_SHOWN} more problems."]
    if lines:
        raise TechfileError("\n".join(lines))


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
    raise AssertionError("pydantic gave no detail")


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
            return f"{quoted(key)} is not a known key here. {nearest(key, _keys(model, path[:-1]))}"
        case "missing":
            return f"'{key}' is missing. Add it."
        case "value_error":
            return str(detail["ctx"]["error"])
        case kind if kind in _EXPECTED:
            return f"{quoted(key) if key else 'This'} must be {_EXPECTED[kind]}."
    return f"{quoted(key)} cannot be {quoted(detail['input'])}. {detail['msg']}."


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
