"""Exercises, drills and predictions on a page.

Ticks and options must work with no Python, so their screens and verdicts are tables. For the rest,
the page's Python runs the functions here: it judges typed text, and makes a drill's next question.
"""

from dataclasses import replace
from itertools import islice
from typing import Any

from markupsafe import Markup

from ..activities.controls import Button, Control, Slider, TextBox
from ..activities.hosting import described
from ..activities.markup import AS_TYPED, tag
from ..activities.questions import exercise, prediction
from ..activities.questions.exercise import MISSES_BEFORE_HINT, Exercise, Judged, Phase
from ..activities.questions.prediction import Guess, Prediction
from ..activities.questions.question import RIGHT, Orders, Question, Verdict
from ..activities.questions.sources import Drill, Numbered
from ..activities.questions.typed_guesses import Key
from ..activities.views import Fold, View
from ..core.errors import CausalOrderError
from ..core.notation import show_order
from ..draw.direction import isolated
from ..files.progress import Attempt
from .controls import button_html
from .flowing import with_flowing_pictures
from .html import html_of
from .live import Live, packed
from .pickling import pickled

DRILL_QUESTIONS = 4  # that work before Python does
MOST_KNOWN_ORDERS = 200
ANY_GUESS = "\ue000"  # the script puts a typed guess in its place
Json = dict[str, Any]


def question_control(control: Control | Slider) -> Markup:
    if isinstance(control, Button):
        return button_html(control)
    assert isinstance(control, TextBox)
    box = tag(
        "input",
        type="text",
        data_typed="",
        placeholder=control.example or None,
        autocomplete="off",
        enterkeyhint="go",
        **AS_TYPED,
    )
    return tag("label", control.label, box, css="co-typed co-grow")


def html(view: View) -> str:
    return str(html_of(map(with_flowing_pictures, view.parts), question_control))


# Predictions


def live_prediction(state: Prediction) -> Live:
    state = replace(state, guess=None, typed="", note="")

    def after(label: str) -> str:
        return html(prediction.view(replace(state, guess=Guess(label))))

    hidden = html(prediction.view(state))
    tables = {
        "key": state.key,
        "words": state.question,
        "options": list(state.options),
        "answer": state.answer,
        "hidden": hidden,
        "shown": [[label, after(label)] for label in state.options or [state.answer]],
        "other": after(ANY_GUESS),
        "pickle": "" if state.options else pickled(state.answer_key),
    }
    answer = Fold("The answer", (prediction.answer_and_why(state),))
    with_no_script = tag("noscript", html_of([answer]))
    return Live("prediction", hidden + str(with_no_script), packed(tables), "co-prediction")


def judge_guess(key: Key, text: str) -> Json:
    try:
        key.require_readable(text)
    except CausalOrderError as slip:
        return {"slip": isolated(described(slip))}
    return {"right": key.is_met_by(text)}


# Exercises and drills


def live_exercise(source: Numbered | Drill) -> Live:
    tables: Json = {"missesBeforeHint": MISSES_BEFORE_HINT}
    if isinstance(source, Drill):
        source = replace(source, number=0)
        questions = [question_tables(source, number) for number in range(DRILL_QUESTIONS)]
        tables |= {"drill": source.name, "pickle": pickled(source)}
        anchor = ""
    else:
        questions = [question_tables(source, 0)]
        is_typed = source.question.form == "text"
        tables |= {"mayChange": source.may_change, "pickle": pickled(source) if is_typed else ""}
        anchor = f"exercise-{source.number}"
    return Live(
        "exercise",
        questions[0]["unticked"],
        packed(tables | {"questions": questions}),
        anchor=anchor,
    )


def at_question(source: Numbered | Drill, number: int) -> Exercise:
    return Exercise(
        replace(source, number=number) if isinstance(source, Drill) else source, Phase.AS_LEFT
    )


def question_tables(source: Numbered | Drill, number: int) -> Json:
    """What exercise.js needs of one question. A verdict goes by its place in `verdicts`."""
    state = at_question(source, number)
    question = state.question
    places: dict[Verdict, int] = {RIGHT: 0}

    def place_of(verdict: Verdict) -> int:
        return places.setdefault(verdict, len(places))

    right = right_options(question)
    by_option = [place_of(question.judge({option})) for option in question.options]
    counts = range(len(right) + 1) if question.options else ()
    by_count = [place_of(question.judge(right[:count])) for count in counts]
    return {
        "section": state.source.section,
        "key": state.source.key,
        "form": question.form,
        "options": question.options,
        "unticked": html(exercise.view(state)),
        "ticked": html(exercise.view(replace(state, ticked=frozenset(question.options)))),
        "waiting": status_lines(state),
        "solved": status_line(replace(state, solved=True)),
        "verdicts": [verdict_lines(state, verdict) for verdict in places],
        "isRight": [option in right for option in question.options],
        "byWrongTick": by_option,
        "byCountOfTicks": by_count,
        "rightTexts": right_texts(question),
    }


def judge_text(source: Numbered | Drill, number: int, text: str) -> Json:
    state = replace(at_question(source, number), typed=text)
    try:
        judged = exercise.act(state, exercise.Check()).phase
    except CausalOrderError as slip:
        return {"slip": isolated(described(slip))}
    assert isinstance(judged, Judged)
    return verdict_lines(state, judged.verdict)


def attempt_fits(source: Numbered, solved: bool, misses: int, answer: list[str]) -> bool:
    return exercise.fits(Attempt(solved, misses, tuple(answer)), source.question)


def right_options(question: Question) -> list[str]:
    """A verdict names the first wrong tick, or else counts the right ones. So few are needed."""
    return [option for option in question.options if option in question.answer]  # type: ignore[operator]


def right_texts(question: Question) -> list[str]:
    """Typed answers that the page accepts at once."""
    if question.form != "text":
        return []
    texts = [str(question.answer)]
    if isinstance(question.expects, Orders):
        for order in islice(question.expects.right(), MOST_KNOWN_ORDERS):
            texts += [show_order(order), ", ".join(map(str, order))]
    return [text for text in dict.fromkeys(texts) if is_right(question, text)]


def is_right(question: Question, text: str) -> bool:
    try:
        return question.judge(text).right
    except CausalOrderError:  # as when a name holds a comma
        return False


def verdict_lines(state: Exercise, verdict: Verdict) -> Json:
    return {"right": verdict.right} | status_lines(replace(state, phase=Judged(verdict, ())))


def status_lines(state: Exercise) -> Json:
    hinted = replace(state, misses=MISSES_BEFORE_HINT)
    return {"plain": status_line(state), "hinted": status_line(hinted)}


def status_line(state: Exercise) -> str:
    return str(html_of([exercise.status(state)]))
