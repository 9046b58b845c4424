"""Describes the section `pictures` of a rule pack."""

from pydantic import Field, PositiveFloat

from techfile.domain.facts.declaration import Model, Text


class RegionsSpec(Model):
    of: str
    x: str
    y: str
    product: str
    result: str = ""  # what an item finally gets, which is added to its label where that is not its region
    x_range: tuple[PositiveFloat, PositiveFloat]
    y_range: tuple[PositiveFloat, PositiveFloat]
    caption: str = ""


class BarsSpec(Model):
    title: Text
    bars: dict[str, str]
    against: dict[str, str] = Field(default_factory=dict, max_length=1)
    caption: str = ""


class CurvePictureSpec(Model):
    title: Text
    x: str
    y: str
    y_range: tuple[str, str]
    against: dict[str, str] = Field(default_factory=dict)  # values of x, in those methods that have the fact
    caption: str = ""


class PicturesSpec(Model):
    regions: list[RegionsSpec] = Field(default_factory=list)
    bars: list[BarsSpec] = Field(default_factory=list)
    curves: list[CurvePictureSpec] = Field(default_factory=list)

    @property
    def numbers(self) -> list[str]:
        """The facts that are drawn."""
        names = [name for spec in self.regions for name in (spec.x, spec.y, spec.product)]
        names += [name for spec in self.bars for name in (*spec.bars.values(), *spec.against.values())]
        return names + [name for spec in self.curves for name in (spec.x, spec.y)]
