"""The paths between two sets, and why each is open or closed (§2), worked out by hand."""

import pytest

import causalorder as co
from causalorder.core.paths import blockers, colliders, path_status, paths_between

# The path abcde has a fork at b, a collider at c and a fork at d. Below c hangs f.
DAG = co.DagModel("a <- b -> c <- d -> e, c -> f")


def test_paths_come_shortest_first_and_ignore_the_directions_of_arcs():
    ring = co.DagModel("a -> b <- e, a -> c -> d -> e")
    assert list(paths_between(ring, ["a"], ["e"])) == [list("abe"), list("acde")]


@pytest.mark.parametrize(("xs", "ys", "path"), [("ab", "d", "bcd"), ("a", "cd", "abc")])
def test_a_path_passes_no_other_member_of_either_set(xs, ys, path):
    assert list(paths_between(DAG, set(xs), set(ys))) == [list(path)]


def test_a_node_is_a_collider_only_if_both_arcs_of_this_path_point_into_it():
    assert colliders(DAG, "abcde") == ["c"]
    assert colliders(DAG, "abcf") == []


@pytest.mark.parametrize(
    ("known", "closing"),
    [("", "c"), ("c", ""), ("f", ""), ("bc", "b"), ("df", "d"), ("bd", "bcd")],
)
def test_a_collider_blocks_until_it_or_a_descendant_is_known_and_others_once_known(known, closing):
    assert blockers(DAG, "abcde", set(known)) == list(closing)


def test_the_ends_of_a_path_never_block_it():
    assert blockers(DAG, "abc", {"a", "c"}) == []


@pytest.mark.parametrize(
    ("path", "known", "is_open", "why"),
    [
        ("ab", "", True, "it is a single arc"),
        ("abc", "", True, "no node on the way is known"),
        ("abc", "b", False, "b is known, and is no collider"),
        ("bcd", "", False, "neither the collider c nor any descendant is known"),
        ("bcd", "c", True, "the collider c is known"),
        ("bcd", "af", True, "the collider c has the known {f} below it"),
    ],
)
def test_a_path_says_why_it_is_open_or_closed(path, known, is_open, why):
    assert path_status(DAG, path, set(known)) == (is_open, why)


def test_of_several_reasons_for_a_closed_path_the_first_on_the_way_is_given():
    assert path_status(DAG, "abcde", {"b", "d"}) == (False, "b is known, and is no collider")
    assert path_status(DAG, "edcba", {"b", "d"}) == (False, "d is known, and is no collider")
