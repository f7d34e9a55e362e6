"""Where nodes stand and how arcs run. Fixed once per model, so nothing moves between steps."""

import textwrap
from collections.abc import Iterable, Mapping
from copy import copy
from itertools import combinations
from math import cos, dist, pi, sin
from typing import Any

import graphviz
import numpy as np
import pygraphviz
from matplotlib.path import Path

from ..core.dags import DagModel
from ..core.models import Model
from ..core.notation import Arc, Name
from .lettering import text_width
from .untangle import NESTED, untangled

Frame = tuple[float, float, float, float]
FONT = 14
CLEARANCE = 5
MARGIN = 12
GRID = 78  # points per unit of Model.positions
BENDS = (0, 30, -30, 55, -55, 85, -85, 120, -120, 170, -170, 240, -240)
ALONG = np.linspace(0, 1, 241)[:, None]


def name_lines(name: Name) -> list[str]:
    return textwrap.wrap(str(name), 20, max_lines=4, placeholder="…") or [""]


def half_size(name: Name, height: float) -> tuple[float, float]:
    lines = name_lines(name)
    width = max(text_width(line, FONT) for line in lines) / 2 + 6 + 3 * len(lines)
    return max(width, height), height + 8 * (len(lines) - 1)


class Layout:
    """`guide` shapes the layout of a model that has no DAG of its own.

    With `final`, no other arcs than the guide's will be drawn.
    """

    def __init__(self, model: Model, guide: DagModel | None = None, final: bool = False) -> None:
        self.names = model.variables
        self.index = {name: k for k, name in enumerate(self.names)}
        self.large = len(self.names) > 12
        self.halves = np.array(
            [half_size(v, 12 if self.large else 16 if len(str(v)) < 3 else 14) for v in self.names]
        )
        guide = model if isinstance(model, DagModel) and not (final and guide) else guide
        self.centres = (
            self._pinned(model.positions) if model.positions else self._found(guide, final)
        )
        # Room for arcs that bend round the outside is needed only if a node is in their way.
        roomy = self._any_in_line() if model.positions else len(self.names) > 5
        margin = 2 * MARGIN if roomy else MARGIN
        self.origin = (self.centres - self.halves).min(0) - margin
        self.centres = self.centres - self.origin
        self.width, self.height = ((self.centres + self.halves).max(0) + margin).tolist()
        self._routes: dict[tuple[int, int], Any] = {}

    def reframed(self, frame: Frame) -> "Layout":
        """The same nodes on another sheet: left, top, width and height, in units of `positions`."""
        other = copy(self)
        other.origin, other._routes = np.array(frame[:2]) * GRID, {}
        other.centres = self.centres + self.origin - other.origin
        other.width, other.height = frame[2] * GRID, frame[3] * GRID
        return other

    def place_of(self, point: Any) -> tuple[float, float]:
        """A point of the sheet, in the units of `Model.positions`."""
        x, y = ((point + self.origin) / GRID).round(3).tolist()
        return x, y

    def paths(self, arcs: Iterable[Arc]) -> list[Path]:
        """For each arc, a curve from rim to rim that passes through no other node."""
        ends = [(self.index[u], self.index[v]) for u, v in arcs]
        new = sorted({(min(pair), max(pair)) for pair in ends} - self._routes.keys())
        self._routes.update({pair: self._bow(*pair) for pair in new})
        if awkward := [pair for pair in new if self._routes[pair] is None]:
            self._routes.update(self._splines(awkward))
        curves = [self._routes[u, v] if u < v else self._routes[v, u][::-1] for u, v in ends]
        return [Path(c, [Path.MOVETO] + [Path.CURVE4] * (len(c) - 1)) for c in curves]

    def length(self, arc: Arc) -> float:
        return dist(self.centres[self.index[arc[0]]], self.centres[self.index[arc[1]]])

    def distances(self, points: Any, nodes: Any = slice(None)) -> Any:
        """From each point to the rim of each node; negative inside."""
        radius = self.halves[nodes].min(1)
        beyond = abs(points[:, None] - self.centres[nodes]) - self.halves[nodes] + radius[:, None]
        return np.hypot(*np.maximum(beyond, 0).transpose(2, 0, 1)) - radius

    def _found(self, guide: DagModel | None, final: bool) -> Any:
        size = len(self.names)
        if guide and size in NESTED:
            return self._untangled(guide, final)
        if not (guide and size > 5 and 0 < len(guide.arcs) <= 3 * size):
            return self._ring() if size <= 12 else self._grid()
        options = [self._layered(guide, direction) for direction in ("TB", "LR")]
        centres = min(
            options, key=lambda c: max((np.ptp(c, axis=0) + 2 * self.halves.max(0)) / (1.6, 1))
        )
        across, down = np.ptp(centres, axis=0) + 2 * self.halves.max(0)
        centres[:, 0] *= np.clip(1.45 * down / across, 1, 1.8)  # screens are wide
        if not self.large and np.ptp(centres, axis=0).min() < 1:
            return self._ring()  # nodes in one line leave no room for other arcs
        return centres

    def _untangled(self, dag: DagModel, final: bool) -> Any:
        """Only a ring has room for every arc that another ordering may bring."""
        ring = self._ring()
        nested = [np.array(points) * abs(ring).max(0) for points in NESTED[len(ring)]]
        shapes = [ring, *nested] if final else [ring]
        arcs = [(self.index[u], self.index[v]) for u, v in dag.arcs]
        shape, seats = untangled(arcs, [list(map(tuple, shape.tolist())) for shape in shapes])
        return shapes[shape][list(seats)]

    def _any_in_line(self) -> bool:
        everyone = range(len(self.names))
        return self.large or any(
            self.distances(
                np.linspace(self.centres[u], self.centres[v], 30),
                [k for k in everyone if k not in (u, v)],
            ).min(initial=np.inf)
            < CLEARANCE
            for u, v in combinations(everyone, 2)
        )

    def _bow(self, u: int, v: int) -> Any:
        """The flattest parabola that is clear, bending away from the middle if it can."""
        a, b = self.centres[u], self.centres[v]
        normal = np.array([b[1] - a[1], a[0] - b[0]]) / np.hypot(*(b - a))
        normal *= 1 if normal @ ((a + b) / 2 - self.centres.mean(0)) >= 0 else -1
        others = [k for k in range(len(self.names)) if k not in (u, v)]
        for bend in BENDS:
            pull = (a + b) / 2 + bend * normal
            points = (1 - ALONG) ** 2 * a + 2 * ALONG * (1 - ALONG) * pull + ALONG**2 * b
            on_sheet = (
                points.min() > 3 and (points.max(0) < (self.width - 3, self.height - 3)).all()
            )
            if on_sheet and (self.distances(points[::4], others) > CLEARANCE).all():
                outside = np.flatnonzero((self.distances(points, [u, v]) > 1).all(1))
                first, last = (outside[0], outside[-1]) if len(outside) else (100, 140)
                start, end = ALONG[first, 0], ALONG[last, 0]
                middle = points[first] + (end - start) * (
                    (1 - start) * (pull - a) + start * (b - pull)
                )
                return np.array(
                    [
                        points[first],
                        (points[first] + 2 * middle) / 3,
                        (points[last] + 2 * middle) / 3,
                        points[last],
                    ]
                )
        return None

    def _described(self, **settings: str) -> Any:
        """The nodes for Graphviz: numbered boxes, so that no name ever reaches it."""
        graph = graphviz.Digraph(graph_attr=settings, edge_attr={"dir": "none"})
        for k, (width, height) in enumerate(self.halves / 36):
            shape = "circle" if width == height else "box"
            graph.node(
                str(k), "", shape=shape, width=str(width), height=str(height), fixedsize="true"
            )
        return graph

    def _splines(self, pairs: list[tuple[int, int]]) -> dict[tuple[int, int], Any]:
        described = self._described(splines="true", esep="+5", sep="+6", notranslate="true")
        described.edges((str(u), str(v)) for u, v in pairs)
        graph = pygraphviz.AGraph(string=described.source)
        for k, (x, y) in enumerate(self.centres):
            graph.get_node(k).attr["pos"] = f"{x},{y}"
        graph.layout("nop2")  # keep the nodes where they are, and route the arcs
        curves = {(u, v): points_of(graph.get_edge(u, v)) for u, v in pairs}
        for ends, curve in curves.items():
            # Graphviz stops at a node's box, which at a corner is short of its round rim.
            for k, node in zip((0, -1), ends, strict=True):
                inwards = curve[k] + ALONG * (self.centres[node] - curve[k])
                curve[k] = inwards[np.argmax(self.distances(inwards, [node]) <= 1)]
        return curves

    def _layered(self, dag: DagModel, direction: str) -> Any:
        gap = 0.26 if self.large else 0.32
        described = self._described(rankdir=direction, nodesep=str(gap), ranksep=str(gap + 0.08))
        described.edges((str(self.index[u]), str(self.index[v])) for u, v in dag.arcs)
        graph = pygraphviz.AGraph(string=described.source)
        graph.layout("dot")
        return np.array([points_of(graph.get_node(k))[0] for k in range(len(self.names))]) * (1, -1)

    def _pinned(self, positions: Mapping[Name, tuple[float, float]]) -> Any:
        return np.array([positions[v] for v in self.names], dtype=float) * GRID

    def _ring(self) -> Any:
        n = len(self.names)
        angles = [2 * pi * (k - 0.5) / n for k in range(n)]
        room = np.array((36, 32) if n <= 5 else (20, 20))
        across, down = (self.halves.max(0) + room) / sin(pi / max(n, 2))
        return np.array([(across * sin(angle), -down * cos(angle)) for angle in angles])

    def _grid(self) -> Any:
        step = 2 * self.halves.max(0) + (30, 40)
        columns = max(2, round((1.8 * len(self.names) * step[1] / step[0]) ** 0.5))
        cells = [divmod(k, columns) for k in range(len(self.names))]
        return np.array([(column + row % 2 / 2, row) for row, column in cells]) * step


def points_of(item: Any) -> Any:
    return np.array([point.split(",") for point in item.attr["pos"].split()], dtype=float)
