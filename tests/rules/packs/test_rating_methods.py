"""Each rating method against its published table, which is written out here a second time."""

import math

import pytest

from techfile.rules.loading.rating_methods import PLR, load_rating_method, rating_names


def matrix(severity, probability):
    rows = {"very likely": "HHHM", "likely": "HHML", "unlikely": "MMLN", "remote": "LLNN"}
    letter = rows[probability][["catastrophic", "serious", "moderate", "minor"].index(severity)]
    return {"H": "high", "M": "medium", "L": "low", "N": "negligible"}[letter], None


def graph(*words):
    s, f, o, a = (int(word[1]) for word in words)
    index = int(("111122" if s == 1 else "222334" if f == 1 else "344556")[2 * (o - 1) + a - 1])
    return ["lowest", "medium", "highest"][(index - 1) // 2], index


def hybrid(*words):
    severity, *others = (int(word[0]) for word in words)
    band = sum(sum(others) > top for top in (4, 7, 10, 13))
    zone = {4: "GBBBB", 3: "WGBBB", 2: "WWGBB", 1: "WWWGB"}[severity][band]
    return {"W": "white: low", "G": "grey: measures recommended", "B": "black: measures required"}[zone], sum(others)


def hrn(*words):
    score = math.prod(float(word.split()[0]) for word in words)
    return ["negligible", "low", "high", "unacceptable"][sum(round(score, 9) > top for top in (5, 50, 500))], score


def iso_14798(severity, probability):
    first, second = {"1": ("ABCD", "E"), "2": ("ABC", "DE"), "3": ("AB", "CD"), "4": ("", "AB")}[severity[0]]
    letter = probability[0]
    return "I: measures required" if letter in first else "II: review" if letter in second else "III: no action", None


def plr(*words):
    return "abbccdde"[int("".join(str(int(word[1]) - 1) for word in words), 2)], None


TABLES = {"matrix": (matrix, 16), "graph": (graph, 24), "hybrid": (hybrid, 240), "hrn": (hrn, 1680)}
TABLES |= {"iso-14798": (iso_14798, 24), PLR: (plr, 8)}


@pytest.mark.parametrize("method", [*rating_names(), PLR])
def test_the_engine_agrees_with_the_published_table(method):
    scale, (table, size) = load_rating_method(method, (), None).scale, TABLES[method]
    assert len(scale.combinations) == size
    for words in scale.combinations:
        rating, (level, score) = scale.rate(dict(zip(scale.factors, words, strict=True))), table(*words)
        assert (rating.level, rating.score) == (level, pytest.approx(score)), words
