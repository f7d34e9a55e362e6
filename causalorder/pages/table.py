"""The table of screens: a cache of what a page's Python would answer.

It is a tree. Each screen is reached by one exact list of presses, so no two states are merged, and
the table needs to know nothing of the activity. It holds the lesson's walks and each first move.
"""

from collections import deque
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from math import inf
from typing import Any, Generic

from ..activities.activity import AT_ONCE, State
from ..core.errors import CausalOrderError
from .controls import page_html
from .host import PageHost
from .offers import offers, press_named
from .pickling import pickled
from .pieces import Pieces, pointable_in
from .presses import Press, written

Walks = Mapping[str, Sequence[str]]  # the names of the controls, under the name of each walk
TICK: Press = ["Tick"]
SHORT_JOB = 100  # ticks; a first move is carried no further
MOST_WITHOUT_PYTHON = 200  # further screens, for an activity that a page's Python cannot run


@dataclass
class Screen(Generic[State]):
    number: int
    host: PageHost[State]
    stored: dict[str, Any]  # what goes into the table
    moves: dict[str, "Screen[State]"] = field(default_factory=dict)  # by the written press


class Table(Generic[State]):
    """`pickle` is the first host for the page's Python, or empty if that cannot run it."""

    def __init__(self, host: PageHost[State], pickle: str, walks: Walks) -> None:
        self._pieces = Pieces()
        self._screens: list[Screen[State]] = []
        self.first = self._add(host, {"host": pickle} if pickle else {})
        for title, names in walks.items():
            self._walk(title, names)
        for screen in self._screens:
            self._explain(screen)
        self._add_nearest(0 if pickle else MOST_WITHOUT_PYTHON)

    def as_data(self) -> dict[str, object]:
        """All that player.js needs."""
        screens = [
            screen.stored | {"moves": {key: to.number for key, to in screen.moves.items()}}
            for screen in self._screens
        ]
        reads_progress = self.first.host.reads_progress
        return {"pieces": self._pieces.texts, "screens": screens, "readsProgress": reads_progress}

    def _walk(self, title: str, names: Sequence[str]) -> None:
        """Each press, and then all that goes on by itself."""
        screen = self.first
        for name in names:
            try:
                screen = self._move(screen, press_named(name, screen.host.view), most_ticks=inf)
            except CausalOrderError as error:
                raise CausalOrderError(f"The walk {title!r} cannot go on. {error}") from None
            while screen.host.delay is not None:
                screen = self._move(screen, TICK, most_ticks=inf)

    def _add_nearest(self, further: int) -> None:
        """Each first move, and then so many further screens, the nearest first."""
        most = len(self._screens) + further
        waiting = deque([self.first])
        while waiting:
            screen = waiting.popleft()
            for offer in offers(screen.host.view):
                if screen is not self.first and len(self._screens) >= most:
                    return
                waiting.append(self._move(screen, offer.press, SHORT_JOB))

    def _move(self, screen: Screen[State], press: Press, most_ticks: float) -> Screen[State]:
        if written(press) not in screen.moves:
            host, outcome = screen.host.after(press)
            reached = self._add(host, {"entry": outcome.entry, "tries": outcome.tries_as_lists()})
            if outcome.downloads:  # a file is no screen, so only Python can answer
                return reached
            screen.moves[written(press)] = reached
        return self._worked(screen.moves[written(press)], most_ticks)

    def _worked(self, screen: Screen[State], most_ticks: float) -> Screen[State]:
        """The end of the screen's long job, if it has one that ends soon enough."""
        if screen.host.delay == AT_ONCE and written(TICK) not in screen.moves:
            host, ticks = screen.host.after_work(most_ticks)
            if host.delay == AT_ONCE:
                return screen
            stored: dict[str, Any] = {"entry": ["work", ticks]}
            if ticks > SHORT_JOB and "host" in self.first.stored and (pickle := pickled(host)):
                stored["host"] = pickle  # so that Python need not do the job again to catch up
            screen.moves[written(TICK)] = self._add(host, stored)
        return screen.moves[written(TICK)] if screen.host.delay == AT_ONCE else screen

    def _add(self, host: PageHost[State], stored: dict[str, Any]) -> Screen[State]:
        pieces = self._pieces.of_html(page_html(host.view))
        stored |= {"pieces": pieces, "css": host.view.css, "delay": host.delay}
        self._screens.append(Screen(len(self._screens), host, stored))
        return self._screens[-1]

    def _explain(self, screen: Screen[State]) -> None:
        host = screen.host
        keys = sorted(pointable_in(page_html(host.view)))
        reasons = host.activity.explain(host.state, keys) or {}
        screen.stored["reasons"] = self._pieces.of_reasons(reasons)
