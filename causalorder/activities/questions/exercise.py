"""An exercise, which says why a wrong answer is wrong. A drill is one with a next question."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from markupsafe import Markup, escape

from ...core.errors import CausalOrderError
from ...core.notation import show_order
from ...core.orderings import Ordering
from ...files.progress import Attempt
from ..actions import Action, nth
from ..activity import Activity
from ..controls import Button, TextBox
from ..markup import bullets, button, classes, click, joined, paragraph, tag
from ..requests import ProgressRead, ReadProgress, Record, RecordTry, Request
from ..views import Box, Fold, Part, Stage, Status, View, column, row
from .asking import asked, asked_in_a_still, is_broad
from .examples import advice_for, placeholder_for
from .question import Question, Verdict
from .sources import Drill, Numbered
from .typed_options import options_in

MISSES_BEFORE_HINT = 2
INSTRUCTIONS = {
    "many": "Tick all that apply, or none, then press Check.",
    "one": "Choose one, then press Check.",
    "text": "Type your answer, then press Check.",
    "code": "Write your function in the next cell, and run it.",
}


class Phase(Enum):
    """Where an exercise stands while it shows no verdict."""

    OPENING = auto()  # the progress has not been read yet
    TURNING = auto()  # a drill has gone to its next question, whose attempt is yet to be read
    AS_LEFT = auto()
    TICKING = auto()


@dataclass(frozen=True)
class Judged:
    """The phase after a try."""

    verdict: Verdict
    answer: tuple[str, ...]  # as it is saved


@dataclass(frozen=True)
class Exercise:
    source: Numbered | Drill
    phase: Phase | Judged = Phase.OPENING
    ticked: frozenset[str] = frozenset()
    typed: str = ""
    solved: bool = False
    misses: int = 0
    note: str = ""  # about trouble with the progress file

    @property
    def question(self) -> Question:
        return self.source.question


class Choose(Action):
    """An option was clicked, among the words or in the picture."""

    option: int


class Type(Action):
    text: str


class Check(Action):
    """Judge what is ticked or typed."""


class Answer(Action):
    """Judge an answer that is given in code."""

    value: object


class Follow(Action):
    """Another copy of this exercise has judged an answer."""

    copy: Exercise


class NextQuestion(Action):
    pass


ExerciseAction = Choose | Type | Check | Answer | Follow | NextQuestion | ProgressRead


def act(state: Exercise, action: ExerciseAction) -> Exercise:
    match action:
        case Choose(option):
            return chosen(state, nth(state.question.options, option))
        case Type(text):
            return replace(state, typed=text)
        case Check():
            return judged(state, answer_on_screen(state))
        case Answer(value):
            return judged(state, value)
        case Follow(copy):
            return replace(
                state, phase=copy.phase, solved=copy.solved, misses=copy.misses, note=copy.note
            )
        case NextQuestion():
            if not isinstance(state.source, Drill):
                raise CausalOrderError("Only a drill has a next question.")
            return Exercise(state.source.next(), Phase.TURNING, note=state.note)
        case ProgressRead(record):
            return informed(state, record)


def request(state: Exercise, action: ExerciseAction) -> Request | None:
    match action, state.phase:
        case Check() | Answer(), Judged(verdict, answer):
            return RecordTry(state.source.section, state.source.key, verdict.right, answer)
        case NextQuestion(), _:
            return ReadProgress()
    return None


def chosen(state: Exercise, option: str) -> Exercise:
    if state.question.form == "one":
        ticked = frozenset([option])
    elif option in state.ticked:
        ticked = state.ticked - {option}
    else:
        ticked = state.ticked | {option}
    return replace(state, ticked=ticked, phase=Phase.TICKING)


def answer_on_screen(state: Exercise) -> str | frozenset[str]:
    if state.question.form == "text":
        return state.typed
    if state.question.form == "one" and not state.ticked:
        raise CausalOrderError("Choose an answer first.")
    return state.ticked


def judged(state: Exercise, answer: object) -> Exercise:
    """After one try. The verdict is kept, since a student's function may be slow to judge."""
    if isinstance(answer, Iterator):
        answer = list(answer)  # it is read twice: to judge it, and to save it
    elif isinstance(answer, Ordering):
        answer = answer.order
    if state.question.options:
        answer = options_in(answer, state.question.options)  # to save them as they are shown
    verdict = verdict_on(state.question, answer)
    phase = Judged(verdict, as_saved(state.question, answer))
    if verdict.right:
        return replace(state, phase=phase, solved=True)
    return replace(state, phase=phase, misses=state.misses + 1)


def verdict_on(question: Question, answer: object) -> Verdict:
    """The judge's verdict. A slip in typing is refused, with advice on what to type."""
    if question.expects is None:
        return question.judge(answer)
    advice = advice_for(question.expects)
    if isinstance(answer, str) and not answer.strip():
        raise CausalOrderError(advice)
    try:
        return question.judge(answer)
    except CausalOrderError as slip:
        raise CausalOrderError(f"{slip} {advice}") from None


