"""`causalorder site DIR`: run a course's notebooks, and gather the files of its website."""

import re
from collections.abc import Callable
from importlib.resources import files as package_files
from pathlib import Path
from tempfile import TemporaryDirectory

from ...core.errors import CausalOrderError
from ...core.notation import counted
from ...files.disk import PathLike, make_folder
from ...pages.assets import style_sheet
from ..copies import hand_out
from ..figures import figure_files
from ..syllabus import Course
from .addresses import FIGURES, page_name
from .anchors import written_anchors
from .frame import FRONT_PAGE, STYLES, Frame
from .front import OUR_TITLE, known_repository, our_pages, plain_front, tool_pages
from .lesson import LessonPage
from .links import Links
from .notebooks import Content, is_for_the_site, read_notebook, without_outputs
from .pages import code_colours
from .python_files import python_files, scripts_among
from .running import run_all
from .writing import Files, check_is_ours, replace_site

Report = Callable[[str], None]
WITHOUT_PYTHON = (
    "So this site has no Python: its text, ticks, predictions and walks work, but no other moves, "
    "and no code. To add it, run the same command again with a network."
)


def write_site(
    directory: PathLike,
    repository: str | None = None,
    lessons: PathLike | None = None,
    report: Report = lambda _: None,
) -> Path:
    """Publish the notebooks in the folder `lessons`, or else ours. Returns the front page.

    `report` is told of each step, and of each link or formula that the site cannot have. Until
    all has gone well, nothing is written.
    """
    if repository and not re.fullmatch(r"[\w.-]+/[\w.-]+", repository):
        raise CausalOrderError(f"Give the GitHub repository as owner/name, not as {repository!r}.")
    course = None if lessons is None else Course.in_folder(lessons)
    folder = make_folder(directory)
    check_is_ours(folder)
    python: Files = {}
    lack = ""
    try:
        python |= python_files(report)
    except CausalOrderError as error:
        lack = f"{error} {WITHOUT_PYTHON}"
    scripts = tuple(scripts_among(python))
    if course is None:
        files = our_site(repository or known_repository(), scripts, report)
    else:
        files = site_of(course, repository or "", scripts, report)
    for path in files.keys() & python.keys():
        raise CausalOrderError(f"A lesson links to {path}, but the site needs that name.")
    replace_site(folder, files | python)
    if lack:
        report(lack)
    return folder / FRONT_PAGE


def our_site(repository: str, python: tuple[str, ...], report: Report) -> Files:
    # A lesson may write files, so ours run in a copy.
    with TemporaryDirectory(ignore_cleanup_errors=True) as copy:
        hand_out(copy)
        course = Course.in_folder(copy)
        notebooks = notebooks_of(course)
        frame = frame_for(course, notebooks, OUR_TITLE, repository, python)
        downloads: Files = {name: (course.folder / name).read_bytes() for name in notebooks}
        lessons = lesson_files(course, notebooks, frame, report, is_ours=True)
    return {**our_pages(frame), **downloads, **lessons}


def site_of(course: Course, repository: str, python: tuple[str, ...], report: Report) -> Files:
    notebooks = notebooks_of(course)
    for clash in course.clashes():
        report(clash)
    title = course.folder.resolve().name.replace("_", " ").replace("-", " ")
    frame = frame_for(course, notebooks, title[:1].upper() + title[1:], repository, python)
    downloads: Files = {name: without_outputs(notebook) for name, notebook in notebooks.items()}
    return {**plain_front(frame), **downloads, **lesson_files(course, notebooks, frame, report)}


def notebooks_of(course: Course) -> dict[str, Content]:
    """Those that get a page, by their files' names."""
    read = {each.file: read_notebook(course.folder / each.file) for each in course.notebooks}
    notebooks = {name: notebook for name, notebook in read.items() if is_for_the_site(notebook)}
    if not notebooks:
        raise CausalOrderError(f"There is no notebook to publish in {course.folder}.")
    return notebooks


def frame_for(
    course: Course,
    notebooks: dict[str, Content],
    title: str,
    repository: str,
    python: tuple[str, ...],
) -> Frame:
    with_pages = tuple(each for each in course.notebooks if each.file in notebooks)
    return Frame(title, with_pages, repository, python)


def lesson_files(
    course: Course,
    notebooks: dict[str, Content],
    frame: Frame,
    report: Report,
    is_ours: bool = False,
) -> Files:
    """Run the notebooks. Returns their pages, and all that those need."""
    done: list[str] = []

    def note(name: str) -> None:
        done.append(name)
        report(f"[{len(done)}/{len(notebooks)}] {name}")

    report(f"Running {counted(len(notebooks), 'notebook')} …")
    run_all(course.folder, notebooks, note)

    files: Files = {STYLES: site_styles()}
    files |= tool_pages(frame, is_ours)
    linked: dict[str, Path] = {}
    figures: set[int] = set()
    sources = [cell.source for notebook in notebooks.values() for cell in notebook.cells]
    anchors = written_anchors("\n".join(sources))
    for notebook in frame.notebooks:
        links = Links(course.folder, notebooks, anchors)
        page = LessonPage(notebooks[notebook.file], links)
        files[page_name(notebook.file)] = frame.lesson_page(notebook, page.body, bool(page.states))
        files |= page.states
        figures |= page.figures
        linked |= links.files
        for trouble in dict.fromkeys([*links.troubles, *page.troubles]):
            report(f"{notebook.file}: {trouble}")
    for number in figures:
        files |= {f"{FIGURES}/{name}": content for name, content in figure_files(number).items()}
    for path, file in linked.items():
        if path in files or path == FRONT_PAGE:
            raise CausalOrderError(f"A lesson links to {path}, but the site needs that name.")
        files[path] = content_of(file)
    return files


def site_styles() -> str:
    own = package_files(__package__).joinpath(STYLES).read_text("utf-8")
    return style_sheet("page", "site_controls") + own + code_colours()


def content_of(file: Path) -> str | bytes:
    if file.suffix == ".ipynb":
        return without_outputs(read_notebook(file))
    try:
        return file.read_bytes()
    except OSError as error:
        raise CausalOrderError(f"Cannot read {file}: {error.strerror}.") from None
