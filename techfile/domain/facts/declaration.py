"""Declares facts: the named values that users give and rules derive, with their types, units and spellings."""

from functools import cache
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints, field_validator, model_validator

from techfile.domain.facts.tabular import Tabular
from techfile.domain.language.choices import choice_label, code_label
from techfile.domain.language.citations import cited
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.notation import local_digits
from techfile.domain.language.phrases import capitalised
from techfile.domain.translation import tr, translatable
from techfile.domain.units.conversion import FRACTION, WEIGHT, show_unit
from techfile.domain.units.display import shown_number, shown_unit
from techfile.domain.units.quantities import EITHER_WAY
from techfile.domain.units.rounding import plain_number

Value = float | int | bool | str | tuple[str, ...] | Tabular
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Checked = Literal["primary", "secondary", "unverified"]
# For each of some inputs, its values. One alone needs no brackets.
OnlyFor = dict[str, Annotated[tuple[str, ...], BeforeValidator(lambda v: (v,) if isinstance(v, str) else v)]]

MOST_CHOICES = 63  # the values that an unknown choice may still take are kept as the bits of one integer
_RESERVED_WORDS = {"none", "given", "-"}


class Model(BaseModel):
    """Something that is read from a file, where a key that we do not know is a mistake."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


class Source(Model):
    """Where a rule comes from, and how well it was checked against that."""

    document: Text
    edition: str = ""
    clause: Text
    checked: Checked
    note: str = ""

    @property
    def title(self) -> str:
        return f"{self.document}:{self.edition}" if self.edition else self.document

    @property
    def shown_title(self) -> str:
        """The title for people, in their language. Programs and stored files get `title`."""
        return f"{cited(self.document)}:{self.edition}" if self.edition else cited(self.document)

    @property
    def shown_clause(self) -> str:
        return cited(self.clause)

    def __str__(self) -> str:
        return f"{self.shown_title}, {self.shown_clause} [{keyword_label(self.checked)}]"


class Ambiguity(Model):
    """Headings of an input that mean another one in a list that was not written for these rules."""

    headings: tuple[str, ...]
    means: str  # the other input
    beside: str  # the input whose column shows that the list is of that kind
    why: Text  # a sentence on how the two differ


class Spelling(Model):
    """How people write an input in their own lists."""

    headings: tuple[str, ...] = ()
    weak_headings: tuple[str, ...] = ()  # taken only where no other column is a candidate
    unit_headings: dict[str, tuple[str, ...]] = Field(default_factory=dict)  # headings that imply a unit
    # One of the first words with one of the second, in either order. These and the next are weaker still.
    paired_headings: tuple[tuple[tuple[str, ...], tuple[str, ...]], ...] = ()
    code_headings: tuple[tuple[tuple[str, ...], tuple[str, ...]], ...] = ()  # such pairs, over a plant's own codes
    vague_headings: tuple[str, ...] = ()  # those of its headings that may mean something else, as the cells show
    doubtful_headings: dict[str, str] = Field(default_factory=dict)  # never taken but offered, each with a warning
    other_subjects: tuple[str, ...] = ()  # words that make a heading, or the group above it, about something else
    own_subjects: tuple[str, ...] = ()  # with these, a column under a group of any other words is only offered
    unmistakable_words: tuple[str, ...] = ()  # words that make a heading this input's, whatever else it says
    ambiguous: Ambiguity | None = None
    suggested_by: tuple[str, ...] = ()  # words in an item's row that make the input worth asking for
    heading_words: tuple[str, ...] = ()  # words that make a column a likely one
    cell_words: tuple[str, ...] = ()  # and those that do so in the cells of a text
    only_with: str = ""  # another input, without whose column this one's heading means something else
    words: dict[str, tuple[str, ...]] = Field(default_factory=dict)  # for each value, what else it is called
    prefixes: tuple[str, ...] = ()
    suffixes: tuple[str, ...] = ()  # of a name that is looked up
    noun_first: bool = False  # such a name may be turned round, as in 'water cooling'
    words_up_to: dict[str, float] = Field(default_factory=dict)  # words for an unknown number that is at most this
    followed_by: str = ""  # the input that may stand after '@' in its cell
    not_filled_where: dict[str, tuple[str, ...]] = Field(default_factory=dict)  # other inputs' values that tell it
    between_sizes: tuple[str, ...] = ()  # the letters that may part two inch sizes
    needs_unit: bool = False
    highest_of_range: bool = False
    several: bool = False
    # A text of the product that may be given in several languages. Prose should be, and a name may stay as it is.
    wording: Literal["", "prose", "name"] = ""
    or_weight: bool = False  # a mass that may be written in N
    part_of_id: bool = False  # rows that differ in it may share an id
    inch_sizes: dict[float, float] = Field(default_factory=dict)  # makes it a nominal size

    def extended(self, more: "Spelling") -> "Spelling":
        """These spellings with `more`. Lists grow, and anything else that `more` states replaces what was there."""

        def joined(old: Any, new: Any) -> Any:
            if isinstance(old, dict):
                return old | {key: joined(old[key], value) if key in old else value for key, value in new.items()}
            return old + new if isinstance(old, tuple) else new

        return self.model_copy(update={k: joined(getattr(self, k), getattr(more, k)) for k in more.model_fields_set})


@cache
def _no_spellings() -> Spelling:
    """Most facts have none, and share this one."""
    return Spelling()


class Fact(Model):
    """One fact as a pack declares it. docs/rules.md describes each key."""

    label: Text
    type: Literal["number", "choice", "flag", "text", "list", "table"]
    symbol: str = ""
    math: str = ""  # its symbol in a typeset formula, which unlike `symbol` stands in no heading and no sentence
    help: str = ""
    group: str = ""
    only_for: OnlyFor = Field(default_factory=dict)  # the items that need the input; others are not asked for it
    unit: str = ""
    values: tuple[int | str, ...] = ()
    value_labels: dict[str, str] = Field(default_factory=dict)  # what reports show for a value that is only a code
    from_vocabulary: bool = False  # a list whose values are the features that the packs declare
    columns: tuple[str, ...] = ()  # of a table: other facts
    may_be_empty: bool = False  # as a cell of a table
    above: float | None = None
    at_least: float | None = None
    at_most: float | None = None
    whole: bool = False
    assume: str | tuple[Any, ...] | None = None
    assumption: str = ""
    show: Literal["always", "if_known", "never"] = "always"
    # The briefest report that has room for it: the terminal's table, the workbook, or only JSON and CSV.
    shown_in: Literal["terminal", "workbook", "data"] = "workbook"
    decimals: int | None = Field(None, ge=0, le=12)  # in words, where five digits would be false precision
    round_down: bool = False
    round_up: bool = False
    unsafe: Literal["higher", "lower", "neither"] | None = None  # which error in it makes a design look better
    required: bool = False
    reason: bool = False
    settle: tuple[str, ...] = Field((), max_length=20)
    written: Spelling = Field(default_factory=_no_spellings)

    @model_validator(mode="before")
    @classmethod
    def _infer_type(cls, data: Any) -> Any:
        if isinstance(data, dict) and "type" not in data:
            for key, kind in (("values", "choice"), ("columns", "table"), ("unit", "number"), ("symbol", "number")):
                if key in data:
                    return {**data, "type": kind}
        return data

    @field_validator("values")
    @classmethod
    def _read_whole_numbers(cls, values: tuple[int | str, ...]) -> tuple[int | str, ...]:
        if reserved := _RESERVED_WORDS.intersection(values):
            raise ValueError(
                tr("'{value}' has a meaning of its own in a cell. Give the value another name.", value=reserved.pop())
            )
        return tuple(map(int, values)) if all(str(value).isdecimal() for value in values) else values

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.type == "choice" and not 0 < len(self.values) <= MOST_CHOICES:
            raise ValueError(tr("A choice needs from 1 to {most} 'values'.", most=MOST_CHOICES))
        if (self.type == "table") != bool(self.columns):
            raise ValueError(tr("A table needs 'columns', and nothing else has them."))
        if self.settle and self.choices is None:
            raise ValueError(tr("Only a choice or a flag can have 'settle'."))
        return self

    @property
    def choices(self) -> tuple[Value, ...] | None:
        """Every value that the fact can take, from the lowest to the highest, where those can be counted."""
        if self.type == "flag":
            return (False, True)
        return self.values if self.type == "choice" else None

    @property
    def read_as(self) -> str:
        """The fixed unit, as the key to the units that may be written for it."""
        if not self.unit and self.at_most == 1:
            return FRACTION
        return WEIGHT if self.written.or_weight else self.unit

    @property
    def short(self) -> str:
        """The symbol, or else the label."""
        return self.symbol or self.label

    @property
    def heading(self) -> str:
        """The heading of its column in a report, with the unit."""
        # A symbol alone is for the few columns that everybody knows.
        name = capitalised(self.short if self.shown_in == "terminal" else f"{self.label} {self.symbol}".strip())
        return f"{name} ({shown_unit(self.unit)})" if self.unit else name

    @property
    def prompt(self) -> str:
        """How the input is asked for."""
        label = capitalised(self.label)
        return (
            tr("{label}, in {unit} unless a unit follows", label=label, unit=show_unit(self.unit))
            if self.unit
            else label
        )

    def digits(self, value: float) -> str:
        """A number as people read it, without its unit."""
        digits = local_digits(self.plain_digits(value))
        # A limit or a size is there to be typed in, and 1,998 would be refused, as it can be read two ways.
        is_refused = (self.round_down or self.round_up) and "," in digits and EITHER_WAY.fullmatch(digits)
        return f"{digits}0" if is_refused else digits

    def plain_digits(self, value: float) -> str:
        """The same digits with a decimal point, in every language."""
        shown = shown_number(value, self.unit)
        if self.decimals is not None:
            return f"{shown:.{self.decimals}f}"
        return plain_number(shown, self.round_down, self.round_up)

    def words(self, value: Value | None, with_unit: bool = True) -> str:
        """A value as a person reads it, in the user's language. None is 'does not apply'."""
        if isinstance(value, float):
            return self._with_unit(self.digits(value), with_unit)
        if isinstance(value, bool) or value is None or value == ():
            return tr(self.english(value))
        if self.values and isinstance(value, str | tuple):
            among = () if self.from_vocabulary else self.values
            members = [value] if isinstance(value, str) else value
            return ", ".join(self.value_labels.get(each) or choice_label(each, among) for each in members)
        return ", ".join(map(code_label, value)) if isinstance(value, tuple) else self.english(value)

    def english(self, value: Value | None, with_unit: bool = True) -> str:
        """Like `words`, but the same in every language: for a value that is read back, or that a program gets."""
        if isinstance(value, bool):
            return translatable("yes") if value else translatable("no")
        if isinstance(value, float):
            return self._with_unit(self.plain_digits(value), with_unit, in_english=True)
        if value is None or value == ():
            return translatable("none")
        text = ", ".join(value) if isinstance(value, tuple) else str(value)
        return text.replace("_", " ") if self.values else text

    def _with_unit(self, number: str, with_unit: bool, in_english: bool = False) -> str:
        return f"{number} {shown_unit(self.unit, in_english)}" if with_unit and self.unit else number
