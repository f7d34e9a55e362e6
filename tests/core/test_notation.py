"""Names and lists of them, as they are typed and printed."""

import pytest

import causalorder as co
from causalorder.core.notation import in_words, parse_names


@pytest.mark.parametrize(
    ("items", "words"),
    [("", ""), ("a", "a"), ("abc", "a, b and c"), ("abcd", "a, b and 2 more")],
)
def test_a_list_is_cut_short_only_past_its_limit_and_counts_the_rest(items, words):
    assert in_words(items, most=3) == words


def test_a_doubled_comma_does_not_hide_the_names_behind_it():
    assert parse_names("rain,, sun") == ["rain", "sun"]


def test_two_typed_words_are_two_variables_and_one_word_is_its_letters():
    assert co.OracleModel("rain sun", min).variables == ("rain", "sun")
    assert co.OracleModel("sun", min).variables == ("s", "u", "n")


def test_a_name_that_starts_a_chain_may_contain_another_name():
    model = co.DagModel("heavy rain -> flood, rain -> heavy rain")
    assert set(model.arcs) == {("heavy rain", "flood"), ("rain", "heavy rain")}


@pytest.mark.parametrize(
    ("text", "variables"),
    [
        pytest.param("I(a, x1, b)", "a b x1", id="a word with a digit is one name"),
        pytest.param("I(a, , b); I(ba, , cd)", "a b c d", id="known letters, in any order"),
    ],
)
def test_only_a_run_of_letters_is_taken_apart_into_variables(text, variables):
    assert co.StatementModel(text).variables == tuple(variables.split())


def test_a_statement_made_by_hand_does_not_run_its_names_together():
    statement = co.Statement(frozenset({"rain", "sun"}), frozenset(), frozenset({"tide"}))
    assert str(statement) == "I({rain, sun}, ∅, tide)"


def test_a_step_and_a_trace_print_as_sentences():
    """Figure 6 goes dcba, cdba, cbad, bacd."""
    trace = co.optimize(co.examples.figure_6())
    assert repr(trace) == "3 moves, from 4 arcs to 3. θ = bacd; D_θ: b → c, a → c, c → d"
    assert repr(trace.moves[0]).startswith("dcba ⇒ cdba. Reversal of {a, b, c}:")
