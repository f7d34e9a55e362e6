"""All that the explorer remembers, and the changes that many of its actions share."""

from dataclasses import dataclass, field, replace
from enum import Enum, auto

from ...core.dags import DagModel
from ...core.errors import CausalOrderError
from ...core.messages import Notation
from ...core.notation import in_words
from ...core.orderings import Ordering
from ...core.steps import Step
from ...data.kinds import is_sampled
from ...files.walkthroughs import Walkthrough
from .artist import Artist
from .history import Entry, History
from .loading import LoadBox
from .modes import Mode, Playing, Resting, Searching, Veiled
from .parts import EVERYTHING, MODEL
from .picker import Picker
from .saving import SaveBox
from .searches import OwnSearch, Search, methods_for
from .sheet import Editor, frame_for
from .shelf import UNNAMED, Examples, Shelf


class Drawer(Enum):
    LOAD = auto()
    SAVE = auto()
    VIEW = auto()


@dataclass(frozen=True)
class Switches:
    notation: Notation = Notation.PAPER
    model: bool = False  # M is shown beside D_θ
    essential: bool = False
    large: bool = False
    guessing: bool = False
    speed: str = "as you read"


@dataclass(frozen=True)
class Exploration:
    history: History
    shelf: Shelf
    artist: Artist
    picker: Picker  # its θ is the one on the screen
    switches: Switches
    first_switches: Switches  # one that was on at the start stays within reach
    wanted_parts: frozenset[str]
    method: str
    own_search: OwnSearch | None
    mode: Mode = field(default_factory=Resting)
    more: bool = False  # all parts are shown
    editor: Editor | None = None
    drawer: Drawer | None = None
    load_box: LoadBox = field(default_factory=LoadBox)
    save_box: SaveBox = field(default_factory=SaveBox)
    seed: int = 0  # of the next shuffle
    is_slide: bool = False  # then nothing can be pressed or pointed at

    @property
    def ordering(self) -> Ordering:
        return self.history.ordering

    @property
    def parts(self) -> frozenset[str]:
        return EVERYTHING if self.more else self.wanted_parts

    @property
    def methods(self) -> list[str]:
        return methods_for(self.ordering.model, self.own_search)

    @property
    def is_playing(self) -> bool:
        """Is Play on? It may be waiting for Reveal, or for the search."""
        if isinstance(self.mode, Veiled | Searching):
            return self.mode.then_play
        return isinstance(self.mode, Playing)

    @property
    def walkthrough(self) -> Walkthrough:
        textbook = self.switches.notation is Notation.TEXTBOOK
        return replace(self.history.walkthrough(), textbook=textbook)


def exploration(
    walk: Walkthrough,
    examples: Examples | None = None,
    *,
    method: str | OwnSearch = "paper",
    parts: frozenset[str] = EVERYTHING,
    large: bool = False,
    guessing: bool = False,
) -> Exploration:
    """The state in which an explorer opens."""
    history = History.of(walk)
    model = history.ordering.model
    switches = Switches(
        Notation.chosen(walk.textbook), MODEL in parts, is_sampled(model), large, guessing
    )
    state = Exploration(
        history,
        Shelf(examples or {}, walk.title or UNNAMED),
        Artist(history.guide()),
        first_picker(history),
        switches,
        first_switches=switches,
        wanted_parts=parts - {MODEL},
        method="own" if callable(method) else method,
        own_search=method if callable(method) else None,
    )
    if state.method not in state.methods:
        offered = in_words(state.methods)
        raise CausalOrderError(f"There is no method {method!r} here, only {offered}.")
    return state


def first_picker(history: History) -> Picker:
    return Picker.of(history.ordering, history.step.focus if history.step else frozenset())


def arrived(state: Exploration, history: History, mode: Mode | None = None) -> Exploration:
    """At another point of the history. The clique, the search and the editor follow."""
    theta = history.ordering
    step = history.step
    artist = state.artist if state.artist.model is theta.model else Artist(history.guide())
    on_screen = step.before if step and isinstance(mode, Veiled) else theta
    worked_on_a_clique = step is not None and len(step.focus) >= 3
    wanted = step.focus if step and worked_on_a_clique else state.picker.clique
    can_go_on = state.method in methods_for(theta.model, state.own_search)
    return replace(
        state,
        history=history,
        artist=artist,
        picker=Picker.of(on_screen, wanted),
        method=state.method if can_go_on else "paper",
        editor=editor_for(artist, state.editor),
        mode=mode or Resting(),
    )


def editor_for(artist: Artist, old: Editor | None) -> Editor | None:
    if not old or not isinstance(artist.model, DagModel):
        return None
    selected = old.selected if old.selected in artist.model.variables else None
    return Editor(frame_for(artist.layout, old.frame), selected)


def advanced(state: Exploration, history: History, then_play: bool = False) -> Exploration:
    """One step on. If the class is guessing, its outcome is held back."""
    if state.switches.guessing and history.step and history.step.moved:
        return arrived(state, history, Veiled(then_play))
    return arrived(state, history, Playing() if then_play else Resting())


def revealed(state: Exploration) -> Exploration:
    return arrived(state, state.history, Playing() if state.is_playing else Resting())


def recorded(state: Exploration, entry: Entry, search: Search | None = None) -> Exploration:
    """With a new entry in the history. Work that it replaces is kept in the Example menu."""
    shelf = state.shelf
    if state.history.would_lose_work(entry):
        title = shelf.unused(f"{shelf.title}, earlier")
        shelf = shelf.keeping(state.walkthrough, title)
        entry = replace(entry, displaced=title)
    return replace(state, history=state.history.then(entry, search), shelf=shelf)


def taken(state: Exploration, step: Step) -> Exploration:
    """After a move of the user's own."""
    state = recorded(state, Entry(step.after, step))
    return advanced(state, state.history)


def opened(state: Exploration, walk: Walkthrough, title: str) -> Exploration:
    """With other work open under this title. The present work stays in the Example menu."""
    history = History.of(walk)
    sampled = is_sampled(history.ordering.model)
    state = replace(
        state,
        shelf=state.shelf.opening(title, state.walkthrough),
        artist=Artist(history.guide()),
        picker=first_picker(history),
        switches=replace(state.switches, essential=sampled),
        method="score" if sampled else state.method,
        editor=None,
        load_box=state.load_box.without_refusal(),
        save_box=replace(state.save_box, last=None),
    )
    return arrived(state, history)
