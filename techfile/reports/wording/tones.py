"""Which words call for attention. Colour only ever repeats what the word says."""

from techfile.domain.model.conclusions import NOT_CHECKED, PARTLY_CHECKED
from techfile.domain.model.register.rating import Tone

_TONES: dict[str, Tone] = {
    **dict.fromkeys(["pass", "present", "primary"], "good"),
    **dict.fromkeys(["secondary", "note", "classified", "calculated"], "fair"),
    **dict.fromkeys(["incomplete", "unknown", "unverified", "not assessed", PARTLY_CHECKED, NOT_CHECKED], "warning"),
    **dict.fromkeys(["fail", "invalid", "missing"], "bad"),
}


def tone(text: str) -> Tone | None:
    return _TONES.get(text.partition(":")[0])
