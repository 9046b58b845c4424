"""Reads a JSON result of techfile. Only what a comparison needs is checked, and other keys are passed over."""

import json
import math
from pathlib import Path
from typing import Any, NoReturn

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from techfile.domain.errors import TechfileError, at_line, quoted
from techfile.domain.files.refusals import unreadable
from techfile.domain.translation import ENGLISH, tr

RESULT_FORMAT = 1
Scalar = bool | int | float | str | None
Plain = Scalar | list[Scalar] | list[dict[str, Scalar | list[Scalar]]]


class _Saved(BaseModel):
    model_config = ConfigDict(strict=True, defer_build=True)


class SavedFinding(_Saved):
    rule: str
    verdict: str
    message: str = ""
    utilisation: float | None = None


class SavedItem(_Saved):
    id: str
    status: str
    inputs: dict[str, Plain] | None = None
    facts: dict[str, Plain]
    findings: list[SavedFinding]


class SavedClaim(_Saved):
    fact: str
    claimed: Plain
    agrees: bool | None
    unsafe: bool | None


class SavedCalc(SavedItem):
    method: str
    title: str = ""
    part: str | None = None
    units: dict[str, str] = Field(default_factory=dict)
    labels: dict[str, str] = Field(default_factory=dict)
    checks: dict[str, str | int] = Field(default_factory=dict)  # the title of each by its id, and the counts
    digests: dict[str, str] = Field(default_factory=dict)
    claims: list[SavedClaim] = Field(default_factory=list)
    sweep: list[dict[str, Plain]] | None = None


class SavedDocument(_Saved):
    id: str
    title: str
    status: str
    reference: str = ""


class _Line(_Saved):
    label: str
    text: str


class _Reservation(_Saved):
    kind: str


class SavedDeclaration(_Saved):
    id: str
    title: str
    lines: list[_Line]
    reservations: list[_Reservation]


class SavedStandard(_Saved):
    reference: str
    status: str
    act: str
    named: bool


class SavedAct(_Saved):
    id: str
    act: str
    status: str


class _Rating(_Saved):
    level: str = ""
    factors: dict[str, str] = Field(default_factory=dict)


class SavedRisk(_Saved):
    model_config = ConfigDict(extra="allow")  # its texts

    id: str
    situation: str = ""
    level: str = ""
    initial: _Rating = Field(default_factory=_Rating)
    residual: _Rating = Field(default_factory=_Rating)
    plr: _Rating = Field(default_factory=_Rating)
    english_digests: dict[str, str] = Field(default_factory=dict)


class _Titled(_Saved):
    id: str
    title: str


class _Origin(_Saved):
    group: str
    origin: str
    status: str
    reason: str


class _Register(_Saved):
    rating: _Titled
    limits: dict[str, str | None]
    origins: list[_Origin]


class _Fingerprint(_Saved):
    packs: str


class _Holds(_Saved):
    holds: bool


class _Signed(_Holds):
    role: str


class _Closed(_Saved):
    key: str
    decision: _Holds


class SavedDecisions(_Saved):
    record: dict[str, dict[str, dict[str, str | dict[str, str]]]]
    checks: list[_Closed]
    sign_off: list[_Signed]


class _Place(_Saved):
    id: str


class _OwnText(_Saved):
    text: str
    shown: str
    places: list[_Place]


class SavedResult(_Saved):
    """What is None here was not in the file, which an earlier release wrote."""

    date: str = Field(pattern=r"^\d{4}-\d\d-\d\d$")
    language: str = ENGLISH.language
    own_texts: list[_OwnText] = Field(default_factory=list)
    items: list[SavedItem]
    calcs: list[SavedCalc]
    documents: list[SavedDocument]
    risks: list[SavedRisk]
    units: dict[str, str]
    labels: dict[str, str] = Field(default_factory=dict)
    categories: list[str] = Field(default_factory=list)
    rules: list[_Titled] = Field(default_factory=list)
    project: dict[str, str | None] | None = None
    machinery: SavedItem | None = None
    register_: _Register | None = Field(None, alias="register")
    fingerprint: _Fingerprint | None = None
    part_inputs: dict[str, dict[str, Plain]] | None = None
    declarations: list[SavedDeclaration] | None = None
    standards: list[SavedStandard] | None = None
    other_acts: list[SavedAct] | None = None
    decisions: SavedDecisions | None = None


def read_result(path: Path) -> SavedResult:
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None
    return parse_result(raw, str(path))


def parse_result(text: str | bytes, name: str) -> SavedResult:
    """Bytes may be UTF-8, or the UTF-16 that a redirection in Windows PowerShell gives."""
    data = _loaded(text, name)
    if not (isinstance(data, dict) and "format" in data and "date" in data):
        raise _unusable(tr("This is not a result of techfile: it lacks 'format' or 'date'."), name)
    if isinstance(data["format"], bool) or not isinstance(data["format"], int | float):
        raise _unusable(tr("'format' must be a number without quotes."), name)
    if data["format"] not in range(1, RESULT_FORMAT + 1):
        message = tr(
            "Format {format} is not one that this techfile reads (up to {latest}). "
            "Upgrade techfile, or save the result again.",
            format=quoted(data["format"]),
            latest=RESULT_FORMAT,
        )
        raise TechfileError(message, name)
    try:
        return SavedResult.model_validate(data)
    except ValidationError as error:
        raise _unusable(_problem(data, error.errors(include_input=False)[0]), name) from None


def _unusable(problem: str, place: str) -> TechfileError:
    return TechfileError(" ".join([problem, tr("Save the result again with --format json.")]), place)


def _loaded(text: str | bytes, name: str) -> Any:
    try:
        return json.loads(text, parse_float=_finite, parse_int=_whole, parse_constant=_refuse, object_pairs_hook=_once)
    except json.JSONDecodeError as error:
        problem = tr("This is not valid JSON ({reason}).", reason=error.msg)
        raise _unusable(problem, at_line(name, error.lineno)) from None
    except UnicodeError:
        raise _unusable(tr("This is not UTF-8 or UTF-16 text."), name) from None
    except RecursionError:
        raise _unusable(tr("This is nested too deeply to be a result."), name) from None
    except ValueError as error:
        raise _unusable(str(error), name) from None


def _refuse(text: str) -> NoReturn:
    raise ValueError(tr("{text} is not a number that a result can hold.", text=quoted(text)))


def _finite(text: str) -> float:
    return number if math.isfinite(number := float(text)) else _refuse(text)


def _whole(text: str) -> int | float:
    return int(text) if len(text) < 16 else _finite(text)


def _once(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(found := dict(pairs)) < len(pairs):
        raise ValueError(tr("A key stands twice in one object, so it is not clear which value holds."))
    return found


def _problem(data: Any, detail: Any) -> str:
    steps = []
    for step in detail["loc"]:
        if isinstance(data, list) and isinstance(step, int):
            steps.append(tr("entry {number}", number=step + 1))
        elif isinstance(data, dict) and step in data:
            steps.append(quoted(step))
        else:
            break
        data = data[step]
    where = ", ".join(steps)
    if detail["type"] != "missing":
        return (
            tr("The wrong kind of value is in {where}.", where=where)
            if steps
            else tr("The wrong kind of value is in the file.")
        )
    if steps:
        return tr("'{key}' is missing from {where}.", key=detail["loc"][-1], where=where)
    return tr("'{key}' is missing from the file.", key=detail["loc"][-1])
