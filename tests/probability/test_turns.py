"""What a turn records, and what a series remembers of its turns and routes."""

from dataclasses import FrozenInstanceError

import pytest

import causalorder as co
from causalorder.probability import suggestions
from causalorder.probability.diagnosis import Diagnosis
from causalorder.probability.edits import Drawing
from causalorder.probability.series import Series
from causalorder.probability.suggestions import parting_route

# The arcs and the free numbers of a → b → c, before and after turning b → c.
CHAIN = (2, 1 + 2 + 2)
TRIANGLE = (3, 1 + 2 + 4)


def series_of(arcs, order):
    return Series.of(co.Ordering(co.DagModel(arcs), order))


def chain():
    return series_of("a->b->c", "abc")


def copied_coin():
    """b is a copy of a, so the numbers have zeros."""
    network = co.BayesNet.from_tables({"a": 0.5, "b | a": [1, 0]})
    return Series.of(co.Ordering(network), "numbers")


def questions(series):
    return [statement for statement, _ in series.now.last.asked]


def test_only_the_variables_between_the_two_ends_move_aside():
    start = series_of("first, a->d, b, c, last", ["first", *"abcd", "last"])
    assert start.then("a", "d").now.aside == ("b", "c")
    assert start.then("b", "c").now.aside == ()


def test_a_turn_needs_two_variables():
    with pytest.raises(co.CausalOrderError, match="two different variables, but both are b"):
        chain().then("b", "b")


def test_without_zeros_a_swap_does_not_ask_what_lemma_3_2_settles():
    network = co.BayesNet.from_tables({"a": 0.5, "b | a": [0.9, 0.1]})
    assert questions(Series.of(co.Ordering(network), "numbers").then("a", "b")) == []


def test_with_zeros_a_swap_asks_about_every_offered_parent():
    start = copied_coin()
    assert questions(start.then("a", "b")) == [start.numbers.statement(["a"], ["b"], [])]


def test_asking_another_model_takes_the_same_turns_again():
    again = chain().then("b", "c").then("a", "c").then("a", "b").asking("numbers")
    assert ["".join(stage.order) for stage in again.stages] == ["abc", "acb", "cab", "cba"]


def test_a_route_sets_out_from_where_the_cursor_stood():
    assert chain().setting_out == 0
    assert chain().then("b", "c").towards("cba").setting_out == 1


def test_a_route_that_is_replaced_is_kept_to_compare_with():
    once = chain().towards("acb")
    twice = once.at(0).towards("acb")
    thrice = twice.at(0).towards("acb")
    assert once.other_routes == ()
    assert twice.other_routes == ((CHAIN, TRIANGLE),)
    assert thrice.other_routes == ((CHAIN, TRIANGLE), (CHAIN, TRIANGLE))


def test_a_route_is_not_compared_with_itself():
    assert chain().towards("acb").towards("acb").other_routes == ()


def test_routes_to_another_ordering_are_forgotten():
    twice = chain().towards("acb").at(0).towards("acb")
    assert twice.at(0).towards("bac").other_routes == ()


def test_the_search_for_a_parting_route_is_charged_only_for_the_exchanges_ahead(monkeypatch):
    fresh = chain()
    there_and_back = fresh.then("a", "b").then("a", "b")
    seed = parting_route(fresh, "cba").seed
    monkeypatch.setattr(suggestions, "MOST_EXCHANGES", 3)  # enough for one route
    assert seed is not None
    assert parting_route(there_and_back, "cba", first_seed=seed).seed == seed


def test_the_search_for_a_parting_route_takes_the_first_seed_that_parts_the_two():
    def parts(seed):
        return chain().towards("cba", seed).now.arc_counts == (3, 2)

    assert parting_route(chain(), "cba").seed == next(filter(parts, range(20)))


def test_a_careful_swap_and_an_edit_print_like_any_other_step():
    swap = copied_coin().then("a", "b").now.last
    edit = Drawing(chain().theta, dict.fromkeys("abc", (0, 0))).remove_variable("c")
    assert repr(swap).startswith("ab ⇒ ba.")
    assert repr(edit).startswith("abc ⇒ ab. Removed c")


def test_removing_an_arc_leaves_the_others():
    drawing = Drawing(chain().theta, dict.fromkeys("abc", (0, 0)))
    assert drawing.toggle_arc("a", "b").after.model == co.DagModel("a, b->c")


def test_what_undo_goes_back_to_cannot_be_changed():
    series = chain()
    diagnosis = Diagnosis.of(series.numbers, "a", {})
    fields = [
        (series, "cursor"),
        (series.now, "parents"),
        (series.now.tables["a"], "values"),
        (diagnosis, "target"),
    ]
    for value, field in fields:
        with pytest.raises(FrozenInstanceError):
            setattr(value, field, None)


def test_stages_and_tables_can_be_kept_in_sets_though_they_hold_arrays():
    stages = chain().towards("cba").stages
    assert len(set(stages)) == 4
    assert len(set(stages[0].tables.values())) == 3
