"""The score search: move one variable at a time to its best position, and restart a few times.

The move is that of BOSS (Andrews et al., NeurIPS 2023). Each move raises the score, so it ends.
"""

from collections.abc import Callable, Iterator
from random import Random
from warnings import warn

from ..core.notation import counted
from ..core.orderings import Ordering
from ..core.steps import Step, Trace
from .boundaries import ByScore
from .model import DataModel

RESTARTS = {"discrete": 40, "continuous": 10}
WORTH_A_MOVE = 1e-6

Families = list[tuple[float, int, int]]  # ByScore.best of each variable


def families_of(order: list[int], chooser: ByScore) -> Families:
    families, before = [(0.0, 0, 0)] * len(order), 0
    for v in order:
        families[v] = chooser.best(v, before)
        before |= 1 << v
    return families


def best_position(order: list[int], v: int, families: Families, chooser: ByScore) -> tuple[float, int]:
    """Slide v each way. A family is chosen again only if the variable passed was decisive."""
    here, bit = order.index(v), 1 << v
    best = (0.0, here)
    for path in (range(here - 1, -1, -1), range(here + 1, len(order))):
        before, own, others = sum(1 << u for u in order[:here]), families[v], 0.0
        for k in path:
            u = order[k]
            before ^= 1 << u
            if own[2] >> u & 1:
                own = chooser.best(v, before)
            if families[u][2] & bit:
                theirs = before | bit if k < here else before ^ 1 << u
                others += chooser.best(u, theirs)[0] - families[u][0]
            if (rise := own[0] - families[v][0] + others) > best[0] + WORTH_A_MOVE:
                best = (rise, k)
    return best


def climb(order: list[int], chooser: ByScore, random: Random) -> Iterator[int]:
    """Improve `order` in place until no single move helps. Yields each variable that moved."""
    turns, families = random.sample(order, len(order)), families_of(order, chooser)
    turn = idle = 0
    while idle < len(order):
        v, turn, idle = turns[turn % len(order)], turn + 1, idle + 1
        rise, position = best_position(order, v, families, chooser)
        if rise > 0:
            order.remove(v)
            order.insert(position, v)
            families, idle = families_of(order, chooser), 0
            yield v


def perturbed(order: list[int], random: Random) -> list[int]:
    copy = list(order)
    for _ in range(max(2, len(order).bit_length() - 2)):
        a, b = random.sample(range(len(copy)), 2)
        copy[a], copy[b] = copy[b], copy[a]
    return copy


def score_search(model: DataModel, seed: int, progress: Callable[[int, int], None]) -> Trace:
    """On Ctrl-C or a kernel interrupt, warns and returns the best ordering so far."""
    random, chooser, names = Random(seed), model.families, model.variables
    rounds = RESTARTS[model.sample.kind] + 1
    # Sorted first, so that the order of the columns does not decide where the search starts.
    best = random.sample(sorted(range(len(names)), key=lambda k: str(names[k])), len(names))
    start, steps = Ordering(model, [names[k] for k in best]), list[Step]()

    def total(order: list[int]) -> float:
        return sum(family[0] for family in families_of(order, chooser))

    def record(operator: str, order: list[int], done: str) -> None:
        nonlocal best
        before = steps[-1].after if steps else start
        after = before.rearranged([names[k] for k in order])
        told = (
            f"{done} The score rises by {total(order) - total(best):,.1f}, and D_θ has "
            f"{counted(after.arc_count, 'arc')}. This search follows the score, and may lose statements."
        )
        steps.append(Step(operator, before, after, told))
        best = list(order)

    try:
        order = list(best)
        for v in climb(order, chooser, random):
            record("move", order, f"Moved {names[v]} to its best position.")
            progress(0, rounds)
        for done in range(1, rounds):
            order = perturbed(best, random)
            for _ in climb(order, chooser, random):
                progress(done, rounds)
            if total(order) > total(best) + WORTH_A_MOVE:
                record("restart", order, "Shook the ordering and climbed again.")
        progress(rounds, rounds)
    except KeyboardInterrupt:
        warn("The search was interrupted. This is the best ordering so far.", stacklevel=3)
    return Trace(start, tuple(steps))
