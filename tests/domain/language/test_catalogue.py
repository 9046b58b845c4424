"""A language is one file, which is compiled once, and again after any edit."""

import os

import pytest

from techfile.domain import disk_cache
from techfile.domain.errors import TechfileError
from techfile.domain.language import languages
from techfile.domain.language.catalogue import CompiledCatalogue
from techfile.domain.translation import tr, tr_count, tr_in, using_catalogue

SWEDISH = """
    msgid ""
    msgstr "Language: sv\\nContent-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=2; plural=(n != 1);\\n"

    msgid "Error: {problem}"
    msgstr "Fel: {problem}"

    msgid "Open"
    msgstr "Öppen"

    msgctxt "verb"
    msgid "Open"
    msgstr "Öppna"

    #, fuzzy
    msgid "Shut"
    msgstr "Öppen"

    msgid "At {place}"
    msgstr "Vid {plats}"

    msgid "A row"
    msgid_plural "{count:,} rows"
    msgstr[0] "En rad"
    msgstr[1] "{count:,} rader"
"""


@pytest.fixture
def swedish(write, tmp_path, monkeypatch):
    monkeypatch.setattr(languages, "CATALOGUES", tmp_path)
    monkeypatch.setattr(disk_cache, "FOLDER", tmp_path / "kept")
    return write("sv.po", SWEDISH)


def test_a_file_is_all_that_a_language_takes(swedish, run):
    assert languages.languages() == ["en", "sv"]
    assert run("--lang=sv", "diff").err.count("Fel: ") == 1
    with languages.using_language("SV"):
        assert [tr("Open"), tr_in("verb", "Open"), tr("Shut"), tr("New")] == ["Öppen", "Öppna", "Shut", "New"]
        assert tr("At {place}", place="V-1") == "At V-1"
        assert [tr_count("A row", "{count:,} rows", n) for n in (1, 1200)] == ["En rad", "1\xa0200 rader"]
    assert tr_in("verb", "Open") == "Open"


def test_what_is_kept_is_used_without_compiling(swedish, monkeypatch):
    CompiledCatalogue(swedish)
    monkeypatch.delattr("techfile.domain.language.catalogue._compiled")
    assert CompiledCatalogue(swedish).gettext("Open") == "Öppen"


def test_an_edit_counts_even_with_the_same_size_and_time(swedish):
    @disk_cache.cached_on_disk
    def pack():
        return tr("Open")

    def shown():
        with using_catalogue(CompiledCatalogue(swedish)):
            return pack()

    assert shown() == "Öppen"
    before = swedish.stat()
    swedish.write_bytes(swedish.read_bytes().replace(b"ppen", b"ppet"))
    os.utime(swedish, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert shown() == "Öppet"


def test_it_works_where_nothing_can_be_kept(swedish, monkeypatch):
    monkeypatch.setattr(disk_cache, "FOLDER", swedish / "in a file")
    assert CompiledCatalogue(swedish).gettext("Open") == "Öppen"


def test_a_spoilt_file_is_named(swedish):
    swedish.write_text("msgtsr 1")
    with pytest.raises(TechfileError, match=r"sv\.po: This catalogue cannot be read"):
        CompiledCatalogue(swedish)
