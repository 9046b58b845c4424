from techfile.domain.units.rounding import show_number


def test_a_value_beside_a_limit_is_never_shown_on_it():
    assert [show_number(x) for x in (200.0, 200.0001, 1.0810663, 160.7583)] == ["200", "200.0001", "1.0811", "160.76"]
