"""The single rules by which the searches choose their moves."""

import pytest

import causalorder as co
from causalorder.core.algorithm import Algorithm1
from causalorder.core.completion import reduction, seek_reduction, walk
from causalorder.core.hints import paying_operators
from causalorder.course.examples import lettered

FIGURE_6 = lettered("ac bc cd")


@pytest.mark.parametrize(
    ("other_arcs", "rank"),
    [
        ("", "1: it has no restriction"),
        ("cd", "2: no clique of S restricts it or lies among its first node's ancestors"),
        ("ab ac bc ce", "2: no clique of S restricts it or lies among its first node's ancestors"),
        ("ab ac bc cd", "3: no clique of S restricts it"),
        ("bc bd cd", "4: every clique of S is restricted by another"),
    ],
)
def test_a_clique_is_ranked_as_in_section_7(other_arcs, rank):
    run = Algorithm1(co.Ordering(lettered(f"de df ef {other_arcs}")))
    assert run.announce(frozenset("def")).explanation == f"Chose {{d, e, f}}, of rank {rank}."


def test_a_reversal_offers_no_route_if_one_of_its_swaps_would_be_illegal():
    """The ancestors of d are turned from abcd to dcba, and an arc goes on the way."""
    theta = co.Ordering(lettered("ba bc ca ea eb ef fd"), "abcdef")
    step = co.reversal(theta, "def")
    assert step.moved and step.keeps
    assert step.route == ()


def test_unclique_conditions_on_every_predecessor_where_the_axioms_may_fail():
    """x has no arc, and yet a and b are independent only once x is known."""

    def ask(u, v, given):
        return "x" in (u, v) or ({u, v} == {"a", "b"} and given == {"x"})

    model = co.OracleModel("xcab", ask)
    model.obeys_axioms = False
    assert co.unclique(co.Ordering(model), "abc").after.arcs == (("a", "c"), ("b", "c"))


def test_a_recipe_for_a_hint_ends_at_an_operator_that_is_refused():
    """In cdba, unclique has to wait for reunion."""
    theta = co.Ordering(FIGURE_6, "cdba")
    assert paying_operators(theta, set("abc"), [co.reunion, co.unclique])
    assert not paying_operators(theta, set("abc"), [co.unclique, co.reunion, co.unclique])


@pytest.mark.parametrize(
    "arcs",
    [
        pytest.param("ac ba da db dc", id="an arc that goes only given two joined neighbours"),
        pytest.param("ac bc eb ed", id="a component with a compelled arc out of it"),
    ],
)
def test_the_completed_search_finds_the_perfect_map(arcs):
    theta = co.Ordering(lettered(arcs))
    assert not theta.is_perfect()
    assert co.optimize(theta, "complete").result.is_perfect()


def test_a_reduction_focuses_on_the_ends_of_the_spare_arc():
    assert reduction(co.examples.figure_6()).focus == {"a", "b"}


def test_a_walk_gives_up_at_an_illegal_swap():
    theta = co.Ordering(lettered("ac bc"), "abc")
    assert walk(theta, list("cab"), clue=theta.model.parse("I(a, ∅, b)")) is None


def test_a_search_reports_how_many_questions_it_has_asked(monkeypatch):
    """Each of the four arcs of a chain can point either way, which makes eight questions."""
    monkeypatch.setattr("causalorder.core.completion.QUESTIONS_PER_REPORT", 3)
    assert list(seek_reduction(co.Ordering(lettered("ab bc cd de")))) == [
        "Searching: D_θ has 4 arcs; 3 questions so far on which can go next.",
        "Searching: D_θ has 4 arcs; 6 questions so far on which can go next.",
    ]


@pytest.mark.parametrize("seed", range(3))
def test_a_good_start_does_not_put_a_variable_last_just_for_having_few_neighbours(seed):
    """The parent e has two neighbours, and the childless a has three."""
    assert co.good_start(lettered("ba ca da db eb"), seed).is_perfect()


def test_a_good_start_breaks_ties_by_its_seed_which_like_that_of_learn_is_0():
    model = co.DagModel("a, b, c, d, e, f, g, h")
    assert co.good_start(model) == co.good_start(model, seed=0)
    assert co.good_start(model) != co.good_start(model, seed=1)
