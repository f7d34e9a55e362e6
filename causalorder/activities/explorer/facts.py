"""The last column: where the search stands, and the selected clique."""

from collections.abc import Sequence

from markupsafe import Markup

from ...core.algorithm import LINES
from ...core.cliques import free_sets, restrictions
from ...core.notation import Names, counted, show_set
from ...core.orderings import Ordering
from ...core.steps import Agenda
from ..markup import classes, heading, joined, paragraph, remark, tag
from ..statements import key_of
from .picker import Picker
from .scene import Scene
from .searches import METHODS

INVITATION = "Point at a statement to see why it holds, or at a variable to see what it needs."
IN_BRIEF = {
    "paper": "Press Step to run it line by line.",
    "complete": "Each step is a reduction: legal swaps to an equivalent DAG that can lose an arc.",
    "score": "Each step moves one variable to its best position, or restarts from a shaken copy.",
    "own": "Each step is one of the swaps that your function returned.",
}
MOST_CLIQUES = 8


def facts(scene: Scene) -> Markup:
    """While Algorithm 1 runs, its lines come first."""
    searching = "search" in scene.parts
    sections = []
    if searching and scene.agenda:
        sections.append(algorithm(scene.theta, scene.agenda))
    if scene.clique or "cliques" in scene.parts:
        sections.append(clique_facts(scene))
    if scene.can_point and not scene.agenda:
        if searching:
            sections.append(heading(METHODS[scene.method]) + remark(IN_BRIEF[scene.method]))
        sections.append(remark(INVITATION))
    return joined(tag("div", section) for section in sections)


def clique_facts(scene: Scene) -> Markup:
    theta = scene.theta
    if not scene.clique:
        if Picker.of(theta).too_many:
            return heading("Cliques") + remark("D_θ has too many to list.")
        return heading("Cliques") + remark("D_θ has none of three or more nodes.")
    title = heading(f"Clique {show_set(scene.clique)}")
    if scene.is_plain:
        return title + remark("Its variables are all joined to each other.")
    if scene.switches.guessing:
        return title + remark("What are its free sets?")
    lines = []
    for each in restrictions(theta, scene.clique):
        key = key_of(theta.model, "restriction", [each.tail], [each.head])
        pointable = {"data_why": key, "tabindex": 0} if scene.can_point else {}
        lines.append(tag("p", f"! {each}", css="", **pointable))
    if scene.shows_free_sets:
        sets = ", ".join(show_set(members) for members in free_sets(theta, scene.clique))
        title += paragraph(f"Free sets: {sets}")
    return title + (joined(lines) or paragraph("No restrictions"))


def algorithm(theta: Ordering, agenda: Agenda) -> Markup:
    lines = [
        tag(
            "li",
            line,
            css=classes(co_inner=key not in ("start", "stop")),
            aria_current="step" if key == agenda.line else None,
        )
        for key, line in LINES.items()
    ]
    held = holding(theta, "S", agenda.waiting) + holding(theta, "R", agenda.parked)
    return heading("Algorithm 1") + held + tag("ol", *lines, css="co-lines")


def holding(theta: Ordering, name: str, cliques: Sequence[Names]) -> Markup:
    """What S or R holds: counted and boxed, since "R = {a, c, d}" would read as three items."""
    if not cliques:
        return paragraph(f"{name} is empty")
    shown = [theta.show_set(clique) for clique in cliques[:MOST_CLIQUES]]
    boxes = [tag("span", each, css="co-clique") for each in shown]
    more = " …" if len(cliques) > MOST_CLIQUES else ""
    return tag("p", f"{name} holds {counted(len(cliques), 'clique')}: ", joined(boxes, " "), more)
