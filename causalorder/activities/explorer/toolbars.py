"""The explorer's buttons and menus, in their groups."""

from dataclasses import replace

from markupsafe import Markup, escape

from ...core.messages import Notation
from ...core.notation import show_order, show_set
from ...core.operators import arrangement_count
from ..actions import ChooseExample, GoTo, Hint, Redo, Reset, Undo, spelled, spelled_in_part
from ..controls import Button, Control, Entry, Menu, Slider, TextBox, Toggle, notation_toggle
from ..markup import tag
from ..strip import order_example
from ..views import Box, column, row
from .history import History
from .modes import Previewing
from .moves import PressOperator, Reorder, Shuffle
from .parts import EVERYTHING, PLAIN
from .picker import MOST_CHOICES, Picker
from .saving import FORMS, KeepCopy, NameFile, Save, report
from .searches import METHODS
from .settings import (
    Ask,
    BeginNote,
    ChooseArrangement,
    ChooseClique,
    ChooseMethod,
    ChooseSpeed,
    MoreOrLess,
    OpenOrClose,
    SetGuessing,
    SetLargeType,
    ShowEssential,
    ShowModel,
    WriteNote,
)
from .state import Drawer, Exploration
from .stepping import SPEEDS, PlayOrPause, TakeStep

OPERATOR_TIPS = {
    "reversal": "Turn the arcs above the clique's first node",
    "reunion": "Bring each free set together",
    "unclique": "Rearrange within the free sets",
}
PLAIN_TIPS = {
    "reversal": "Turn the arcs that lead to the clique",
    "reunion": "Bring the clique's variables together, as far as that is safe",
    "unclique": "Of their safe orders, take one with the fewest arcs",
}


def operators(state: Exploration, shown: bool) -> Box:
    has_menus = "cliques" in state.parts
    offered = [name for name in OPERATOR_TIPS if state.parts & {"operators", name}]
    tips = PLAIN_TIPS if PLAIN in state.parts else OPERATOR_TIPS
    buttons = [
        Button(
            name.capitalize(), PressOperator(name), tip=tip, css="co-main", shown=name in offered
        )
        for name, tip in tips.items()
    ]
    return row(
        clique_menu(state.picker, has_menus),
        *buttons,
        arrangement_menu(state, has_menus),
        shown=shown and bool(has_menus or offered),
    )


def clique_menu(picker: Picker, shown: bool) -> Menu:
    if picker.clique:
        options = [show_set(clique) for clique in picker.choices]
        chosen = picker.choices.index(picker.clique)
    else:
        options = ["too many" if picker.too_many else "none"]
        chosen = 0
    return Menu("Clique", options, chosen, ChooseClique, css="co-narrow", shown=shown)


def arrangement_menu(state: Exploration, shown: bool) -> Menu:
    picker = state.picker
    chosen = 0
    if not picker.clique:
        options = ["(no clique)"]
    elif not picker.arrangements:
        options = ["(reunion first)"]
    else:
        total = arrangement_count(picker.theta, picker.clique)
        best = f"the best of {total:,}"
        if total > MOST_CHOICES:
            best += f" ({MOST_CHOICES} listed)"
        options = [best, *map(show_order, picker.arrangements)]
        if isinstance(state.mode, Previewing):
            chosen = 1 + picker.arrangements.index(state.mode.arrangement)
    return Menu("to", options, chosen, ChooseArrangement, css="co-narrow", shown=shown)


def search(state: Exploration) -> Box:
    methods = state.methods
    titles = [METHODS[method] for method in methods]
    play = "Pause" if state.is_playing else "Play"
    return row(
        Menu("Search", titles, methods.index(state.method), ChooseMethod, css="co-narrow"),
        Button("Step", TakeStep(), tip="The next line of the search", css="co-main"),
        Button("Fine step", TakeStep(fine=True), tip="The next swap that matters"),
        Button(play, PlayOrPause(), tip="Keep stepping", css="co-steady"),
        Button("Hint", Hint(), tip="What to try next"),
        shown="search" in state.parts,
    )


def undoing(state: Exploration, shown: bool) -> Box:
    history = state.history
    has_moved = history.cursor != history.model_start
    return row(
        Button("Undo", Undo(), history.entries.can_undo),
        Button("Redo", Redo(), history.entries.can_redo, shown="history" in state.parts),
        Button("Reset", Reset(), has_moved, tip="Back to the start; Redo still works"),
        shown=shown,
    )


