"""Reversal (§4), reunion (§5) and unclique (§6). Each keeps every statement of M_θ."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import combinations, pairwise, permutations
from math import factorial, prod
from typing import Any

from .cliques import clique_order, free_sets, obstacles
from .errors import CausalOrderError
from .notation import Arc, Name, Names, counted, in_words, parse_names, show_order, show_set
from .orderings import Ordering
from .steps import Step, outcome
from .swaps import follow, is_legal, moved_to, swapped, swaps_towards


def reversal(theta: Ordering, clique: Any) -> Step:
    """Free the clique's first node c of its parents, by turning the arcs among its ancestors."""
    sigma = clique_order(theta, clique)
    c = sigma[0]
    ancestors = theta.sorted(theta.ancestry(c))
    for v in ancestors:
        for a, b in combinations(theta.sorted(theta.boundaries[v]), 2):
            if not theta.adjacent(a, b):
                raise CausalOrderError(
                    f"Reversal cannot apply to {show_set(sigma)}: among its first node {c} and "
                    f"{c}'s ancestors, {v} is head-to-head ({a} → {v} ← {b}). Turning those arcs "
                    "can lose a statement. Go on with reunion."
                )
    others = [v for v in theta.order if v not in ancestors]
    front = most_connected_first(theta, [c], ancestors[::-1])
    gathered, target = [*ancestors, *others], [*front, *others]
    after = theta.rearranged(target)
    route = legal_route(
        theta, [*swaps_towards(theta.order, gathered), *swaps_towards(gathered, target)]
    )
    if len(ancestors) > 1:
        done = (
            f"brought its first node {c} and {c}'s ancestors to the front, and turned "
            f"{show_order(ancestors)} into {show_order(front)}, so {c} has no parents left. "
        ) + outcome(theta, after)
    else:
        place = "stays at" if after == theta else "only moves to"
        done = f"its first node {c} has no ancestors to turn, and {place} the front."
    return Step(
        "reversal", theta, after, f"Reversal of {show_set(sigma)}: {done}", frozenset(sigma), route
    )


def most_connected_first(
    theta: Ordering, first: Sequence[Name], nodes: Sequence[Name]
) -> list[Name]:
    """Maximum cardinality search: next comes the node with most neighbours already placed.

    Writing the ancestors backwards, as §4 does, can create a head-to-head node. This cannot.
    """
    placed = list(first)
    while rest := [v for v in nodes if v not in placed]:
        placed.append(max(rest, key=lambda v: sum(theta.adjacent(u, v) for u in placed)))
    return placed


def legal_route(theta: Ordering, route: Sequence[Arc]) -> tuple[Arc, ...]:
    """The route if all its swaps are legal. An arc that goes on the way can spoil the rest."""
    for i, j in route:
        if not is_legal(theta, i, j):
            return ()
        theta = swapped(theta, i, j)
    return tuple(route)


def reunion(theta: Ordering, clique: Any) -> Step:
    """Shift the members of each free set back until they stand side by side (Lemma 5.1)."""
    sigma = clique_order(theta, clique)
    after, route, shifts = theta, list[Arc](), []
    for a, b in pairwise(sigma):
        # Each pair is judged afresh: an earlier shift may have freed it.
        if not obstacles(after, a, b):
            target = moved_to(after.order, b, after.position[a] + 1)
            if swaps := list(swaps_towards(after.order, target)):
                after, route = follow(after, swaps), route + swaps
                shifts.append(f"{b} back to {a}")
    done = f"shifted {in_words(shifts)}, so that each free set stands together. " if shifts else ""
    told = done + outcome(theta, after) if shifts else "each free set already stands together."
    return Step(
        "reunion",
        theta,
        after,
        f"Reunion of {show_set(sigma)}: {told}",
        frozenset(sigma),
        tuple(route),
    )


