"""A printable sheet of fresh exercises, and its answer key."""

from collections.abc import Callable
from pathlib import Path

from ...activities.questions.question import Question
from ...core.errors import CausalOrderError
from ...draw.composition import side_by_side, stacked
from ...draw.handout import HIGHEST_BLOCK, TEXT_WIDTH, pages, text_blocks
from ...draw.matplotlib_painter import pdf_of
from ...draw.sketch import Sketch
from ...files.disk import PathLike, make_folder, write_atomically
from .drills import TOPICS, drill_question
from .own_questions import own_question
from .subject import Subject

PICTURE_WIDTH = 170
PICTURE_HEIGHT = 150
GAP = 16
SMALLEST_SCALE = 0.55  # of a picture, at which its names are printed in 8 points
INTRODUCTION = (
    "Name: ________________________________________\n"
    "Tick all that apply. In I(x, Z, y), the conditioning set Z is in the middle."
)
BLANK_FOR_AN_ORDERING = "\nθ = ________________________"
LONG_BLANK = "\nθ =\n\n\n"  # room for long names


def section(number: int, question: Question, solved: bool) -> list[Sketch]:
    """One question beside its picture, with its solution or with room for the answer."""
    width = TEXT_WIDTH - PICTURE_WIDTH - GAP
    prompt = text_blocks(f"{number}. {question.prompt}", width=width)
    picture = Sketch(PICTURE_WIDTH, PICTURE_HEIGHT)
    if question.picture:
        picture.place(question.picture, 0, 0, PICTURE_WIDTH, PICTURE_HEIGHT)
    words = stacked([*prompt, Sketch(width, 6), *answer_blocks(question, solved, width)])
    return [side_by_side([picture, words], GAP)]


def roomy_section(number: int, question: Question, solved: bool) -> list[Sketch]:
    """Like `section`; but what would be too small to read there is set across the page."""
    (compact,) = section(number, question, solved)
    drawn = question.picture
    assert drawn
    scale = min(PICTURE_WIDTH / drawn.width, PICTURE_HEIGHT / drawn.height)
    if scale >= SMALLEST_SCALE and compact.height <= HIGHEST_BLOCK:
        return [compact]
    picture = Sketch(TEXT_WIDTH, drawn.height * min(SMALLEST_SCALE, TEXT_WIDTH / drawn.width))
    picture.place(drawn, 0, 0, picture.width, picture.height)
    prompt = text_blocks(f"{number}. {question.prompt}")
    blocks = [*prompt, picture]
    if solved:
        for step in question.solution.split("\n"):
            blocks += [*text_blocks(step, 9.5, "blue"), Sketch(TEXT_WIDTH, 4)]
    elif question.options:
        blocks += answer_blocks(question, solved, TEXT_WIDTH)
    else:
        blocks += text_blocks(LONG_BLANK)
    return blocks


def answer_blocks(question: Question, solved: bool, width: float) -> list[Sketch]:
    if solved:
        return text_blocks(question.solution, 9.5, "blue", width)
    if question.options:
        return text_blocks("\n".join(f"☐ {option}" for option in question.options), width=width)
    return text_blocks(BLANK_FOR_AN_ORDERING, width=width)


def write_worksheet(seed: int, directory: PathLike) -> list[Path]:
    """Write a sheet with one question on each topic, and its key. A seed fixes the questions."""
    questions = [drill_question(None, seed, k) for k in range(len(TOPICS))]
    return write_sheets(questions, str(seed), directory, section)


def questions_on(subject: Subject, seed: int) -> tuple[list[Question], dict[str, str]]:
    """A question on each topic that the model allows, and for each other topic the reason."""
    questions = []
    refusals = {}
    for topic in TOPICS:
        try:
            questions.append(own_question(topic, subject, seed=seed))
        except CausalOrderError as refusal:
            refusals[topic] = str(refusal)
    if not questions:
        raise CausalOrderError(f"No topic suits this model. {refusals['separation']}")
    return questions, refusals


def write_sheets(
    questions: list[Question],
    name: str,
    directory: PathLike,
    lay_out: Callable[[int, Question, bool], list[Sketch]] = roomy_section,
) -> list[Path]:
    """Write worksheet-NAME.pdf, and its key."""
    folder = make_folder(directory)
    blank = [lay_out(number, each, False) for number, each in enumerate(questions, 1)]
    solved = [lay_out(number, each, True) for number, each in enumerate(questions, 1)]
    sheet = pages(f"Causal orderings: worksheet {name}", [text_blocks(INTRODUCTION), *blank])
    key = pages(f"Causal orderings: answers to worksheet {name}", solved)
    return [
        write_atomically(folder / f"worksheet-{name}.pdf", pdf_of(sheet)),
        write_atomically(folder / f"worksheet-{name}-key.pdf", pdf_of(key)),
    ]
