"""What is to be shown of one ordering, and its two pictures: the row, and D_θ."""

from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from ...core.cliques import free_sets, restrictions
from ...core.completion import reversible_arcs
from ...core.notation import Names, counted
from ...core.operators import unclique
from ...core.orderings import Ordering
from ...core.steps import Agenda
from ...data.kinds import is_sampled
from ...draw.graphs import Marks, changes, dag_sketch
from ..markup import click
from ..statements import Printer
from ..strip import strip
from ..views import CHANGES_LEGEND, Stage
from .artist import Artist
from .modes import Previewing, Veiled
from .moves import SwapArc
from .parts import PLAIN, REVERSAL, WITH_FREE_SETS
from .picker import Picker
from .state import Exploration, Switches


@dataclass(frozen=True)
class Scene:
    """It holds nothing but what the pictures and the lists depend on, so they can be cached."""

    artist: Artist
    theta: Ordering
    before: Ordering | None  # changes since then are marked
    clique: Names
    agenda: Agenda | None
    method: str
    switches: Switches
    parts: frozenset[str]
    is_slide: bool
    is_preview: bool = False  # θ cannot be changed from here

    @property
    def is_plain(self) -> bool:
        return PLAIN in self.parts

    @property
    def shows_restrictions(self) -> bool:
        return not self.is_plain and not self.switches.guessing

    @property
    def shows_free_sets(self) -> bool:
        return self.shows_restrictions and bool(self.parts & WITH_FREE_SETS)

    @property
    def can_point(self) -> bool:
        return not self.is_slide and not self.is_plain

    @property
    def can_move(self) -> bool:
        return not self.is_slide and not self.is_preview

    @property
    def printer(self) -> Printer:
        return Printer(self.switches.notation, self.theta.model if self.can_point else None)

    @cached_property
    def marks(self) -> Marks:
        theta = self.theta
        marks = Marks(pointable=self.can_point)
        if self.before:
            marks.arcs = changes(self.before.represented, theta.represented)
        # After an arc has gone, shading the next clique would draw the eye away.
        if self.clique and (self.is_preview or "removed" not in marks.arcs.values()):
            marks.clique = self.clique
        if marks.clique and self.shows_restrictions:
            marks.flagged = [(each.tail, each.head) for each in restrictions(theta, self.clique)]
        if self.switches.essential:
            marks.headless = set(reversible_arcs(theta))
        if self.can_move and "orderings" in self.parts:
            number = self.artist.layout.index
            marks.arc_clicks = {
                (u, v): click(f"Swap {u} and {v}", SwapArc(number[u], number[v]))
                for u, v in theta.arcs
            }
        return marks


def scene_of(state: Exploration) -> Scene:
    theta = state.picker.theta
    step = None if isinstance(state.mode, Veiled) else state.history.step
    shows_cliques = state.parts & {*WITH_FREE_SETS, REVERSAL}
    scene = Scene(
        state.artist,
        theta,
        before=step.before if step and step.moved else None,
        clique=state.picker.clique if shows_cliques else frozenset(),
        agenda=step.agenda if step else None,
        method=state.method,
        switches=state.switches,
        parts=state.parts,
        is_slide=state.is_slide,
    )
    if not isinstance(state.mode, Previewing):
        return scene
    arranged = unclique(theta, state.picker.clique, state.mode.arrangement).after
    clique = Picker.of(arranged, state.picker.clique).clique
    return replace(scene, theta=arranged, before=theta, clique=clique, is_preview=True)


def band(scene: Scene) -> Markup:
    bracketed = scene.marks.clique and scene.shows_free_sets
    return strip(
        scene.theta,
        free_sets=free_sets(scene.theta, scene.clique) if bracketed else (),
        marks=scene.marks,
        tells_legal=not scene.switches.guessing,
        cites_lemma=not scene.is_plain,
        movable=scene.can_move,
    )


def picture(scene: Scene) -> Stage:
    legend = "no arrowhead: could point either way" if scene.switches.essential else CHANGES_LEGEND
    if scene.clique and not scene.is_plain:
        legend += "\u2003!\u00a0restricted"
    sketch = dag_sketch(scene.theta.represented, scene.artist.layout, scene.marks)
    return Stage("D_θ", sketch, legend, tally(scene), zoom=scene.can_point)


def tally(scene: Scene) -> str:
    """Such as "4 arcs · 4 of 5 statements"."""
    theta = scene.theta
    model = theta.model
    lister = scene.artist.lister
    missing = None if is_sampled(model) else scene.artist.missing_from(theta.represented)
    facts = [counted(theta.arc_count, "arc")]
    if lister.counts:
        have = len(lister.all_of(theta.represented))
        if missing:
            facts.append(f"{have} of {counted(len(lister.all_of(model)), 'statement')}")
        else:
            facts.append(counted(have, "statement"))
    if missing and missing.total == 0:
        facts.append("perfect map ✓")
    if is_sampled(model):
        facts.append(f"score {model.score(theta):,.1f}")
    return " · ".join(facts)