def history_slider(state: Exploration) -> Box:
    cursor = state.history.cursor
    last = state.history.entries.last_step
    slider = Slider("History", cursor, last, f"{cursor} of {last}", GoTo)
    return row(slider, css="co-grow", shown="history" in state.parts)


def typing(state: Exploration) -> Box:
    orderings = "orderings" in state.parts
    textbook = state.switches.notation is Notation.TEXTBOOK
    order = order_example(state.ordering)
    example = "x _||_ y | z" if textbook else "I(x, {z}, y)"
    return row(
        Entry("Set θ", Reorder, order, tip="Type it, and press Enter", shown=orderings),
        Button("Shuffle", Shuffle(), shown=orderings),
        Entry("Ask", Ask, example, shown="ask" in state.parts),
    )


def example_menu(state: Exploration) -> Menu:
    titles = state.shelf.titles()
    chosen = titles.index(state.shelf.title)
    return Menu("Example", titles, chosen, ChooseExample, shown="files" in state.parts)


def openers(state: Exploration) -> Box:
    files = "files" in state.parts
    loads = "Your own network, table or walkthrough"
    return row(
        Button("Load…", OpenOrClose(Drawer.LOAD), tip=loads, shown=files),
        Button("Save…", OpenOrClose(Drawer.SAVE), tip="Notes, walkthroughs, exports", shown=files),
        view_button(state),
        more_or_less(state),
    )


def more_or_less(state: Exploration) -> Button:
    label = "Less" if state.more else "More"
    has_more = not state.wanted_parts >= EVERYTHING
    return Button(label, MoreOrLess(), tip="The other controls", css="co-steady", shown=has_more)


def view_button(state: Exploration) -> Button:
    label = "View ▴" if state.drawer is Drawer.VIEW else "View ▾"
    tip = "Notation, M, large type, guessing and the speed of Play"
    is_offered = "view" in state.parts
    return Button(label, OpenOrClose(Drawer.VIEW), tip=tip, css="co-view-button", shown=is_offered)


def view_menu(state: Exploration) -> Box:
    """It opens as a row of its own, so that it covers nothing."""
    if "view" not in state.parts:
        return row(shown=False)
    return row(*switches(state), css="co-view-menu", shown=state.drawer is Drawer.VIEW)


def loose_switches(state: Exploration) -> Box:
    """Where there is no View menu, the few switches that matter stand beside θ."""
    if "view" in state.parts:
        return row(shown=False)
    return row(*switches(state))


def switches(state: Exploration) -> tuple[Control, ...]:
    now = state.switches
    first = state.first_switches
    all_shown = "view" in state.parts
    speeds = list(SPEEDS)
    return (
        replace(notation_toggle(now.notation), shown=PLAIN not in state.parts),
        Toggle("Show M", now.model, ShowModel, shown=all_shown or first.model),
        Toggle("Essential graph", now.essential, ShowEssential, shown=all_shown or first.essential),
        Toggle("Large type", now.large, SetLargeType, shown=all_shown or first.large),
        Toggle("Guess first", now.guessing, SetGuessing, shown=all_shown or first.guessing),
        Menu(
            "Speed",
            speeds,
            speeds.index(now.speed),
            ChooseSpeed,
            css="co-narrow",
            shown="search" in state.parts,
        ),
    )


def note_box(history: History, is_playing: bool) -> Markup:
    """It is markup, and no TextBox, so that what it sends names its step."""
    step = history.cursor
    box = tag(
        "textarea",
        "\n" + escape(history.note),  # HTML drops a first line break
        rows=2,
        data_act=spelled_in_part(WriteNote, step),
        data_begin=spelled(BeginNote(step)) if is_playing else None,
        data_key=f"{step} {history.note}",  # so that another note gets a new box
    )
    return tag("label", tag("span", "Note on this step"), box, css="co-note-box")


def save_drawer(state: Exploration) -> Box:
    box = state.save_box
    buttons = [Button(label, Save(ending)) for ending, label in FORMS.items()]
    keep = "Keep a copy beside the notebook"
    return column(
        note_box(state.history, state.is_playing),
        row(
            TextBox("File name", box.name, NameFile),
            *buttons,
            Toggle(keep, box.keep_copy, KeepCopy, shown=box.can_keep_copy),
        ),
        report(box.last),
        css="co-drawer",
        shown=state.drawer is Drawer.SAVE,
    )
