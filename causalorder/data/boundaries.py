"""Boundaries from a sample, by growing and then shrinking.

Definition 2.1 would condition on all predecessors at once, which no sample can bear. The result
here depends only on the *set* of predecessors, so never on the path that led to an ordering.
"""

from ..core.separation import members
from .samples import TINY, Sample


class ByScore:
    """Each choice made on the way is kept, so most calls only follow known choices."""

    def __init__(self, sample: Sample) -> None:
        self._sample = sample
        self._additions: list[dict[int, list[int]]] = [{} for _ in range(sample.size)]
        self._shrunk: list[dict[int, tuple[float, int]]] = [{} for _ in range(sample.size)]

    def best(self, v: int, allowed: int) -> tuple[float, int, int]:
        """The score, the parents, and the columns whose presence or absence decided them."""
        additions, parents, decisive = self._additions[v], 0, 0
        while True:
            if (options := additions.get(parents)) is None:
                options = additions[parents] = self._sample.additions(v, parents)
            for option in options:
                decisive |= option
                if option & allowed == option:
                    parents |= option
                    break
            else:
                break
        if (found := self._shrunk[v].get(parents)) is None:
            found = self._shrunk[v][parents] = self._shrink(v, parents)
        return found[0], found[1], decisive

    def _shrink(self, v: int, parents: int) -> tuple[float, int]:
        score, without, u = self._sample.weakest(v, parents)
        return (score, parents) if without < score - TINY else self._shrink(v, parents ^ 1 << u)


def by_tests(sample: Sample, v: int, allowed: int, parents: int, alpha: float) -> int:
    """From `parents`, add the most significant predecessor while any is; then drop the least."""
    while others := list(members(allowed & ~parents)):
        p, u = min((sample.test(v, u, parents).p, u) for u in others)
        if p > alpha:
            break
        parents |= 1 << u
    while parents:
        p, u = max((sample.test(v, u, parents ^ 1 << u).p, u) for u in members(parents))
        if p <= alpha:
            break
        parents ^= 1 << u
    return parents
