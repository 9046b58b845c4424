"""The fixed words for verdicts, documents' statuses and sources' marks. Programs get the key, and people its label."""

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
    translatable("primary"),
    translatable("secondary"),
    translatable("unverified"),
)


def keyword_label(keyword: str) -> str:
    return tr(keyword) if keyword in KEYWORDS else keyword
