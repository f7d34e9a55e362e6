"""All orderings of three or four variables as a map, with a road for each swap."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import cos, radians, sin

from ..core.atlas import Atlas, Legal, swapped_pair
from ..core.notation import Name, can_run_together, show_order
from ..core.orderings import Ordering
from .graphs import ArcStyle, arrow
from .paths import Path, combined
from .sketch import Click, Sketch, pill

Order = tuple[Name, ...]
Point = tuple[float, float]

WIDTH = 584
HEIGHT = 360
HALF_BOX_WIDTH = 29
HALF_BOX_HEIGHT = 11
# The radii of the rings on which the orderings stand.
HEXAGON = 0.8
INNER_RING = 0.3
MIDDLE_RING = 0.66
OUTER_RING = 1.06


def atlas_sketch(atlas: Atlas, path: Sequence[Ordering], clicks: Mapping[Order, Click]) -> Sketch:
    """The map, with `path` shaded and its last ordering dark."""
    here = path[-1]
    description = f"A map of {len(atlas.orderings)} orderings. You are at {show_order(here.order)}."
    sketch = Sketch(WIDTH, HEIGHT, description)
    place = places(atlas.model.variables)
    shade_path(sketch, path, place)
    for road in atlas.roads:
        draw_road(sketch, place[road.start.order], place[road.end.order], road.legal)
    for theta in atlas.orderings:
        with sketch.clickable(clicks.get(theta.order)):
            is_sparsest = theta.arc_count == atlas.fewest_arcs
            draw_box(sketch, place[theta.order], theta, is_sparsest, is_here=theta == here)
    return sketch


def short_names(variables: Sequence[Name]) -> dict[Name, str]:
    """One character for each variable: its own letter if all are letters, and else its number."""
    if can_run_together(variables):
        return {v: str(v) for v in variables}
    return {v: str(number) for number, v in enumerate(variables, 1)}


def shade_path(sketch: Sketch, path: Sequence[Ordering], place: Mapping[Order, Point]) -> None:
    """Shade the roads that were walked. A jump leaves no trace."""
    # A dot under the last box means that there is always just one shape. So the boxes keep their
    # places in the page, and the keyboard its focus, as the path grows.
    end = place[path[-1].order]
    pieces = [Path([end, end])]
    for before, after in pairwise(path):
        if swapped_pair(before, after):
            pieces.append(Path([place[before.order], place[after.order]]))
    sketch.shape(combined(*pieces), "shade", width=13)


def draw_road(sketch: Sketch, start: Point, end: Point, legal: Legal) -> None:
    match legal:
        case Legal.BOTH_WAYS:
            sketch.line([start, end], "ink", 1.5)
        case Legal.NEITHER_WAY:
            sketch.line([start, end], "soft", 1, dashed=True)
        case Legal.ONE_WAY:
            # `arrow` pulls the last two points back from the tip, so the start is given twice.
            shaft = Path([start, start, on_rim(end, towards=start)])
            arrow(sketch, shaft, ArcStyle("green", 2.2))


def on_rim(centre: Point, towards: Point) -> Point:
    """Where a line from the centre of a box leaves the box."""
    x, y = centre
    across = towards[0] - x
    down = towards[1] - y
    to_the_side = HALF_BOX_WIDTH / max(abs(across), 1)
    to_the_top = (HALF_BOX_HEIGHT + 1) / max(abs(down), 1)
    share = min(to_the_side, to_the_top)
    return x + across * share, y + down * share


def draw_box(
    sketch: Sketch, centre: Point, theta: Ordering, is_sparsest: bool, is_here: bool
) -> None:
    """Draw an ordering with its number of arcs."""
    if is_here:
        fill = "ink"
    elif is_sparsest:
        fill = "mint"
    else:
        fill = "node"
    x, y = centre
    outline = pill(x, y, HALF_BOX_WIDTH, HALF_BOX_HEIGHT)
    if is_sparsest:
        sketch.shape(outline, "green", fill, 2.4)
    else:
        sketch.shape(outline, "soft", fill, 0.9)
    short = short_names(theta.model.variables)
    colour = "paper" if is_here else "ink"
    sketch.text(x - 7, y, "".join(short[v] for v in theta.order), 12, colour, "center")
    sketch.text(x + 18, y, str(theta.arc_count), 12, colour, "center", bold=True)


def places(names: Order) -> dict[Order, Point]:
    """The centre of each ordering's box, chosen so that no two roads cross."""
    return hexagon(names) if len(names) == 3 else three_rings(names)


def hexagon(names: Order) -> dict[Order, Point]:
    """Swapping the first and the last pair by turns visits all six orderings."""
    orders = tour(names, [0, 1, 0, 1, 0])
    return {order: on_ring(HEXAGON, 60 * k - 120) for k, order in enumerate(orders)}


def three_rings(names: Order) -> dict[Order, Point]:
    """The fourth variable is last on the inner ring, first on the outer, and else in the middle."""
    fourth = names[3]
    round_trip = tour(swapped_at(names, 2), [0, 1, 2, 1] * 3)
    found = {}
    for k, order in enumerate(round_trip[:-1]):  # the last is the first again
        degrees = 30 * k - 105
        found[order] = on_ring(MIDDLE_RING, degrees)
        # Two neighbours on the middle ring lead to each ordering of the other rings.
        between = degrees + 15 if k % 2 else degrees - 15
        if order[2] == fourth:
            found[swapped_at(order, 2)] = on_ring(INNER_RING, between)
        else:
            found[swapped_at(order, 0)] = on_ring(OUTER_RING, between)
    return found


def on_ring(radius: float, degrees: float) -> Point:
    """A point of a ring round the middle of the sheet. Rings are wider than they are high."""
    angle = radians(degrees)
    return WIDTH / 2 + 245 * radius * cos(angle), HEIGHT / 2 + 152 * radius * sin(angle)


def tour(order: Order, swaps: Sequence[int]) -> list[Order]:
    """The orders met by swapping at these positions in turn."""
    orders = [order]
    for position in swaps:
        orders.append(swapped_at(orders[-1], position))
    return orders


def swapped_at(order: Order, k: int) -> Order:
    return (*order[:k], order[k + 1], order[k], *order[k + 2 :])
