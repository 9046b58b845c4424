"""Gives a row's cells in a form that is the same in every language, by which two runs or two workbooks are compared."""

from collections.abc import Mapping

from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import COMPOSED, Risk

IN_ENGLISH = "en:"  # among a row's digests, it starts the key for that of a cell's English, where that is another


def is_our_wording(risk: Risk, key: str) -> bool:
    """Whether a text of the row is techfile's own, and nobody has changed it."""
    is_ours = key in risk.english or (key in COMPOSED and risk.made_in != "import")
    return is_ours and digest(risk.originals.get(key, getattr(risk, key))) == risk.generated.get(key)


def english_cells(risk: Risk) -> dict[str, str]:
    """The English of those cells that still are as a shipped pack gives them."""
    return {key: text for key, text in risk.english.items() if text and is_our_wording(risk, key)}


def neutral_cells(register: Register, risk: Risk) -> dict[str, str]:
    """techfile's texts in English and a user's as first written. Of the rest, only that it is there."""
    cells = register.cells(risk) | dict(risk.originals)
    worded = [key for key in (*risk.english, *COMPOSED) if is_our_wording(risk, key)]
    return cells | {key: "?" for key in (*worded, "review", "because", "source") if cells[key]} | english_cells(risk)


def changed_cells(risk: Risk, then: Mapping[str, str]) -> list[str]:
    """The keys of the cells that are generated otherwise than when they had the digests `then`, in any language."""

    def has_changed(key: str) -> bool:
        if key in COMPOSED or risk.english.get(key) == "":
            return bool(risk.generated[key]) != bool(then.get(key))
        return _english_digest(risk.generated, key) != _english_digest(then, key)

    return [key for key in risk.generated if not key.startswith(IN_ENGLISH) and has_changed(key)]


def _english_digest(digests: Mapping[str, str], key: str) -> str:
    return digests.get(IN_ENGLISH + key) or digests.get(key, "")
