"""In a kernel that runs a notebook for the site, activities and pictures are displayed as pages."""

from dataclasses import asdict, replace
from typing import Any

from ...activities.explorer.state import Exploration
from ...activities.questions.exercise import Exercise
from ...activities.questions.prediction import Prediction
from ...activities.questions.sources import Numbered
from ...activities.workbench.state import Bench
from ...core.dags import DagModel
from ...core.orderings import Ordering
from ...core.steps import Step, Trace
from ...data.confidence import Confidence
from ...draw.display import Drawable, captioned, sketch_of
from ...draw.sketch import Sketch
from ...draw.svg import IS_FOR_A_PAGE, painting_for_a_page
from ...pages.code_exercises import live_code_exercise
from ...pages.flowing import flowing
from ...pages.live import Live, live_activity
from ...pages.pickling import holds_data
from ...pages.questions import live_exercise, live_prediction
from ...pages.table import Walks
from ...widgets.frozen import Bundle, Freezer
from ...widgets.host import Panel
from ..exercises.overview import Overview
from ..figures import PaperFigure
from .linked_activities import live_explorer, live_workbench
from .media_types import ACTIVITY, OVERVIEW, PICTURE


def live(panel: Panel[Any], walks: Walks) -> Live:
    with painting_for_a_page():
        match panel.state:
            case Prediction():
                return live_prediction(panel.state)
            case Exercise(Numbered() as source) if source.question.form == "code":
                return live_code_exercise(source)
            case Exercise(source):
                return live_exercise(source)
            case Exploration():
                return live_explorer(panel.state, walks)
            case Bench():
                return live_workbench(panel.state, walks)
        return live_activity(panel.activity, panel.state, walks)


class Publisher:
    """Takes over an IPython shell's display of our values. `expect` comes before each cell."""

    def __init__(self, shell: Any) -> None:
        self._walks: Walks = {}
        self._is_shown = True
        self._publish = shell.display_pub.publish
        display_as = shell.display_formatter.ipython_display_formatter.for_type
        # Or each widget would first be painted by matplotlib, for a notebook that nobody sees.
        shell.events.register("pre_run_cell", lambda _: IS_FOR_A_PAGE.set(True))
        display_as(Panel, self._activity)
        display_as(PaperFigure, self._figure)
        display_as(Sketch, self._sketch)
        for kind in (DagModel, Ordering, Step, Trace, Confidence):
            display_as(kind, self._value)

    def expect(self, walks: Walks, is_shown: bool) -> None:
        self._walks = walks
        self._is_shown = is_shown

    def freeze(self, model_id: str) -> None:
        """Display what stands for one of the author's own ipywidgets."""
        self._publish(Freezer(self._bundle_of).frozen(model_id))

    def _activity(self, panel: Panel[Any]) -> None:
        if self._is_shown:
            self._publish(self._bundle_of(panel))

    def _bundle_of(self, panel: Panel[Any]) -> Bundle:
        if isinstance(panel.state, Overview):
            return {OVERVIEW: {}}
        shown = replace(live(panel, self._walks), holds_data=holds_data(panel.state))
        return {ACTIVITY: asdict(shown)}

    def _figure(self, figure: PaperFigure) -> None:
        self._sketch(captioned(figure.picture, figure.caption), figure.number)

    def _value(self, value: Drawable | Confidence) -> None:
        self._sketch(sketch_of(value))

    def _sketch(self, sketch: Sketch, figure: int = 0) -> None:
        with painting_for_a_page():
            self._publish({PICTURE: {"html": str(flowing(sketch)), "figure": figure}})
