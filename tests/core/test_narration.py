"""What each kind of step says that it did, on cases small enough to follow by hand."""

import pytest

import causalorder as co
from causalorder.core.narration import in_plain_words
from causalorder.core.swaps import brought_together, fine_steps, swap_arc
from causalorder.course.examples import lettered

COLLIDER = lettered("ac bc")
FIGURE_6 = lettered("ac bc cd")
CAVEAT = "But the lemma needs the axioms, and this model breaks them."


class Untrusted(co.OracleModel):
    """Like a sample, it does not promise to obey the axioms."""

    obeys_axioms = False


def said_by(trace, operator):
    return [step.explanation for step in trace if step.operator == operator]


def test_a_swap_of_unconnected_neighbours_changes_nothing():
    assert co.swap(co.Ordering(COLLIDER), "a", "b").explanation == (
        "Swapped a and b. No arc joins a and b, so their swap was legal (Lemma 3.3). "
        "M_θ stays the same."
    )


def test_the_axioms_are_blamed_only_if_a_legal_swap_loses_a_statement():
    """Any one of three copies of a coin separates the others, so the last gets no parent."""
    copies = co.Ordering(Untrusted("abc", lambda x, y, given: bool(given)))
    assert CAVEAT in co.swap(copies, "b", "c").explanation
    assert CAVEAT not in co.swap(copies, "a", "b").explanation


def test_the_axioms_are_not_blamed_for_what_an_illegal_swap_loses():
    step = co.swap(co.Ordering(Untrusted("abc", COLLIDER.independent)), "b", "c")
    assert not step.keeps
    assert CAVEAT not in step.explanation


def test_a_swap_cites_no_questions_of_lemma_3_2_where_the_lemma_is_not_trusted():
    assert co.swap(co.Ordering(Untrusted("abc", COLLIDER.independent)), "b", "c").asked == ()


def test_plain_words_name_the_open_path_only_if_asked_to():
    step = co.swap(co.Ordering(COLLIDER), "b", "c")
    told = "Swapped b and c. The arc b → c turns round. The arc a → b appears. I(a, ∅, b) is lost"
    assert in_plain_words(step) == f"{told}."
    assert in_plain_words(step, with_path=True) == f"{told}: the path a → b is open."
    assert step.explanation.endswith("the path a → b is open.")


@pytest.mark.parametrize(
    ("v", "position", "told"),
    [
        ("a", 2, "Shifted a past b and c in 2 swaps. M_θ stays the same."),
        ("c", 1, "Shifted c past b in 1 swap. M_θ stays the same."),
        ("b", 1, "b is already there."),
    ],
)
def test_a_shift_names_the_variables_that_it_passes(v, position, told):
    assert co.shift(co.Ordering(co.DagModel("a, b, c")), v, position).explanation == told


def test_the_swaps_of_a_shift_are_numbered_from_one():
    first, second = co.unfold(co.shift(co.Ordering(COLLIDER), "a", 2))
    assert first.explanation.startswith("Shift, swap 1 of 2. Swapped a and b.")
    assert second.explanation.startswith("Shift, swap 2 of 2. Swapped a and c.")


def test_a_swap_and_a_jump_unfold_into_themselves():
    theta = co.Ordering(COLLIDER, "cab")
    for step in (co.swap(theta, "a", "b"), co.unclique(theta, "abc")):
        assert co.unfold(step) == [step]


def test_swaps_that_leave_the_dag_alone_are_told_as_one_step_from_the_first_to_the_last():
    theta = co.Ordering(co.DagModel("a -> e, b, c, d"), "abcde")
    idle, turning = fine_steps(co.shift(theta, "a", 4))
    assert idle.before == theta
    assert idle.after == turning.before == co.Ordering(theta.model, "bcdae")
    assert idle.explanation.startswith("Shift, swaps 1 to 3 of 4: a ⇄ b, a ⇄ c and a ⇄ d.")


def test_turning_an_arc_says_if_its_ends_had_to_be_made_neighbours():
    """Of the two nodes between a and d, the child b must stay behind a."""
    theta = co.Ordering(co.DagModel("a -> b, a -> d, c"), "abcd")
    assert brought_together(theta, "a", "d") == list("cadb")
    assert swap_arc(theta, "a", "d").explanation.startswith("First made a and d neighbours.")
    assert swap_arc(theta, "a", "b") == co.swap(theta, "a", "b")


@pytest.mark.parametrize(("order", "place"), [("abcx", "stays at"), ("xabc", "only moves to")])
def test_a_reversal_with_nothing_to_turn_says_whether_it_moved(order, place):
    theta = co.Ordering(co.DagModel("a -> b -> c <- a, x"), order)
    told = co.reversal(theta, "abc").explanation
    assert told.endswith(f"its first node a has no ancestors to turn, and {place} the front.")


def test_a_reunion_names_its_shifts():
    """In figure 6 it goes from cdba to cbad."""
    step = co.reunion(co.Ordering(FIGURE_6, "cdba"), "abc")
    assert "shifted b back to c and a back to b, so that" in step.explanation
    assert "each free set already stands together" in co.reunion(step.after, "abc").explanation


def test_unclique_calls_an_arrangement_best_only_if_it_searched_for_it():
    theta = co.Ordering(FIGURE_6, "cbad")
    assert "took bac, a best one of its 6 arrangements." in co.unclique(theta, "abc").explanation
    assert "took cab, one of its 6 arrangements." in co.unclique(theta, "abc", "cab").explanation


def test_example_2_says_that_its_parked_clique_comes_back():
    told = said_by(co.optimize(co.examples.figure_11()), "requeue")
    assert told[0] == "A restriction has gone, so S gets back {a, c, d, e}."


def test_a_clique_that_stays_parked_is_said_to():
    """The cliques acd and bcd restrict each other, and this map is perfect already."""
    trace = co.optimize(co.Ordering(lettered("ac ad bc bd cd")))
    assert said_by(trace, "requeue") == ["Nothing in R has been freed."]
