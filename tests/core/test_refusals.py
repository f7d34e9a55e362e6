"""What the core refuses, what it then says, and that each documented limit can be reached."""

import re
from itertools import combinations

import networkx as nx
import pytest

import causalorder as co
from causalorder.course.examples import lettered


def refused(message):
    return pytest.raises(co.CausalOrderError, match=re.escape(message))


def test_a_variable_cannot_swap_with_itself():
    with refused("two different variables, but both are a."):
        co.swap(co.examples.figure_6(), "a", "a")


def test_a_refused_reversal_names_the_first_node_and_the_head_to_head_one():
    theta = co.Ordering(lettered("ac bc cd de df ef"))
    with refused("its first node d and d's ancestors, c is head-to-head (a → c ← b)"):
        co.reversal(theta, "def")


@pytest.mark.parametrize(("order", "cliques"), [("dcba", "{a, b, c}"), ("abcd", "none")])
def test_a_set_that_is_no_clique_is_answered_with_those_that_are(order, cliques):
    theta = co.Ordering(lettered("ac bc cd"), order)
    with refused(f"it needs three nodes. The cliques of D_θ: {cliques}."):
        co.reunion(theta, "cd")


def test_the_name_that_is_used_twice_is_the_one_reported():
    with refused("Two variables are called sun."):
        co.OracleModel("rain sun sun", min)


def test_an_unknown_name_need_not_be_a_text_to_be_reported():
    with refused("There is no variable 7. The model has 0 and 1."):
        co.DagModel(nx.DiGraph([(0, 1)])).independent(0, 1, given=7)


@pytest.mark.parametrize(
    ("text", "word"), [("a -> b c -> d", "b c"), ("rain -> wet sun -> wet", "wet sun")]
)
def test_a_forgotten_comma_is_noticed_between_letters_or_beside_a_known_name(text, word):
    with refused(f"is {word!r} one name or two?"):
        co.DagModel(text)


def test_a_statement_model_takes_twelve_variables():
    assert "I(a, ∅, l)" in co.StatementModel("I(a, ∅, l)", "abcdefghijkl")
    with refused("up to 12 variables, and this model has 13"):
        co.StatementModel("I(a, ∅, l)", "abcdefghijklm")


def test_a_d_map_of_an_oracle_is_judged_for_up_to_twelve_variables():
    def chain_is_dmap(size):
        chain = co.DagModel(nx.path_graph(size, nx.DiGraph))
        return chain.is_dmap_of(co.OracleModel(range(size), lambda *_: True))

    assert not chain_is_dmap(12)
    with refused("13 variables have too many; the limit is 12"):
        chain_is_dmap(13)


def test_unclique_refuses_a_free_set_of_thirteen():
    theta = co.Ordering(co.DagModel(nx.DiGraph(combinations(range(13), 2))))
    with refused("has 13 members, and unclique searches up to 12."):
        co.unclique(theta, range(13))


def test_unclique_searches_a_free_set_that_is_just_at_the_limit():
    model = lettered("ac bc")
    model.largest_free_set = 3
    assert co.unclique(co.Ordering(model, "cab"), "abc").after.is_perfect()


def test_five_thousand_cliques_are_listed_and_no_more():
    """A clique takes one node from each part, which makes 2³ × 5⁴ of them."""
    graph = nx.complete_multipartite_graph(2, 2, 2, 5, 5, 5, 5)
    arcs = [sorted(edge) for edge in graph.edges]
    theta = co.Ordering(co.DagModel(nx.DiGraph(arcs)), sorted(graph))
    assert len(co.cliques(theta)) == 5000

    one_more = co.DagModel(nx.DiGraph([*arcs, *combinations("xyz", 2)]))
    with refused("more than 5,000 cliques"):
        co.cliques(co.Ordering(one_more, [*sorted(graph), *"xyz"]))


def test_a_move_of_the_completed_search_may_use_all_its_questions_and_no_more(monkeypatch):
    """Each of the two arcs of a chain can point either way, which makes four questions."""
    theta = co.Ordering(lettered("ab bc"))
    monkeypatch.setattr("causalorder.core.completion.MOST_QUESTIONS", 4)
    assert co.optimize(theta, "complete").result == theta
    monkeypatch.setattr("causalorder.core.completion.MOST_QUESTIONS", 3)
    with refused("too dense: 3 questions found no arc to remove"):
        co.optimize(theta, "complete")
