"""What follows from statements about sets, and what does not (§2)."""

from itertools import permutations

import pytest

import causalorder as co
from causalorder.core.axioms import subsets


def test_each_subset_of_a_bit_set_comes_once():
    assert list(subsets(0b1011)) == [0b0, 0b1, 0b10, 0b11, 0b1000, 0b1001, 0b1010, 0b1011]


@pytest.mark.parametrize(
    ("assumed", "goal"),
    [
        pytest.param("I(x, , y); I(x, y, w)", "I(x, w, y)", id="contraction"),
        pytest.param("I(x, w, y); I(x, y, w)", "I(x, , y)", id="intersection"),
    ],
)
def test_an_axiom_applies_in_whatever_order_the_variables_are_listed(assumed, goal):
    for variables in permutations("xyw"):
        assert goal in co.StatementModel(assumed, variables)


def test_a_derived_statement_is_combined_with_an_assumed_one_in_turn():
    """The last two contract to I(c, a, bd). Its part I(b, a, c) contracts with the first."""
    for variables in permutations("abcd"):
        assert "I(b, ∅, c)" in co.StatementModel("I(a, , b); I(c, a, d); I(c, ad, b)", variables)


def test_two_variables_that_each_tell_nothing_may_tell_something_together():
    """The model of figure 1."""
    model = co.StatementModel("I(a, ∅, b); I(a, ∅, c); I(b, ∅, c)")
    assert model.independent("a", "c")
    assert not model.independent("ab", "c")
    assert not model.independent("c", "ab")


def test_statements_can_be_listed_up_to_a_size_of_the_conditioning_set():
    model = co.StatementModel("I(a, ∅, bc)")
    assert list(map(str, model.statements(most_given=0))) == ["I(a, ∅, b)", "I(a, ∅, c)"]


def test_none_is_the_empty_conditioning_set():
    assert co.DagModel("a -> c <- b").independent("a", "b", given=None)


@pytest.mark.parametrize(
    ("goal", "premises"),
    [
        ("I(bcd, , a)", ["I(a, ∅, b)", "I(a, b, cd)"]),
        ("I(ab, , cd)", ["I(ab, ∅, c)", "I(ab, c, d)"]),
    ],
)
def test_a_derivation_builds_up_the_right_side_unless_that_is_one_variable(goal, premises):
    model = co.StatementModel("I(a, , b); I(a, b, c); I(a, bc, d); I(b, , c); I(b, c, d)")
    assert list(map(str, model.derivation(goal)[-1].premises)) == premises


def test_a_dag_that_claims_too_much_is_no_minimal_i_map():
    assert not co.DagModel("a, b").is_minimal_imap_of(co.DagModel("a -> b"))
