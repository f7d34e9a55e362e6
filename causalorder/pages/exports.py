"""A walkthrough as a file: itself, slides, a playable page or a handout."""

from dataclasses import replace
from pathlib import Path

from ..activities.actions import GoTo
from ..activities.explorer.activity import EXPLORER
from ..activities.explorer.parts import EVERYTHING, MODEL, Medium
from ..activities.explorer.state import exploration
from ..activities.markup import tag
from ..core.errors import CausalOrderError
from ..core.orderings import Ordering
from ..files.disk import PathLike, write_atomically
from ..files.walkthroughs import Walkthrough
from .document import document, script_tag, style_tag
from .explorer import MOST_VARIABLES, playable_explorer
from .live import Live, live_playable
from .slides import slide_show


def live_ordering(start: Ordering, textbook: bool = False, cliques: bool = True) -> Live:
    """An explorer in which every swap and operator works; with a menu of cliques, or without."""
    if len(start.order) > MOST_VARIABLES:
        raise CausalOrderError(
            f"A playable page holds every ordering, so it takes up to {MOST_VARIABLES} "
            f"variables, and this model has {len(start.order)}. Export slides instead."
        )
    walk = Walkthrough(start, textbook=textbook)
    parts = ["operators", "cliques"] if cliques else ["operators"]
    state = exploration(walk, parts=frozenset(parts))
    return live_playable(playable_explorer(state))


def playable_page(start: Ordering, title: str = "", textbook: bool = False) -> str:
    """That explorer as one file."""
    title = title or "An ordering to play with"
    main = tag("main", tag("h1", title, css="co-title"), live_ordering(start, textbook).panel())
    return document(title, style_tag(), main + script_tag("page"))


def slides(walk: Walkthrough) -> str:
    """One file with a slide for each step. If M is edited on the way, it is shown too."""
    edited = any(theta.model is not walk.start.model for theta in walk.orderings())
    state = exploration(walk, parts=EVERYTHING | {MODEL} if edited else EVERYTHING)
    path = [GoTo(number) for number in range(len(walk.steps) + 1)]
    title = walk.title or "A walkthrough"
    return slide_show(title, EXPLORER, replace(state, medium=Medium.SLIDE), path)


def exported(walk: Walkthrough, path: PathLike, playable: bool = False) -> str | bytes:
    """The content for a file of this name, by its ending."""
    ending = Path(path).suffix.lower()
    if ending not in (".json", ".html", ".pdf"):
        raise CausalOrderError(
            f"Cannot tell the format of {path}. End its name in .json, .html or .pdf."
        )
    if playable and ending != ".html":
        raise CausalOrderError(f"A playable page is HTML, so end the name {path} in .html.")
    if playable:
        return playable_page(walk.orderings()[walk.cursor], walk.title, walk.textbook)
    if ending == ".json":
        return walk.to_json()
    if ending == ".html":
        return slides(walk)
    from ..draw.handout import handout  # not above, since a page's Python has no matplotlib

    return handout(walk)


def write_walkthrough(walk: Walkthrough, path: PathLike, playable: bool = False) -> Path:
    return write_atomically(path, exported(walk, path, playable))