def as_saved(question: Question, answer: object) -> tuple[str, ...]:
    """The answer as the texts of an attempt. A function has none: its text is in the notebook."""
    if question.form == "code":
        return ()
    if isinstance(answer, str) or not isinstance(answer, Iterable):
        return (str(answer),)
    if question.options:
        return tuple(sorted(answer))
    return (show_order(list(answer)),)


def informed(state: Exercise, record: Record) -> Exercise:
    """After a reading of the progress. A question that has just come up is put as it was left."""
    if state.phase not in (Phase.OPENING, Phase.TURNING):
        return replace(state, note=record.note)
    source = state.source
    if state.phase is Phase.OPENING and isinstance(source, Drill):
        source = source.where_left(record.progress)
    question = source.question
    earlier = record.attempt(source.section, source.key) or Attempt()
    if isinstance(source, Numbered) and source.may_change and not fits(earlier, question):
        note = f"What is saved under {source.number} answers another question. {record.note}"
        return Exercise(source, Phase.AS_LEFT, note=note.strip())
    return Exercise(
        source,
        Phase.AS_LEFT,
        ticked=frozenset(earlier.answer) & frozenset(question.options),
        typed="".join(earlier.answer) if question.form == "text" else "",
        solved=earlier.solved,
        misses=earlier.misses,
        note=record.note,
    )


def fits(attempt: Attempt, question: Question) -> bool:
    """Can this be an attempt at that question? One that is solved has to hold a right answer."""
    if attempt == Attempt():
        return True
    try:
        verdict = question.judge(attempt.answer if question.options else "".join(attempt.answer))
    except CausalOrderError:
        return False
    return verdict.right == attempt.solved


def view(state: Exercise) -> View:
    question = state.question
    title = state.source.title
    words = column(
        asked(title, question.prompt, option_buttons(state)),
        controls(state),
        Box((status(state), worked_solution(state))),
    )
    still: list[Part] = [asked_in_a_still(title, question.prompt), bullets(question.options)]
    if question.picture:
        still.append(Stage("", question.picture))
    whole = row(figure(state), words, css="co-split")
    return View(f"{title}. {question.prompt}", (whole,), tuple(still))


def option_buttons(state: Exercise) -> list[Markup]:
    buttons = []
    for k, option in enumerate(state.question.options):
        is_ticked = option in state.ticked
        box = "☑" if is_ticked else "☐"
        label = f"{box} {option}" if state.question.form == "many" else option
        buttons.append(button(label, Choose(k), aria_pressed=is_ticked))
    return buttons


def controls(state: Exercise) -> Box:
    form = state.question.form
    box = TextBox(
        "Answer",
        state.typed,
        Type,
        enter=Check(),
        example=placeholder_for(state.question.expects),
        css="co-grow",
        shown=form == "text",
    )
    return row(
        box,
        Button("Check", Check(), css="co-main", shown=form != "code"),
        Button("Next question", NextQuestion(), shown=isinstance(state.source, Drill)),
    )


def figure(state: Exercise) -> Box:
    question = state.question
    if not question.picture:
        return Box((), shown=False)
    stage = Stage("", question.picture)
    if question.diagram:
        clicks = {}
        for k, option in enumerate(question.options):
            verb = "Untick" if option in state.ticked else "Tick"
            clicks[option] = click(f"{verb} {option}", Choose(k))
        sketch = question.diagram.sketch(state.ticked, clicks)
        stage = Stage("", sketch, legend="You can tick in the picture too.")
    return Box((stage,), classes("co-figure", co_broad=is_broad(question.picture)))


def status(state: Exercise) -> Status:
    more = paragraph(hint(state)) + paragraph(state.note, "co-note")
    match state.phase:
        case Judged(Verdict(right=True)):
            return Status("✓ Right.", "success", more)
        case Judged(Verdict(why=why)):
            return Status(f"✗ Not yet. {why}", "warning", more)
        case Phase.AS_LEFT if state.solved:
            return Status("✓ You have solved this.", "success", more)
    return Status(INSTRUCTIONS[state.question.form], "plain", more)


def hint(state: Exercise) -> str:
    if state.solved or state.misses < MISSES_BEFORE_HINT:
        return ""
    return f"Hint: {state.question.hint}"


def feedback(state: Exercise) -> str:
    """All that the status line says, as one line of text."""
    sentences = [status(state).sentence, hint(state), state.note]
    return " ".join(sentence for sentence in sentences if sentence)


def worked_solution(state: Exercise) -> Fold:
    """Its key folds it again for a drill's next question."""
    solution = state.question.solution
    if state.question.form == "code":
        worked = tag("pre", escape(solution), tabindex=0)  # so that the keyboard can scroll it
    else:
        worked = joined(map(paragraph, solution.split("\n")))
    return Fold("Worked solution", (worked,), key=state.source.key)


def same_target(seen: Exercise, state: Exercise, _: ExerciseAction) -> bool:
    """A press that was meant for one question of a drill must not answer or skip the next."""
    return seen.source.key == state.source.key


EXERCISE = Activity(act, view, ExerciseAction, request=request, same_target=same_target)
