"""The limits that the docs and the messages name, and what goes on beyond them."""

import numpy as np
import pytest

import causalorder as co
from causalorder.core.dags import digraph
from causalorder.probability import comparison, distributions, inference, series
from causalorder.probability.comparison import Comparison, numbers_for
from causalorder.probability.distributions import Table
from causalorder.probability.series import Series, can_hold


def uniform(arcs, **sizes):
    """A network with this many states for each variable, all equally likely."""
    dag = co.DagModel(arcs)
    states = {v: [str(k) for k in range(sizes[v])] for v in dag.variables}
    tables = []
    for v in dag.variables:
        parents = tuple(sorted(dag.parents[v]))
        shape = [sizes[u] for u in (*parents, v)]
        tables.append(Table(v, parents, np.full(shape, 1 / sizes[v])))
    return co.BayesNet(states, tables)


def start_of(network):
    return Comparison.of(co.Ordering(network), network)


def unconnected(size):
    return co.DagModel(digraph([f"v{k}" for k in range(size)], []))


def child_of(parents):
    return co.DagModel(", ".join(f"v{k}->child" for k in range(parents)))


@pytest.mark.parametrize(("a", "b", "is_built"), [(100, 1000, True), (11, 9091, False)])
def test_the_workbench_builds_tables_of_up_to_100_000_entries(a, b, is_built):
    now = start_of(uniform("a->b", a=a, b=b))
    assert ("b" in now.tables) == is_built
    assert isinstance(now.by_reversal, co.BayesNet) == is_built
    assert now.sizes == (a * b - 1, a * b - 1)


@pytest.mark.parametrize(("a", "with_tables"), [(10, {"a", "b", "c"}), (11, {"a"})])
def test_a_reversal_beyond_100_000_entries_turns_the_graph_alone(a, with_tables):
    now = start_of(uniform("a->b->c", a=a, b=100, c=100)).turn("b", "c")
    assert now.graph == co.DagModel("a->c->b, a->b")
    assert now.tables.keys() == with_tables


@pytest.mark.parametrize(("parents", "has_numbers"), [(16, True), (17, False)])
def test_numbers_are_made_up_while_no_table_needs_100_000_rows(parents, has_numbers):
    numbers, _ = numbers_for(child_of(parents))
    assert (numbers is not None) == has_numbers


@pytest.mark.parametrize(("size", "has_numbers"), [(3, True), (4, False)])
def test_a_perfect_map_is_looked_for_up_to_the_limit(monkeypatch, size, has_numbers):
    monkeypatch.setattr(comparison, "SEARCHED_UP_TO", 3)
    chain = co.DagModel("->".join(f"v{k}" for k in range(size)))
    numbers, _ = numbers_for(co.OracleModel(chain.variables, chain.independent))
    assert (numbers is not None) == has_numbers


def test_a_comparison_does_without_a_joint_that_is_too_large(monkeypatch):
    monkeypatch.setattr(comparison, "LARGEST_JOINT", 6)
    assert start_of(uniform("a->b", a=2, b=3)).joint.probabilities.shape == (2, 3)
    assert start_of(uniform("a->b", a=2, b=4)).joint is None


def test_a_joint_table_has_at_most_1_048_576_cells():
    assert uniform("a, b", a=1024, b=1024).joint().probabilities.size == 1_048_576
    with pytest.raises(co.CausalOrderError, match="the limit is 1,048,576"):
        uniform("a, b", a=1024, b=1025).joint()


def test_a_reversal_refuses_more_than_16_777_216_entries():
    network = uniform("a->b->c", a=257, b=256, c=256)
    with pytest.raises(co.CausalOrderError, match="16,842,752 entries; the limit is 16,777,216"):
        network.reverse("b", "c")


def test_inference_refuses_a_table_beyond_the_limit_that_it_names():
    network = uniform("a, b", a=2048, b=2049)
    with pytest.raises(co.CausalOrderError, match="4,196,352 cells; the limit is 4,194,304"):
        inference.marginal(network, ["a", "b"])


def test_a_sample_that_is_too_long_is_refused_with_the_most_rows_allowed():
    with pytest.raises(co.CausalOrderError, match="from 1 to 50,000,000, not 60000000"):
        uniform("a", a=2).sample(60_000_000)


def test_a_made_up_table_may_reach_its_limit_and_not_pass_it(monkeypatch):
    monkeypatch.setattr(distributions, "MOST_CELLS", 4)
    assert co.BayesNet.random(child_of(2)).tables["child"].values.shape == (2, 2, 2)
    with pytest.raises(co.CausalOrderError, match="child has 3 parents: too many"):
        co.BayesNet.random(child_of(3))


def test_a_dag_is_not_trusted_with_numbers_that_are_too_large_to_check(monkeypatch):
    two_fair_coins = uniform("a->b", a=2, b=2)
    assert can_hold(co.DagModel("a, b"), two_fair_coins)
    monkeypatch.setattr(inference, "LARGEST_FACTOR", 3)
    assert not can_hold(co.DagModel("a, b"), two_fair_coins)


def test_a_route_that_is_too_long_is_refused_with_its_length_and_the_limit():
    theta = co.Ordering(unconnected(64))  # 64 × 63 / 2 pairs
    with pytest.raises(co.CausalOrderError, match="2,016 exchanges; the limit is 2,000"):
        Series.of(theta).towards(theta.order[::-1])


def test_a_route_may_be_as_long_as_the_limit(monkeypatch):
    monkeypatch.setattr(series, "LONGEST_ROUTE", 3)
    chain = Series.of(co.Ordering(co.DagModel("a->b->c")))
    assert chain.towards("cba").cursor == 3
