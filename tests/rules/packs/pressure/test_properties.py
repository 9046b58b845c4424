import random

import pandas as pd
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from techfile import classify_ped

ORDER = ["outside", "excluded", "SEP", "I", "II", "III", "IV"]
ROUND = [0.5, 1, 2, 4, 10, 25, 32, 50, 100, 200, 250, 350, 500, 1000, 3000]
NUMBERS = st.sampled_from(ROUND) | st.integers(1, 400_000).map(lambda n: n / 100)
ITEMS = st.fixed_dictionaries(
    {
        "kind": st.sampled_from(["vessel", "piping", "fired", "pressure_accessory"]),
        "ps": NUMBERS,
        "volume": NUMBERS,
        "dn": NUMBERS,
        "ts_max": st.sampled_from([20, 110, 111, 200, 350, 400]),
        "state": st.sampled_from(["gas", "liquid"]),
        "group": st.sampled_from([1, 2]),
        "unstable_gas": st.booleans(),
    }
)
LISTS = st.lists(ITEMS, min_size=40, max_size=50).map(pd.DataFrame)
QUICK = settings(max_examples=4, suppress_health_check=list(HealthCheck))
RESULTS = ["status", "ped.category", "ped.category_min", "ped.category_max", "ped.table", "ped.max_ps", "missing"]


def ranks(frame, name="ped.category"):
    return classify_ped(frame)[name].map(ORDER.index)


def with_gaps(frame, seed, names=("ps", "volume", "dn", "ts_max", "state", "group")):
    chance, gappy = random.Random(seed), frame.astype(object)
    for row in frame.index:
        gappy.loc[row, chance.sample(names, chance.randint(0, 2))] = None
    return gappy


@QUICK
@given(LISTS, st.sampled_from(["ps", "volume", "dn"]), st.sampled_from([1.0001, 1.5, 10]))
def test_a_category_never_falls_as_pressure_or_size_rises(frame, name, factor):
    assert (ranks(frame.assign(**{name: frame[name] * factor})) >= ranks(frame)).all()


@QUICK
@given(LISTS)
def test_no_result_depends_on_units(frame):
    other = frame.assign(
        ps=[f"{ps / 10:.6f} MPa" for ps in frame["ps"]],
        volume=[f"{volume / 1000:.7f} m3" for volume in frame["volume"]],
        ts_max=[f"{ts * 1.8 + 32:.2f} °F" for ts in frame["ts_max"]],
    )
    pd.testing.assert_frame_equal(classify_ped(other), classify_ped(frame))


@QUICK
@given(LISTS, st.integers(0, 99))
def test_no_result_depends_on_the_order_or_on_the_other_rows(frame, seed):
    frame = with_gaps(frame, seed)
    whole = classify_ped(frame)[RESULTS]
    for part in (frame.sample(frac=1, random_state=seed), frame.sample(1, random_state=seed)):
        pd.testing.assert_frame_equal(classify_ped(part)[RESULTS], whole.loc[part.index])


@QUICK
@given(LISTS, st.integers(0, 99))
def test_the_true_category_lies_in_the_span_given_without_some_inputs(frame, seed):
    # Without TS or a size, fired equipment and accessories rest on a listed assumption, so they keep theirs.
    plain = frame["kind"].isin(["vessel", "piping"])
    gappy = pd.concat([with_gaps(frame[plain], seed), with_gaps(frame[~plain], seed, ("ps", "state"))]).sort_index()
    true = ranks(frame)
    assert (ranks(gappy, "ped.category_min") <= true).all()
    assert (true <= ranks(gappy, "ped.category_max")).all()


@QUICK
@given(LISTS)
def test_each_margin_lies_exactly_on_a_change_of_category(frame):
    result, now = classify_ped(frame), ranks(frame)
    limit = result["ped.max_ps"]
    assert (ranks(frame.assign(ps=limit.fillna(1e9))) == now).all()
    assert (ranks(frame.assign(ps=limit * 1.000001), "ped.category_min") > now)[limit.notna()].all()
    for name in ("ps", "volume", "dn"):
        lower = result.get(f"ped.{name}_for_lower", pd.Series(float("nan"), frame.index))
        found = lower.notna()
        assert (ranks(frame.assign(**{name: lower.fillna(1)})) < now)[found].all()
        assert (ranks(frame.assign(**{name: lower.fillna(1) * 1.000001})) == now)[found].all()
