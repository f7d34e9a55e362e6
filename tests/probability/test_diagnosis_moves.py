"""Which questions a diagnosis takes, and which moves it makes."""

from dataclasses import replace

import pytest

import causalorder as co
from causalorder.probability.diagnosis import Diagnosis


def made_up(arcs):
    return co.BayesNet.random(co.DagModel(arcs))


def test_evidence_must_be_a_state_of_its_variable():
    with pytest.raises(co.CausalOrderError, match="b has the states yes and no, not 'maybe'"):
        Diagnosis.of(made_up("a->b"), "a", {"b": "maybe"})


def test_evidence_must_be_able_to_occur():
    always_wet = co.BayesNet.from_tables({"rain": 0.2, "wet | rain": [1, 1]})
    start = Diagnosis.of(always_wet, "rain", {"wet": "yes"})
    assert start.after(("rain", "wet")).answer == pytest.approx([0.2, 0.8])
    with pytest.raises(co.CausalOrderError, match="That evidence cannot occur"):
        Diagnosis.of(always_wet, "rain", {"wet": "no"})


def test_a_reversal_keeps_a_needless_parent_unless_it_may_ask():
    start = Diagnosis.of(made_up("a->b->c"), "a", {"c": "yes"})

    def turned_round(diagnosis):
        for arc in [("b", "c"), ("a", "c"), ("a", "b")]:
            diagnosis = diagnosis.after(arc)
        return diagnosis.network

    assert turned_round(start) == co.DagModel("c->b->a, c->a")
    assert turned_round(replace(start, asking=True)) == co.DagModel("c->b->a")


def test_the_nearest_child_is_turned_first_so_that_no_cycle_closes():
    start = Diagnosis.of(made_up("a->b->c, a->c"), "a", {"b": "yes", "c": "yes"})
    assert list(start.good_route()) == [("a", "b"), ("a", "c")]


def test_barren_nodes_go_one_by_one_in_the_order_of_the_variables():
    start = Diagnosis.of(made_up("a, b, a->c"), "a", {})
    assert list(start.good_route()) == [("b",), ("c",)]
