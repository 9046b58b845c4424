"""Translates the messages of the page's scripts, which get them inside the page. See static/common/translation.js."""

import json
import re
from collections.abc import Iterable

from techfile.domain.language.languages import current_language
from techfile.domain.translation import ENGLISH, current_catalogue, is_language_chosen
from techfile.web.language import language_choices

_LITERAL = r'("(?:[^"\\]|\\.)*")'
_MESSAGE = re.compile(rf"\btr\(\s*{_LITERAL}")
_PLURAL = re.compile(rf"\btrCount\(\s*{_LITERAL},\s*{_LITERAL}")
# gettext's rules for plurals look at the last two digits, and at whether there are more. So 100 to 199 stand for all
# larger counts, and the page needs no rule of its own.
_COUNTS = range(200)


def messages_in(script: str) -> list[str]:
    return [json.loads(literal) for literal in _MESSAGE.findall(script)]


def plurals_in(script: str) -> list[tuple[str, str]]:
    return [(json.loads(one), json.loads(several)) for one, several in _PLURAL.findall(script)]


def page_catalogue(scripts: Iterable[str]) -> str:
    """JSON that may stand inside a script element."""
    about = {
        "language": current_language(),
        "languages": language_choices(),
        "isAskedFor": is_language_chosen(),
        "notation": current_catalogue().notation._asdict(),
    }
    return json.dumps(about | _translations(scripts)).replace("<", r"\u003c")


def _translations(scripts: Iterable[str]) -> dict[str, object]:
    """Each message's translation, and each plural's for every count."""
    catalogue = current_catalogue()
    if catalogue is ENGLISH:
        return {}
    text = "\n".join(scripts)
    messages = {message: catalogue.gettext(message) for message in messages_in(text)}
    plurals = {one: [catalogue.ngettext(one, several, count) for count in _COUNTS] for one, several in plurals_in(text)}
    return {"messages": messages, "plurals": plurals}
