"""Gives every refusal one shape: a list of errors, each with the field that it belongs beside."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from techfile.domain.errors import TechfileError
from techfile.domain.files.versions import FileChangedError
from techfile.domain.translation import tr
from techfile.domain.yaml_validation import reason_for

UNUSABLE = 422


# not translated: OpenAPI
class Problem(BaseModel):
    field: str = Field(description="The input that it is about, or nothing.")
    message: str


class Refusal(BaseModel):
    errors: list[Problem]


class FieldsError(Exception):
    def __init__(self, problems: list[Problem]) -> None:
        self.problems = problems


def refuse_any(problems: list[Problem]) -> None:
    if problems:
        raise FieldsError(problems)


def refusal(status: int, errors: Iterable[tuple[str, str]], headers: Mapping[str, str] | None = None) -> Response:
    # In ASCII, as a wrong key is quoted and may be half of a surrogate pair.
    body = json.dumps({"errors": [{"field": field, "message": message} for field, message in errors]})
    return Response(body, status, headers, "application/json")


async def _fields(_: Request, error: FieldsError) -> Response:
    return refusal(UNUSABLE, ((problem.field, problem.message) for problem in error.problems))


async def _unusable(_: Request, error: TechfileError) -> Response:
    return refusal(UNUSABLE, [("", str(error))])


async def _changed(_: Request, error: FileChangedError) -> Response:
    return refusal(409, [("", str(error))])


async def _malformed(_: Request, error: RequestValidationError) -> Response:
    return refusal(UNUSABLE, ((_field_of(found), _message_of(found)) for found in error.errors()))


def _field_of(found: Mapping[str, Any]) -> str:
    if found["type"] == "json_invalid":
        return ""
    return ".".join(str(step) for step in found["loc"][1:] if step != "inputs")


def _message_of(found: Mapping[str, Any]) -> str:
    """Our own validators give a whole sentence, and pydantic one without its full stop."""
    sentence = str(found["ctx"]["error"]) if found["type"] == "value_error" else f"{reason_for(found)}."
    return " ".join([sentence, tr("See /docs.")])


async def _http(_: Request, error: HTTPException) -> Response:
    return refusal(error.status_code, [("", f"{error.detail.removesuffix('.')}.")], error.headers)


HANDLERS: dict[Any, Any] = {
    FieldsError: _fields,
    TechfileError: _unusable,
    FileChangedError: _changed,
    RequestValidationError: _malformed,
    HTTPException: _http,
}
