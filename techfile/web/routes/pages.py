"""Serves the files that a browser loads. They are read once, so no request ever names a file on the disk."""

from html import escape
from pathlib import Path
from string import Template

from fastapi import APIRouter, HTTPException, Response
from fastapi.responses import RedirectResponse

from techfile.domain.language.languages import language_tag
from techfile.domain.translation import tr
from techfile.web.catalogue import page_catalogue
from techfile.web.language import using_asked_language

_STATIC = Path(__file__).parent.parent / "static"
# Stated, because Windows' registry may call a script plain text, and a browser then refuses it.
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_FILES = {
    path.relative_to(_STATIC).as_posix(): (path.read_bytes(), _TYPES[path.suffix])
    for path in _STATIC.rglob("*")
    if path.suffix in _TYPES
}
# The first release had these folders' files directly under /static.
_MOVED = {
    name.partition("/")[2]: name for name in _FILES if name.startswith(("common/", "calculators/", "styles/", "docs/"))
}
router = APIRouter(include_in_schema=False)


def _in_language(page: bytes) -> bytes:
    """Fills the places of a page. All its other words come from the scripts."""
    scripts = (content.decode() for name, (content, _) in _FILES.items() if name.endswith(".js"))
    places = {
        "language": escape(language_tag()),
        "catalogue": page_catalogue(scripts),
        "no_script": escape(tr("This page needs JavaScript.")),
    }
    return Template(page.decode()).substitute(places).encode()


@router.api_route("/static/{name:path}", methods=["GET", "HEAD"])
async def static(name: str) -> Response:
    if name in _MOVED:
        return RedirectResponse(f"/static/{_MOVED[name]}", 308)
    if name not in _FILES:
        raise HTTPException(404)
    content, media_type = _FILES[name]
    return Response(_in_language(content) if media_type == "text/html" else content, media_type=media_type)


@router.api_route("/", methods=["GET", "HEAD"])
async def page(lang: str | None = None) -> Response:
    with using_asked_language(lang):
        return await static("index.html")


@router.api_route("/workspace", methods=["GET", "HEAD"])
async def workspace(lang: str | None = None) -> Response:
    with using_asked_language(lang):
        return await static("workspace.html")


@router.api_route("/docs", methods=["GET", "HEAD"])
async def docs() -> Response:
    return await static("docs/docs.html")
