"""Where the workbench stands."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property, partial

from ...core.listing import Lister
from ...core.messages import Notation
from ...core.notation import Arc
from ...core.orderings import Ordering
from ...draw.layout import Layout
from ...probability.series import Series
from ...probability.suggestions import first_arc
from ..timeline import Timeline
from .parts import EVERYTHING

Examples = Mapping[str, Callable[[], Ordering]]
OWN_TITLE = "This model"


class Tab(Enum):
    TABLES = "Tables"
    WORKING = "The working"
    SERIES = "The series"
    STATEMENTS = "Statements"


class WorkingStage(Enum):
    MULTIPLY = "Multiply"
    SUM_OUT = "Sum out"
    DIVIDE = "Divide"


@dataclass(frozen=True)
class Subject:
    """What was put on the bench. It outlasts edits of the numbers, so that no node moves."""

    title: str
    theta: Ordering

    @cached_property
    def layout(self) -> Layout:
        layout = Layout(self.theta.model, self.theta.represented)
        return layout.tightened() if layout.is_broad else layout

    @cached_property
    def lister(self) -> Lister:
        return Lister(self.theta.model)


@dataclass(frozen=True)
class Moment:
    """All that Undo brings back."""

    subject: Subject
    series: Series
    chosen_arc: Arc | None  # the one that Do both turns
    tab: Tab = Tab.TABLES
    stage: WorkingStage = WorkingStage.MULTIPLY
    by_slider: bool = False  # its numbers come from the chance slider

    @classmethod
    def opening(cls, title: str, series: Series, tab: Tab = Tab.TABLES) -> "Moment":
        return cls(Subject(title, series.theta), series, first_arc(series.theta), tab)

    @property
    def shown_arc(self) -> Arc | None:
        """The two variables whose tables are shown: those of the last turn, or of the next."""
        last = self.series.now.last
        return last.route[0] if last else self.chosen_arc


@dataclass(frozen=True)
class Bench:
    history: Timeline[Moment]
    examples: Examples
    notation: Notation = Notation.PAPER
    large: bool = False
    next_seed: int = 0  # of a random route; Undo leaves it, so that no seed comes twice
    captions: Mapping[str, str] = field(default_factory=dict)  # by title: what the names stand for
    wanted_parts: frozenset[str] = EVERYTHING
    more: bool = False  # all parts show

    @classmethod
    def of(
        cls,
        theta: Ordering,
        examples: Examples | None = None,
        title: str = OWN_TITLE,
        model: str | None = None,
    ) -> "Bench":
        """A bench with θ on it. `model` is what the swaps ask: the "dag" or the "numbers"."""
        first = Moment.opening(title, Series.of(theta, model))
        return cls(
            Timeline.of(first), {title: partial(theta.rearranged, theta.order), **(examples or {})}
        )

    @property
    def parts(self) -> frozenset[str]:
        return EVERYTHING if self.more else self.wanted_parts

    @property
    def now(self) -> Moment:
        return self.history.now

    @property
    def series(self) -> Series:
        return self.now.series
