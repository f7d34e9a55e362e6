"""What can be done at the workbench. Those that travel in markup name variables by number."""

from collections.abc import Iterable, Mapping

from ...core.notation import Name
from ..actions import Action, ChooseExample, GoTo, SetNotation, Undo
from ..strip import Drag, SwapAt


class Turn(Action):
    """Reverse i → j and swap its ends, both from the start. The default is the chosen arc."""

    i: Name | None = None
    j: Name | None = None


class TurnBack(Action):
    pass


class Then(Action):
    """Go on from where both sides stand: exchange i and j, and turn any arc between them."""

    i: Name
    j: Name


class ClickStartArc(Action):
    tail: int
    head: int


class ClickResultArc(Action):
    tail: int
    head: int


class Towards(Action):
    order: Iterable[Name]
    seed: int | None = None


class GoBackwards(Action):
    pass


class Vary(Action):
    """Go to the last target again, by another route."""


class TakeGoodRoute(Action):
    """Go to the last target again, by the route on which arc reversals add no needless arc."""


class MoreOrLess(Action):
    pass


class ChooseArc(Action):
    number: int


class StartAt(Action):
    order: str


class Ask(Action):
    model: str


class Edit(Action):
    """Set P(v = state | given) in the starting network."""

    v: Name
    probability: float | str
    given: Mapping[Name, str] | None = None
    state: str | None = None


class TypeEntry(Action):
    variable: int
    cell: int
    typed: str


class SlideChance(Action):
    stop: int


class OpenTab(Action):
    number: int


class ShowStage(Action):
    number: int


Move = Turn | TurnBack | Then | ClickStartArc | ClickResultArc | SwapAt | Drag
Route = Towards | GoBackwards | Vary | TakeGoodRoute
NewStart = ChooseExample | ChooseArc | StartAt | Ask | Edit | TypeEntry | SlideChance
Look = OpenTab | ShowStage | GoTo | SetNotation | MoreOrLess
BenchAction = Move | Route | NewStart | Look | Undo
