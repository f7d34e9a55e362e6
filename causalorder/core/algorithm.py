"""Algorithm 1 (§7). S holds the cliques still to try, R those parked behind a restriction."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from itertools import pairwise

from .cliques import cliques, is_clique
from .errors import CausalOrderError
from .notation import Arc, Name, Names, counted, in_words, show_set
from .operators import reunion, reversal, unclique
from .orderings import Ordering
from .steps import Agenda, Step
from .swaps import restricting

LINES = {
    "start": "S := the cliques; R := ∅",
    "choose": "Cl := lowest rank in S",
    "reversal": "reversal, if possible",
    "reunion": "reunion",
    "unclique": "unclique",
    "split": "split on removed arcs",
    "retire": "Cl leaves S, maybe for R",
    "requeue": "S empty? refill from R",
    "stop": "S still empty: stop",
}
RANKS = {
    1: "it has no restriction",
    2: "no clique of S restricts it or lies among its first node's ancestors",
    3: "no clique of S restricts it",
    4: "every clique of S is restricted by another",
}


def outside_parents(theta: Ordering, clique: Names) -> set[Arc]:
    """The arcs into the clique that restrict it: each leaves an arc inside it uncovered."""
    return {
        (parent, i if parent in theta.boundaries[i] else j)
        for i, j in pairwise(theta.sorted(clique))
        for parent in restricting(theta, i, j)
    }


def restricted_by(theta: Ordering, clique: Names, others: Collection[Names]) -> set[Arc]:
    """Those restricting arcs that lie in one of the other cliques."""
    return {
        (b, a) for b, a in outside_parents(theta, clique) if any(a in o and b in o for o in others)
    }


def rank(theta: Ordering, clique: Names, waiting: Collection[Names]) -> int:
    if not outside_parents(theta, clique):
        return 1
    if restricted_by(theta, clique, waiting):
        return 4
    ancestors = theta.ancestry(theta.sorted(clique)[0])
    return 3 if any(other <= ancestors for other in waiting) else 2


class Algorithm1:
    """One run. Iterate over it to get a step for each line of the algorithm."""

    def __init__(self, theta: Ordering) -> None:
        self.theta = theta
        self.S = cliques(theta)
        self.R: dict[Names, set[Arc]] = {}  # with the restrictions each had when it was parked
        self.tried: set[tuple[Names, tuple[Name, ...]]] = set()

    def __iter__(self) -> Iterator[Step]:
        yield self.note("start", f"Algorithm 1 starts with {counted(len(self.S), 'clique')} in S.")
        while self.S:
            clique = min(self.S, key=self.priority)
            self.tried.add((clique, self.theta.order))
            level = rank(self.theta, clique, self.S)
            yield self.note(
                "choose", f"Chose {show_set(clique)}, of rank {level}: {RANKS[level]}.", clique
            )
            for operator in (reversal, reunion, unclique):
                if is_clique(self.theta, clique):
                    step = self.apply(operator, clique)
                    yield step
                    yield from self.split(step.removed)
            if clique in self.S:
                yield self.retire(clique)
            if not self.S and self.R:
                yield self.requeue()
        yield self.note(
            "stop", f"S is empty, so Algorithm 1 stops, at {counted(self.theta.arc_count, 'arc')}."
        )

    def priority(self, clique: Names) -> tuple[int, list[int]]:
        return rank(self.theta, clique, self.S), sorted(self.theta.position[v] for v in clique)

    def apply(self, operator: Callable[[Ordering, Names], Step], clique: Names) -> Step:
        line = operator.__name__
        try:
            step = operator(self.theta, clique)
        except CausalOrderError as refusal:
            if operator is not reversal and self.theta.model.obeys_axioms:
                raise
            return self.note(line, str(refusal), clique)
        if not step.keeps:
            return self.note(
                line,
                f"Skipped {line}: this model breaks the axioms, and here it would lose a "
                "statement.",
                clique,
            )
        self.theta = step.after
        return replace(step, agenda=self.agenda(line))

    def split(self, removed: tuple[Arc, ...]) -> Iterator[Step]:
        old = [*self.S, *self.R]
        for a, b in removed:
            broken = [clique for clique in (*self.S, *self.R) if a in clique and b in clique]
            self.S = [clique for clique in self.S if clique not in broken]
            self.R = {clique: why for clique, why in self.R.items() if clique not in broken}
            pieces = [clique - {end} for clique in broken for end in (a, b) if len(clique) > 3]
            for piece in sorted(pieces, key=len, reverse=True):
                if not any(piece <= clique for clique in (*self.S, *self.R)):
                    self.S.append(piece)
        if gone := [
            show_set(clique) for clique in old if clique not in self.S and clique not in self.R
        ]:
            new = in_words(show_set(clique) for clique in self.S if clique not in old)
            left = f"S gets {new}" if new else "no piece is a new clique of three or more"
            yield self.note("split", f"Split {in_words(gone)} where an arc went: {left}.")

    def retire(self, clique: Names) -> Step:
        self.S.remove(clique)
        told = f"{show_set(clique)} leaves S for good: no clique of S or R restricts it."
        if arcs := restricted_by(self.theta, clique, [*self.S, *self.R]):
            self.R[clique] = arcs
            parents = in_words(self.theta.sorted({parent for parent, _ in arcs}))
            told = (
                f"{show_set(clique)} is parked in R: another clique restricts it, through "
                f"{parents}."
            )
        return self.note("retire", told, clique)

    def requeue(self) -> Step:
        for clique, arcs in list(self.R.items()):
            # Never the same clique on the same θ twice, so the run must end.
            if (
                arcs - outside_parents(self.theta, clique)
                and (clique, self.theta.order) not in self.tried
            ):
                del self.R[clique]
                self.S.append(clique)
        back = in_words(map(show_set, self.S))
        told = (
            f"A restriction has gone, so S gets back {back}."
            if back
            else "Nothing in R has been freed."
        )
        return self.note("requeue", told, self.S[0] if self.S else frozenset())

    def agenda(self, line: str) -> Agenda:
        return Agenda(line, tuple(self.S), tuple(self.R))

    def note(self, line: str, explanation: str, clique: Names = frozenset()) -> Step:
        return Step(line, self.theta, self.theta, explanation, clique, agenda=self.agenda(line))
