"""What is shown of a model's statements, and what is said of the rest.

Among n variables with no arcs, each pair is independent given any of 2^(n - 2) sets.
"""

from string import ascii_lowercase

import pytest

import causalorder as co
from causalorder.core.listing import COUNTED_UP_TO, Excerpt, Lister, one_per_pair

TOO_MANY = 20  # variables, for their statements to be counted


def dag(size, arcs=""):
    """A DAG on the first letters of the alphabet."""
    return co.DagModel(", ".join([*ascii_lowercase[:size], arcs]))


def listed(model):
    return Lister(model).statements(model)


def changes(before, after):
    return Lister(before).changes(before, after)


def test_every_statement_is_listed_for_up_to_six_variables():
    shown, remark = listed(dag(6))
    assert len(shown) == 15 * 16
    assert remark == ""


def test_seven_variables_get_a_count_and_one_statement_for_each_pair():
    shown, remark = listed(dag(7))
    assert len(shown) == 21
    assert remark == "672 in all. Shown: one statement for each of the 21 pairs with no arc."


def test_a_large_dag_says_how_many_of_its_pairs_are_shown():
    shown, remark = listed(dag(TOO_MANY))
    assert remark == (
        f"Too many to count. Shown: one statement for {len(shown)} of the 190 pairs with no arc."
    )


def test_counting_stops_just_past_its_limit():
    assert "in all" in listed(dag(COUNTED_UP_TO))[1]
    assert "Too many to count" in listed(dag(COUNTED_UP_TO + 1))[1]


def test_the_statement_for_a_pair_is_given_only_the_parents_that_it_needs():
    """d has the parents b and c, but only b stands between it and a."""
    statements = one_per_pair(co.DagModel("a -> b -> d <- c"))
    assert list(map(str, statements)) == ["I(a, ∅, c)", "I(b, ∅, c)", "I(a, b, d)"]


def test_a_change_marks_what_is_gained_and_what_is_lost():
    """Figure 5."""
    before = co.DagModel("a -> c <- b")
    after = co.DagModel("a -> b <- c")
    marks, tally = changes(before, after)
    assert marks == {before.parse("I(a, ∅, b)"): "lost", before.parse("I(a, ∅, c)"): "gained"}
    assert tally == "1 gained, 1 lost"


def test_a_small_model_shows_all_that_a_new_arc_loses():
    marks, tally = changes(dag(6), dag(6, "a -> b"))
    assert len(marks) == 16
    assert tally == "16 lost"


def test_a_larger_model_counts_all_that_is_lost_and_shows_a_part():
    marks, tally = changes(dag(7), dag(7, "a -> b"))
    assert len(marks) < 32
    assert tally == f"32 lost ({len(marks)} shown)"


def test_a_large_model_gives_examples_and_claims_no_count():
    empty = dag(TOO_MANY)
    joined = dag(TOO_MANY, "a -> b")
    assert changes(empty, joined) == ({empty.parse("I(a, ∅, b)"): "lost"}, "some lost")
    lost = Lister(empty).only_in(empty, joined)
    assert lost.left_out == "These are examples; there may be more."


def test_a_large_model_that_has_nothing_more_than_the_dag_is_sure_of_that():
    joined = dag(TOO_MANY, "a -> b")
    nothing = Lister(joined).only_in(joined, dag(TOO_MANY))
    assert nothing == Excerpt()
    assert nothing.total == 0


@pytest.mark.parametrize(("total", "words"), [(1, ""), (1201, "… and 1,200 more")])
def test_an_excerpt_counts_only_what_it_hides(total, words):
    assert Excerpt([dag(2).parse("I(a, ∅, b)")], total).left_out == words


def test_an_oracle_on_seven_variables_is_spared_the_listing_but_its_dags_are_counted():
    oracle = co.OracleModel("abcdefg", lambda *_: True)
    lister = Lister(oracle)
    joined = dag(7, "a -> b")
    assert lister.only_in(oracle, joined) is None
    assert lister.only_in(dag(7), joined).total == 32
    assert oracle.questions == 0