def gathered_free_sets(theta: Ordering, clique: Any) -> list[tuple[Name, ...]]:
    groups = free_sets(theta, clique)
    for group in groups:
        span = theta.order[theta.position[group[0]] : theta.position[group[-1]] + 1]
        if strangers := [v for v in span if v not in group]:
            raise CausalOrderError(
                f"Unclique needs each free set to stand together, but {show_set(group)} is "
                f"interrupted by {in_words(strangers)}. Apply reunion first."
            )
    return groups


def arrangement_count(theta: Ordering, clique: Any) -> int:
    return prod(factorial(len(group)) for group in free_sets(theta, clique))


def arrangements(theta: Ordering, clique: Any) -> Iterator[tuple[Name, ...]]:
    """Every order of the clique that permutes only within free sets, lazily, the present first."""

    def extend(groups: list[tuple[Name, ...]]) -> Iterator[tuple[Name, ...]]:
        for head in permutations(groups[0]):
            yield from ((*head, *tail) for tail in (extend(groups[1:]) if groups[1:] else [()]))

    return extend(gathered_free_sets(theta, clique))


def best_arrangement(theta: Ordering, group: tuple[Name, ...]) -> list[Name]:
    """The order of one free set with the fewest arcs; on a tie, the nearest to the present one.

    A boundary depends on which nodes come earlier, not on their order: 2^k subsets, not k! orders.
    """
    if len(group) > theta.model.largest_free_set:
        raise CausalOrderError(
            f"The free set {show_set(group)} has {len(group)} members, and unclique searches up to "
            f"{theta.model.largest_free_set}. Choose an arrangement yourself, or use learn(model)."
        )
    earlier = theta.order[: theta.position[group[0]]]
    if theta.model.obeys_axioms:
        earlier = theta.sorted(theta.boundaries[group[0]])  # the rest cannot matter

    @cache
    def best_after(placed: Names) -> tuple[int, tuple[int, ...]]:
        options = []
        for k, v in enumerate(group):
            if v not in placed:
                arcs, rest = best_after(placed | {v})
                options.append(
                    (arcs + len(theta.model.boundary(v, [*earlier, *placed])), (k, *rest))
                )
        return min(options, default=(0, ()))

    return [group[k] for k in best_after(frozenset())[1]]


def unclique(theta: Ordering, clique: Any, arrangement: Iterable[Name] | None = None) -> Step:
    """Rearrange within the free sets, in one jump: as chosen, or so that fewest arcs remain."""
    groups = gathered_free_sets(theta, clique)
    sigma = [v for group in groups for v in group]
    if arrangement is None:
        chosen = [v for group in groups for v in best_arrangement(theta, group)]
    else:
        chosen = checked_arrangement(theta, groups, arrangement)
    replacement = dict(zip(sigma, chosen, strict=True))
    after = theta.rearranged([replacement.get(v, v) for v in theta.order])
    total = counted(arrangement_count(theta, clique), "arrangement")
    if len(groups) == len(sigma):
        done = "every member is a free set of its own, so nothing can move."
    elif after == theta and arrangement is None:
        done = f"none of its {total} has fewer arcs, so θ stays."
    else:
        rank = "one" if arrangement is not None else "a best one"
        done = f"took {show_order(chosen)}, {rank} of its {total}. {outcome(theta, after)}"
    return Step(
        "unclique", theta, after, f"Unclique of {show_set(sigma)}: {done}", frozenset(sigma)
    )


def checked_arrangement(
    theta: Ordering, groups: list[tuple[Name, ...]], typed: Iterable[Name]
) -> list[Name]:
    chosen = parse_names(typed, theta.order) if isinstance(typed, str) else list(typed)
    slots = [group for group in groups for _ in group]
    if len(chosen) == len(theta.model.select(chosen)) == len(slots) and all(
        v in group for v, group in zip(chosen, slots, strict=True)
    ):
        return chosen
    raise CausalOrderError(
        f"{show_order(chosen)} is not an arrangement of this clique. List its free sets in turn, "
        f"each in any order: {' then '.join(map(show_set, groups))}."
    )
