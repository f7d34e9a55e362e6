"""Separation: reading independence off a DAG.

A path is *open* given Z when each collider on it (→ v ←) is in Z or has a descendant in Z,
and no other node on it is in Z. X and Y are separated when no path between them is open.

There is a quicker test than trying every path (Lauritzen, Dawid, Larsen and Leimer, 1990).
Keep only X, Y, Z and their ancestors. Call a node with its parents a *family*. Then X and Y are
separated exactly when you cannot get from one to the other through families while avoiding Z.

Nodes here are numbers, and a set of nodes is an integer with one bit for each.
"""

from collections import deque
from collections.abc import Iterator, Sequence


def members(nodes: int) -> Iterator[int]:
    while nodes:
        yield (nodes & -nodes).bit_length() - 1
        nodes &= nodes - 1


def union(sets: Sequence[int], nodes: int) -> int:
    """The union of sets[v] for every v in nodes."""
    total = 0
    while nodes:
        v = nodes.bit_length() - 1
        total |= sets[v]
        nodes ^= 1 << v
    return total


class Separation:
    def __init__(self, parents: Sequence[int], parents_first: Sequence[int]) -> None:
        self.parents = parents
        self.family = [up | 1 << v for v, up in enumerate(parents)]
        self.member_of = [0] * len(parents)  # the nodes whose family holds v
        self.ancestry = [0] * len(parents)  # v and its ancestors
        for v in parents_first:
            self.ancestry[v] = 1 << v | union(self.ancestry, parents[v])
            for relative in members(self.family[v]):
                self.member_of[relative] |= 1 << v

    def reach(self, xs: int, ys: int, given: int) -> int:
        """Spread from xs through families, never past `given`, and stop on meeting ys."""
        unused = union(self.ancestry, xs | ys | given)
        reached = frontier = xs
        while frontier and not reached & ys:
            families = union(self.member_of, frontier) & unused
            unused ^= families
            found = union(self.family, families)
            frontier = found & ~(reached | given)
            reached |= found
        return reached

    def separated(self, xs: int, ys: int, given: int) -> bool:
        return not self.reach(xs, ys, given) & ys

    def open_path(self, xs: int, ys: int, given: int) -> list[int] | None:
        """A shortest open path, found breadth first. (Being shortest, it repeats no node.)"""
        open_colliders = union(self.ancestry, given)
        queue = deque(([x], False) for x in members(xs))
        seen = set()
        while queue:
            path, came_down = queue.popleft()
            v = path[-1]
            if ys >> v & 1:
                return path
            passable = not given >> v & 1
            up = self.parents[v] if (open_colliders >> v & 1 if came_down else passable) else 0
            down = self.member_of[v] ^ 1 << v if passable else 0
            for w in members(up | down):
                if (visit := (w, bool(down >> w & 1))) not in seen:
                    seen.add(visit)
                    queue.append(([*path, w], visit[1]))
        return None
