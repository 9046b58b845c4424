"""Labels the keys of verdicts, documents' statuses and sources' marks. Programs get the key, and people its label."""

from techfile.domain.translation import tr, translatable

KEYWORDS = (
    translatable("pass"),
    translatable("fail"),
    translatable("unknown"),
    translatable("note"),
    translatable("incomplete"),
    translatable("invalid"),
    translatable("classified"),
    translatable("calculated"),
    translatable("partly checked"),
    translatable("not checked"),
    translatable("not assessed"),
    translatable("present"),
    translatable("missing"),
    translatable("required"),
    translatable("verified elsewhere"),
    translatable("not applicable"),
    translatable("met"),
    translatable("not met"),
    translatable("primary"),
    translatable("secondary"),
    translatable("unverified"),
)


def keyword_label(keyword: str) -> str:
    """The key in the user's language. A text that is not one of `KEYWORDS` is given back as it is."""
    words = keyword.replace("_", " ")
    return tr(words) if words in KEYWORDS else keyword
