"""Keeps other sites, callers without the token, and requests that are too large, away from the routes."""

import secrets

from fastapi import Request, Response
from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from techfile.domain.language.languages import known_language, unknown_language
from techfile.domain.translation import tr
from techfile.web import language
from techfile.web.refusals import UNUSABLE, refusal

HOST = "127.0.0.1"
WITH_FILES = "/api/workspace"  # every route that reads or writes a file starts so
UPLOADS, FOLDER_UPLOADS = "/api/lists/", "/api/workspace/uploads"
MOST_UPLOADED, MOST_JSON = 20_000_000, 1_000_000  # bytes
# not translated: HTTP headers
_HEADERS = {
    "content-security-policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "x-content-type-options": "nosniff",
    "cross-origin-resource-policy": "same-origin",
    "cross-origin-opener-policy": "same-origin",
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
}


class Guarded:
    """Wraps the application: refuses foreign and oversized requests, and adds the security headers to each reply."""

    def __init__(self, app: ASGIApp, port: int, token: str | None) -> None:
        """Without a `token`, no request may touch a file."""
        self._app, self._address, self._token = app, f"http://{HOST}:{port}/", token
        ports = [f":{port}", ""] if port == 80 else [f":{port}"]
        self._hosts = {name + ending for name in (HOST, "localhost") for ending in ports}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        with language.using_asked_language(Headers(scope=scope).get(language.HEADER)):
            return await self._guarded(scope, receive, send)

    async def _guarded(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            admitted = (
                self._foreign(Headers(scope=scope))
                or self._without_token(scope)
                or _in_unknown_language(Headers(scope=scope))
                or await _body(Request(scope, receive))
            )
        except ClientDisconnect:
            return None
        if isinstance(admitted, Response):
            return await admitted(scope, receive, send_with_headers)
        waiting: list[Message] = [{"type": "http.request", "body": admitted}]

        async def replayed() -> Message:
            return waiting.pop() if waiting else await receive()

        return await self._app(scope, replayed, send_with_headers)

    def _foreign(self, headers: Headers) -> Response | None:
        """A site can point its own name at this machine, which shows in Host, or call from its page: Origin."""
        host = ",".join(headers.getlist("host")).lower()
        if host in self._hosts and all(origin == f"http://{host}" for origin in headers.getlist("origin")):
            return None
        return refusal(
            403, [("", tr("Only techfile's own page may call this server. Open {address}", address=self._address))]
        )

    def _without_token(self, scope: Scope) -> Response | None:
        """Host and Origin keep out other sites. Only the token keeps out the computer's other users and programs."""
        if not scope["path"].startswith(WITH_FILES):
            return None
        given = Headers(scope=scope).get("authorization", "").partition(" ")[2]
        if self._token and secrets.compare_digest(given.encode(), self._token.encode()):
            return None
        message = tr("To work on projects, open the address that techfile printed when it started.")
        return refusal(401, [("", message)], {"www-authenticate": "Bearer"})  # not translated: an HTTP header


def _in_unknown_language(headers: Headers) -> Response | None:
    asked = headers.get(language.HEADER)
    return refusal(UNUSABLE, [("", unknown_language(asked))]) if asked and not known_language(asked) else None


async def _body(request: Request) -> bytes | Response:
    """Reads the body into memory, and no further than the limit, whatever length was announced."""
    most = MOST_UPLOADED if request.scope["path"].startswith((UPLOADS, FOLDER_UPLOADS)) else MOST_JSON
    announced = request.headers.get("content-length", "").lstrip("0")
    if announced.isdecimal() and (len(announced) > len(str(most)) or int(announced) > most):
        return _too_large(most)
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            return _too_large(most)
    return bytes(body)


def _too_large(most: int) -> Response:
    # The connection stays open, and uvicorn drops the rest: closing it would hide this answer from a client that
    # is still sending.
    message = tr("The page takes {size} MB at most here. Use the command line for more.", size=most // 10**6)
    return refusal(413, [("", message)])
