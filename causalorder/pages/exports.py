"""A walkthrough as a file: itself, slides, a playable page or a handout."""

from dataclasses import replace
from pathlib import Path

from ..activities.actions import Action, GoTo
from ..activities.explorer.activity import EXPLORER
from ..activities.explorer.parts import EVERYTHING, MODEL
from ..activities.explorer.saving import PLAYABLE, Save
from ..activities.explorer.state import Exploration, exploration
from ..activities.markup import authors_text, tag
from ..activities.requests import Download
from ..core.errors import CausalOrderError
from ..core.orderings import Ordering
from ..draw.font_warnings import missing_fonts
from ..draw.svg import painting_for_a_page
from ..files.disk import PathLike, write_atomically
from ..files.export import to_dot
from ..files.walkthroughs import Walkthrough
from .document import document, script_tag, style_tag
from .live import Live, packed
from .playable import Playable, playable_html
from .slides import slide_show


def playable_page(start: Ordering, title: str = "", textbook: bool = False) -> str:
    """One file with an explorer in which every swap, drag and operator works."""
    title = title or "An ordering to play with"
    with painting_for_a_page():
        playable = Playable(start, textbook)
        view = playable.first_view
        live = Live("playable", str(playable_html(view)), packed(playable.tables()), view.css)
    main = tag("main", tag("h1", authors_text(title), css="co-title"), live.panel())
    return document(title, style_tag(), main + script_tag("playable"))


def slides(walk: Walkthrough) -> str:
    """One file with a slide for each step. If M is edited on the way, it is shown too."""
    edited = any(theta.model is not walk.start.model for theta in walk.orderings())
    state = exploration(walk, parts=EVERYTHING | {MODEL} if edited else EVERYTHING)
    path = [GoTo(number) for number in range(len(walk.steps) + 1)]
    title = walk.title or "A walkthrough"
    return slide_show(title, EXPLORER, replace(state, is_slide=True), path)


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


def download_for(state: Exploration, action: Action) -> Download | None:
    """The explorer's one request. It is made here, since slides and pages show the explorer."""
    if not isinstance(action, Save):
        return None
    box = state.save_box
    name = box.file_name(action.ending)
    with missing_fonts() as flaws:
        if action.ending == ".dot":
            content: str | bytes = to_dot(state.ordering)
        else:
            content = exported(state.walkthrough, name, playable=action.ending == PLAYABLE)
    return Download(name, content, box.keep_copy, box.may_replace(name), " ".join(flaws))


SAVING_EXPLORER = replace(EXPLORER, request=download_for)
