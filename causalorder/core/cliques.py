"""Cliques, what restricts them (§3), and their free sets (Definition 5.1)."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations, islice, pairwise
from typing import Any

import networkx as nx

from .errors import CausalOrderError
from .notation import Name, Names, in_words, show_set
from .orderings import Ordering, require_ordering
from .swaps import restricting

MOST_CLIQUES = 5000


@dataclass(frozen=True)
class Restriction:
    """An arc that is not covered, with the parents that only one of its ends has."""

    tail: Name
    head: Name
    causes: tuple[Name, ...]

    def __repr__(self) -> str:
        return f"{self.tail} → {self.head} is restricted by {in_words(self.causes)}"


def cliques(theta: Ordering) -> list[Names]:
    """The maximal cliques of three or more nodes in D_θ, by position in θ."""
    require_ordering(theta)
    skeleton = nx.Graph([(theta.position[u], theta.position[v]) for u, v in theta.arcs])
    found = list(islice((c for c in nx.find_cliques(skeleton) if len(c) >= 3), MOST_CLIQUES + 1))
    if len(found) > MOST_CLIQUES:
        raise CausalOrderError(
            f"D_θ has more than {MOST_CLIQUES:,} cliques. Get a better ordering from learn(model)."
        )
    return [frozenset(theta.order[k] for k in clique) for clique in sorted(map(sorted, found))]


def is_clique(theta: Ordering, nodes: Iterable[Name]) -> bool:
    return all(theta.adjacent(u, v) for u, v in combinations(nodes, 2))


def clique_order(theta: Ordering, clique: Any) -> tuple[Name, ...]:
    """The paper's σ: the members as they come in θ, once checked to be a clique."""
    require_ordering(theta)
    sigma = theta.sorted(theta.model.select(clique))
    gaps = [
        f"no arc joins {u} and {v}" for u, v in combinations(sigma, 2) if not theta.adjacent(u, v)
    ]
    if gaps or len(sigma) < 3:
        present = in_words(map(show_set, cliques(theta))) or "none"
        raise CausalOrderError(
            f"{show_set(sigma)} is not a clique: {gaps[0] if gaps else 'it needs three nodes'}. "
            f"The cliques of D_θ: {present}."
        )
    return sigma


def restrictions(theta: Ordering, clique: Any = None) -> list[Restriction]:
    """The uncovered arcs between successive members of a clique, or in all of D_θ."""
    require_ordering(theta)
    arcs = theta.arcs if clique is None else pairwise(clique_order(theta, clique))
    found = (Restriction(i, j, theta.sorted(restricting(theta, i, j))) for i, j in arcs)
    return [restriction for restriction in found if restriction.causes]


def obstacles(theta: Ordering, a: Name, b: Name) -> Names:
    """The parents that keep successive clique members a and b out of one free set.

    b must have all of a's parents, and any further parent x must be one that b can legally pass.
    """
    B = theta.boundaries
    return (B[a] - B[b]) | {x for x in B[b] - B[a] - {a} if B[x] != B[b] - {x}}


def free_sets(theta: Ordering, clique: Any) -> list[tuple[Name, ...]]:
    """The clique, cut wherever two successive members have an obstacle."""
    sigma = clique_order(theta, clique)
    groups = [[sigma[0]]]
    for a, b in pairwise(sigma):
        if obstacles(theta, a, b):
            groups.append([])
        groups[-1].append(b)
    return [tuple(group) for group in groups]
