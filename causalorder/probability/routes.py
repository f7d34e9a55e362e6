"""Routes from one ordering to another, by exchanges of neighbours."""

from collections.abc import Sequence
from itertools import pairwise

from ..core.notation import Arc, Name


def wrong_way_round(order: Sequence[Name], target: Sequence[Name]) -> list[Arc]:
    """The pairs of neighbours in `order` that the target has the other way round."""
    rank = {v: k for k, v in enumerate(target)}
    return [(i, j) for i, j in pairwise(order) if rank[i] > rank[j]]
