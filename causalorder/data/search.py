"""The score search: move one variable at a time to its best position, and shake small groups.

The move is that of BOSS (Andrews et al., NeurIPS 2023). Each move raises the score, so it ends.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from random import Random
from typing import Protocol
from warnings import warn

from ..core.models import Model
from ..core.notation import counted
from ..core.orderings import Ordering
from ..core.separation import members
from ..core.steps import Step, Trace
from ..core.swaps import jump
from .model import DataModel
from .samples import PAIRS_UP_TO
from .tiers import Tiers, tier_numbers

RESTARTS = 40
RESTARTS_IF_WIDE_AND_GAUSSIAN = 12  # its score has few local peaks, so more seldom pay
MOST_SHAKEN = 6  # variables
WORTH_A_MOVE = 1e-6

Families = list[tuple[float, int, int]]  # ByScore.best of each variable


class Chooser(Protocol):
    def best(self, v: int, allowed: int) -> tuple[float, int, int]:
        """The score, the parents, and the columns whose presence or absence decided them."""


def families_of(order: list[int], chooser: Chooser) -> Families:
    families, before = [(0.0, 0, 0)] * len(order), 0
    for v in order:
        families[v] = chooser.best(v, before)
        before |= 1 << v
    return families


def best_position(
    order: list[int], v: int, families: Families, chooser: Chooser, tier: Sequence[int] = ()
) -> tuple[float, int]:
    """Slide v each way in its tier. A family is chosen again only if what passed was decisive."""
    here, bit = order.index(v), 1 << v
    best = (0.0, here)
    for path in (range(here - 1, -1, -1), range(here + 1, len(order))):
        before, own, others = sum(1 << u for u in order[:here]), families[v], 0.0
        for k in path:
            u = order[k]
            if tier and tier[u] != tier[v]:
                break
            before ^= 1 << u
            if own[2] >> u & 1:
                own = chooser.best(v, before)
            if families[u][2] & bit:
                theirs = before | bit if k < here else before ^ 1 << u
                others += chooser.best(u, theirs)[0] - families[u][0]
            if (rise := own[0] - families[v][0] + others) > best[0] + WORTH_A_MOVE:
                best = (rise, k)
    return best


def climb(
    order: list[int], chooser: Chooser, random: Random, tier: Sequence[int] = ()
) -> Iterator[int]:
    """Improve `order` in place until no single move helps. Yields each variable that moved."""
    turns, families = random.sample(order, len(order)), families_of(order, chooser)
    turn = idle = 0
    while idle < len(order):
        v, turn, idle = turns[turn % len(order)], turn + 1, idle + 1
        rise, position = best_position(order, v, families, chooser, tier)
        if rise > 0:
            order.remove(v)
            order.insert(position, v)
            families, idle = families_of(order, chooser), 0
            yield v


def perturbed(order: list[int], random: Random, families: Families | None = None) -> list[int]:
    """Put a few connected variables first or last, shuffled. That turns several arcs at once."""
    arcs = [(u, v) for v, family in enumerate(families or ()) for u in members(family[1])]
    group = [random.choice(order)]
    for _ in range(min(random.randrange(1, MOST_SHAKEN), len(order) - 1)):
        beside = [v if u in group else u for u, v in arcs if (u in group) != (v in group)]
        group.append(random.choice(beside or [v for v in order if v not in group]))
    random.shuffle(group)
    rest = [v for v in order if v not in group]
    return random.choice((group + rest, rest + group))


def touched(old: Families, new: Families) -> int:
    """The ends of the arcs that only one of the two has."""
    ends = 0
    for v, (a, b) in enumerate(zip(old, new, strict=True)):
        if a[1] != b[1]:
            ends |= 1 << v | (a[1] ^ b[1])
    return ends


def settle(
    order: list[int], unshaken: Families, chooser: Chooser, random: Random, tier: Sequence[int]
) -> Iterator[int]:
    """Climb in place, trying only variables whose arcs changed. Stops if the old DAG is back."""
    families = families_of(order, chooser)
    waiting = touched(unshaken, families)
    while waiting and touched(unshaken, families):
        v = random.choice(list(members(waiting)))
        rise, position = best_position(order, v, families, chooser, tier)
        if rise > 0:
            order.remove(v)
            order.insert(position, v)
            old, families = families, families_of(order, chooser)
            waiting |= touched(old, families)
            yield v
        waiting &= ~(1 << v)


class ScoreSearch:
    """Iterate to work on: each turn yields the rounds done. `trace` is always the best so far."""

    def __init__(
        self,
        model: DataModel,
        seed: int = 0,
        start: Ordering | None = None,
        tiers: Tiers | None = None,
        restarts: int | None = None,
    ) -> None:
        self._model, self._random = model, Random(seed)
        tier = tier_numbers(model, tiers)
        self._tier = list(tier.values()) if tiers else []
        # Sorted first, so that the order of the columns does not decide where the search starts.
        names = (
            self._random.sample(sorted(model.variables, key=str), len(tier)) if not start else []
        )
        self.trace = Trace(start or Ordering(model, sorted(names, key=tier.__getitem__)), ())
        self._best = [model.variables.index(v) for v in self.trace.start.order]
        few = model.sample.kind == "continuous" and len(tier) > PAIRS_UP_TO
        usual = RESTARTS_IF_WIDE_AND_GAUSSIAN if few else RESTARTS
        self.rounds = 1 + min(usual, usual if restarts is None else restarts)

    def __iter__(self) -> Iterator[int]:
        chooser, kept = self._model.families, list(self._best)
        yield from self._climb(kept, 0)
        for done in range(1, self.rounds):
            families = families_of(kept, chooser)
            order = perturbed(kept, self._random, families)
            if self._tier:
                order.sort(key=self._tier.__getitem__)
            for _ in settle(order, families, chooser, self._random, self._tier):
                yield done
            if (rise := self._rise(order)) > WORTH_A_MOVE:
                self._record("restart", order, "Shook the ordering and climbed again.")
            if rise > -WORTH_A_MOVE:  # a tie is kept too: the next shake then starts elsewhere
                kept = order
        if self.rounds > 1:
            yield from self._climb(list(self._best), self.rounds - 1)
        theta = self.trace.result
        arcs = counted(theta.arc_count, "arc")
        self._append(
            Step(
                "stop",
                theta,
                theta,
                f"No move raises the score further, so the search stops, at {arcs}.",
            )
        )
        yield self.rounds

    def work(self) -> Iterator[Step | str]:
        """The steps as they are found, and between them a sentence on the progress."""
        given = 0
        for done in self:
            yield f"Searching: {done} of {self.rounds} rounds done."
            yield from self.trace.steps[given:]
            given = len(self.trace.steps)

    def _climb(self, order: list[int], done: int) -> Iterator[int]:
        for v in climb(order, self._model.families, self._random, self._tier):
            self._record("move", order, f"Moved {self._model.variables[v]} to its best position.")
            yield done

    def _rise(self, order: list[int]) -> float:
        new, old = (families_of(each, self._model.families) for each in (order, self._best))
        return sum(a[0] - b[0] for a, b in zip(new, old, strict=True))

    def _record(self, operator: str, order: list[int], done: str) -> None:
        before = self.trace.result
        after = before.rearranged([self._model.variables[k] for k in order])
        told = (
            f"{done} The score rises by {self._rise(order):,.1f}, and D_θ has "
            f"{counted(after.arc_count, 'arc')}. This search follows the score, and may lose "
            "statements."
        )
        self._append(Step(operator, before, after, told))
        self._best = list(order)

    def _append(self, step: Step) -> None:
        self.trace = Trace(self.trace.start, (*self.trace.steps, step))


def score_search(
    model: DataModel, seed: int, progress: Callable[[int, int], None], tiers: Tiers | None = None
) -> Trace:
    """On Ctrl-C or a kernel interrupt, warns and returns the best ordering so far."""
    search = ScoreSearch(model, seed, tiers=tiers)
    try:
        for done in search:
            progress(done, search.rounds)
    except KeyboardInterrupt:
        warn("The search was interrupted. This is the best ordering so far.", stacklevel=3)
    return search.trace


class ByArcs:
    """For an exact model, a family is the better the fewer parents it has."""

    def __init__(self, model: Model) -> None:
        self._model, self._ask = model, cache(self._family)

    def best(self, v: int, allowed: int) -> tuple[float, int, int]:
        return self._ask(v, allowed)

    def _family(self, v: int, allowed: int) -> tuple[float, int, int]:
        names = self._model.variables
        parents = self._model.boundary(names[v], [names[u] for u in members(allowed)])
        everyone = (1 << len(names)) - 1
        return -len(parents), sum(1 << names.index(u) for u in parents), everyone


def within_tiers(best: Ordering, tiers: Tiers, seed: int) -> Trace:
    """Sort a good ordering of an exact model into its tiers, and climb within them."""
    model, tier = best.model, tier_numbers(best.model, tiers)
    start = theta = best.rearranged(sorted(best.order, key=tier.__getitem__))
    order, steps = [model.variables.index(v) for v in start.order], []
    for _ in climb(order, ByArcs(model), Random(seed), list(tier.values())):
        steps.append(jump(theta, [model.variables[k] for k in order]))
        theta = steps[-1].after
    told = f"No move within a tier saves an arc: {counted(theta.arc_count, 'arc')}."
    return Trace(start, (*steps, Step("stop", theta, theta, told)))
