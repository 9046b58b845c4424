"""Lists the words that are recognised in a list of any subject: headings of the id, and marks of deleted rows."""

from collections.abc import Sequence

from techfile.domain.facts.declaration import Fact, Spelling
from techfile.domain.translation import translatable

# not translated: words that are recognised in users' files
_ID_SPELLING = Spelling(
    headings=(
        *("Tag", "Tag No", "Line No", "Equip No", "Item", "AKZ", "Pos", "Positio", "Laitetunnus"),
        *("Complete Line No", "Complete Line Number", "Full Line No", "Full Line Number"),
    ),
    weak_headings=(
        *("Tag Number", "Line Number", "Line ID", "Line Tag", "Equipment No", "Equipment Number", "Equipment Tag"),
        *("Equipment ID", "Item No", "Pos Nr", "Position", "KKS", "Leitungsnummer", "Tunnus", "Line"),
    ),
    paired_headings=(
        (
            ("Client Equipment", "Client", "Equip", "Pipe", "Pipeline", "Piping", "Line", "Valve", "PSV", "Vessel"),
            ("Tag", "Tag No", "Tag Number", "Designation"),
        ),
        (("Pipe", "Pipeline", "Pipe line", "Valve", "PSV", "Vessel"), ("No", "Number")),
    ),
    heading_words=("tag", "*nummer", "*tunnus"),
    other_subjects=(
        *("from", "to", "origin", "source", "destination", "upstream", "downstream", "connect*", "replace*", "old"),
        *("previous", "parent", "protected", "ref", "reference", "drawing", "dwg", "pid", "trac*", "insul*"),
        *("von", "nach", "mistä", "mihin"),
    ),
)
ID = "id"
ID_FACT = Fact(
    label="id",
    type="text",
    help=translatable("The item's tag."),
    written=_ID_SPELLING,
)

# Under one of these, no heading means what it would alone. A pack adds its own, as an input's `other_subjects`.
OTHER_CONDITIONS = ("op", "oper*", "working", "normal", "test*", "min*", "betrieb*", "prüf*", "käyttö*", "koe*")

# A group heading of nothing but these words is about the item itself. A pack adds an input's `own_subjects`.
# not translated: words that are recognised in users' files
NEUTRAL_GROUPS = (
    *("general", "main", "basic", "technical", "design", "process", "mechanical", "physical", "rated", "nominal"),
    *("data", "detail*", "info*", "condition*", "parameter*", "propert*", "characteristic*", "particulars", "spec*"),
    *("item*", "equip*", "tag", "identif*", "id", "no", "number*", "designation", "description", "name", "code"),
    *("input*", "and", "of", "the", "for", "und", "ja"),
    *("allgemein*", "technische", "auslegung*", "prozess*", "daten", "angaben", "bezeichnung", "kennzeichnung"),
    *("yleis*", "tekniset", "tiedot", "suunnittelu*", "prosessi*", "laite*", "tunnus"),
)
TITLE_WORDS = ("list", "schedule", "register", "*liste", "*verzeichnis", "*luettelo")

# Beside the heading of a design limit, these name one of several design cases, and so does a single digit.
OTHER_CASES = (
    *("alt", "altern*", "upset", "case", "2nd", "second*", "emergency", "excursion", "abnormal", "occasional"),
    *("regen*", "startup", "shutdown", "fall", "lastfall", "störfall", "tapaus", "häiriö*"),
)
LOWER_LIMITS = ("low", "lower", "lowest", "cold", "vac", "mdmt", "untere*", "alin")
FIRST_CASES = ("normal", "base", "1st", "first", "primary", "main", "normalfall")

# not translated: words that are recognised in users' files
DELETED = (
    *("deleted", "delete", "cancelled", "canceled", "void", "voided"),
    *("removed", "demolished", "obsolete", "superseded"),
    *("gelöscht", "entfällt", "entfallen", "gestrichen", "storniert", "poistettu", "peruttu"),
)
# not translated: words that are recognised in users' files
RESERVED = ("reserved", "not used", "unused", "not in use", "reserviert", "nicht belegt", "varattu", "ei käytössä")
# As a remark these mean a stand-by that does exist, so they count only in the place of an input.
SPARE = ("spare", "future", "reserve", "vara")
# What may stand before and after such a word in a cell: 'Line deleted in rev. 3', but not 'Deleted valve V-1'.
# not translated: words that are recognised in users' files
BEFORE_MARK = ("line", "item", "tag", "row", "number", "no", "is", "was", "to be", "leitung", "linja")
AFTER_MARK = ("in", "at", "by", "per", "as", "on", "for", "rev", "line", "number", "use", "mit", "für")
REMARK_HEADINGS = (
    *("status", "remark*", "note*", "comment*", "descr*", "rev*", "change*", "service", "from", "to"),
    *("bemerk*", "*bezeichnung", "huom*", "tila"),
)


def id_fact(more_headings: Sequence[str]) -> Fact:
    """`ID_FACT` with a subject's own headings. Like 'Line', they give way to a plain 'Tag'."""
    written = _ID_SPELLING.model_copy(update={"weak_headings": (*_ID_SPELLING.weak_headings, *more_headings)})
    return ID_FACT.model_copy(update={"written": written})
