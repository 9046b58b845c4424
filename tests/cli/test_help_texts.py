import re

import pytest

from techfile.domain.translation import Catalogue, using_catalogue

COMMANDS = ["assess", "risk", "calc", "diff", "new", "serve", "rules list", "rules show", "rules export", "rules check"]


class Shouting(Catalogue):
    def gettext(self, message):
        return re.sub(r"\{.*?\}|[a-z]", lambda found: found[0] if len(found[0]) > 1 else found[0].upper(), message)


@pytest.mark.parametrize("command", [*COMMANDS, "check", "rules"])
def test_help_is_translated_when_the_command_is_built(run, command):
    with using_catalogue(Shouting()):
        shown = " ".join(run(*command.split(), "--help").out.split())
    # The help of --help is Typer's own.
    assert re.findall(r"\b[A-Z][a-z]* [a-z]+ [a-z]+", shown) == []


def test_a_packs_help_is_not_taken_for_a_message(run, write):
    pack = "format: 1\ntopic: ped\ntitle: Site\ninputs: {bay: {label: bay, type: text, help: 'Like {A}.'}}"
    with using_catalogue(Shouting()):
        shown = run("ped", "--help", "--rules", write("own/site.yaml", pack).parent).out
    assert "Bay. Like {A}." in shown
    assert "THE NAME OF A SINGLE ITEM." in shown
