"""`frozen` behaves as the standard library's frozen dataclass does."""

from dataclasses import FrozenInstanceError, dataclass, field, replace

import pytest

from techfile.domain.frozen import frozen


@pytest.fixture(params=[frozen, dataclass(frozen=True)], ids=["ours", "standard"])
def classes(request):
    @request.param
    class Part:
        name: str
        mass: float = 0.0
        note: str = field(default="", compare=False, repr=False)

    @request.param
    class Guard(Part):
        fixed: bool = True

    return Part, Guard


def test_it_compares_and_hashes_by_class_and_fields(classes):
    part, guard = classes
    assert len({part("lid", 2.0), part("lid", 2.0, "painted"), part("lid", 3.0)}) == 2
    assert part("lid") != guard("lid")
    assert part("lid") != ("lid", 0.0)
    assert guard("lid") != guard("lid", fixed=False)


def test_it_shows_its_fields(classes):
    _, guard = classes
    assert repr(guard("lid", note="painted")).endswith(".Guard(name='lid', mass=0.0, fixed=True)")


def test_it_is_changed_only_by_copying(classes):
    part, _ = classes
    with pytest.raises(FrozenInstanceError):
        part("lid").mass = 1.0
    assert replace(part("lid"), mass=1.0) == part("lid", 1.0)
